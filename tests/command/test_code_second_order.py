"""The checks of built-up and non-uniform members against independent second-order models."""

import numpy as np
import pytest
from scipy.linalg import eigh
from scipy.optimize import brentq

E = 210e9
FY = 355e6
CHORD = {"A": 4e-3, "I": 4e-6, "It": 8e-6, "class": 1, "curve_y": "a", "curve_z": "a", "W": 6e-5, "t": 0.008}
DIAGONAL = CHORD | {"A": 6e-4, "I": 1.5e-7, "It": 3e-7}


@pytest.fixture
def checks(check):
    def run(geometry, supports, load):
        member = {"id": "M", "material": "S355", **geometry, "supports": supports, "loads": [{"id": "L", **load}]}
        document = {"pcrit": 1, "units": {"length": "m", "force": "N"}, "design": {"code": "EN1993-1-1"}}
        result = check(document | {"members": [member]})["members"][0]["loads"][0]
        return {item["id"]: item for item in result["checks"]}

    return run


def truss_forces(spacings, panel, bow, force, cantilever):
    """A pin-jointed N-laced truss with a crooked axis, by Newton's method on its exact geometry."""
    count = len(spacings)
    start = np.array([[i * panel, bow[i] + side * spacings[i] / 2] for i in range(count) for side in (-1, 1)])
    chords = [(k, k + 2, CHORD["A"]) for k in range(2 * count - 2)]
    diagonals = [(2 * i, 2 * i + 3, 2 * DIAGONAL["A"]) for i in range(count - 1)]
    struts = [(2 * i, 2 * i + 1, 2 * DIAGONAL["A"]) for i in range(count)]
    load = np.zeros(4 * count)
    load[[-4, -2]] = -force / 2
    load[[0, 2]] = force / 2
    free = np.setdiff1d(np.arange(4 * count), [0, 1, 2] if cantilever else [0, 1, 4 * count - 3])
    moved = start.ravel().copy()
    for _ in range(6):
        stiffness, residual, forces = np.zeros((4 * count, 4 * count)), load.copy(), []
        for a, b, area in chords + diagonals + struts:
            places = [2 * a, 2 * a + 1, 2 * b, 2 * b + 1]
            vector = moved[places[2:]] - moved[places[:2]]
            length, unloaded = np.linalg.norm(vector), np.linalg.norm(start[b] - start[a])
            along = vector / length
            forces.append(E * area * (length / unloaded - 1))
            block = (E * area / unloaded - forces[-1] / length) * np.outer(along, along) + forces[-1] / length * np.eye(
                2
            )
            stiffness[np.ix_(places, places)] += np.kron([[1, -1], [-1, 1]], block)
            residual[places] -= forces[-1] * np.concatenate([-along, along])
        moved[free] += np.linalg.solve(stiffness[np.ix_(free, free)], residual[free])
    return -min(forces[: len(chords)]), max(np.abs(forces[len(chords) : len(chords) + len(diagonals)])) / 2


def lattice(spacing):
    parts = {"chord": CHORD, "diagonal": DIAGONAL, "strut": DIAGONAL}
    return {"shape": "laced", "lacing": "N", "spacing": spacing, "panel": 0.5, "planes": 2, **parts}


@pytest.mark.parametrize("cantilever", [False, True])
def test_chord_and_diagonal_forces_agree_with_a_bar_by_bar_truss(checks, cantilever):
    length, force = (10 if cantilever else 20), 1.1e6
    supports = {"y": "fixed-free" if cantilever else "pinned-pinned", "z": {"K": 0.01}}
    found = checks({"length": length, "section": lattice(0.5)}, supports, {"N": force})
    chord = found["chord"]["values"]
    assert 1.5 < chord["amplifier_y"] < 2.5
    x = np.linspace(0, 1, 2 * length + 1)
    bow = 20 / 500 * (1 - np.cos(np.pi * x / 2) if cantilever else np.sin(np.pi * x))
    # The lacing is not symmetric, so the bow is tried on both sides.
    trusses = np.array([truss_forces([0.5] * len(x), 0.5, side * bow, force, cantilever) for side in (-1, 1)])
    assert chord["N_ch"] == pytest.approx(trusses[:, 0].max(), rel=0.01)
    # A cantilever's lean is counted as more bow, which overstates the slope at the top and so the shear.
    assert 0.99 < found["diagonal"]["values"]["N_d"] / trusses[:, 1].max() < (1.07 if cantilever else 1.01)


def lowest_mode(rigidity, length, intervals=400):
    """Of a pinned bar, by central differences: the critical force, and the mode at the inner points."""
    x = np.linspace(0, length, intervals + 1)[1:-1]
    second = (2 * np.eye(len(x)) - np.eye(len(x), k=1) - np.eye(len(x), k=-1)) * (intervals / length) ** 2
    values, vectors = eigh(second, np.diag(1 / rigidity(x)), subset_by_index=[0, 0])
    return x, values[0], np.abs(vectors[:, 0]) / np.abs(vectors[:, 0]).max()


def test_a_tapered_lattice_agrees_with_a_bar_by_bar_truss(checks):
    length, force = 20, 1.0e6
    geometry = {"length": length, "section": lattice(0.8), "section_end": lattice(0.3)}
    found = checks(geometry, {"y": "pinned-pinned", "z": {"K": 0.01}}, {"N": force})
    x, _, mode = lowest_mode(lambda x: E * CHORD["A"] * (0.8 - 0.5 * x / length) ** 2 / 2, length)
    nodes = np.linspace(0, length, 41)
    bow = length / 500 * np.interp(nodes, [0, *x, length], [0, *mode, 0])
    trusses = np.array([truss_forces(0.8 - 0.5 * nodes / length, 0.5, side * bow, force, False) for side in (-1, 1)])
    assert found["chord"]["values"]["N_ch"] == pytest.approx(trusses[:, 0].max(), rel=0.01)
    assert found["diagonal"]["values"]["N_d"] == pytest.approx(trusses[:, 1].max(), rel=0.05)


@pytest.mark.parametrize(("top", "length"), [(0.2, 6), (0.15, 12), (0.1, 9), (0.1, 20)])
def test_a_cone_agrees_with_the_eigenmode_iteration_on_a_fine_grid(checks, top, length):
    def diameters(x):
        outer = 0.3 + (top - 0.3) * x / length
        return outer, outer - 0.02

    def of_powers(x, power):
        return np.subtract(*np.power(diameters(x), power))

    x, critical, mode = lowest_mode(lambda x: E * np.pi / 64 * of_powers(x, 4), length)
    squash, plastic = FY * np.pi / 4 * of_powers(x, 2), FY / 6 * of_powers(x, 3)

    def failure(m):
        e0 = 0.21 * (np.sqrt(squash[m] / critical) - 0.2) * plastic[m] / squash[m]

        def use(force):
            return force / squash + force * e0 * mode / mode[m] / (1 - force / critical) / plastic

        force = brentq(lambda force: use(force).max() - 1, 1, 0.9999 * critical)
        return force, int(use(force).argmax())

    section = min(range(len(x)), key=lambda m: abs(failure(m)[1] - m))
    tubes = [{"shape": "CHS", "d": d, "t": 0.01, "made": "hot"} for d in (0.3, top)]
    found = checks({"length": length, "section": tubes[0], "section_end": tubes[1]}, "pinned-pinned", {"N": 1e5})
    assert found["flexural_buckling_y"]["clause"] == "EN 1993-1-1 5.3.2(11)"
    assert found["flexural_buckling_y"]["resistance"] == pytest.approx(failure(section)[0], rel=0.005)
