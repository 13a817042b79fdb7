"""The real OpenSeesPy as a host."""

import math

import numpy as np
import openseespy.opensees as ops
import pcrit
import pytest
from host_models import (
    EULER,
    SI,
    US,
    ZIEMIAN,
    ZIEMIAN_FACTOR,
    A,
    E,
    G,
    I,
    L,
    column,
    run,
    solve,
    space_script,
    space_twin,
    words,
)
from pytest import approx
from scipy.optimize import brentq

P = 1e5
PUSH = f"load 4 0.0 {-P} 0.0\n"
ALONE_Z = {"supports": {"z": "pinned-pinned"}}


def buckle(script, **options):
    return pcrit.opensees.buckling(solve(script), units=SI, **options)


def check(script, **options):
    options = {"code": "EN1993-1-1", "sections": "HEB 200", "grades": "S355", "members": {1: ALONE_Z}, **options}
    return pcrit.opensees.check(solve(script), units=SI, **options)


def member_twin(load, supports="pinned-pinned", **keys):
    """The same member through the document call, with no host."""
    member = {"id": "C", "material": "S355", "section": "HEB 200", "length": L, "supports": supports, **keys}
    member = {key: value for key, value in member.items() if value is not None}
    document = {
        "pcrit": 1,
        "units": SI,
        "design": {"code": "EN1993-1-1"},
        "members": [{**member, "loads": [{"id": "L", **load}]}],
    }
    return pcrit.check(document).members[0].loads[0]


def test_ziemian_frame_1():
    result = pcrit.opensees.buckling(solve(ZIEMIAN), units=US)
    assert result.alpha_cr == approx(ZIEMIAN_FACTOR, rel=1e-6)
    assert [mode.alpha_cr for mode in result.modes[1:3]] == approx([31.21804853089, 38.07147606777], rel=1e-6)
    force = ops.eleResponse(2, "localForce")[0]
    assert result.members[2].N_cr == approx(ZIEMIAN_FACTOR * force, rel=1e-6)
    assert result.K[2] == approx(math.pi / 180 * math.sqrt(23200 * 722 / (ZIEMIAN_FACTOR * force)), rel=1e-6)
    assert "7.85626" in str(result)


def test_space_frame_matches_its_twin():
    result, twin = buckle(space_script()), pcrit.check(space_twin()).frames[0].loads[0]
    assert [mode.alpha_cr for mode in result.modes] == approx(twin.alpha_cr, rel=1e-6)
    for tag, major in ((1, "y"), (2, "z")):
        member = result.members[tag]
        assert member.y.local_axis == major
        assert approx(twin.members[str(tag)][major].K, rel=1e-6) == member.y.K


def test_a_run_of_elements_is_one_member():
    result = buckle(column().replace("elasticBeamColumn 3 2 3", "elasticBeamColumn 3 3 2") + PUSH)
    assert list(result.members) == ["1"]
    assert result.members[3].elements == ["1", "2", "3", "4"]
    assert (result.alpha_cr, result.K[1]) == approx((EULER / P, 1), rel=1e-6)
    sway = np.abs([result.modes[0].nodes[node][0] for node in range(5)])
    assert sway == approx(np.sin(np.arange(5) * math.pi / 4), abs=1e-4)


def test_a_long_length_is_explained_for_the_whole_run():
    """A cantilever on a soft base spring, in two pieces since a load acts halfway."""
    spring = "node 9 0.0 0.0; fix 9 1 1 1; uniaxialMaterial Elastic 1 1e6; element zeroLength 9 9 0 -mat 1 -dir 6;"
    model = solve(column(top="0 0 0") + spring + "load 4 0.0 -1e4 0.0; load 2 0.0 -1e4 0.0")
    member = pcrit.opensees.buckling(model, units=SI).members[1]
    assert [text.split(" is long")[0] for text in member.warnings] == [f"about y, K = {member.K:.3g}"]


def test_a_bowed_run_keeps_its_length():
    member = check(column(8, bow=L / 1e4) + f"load 8 0.0 {-P} 0.0", members={}).members[1]
    assert approx(1, rel=1e-4) == member.K


