"""Frames through the command: against CalculiX and plain cubic elements, and their members' checks."""

import itertools
import math
import re
import subprocess

import numpy as np
import pytest
import scipy.linalg

E, G = 210e9, 81e9
EC3 = {"code": "EN1993-1-1"}
STEEL = {"E": E, "G": G}
FIRST_ORDER = {"analysis": "first-order"}
Z_PINNED = {"supports": {"z": "pinned-pinned"}}


def document(frame, design=None):
    top = {"pcrit": 1, "units": {"length": "m", "force": "N"}, "frames": [{"id": "F", **frame}]}
    return top | ({"design": design} if design else {})


@pytest.fixture
def solve(check):
    """The first load's result, with its members by id."""

    def run(frame, design=None):
        load = check(document(frame, design))["frames"][0]["loads"][0]
        return load | {"members": {member["id"]: member for member in load["members"]}}

    return run


def bar(start, end, section, **more):
    material = "S355" if isinstance(section, str) else STEEL
    return {"id": start + end, "from": start, "to": end, "material": material, "section": section, **more}


def notes(result):
    return " ".join(result.get("not_checked", []) + result.get("warnings", []))


def calculix_factors(folder, nodes, bars, fixed, forces, side):
    """Square bars in a plane x-z, 16 B32R elements each."""
    points = [np.array(point, float) for point in nodes.values()]
    number = {name: index + 1 for index, name in enumerate(nodes)}
    elements = []
    for start, end in bars:
        first = len(points) + 1
        points += list(np.linspace(nodes[start], nodes[end], 33)[1:-1])
        chain = [number[start], *range(first, first + 31), number[end]]
        elements += [chain[k : k + 3] for k in range(0, 32, 2)]
    lines = ["*NODE", *(f"{k + 1},{x:.8f},{y:.8f},{z:.8f}" for k, (x, y, z) in enumerate(points))]
    lines += ["*ELEMENT,TYPE=B32R,ELSET=ALL", *(f"{k + 1},{a},{b},{c}" for k, (a, b, c) in enumerate(elements))]
    lines += ["*MATERIAL,NAME=S", "*ELASTIC", f"{E:.4e},0.0", "*BEAM SECTION,ELSET=ALL,MATERIAL=S,SECTION=RECT"]
    lines += [f"{side},{side}", "0.,1.,0.", "*BOUNDARY", *(f"{number[name]},1,6" for name in fixed)]
    lines += ["*STEP", "*BUCKLE", "4,1e-6", "*CLOAD", *(f"{number[name]},3,{force}" for name, force in forces.items())]
    (folder / "frame.inp").write_text("\n".join([*lines, "*END STEP", ""]))
    subprocess.run(["ccx", "frame"], cwd=folder, check=True, capture_output=True, timeout=120)
    return [float(found) for found in re.findall(r"^ +\d+ +(\S+)$", (folder / "frame.dat").read_text(), re.MULTILINE)]


def test_a_space_portal_agrees_with_calculix(solve, tmp_path):
    side = 0.05
    nodes = {"A": [0, 0, 0], "B": [0, 0, 5], "C": [6, 0, 6], "D": [6, 0, 0]}
    bars, forces = ["AB", "BC", "DC"], {"B": -1500.0, "C": -700.0}
    section = {"A": side**2, "I": side**4 / 12, "It": side**4 / 6}  # A solid element's section does not warp.
    frame = {
        "modes": 4,
        "nodes": nodes,
        "supports": {"A": "fixed", "D": "fixed"},
        "members": [bar(a, b, section, material={"E": E, "G": E / 2}) for a, b in bars],
        "loads": [{"nodal": {name: {"fz": force} for name, force in forces.items()}}],
    }
    expected = calculix_factors(tmp_path, nodes, bars, "AD", forces, side)
    assert solve(frame)["alpha_cr"] == pytest.approx(expected, rel=5e-3)


