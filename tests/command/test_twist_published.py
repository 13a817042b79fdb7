"""Published critical loads with twist. `pytest -s` prints the largest difference from each source.

LTBeamN's cases, Beyer's and Kitipornchai and Trahair's are as transcribed in the tests of
github.com/jorgeluismedina/LTBeamN at 49ccf62.
"""

import itertools

import numpy as np
import pytest
from twist_members import UNITS, diagram, spatial_of, welded

E, G = 210e9, 210e9 / 2.6
CLAMPED = {"supports": "fixed-free", "restraints": [{"at": 0, "warping": "fixed"}]}


def beam(load, **keys):
    return {"material": {"E": E, "G": G}, "supports": "pinned-pinned", "loads": [load]} | keys


def agree(found, published, tolerance):
    differences = 100 * (np.divide(found, published) - 1)
    print(f"{differences.min():+.3g} % to {differences.max():+.3g} %")
    assert found == pytest.approx(published, rel=tolerance)


@pytest.fixture
def lowest(check):
    return lambda members: [spatial["alpha_cr"][0] for spatial in spatial_of(check, members)]


def ncci(load, kappa=0, **keys):
    """A beam of 5 m with sqrt(E Iw / G It) = kappa L, whose (pi / L) sqrt(E Iz G It) is 100 kNm."""
    It = (1e5 * 5 / np.pi) ** 2 / (E * 1e-5 * G)
    section = {"A": 1e-2, "Iy": 2e-4, "Iz": 1e-5, "It": It, "Iw": (5 * kappa) ** 2 * G * It / E}
    return beam(load, length=5, section=section, **keys)


def moment_factors(check, members):
    return [spatial["M_cr"] / 1e5 for spatial in spatial_of(check, members)]


def test_ncci_sn003_end_moments(check):
    published = {0.75: 1.14, 0.5: 1.31, 0.25: 1.52, 0: 1.77, -0.25: 2.05, -0.5: 2.33, -0.75: 2.57, -1: 2.55}
    members = [ncci({"My": [1e4, psi * 1e4]}) for psi in published]
    agree(moment_factors(check, members), list(published.values()), 0.003)


def test_ncci_sn003_span_loads(check):
    loads = {"distributed": {"fz": -1e3, "height": 0}}, {"point": {"at": 2.5, "fz": -1e3, "height": 0}}
    ends = "pinned-pinned", "fixed-fixed"
    members = [ncci(load, supports={"y": y, "z": "pinned-pinned"}) for load, y in itertools.product(loads, ends)]
    agree(moment_factors(check, members), [1.127, 2.578, 1.348, 1.683], 0.003)


# By the load, the root's warping and kappa, for heights of -1, 0 and 1 times sqrt(Iw / Iz).
SN006 = {
    ("distributed", "free", 0.3): (4.11, 2.50, 1.17),
    ("distributed", "free", 1): (11.2, 3.08, 0.46),
    ("distributed", "fixed", 0.3): (6.91, 4.57, 2.16),
    ("distributed", "fixed", 1): (21.1, 10.6, 2.57),
    ("point", "free", 0.3): (1.94, 1.45, 0.81),
    ("point", "free", 1): (4.63, 1.68, 0.31),
    ("point", "fixed", 0.3): (3.10, 2.35, 1.21),
    ("point", "fixed", 1): (8.94, 4.98, 1.26),
}
ROOTS = {"free": {"supports": "fixed-free"}, "fixed": CLAMPED}


def test_ncci_sn006_cantilevers(check):
    members = []
    for (kind, warping, kappa), eta in itertools.product(SN006, (-1, 0, 1)):
        section = ncci({}, kappa)["section"]
        load = {"fz": -1e3, "height": eta * np.sqrt(section["Iw"] / section["Iz"])}
        members.append(ncci({kind: load | ({"at": 5} if kind == "point" else {})}, kappa, **ROOTS[warping]))
    agree(moment_factors(check, members), [C for row in SN006.values() for C in row], 0.015)


def test_ncci_sn006_tip_moment(check):
    members = [ncci({"My": 1e4}, kappa, **root) for root in ROOTS.values() for kappa in (0.1, 0.3, 1)]
    agree(moment_factors(check, members), [0.50, 0.52, 0.54, 0.50, 0.55, 0.93], 0.015)


