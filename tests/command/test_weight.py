"""A member's own weight and its held loads, against closed forms."""

import json
import math

import pytest
from scipy import integrate, optimize, special

G, E, RHO, L, A, INERTIA = 9.80665, 210e9, 7850, 12, 5e-3, 3e-5
EULER = math.pi**2 * E * INERTIA / L**2
BAR = {
    "id": "m",
    "material": {"E": E, "fy": 355e6, "density": RHO},
    "length": L,
    "section": {"A": A, "I": INERTIA, "W": 2.7e-4},
    "supports": "pinned-pinned",
}


@pytest.fixture
def run(pcrit):
    def run_member(load, **keys):
        member = {key: value for key, value in (BAR | keys | {"loads": [load]}).items() if value is not None}
        text = json.dumps({"pcrit": 1, "units": {"length": "m", "force": "N"}, "members": [member]})
        return pcrit("check", "-", "--format", "json", input=text)

    return run_member


@pytest.fixture
def solve(run):
    return lambda load, **keys: json.loads(run(load, **keys).stdout)["members"][0]["loads"][0]


def test_an_upright_cantilever_buckles_under_greenhills_weight(solve):
    root = optimize.brentq(lambda x: special.jv(-1 / 3, x), 1, 2.5)
    found = solve({"self_weight": 1}, supports="fixed-free", slope="90 deg")
    assert found["y"]["alpha_cr"][0] == pytest.approx((1.5 * root) ** 2 * E * INERTIA / L**3 / (RHO * G * A), rel=1e-8)


def test_a_level_beam_sags_under_its_weight_and_a_mass(solve):
    found = solve({"self_weight": 1.35}, slope=0, masses=[{"at": 6, "mass": "0.2 t"}])
    moment = 1.35 * G * (RHO * A * L**2 / 8 + 200 * L / 4)
    assert found["y"]["largest_moment"] == pytest.approx(moment, rel=1e-6)
    assert found["N"] == 0


def test_a_cone_weighs_what_its_volume_does(solve):
    keys = {"section": {"shape": "circle", "d": 0.3}, "section_end": {"shape": "circle", "d": 0.1}}

    def weight(x):
        return RHO * G * math.pi / 4 * (0.3 - 0.2 * x / L) ** 2

    upright = solve({"self_weight": 1}, supports="fixed-free", slope="90 deg", **keys)
    assert upright["N"] == pytest.approx(integrate.quad(weight, 0, L)[0], rel=1e-9)
    level = solve({"self_weight": 1}, supports="fixed-free", slope=0, **keys)
    moment = integrate.quad(lambda x: x * weight(x), 0, L)[0]
    assert level["y"]["largest_moment"] == pytest.approx(moment, rel=1e-6)

    def base_turn(factor):
        def change(x, state):
            rigidity = E * math.pi / 64 * (0.3 - 0.2 * x / L) ** 4
            return [state[1] / rigidity, -factor * state[2] * state[0], -weight(x)]

        return integrate.solve_ivp(change, (L, 0), [1, 0, 0], rtol=1e-10, atol=1e-12).y[0, -1]

    factor = upright["y"]["alpha_cr"][0]
    assert factor == pytest.approx(optimize.brentq(base_turn, 0.5 * factor, 1.5 * factor), rel=1e-4)


def test_a_lattice_weighs_with_its_lacing(solve):
    section = {
        "shape": "laced",
        "chords": 2,
        "spacing": 0.4,
        "panel": 0.3,
        "lacing": "V",
        "chord": {"A": 2e-3, "I": 1e-6},
        "planes": 2,
        "diagonal": {"A": 3e-4, "I": 1e-8},
    }
    found = solve({"self_weight": 1}, section=section, slope="90 deg")
    assert found["N"] == pytest.approx(RHO * G * L * (2 * 2e-3 + 2 * 3e-4 * 0.5 / 0.3))


