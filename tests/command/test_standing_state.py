"""A short load on top of a standing state, against sine modes integrated in time and against static theory."""

import math

import numpy as np
import pytest
from scipy import integrate

pytestmark = pytest.mark.unsanitized  # There, the examples stand for these.

E, RHO, G, FY, L = 210e9, 7850, 9.80665, 355e6, 16
A, IY, IZ, WY, WZ = 5.3e-3, 6e-5, 3e-5, 4e-4, 2.7e-4
EULER = math.pi**2 * E * IZ / L**2
WAVE = L * math.sqrt(RHO / E)
EURO = {"code": "EN1993-1-1", "net_area": "gross"}
BAR = {
    "material": {"E": E, "G": 81e9, "fy": FY, "density": RHO},
    "section": {"A": A, "Iy": IY, "Iz": IZ, "Wy": WY, "Wz": WZ, "It": 6e-5, "class": 3},
    "length": L,
    "supports": "pinned-pinned",
    "bow": L / 500,
}
TUBE = {"material": "S355", "section": "CHS 219.1x8"}
LATTICE = {
    "material": "S355",
    "length": 30,
    "bow": "L/500",
    "slope": "60 deg",
    "section": {
        "shape": "laced",
        "chords": 4,
        "lacing": "V",
        "chord": "CHS 60.3x4",
        "diagonal": "CHS 26.9x2.6",
        "spacing": 0.6,
        "panel": 0.5,
    },
}


@pytest.fixture
def solve(check):
    def run(load, *options, **keys):
        member = {"id": "M", **BAR, **keys, "loads": [load]}
        document = {"pcrit": 1, "units": {"length": "m", "force": "N"}, "members": [member]}
        return check(document, *options)["members"][0]["loads"][0]

    return run


def used(load):
    return {entry["id"]: entry["utilisation"] for entry in load["checks"]}


def slowly(load):
    return load | {"history": [[0, 0], [1e4, 1], [2e4, 0]]}


def sine_motion(inertia, history, times, N=(0, 0), q=(0, 0), bow=(1, 0)):
    """The pinned bar's moments by time and place. N and q are (held, short), and `bow` is (half-waves, size)."""
    waves = np.arange(1, 10) * math.pi / L
    crooked = np.where(np.arange(1, 10) == bow[0], bow[1], 0)
    even = np.where(np.arange(1, 10) % 2 == 1, 4 / (waves * L), 0)

    def force_and_stiffness(share):
        force = N[0] + share * N[1]
        return (q[0] + share * q[1]) * even + force * waves**2 * crooked, E * inertia * waves**4 - force * waves**2

    def change(time, state):
        force, stiffness = force_and_stiffness(np.interp(time, *zip(*history, strict=True), right=0))
        return [*state[9:], *((force - stiffness * state[:9]) / (RHO * A))]

    start = [*np.divide(*force_and_stiffness(0)), *np.zeros(9)]
    found = integrate.solve_ivp(change, (0, times[-1]), start, t_eval=times, method="DOP853", rtol=1e-7, atol=1e-10)
    return (found.y[:9].T * E * inertia * waves**2) @ np.sin(np.outer(waves, np.linspace(0, L, 65)))


def test_both_planes_add_at_each_instant_with_the_bow_in_the_worse_sense(solve):
    history = [[0, 0], [0.2, 1], [0.3, 0]]
    times = np.linspace(0, 1.5, 3001)
    N, weight = (0.2 * EULER, 0.9 * EULER), RHO * G * A
    load = {"held": {"N": N[0], "self_weight": 1}, "N": N[1], "distributed": {"fy": -300, "fz": 500}}
    found = solve(load | {"history": history, "duration": 1.5}, slope=0)
    axial = (N[0] + N[1] * np.interp(times, *zip(*history, strict=True)))[:, None] / A
    planes = {"y": (IY, WY, (-weight, 500)), "z": (IZ, WZ, (0, -300))}

    def stress(axis, bow):
        inertia, W, q = planes[axis]
        return np.abs(sine_motion(inertia, history, times, N, q, (1, bow))) / W

    for axis, across in ("yz", "zy"):
        own = np.maximum(stress(axis, L / 500), stress(axis, -L / 500))
        assert found[axis]["dynamic"]["largest_moment"] == pytest.approx(own.max() * planes[axis][1], rel=5e-3)
        assert used(found)[f"first_yield_{axis}"] == pytest.approx(
            (axial + own + stress(across, 0)).max() / FY, rel=5e-3
        )


