"""A frame's motion under a short load, against closed forms and sine modes, in m and N."""

import json
import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp

pytestmark = pytest.mark.unsanitized  # There, the examples stand for these.

EN, LRFD, ASD = "EN1993-1-1", "AISC360-LRFD", "AISC360-ASD"
E, RHO, FY, GRAVITY = 210e9, 7850, 355e6, 9.80665
STEEL = {"E": E, "G": 81e9, "density": RHO, "fy": FY}
LIGHT = STEEL | {"density": 1}
D, T = 0.2191, 0.008
TUBE = {"shape": "CHS", "d": D, "t": T, "made": "hot"}
AREA, INERTIA = math.pi * T * (D - T), math.pi / 64 * (D**4 - (D - 2 * T) ** 4)
SLOW = [[0, 0], [60, 1], [120, 0]]


def document(frame, load, code=None, **design):
    top = {"pcrit": 1, "units": {"length": "m", "force": "N"}, "frames": [frame | {"id": "F", "loads": [load]}]}
    return top | ({"design": {"code": code, "net_area": "gross", **design}} if code else {})


@pytest.fixture
def solve(check):
    """The load's result, with its members by id."""

    def run(frame, load, code=None, **design):
        found = check(document(frame, load, code, **design))["frames"][0]["loads"][0]
        return found | {"members": {member["id"]: member for member in found["members"]}}

    return run


def bar(name, material=STEEL, section=TUBE, **more):
    return {"id": name, "from": name[0], "to": name[1], "material": material, "section": section} | more


def plane(nodes, supports, *members, **keys):
    places = {name: [x, 0, z] for name, (x, z) in nodes.items()}
    held = [{"supports": {"z": {"K": 0.05}}} | member for member in members]
    return {"plane": "xz", "nodes": places, "supports": supports, "members": held} | keys


def post(material=LIGHT, **keys):
    return plane({"A": (0, 0), "B": (0, 4)}, {"A": "fixed"}, bar("AB", material), imperfections="none") | keys


def strut(length=12, **keys):
    return plane({"A": (0, 0), "B": (length, 0)}, {"A": "pinned", "B": {"uz": "fixed"}}, bar("AB"), **keys)


MASS, SPRING = 2000, 3 * E * INERTIA / 4**3
PERIOD = 2 * math.pi * math.sqrt(MASS / SPRING)
PUSH = {"nodal": {"B": {"fx": 5000}}}


@pytest.mark.parametrize("periods", [0.25, 0.5, 1, 1.5, 2.7])
def test_a_mass_overshoots_a_force_that_rises_and_stays(solve, periods):
    history = [[0, 0], [periods * PERIOD, 1], [(periods + 1) * PERIOD, 1]]
    found = solve(post(masses={"B": MASS}), PUSH | {"history": history, "duration": history[-1][0]})
    overshoot = 1 + abs(math.sin(math.pi * periods)) / (math.pi * periods)
    motion = found["members"]["AB"]["dynamic"]
    assert motion["amplification"] == pytest.approx(overshoot, rel=3e-3)
    assert motion["largest_moment"] == pytest.approx(overshoot * 20000, rel=3e-3)
    assert found["dynamic"]["least"]["reactions"]["A"]["fx"] == pytest.approx(-overshoot * 5000, rel=3e-3)
    assert found["dynamic"]["greatest"]["displacements"]["B"]["ux"] == pytest.approx(overshoot * 5000 / SPRING, 3e-3)
    assert found["dynamic"]["periods"][0] == pytest.approx(PERIOD, rel=1e-4)
    assert found["dynamic"]["load_period"] == pytest.approx(PERIOD, rel=1e-4)


@pytest.mark.parametrize("periods", [0.001, 0.05, 0.3])
def test_the_largest_of_a_brief_pulse_comes_after_it(solve, periods):
    found = solve(post(masses={"B": MASS}), PUSH | {"history": [[0.2, 1], [0.2 + periods * PERIOD, 1]]})
    motion = found["members"]["AB"]["dynamic"]
    assert motion["amplification"] == pytest.approx(2 * math.sin(math.pi * periods), rel=5e-3)
    assert motion["time_of_largest"] > 0.2 + periods * PERIOD


