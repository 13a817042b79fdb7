"""A rigged jib's weight, side load, rope forces and load chart, against statics and closed forms."""

import csv
import io
import json
import math

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

pytestmark = pytest.mark.unsanitized  # There, the examples stand for these.

E, FY, WEIGHT_DENSITY = 210e9, 355e6, 7850 * 9.80665
D, T, L, FALLS = 0.2445, 0.008, 15.0, 4
A = math.pi * (D - T) * T
EI = E * math.pi / 64 * (D**4 - (D - 2 * T) ** 4)
W = A * WEIGHT_DENSITY * L
LUFFING, HOIST = (-1, 10), (-0.5, 1)


def tube(d=D):
    return {"shape": "CHS", "d": d, "t": T, "made": "hot"}


def jib(load, angles=(40, 40, 5), code="EN1993-1-1", sideways="z", hoist=HOIST, in_plane="pinned-pinned", **keys):
    luffing = {key: f"{value} deg" for key, value in zip(("from", "to", "step"), angles, strict=True)}
    guy = {"luffing_anchor": LUFFING, "hoist_anchor": hoist, "falls": FALLS, "luffing": luffing}
    supports = {"y": in_plane, "z": in_plane, sideways: {"base": "fixed", "guy": guy}}
    member = {"id": "J", "material": "S355", "section": tube(), "length": L, "supports": supports, **keys}
    member["loads"] = load if isinstance(load, list) else [load]
    return {"pcrit": 1, "units": {"length": "m", "force": "N"}, "design": {"code": code}, "members": [member]}


@pytest.fixture
def lift(check):
    def run(*arguments, **keys):
        member = check(jib(*arguments, **keys))["members"][0]
        assert member["status"] != "error", member["diagnostics"]
        return member["loads"][0]

    return run


def statics(angle, hook, weight=0, arm=L / 2, hoist=HOIST, moment=0):
    """Of the whole jib as a free body: S1, S2, the compression at the foot, and the ropes' sideways stiffness."""
    along = np.array([math.cos(angle), math.sin(angle)])
    ropes = [np.array(anchor) - L * along for anchor in (LUFFING, hoist)]
    L1, L2 = map(np.linalg.norm, ropes)
    lever1, lever2 = (L * (along[0] * rope[1] - along[1] * rope[0]) / np.linalg.norm(rope) for rope in ropes)
    S2 = hook / FALLS
    S1 = ((hook * L + weight * arm) * along[0] + moment - S2 * lever2) / lever1
    N = -along @ (S1 * ropes[0] / L1 + S2 * ropes[1] / L2 - [0, hook + weight])
    return S1, S2, N, S1 / L1 + S2 / L2


@pytest.mark.parametrize("is_held", [False, True])
def test_the_ropes_carry_their_share_of_a_tapered_jib_and_its_head_at_every_angle(lift, is_held):
    def per_length(x):
        return WEIGHT_DENSITY * math.pi * (0.3 - 0.01 * x - T) * T

    head = 120 * 9.80665
    weight = quad(per_length, 0, L)[0] + head
    arm = (quad(lambda x: x * per_length(x), 0, L)[0] + head * L) / weight
    load = {"hook": 40e3} | ({"held": {"self_weight": 1.35}} if is_held else {"self_weight": 1.35})
    found = lift(load, (-10, 80, 15), section=tube(0.3), section_end=tube(0.15), masses=[{"at": L, "mass": "120 kg"}])
    assert len(found["luffing"]["angles"]) == 7
    for place in found["luffing"]["angles"]:
        S1, S2, N, spring = statics(place["angle"], 40e3, 1.35 * weight, arm)
        at_tip = N - 1.35 * (weight - head) * math.sin(place["angle"])
        assert [place["S1"], place["S2"], place["N"]] == pytest.approx([S1, S2, max(N, at_tip)], rel=1e-9)
        assert place["guy_k"] == pytest.approx(spring * L / at_tip, rel=1e-9)
        assert place["radius"] == pytest.approx(L * math.cos(place["angle"]))
    assert not any("self_weight" in warning for warning in found["warnings"])