def test_factors_scale_only_what_is_not_held(solve):
    found = solve({"N": 0.1 * EULER, "held": {"N": 0.4 * EULER}}, modes=2)
    assert found["y"]["alpha_cr"] == pytest.approx([6, 36], rel=1e-8)
    assert (found["N"], found["y"]["N_cr"], found["y"]["K"]) == pytest.approx((0.5 * EULER, EULER, 1))


def test_the_factor_on_the_rest_is_where_the_sum_buckles(solve):
    keys = {"supports": "fixed-free", "slope": "90 deg", "masses": [{"at": 8, "mass": 5000}]}
    factor = solve({"N": 1e4, "held": {"self_weight": 1}}, **keys)["y"]["alpha_cr"][0]
    assert solve({"N": 1e4 * factor, "self_weight": 1}, **keys)["y"]["alpha_cr"][0] == pytest.approx(1, rel=1e-8)


def test_each_part_keeps_its_own_eccentricity(solve):
    found = solve({"N": 0.3 * EULER, "eccentricity": {"about_y": 0.02}, "held": {"N": 0.2 * EULER}})
    secant = 0.3 * EULER * 0.02 / math.cos(math.pi / 2 * math.sqrt(0.5))
    assert found["y"]["largest_moment"] == pytest.approx(secant, rel=1e-4)


def test_a_moment_of_either_sense_adds_to_the_weights(solve):
    for moment in (5e3, -5e3):
        found = solve({"My": moment, "either_sense": True, "self_weight": 1}, slope=0)
        assert found["y"]["largest_moment"] == pytest.approx(5e3 + RHO * G * A * L**2 / 8)


@pytest.mark.parametrize("rest", [{"N": 1e3}, {"N": -EULER}, {"N": 1e3, "ramp": 1}])
def test_held_loads_that_buckle_the_member_fail_it(solve, rest):
    found = solve(rest | {"held": {"N": 1.1 * EULER}}, bow=0.02)
    assert (found["status"], found["y"]["alpha_cr"]) == ("fail", [0])
    assert "the held loads alone buckle the member" in found["warnings"]


@pytest.mark.parametrize(
    ("load", "keys", "words"),
    [
        ({"self_weight": 1}, {}, "needs the member's `slope`"),
        ({"N": 1, "held": {"self_weight": 1}}, {"slope": 0, "material": {"E": E}}, "needs the material's `density`"),
        ({"self_weight": 1}, {"slope": 0, "masses": [{"at": 1, "mass": -5}]}, "`mass`"),
        ({"N": 1, "held": {"N": 1, "ramp": 1}}, {}, "ramp"),
        ({"N": 1, "duration": 1}, {}, "add a `ramp` or a `history`"),
    ],
)
def test_what_is_missing_or_wrong_is_named(run, load, keys, words):
    done = run(load, **keys)
    assert done.returncode == 2
    assert words in done.stderr


@pytest.mark.parametrize("design", [None, {"code": "EN1993-1-1"}])
def test_a_held_eccentricity_is_not_lent_to_a_force_along_the_member(solve, design):
    keys = {"material": "S355", "section": "SHS 200x200x8", "length": 4, "bow": "L/500", "design": design}
    along = {"along": [{"at": 1, "N": 5e5}]}
    parts = solve({"held": {"N": 5e4, "eccentricity": {"about_y": 0.2}}, "My": [-11e4, 0]} | along, **keys)
    whole = solve({"N": 5e4, "My": [-10e4, 1e4]} | along, **keys)
    # A code adds the eccentric moment in the worse sense.
    assert 1 - 1e-9 < parts["utilisation"] / whole["utilisation"] < (1.15 if design else 1 + 1e-9)


def test_an_eccentricity_at_a_clamped_end_cancels_no_moment(solve):
    keys = {"material": "S355", "section": "SHS 200x200x8", "length": 4, "bow": "L/500", "supports": "fixed-fixed"}
    load = {"along": [{"at": 2, "N": 1e5}], "My": 14e4}
    eccentric, centred = (solve(load | {"held": {"N": 5e5, "eccentricity": {"about_y": e}}}, **keys) for e in (-0.2, 0))
    assert eccentric["utilisation"] == pytest.approx(centred["utilisation"])
