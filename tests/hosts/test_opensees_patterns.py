"""Patterns that are held, not applied or thermal, and analyses that do not end in a static equilibrium."""

import math

import openseespy.opensees as ops
import pcrit
import pytest
from cantilevers import (
    BEAM,
    EULER,
    FIXED,
    FIXED_3D,
    KN,
    PATTERN,
    PLANE,
    PUSH,
    SPACE,
    A,
    E,
    G,
    I,
    J,
    L,
    P,
    buckle,
)
from host_models import STATIC, run, solve, words
from pytest import approx
from scipy.optimize import brentq

COLUMN = PLANE + FIXED + BEAM
HEATED = f"{PLANE}{FIXED}{BEAM.strip()} -alpha 1.2e-5 -depth 0.2\n"
SECOND = "pattern Plain 2 1\n"


def then(loads, steps=1):
    """Holds what has been solved, and solves a second pattern."""
    run(f"loadConst -time 0.0; {SECOND}{loads}; integrator LoadControl {1 / steps}")
    assert ops.analyze(steps) == 0
    return ops


def analysed(script, algorithm="Linear", steps=1):
    ops.wipe()
    run(script + STATIC.replace("Newton", algorithm).replace("LoadControl 1.0", f"LoadControl {1 / steps}"))
    assert ops.analyze(steps) == 0
    return ops


@pytest.mark.parametrize("more", ["load 2 0.0 -500.0 0.0", "eleLoad -ele 1 -type -beamUniform 9.0", "sp 2 1 0.0"])
def test_a_pattern_that_is_not_applied_is_left_out_and_named(more):
    solve(COLUMN + PUSH)
    run(f"loadConst -time 0.0; {SECOND}{more}")
    result = pcrit.opensees.buckling(ops, KN)
    assert result.alpha_cr == approx(EULER, rel=1e-6)
    assert any(text.startswith("pattern 2 is left out") for text in result.warnings)


def test_a_pattern_at_rest_still_holds_the_node_that_leans_on_it():
    waiting = "timeSeries Path 2 -time 5.0 6.0 -values 0.0 1.0; pattern Plain 2 2; sp 2 1 0.1"
    result = buckle(f"{COLUMN}{PUSH}load 2 1.0 0.0 0.0; {waiting}")
    assert result.alpha_cr == approx(4.4934095**2 * E * I / L**2 / P, rel=1e-6)  # tan u = u


@pytest.mark.parametrize("held", [[1], 1, "loadConst"])
def test_held_loads_stay_while_the_rest_scales(held):
    solve(COLUMN + PUSH)
    then("load 2 3.0 -40.0 0.0")
    whole, result = pcrit.opensees.buckling(ops, KN), pcrit.opensees.buckling(ops, KN, held=held)
    assert whole.alpha_cr == approx(EULER * P / 140, rel=1e-6)
    assert [mode.alpha_cr for mode in result.modes[:2]] == approx([(n * EULER - 1) * P / 40 for n in (1, 9)], rel=1e-6)
    assert result.K[1] == approx(2)


def test_a_held_load_on_an_arm():
    """On an arm of length a, N1 alone has a lever: the base's moment is N delta + N1 a theta."""
    solve(f"{COLUMN}node 9 0.0 {L + 1}; rigidLink beam 2 9{PATTERN}load 9 0.0 -50.0 0.0")

    def gap(factor):
        N = 50 + 20 * factor
        k = math.sqrt(N / E / I)
        return k * math.tan(k * L) - N / 50

    expected = brentq(gap, 0, (EULER * P - 51) / 20)
    assert pcrit.opensees.buckling(then("load 2 0.0 -20.0 0.0"), KN, held=[1]).alpha_cr == approx(expected, rel=1e-6)


def test_held_moments_stay_in_the_factor_with_twist():
    """A strip between forks under end moments: M_cr = pi sqrt(EI GJ) / L."""
    script = f"{SPACE}element elasticBeamColumn 1 1 2 {words(A, E, G, J / 100, 1e4 * I, I)} 1\n"
    moments = "load 1 0.0 0.0 0.0 {0} 0.0 0.0; load 2 0.0 0.0 0.0 -{0} 0.0 0.0"
    solve(f"{script}fix 1 1 1 1 0 1 0; fix 2 1 0 1 0 1 0{PATTERN}{moments.format(60.0)}")
    found = pcrit.opensees.buckling(then(moments.format(10.0)), KN, held="loadConst").spatial.alpha_cr[0]
    assert found == approx((math.pi * math.sqrt(E * I * G * J / 100) / L - 60) / 10, rel=1e-3)