def test_a_braced_run_has_K_of_its_whole_length_and_keeps_it_for_twist():
    result = check(column() + PUSH + "fix 2 1 0 0")
    assert result.members[1].y["K"] == approx(0.5, rel=1e-6)
    twist = {check.id: check for check in result.members[1].checks}["torsional_buckling"]
    assert twist.resistance == approx(member_twin({"N": P}).checks["torsional_buckling"].resistance)


BRACKET = f"node 9 0.5 4.5; element elasticBeamColumn 9 3 9 {words(A, E, I)} 1"


@pytest.mark.parametrize(("code", "more"), [("EN 1993-1-1", ""), ("EN1993-1-1", BRACKET)])
def test_neither_a_codes_spelling_nor_a_bracket_shortens_the_twist(code, more):
    member = check(f"{column()}{PUSH}fix 2 1 0 0; {more}", code=code).members[1]
    assert member.checks["torsional_buckling"].resistance == approx(
        member_twin({"N": P}).checks["torsional_buckling"].resistance
    )


@pytest.mark.parametrize(
    ("loads", "twin"),
    [
        (f"load 1 0.0 {-2 * P} 0.0", {"along": [{"at": 1.5, "N": 2 * P}]}),
        (f"eleLoad -ele 2 -type -beamPoint 0.0 0.4 {-2 * P}", {"along": [{"at": 2.1, "N": 2 * P}]}),
        ("eleLoad -ele 1 2 3 4 -type -beamUniform 0.0 -3e4", {"q": 3e4}),
    ],
)
def test_axial_loads_along_a_member(loads, twin):
    member = buckle(column() + PUSH + loads).members[1]
    expected = member_twin({"N": P, **twin}, section={"A": A, "I": I}, design={"code": "none"}).y
    assert (member.N_cr, member.K) == approx((expected.N_cr, expected.K), rel=1e-6)


def test_a_beam_column_is_checked_as_its_twin_is():
    loads = "eleLoad -ele 1 2 -type -beamUniform 4e3; eleLoad -ele 3 -type -beamUniform -4e3\n"
    loads += "eleLoad -ele 4 -type -beamUniform 4e3; eleLoad -ele 2 -type -beamPoint 9e3 0.5; load 4 0.0 -3e5 0.0"
    member = check(column().replace("elasticBeamColumn 3 2 3", "elasticBeamColumn 3 3 2") + loads).members[1]
    x = np.linspace(0, L, 193)
    moments = 4e3 * x * (L - x) / 2 + 9e3 * np.minimum(x * (L - 2.25), 2.25 * (L - x)) / L
    twin = member_twin({"N": 3e5, "My": moments, "Vz": 4e3 * L / 2 + 9e3 * (L - 2.25) / L})
    assert member.status == twin.status == "pass"
    assert {c.id: c.utilisation for c in member.checks} == approx({c.id: c.utilisation for c in twin.checks}, rel=1e-3)


def test_span_loads_in_space_give_the_hosts_own_moments():
    """A skew member with a fixed end: three elements of which one is reversed and one rolled, against one element."""

    def utilisations(elements, loads):
        script = "model basic -ndm 3 -ndf 6; geomTransf Linear 1 0.0 0.0 1.0; geomTransf Linear 2 0.0 0.0 -1.0\n"
        script += ";".join(f"node {i} {words(1.2 * i, 1.6 * i, 0)}" for i in {n for e in elements for n in e[:2]})
        for tag, (i, j, turn) in enumerate(elements, 1):
            script += f";element elasticBeamColumn {tag} {i} {j} {words(A, E, G, 6e-7, I, 2003e-8)} {turn}"
        script += "; fix 0 1 1 1 1 1 1; fix 3 1 1 1 0 0 0; timeSeries Linear 1; pattern Plain 1 1;"
        script += ";".join(f"eleLoad -ele {load}" for load in loads)
        member = check(script, members={}, design={"net_area": "gross"}).members[1]
        return {check.id: check.utilisation for check in member.checks}, ops.eleResponse(1, "localForce")

    uniform, point = "-type -beamUniform", "-type -beamPoint"
    whole, forces = utilisations([(0, 3, 1)], [f"1 {uniform} 2e3 -9e3 0.0 {1 / 3} 1.0", f"1 {point} -4e3 -2e4 0.5"])
    loads = [f"2 {uniform} -2e3 -9e3", f"3 {uniform} -2e3 9e3", f"2 {point} 4e3 -2e4 0.5"]
    split, _ = utilisations([(0, 1, 1), (2, 1, 1), (2, 3, 2)], loads)
    assert split == approx(whole, rel=1e-3)
    at_fixed_end = member_twin({"My": [forces[4], 0], "Mz": [forces[5], 0], "Vz": abs(forces[2])}).checks
    for name in ("cross_section", "shear_z"):
        assert whole[name] == approx(at_fixed_end[name].utilisation)


