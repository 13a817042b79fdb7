"""The Tcl extension inside the real interpreter of the opensees wheel."""

import re

import pcrit
import pytest
from host_models import EULER, SI, ZIEMIAN, ZIEMIAN_FACTOR, A, I, as_tcl, column, solve, space_script, space_twin
from pytest import approx

UNITS = "-units {length m force N}"
PUSHED = column() + "load 4 0.0 -1e5 0.0"


@pytest.fixture
def tcl(python, tmp_path):
    """Solves a model, and returns the value of each Tcl command that follows."""

    def run(model, *commands):
        lines = [as_tcl(model), "package require pcrit", *(f'puts "<<[{command}]>>"' for command in commands)]
        (tmp_path / "model.tcl").write_text("\n".join(lines))
        return re.findall("<<(.*?)>>", python("-m", "opensees", "model.tcl"), re.DOTALL)

    return run


def test_ziemian_frame_1_and_the_model_is_left_as_it_was(tcl):
    state = "list [nodeDisp 2] [eleForce 3] [getParamTags] [getTime]"
    before, factor, after = tcl(
        ZIEMIAN, state, "dict get [pcrit::buckling -units {length in force kip}] alpha_cr", state
    )
    assert float(factor) == approx(ZIEMIAN_FACTOR, rel=1e-6)
    assert after == before


def test_space_frame_matches_its_twin(tcl):
    (factors,) = tcl(
        space_script(), f"lmap mode [dict get [pcrit::buckling {UNITS}] modes] {{dict get $mode alpha_cr}}"
    )
    # xara gives these elements' properties to six digits.
    assert list(map(float, factors.split())) == approx(pcrit.check(space_twin()).frames[0].loads[0].alpha_cr, rel=1e-5)


def test_dictionaries_say_what_a_member_really_is(tcl):
    cone = f"{{section {{A {A} I {I}}} section_end {{A {A} I {I / 16}}} power 4}}"
    steps = "{material S355 segments {{length 2 section {HEB 200}} {length {4 m} section {HE 200 B}}}}"
    guyed = "{alone {supports {y {base fixed top free guy {k 1}}}}}"
    struck = "{supports {z pinned-pinned} alone {supports pinned-pinned bow L/500 history {{0 0} {{20 ms} 1}}}}"
    code = "-code EN1993-1-1 -sections {HEB 200} -grades S355"
    *loads, utilisation, amplification = tcl(
        PUSHED,
        f"dict get [pcrit::buckling {UNITS} -members {{1 {cone}}}] members 1 N_cr",
        f"dict get [pcrit::buckling {UNITS} -members {{1 {steps}}}] members 1 N_cr",
        f"dict get [pcrit::buckling {UNITS} -members {{3 {guyed}}}] members 1 alone y N_cr",
        f"dict get [set r [pcrit::check {UNITS} {code} -members {{1 {struck}}}]] utilisation",
        "dict get $r members 1 alone z dynamic largest",
    )
    assert list(map(float, loads)) == approx([EULER / 4, EULER, EULER], rel=1e-4)
    alone = {"supports": "pinned-pinned", "bow": "L/500", "ramp": "20 ms"}
    members = {1: {"section": "HEB 200", "supports": {"z": "pinned-pinned"}, "alone": alone}}
    twin = pcrit.opensees.check(solve(PUSHED), SI, code="EN1993-1-1", grades="S355", members=members).members[1]
    assert (float(utilisation), float(amplification)) == approx((twin.utilisation, twin.alone.z.dynamic.largest))


