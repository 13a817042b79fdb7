"""Jibs and built-up members through the command: providers, ranges and the chord between its nodes."""

import math

import pytest

E = 210e9
CHORD_EULER = math.pi**2 * E * 2e-7 / 0.8**2
BAR = {"A": 3e-4, "I": 3e-8}
LATTICE = {
    "shape": "laced",
    "lacing": "N",
    "chord": {"A": 0.004, "Iy": 3e-5, "Iz": 2e-7},
    "diagonal": BAR,
    "strut": BAR,
    "spacing": 1,
    "panel": 0.8,
    "planes": 2,
}


@pytest.fixture
def load_of(check):
    """The result of one load on a 20 m member."""

    def run(load, **keys):
        member = {
            "id": "M",
            "material": "S355",
            "length": 20,
            "section": LATTICE,
            "supports": {"y": "pinned-pinned", "z": {"K": 0.1}},
            "loads": [{"id": "L", **load}],
            **keys,
        }
        document = {"pcrit": 1, "units": {"length": "m", "force": "N"}, "members": [member]}
        return check(document)["members"][0]["loads"][0]

    return run


def chord_check(load):
    (found,) = (each for each in load["checks"] if each["id"] == "chord_buckling")
    return found


@pytest.mark.parametrize(("share", "status"), [(0.99, "analysed"), (1.01, "fail")])
def test_a_slender_chord_governs_a_stable_member(load_of, share, status):
    load = load_of({"N": 2 * CHORD_EULER * share})
    assert load["y"]["alpha_cr"][0] > 5
    assert load["status"] == status
    assert load["utilisation"] == pytest.approx(share, rel=1e-12)


def test_an_eccentric_force_loads_the_chord_by_the_secant_formula(load_of):
    force, lever = 5e5, 0.3
    shear_stiffness = E * 0.8 * 6e-4 / (1.64**1.5 + 1)
    wave_number = math.sqrt(force / (E * 0.002 * (1 - force / shear_stiffness)))
    moment = force * lever / math.cos(wave_number * 10)
    load = load_of({"N": force, "eccentricity": {"about_y": lever}})
    assert chord_check(load)["demand"] == pytest.approx(force / 2 + moment, rel=1e-7)


def test_a_moment_buckles_the_chord_of_a_tie(load_of):
    assert load_of({"N": -1, "My": [1.1 * CHORD_EULER] * 2})["status"] == "fail"


def test_a_given_k_on_a_lattice_warns_of_the_shear(load_of):
    assert "shear deformation" in " ".join(load_of({"N": 1e5}, supports={"K": 0.5})["warnings"])


def test_a_narrow_clamped_foot_cannot_pass(load_of):
    load = load_of(
        {"N": 1e3},
        section={**LATTICE, "spacing": 0.3},
        section_end={**LATTICE, "spacing": 2},
        supports={"y": "fixed-free", "z": {"K": 0.1}},
        design={"code": "EN1993-1-1"},
    )
    assert load["y"]["outside_range"]
    assert "outside that provider's range" in " ".join(load["not_checked"])


@pytest.mark.parametrize(("k", "outside"), [(0.5, False), (1.2, True)])
def test_the_linear_formula_always_warns(load_of, k, outside):
    load = load_of(
        {"N": 1e3},
        section="CHS 244.5x10",
        supports={"y": "pinned-pinned", "z": {"base": "fixed", "top": "free", "guy": {"k": k}}},
        providers={"effective_length": "dmitriuk-linear"},
    )
    assert (load["y"]["provider"], load["z"]["provider"]) == ("exact", "dmitriuk-linear")
    assert load["z"]["K"] == pytest.approx(2 - k, rel=1e-9)
    assert load["z"]["outside_range"] == outside
    assert "can be unsafe" in " ".join(load["warnings"])