def test_an_overloaded_member_fails():
    assert check(column() + "load 4 0.0 -1.2e6 0.0").status == "fail"


@pytest.mark.parametrize(
    ("options", "gap"),
    [
        ({"members": {}}, "out of the frame's plane"),
        ({"sections": "HEB 201"}, "no section"),
        ({"grades": {}}, "no grade"),
        ({"sections": "HEB 300"}, "times the host's"),
    ],
)
def test_what_is_not_known_does_not_pass(options, gap):
    result = check(column() + PUSH, **options)
    assert result.status == "incomplete"
    assert gap in " ".join(result.members[1].not_checked)


def test_a_section_on_its_side_in_a_plane_frame_is_refused():
    with pytest.raises(pcrit.InputError, match="minor axis"):
        check(column().replace(words(I), "2003e-8") + PUSH)


def test_supports_out_of_the_plane_span_the_whole_run():
    member = check(column() + PUSH + "fix 2 1 0 0").members[1]
    assert (member.y.K, member.z.K, member.status) == (approx(0.5), approx(1), "pass")
    assert member.utilisation == approx(member_twin({"N": P}).utilisation)


def test_second_order_moments_are_the_users_claim():
    script = column(transformation="PDelta") + PUSH + "load 2 1e4 0.0 0.0"
    assert "second-order" in check(script).warnings[0]
    assert check(script).moments == "first-order"
    assert check(script, design={"moments": "second-order"}).moments == "second-order"
    with pytest.raises(pcrit.InputError, match="was first-order"):
        check(column() + PUSH, design={"moments": "second-order"})


CANTILEVER = f"""
model basic -ndm 2 -ndf 3; node 0 0.0 0.0; node 4 0.0 {L}; geomTransf Linear 1; timeSeries Linear 1; pattern Plain 1 1
uniaxialMaterial Elastic 1 {E}
"""
BEAM = f"element elasticBeamColumn 1 0 4 {words(A, E, I)} 1\n"


def root_of(equation):
    """The factor at which u = L sqrt(N / EI) solves a cantilever's characteristic equation."""
    return brentq(equation, 1e-3, math.pi / 2 - 1e-9) ** 2 * E * I / L**2 / P


@pytest.mark.parametrize(
    ("section", "rigidity", "shear"),
    [
        (f"section Elastic 1 {words(E, A, I)}", E * I, math.inf),
        (f"section Elastic 1 {words(E, A, I, G, 0.01)}", E * I, 0.01 * G * A),
        ("section Fiber 1; patch rect 1 10 1 -0.1 -0.05 0.1 0.05", E * 0.1 * 0.2**3 / 12 * 0.99, math.inf),
        ("uniaxialMaterial Elastic 2 5e6; section Aggregator 1 2 Mz 1 P", 5e6, math.inf),
    ],
)
def test_force_based_elements(section, rigidity, shear):
    script = f"{CANTILEVER}{section}; beamIntegration Lobatto 1 1 4; element forceBeamColumn 1 0 4 1 1; fix 0 1 1 1\n"
    assert buckle(script + PUSH).alpha_cr * P == approx(1 / (4 * L**2 / math.pi**2 / rigidity + 1 / shear), rel=1e-6)