def test_restraints_are_one_dictionary_or_a_list_of_them(tcl):
    rail = {"lateral": "50 kN/m", "height": "top-flange"}
    spellings = {
        "{at {2 m} lateral {50 kN/m} height top-flange}": {"at": 2, **rail},
        "{at {2 4} lateral {50 kN/m} height top-flange}": {"at": [2, 4], **rail},
        "{{at {{1 m} {2000 mm}} lateral 5e4 height top-flange} {at {{5 m}} twist fixed}}": [
            {"at": [1, 2], **rail},
            {"at": 5, "twist": "fixed"},
        ],
    }
    keys = "section {HEB 200} material S355 supports {z pinned-pinned} z_axis {-1 0 0} restraints"
    calls = (f"pcrit::buckling {UNITS} -members {{1 {{{keys} {spelling}}}}}" for spelling in spellings)
    factors = tcl(PUSHED, *(f"lindex [dict get [{call}] spatial alpha_cr] 0" for call in calls))
    for factor, restraints in zip(factors, spellings.values(), strict=True):
        member = {"id": "C", "length": 6, "section": "HEB 200", "material": "S355", "supports": "pinned-pinned"}
        member |= {"restraints": restraints, "loads": [{"N": 1e5}]}
        twin = pcrit.check({"pcrit": 1, "units": SI, "members": [member]}).members[0].loads[0]
        assert float(factor) == approx(twin.spatial.alpha_cr[0], rel=1e-6)


def test_other_elements_and_constraints_are_read_as_in_python(tcl):
    model = """model basic -ndm 2 -ndf 3; node 1 0.0 0.0; node 2 0.0 0.0; node 3 0.0 4.0; node 4 0.0 5.0; node 5 3.0 0.0
    node 6 3.0 4.0; fix 1 1 1 1; fix 5 1 1 0; uniaxialMaterial Elastic 1 2e11; uniaxialMaterial Elastic 2 4e6
    equalDOF 1 2 1 2; element zeroLength 1 1 2 -mat 2 -dir 6; rigidLink beam 3 4; element Truss 2 3 6 1e-3 1
    geomTransf Linear 1; section Elastic 1 2e11 0.01 3e-5; %s
    element ElasticTimoshenkoBeam 4 5 6 2e11 8e10 0.01 2e-5 1e-4 1
    timeSeries Linear 1; pattern Plain 1 1; load 4 1e3 -1e5 0.0; load 6 0.0 -5e4 0.0
    eleLoad -ele 3 -type -beamUniform 1e3 -1e4"""
    (factor,) = tcl(model % "element forceBeamColumn 3 2 3 4 1 1", f"dict get [pcrit::buckling {UNITS}] alpha_cr")
    twin = solve(model % "beamIntegration Lobatto 1 1 4; element forceBeamColumn 3 2 3 1 1")
    assert float(factor) == approx(pcrit.opensees.buckling(twin, SI).alpha_cr, rel=1e-6)


def test_errors_are_tcl_errors(tcl):
    calls = ["pcrit::buckling", "pcrit::buckling -unit 1", f"pcrit::check {UNITS}"]
    calls += [
        f"pcrit::buckling {UNITS} -members {{1 {{section {{HEB 201}}}}}}",
        f"pcrit::buckling {UNITS} -plugins none.so",
    ]
    calls += [f"fix 2 0 1 0; pcrit::buckling {UNITS}"]
    messages = tcl(PUSHED, *(f"list [catch {{{call}}} message] $message" for call in calls))
    for message, reason in zip(messages, ("units", "-unit", "-code", "HEB 201", "none.so", "not solved"), strict=True):
        assert message.startswith("1 ")
        assert reason in message


def test_imperfections(tcl):
    model = column(base="1 1 1", top="0 0 0") + "load 4 0.0 -5e5 0.0"
    check = f"pcrit::check {UNITS} -code EN1993-1-1 -sections {{HEB 200}} -grades S355"
    check += " -members {1 {supports {z {K 0.1}}}} -design {torsion_length restrained ltb_length restrained}"
    stated = ("auto", "none", "{sway in-load}", "{sway 1/20 bow L/300}")
    statuses = tcl(model, *(f"dict get [{check} -imperfections {value}] status" for value in stated))
    assert statuses == ["pass", "pass", "pass", "incomplete"]