def test_holding_changes_no_verdict():
    solve(f"{PLANE}{FIXED}element elasticBeamColumn 1 1 2 {words(78.08e-4, 2.1e8, 5696e-8)} 1{PUSH}")
    then("load 2 9.0 -40.0 0.0")
    steel = {
        "code": "EN1993-1-1",
        "sections": "HEB 200",
        "grades": "S355",
        "members": {1: {"supports": {"z": {"K": 1}}}},
    }
    whole, held = pcrit.opensees.check(ops, KN, **steel), pcrit.opensees.check(ops, KN, held=[1], **steel)
    assert held.members == whole.members
    assert held.alpha_cr == approx((140 * whole.alpha_cr - P) / 40, rel=1e-6)


def test_looking_for_load_const_leaves_the_model_as_it_was():
    def state():
        return ops.getTime(), ops.getLoadFactor(1), ops.getLoadFactor(2), ops.nodeUnbalance(2), ops.eleForce(1)

    solve(COLUMN + PUSH)
    then("load 2 3.0 -40.0 0.0; eleLoad -ele 1 -type -beamUniform 1.0", steps=3)
    before, sway = state(), ops.nodeDisp(2, 1)
    pcrit.opensees.buckling(ops, KN, held="loadConst")
    assert state() == before
    assert ops.analyze(3) == 0
    assert ops.nodeDisp(2, 1) == approx(2 * sway)


def test_a_motion_holds_what_is_under_load_const():
    def motion(**held):
        return pcrit.opensees.motion(ops, {**KN, "time": "s"}, code="EN1993-1-1", ramp=0.1, density=0, **held)

    solve(f"{COLUMN}mass 2 1.0 1.0 0.0{PUSH}")
    then("load 2 3.0 0.0 0.0")
    assert motion().dynamic == motion(held=[1]).dynamic != motion(held=[]).dynamic
    assert any("pattern 1 is constant" in text for text in motion().warnings)


@pytest.mark.parametrize(
    ("change", "held", "reason"),
    [
        ("", [1, 2], "no load is left"),
        ("", [7], "'7', which is no pattern"),
        ("loadConst", "loadConst", "All are constant"),
        ("pattern Plain 3 1; load 2 1.0 0.0 0.0", "loadConst", "may not have been applied"),
        ("load 2 0.01 0.0 0.0", [1], "not the one last analysed"),
        ("load 2 0.5 0.0 0.0", "loadConst", "not the one last analysed"),
        ("setTime 0.5", "loadConst", "time was set after"),
    ],
)
def test_what_cannot_be_held_is_named(change, held, reason):
    solve(COLUMN + PUSH.replace(str(-P), "-10.0"))
    then("load 2 3.0 -40.0 0.0")
    run(change)
    with pytest.raises(pcrit.InputError, match=reason):
        pcrit.opensees.buckling(ops, KN, held=held)


@pytest.mark.parametrize("temperatures", ["10.0", "30.0 -10.0", "0.0 10.0 10.0 20.0"])
def test_a_temperature_acts_through_the_end_forces(temperatures):
    result = buckle(f"{HEATED}fix 2 0 1 0{PATTERN}eleLoad -ele 1 -type -beamTemp {temperatures}")
    assert result.alpha_cr == approx(EULER * P / (E * A * 1.2e-5 * 10), rel=1e-6)


@pytest.mark.parametrize(
    "across",
    ["", "eleLoad -ele 1 -type -beamUniform 3.0; eleLoad -ele 1 -type -beamPoint 5.0 0.3"],
    ids=["bare", "loaded"],
)
def test_a_gradient_of_temperature_must_have_been_felt(across):
    propped, gradient = f"fix 2 1 0 0{PUSH}{across}\n", "eleLoad -ele 1 -type -beamTemp 30.0 -29.9999999"
    assert buckle(HEATED + propped + gradient).alpha_cr == approx(4.4934095**2 * E * I / L**2 / P, rel=1e-6)
    with pytest.raises(pcrit.InputError, match="has had no effect"):
        buckle(HEATED.replace("-alpha 1.2e-5", "") + propped + gradient)
    solve(HEATED + propped)
    run("eleLoad -ele 1 -type -beamTemp 30.0 -30.0")
    with pytest.raises(pcrit.InputError, match="has had no effect"):
        pcrit.opensees.buckling(ops, KN)