def test_the_weight_bends_the_jib_in_the_luffing_plane(lift):
    found = lift({"hook": 40e3, "self_weight": 1})
    (interaction,) = (each for each in found["checks"] if each["id"] == "interaction_y")
    assert interaction["values"]["M_y_Ed"] == pytest.approx(W * math.cos(math.radians(40)) * L / 8, rel=1e-9)


def test_a_clamped_foot_and_a_span_load_change_the_ropes_share(lift):
    angle = math.radians(40)
    clamped = lift({"hook": 40e3, "self_weight": 1}, in_plane="fixed-pinned")
    assert clamped["ropes"]["S1"] == pytest.approx(statics(angle, 40e3, W, 3 * L / 8)[0], rel=1e-7)
    wind = {"hook": 40e3, "distributed": {"fz": -300}}
    assert lift(wind)["ropes"]["S1"] == pytest.approx(statics(angle, 40e3, moment=300 * L**2 / 2)[0], rel=1e-9)
    worse = max(lift(wind | {"distributed": {"fz": fz}})["utilisation"] for fz in (300, -300))
    for fz in (300, -300):
        either = lift(wind | {"distributed": {"fz": fz}, "either_sense": True})
        assert either["utilisation"] == pytest.approx(worse, rel=1e-9)


def test_a_jib_without_weight_keeps_its_forces_and_is_warned(lift):
    found = lift({"hook": 40e3})
    S1, S2, N, _ = statics(math.radians(40), 40e3)
    assert [found["ropes"]["S1"], found["ropes"]["S2"], found["N"]] == pytest.approx([S1, S2, N], rel=1e-12)
    assert any("states no `self_weight`" in warning for warning in found["warnings"])
    by_force, by_hook = (lift(load | {"self_weight": 1}) for load in ({"N": N}, {"hook": 40e3}))
    assert by_force["ropes"] == pytest.approx(by_hook["ropes"], rel=1e-12)


def test_the_hook_at_buckling_has_the_spring_of_that_hook_and_the_held_weight(lift):
    angle, weight = math.radians(30), 6 * W

    def determinant(hook):
        """EI v''' + N v' is the ropes' pull; v = v' = 0 at the foot, and v'' = 0 at the tip."""
        _, _, N, spring = statics(angle, hook, weight)

        def at_tip(curvature, pull):
            def rates(x, v):
                return [v[1], v[2], (pull - (N - weight * math.sin(angle) * x / L) * v[1]) / EI]

            return solve_ivp(rates, (0, L), [0, 0, curvature], rtol=1e-10, atol=1e-14).y[:, -1]

        bent, pulled = at_tip(1, 0), at_tip(0, EI)
        return bent[2] * (spring * pulled[0] - EI) - pulled[2] * spring * bent[0]

    found = lift({"hook": 20e3, "held": {"self_weight": 6}}, (30, 30, 5), code="none")
    assert found["z"]["alpha_cr"][0] * 20e3 == pytest.approx(brentq(determinant, 20e3, 400e3), rel=1e-6)


@pytest.mark.parametrize("degrees", [15, 70])
def test_a_side_load_sways_the_jib_against_its_ropes(lift, degrees):
    found = lift({"hook": 100e3, "side_load": "3 %"}, (degrees, degrees, 5))
    _, _, N, spring = statics(math.radians(degrees), 100e3)
    mu = math.sqrt(N / EI)
    sway = 3e3 / (N * mu / (math.tan(mu * L) - mu * L) + spring)
    x = np.linspace(0, L, 2001)
    moments = (3e3 - spring * sway) * np.sin(mu * x) / (mu * math.cos(mu * L))
    assert found["z"]["deflection"] == pytest.approx(sway, rel=1e-7)
    assert found["z"]["largest_moment"] == pytest.approx(abs(moments).max(), rel=1e-5)
    (interaction,) = (each for each in found["checks"] if each["id"] == "interaction_z")
    assert interaction["values"]["M_z_Ed"] == pytest.approx(3e3 * L, rel=1e-9)


def test_a_side_load_joins_a_wind_from_either_side(lift):
    left, right = (lift({"hook": 30e3, "side_load": 0.03, "distributed": {"fy": wind}}) for wind in (150, -150))
    assert left["utilisation"] == pytest.approx(right["utilisation"], rel=1e-9)
    assert left["z"]["largest_moment"] > lift({"hook": 30e3, "side_load": 0.03})["z"]["largest_moment"]