@pytest.mark.parametrize(
    "spring",
    [
        "equalDOF 9 0 1 2; element zeroLength 2 9 0 -mat 2 -dir 6",
        "element zeroLength 2 9 0 -mat 3 3 2 -dir 1 2 3 -orient 1 1 0 -1 1 0",
    ],
)
def test_zero_length_springs(spring):
    script = f"{CANTILEVER}{BEAM}node 9 0.0 0.0; fix 9 1 1 1\n"
    script += "uniaxialMaterial Elastic 2 4e6; uniaxialMaterial Elastic 3 1e9\n"
    assert buckle(f"{script}{spring}\n{PUSH}").alpha_cr == approx(
        root_of(lambda u: u * math.tan(u) - 4e6 * L / E / I), rel=1e-6
    )


@pytest.mark.parametrize(
    "arm",
    [
        f"{BEAM}node 9 0.0 {L + 2}; rigidLink beam 4 9",
        f"node 9 0.0 {L + 2}; fix 4 1 1 1; geomTransf Linear 2 -jntOffset 0.0 0.0 0.0 -2.0\n"
        + BEAM.replace("0 4", "0 9").replace(" 1\n", " 2"),
    ],
)
def test_a_load_on_a_rigid_arm(arm):
    result = buckle(f"{CANTILEVER}fix 0 1 1 1\n{arm}\nload 9 0.0 {-P} 0.0")
    assert result.alpha_cr == approx(root_of(lambda u: u * math.tan(u) - L / 2), rel=1e-6)
    options = {"code": "EN1993-1-1", "sections": "HEB 200", "grades": "S355", "members": {1: ALONE_Z}}
    assert pcrit.opensees.check(ops, SI, **options).status == "pass"


LEANING = f"""{CANTILEVER}{BEAM}fix 0 1 1 1; node 5 3.0 0.0; node 6 3.0 {L}; fix 5 1 1 1; fix 6 0 0 1
element Truss 2 5 6 {A} 1; equalDOF 4 6 1; load 6 0.0 {-P} 0.0
{PUSH}"""


def test_a_leaning_truss_loads_the_frame_and_needs_a_section_of_its_own():
    result = buckle(LEANING)
    assert result.alpha_cr == approx(root_of(lambda u: math.tan(u) - 2 * u), rel=1e-6)
    assert result.members[2].not_checked
    thin = buckle(LEANING, members={2: {"section": {"A": A, "I": I / 100}}}).members[2]
    assert (thin.N_cr, thin.K, thin.status) == (approx(EULER / 100), approx(1), "fail")


def test_a_truss_is_compared_with_its_named_section():
    options = {"code": "EN1993-1-1", "grades": "S355", "members": {1: ALONE_Z, 2: ALONE_Z}}
    assert pcrit.opensees.check(solve(LEANING), SI, sections="HEB 200", **options).members[2].status == "pass"
    stout = pcrit.opensees.check(ops, SI, sections={1: "HEB 200", 2: "HEB 300"}, **options).members[2]
    assert (stout.status, stout.not_checked[0][:33]) == ("incomplete", "its EA as described is 1.91 times")


def test_a_plane_truss_with_two_freedoms_a_node():
    script = f"""model basic -ndm 2 -ndf 2; node 1 0.0 0.0; node 2 0.0 4.0; node 3 3.0 4.0; node 4 -3.0 4.0
    fix 1 1 1; fix 3 1 1; fix 4 1 1; uniaxialMaterial Elastic 1 {E}; uniaxialMaterial Elastic 2 {E} 0.0 0.0
    element Truss 1 1 2 0.01 1; element corotTruss 2 2 3 1e-6 1; element Truss 3 4 2 1e-6 2
    timeSeries Linear 1; pattern Plain 1 1; load 2 -1.0 -1e4"""
    result = buckle(script)
    assert not result.members[3].active
    assert result.alpha_cr == approx(E * 1e-6 / 3 * 4 / 1e4, rel=1e-3)