def test_a_free_expansion_buckles_nothing():
    leaning = HEATED.replace(f"node 2 0.0 {L}", "node 2 1.3 3.7")
    assert buckle(f"{leaning}{PATTERN}eleLoad -ele 1 -type -beamTemp 30.0 17.0").alpha_cr > 1e12


def test_a_temperature_can_be_held_but_cannot_scale_beside_held_loads():
    """A tie as stiff as the column takes half of the load, and lets half of the expansion happen."""
    tie = f"node 3 0.0 {L + 1e6}; fix 3 1 1 1; element Truss 2 2 3 {A * 1e6 / L} 1"
    solve(f"{HEATED}{tie}{PATTERN}eleLoad -ele 1 -type -beamTemp 10.0")
    then(f"load 2 0.0 {-P} 0.0")
    assert pcrit.opensees.buckling(ops, KN, held=[1]).alpha_cr == approx((EULER * P - 60) / (P / 2), rel=1e-4)
    with pytest.raises(pcrit.InputError, match="a temperature on element 1, and only forces can scale"):
        pcrit.opensees.buckling(ops, KN, held=[2])
    with pytest.raises(pcrit.InputError, match="a temperature on element 1, and a motion takes only forces"):
        pcrit.opensees.motion(ops, {**KN, "time": "s"}, code="EN1993-1-1", ramp=0.1, held=[1])


@pytest.mark.parametrize(("push", "steps"), [(20.0, 1), (0.5, 1), (20.0, 3)])
def test_p_delta_without_iterations_counts_as_first_order(push, steps):
    script = COLUMN.replace("Linear", "PDelta") + PUSH + f"load 2 {push} 0.0 0.0"
    result = pcrit.opensees.buckling(analysed(script, steps=steps), KN)
    assert result.alpha_cr == approx(EULER, rel=1e-6)
    assert any("algorithm Linear" in text for text in result.warnings)
    with pytest.raises(pcrit.InputError, match="was first-order"):
        pcrit.opensees.check(ops, KN, code="EN1993-1-1", design={"moments": "second-order"})


def test_p_delta_without_iterations_under_a_floor():
    script = SPACE.replace("Linear", "PDelta") + FIXED_3D + f"element elasticBeamColumn 1 1 2 1 1\nnode 3 2.0 {L} 1.0\n"
    script += f"fix 3 0 1 0 1 0 1; rigidDiaphragm 2 3 2{PATTERN}load 2 20.0 {-P} 30.0 0.0 0.0 0.0"
    assert pcrit.opensees.buckling(analysed(script), KN).alpha_cr == approx(EULER, rel=1e-6)


def transient():
    ops.wipe()
    run(f"{COLUMN}mass 2 9.0 9.0 0.0{PATTERN}load 2 50.0 0.0 0.0; integrator Newmark 0.5 0.25; analysis Transient")
    ops.analyze(2, 0.01)


def shaken():
    solve(f"{COLUMN}mass 2 9.0 9.0 0.0{PUSH}pattern UniformExcitation 2 1 -accel 1")


@pytest.mark.parametrize(
    ("analyse", "cause"),
    [
        (lambda: (ops.wipe(), run(COLUMN + PUSH)), "no pattern has been applied.*Run a static analysis first"),
        (lambda: solve(f"{COLUMN}{PATTERN}load 1 0.0 -1.0 0.0"), "act on the supports"),
        (lambda: analysed(COLUMN.replace("Linear", "Corotational") + PUSH + "load 2 9.0 0.0 0.0"), "algorithm Linear"),
        (transient, "transient analysis"),
        (shaken, "ground motion"),
    ],
    ids=range(5),
)
def test_a_refusal_names_its_cause(analyse, cause):
    analyse()
    with pytest.raises(pcrit.InputError, match=cause) as refusal:
        pcrit.opensees.buckling(ops, KN)
    assert ("Run a static" in str(refusal.value)) == ("Run a static" in cause)
