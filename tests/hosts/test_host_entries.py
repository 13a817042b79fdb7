"""Patterns and section tags, dummy links, and the axis that points up."""

import math
import re

import openseespy.opensees as ops
import pcrit
import pytest
from host_models import SI, as_tcl, solve
from hosted_frames import UNITS, in_document, in_opensees, pynite_model
from Pynite import FEModel3D
from pytest import approx

PINS = {"supports": {"z": "pinned-pinned"}}
EN = {"code": "EN1993-1-1", "grades": "S355"}
# No catalogue has these two sections; HEB 200 and IPE 330 are within 5 % of them.
PORTAL = """model basic -ndm 2 -ndf 3; geomTransf Linear 1
node 1 0.0 0.0; node 2 0.0 4.0; node 3 6.0 4.0; node 4 6.0 0.0; node 5 0.3 4.0; node 6 5.7 4.0; fix 1 1 1 1; fix 4 1 1 1
section Elastic 1 2.1e11 78.1e-4 5800e-8; section Elastic 2 2.1e11 61.3e-4 11300e-8
element elasticBeamColumn 11 1 2 1 1; element elasticBeamColumn 12 4 3 1 1; element elasticBeamColumn 22 5 6 2 1
element elasticBeamColumn 21 2 5 {ends} 1; element elasticBeamColumn 23 6 3 {ends} 1
timeSeries Linear 1; pattern Plain 1 1; load 2 1e4 -3e5 0.0; load 3 0.0 -3e5 0.0"""
PLAIN = PORTAL.format(ends="2")
BY_TAG = {"section 1": "HEB 200", "section 2": "IPE 330"}


def check(script=PLAIN, **keys):
    return pcrit.opensees.check(solve(script), SI, **{**EN, "sections": BY_TAG, "members": {"*": PINS}, **keys})


def utilisations(result):
    return {name: member.get("utilisation") for name, member in result.members.items()}


@pytest.mark.parametrize("sections", [BY_TAG, {"1?": "HEB 200", "*": "IPE 330"}, {"*": "HEB 200", 21: "IPE 330"}])
def test_patterns_and_tags_say_what_the_long_way_says(sections):
    written_out = check(
        sections={11: "HEB 200", 12: "HEB 200", 21: "IPE 330"}, members=dict.fromkeys((11, 12, 21), PINS)
    )
    result = check(sections=sections)
    assert (result.status, utilisations(result)) == ("pass", utilisations(written_out))


def test_fibre_sections_by_tag_make_a_stepped_member_and_do_not_spread():
    script = """model basic -ndm 2 -ndf 3; geomTransf Linear 1; node 1 0.0 0.0; node 2 0.0 2.0; node 3 0.0 4.0
    fix 1 1 1 1; uniaxialMaterial Elastic 1 2.1e11
    section Fiber 7; patch rect 1 40 1 -0.055 -0.04 0.055 0.04; beamIntegration Lobatto 7 7 3
    section Fiber 8; patch rect 1 40 1 -0.05 -0.04 0.05 0.04; beamIntegration Lobatto 8 8 3
    element forceBeamColumn 1 1 2 1 7; element forceBeamColumn 2 2 3 1 8
    timeSeries Linear 1; pattern Plain 1 1; load 3 0.0 -1e5 0.0"""
    lower, upper = ({"shape": "rectangle", "h": h, "b": 0.08} for h in (0.11, 0.1))
    both = check(script, sections={"section 7": lower, "section 8": upper})
    assert (both.status, both.utilisation) == ("pass", check(script, sections={1: lower, 2: upper}).utilisation)
    assert "no section" in check(script, sections={"section 7": lower}).members[1].not_checked[0]


def test_the_narrower_entry_wins_key_by_key():
    members = {
        12: {"design": {"gamma_M1": 1.2}},
        "section 2": {"supports": None},
        "1*": {"supports": {"z": {"K": 0.7}}},
        "*": {**PINS, "design": {"gamma_M1": 1.1, "gamma_M0": 1.05}, "z_axis": [0, 1, 0]},
    }
    left, right, beam = (check(members=members).members[tag] for tag in (11, 12, 21))
    assert (left.z.K, right.z.K, beam.status) == (approx(0.7), approx(0.7), "incomplete")
    resistances = [
        [own.checks[name].resistance for name in ("flexural_buckling_z", "shear_z")] for own in (left, right)
    ]
    assert resistances[0] == approx([resistances[1][0] * 1.2 / 1.1, resistances[1][1]])


