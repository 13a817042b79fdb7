"""Members whose I falls to zero at an end, and smooth stations, through the command."""

import json
import math

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import j0, j1, jn_zeros, y0, y1

TIP, THICK = {"A": 1, "I": 0}, {"A": 1, "I": 1}
TAPER = {"length": 1, "section": THICK, "section_end": TIP, "power": 1}


def document(sections=None, **keys):
    member = {"id": "M", "material": {"E": 1}, "supports": "pinned-pinned", "loads": [{"N": 1}], **keys}
    named = {"sections": sections} if sections else {}
    return {"pcrit": 1, "units": {"length": "m", "force": "N"}, **named, "members": [member]}


def stations(places, law=lambda x: 4 * x * (1 - x)):
    return [{"at": float(x), "A": 1, "I": float(law(x))} for x in places]


SPINDLE = stations([0, 0.25, 0.5, 0.75, 1])


@pytest.fixture
def solve(check):
    return lambda *options, **keys: check(document(**keys), *options)["members"][0]["loads"][0]


def critical(load):
    return load["y"]["N_cr"]


def polygon_load():
    """EI = 3 x up to 1/4, then x + 1/2. Where EI = c s, the mode is sqrt(s) times J1 or Y1 of 2 sqrt(N s / c)."""

    def state(N, c, s, first, zeroth):
        t = 2 * math.sqrt(N * s / c)
        return [math.sqrt(s) * first(t), math.sqrt(N / c) * zeroth(t)]

    def slope_at_middle(N):
        pair = lambda s: np.transpose([state(N, 1, s, j1, j0), state(N, 1, s, y1, y0)])  # noqa: E731
        return (pair(1) @ np.linalg.solve(pair(0.75), state(N, 3, 0.25, j1, j0)))[1]

    return brentq(slope_at_middle, 5, 9, xtol=1e-13)


def test_five_stations_are_a_polygon(solve):
    assert critical(solve(stations=SPINDLE)) == pytest.approx(polygon_load(), rel=1e-9)


@pytest.mark.parametrize("places", [[0, 0.5, 1], [0, 0.25, 0.5, 0.75, 1], [0, 0.1, 0.5, 0.6, 0.95, 1]])
def test_smooth_stations_are_the_parabola(solve, places):
    assert critical(solve(stations=stations(places), smooth=True)) == pytest.approx(8, rel=1e-5)


def test_a_smooth_curve_keeps_steps_and_does_not_overshoot(solve):
    stepped = [{"at": at, "A": 1, "I": I} for at, I in [(0, 1), (0.4, 1), (0.4, 3), (0.7, 3), (1, 3)]]
    assert critical(solve(stations=stepped, smooth=True)) == pytest.approx(critical(solve(stations=stepped)), rel=1e-9)
    # K refers to the largest EI, which must be a station's.
    plane = solve(stations=stations([0, 0.05, 0.9, 1], lambda x: 1 if 0 < x < 1 else 0.01), smooth=True)["y"]
    assert plane["N_cr"] * (plane["K"] / math.pi) ** 2 == pytest.approx(1, rel=1e-9)


def test_a_named_section_can_be_the_tip(solve):
    load = solve(**TAPER | {"section_end": "tip"}, sections={"tip": TIP}, supports="fixed-free")
    assert critical(load) == pytest.approx(jn_zeros(0, 1)[0] ** 2 / 4, rel=1e-9)
    assert "Iy falls to zero at the top" in json.dumps(load)


def test_one_axis_may_vanish_alone(solve):
    load = solve(**TAPER | {"section_end": {"A": 1, "Iy": 1, "Iz": 0}})
    assert critical(load) == pytest.approx(math.pi**2, rel=1e-9)
    assert load["z"]["N_cr"] == pytest.approx(jn_zeros(1, 1)[0] ** 2 / 4, rel=1e-9)


def test_a_bow_grows_by_its_mode(solve):
    load = solve(stations=SPINDLE, bow=0.001, loads=[{"N": polygon_load() / 2}])
    assert load["y"]["deflection"] == pytest.approx(0.002, rel=1e-8)


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"design": {"code": "EN1993-1-1"}}, "they need a real section all along"),
        ({"design": {"code": "AISC360-LRFD"}, "loads": [{"N": -1}]}, "they need a real section all along"),
        ({"loads": [{"N": 1, "eccentricity": {"about_y": 0.01}}]}, "only the growth of a bow"),
        ({"loads": [{"N": 1, "My": [1, 1]}]}, "only the growth of a bow"),
        ({"bow": 0.001, "loads": [{"N": 1, "history": [[0, 0], [1, 1], [2, 0]]}]}, "the motion of a member whose EI"),
    ],
)
def test_what_is_not_solved_is_named(solve, keys, reason):
    load = solve(stations=SPINDLE, material="S355", **keys)
    assert load["status"] == "incomplete"
    assert reason in " ".join(load["not_checked"])


@pytest.mark.parametrize(
    ("keys", "fault"),
    [
        (TAPER | {"section_end": {"A": 1, "Iy": 1}}, "Iz is given at only one end"),
        (TAPER | {"section": {"A": 1, "Iy": 0}, "section_end": THICK}, "Iz is given at only one end"),
        ({"stations": [{"at": 0, "A": 1}, {"at": 1, **THICK}]}, "Iy is given at only one end"),
        ({"length": 1, "section": TIP}, "must be above zero, but for one end of a taper"),
        (TAPER | {"section": TIP}, "must be above zero, but for one end of a taper"),
        (TAPER | {"power": 2}, "can buckle the very tip"),
        (TAPER | {"power": 4}, "any compression there buckles the very tip"),
        (TAPER | {"supports": "pinned-fixed"}, "zero at the top, which is held against rotation"),
        (TAPER | {"section": THICK | {"W": 1}}, "a modulus has no meaning"),
        ({"stations": stations([0, 0.5, 1], lambda x: abs(x - 0.5))}, "that would be a hinge"),
        ({"segments": [TAPER, {"length": 1, "section": THICK}]}, "that would be a hinge"),
        ({"stations": stations([0, 0.5, 1], lambda x: x * x), "smooth": True}, "next to no slope"),
        (TAPER | {"smooth": True}, "says how `stations` are joined"),
    ],
)
def test_faults_are_located(pcrit, keys, fault):
    process = pcrit("check", "-", input=json.dumps(document(**keys), indent=1))
    assert process.returncode == 2
    first = process.stderr.splitlines()[0]
    assert fault in first
    assert int(first.split(":")[1]) > 8, "the line is that of a key of the member"


def test_a_frame_refuses_a_needle(pcrit):
    bar = {"id": "B", "from": "a", "to": "b", "material": "S355", "stations": SPINDLE}
    frame = {"id": "F", "plane": "xz", "nodes": {"a": [0, 0, 0], "b": [0, 0, 1]}, "members": [bar]}
    frame |= {"supports": {"a": "pinned", "b": {"ux": "fixed"}}, "loads": [{"id": "L", "nodal": {"b": {"fz": -1}}}]}
    text = json.dumps({"pcrit": 1, "units": {"length": "m", "force": "N"}, "frames": [frame]})
    process = pcrit("check", "-", input=text)
    assert process.returncode == 2
    assert "only a member that stands alone can taper to nothing" in process.stderr