def test_above_the_second_critical_load_a_higher_bow_can_govern(solve):
    history = [[0, 0], [0.032, 1], [0.064, 0]]
    found = solve({"N": 5.5 * EULER, "history": history, "duration": 1}, material=BAR["material"] | {"fy": 460e6})
    times = np.linspace(0, 1, 4001)
    moments = [np.abs(sine_motion(IZ, history, times, (0, 5.5 * EULER), bow=(k, L / 500 / k))).max() for k in (1, 2, 3)]
    assert max(moments) > 1.2 * moments[0]
    assert found["z"]["dynamic"]["largest_moment"] == pytest.approx(max(moments), rel=0.01)
    assert found["status"] in {"pass", "fail"}


@pytest.mark.parametrize(
    "keys",
    [
        {},
        TUBE,
        {"supports": "fixed-free", "length": 7, "masses": [{"at": 7, "mass": 80}]},
        {"supports": {"base": "fixed", "top": "pinned", "braces": [{"at": 6, "lateral": 5e4}]}},
        {"section_end": BAR["section"] | {"A": 4e-3, "Iy": 4e-5, "Iz": 2e-5, "Wy": 3e-4, "Wz": 2e-4}, "power": 2},
    ],
)
def test_a_very_slow_load_gives_the_static_second_order_result(solve, keys):
    load = {
        "held": {
            "N": 0.2 * EULER,
            "self_weight": 1,
            "point": {"at": 3, "fz": -800},
            "eccentricity": {"about_y": -0.03},
        },
        "N": 0.4 * EULER,
        "eccentricity": {"about_y": -0.03},
        "distributed": {"fz": -100},
    }
    static = solve(load, slope="50 deg", providers={"deflection": "second-order"}, **keys)
    slow = solve(slowly(load), slope="50 deg", **keys)
    for axis in "yz":
        assert slow[axis]["dynamic"]["largest_moment"] == pytest.approx(static[axis]["largest_moment"], rel=3e-3)
    assert used(slow)["first_yield_y"] == pytest.approx(used(static)["first_yield_y"], rel=3e-3)
    assert slow["y"]["alpha_cr"] == pytest.approx(static["y"]["alpha_cr"])


@pytest.mark.parametrize("code", ["EN1993-1-1", "AISC360-LRFD", "AISC360-ASD"])
@pytest.mark.parametrize("keys", [TUBE | {"slope": "50 deg"}, LATTICE, {**TUBE, "section": "HEB 240", "slope": 0}])
def test_a_very_slow_load_gets_the_codes_static_checks(solve, code, keys):
    load = {"held": {"N": 2e4, "self_weight": 1}, "N": 6e4}
    static, slow = (solve(own, design=EURO | {"code": code}, **keys) for own in (load, slowly(load)))
    assert slow["status"] == static["status"] == "pass"
    assert max(used(slow).values()) == pytest.approx(max(used(static).values()), rel=0.01)


@pytest.mark.parametrize("code", ["EN1993-1-1", "AISC360-ASD"])
@pytest.mark.parametrize("bow", ["L/500", "L/100000"])
def test_a_slow_ramp_on_a_standing_state_does_not_pass_what_the_code_fails(solve, code, bow):
    load = {"held": {"N": 5e4, "self_weight": 1}, "N": 1.5e5}
    keys = TUBE | {"slope": "30 deg", "design": {"code": code}}
    assert solve(load, **keys, bow=0)["status"] == "fail"
    assert solve(load | {"ramp": 100}, **keys, bow=bow)["status"] == "fail"


def test_under_a_code_a_sagging_strut_passes_a_brief_peak_above_its_critical_load(solve):
    load = {"held": {"N": 4e4, "self_weight": 1}, "N": 2.2e5}
    found = solve(load | {"ramp": 0.1}, **TUBE, slope="50 deg", design=EURO)
    assert found["y"]["alpha_cr"][0] < 1
    assert found["status"] == "pass"
    assert {"flexural_buckling_y", "first_yield_y", "first_yield_z"} <= used(found).keys()


def test_a_sudden_span_load_doubles_the_codes_bending(solve):
    keys = {**TUBE, "section": "IPE 300", "length": 6, "design": EURO}
    load = {"distributed": {"fz": -3e3, "height": "top-flange"}}
    # Its inertia, which doubles it, acts at the centroid.
    static = used(solve({"distributed": [load["distributed"], {"fz": -3e3, "height": "centroid"}]}, **keys))
    sudden = used(solve(load | {"history": [[0, 1], [1, 1], [2, 0]]}, **keys))
    assert sudden["lateral_torsional_buckling"] == pytest.approx(static["lateral_torsional_buckling"], rel=0.07)