def test_shared_supports_do_not_stop_at_a_member_without_a_section():
    result = check(sections={"section 1": "HEB 200"}, members={"*": PINS, 21: {"design": {"code": "none"}}})
    assert [own.status for own in result.members.values()] == ["pass", "pass", "analysed"]
    assert "shared `supports` do nothing" in result.members[21].warnings[-1]


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"members": {"3*": PINS}}, r"'3\*', which fits no member"),
        ({"sections": {"section 3": "HEB 200"}}, "'section 3', which is not in the model"),
        ({"members": {"*": "pinned"}}, "must be a mapping"),
        ({"members": {"*": {"suports": {}, **PINS, "lenght": 3}}}, "unknown key"),
        ({"members": {"*": {"design": "AISC"}}}, "design"),
        ({"members": {"*": {"link": "perhaps"}}}, "link"),
        ({"up": "z"}, "must lie in the plane xy"),
    ],
)
def test_faults(keys, reason):
    with pytest.raises(pcrit.InputError, match=reason):
        check(**keys)


@pytest.mark.parametrize("ends", ["1.0 2.1e11 0.05", "61.3e-4 2.1e15 11300e-8", "1e3 2.1e11 1e3"])
@pytest.mark.parametrize("sections", [BY_TAG, {"1?": "HEB 200", "*": "IPE 330"}])
def test_stiff_ends_of_a_beam_are_links(ends, sections):
    result = check(PORTAL.format(ends=ends), sections=sections)
    beam = result.members[22]
    assert (result.status, beam.section, beam.length, beam.elements) == ("pass", "IPE 330", 6, ["21", "22", "23"])
    assert "taken as links and are not checked: 21, 23" in str(result)
    assert beam.My_max == approx(max(abs(ops.eleForce(22)[k]) for k in (2, 5)))
    # Out of the plane it spans all 6 m, and ends that do not bend add little to Euler's load.
    assert beam.z.N_cr == approx(math.pi**2 * 210e9 * 788e-8 / 6**2, rel=0.01)
    assert approx(1, rel=0.01) == beam.z.K
    assert result.alpha_cr == approx(pcrit.opensees.buckling(ops, SI).alpha_cr, rel=0.02)
    assert not any("stiffer than any" in text for text in result.warnings)


def bracket(A, I, E=210e9, length=0.3, name="arm", load=1e5):
    """An HEB 200 cantilever of 4 m that is loaded on an arm."""
    model = FEModel3D()
    model.add_material("S355", 210e9, 81e9, 0.3, 0)
    model.add_material("other", E, E / 2.6, 0.3, 0)
    model.add_section("HEB 200", 78.1e-4, 2003e-8, 5696e-8, 59.3e-8)
    model.add_section("own", A, *I)
    for node, at in {"a": (0, 0, 0), "b": (0, 4, 0), "c": (length, 4, 0)}.items():
        model.add_node(node, *at)
    model.add_member("post", "a", "b", "S355", "HEB 200")
    model.add_member(name, "b", "c", "other", "own")
    model.def_support("a", *[True] * 6)
    model.add_node_load("c", "FY", -load)
    model.analyze_linear(check_stability=False)
    return model


HEB = (78.1e-4, (2003e-8, 5696e-8, 59.3e-8))


@pytest.mark.parametrize("arm", [(1, (1, 1, 1)), (*HEB, 2.1e14), (*HEB, 2.1e14, 2, "rigid arm", 1.5e4)])
def test_a_link_passes_its_moment_on(arm):
    result = pcrit.pynite.check(bracket(*arm), units=SI, code="EN1993-1-1")
    post, link = result.members.values()
    assert (result.status, link.link, link.status, post.My_max) == ("pass", True, "analysed", approx(3e4))