def cubic_element(section, span, z_axis):
    """The elastic and the unit geometric stiffness, in global axes."""
    h = np.linalg.norm(span)
    y = np.cross(z_axis, span)
    axes = np.array([span / h, y / np.linalg.norm(y), np.cross(span / h, y / np.linalg.norm(y))])
    k, g = np.zeros((12, 12)), np.zeros((12, 12))
    for first, rigidity in ((0, E * section["A"]), (3, G * section["It"])):
        k[first::6, first::6] = rigidity / h * (2 * np.eye(2) - 1)
    # Hermite's cubics, integrated by Gauss.
    points, weights = np.polynomial.legendre.leggauss(3)
    for x, weight in zip((points + 1) / 2, weights * h / 2, strict=True):
        slope = np.array([6 * x * (x - 1) / h, 1 - 4 * x + 3 * x * x, 6 * x * (1 - x) / h, 3 * x * x - 2 * x])
        curvature = np.array([(12 * x - 6) / h, 6 * x - 4, (6 - 12 * x) / h, 6 * x - 2]) / h
        for places, inertia, sign in (([1, 5, 7, 11], "Iz", 1), ([2, 4, 8, 10], "Iy", np.array([1, -1, 1, -1]))):
            k[np.ix_(places, places)] += weight * E * section[inertia] * np.outer(sign * curvature, sign * curvature)
            g[np.ix_(places, places)] += weight * np.outer(sign * slope, sign * slope)
    turn = np.kron(np.eye(4), axes)
    return turn.T @ k @ turn, turn.T @ g @ turn


def cubic_factors(frame, parts):
    first = {name: 6 * index for index, name in enumerate(frame["nodes"])}
    size, elements = 6 * len(first), []
    for member in frame["members"]:
        span = np.subtract(frame["nodes"][member["to"]], frame["nodes"][member["from"]]) / parts
        chain = [first[member["from"]], *range(size, size + 6 * (parts - 1), 6), first[member["to"]]]
        size += 6 * (parts - 1)
        matrices = cubic_element(member["section"], span, member["z_axis"])
        elements += [(np.r_[a : a + 6, b : b + 6], span, *matrices) for a, b in itertools.pairwise(chain)]
    stiffness, geometric, load, moves = np.zeros((size, size)), np.zeros((size, size)), np.zeros(size), np.zeros(size)
    for places, _, k, _ in elements:
        stiffness[np.ix_(places, places)] += k
    for name, force in frame["loads"][0]["nodal"].items():
        load[first[name] : first[name] + 6] = list(force.values())
    free = np.setdiff1d(range(size), [first[name] + k for name in frame["supports"] for k in range(6)])
    block = np.ix_(free, free)
    moves[free] = np.linalg.solve(stiffness[block], load[free])
    for places, span, k, g in elements:
        geometric[np.ix_(places, places)] += g * ((k @ moves[places])[:3] @ span) / np.linalg.norm(span)
    return 1 / scipy.linalg.eigh(geometric[block], stiffness[block], eigvals_only=True)[:-4:-1]


@pytest.mark.parametrize("seed", range(2))
def test_a_random_space_frame_agrees_with_extrapolated_cubic_elements(solve, seed):
    draw = np.random.default_rng(seed).uniform
    corners = {"A": (0, 0, 0), "B": (5, 0, 0), "C": (2, 4, 0), "D": (0, 0, 4), "E": (5, 0, 4), "F": (2, 4, 4)}
    members = [
        bar(a, b, {"A": 0.005, "Iy": draw(5e-5, 2e-4), "Iz": draw(1e-5, 5e-5), "It": 1e-6}, z_axis=list(draw(-1, 1, 3)))
        for a, b in ("AD", "BE", "CF", "DE", "EF", "FD")
    ]
    forces = {
        name: dict(zip(("fx", "fy", "fz", "mx", "my", "mz"), draw(-2e4, 2e4, 6) - [0, 0, 1e5, 0, 0, 0], strict=True))
        for name in "DEF"
    }
    frame = {
        "modes": 3,
        "nodes": {name: list(draw(-0.5, 0.5, 3) + point) for name, point in corners.items()},
        "supports": dict.fromkeys("ABC", "fixed"),
        "members": members,
        "loads": [{"nodal": forces}],
    }
    expected = (16 * cubic_factors(frame, 20) - cubic_factors(frame, 10)) / 15
    assert solve(frame)["alpha_cr"] == pytest.approx(expected, rel=2e-7)