@pytest.mark.parametrize("keys", [{}, {"design": EURO}])
def test_a_lattices_chords_and_lacing_follow_the_motion(solve, keys):
    load = {"held": {"N": 2e4, "self_weight": 1}, "N": 5e4, "distributed": {"fz": -150}}
    slow = solve(slowly(load), **LATTICE, **keys)
    quick = solve(load | {"history": [[0, 0], [0.1, 1], [3, 1], [6, 0]]}, **LATTICE, **keys)
    assert slow["status"] == quick["status"] == "pass"
    grown = quick["y"]["dynamic"]["largest_moment"] / slow["y"]["dynamic"]["largest_moment"]
    assert grown > 1.2
    assert used(quick)["diagonal"] / used(slow)["diagonal"] == pytest.approx(grown, rel=0.15)
    assert used(quick)["chord"] > 1.1 * used(slow)["chord"]
    weak = LATTICE | {"section": LATTICE["section"] | {"diagonal": {"shape": "circle", "d": 0.007}}}
    assert used(solve(slowly(load), **weak, **keys))["diagonal"] > 1


def test_masses_and_a_held_force_set_the_period(solve):
    bare = 2 / math.pi * L**2 * math.sqrt(RHO * A / (E * IZ))
    load = {"N": 1e3, "ramp": 10}
    assert solve(load | {"held": {"N": 0.75 * EULER}})["z"]["dynamic"]["period"] == pytest.approx(2 * bare, rel=1e-6)
    # Rayleigh's 33/140 of a cantilever's mass is all but exact beside one at its tip that is ten times as heavy.
    mass = RHO * A * L
    found = solve(load, supports="fixed-free", masses=[{"at": L, "mass": 10 * mass}])
    period = 2 * math.pi * math.sqrt((10 + 33 / 140) * mass * L**3 / (3 * E * IZ))
    assert found["z"]["dynamic"]["period"] == pytest.approx(period, rel=1e-4)


@pytest.mark.parametrize(("rise", "reach"), [(1e-3, 2), (3, 4 / 3), (4, 1), (6, 4 / 3)])
def test_the_axial_wave_overshoots_as_dalembert_has_it(solve, rise, reach):
    found = solve({"N": 5e4, "history": [[0, 0], [rise * WAVE, 1], [40 * WAVE, 1], [440 * WAVE, 0]]})
    assert found["status"] == "pass"
    assert found["z"]["dynamic"]["largest_N"] == pytest.approx(5e4 * reach, rel=0.02)


def test_a_duration_that_ends_before_the_yield_cannot_pass(solve):
    load = {"N": EULER, "ramp": 0.2}
    load["N"] = 1.05 * solve(load)["z"]["dynamic"]["yield_force"]
    assert solve(load)["status"] == "fail"
    found = solve(load | {"duration": 0.2})
    assert found["status"] == "incomplete"
    assert "after the `duration`" in " ".join(found["not_checked"])


def test_a_sloping_member_without_weight_is_warned_of(solve):
    load = {"N": 1e5, "ramp": 0.3}
    assert "its weight is left out" in " ".join(solve(load, slope="40 deg")["warnings"])
    assert "weight" not in " ".join(solve(load, slope="90 deg")["warnings"])
    assert "weight" not in " ".join(solve(load | {"held": {"self_weight": 1}}, slope="40 deg")["warnings"])


@pytest.mark.parametrize("more", [{"held": {"N": 1e5}}, {"duration": 3}, {"My": 1e4}])
def test_a_provider_that_cannot_see_the_standing_state_is_not_asked(solve, more):
    load = {"N": 1e5, "ramp": 0.3} | more
    found = solve(load, providers={"dynamic_amplification": "kordecki"})
    assert found["y"]["dynamic"] == solve(load)["y"]["dynamic"]
    assert "the default is used" in " ".join(found["warnings"])


def test_an_angle_moves_in_its_principal_planes_under_its_weight(solve):
    load = {"held": {"N": 1e4, "self_weight": 1}, "N": 3e4}
    keys = {"material": "S355", "section": "L 100x100x10", "length": 4, "slope": 0, "axes": "legs", "bow": "L/500"}
    static, slow = solve(load, **keys), solve(slowly(load), **keys)
    for axis in "yz":
        assert slow[axis]["dynamic"]["largest_moment"] == pytest.approx(static[axis]["largest_moment"], rel=3e-3)


BEAM = {"material": "S235", "section": "IPE 300", "length": 6, "bow": "L/500"}


@pytest.mark.parametrize(
    ("N", "My", "status"), [(1e4, 86e3, "incomplete"), (2e5, 55e3, "incomplete"), (5e4, 4e4, "pass")]
)
def test_without_a_code_a_beam_near_its_critical_moment_cannot_pass(solve, N, My, status):
    """M_cr is 90 kNm, and N_cr,z 348 kN."""
    assert solve(slowly({"N": N, "My": My}), **BEAM)["status"] == status


