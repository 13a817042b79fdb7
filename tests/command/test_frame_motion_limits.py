"""What a frame's motion must not hide, and sound frames that it must not refuse."""

import math

import pytest
from test_frame_motion import (
    AREA,
    EN,
    FY,
    GRAVITY,
    INERTIA,
    LRFD,
    SLOW,
    D,
    E,
    bar,
    plane,
    post,
    solve,  # noqa: F401 (a fixture)
    strut,
)

pytestmark = pytest.mark.unsanitized  # There, the examples stand for these.

# ruff: noqa: F811
COLUMN = {"shape": "CHS", "d": 0.508, "t": 0.016, "made": "hot"}
PIPE = {"shape": "CHS", "d": 0.0603, "t": 0.004, "made": "hot"}


def used(member):
    return {check["id"]: check["utilisation"] for check in member["checks"]}


def test_a_light_post_in_tune_with_its_column_is_followed_until_it_has_built_up(solve):
    nodes = {"A": (0, 0), "B": (0, 3), "D": (0.5, 3), "C": (0.5, 8)}
    members = bar("AB", section=COLUMN), bar("BD", section=COLUMN), bar("DC", section=PIPE)
    frame = plane(nodes, {"A": "fixed"}, *members, masses={"B": 82e3}, damping=0.005)
    held = {"self_weight": 1, "nodal": {"B": {"fz": -805e3, "fx": 177e3}}}
    light, heavy = (
        solve(frame, {"held": held, "nodal": {"B": {"fx": push}}, "history": [[0, 0], [0.2, 1], [0.25, 0]]}, EN)
        for push in (23e3, 92e3)
    )
    # OpenSees, with 32 corotational elements in the post, gives 1,127 Nm, and 481 MPa under the heavier push.
    assert light["members"]["DC"]["dynamic"]["largest_moment"] == pytest.approx(1127, rel=0.03)
    assert heavy["status"] == "fail"


@pytest.mark.parametrize(("share", "status"), [(0.8, "pass"), (1.3, "incomplete")])
def test_a_duration_that_ends_before_the_swing_cannot_hide_its_yield(solve, share, status):
    omega = math.sqrt(3 * E * INERTIA / 4**3 / 6000)
    force = share * FY * 2 * INERTIA / D / 4 / (omega * 0.05 / 2)  # An impulse swings it to this share of yield.
    found = solve(post(masses={"B": 6000}), {"nodal": {"B": {"fx": force}}, "ramp": 0.05, "duration": 0.06}, EN)
    assert found["status"] == status
    assert any("after the `duration`" in text for text in found["not_checked"]) == (status == "incomplete")


@pytest.mark.parametrize(("times", "is_named"), [(0.5, False), (5, True)])
def test_held_weight_without_mass_is_named(solve, times, is_named):
    held = {"self_weight": 1, "distributed": {"AB": {"fz": -times * 7850 * GRAVITY * AREA}}}
    found = solve(strut(), {"held": held, "nodal": {"B": {"fx": -1e4}}, "ramp": 0.5}, EN)
    assert any("6 times the weight of all that moves" in text for text in found["warnings"]) == is_named


@pytest.mark.parametrize(("rise", "status"), [(0.002, "incomplete"), (0.5, "pass")])
def test_a_torque_that_outruns_its_wave_cannot_pass(solve, rise, status):
    nodes = {"A": [0, 0, 0], "M": [0, 0, 3.9], "B": [0, 0, 4]}
    frame = {"nodes": nodes, "supports": {"A": "fixed"}, "members": [bar("AM"), bar("MB")]}
    load = {"held": {"self_weight": 1}, "nodal": {"B": {"mz": 1e5}}, "history": [[0, 0], [rise, 1], [1, 0]]}
    assert solve(frame, load, EN)["status"] == status


@pytest.mark.parametrize("section", [PIPE, {"A": 7e-4}])
def test_crossed_ties_need_nothing_out_of_their_plane(solve, section):
    nodes = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    frame = plane(nodes, {"A": "pinned", "D": "pinned"}, *(bar(name, axial_only=True) for name in ("AB", "BC", "DC")))
    frame["members"] += [bar(name, section=section, tension_only=True) for name in ("AC", "DB")]
    load = {"held": {"self_weight": 1}, "nodal": {"B": {"fx": 6e4}}, "history": SLOW}
    found = solve(frame | {"masses": {"B": 5000, "C": 5000}, "damping": 0.01}, load, EN)
    assert found["members"]["AC"]["dynamic"]["largest_tension"] == pytest.approx(6e4 * math.hypot(6, 4) / 6, rel=0.02)
    assert found["status"] == "pass"


@pytest.mark.parametrize("timing", [{}, {"history": SLOW}])
def test_an_idle_post_takes_no_moment_from_the_column_under_it(solve, timing):
    nodes = {"A": (0, 0), "B": (0, 8), "C": (0, 13)}
    frame = plane(nodes, {"A": "fixed"}, bar("AB", section=COLUMN), bar("BC", section=PIPE))
    found = solve(frame, {"held": {"self_weight": 1}, "nodal": {"B": {"fx": 6e4, "fz": -2e5}}} | timing, EN)
    assert used(found["members"]["BC"])["cross_section"] < 0.02


@pytest.mark.parametrize("code", [EN, LRFD])
def test_a_slow_load_in_double_curvature_passes_no_more_than_one_that_stays(solve, code):
    load = {"nodal": {"B": {"fx": -3e5, "my": 4e4}, "A": {"my": 4e4}}, "capacity": True}
    static, slow = (solve(strut(), load | timing, code)["capacity"]["factor"] for timing in ({}, {"history": SLOW}))
    assert 0.85 * static < slow < 1.01 * static


def test_a_spike_earns_no_credit_for_the_plateau_under_it(solve):
    load = {"nodal": {"B": {"fx": -3e5, "my": 4e4}, "A": {"my": 4e4}}, "capacity": True}
    history = [[0, 0], [10, 0.89], [25, 0.89], [25.2, 1], [25.4, 0.89], [40, 0.89], [50, 0]]
    static, moving = (solve(strut(), load | own, EN)["capacity"]["factor"] for own in ({}, {"history": history}))
    assert 0.89 * moving < 1.01 * static