def column(load, heights=(0, 6), section="HEB 200", **more):
    """Pinned at both ends, in pieces between the heights."""
    names = "ABCDEFGH"[: len(heights)]
    return {
        "nodes": {name: [0, 0, height] for name, height in zip(names, heights, strict=True)},
        "supports": {"A": "pinned", names[-1]: {"ux": "fixed", "uy": "fixed"}},
        "members": [bar(a, b, section, **more) for a, b in itertools.pairwise(names)],
        "loads": [load],
    }


def alone(check, design, load, **member):
    single = {"id": "M", "material": "S355", "supports": "pinned-pinned", "loads": [load], **member}
    top = {"pcrit": 1, "units": {"length": "m", "force": "N"}, "design": design, "members": [single]}
    return check(top)["members"][0]


@pytest.mark.parametrize("code", ["EN1993-1-1", "AISC360-LRFD"])
def test_a_one_member_frame_gets_the_members_verdict(solve, check, code):
    load = {"nodal": {"B": {"fz": -3e5}}, "distributed": {"AB": {"fx": 4e3}}}
    found = solve(column(load) | FIRST_ORDER, {"code": code})["members"]["AB"]
    expected = alone(check, {"code": code}, {"N": 3e5, "distributed": {"fz": 4e3}}, length=6, section="HEB 200")
    assert found["status"] == expected["status"] == "pass"
    assert found["utilisation"] == pytest.approx(expected["utilisation"], rel=1e-6)
    # To second order it also leans by its imperfection, and shortens.
    assert solve(column(load), {"code": code})["utilisation"] == pytest.approx(expected["utilisation"], rel=1e-3)


def test_splitting_a_column_does_not_make_it_stronger(solve):
    whole = solve(column({"nodal": {"B": {"fz": -8e5}}}), EC3)["members"]["AB"]
    pieces = solve(column({"nodal": {"E": {"fz": -8e5}}}, (0, 1, 2.9, 3.1, 6)), EC3)["members"].values()
    assert [piece["utilisation"] for piece in pieces] == pytest.approx([whole["utilisation"]] * 4, rel=1e-6)


def test_splitting_a_beam_does_not_brace_it(solve):
    def beam(heights):
        frame = column({}, heights, "IPE 300")
        frame["loads"] = [{"distributed": {member["id"]: {"fx": 2e4} for member in frame["members"]}}]
        return solve(frame | FIRST_ORDER, EC3)

    whole, pieces = beam((0, 8)), beam((0, 2, 3.5, 6, 8))
    assert whole["status"] == pieces["status"] == "fail"
    for piece in pieces["members"].values():
        assert piece["utilisation"] == pytest.approx(whole["members"]["AB"]["utilisation"], rel=1e-6)
        assert "one member with the bars in line from node A to E" in notes(piece)


def portal(force, **more):
    return {
        "plane": "xz",
        "nodes": {"A": [0, 0, 0], "B": [0, 0, 4], "C": [6, 0, 4], "D": [6, 0, 0]},
        "supports": {"A": "pinned", "D": "pinned"},
        "members": [bar(a, b, "SHS 200x200x8", **more) for a, b in ("AB", "BC", "DC")],
        "loads": [{"nodal": {"B": {"fx": 1e3, "fz": -force}, "C": {"fz": -force}}}],
    }


def test_a_plane_frame_says_nothing_of_the_other_axis(solve):
    assert solve(portal(1e4))["status"] == "analysed"
    unstated = solve(portal(1e4), EC3)
    assert {member["status"] for member in unstated["members"].values()} == {"incomplete"}
    assert "out of the frame's plane" in notes(unstated["members"]["AB"])
    assert solve(portal(1e4, **Z_PINNED), EC3)["status"] == "pass"


def test_supports_on_a_piece_come_with_a_warning(solve):
    frame = {
        "plane": "xz",
        "nodes": {"A": [0, 0, 0], "B": [0, 0, 3], "C": [0, 0, 6]},
        "supports": {"A": "pinned", "C": {"ux": "fixed"}},
        "members": [bar(a, b, "HEB 200", **Z_PINNED) for a, b in ("AB", "BC")],
        "loads": [{"nodal": {"C": {"fz": -1e6}}}],
    }
    assert "at its own two nodes" in notes(solve(frame, EC3)["members"]["AB"])