@pytest.mark.parametrize("height", ["bottom-flange", "top-flange"])
def test_a_slow_load_keeps_its_height_beside_the_weight(solve, height):
    load = {"held": {"self_weight": 1}, "point": [{"at": 3, "fz": -3e4}], "height": height}
    static, slow = (used(solve(own, **BEAM, slope=0, design=EURO)) for own in (load, slowly(load)))
    assert slow["lateral_torsional_buckling"] == pytest.approx(static["lateral_torsional_buckling"], rel=0.01)


@pytest.mark.parametrize("timing", [dict, slowly])
def test_a_moment_of_either_sense_adds_to_an_eccentricity(solve, timing):
    load = {"N": 1e5, "eccentricity": {"about_y": 0.2}}
    either = used(solve(timing(load | {"My": -2e4, "either_sense": True})))
    assert either["first_yield_y"] == pytest.approx(used(solve(timing(load | {"My": 2e4})))["first_yield_y"])


@pytest.mark.parametrize("rise", [0.17, 0.19, 0.4])
def test_a_hanger_overshoots_on_both_sides_of_a_sudden_rise(solve, rise):
    area, mass = math.pi * 0.004 * 0.0563, 2000
    turn = rise / 2 * math.sqrt(E * area / 10 / (mass + RHO * area * 10 / 3))
    load = {"N": -2e5, "history": [[0, 0], [rise, 1], [1, 1], [30, 0]]}
    keys = {"material": "S355", "section": "CHS 60.3x4", "length": 10, "masses": [{"at": 10, "mass": mass}]}
    overshoot = used(solve(load, **keys, design=EURO))["tension"] * area * FY / 2e5
    assert 0.995 * (1 + abs(math.sin(turn)) / turn) < overshoot < 1 + 1.6 / turn


def test_masses_without_weight_are_warned_of(solve):
    found = solve({"N": 1e4, "ramp": 1}, masses=[{"at": L / 2, "mass": 500}])
    assert any("their weight is left out" in text for text in found["warnings"])


def test_the_ringing_after_a_sudden_end_is_named_where_it_could_matter(solve):
    load = {"held": {"self_weight": 1}, "N": 7e5, "ramp": 2}
    for keys, is_named in (({}, True), ({"damping": 0.01}, False)):
        found = solve(load, **TUBE, length=4, bow="L/1000", slope="80 deg", **keys)
        assert found["status"] == "pass"
        assert any("could drive higher modes" in text for text in found["warnings"]) == is_named


@pytest.mark.parametrize(("load", "design"), [({"height": 0.6}, {}), ({}, {"load_height": "top-flange"})])
def test_the_weight_does_not_hide_the_height_of_a_diagrams_load(solve, load, design):
    load = load | {"held": {"self_weight": 1}, "history": [[0, 1], [1, 1], [2, 0]]}
    diagram = [{"at": 0, "M": 0}, {"at": 3, "M": 15e3}, {"at": 6, "M": 0}]
    by_diagram, by_point = (
        used(solve(load | own, **BEAM, slope=0, design=EURO | design))["lateral_torsional_buckling"]
        for own in ({"My": diagram}, {"point": [{"at": 3, "fz": -1e4}]})
    )
    assert by_diagram > 0.99 * by_point


def test_a_height_that_decides_only_in_the_overshoot_is_asked_for(solve):
    load = {"point": [{"at": 3, "fz": -2.85e4}], "history": [[0, 1], [1, 1], [2, 0]]}
    at = {
        height: solve(load | {"height": height}, **BEAM, design=EURO)["status"] for height in ("centroid", "top-flange")
    }
    assert at == {"centroid": "pass", "top-flange": "fail"}
    assert solve(load, **BEAM, design=EURO)["status"] == "incomplete"


def test_without_a_code_a_hung_load_that_reverses_tips_the_beam(solve):
    load = {"point": [{"at": 3, "fz": -3.5e4, "height": -0.9}]}
    assert solve(slowly(load), **BEAM)["status"] == "pass"
    assert solve(load | {"history": [[0, 0], [50, 1], [150, -0.99], [200, 0]]}, **BEAM)["status"] == "incomplete"


@pytest.mark.parametrize("masses", [[], [{"at": 3, "mass": 200}]])
def test_the_noise_in_a_long_record_does_not_add_up_in_a_tie(solve, masses):
    times = np.linspace(0, 10, 1001)
    shares = np.sin(np.pi * times / 10) * (1 + np.random.default_rng(1).uniform(-0.02, 0.02, times.size))
    keys = {"material": "S355", "section": "CHS 60.3x4", "length": 3, "masses": masses, "design": EURO}
    static = used(solve({"N": -1e5}, **keys))["tension"]
    moving = used(solve({"N": -1e5, "history": np.column_stack([times, shares]).tolist()}, **keys))["tension"]
    assert 1 < moving / static < (1.6 if masses else 1.15)