def test_a_round_jib_is_the_same_with_its_axes_swapped(lift):
    load = {"hook": 40e3, "side_load": 0.04, "held": {"self_weight": 1.35}}
    usual, swapped = lift(load), lift(load, sideways="y")
    assert swapped["utilisation"] == pytest.approx(usual["utilisation"], rel=1e-9)
    assert swapped["y"]["alpha_cr"] == pytest.approx(usual["z"]["alpha_cr"], rel=1e-9)


def test_an_open_jib_needs_no_height_for_its_own_weight_and_ropes(lift):
    (point,) = lift({"hook": 5e3, "held": {"self_weight": 1}, "capacity": True}, section="HEA 280")["load_chart"]
    assert point["limit"]["status"] == "fail"


def test_moments_that_pcrit_finds_cannot_be_declared_second_order(lift):
    found = lift({"hook": 40e3, "side_load": 0.03}, design={"moments": "second-order"})
    assert found["status"] == "incomplete"
    assert "first-order" in found["not_checked"][0]


def test_a_slow_lift_on_the_held_weight_is_the_static_one_and_a_quick_one_is_worse(lift):
    load = {"hook": 50e3, "side_load": 0.05, "held": {"self_weight": 1.35}}
    slow, quick = (lift(load | {"history": [[0, 0], [time, 1], [2 * time, 0]]}, bow="L/500") for time in (60, 0.4))
    static = lift(load)
    assert slow["status"] == "pass"
    assert slow["utilisation"] == pytest.approx(static["utilisation"], rel=0.02)
    assert slow["ropes"] == pytest.approx(static["ropes"])
    assert quick["utilisation"] > 1.1 * static["utilisation"]


def test_the_chart_of_a_weightless_jib_is_the_column_curve(lift):
    chart = lift({"hook": 1e3, "capacity": True}, (15, 75, 20))["load_chart"]
    assert len(chart) == 4
    for point in chart:
        S1, S2, N, spring = statics(point["angle"], 1)
        k = spring * L / N
        root = brentq(lambda x, k=k: (1 - k) * x * math.cos(x) + k * math.sin(x), 1, math.pi * 1.4)
        slenderness = math.sqrt(A * FY * L**2 / (min(root, math.pi) ** 2 * EI))
        phi = (1 + 0.21 * (slenderness - 0.2) + slenderness**2) / 2
        hook = A * FY / (phi + math.sqrt(phi**2 - slenderness**2)) / N
        assert 1 - 1e-4 <= point["hook"] / hook <= 1
        assert [point["S1"], point["S2"]] == pytest.approx([S1 * point["hook"], S2 * point["hook"]], rel=1e-9)
        assert point["limit"]["check"] == ("flexural_buckling_z" if k < 1 else "flexural_buckling_y")


def test_the_chart_scales_only_the_hook_and_each_of_its_loads_passes(lift):
    load = {"side_load": 0.05, "self_weight": 1.35}
    chart = lift(load | {"hook": 50e3, "capacity": True}, (20, 70, 25))["load_chart"]
    for point, degrees in zip(chart, (20, 45, 70), strict=True):
        statuses = [
            lift(load | {"hook": hook}, (degrees, degrees, 5))["status"]
            for hook in (point["hook"] * (1 - 1e-12), point["limit"]["hook"])
        ]
        assert statuses == ["pass", "fail"]


def test_a_hoist_rope_that_pulls_the_jib_back_limits_the_hook(lift):
    angle, hoist = math.radians(85), (-8, 6)
    found = lift({"hook": 50e3, "held": {"self_weight": 1}, "capacity": True}, (85, 85, 5), hoist=hoist)
    assert (found["status"], found["checks"][0]["id"]) == ("fail", "slack_rope")
    assert found["ropes"]["S1"] == pytest.approx(statics(angle, 50e3, W, hoist=hoist)[0], rel=1e-9)
    (point,) = found["load_chart"]
    assert point["limit"]["check"] == "slack_rope"
    assert 1 - 1e-4 <= point["hook"] / brentq(lambda hook: statics(angle, hook, W, hoist=hoist)[0], 0, 50e3) <= 1