def test_a_hosts_axial_force_alone_leaves_bending_unchecked(solve):
    load = {"axial": {"AB": 3e5}}
    assert "no moments" in notes(solve(column(load), EC3)["members"]["AB"])
    straight = solve(column(load, axial_only=True), EC3)["members"]["AB"]
    bent = solve(column(load | {"forces": {"AB": {"My": [3e4, 3e4]}}}), EC3)["members"]["AB"]
    assert (straight["status"], bent["status"]) == ("pass", "pass")
    assert bent["utilisation"] > straight["utilisation"] + 0.1


def test_held_and_scaled_forces_are_checked_together(solve):
    together = solve(column({"nodal": {"B": {"fz": -8e5}}}), EC3)
    apart = solve(column({"nodal": {"B": {"fz": -1e5}}, "held": {"nodal": {"B": {"fz": -7e5}}}}), EC3)
    assert apart["alpha_cr"][0] == pytest.approx(8 * together["alpha_cr"][0] - 7)
    assert apart["members"]["AB"]["utilisation"] == pytest.approx(together["members"]["AB"]["utilisation"])
    buckled = solve(column({"nodal": {"B": {"fz": 2e6}}, "held": {"nodal": {"B": {"fz": -2e6}}}}))
    assert (buckled["status"], buckled["alpha_cr"]) == ("fail", [0])


def test_an_axial_only_bar_buckles_between_its_pins(solve):
    euler = math.pi**2 * E * 1e-6 / 36
    load = {"nodal": {"B": {"fz": -2 * euler}}}
    found = solve(column(load, section={"A": 0.002, "I": 1e-6}, axial_only=True))
    assert (found["status"], found["alpha_cr"]) == ("fail", [])
    assert "AB buckles at a factor of 0.5" in notes(found)
    assert solve(column(load, section={"A": 0.002}, axial_only=True))["status"] == "incomplete"


def test_a_laced_members_chord_is_checked_without_a_code(solve):
    laced = {"shape": "laced", "lacing": "V", "spacing": 1, "panel": 1.5, "planes": 2}
    laced |= {"chord": {"A": 1e-3, "I": 1e-7}, "diagonal": {"A": 5e-4, "I": 5e-8}}
    found = solve(column({"nodal": {"B": {"fz": -1e5}}}, (0, 9), laced) | {"plane": "xz"})
    assert found["alpha_cr"][0] > 10
    assert found["members"]["AB"]["utilisation"] == pytest.approx(5e4 / (math.pi**2 * E * 1e-7 / 9))
    assert found["status"] == "fail"


def test_a_laced_column_in_a_frame_has_its_shear_counted_once(solve, check):
    laced = {"shape": "laced", "lacing": "N", "spacing": 0.5, "panel": 0.5, "planes": 2, "chord": "HEB 140"}
    laced |= dict.fromkeys(("diagonal", "strut"), "CHS 33.7x3.2")
    frame = column({"nodal": {"B": {"fz": -6e5}}}, (0, 9), laced, material="S355", **Z_PINNED) | {"plane": "xz"}
    found = solve(frame | FIRST_ORDER, EC3)["members"]["AB"]
    expected = alone(check, EC3, {"N": 6e5}, length=9, section=laced)["loads"][0]
    ours, theirs = (next(c["values"] for c in result["checks"] if c["id"] == "chord") for result in (found, expected))
    assert ours["amplifier_y"] == pytest.approx(theirs["amplifier_y"], rel=1e-8)
    assert ours["N_ch"] >= theirs["N_ch"]  # With a K alone, the bow is taken from the buckling length.


def test_a_long_length_is_explained(solve):
    frame = portal(1e5)
    frame["modes"] = 1
    beam = solve(frame)["members"]["BC"]
    assert beam["y"]["K"] > 10
    assert "only a safe bound" in notes(beam)


def test_a_mechanism_is_located_at_its_node(pcrit):
    text = """pcrit: 1
frames:
  - id: F
    plane: xz
    nodes:
      foot: [0, 0, 0]
      head: [0, 0, 4 m]
    supports: {foot: pinned}
    members: [{id: C, from: foot, to: head, material: S355, section: HEB 200}]
    loads: [{nodal: {head: {fz: -1 kN}}}]
"""
    process = pcrit("check", "-", input=text)
    assert process.returncode == 2
    assert re.search(r":7:\d+: error: .*node head is free in ux", process.stderr)