def test_damping_is_as_stated_in_the_first_mode(solve):
    found = solve(post(masses={"B": MASS}, damping=0.1), PUSH | {"history": [[0, 1], [PERIOD, 1]], "duration": PERIOD})
    assert found["members"]["AB"]["dynamic"]["amplification"] == pytest.approx(
        1 + math.exp(-0.1 * math.pi / math.sqrt(0.99)), rel=3e-3
    )


def test_a_sudden_force_doubles_along_a_bare_bar(solve):
    found = solve(post(STEEL), {"nodal": {"B": {"fz": -1e5}}, "history": [[0, 1], [0.01, 1]], "duration": 0.01})
    assert 2e5 <= found["members"]["AB"]["dynamic"]["largest_N"] <= 2.25e5


@pytest.mark.parametrize("share", [0, 0.6, -2])
def test_a_struts_periods_follow_its_held_force(solve, share):
    euler = math.pi**2 * E * INERTIA / 12**2
    load = {"nodal": {"B": {"fx": -1}}, "held": {"nodal": {"B": {"fx": -share * euler}}}, "ramp": 0.1}
    periods = solve(strut(imperfections="none"), load)["dynamic"]["periods"]
    first = 2 * 12**2 / math.pi * math.sqrt(RHO * AREA / (E * INERTIA))
    expected = [first / n**2 / math.sqrt(1 - share / n**2) for n in (1, 2, 3)]
    assert periods[:2] == pytest.approx(expected[:2], rel=2e-3)
    assert periods[2:] == pytest.approx(expected[2:], rel=0.02)


def test_a_bar_in_many_segments_has_the_periods_of_a_cantilever(solve):
    frame = post()
    frame["members"] = [{"id": "AB", "from": "A", "to": "B", "material": STEEL}]
    frame["members"][0]["segments"] = [
        {"length": 0.5, "section": TUBE | {"t": T * (1 + 1e-7 * index)}} for index in range(8)
    ]
    periods = solve(frame, PUSH | {"ramp": 0.1})["dynamic"]["periods"]
    scale = 2 * math.pi * 4**2 * math.sqrt(RHO * AREA / (E * INERTIA))
    assert periods[:3] == pytest.approx([scale / 1.8751**2, scale / 4.6941**2, scale / 7.8548**2], rel=1e-3)


def by_sine_modes(length, bow, held, peak, history, duration):
    """The largest moment at the middle of a level strut with a parabolic bow and its own weight."""
    n = np.array([1, 3, 5, 7])
    wave, mass = n * math.pi / length, RHO * AREA
    euler, initial, weight = E * INERTIA * wave**2, 32 * bow / (n * math.pi) ** 3, 4 * mass * GRAVITY / (n * math.pi)

    def rates(time, state):
        force = held + peak * np.interp(time, *zip(*history, strict=True), right=0)
        return [*state[4:], *((weight + wave**2 * (force * (initial + state[:4]) - euler * state[:4])) / mass)]

    start = (weight / wave**2 + held * initial) / (euler - held)
    path = solve_ivp(rates, (0, duration), [*start, 0, 0, 0, 0], rtol=1e-7, atol=1e-10, max_step=2e-3)
    return np.abs((euler * np.sin(n * math.pi / 2)) @ path.y[:4]).max()


@pytest.mark.parametrize("keys", [{}, {"axial_only": True}])
@pytest.mark.parametrize(("peak", "rise"), [(2e5, 0.4), (4.5e5, 0.2), (9e5, 0.06)])
def test_a_bow_grows_as_sine_modes_say(solve, keys, peak, rise):
    frame = strut(imperfections={"bow": "L/400"})
    frame["members"][0] |= keys
    history = [[0, 0], [rise, 1], [rise + 0.05, 0]]
    load = {"nodal": {"B": {"fx": -peak}}, "held": {"self_weight": 1, "nodal": {"B": {"fx": -5e4}}}}
    found = solve(frame, load | {"history": history, "duration": 0.8})
    expected = by_sine_modes(12, 12 / 400, 5e4, peak, history, 0.8)
    assert found["members"]["AB"]["dynamic"]["largest_moment"] == pytest.approx(expected, rel=0.015)