def test_a_jib_that_its_weight_fails_lifts_nothing_at_that_angle(lift, pcrit):
    load = {"hook": 5e3, "held": {"self_weight": 12}, "capacity": True}
    flat, steep = lift(load, (0, 80, 80))["load_chart"]
    assert ("hook" in flat, flat["limit"]["status"], "hook" in steep) == (False, "fail", True)
    assert "however small the hook load" in pcrit("check", "-", input=json.dumps(jib(load, (0, 80, 80)))).stdout


@pytest.mark.parametrize(
    ("load", "keys", "words"),
    [
        ({"N": 1e3, "side_load": 0.05}, {}, "share of `hook`"),
        ({"hook": 1e3, "side_load": 5}, {}, "5 %"),
        ({"hook": 1e3, "self_weight": 1}, {"slope": "40 deg"}, "follows from"),
        ({"hook": 1e3, "self_weight": 1}, {"in_plane": {"K": 1}}, "pinned-pinned"),
        ({"hook": 1e3, "self_weight": 1}, {"in_plane": "fixed-free"}, "pinned-pinned"),
        ({"hook": 1e3, "self_weight": 1}, {"material": {"E": 210e9, "fy": 355e6}}, "density"),
        ({"hook": 1e3, "side_load": 0.05}, {"hoist": (-8, 6), "angles": (85, 85, 5)}, "cannot push"),
    ],
)
def test_what_has_no_answer_is_a_located_error(check, load, keys, words):
    (error,) = check(jib(load, **keys))["members"][0]["diagnostics"]
    assert (error["severity"], "line" in error) == ("error", True)
    assert words in error["text"]


def test_the_chart_is_in_every_format(lift, pcrit):
    load = {"id": "lift", "hook": 40e3, "held": {"self_weight": 1.35}, "capacity": True}
    chart = lift(load, (20, 60, 20))["load_chart"]
    text = json.dumps(jib(load, (20, 60, 20)))
    first, *rows = csv.DictReader(io.StringIO(pcrit("check", "-", "--format", "csv", input=text).stdout))
    assert (first["status"], first["largest_hook [kN]"], float(first["S2 [kN]"])) == ("pass", "", 10)
    for row, point in zip(rows, chart, strict=True):
        found = [float(row[key]) for key in ("radius [m]", "largest_hook [kN]", "S1 [kN]")]
        assert found == pytest.approx([point["radius"], point["hook"] / 1e3, point["S1"] / 1e3])
        assert (row["load"], row["status"], row["capacity_limit"]) == ("lift", "", point["limit"]["check"])
    for name in ("table", "html"):
        output = pcrit("check", "-", "--format", name, input=text).stdout
        assert all(f"{math.floor(point['hook'] / 100) / 10:g} kN" in output for point in chart)
    assert "Radius from the foot [m]" in output


def gust(lift, fz, history):
    """`fz` is a share of the push towards the jib's top side that takes all of the luffing rope's force."""
    angle = math.radians(80)
    lifts = statics(angle, 3e4, W)[0] / (statics(angle, 0, moment=L**2 / 2)[0])
    load = {"held": {"self_weight": 1, "hook": 3e4}, "distributed": {"fz": fz * lifts}, "history": history}
    return lift(load, (80, 80, 5), bow="L/500")


@pytest.mark.parametrize("sense", [1, -1])
def test_a_gust_slackens_the_rope_whichever_way_it_blows_first(lift, sense):
    found = gust(lift, 1.2 * sense, [[0, 0], [5, 1], [15, -1], [20, 0]])
    assert found["status"] == "fail"
    assert [check["id"] for check in found["checks"]] == ["slack_rope"]


@pytest.mark.parametrize(("rise", "is_named"), [(0.02, True), (5, False)])
def test_a_sudden_gust_may_slacken_a_rope_that_a_slow_one_does_not(lift, rise, is_named):
    found = gust(lift, 0.7, [[0, 0], [rise, 1], [6, 1], [12, 0]])
    assert any("may go slack" in text for text in found["not_checked"]) == is_named