def test_a_diaphragm_turns_and_equal_dof_does_not():
    script = "model basic -ndm 3 -ndf 6; geomTransf Linear 1 1.0 0.0 0.0; timeSeries Linear 1; pattern Plain 1 1\n"
    script += f"node 9 0.0 0.0 {L}; fix 9 0 0 1 1 1 %d\n"
    # Each column is stiff along the radius, so the floor would rather turn than sway.
    for tag, x, y in ((1, 2, 0), (2, 0, 2), (3, -2, 0), (4, 0, -2)):
        script += f"node {tag} {words(x, y, 0)}; node 1{tag} {words(x, y, L)}; fix {tag} 1 1 1 1 1 1\n"
        inertias = (3 * I, I) if x else (I, 3 * I)
        script += f"element elasticBeamColumn {tag} {tag} 1{tag} {words(A, E, G, 1e-14, *inertias)} 1\n"
        script += f"load 1{tag} {words(0, 0, -P, 0, 0, 0)}\n"
    assert buckle(script % 0 + "rigidDiaphragm 3 9 11 12 13 14").alpha_cr == approx(EULER / 4 / P, rel=1e-6)

    def sway_stiffness(u):
        return u**3 / (math.tan(u) - u)

    u = brentq(lambda u: sway_stiffness(u) + 3 * sway_stiffness(u / math.sqrt(3)), 1.6, 2.7)
    tied = buckle(script % 1 + ";".join(f"equalDOF 9 1{tag} 1 2" for tag in range(1, 5)))
    assert tied.alpha_cr == approx(u**2 * E * I / L**2 / P, rel=1e-6)


def test_a_hinge_ends_a_member_and_elements_can_be_named():
    script = column(base="1 1 1").replace(f"2 1 2 {words(A, E, I)} 1", f"2 1 2 {words(A, E, I)} 1 -release 2") + PUSH
    assert list(buckle(script).members) == ["1", "3"]
    named = buckle(script, members={"mast": {"elements": [1, 2, 3, 4]}})
    assert (list(named.members), named.alpha_cr) == (["mast"], approx(buckle(script).alpha_cr))


TAPER = {"section": {"A": A, "I": I}, "section_end": {"A": A, "I": I / 16}, "power": 4}
LACED = {
    "shape": "laced",
    "lacing": "V",
    "chord": "CHS 48.3x4",
    "diagonal": "CHS 21.3x2.6",
    "spacing": 0.3,
    "panel": 0.3,
    "planes": 2,
}


def test_a_member_that_is_really_tapered():
    # For a cone, N_cr = pi^2 E sqrt(I1 I2) / L^2.
    assert buckle(column() + PUSH, members={2: TAPER}).alpha_cr == approx(EULER / 4 / P, rel=1e-6)
    steps = {"segments": [{"length": 2, "section": "HEB 200"}, {"length": 4, "section": "HEB 180"}]}
    with pytest.raises(pcrit.InputError, match="at node 2"):
        buckle(column() + PUSH + "fix 2 1 0 0", members={2: steps})


@pytest.mark.parametrize(
    "taper",
    [
        TAPER,
        {
            "section": {"shape": "CHS", "d": "300 mm", "t": 0.01},
            "section_end": {"shape": "CHS", "d": "100 mm", "t": 0.01},
        },
        {
            "section": {"shape": "CHS", "d": "0,3 m", "t": 0.01},
            "section_end": {"shape": "CHS", "d": "4 in", "t": "6 mm"},
        },
    ],
)
def test_a_taper_runs_on_past_a_brace_and_a_load(taper):
    member = buckle(column() + PUSH + f"fix 2 1 0 0; load 1 0.0 {-P} 0.0", members={1: taper}).members[1]
    braced = {"base": "pinned", "top": "pinned", "braces": [{"at": 3, "lateral": "fixed"}]}
    twin = member_twin({"N": P, "along": [{"at": 1.5, "N": P}]}, braced, design={"code": "none"}, **taper).y
    assert (member.y.K_system, member.N) == approx((twin.K, 2 * P), rel=1e-6)