def test_ltbeamn_two_spans(lowest):
    wide, narrow = (0.2, 0.015), (0.15, 0.012)
    a, b, c = welded(0.3, 0.01, wide), welded(0.3, 0.01, narrow, wide), welded(0.3, 0.01, wide, narrow)
    point, even = {"point": [{"at": 4.875, "fz": -1e4}]}, {"distributed": [{"to": 9.75, "fz": -3e3}]}
    cases = {
        50: (a, {"point": [{"at": at, "fz": -1e4} for at in (4.875, 14.625)]}, 14.7393),
        51: (a, {"distributed": [{"to": 4.875, "fz": -1e3}, {"from": 4.875, "fz": -3e3}]}, 9.4267),
        55: (b, point, 8.0443),
        56: (b, even, 4.7050),
        57: (c, point, 9.2328),
        58: (c, even, 5.7092),
    }.values()
    keys = {"supports": {"base": "pinned", "top": "pinned", "braces": [{"at": 9.75, "lateral": "fixed"}]}}
    keys |= {"length": 19.5, "restraints": [{"at": 9.75, "twist": "fixed"}]}
    members = [beam(load | {"height": 0}, section=section, **keys) for section, load, _ in cases]
    agree(lowest(members), [factor for *_, factor in cases], 0.02)


def test_ltbeamn_one_restraint(lowest):
    cases = {
        "80": ({"at": 9, "twist": "fixed", "height": 0}, 6.9985),
        "82": ({"at": 4.5, "twist": "fixed", "height": 0}, 5.1275),
        "84-1": ({"at": 4.5, "height": "top-flange"}, 5.1275),
        "84-2": ({"at": 4.5, "height": "centroid"}, 4.7487),
        "84-3": ({"at": 4.5, "height": "bottom-flange"}, 2.9840),
    }.values()
    load, section = {"distributed": {"fz": -3e3, "height": 0}}, welded(0.5, 0.0125, (0.28, 0.019))
    members = [beam(load, length=18, section=section, restraints=held | {"lateral": "fixed"}) for held, _ in cases]
    agree(lowest(members), [factor for _, factor in cases], 0.02)


def test_ltbeamn_taper_under_end_moments(lowest):
    """P1-1A, in double and in single curvature."""
    ends = {"section": welded(0.44, 0.014, (0.25, 0.02)), "section_end": welded(0.84, 0.014, (0.25, 0.02))}
    members = [beam({"My": diagram([0, 5], [M, 8e5])}, length=5, **ends) for M in (-2e5, 2e5)]
    agree(lowest(members), [4.764, 3.162], 0.01)


@pytest.mark.parametrize(
    ("flanges", "published"),
    [
        ([(0.18, 0.01)], [173.30, 44.55, 22.69, 13.95, 9.31]),
        ([(0.1, 0.01), (0.18, 0.01)], [77.21, 26.76, 15.08, 9.680, 6.610]),
    ],
    ids=["E1", "E2"],
)
def test_beyer_cantilevers_with_a_flat_top(lowest, flanges, published):
    """Beyer and others, Annual Stability Conference, 2015."""
    keys = {"section": welded(0.61, 0.008, *flanges), "section_end": welded(0.305, 0.008, *flanges)}
    keys |= CLAMPED | {"straight": "top-flange"}
    members = [
        beam({"point": {"at": L, "fz": -1e3, "height": "top-flange"}}, length=L, **keys) for L in range(2, 11, 2)
    ]
    agree(lowest(members), published, 0.015)


def test_beyer_cantilever_in_compression(lowest):
    """E3."""
    root, tip = (welded(h, 0.0095, (0.15, 0.0127)) for h in (0.6127, 0.12254))
    load = {"point": {"at": 4, "fz": -5e4, "height": "top-flange"}}
    members = [beam(load | {"N": n * 5e4}, length=4, section=root, section_end=tip, **CLAMPED) for n in (0, 1, 2, 4)]
    agree(lowest(members), [1.979, 1.742, 1.475, 1.006], 0.015)


def fish_belly(length, end, middle, load, **keys):
    halves = [{"length": length / 2, "section": a, "section_end": b} for a, b in ((end, middle), (middle, end))]
    return beam({"point": load | {"at": length / 2}}, segments=halves, **keys)