PORTAL = {"A": (0, 0), "B": (0, 5), "C": (8, 5), "D": (8, 0)}
ROD = {"section": {"shape": "circle", "d": 0.02}, "tension_only": True}
GRAVITY_LOAD = {"self_weight": 1, "nodal": {"B": {"fx": 5000, "fz": -1.5e5}, "C": {"fz": -1e5}}}
SLOW_FRAMES = {
    "portal": (
        plane(PORTAL, {"A": "fixed", "D": "pinned"}, bar("AB"), bar("BC"), bar("DC")),
        {
            "distributed": {"AB": {"fx": 1500}, "BC": {"fz": [-1000, -3000], "from": 1, "to": 6}},
            "point": {"BC": {"at": 2.9, "fz": -8000}, "DC": {"at": 3.1, "fz": -9e4, "my": 5000}},
        },
    ),
    "arms and springs": (
        plane(
            PORTAL,
            {"A": {"ux": "fixed", "uz": 5e7, "ry": 2e6}, "D": "fixed"},
            bar("AB", offsets={"to": [0, 0, -0.8]}),
            bar("BC", releases={"to": ["ry"]}),
            bar("DC", section_end=TUBE | {"d": 0.15}, offsets={"from": [0.2, 0, 0.5]}),
        ),
        {"nodal": {"B": {"fx": 9000, "fz": -1e5}}},
    ),
    "crossed ties": (
        plane(
            PORTAL,
            {"A": "pinned", "D": "pinned"},
            *[bar(name, releases={"to": ["ry"]}) for name in ("AB", "DC")],
            bar("BC"),
            bar("AC", **ROD),
            bar("DB", **ROD),
        ),
        {"nodal": {"B": {"fx": 40000}}},
    ),
    "space": (
        {
            "nodes": {"A": [0, 0, 0], "B": [0, 0, 5], "C": [4, 3, 5], "D": [4, 3, 0], "E": [0, 3, 0], "F": [0, 3, 5]},
            "supports": dict.fromkeys("ADE", "fixed"),
            "diaphragms": [{"nodes": ["B", "C", "F"], "normal": "z"}],
            "members": [bar(name) for name in ("AB", "DC", "EF", "BC", "CF")],
        },
        {"nodal": {"B": {"fx": 9000, "fy": 3000}}, "point": {"BC": {"at": 2, "fz": -6000, "mx": 800}}},
    ),
}


@pytest.mark.parametrize("name", SLOW_FRAMES)
def test_a_very_slow_load_gives_the_static_result(solve, name):
    frame, short = SLOW_FRAMES[name]
    frame = frame | {"analysis": "second-order", "imperfections": "none"}
    load = short | {"held": GRAVITY_LOAD}
    static, held = solve(frame, load), solve(frame, GRAVITY_LOAD)
    moving = solve(frame | {"damping": 0.05}, load | {"history": SLOW, "duration": 120})
    for key in ("My_max", "Mz_max"):
        size = max(member["My_max"] for member in static["members"].values())
        for bar_id, member in moving["members"].items():
            expected = max(static["members"][bar_id][key], held["members"][bar_id][key])
            assert member[key] == pytest.approx(expected, rel=0.005, abs=0.003 * size), (bar_id, key)
    for node, reactions in static["reactions"].items():
        for key, value in reactions.items():
            bounds = [moving["dynamic"][bound]["reactions"][node][key] for bound in ("least", "greatest")]
            assert bounds == pytest.approx(sorted([value, held["reactions"][node][key]]), rel=0.005, abs=150), key
    governing = max(moving["members"].values(), key=lambda member: member["utilisation"])
    assert governing["dynamic"]["amplification"] == pytest.approx(1, abs=0.005)


@pytest.mark.parametrize(("code", "design"), [(EN, {}), (EN, {"gamma_M1": 1.1}), (LRFD, {}), (ASD, {})])
@pytest.mark.parametrize("length", [4, 9, 16])
def test_a_slow_load_gets_the_codes_resistance_and_no_more(solve, code, design, length):
    load = {"nodal": {"B": {"fx": -2e5}}, "capacity": True}
    static = solve(strut(length), load, code, **design)["capacity"]["factor"]
    slow = solve(strut(length, damping=0.05), load | {"history": SLOW, "duration": 120}, code, **design)
    # First yield has an allowance of 3 %, and AISC's reduced stiffness comes on top of the least bow of L/1000.
    assert (0.96 if code == EN else 0.9) * static < slow["capacity"]["factor"] < 1.003 * static