@pytest.mark.parametrize(
    ("arm", "keys"),
    [
        ((*HEB, 2.1e14, 2), {}),  # A modulus in the wrong unit.
        ((80e-4, (15e-6, 9e-5, 4e-7), 2.1e14, 2), {}),  # The same in a welded section.
        ((80e-4, (15e-6, 9e-5, 4e-7), 2.1e14, 13, "arm", 1e3), {}),  # The same for most of the frame.
        ((1e3, HEB[1]), {}),  # A real beam that is meant not to shorten.
        ((1, (0.08, 0.08, 0.14), 30e9), {}),  # Concrete.
        ((0.3, (0.04, 0.04, 0.06), 210e9, 2, "arm", 5e6), {}),  # A real girder, which is stressed.
        ((1, (1, 1, 1)), {"members": {"arm": {"link": False}}}),
        ((1, (1, 1, 1)), {"sections": {"arm": "HEB 200"}}),
    ],
)
def test_what_may_be_real_is_no_link(arm, keys):
    member = pcrit.pynite.check(bracket(*arm), units=SI, **EN, **keys).members["arm"]
    assert (member.status, "link" in member) == ("incomplete", False)


@pytest.mark.parametrize("wind", [1e3, -1e3])
def test_a_leaning_column_and_its_link(wind):
    script = f"""model basic -ndm 2 -ndf 3; geomTransf Linear 1; uniaxialMaterial Elastic 1 2.1e11
    node 1 0.0 0.0; node 2 0.0 4.0; node 3 6.0 0.0; node 4 6.0 4.0; fix 1 1 1 1; fix 3 1 1 0
    element elasticBeamColumn 1 1 2 78.1e-4 2.1e11 5696e-8 1; element elasticBeamColumn 2 3 4 1.0 2.1e11 0.05 1
    element Truss 3 2 4 1e3 1; timeSeries Linear 1; pattern Plain 1 1; load 4 {wind} -5e5 0.0"""
    result = check(script, sections=None)
    assert [own.get("link", own.status) for own in result.members.values()] == ["pass", True, True]
    assert (result.status, result.alpha_cr) == ("pass", approx(3 * 210e9 * 5696e-8 / 4**2 / 5e5, rel=1e-3))


@pytest.mark.parametrize("wind", [2e5, -2e5])
def test_a_rod_with_its_modulus_in_the_wrong_unit_is_no_link(wind):
    """It has 800 MPa."""
    script = PLAIN.replace("load 2 1e4", f"load 2 {wind}")
    script = script.replace("timeSeries", "uniaxialMaterial Elastic 9 2.1e14; element Truss 31 1 3 3e-4 9; timeSeries")
    rod = check(script).members[31]
    assert (rod.status, "link" in rod, "check the units" in rod.not_checked[0]) == ("incomplete", False, True)
    assert check(script, members={"*": PINS, 31: {"link": True}}, design={"net_area": "gross"}).status == "pass"


def on_y(frame):
    """The same frame with its x, y and z called z, x and y."""
    names = str.maketrans("xyz", "zxy")

    def turned(keys):
        return {key[0] + key[1:].translate(names): value for key, value in keys.items()}

    (load,) = frame["loads"]
    return frame | {
        "nodes": {name: [at[1], at[2], at[0]] for name, at in frame["nodes"].items()},
        "supports": {name: turned(held) for name, held in frame["supports"].items()},
        "loads": [{"id": "L", "nodal": {name: turned(forces) for name, forces in load["nodal"].items()}}],
    }


def braced_bay(wind):
    """Heavy posts, which lean on a cross of thin rods."""
    post = {"material": "S355", "section": "SHS 200x200x10", "axial_only": True}
    rod = {"material": "S355", "section": "CHS 12x0.8", "tension_only": True}
    ends = {"left": "AB", "right": "DC", "strut": "BC", "up": "AC", "down": "DB"}
    return {
        "design": {"code": "EN1993-1-1", "net_area": "gross"},
        "nodes": {"A": [0, 0, 0], "B": [0, 0, 4], "C": [4, 0, 4], "D": [4, 0, 0]},
        "supports": {name: dict.fromkeys(["uy", *["ux", "uz"] * (name in "AD")], "fixed") for name in "ABCD"},
        "members": [
            {"id": k, "from": a, "to": b, **(rod if k in ("up", "down") else post)} for k, (a, b) in ends.items()
        ],
        "loads": [{"id": "L", "nodal": {"B": {"fz": -350, "fx": wind}, "C": {"fz": -350}}}],
    }