@pytest.mark.parametrize(
    ("widths", "straight", "height", "published", "tolerance"),
    [
        ([0.15], "axis", "top-flange", [63.58, 30.55, 18.05], 0.03),
        ([0.2, 0.05], "axis", "top-flange", [85.09, 39.27, 22.47], 0.05),
        ([0.15], "top-flange", "shear-centre", [146.4, 56.20, 29.23], 0.015),
    ],
    ids=["E4", "E5", "E6"],
)
def test_beyer_fish_bellies(lowest, widths, straight, height, published, tolerance):
    sections = [welded(h, 0.0095, *((b, 0.0127) for b in widths)) for h in (0.24, 0.6)]
    members = [fish_belly(L, *sections, {"fz": -1e3, "height": height}, straight=straight) for L in (6, 9, 12)]
    agree(lowest(members), published, tolerance)


def test_kitipornchai_and_trahair(lowest):
    """Their beams of 1972, read from a graph of Bradford and Cuk (1988). One dimension tapers to a share."""
    published = {"depth": [870, 864, 887, 930], "width": [519, 649, 766, 877], "thickness": [543, 607, 706, 832]}

    def section(depth=1, width=1, thickness=1):
        return welded(0.0728 * depth + 0.00311 * thickness, 0.00213, (0.0316 * width, 0.00311 * thickness))

    load, material = {"fz": -1, "height": 0.0728 / 2}, {"E": 65160e6, "G": 25650e6}
    ends = [section(**{name: share}) for name in published for share in (0.2, 0.4, 0.6, 0.8)]
    members = [fish_belly(1.524, end, section(), load, material=material) for end in ends]
    agree(lowest(members), [P for row in published.values() for P in row], 0.02)


def frame_factor(check, frame):
    return check(UNITS | {"frames": [frame | {"id": "F", "modes": 1}]})["frames"][0]["loads"][0]["spatial"]["alpha_cr"][
        0
    ]


def right_angle(supports, nodal):
    """Argyris and others (1979). The values with moments are for Poisson's ratio 0.31."""
    strip = {"material": {"E": 71240e6, "nu": 0.31}}
    strip["section"] = {"A": 18e-6, "Iy": 1350e-12, "Iz": 0.54e-12, "It": 2.16e-12, "Iw": 0}
    legs = {"AB": [0, 1, 0], "BC": [1, 0, 0]}
    return {
        "nodes": {"A": [0, 0, 0], "B": [0.24, 0, 0], "C": [0.24, 0.24, 0]},
        "members": [strip | {"id": id, "from": id[0], "to": id[1], "z_axis": up} for id, up in legs.items()],
        "supports": supports,
        "loads": [{"nodal": nodal}],
    }


def test_argyris_frame_under_a_force(check):
    """As in Code_Aster's SSLL105."""
    found = [frame_factor(check, right_angle({"A": "fixed"}, {"C": {"fx": F}})) for F in (1, -1)]
    agree(found, [1.088, 0.680], 0.003)


@pytest.mark.parametrize(
    ("at_A", "at_C", "published", "tolerance"),
    [("ux uy uz rx ry", "ux uz rx ry", [622, 622], 0.003), ("ux uy uz rx", "ux uz ry", [176.3477, 445.8604], 1e-5)],
    ids=["published", "closed-form"],
)
def test_argyris_frame_under_end_moments(check, at_A, at_C, published, tolerance):
    supports = {"A": dict.fromkeys(at_A.split(), "fixed"), "C": dict.fromkeys(at_C.split(), "fixed")}
    found = [frame_factor(check, right_angle(supports, {"A": {"mz": M}, "C": {"mz": -M}})) for M in (1e-3, -1e-3)]
    agree(found, published, tolerance)


def test_greenhills_shaft(check):
    """Clamped in bending at both ends, it buckles at T L / E I = 2 x, where tan x = x."""
    shaft = {"id": "S", "from": "A", "to": "B", "material": {"E": E, "G": G}}
    shaft["section"] = {"A": 1e-4, "I": 1e-9, "It": 2e-9, "Iw": 0}
    frame = {"nodes": {"A": [0, 0, 0], "B": [3, 0, 0]}, "members": [shaft]}
    frame["supports"] = {"A": "fixed", "B": dict.fromkeys(("uy", "uz", "ry", "rz"), "fixed")}
    agree([frame_factor(check, frame | {"loads": [{"nodal": {"B": {"mx": E * 1e-9 / 3}}}]})], [2 * 4.493409], 1e-5)