ABOVE_EULER = {"nodal": {"B": {"fx": -5e5}}, "history": [[0, 0], [0.05, 1], [0.09, 0]], "duration": 0.6}


@pytest.mark.parametrize("code", [EN, LRFD])
def test_inertia_carries_a_brief_peak_above_the_critical_load(solve, code):
    found = solve(strut(), ABOVE_EULER, code)
    assert found["alpha_cr"][0] < 1
    assert found["status"] == "pass"
    assert "static_N" not in found["members"]["AB"]["dynamic"]
    longer = solve(strut(), ABOVE_EULER | {"history": [[0, 0], [0.08, 1], [0.5, 1], [0.54, 0]]}, code)
    assert longer["status"] == "fail"


@pytest.mark.parametrize(
    "change",
    [
        {"imperfections": "none"},
        {"imperfections": {"bow": "L/5000"}},
        {"members": [bar("AB", supports={"z": "pinned-pinned"})]},
        {"members": [bar("AB", section=TUBE | {"t": 0.0025}, supports={"z": {"K": 0.05}})]},
    ],
    ids=["no bow", "slight bow", "out of the plane", "class 4"],
)
def test_inertia_gets_no_credit_without_the_codes_bow_in_the_motion(solve, change):
    assert solve(strut() | change, ABOVE_EULER, EN)["status"] in ("fail", "incomplete")


REVERSING = {"history": [[0, 0], [30, 1], [90, -0.9], [120, 0]], "duration": 120}


def test_a_load_that_reverses_is_held_against_the_buckling_of_that_way(solve):
    euler = math.pi**2 * E * INERTIA / 8**2
    found = solve(post(STEEL, damping=0.05), {"nodal": {"B": {"fz": 1.3 * euler}}} | REVERSING, EN)
    assert found["status"] == "fail"


def test_a_load_that_hangs_below_a_beam_tips_it_once_it_reverses(solve):
    forks = {"uy": "fixed", "uz": "fixed", "rx": "fixed"}
    beam = {
        "nodes": {"A": [0, 0, 0], "M": [4, 0, 0], "B": [8, 0, 0]},
        "supports": {"A": forks | {"ux": "fixed"}, "B": forks},
    }
    beam["members"] = [bar(name, "S355", "IPE 330") for name in ("AM", "MB")]

    def capacity(force, keys, **timing):
        load = {"nodal": {"M": {"fz": force, "height": -0.4}}, "capacity": True}
        return solve(beam | keys, load | timing, EN)["capacity"]["factor"]

    pushed = capacity(0.9 * 5e4, {})
    assert pushed < 0.7 * capacity(-5e4, {})
    assert capacity(-5e4, {"damping": 0.05}, **REVERSING) == pytest.approx(pushed, rel=0.01)


def test_a_sway_that_nothing_starts_is_no_pass(solve):
    euler = math.pi**2 * E * INERTIA / 8**2
    frame = post(STEEL, imperfections={"sway": "in-load"}, damping=0.05)
    found = solve(frame, {"nodal": {"B": {"fz": -1.05 * euler}}, "history": [[0, 0], [0.02, 1], [0.04, 0]]}, EN)
    assert found["status"] in ("incomplete", "fail")


@pytest.mark.parametrize("code", [EN, LRFD, ASD])
def test_resonance_is_found_at_the_true_period_under_every_code(solve, code):
    history = [[k * PERIOD / 4, [0, 1, 0, -1][k % 4]] for k in range(41)]
    found = solve(post(masses={"B": MASS}), {"nodal": {"B": {"fx": 500}}, "history": history}, code)
    # Each of the ten periods adds pi times the first harmonic of a triangular wave.
    assert found["members"]["AB"]["My_max"] == pytest.approx(2000 * 10 * math.pi * 8 / math.pi**2, rel=0.01)


def test_a_slack_tie_lends_no_stiffness_beside_a_taut_one(solve):
    frame, short = SLOW_FRAMES["crossed ties"]
    load = short | {"held": {"nodal": {"B": {"fx": 2e4}}}, "history": [[0, 0], [1, 1], [2, 0]]}
    one_tie = frame | {"members": frame["members"][:-1]}
    periods = [solve(own | {"masses": {"B": 1e5}}, load)["dynamic"]["periods"][0] for own in (frame, one_tie)]
    assert periods[0] == pytest.approx(periods[1], rel=1e-3)