def in_pynite_on_y(frame, **keys):
    turned = on_y(frame)
    turned["members"] = [member | {"z_axis": [1, 0, 0]} for member in frame["members"]]
    sections = {own["id"]: own["section"] for own in frame["members"]}
    model = pynite_model(turned)
    model.analyze()
    design = {"net_area": "gross"}
    return pcrit.pynite.check(model, units=UNITS, **EN, design=design, sections=sections, **keys)


@pytest.mark.parametrize("keys", [{}, {"plane": "yz", "members": {"*": PINS}}])
def test_a_model_on_y_gets_the_sway_of_one_on_z(keys):
    frame = braced_bay(wind=3)
    flat = {"plane": "xz", "members": [member | PINS for member in frame["members"]]}
    (expected,) = in_document(frame, **(flat if keys else {})).loads
    result = in_pynite_on_y(frame, **keys)
    (gap,) = result.members["up"].not_checked
    assert result.members["up"].checks["tension"].utilisation == approx(
        3e3 * math.sqrt(2) / (math.pi * 11.2 * 0.8 * 355), rel=1e-3
    )
    assert float(re.search(r"fails at (\S+)", gap)[1]) == approx(expected.utilisation, rel=0.01)
    assert ("sway +z" in gap, expected.members["up"].imperfection) == (True, "sway +x")
    assert not any("point up" in text for text in result.warnings)
    bent = result.members["up"].second_order
    assert (bent.imperfection, bent.N) == ("sway +z", approx(expected.members["up"].N / 1e3, rel=0.01))


@pytest.mark.parametrize(("turn", "axis"), [(dict, "z"), (on_y, "y"), (lambda frame: on_y(on_y(frame)), "x")])
def test_the_loads_show_which_axis_is_up_though_the_wind_is_larger(turn, axis):
    frame = braced_bay(wind=30)
    frame["members"] = [member | {"section": "SHS 200x200x10"} for member in frame["members"][:4]]
    frame["loads"][0]["nodal"] |= {"B": {"fz": -5, "fx": 30}, "C": {"fz": -5}}
    assert f"the model's {axis} axis is taken to point up" in in_opensees(turn(frame)).warnings[0]
    assert not any("point up" in text for text in in_opensees(turn(frame), up=axis).warnings)


def test_a_frame_that_does_not_stand_says_where():
    frame = braced_bay(wind=3)
    frame["loads"][0]["nodal"] = {"B": {"fz": -1000, "fx": 3}, "C": {"fz": -1000}}
    (expected,) = in_document(frame).loads
    result = in_pynite_on_y(frame)
    # One rod holds the bay, and the slack one adds nothing.
    assert result.alpha_sway == approx(210e6 * math.pi * 11.2 * 0.8e-6 / math.hypot(4, 4) / 2 * 4 / 2003, rel=2e-3)
    assert result.instability == {
        **expected.instability,
        "factor": approx(expected.instability.factor, rel=1e-3),
        "imperfection": "sway +z",
    }


def test_tcl_takes_the_same_short_forms(python, tmp_path):
    call = """pcrit::check -units {length m force N} -code EN1993-1-1 -grades {* S355} -up y \\
        -sections {{section 1} {HEB 200} {section 2} {IPE 330}} \\
        -members {* {supports {z pinned-pinned}} 12 {link true}}"""
    asked = ("status", "members 11 utilisation", "members 21 spatial M_cr", "alpha_sway")
    asked += ("members 11 second_order My_max", "members 12 link")
    script = PORTAL.format(ends="1.0 2.1e11 0.05")
    lines = [
        as_tcl(script),
        "package require pcrit",
        f"set r [{call}]",
        *(f'puts "<<[dict get $r {k}]>>"' for k in asked),
    ]
    (tmp_path / "model.tcl").write_text("\n".join(lines))
    status, *numbers, link = re.findall("<<(.*?)>>", python("-m", "opensees", "model.tcl"))
    twin = check(script)
    assert (status, link in ("1", "true")) == ("pass", True)
    expected = (twin.members[11].utilisation, twin.members[21].spatial.M_cr, twin.alpha_sway)
    expected += (twin.members[11].second_order.My_max,)
    assert list(map(float, numbers)) == approx(expected, rel=0.02)