def test_a_member_that_is_really_laced():
    member = buckle(column() + PUSH, members={1: {"section": LACED, "material": "S355"}}).members[1]
    assert member.N_cr == approx(member_twin({"N": P}, section=LACED).y.N_cr, rel=1e-6)


def test_a_guyed_member_with_another_provider():
    alone = {
        "supports": {"y": {"base": "fixed", "top": "free", "guy": {"k": 1}}},
        "providers": {"effective_length": "dmitriuk"},
    }
    plane = buckle(column() + PUSH, members={1: {"alone": alone}}).members[1].alone.y
    assert (plane.provider, plane.N_cr) == ("dmitriuk", approx(EULER))


def test_a_member_under_a_short_load():
    alone = {"supports": "pinned-pinned", "bow": "L/500", "ramp": "50 ms"}
    member = check(column() + "load 4 0.0 -9e5 0.0", members={1: {**ALONE_Z, "alone": alone}}).members[1]
    twin = member_twin({"N": 9e5, "ramp": "50 ms"}, bow="L/500")
    assert member.alone.z.dynamic.largest == approx(twin.z.dynamic.largest)
    assert member.utilisation >= twin.utilisation * (1 - 1e-9)


def test_the_model_is_left_as_it_was(tmp_path):
    def state(name):
        ops.printModel("-file", str(tmp_path / name))
        return (tmp_path / name).read_text(), ops.getParamTags(), ops.getTime()

    solve(ZIEMIAN)
    ops.parameter(7, "element", 1, "E")
    before, sway = state("before"), ops.nodeDisp(2, 1)
    pcrit.opensees.buckling(ops, units=US)
    assert state("after") == before
    assert ops.analyze(1) == 0
    assert ops.nodeDisp(2, 1) == approx(2 * sway)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ("load 2 5.0 0.0 0.0", "load on node 2"),
        ("eleLoad -ele 3 -type -beamUniform -0.01", "element 3"),
        ("remove element 3", "out of equilibrium"),
        ("fix 2 1 0 0", "node 2 has moved"),
        ("reset", "not solved"),
        ("uniaxialMaterial Elastic 1 1.0; element CoupledZeroLength 8 2 3 1 2 1", "CoupledZeroLength 8"),
        ("equalDOF_Mixed 2 4 1 1 2", "constraint of node 4 to node 2"),
        ("eleLoad -ele 3 -type -beamTemp 10.0", "element 3 .* no effect"),
        ("wipe", "no beam-columns"),
    ],
)
def test_stale_and_foreign_models_are_refused(change, reason):
    solve(ZIEMIAN)
    run(change)
    with pytest.raises(pcrit.InputError, match=reason):
        pcrit.opensees.buckling(ops, units=US)


def test_shells_are_refused_by_name():
    solve(space_script())
    run("section ElasticMembranePlateSection 9 3e10 0.2 0.2 0.0; element ShellMITC4 77 1 3 4 2 9")
    with pytest.raises(pcrit.InputError, match="ShellMITC4 77"):
        pcrit.opensees.buckling(ops, units=SI)


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"units": {"length": "m"}}, "units"),
        ({"units": {"length": "m", "force": "kipp"}}, "kipp"),
        ({"members": {9: {}}}, "'9', which is not in the model"),
        ({"members": {1: {}, 2: {}}}, "are one member"),
        ({"members": {1: {"sektion": "HEB 200"}}}, "1: .*sektion"),
        ({"members": {1: {"section": "HEB 201"}}}, "1: .*HEB 201"),
        ({"members": {1: {"length": 3}}}, "comes from the host"),
        ({"members": {"x": {"elements": [1, 3]}}}, "end to end"),
        ({"members": {1: {"alone": {"ramp": 1}}}}, "supports"),
        ({"members": {1: ALONE_Z}}, "give its section"),
        ({"colours": 1}, "colours"),
    ],
)
def test_bad_arguments(options, reason):
    with pytest.raises(pcrit.InputError, match=reason):
        pcrit.opensees.buckling(solve(column() + PUSH), **{"units": SI, **options})