def test_a_members_own_inertia_needs_no_height(solve):
    frame = strut(6) | {"members": [bar("AB", "S355", "IPE 200", supports={"z": "pinned-pinned"})]}
    load = {"nodal": {"B": {"my": 1e4}}, "history": [[0, 0], [0.01, 1], [0.02, 0]], "capacity": True}
    assert solve(frame, load, EN)["capacity"]["limit"]["status"] == "fail"


def test_splitting_and_reversing_a_member_keeps_its_verdict(solve):
    load = ABOVE_EULER | {"held": {"self_weight": 1}}
    whole = solve(strut(), load, EN)
    supports = {"A": "pinned", "B": {"uz": "fixed"}}
    split = solve(plane({"A": (0, 0), "M": (5, 0), "B": (12, 0)}, supports, bar("AM"), bar("BM")), load, EN)
    assert split["status"] == whole["status"]
    assert split["utilisation"] == pytest.approx(whole["utilisation"], rel=0.03)


def test_a_sudden_load_snaps_a_shallow_truss_that_would_carry_it(solve):
    rise, span, area = 0.1, 5, 1e-3
    solid = {"section": {"A": area}, "axial_only": True}
    frame = plane(
        {"A": (0, 0), "B": (span, rise), "C": (2 * span, 0)},
        {"A": "pinned", "C": "pinned"},
        *[bar(name, **solid) for name in ("AB", "CB")],
        imperfections="none",
    )
    for member in frame["members"]:
        del member["supports"]
    # The energy of the step reaches the barrier at 8/27 of EA (rise/span)^3; the static limit is 2/sqrt(27) of it.
    sudden = 8 / 27 * E * area * (rise / span) ** 3

    def ending(share):
        load = {"nodal": {"B": {"fz": -share * sudden}}, "history": [[0, 1], [1, 1]], "duration": 1}
        return solve(frame, load).get("instability", {}).get("kind")

    assert (ending(0.97), ending(1.03)) == (None, "unstable")


@pytest.mark.parametrize("force", [1e-6, 1e-2])
def test_a_trifle_on_a_held_load_snaps_nothing(solve, force):
    frame, _ = SLOW_FRAMES["portal"]
    assert "instability" not in solve(frame, {"nodal": {"B": {"fx": force}}, "held": GRAVITY_LOAD, "ramp": 0.1})


def test_a_held_load_that_buckles_fails_and_says_so(solve):
    found = solve(strut(), {"nodal": {"B": {"fx": -1}}, "held": {"nodal": {"B": {"fx": -5e5}}}, "ramp": 0.1}, EN)
    assert found["status"] == "fail"
    assert found["instability"]["factor"] == 0
    assert any("held loads alone" in warning for warning in found["warnings"])


def test_what_has_no_weight_is_named(solve):
    warnings = " ".join(solve(post(masses={"B": MASS}), PUSH | {"ramp": 0.1})["warnings"])
    assert "no weight is `held`" in warnings
    assert "`masses` have no weight" in warnings
    weighed = PUSH | {"ramp": 0.1, "held": {"self_weight": 1, "nodal": {"B": {"fz": -MASS * GRAVITY}}}}
    assert "weight" not in " ".join(solve(post(masses={"B": MASS}), weighed)["warnings"])


@pytest.mark.parametrize(
    ("frame", "load", "words"),
    [
        (post({"E": E}), {"ramp": 0.1}, "a short load needs the `density` of member AB"),
        (post(masses={"B": -1}), {"ramp": 0.1}, "negative"),
        (post(masses={"Q": 1}), {"ramp": 0.1}, "unknown node"),
        (post(), {"ramp": 0.1, "duration": 0.05}, "must cover the whole history"),
        (post(), {"duration": 1}, "add a `ramp` or a `history`"),
        (post(), {"history": [[0, 0], [1, 0]]}, "never acts"),
        (post(), {"ramp": 0.1, "axial": {"AB": 1}}, "`axial`"),
    ],
)
def test_bad_input_is_located(pcrit, frame, load, words):
    process = pcrit("check", "-", input=json.dumps(document(frame, PUSH | load)))
    assert process.returncode == 2
    assert words in process.stderr
