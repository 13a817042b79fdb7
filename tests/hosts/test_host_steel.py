"""The sections and grades that a host's model tells by itself. Properties are those of the published tables."""

import math

import pcrit
import pytest
from host_models import SI, US, solve, words
from Pynite import FEModel3D
from pytest import approx

# A, the major and the minor I, and J: in cm from EN 10365, EN 10210-2 and EN 10219-2, and in inches from AISC.
HEB_200 = (78.1, 5696, 2003, 59.3)
HOT_SHS, COLD_SHS = (18.7, 279, 279, 439), (18.4, 271, 271, 441)  # 100x100x5
CHS = (53.1, 2960, 2960, 5919)  # 219.1x8
W8X31 = (9.13, 110, 37.1, 0.536)
HELD = {"*": {"supports": {"z": "pinned-pinned"}}}


def posts(*sections, material="steel", fy=355e6, E=210e9, unit=0.01, height=4, load=1e5):
    """A cantilever for each (name, properties)."""
    model = FEModel3D()
    model.add_material(material, E, E / 2.6, 0.3, 0, fy)
    for i, (name, (A, major, minor, J)) in enumerate(sections):
        model.add_section(name, A * unit**2, minor * unit**4, major * unit**4, J * unit**4)
        model.add_member(
            f"P{i}", model.add_node(f"a{i}", i, 0, 0), model.add_node(f"b{i}", i, height, 0), material, name
        )
        model.def_support(f"a{i}", *[True] * 6)
        model.add_node_load(f"b{i}", "FY", -load)
    model.analyze_linear(check_stability=False)
    return model


def check(model, **keys):
    return pcrit.pynite.check(model, **{"units": SI, "code": "EN1993-1-1", **keys})


def by_hand(A, I, alpha, fy=355e6):
    """EN 1993-1-1 6.3.1 for 100 kN on a cantilever of 4 m, from cm."""
    slenderness = math.sqrt(A * 1e-4 * fy / (math.pi**2 * 210e9 * I * 1e-8 / 8**2))
    phi = (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2
    return 1e5 * (phi + math.sqrt(phi**2 - slenderness**2)) / (A * 1e-4 * fy)


@pytest.mark.parametrize("name", ["HEB 200", "HE200B", "column"])
@pytest.mark.parametrize("properties", [HEB_200, (78.1, 2003, 5696, 59.3), (78.1, 5700, 2000, 1e4)])
def test_a_section_is_found_by_its_name_or_its_properties(name, properties):
    post = check(posts((name, properties))).members["P0"]
    assert (post.status, post.section, post.y.local_axis) == ("pass", "HEB 200", "yz"[properties[1] > properties[2]])
    assert post.utilisation == approx(by_hand(78.1, 2003, 0.49), rel=2e-3)
    assert any("taken as HEB 200" in text for text in post.warnings) == (name == "column")


@pytest.mark.parametrize(
    ("name", "properties", "taken", "alpha"),
    [
        ("SHS 100x100x5", HOT_SHS, "SHS 100x100x5", 0.21),
        ("SHS 100x100x5", COLD_SHS, "SHS 100x100x5 cold", 0.49),
        ("box", HOT_SHS, "SHS 100x100x5", 0.21),
        ("box", COLD_SHS, "SHS 100x100x5 cold", 0.49),
        ("CHS 219.1x8", CHS, "CHS 219.1x8 cold", 0.49),
        ("tube", CHS, "CHS 219.1x8 cold", 0.49),
        ("CHS 219.1x8 hot", CHS, "CHS 219.1x8", 0.21),
    ],
)
def test_a_tube_is_hot_only_where_the_host_shows_it(name, properties, taken, alpha):
    post = check(posts((name, properties)), imperfections="none").members["P0"]
    assert (post.section, post.utilisation) == (taken, approx(by_hand(*properties[:2], alpha), rel=5e-3))
    assert any("taken as" in text for text in post.warnings) != name.endswith("hot")


def test_the_code_chooses_between_twins():
    model = posts(("column", W8X31), fy=50, E=29000, unit=1, height=100, load=20)
    assert check(model, units=US, code="AISC360-LRFD").members["P0"].section == "W8x31"
    assert check(model, units=US).members["P0"].section == "UC 203x203x46"


@pytest.mark.parametrize(
    ("section", "keys", "reason"),
    [
        (("HEB 220", HEB_200), {}, "is called HEB 220, but its I is 0.704 times"),
        (("girder", (80, 9000, 1500, 40)), {}, "no listed one has its A, Iy and Iz"),
        (("welded", (122.29357, 11652.957, 2428.7723, 234.28242)), {}, "no listed one"),  # Within 3 % of a WT7x66.
        (("bars", (*CHS[:3], 100)), {}, "but not the J"),
        (("girder", HEB_200), {"sections": {"girder": "HEB 205"}}, "unknown section 'HEB 205'; did you mean"),
        (("girder", HEB_200), {"members": {"P1": {"section": "250UB31.4"}}}, "Australian"),
        (("girder", (78.1, 2003, 5696, 59.3)), {"plane": "xy", "members": HELD}, "minor axis"),
    ],
)
def test_one_unknown_section_leaves_the_others_checked(section, keys, reason):
    rails = {"restraints": {"every": 2, "lateral": "fixed", "height": "top-flange"}}
    keys = {"members": {"P1": rails}} | keys
    result = check(posts(("HEB 200", HEB_200), section), **keys)
    assert [result.status, *(post.status for post in result.members.values())] == ["incomplete", "pass", "incomplete"]
    assert reason in result.members["P1"].not_checked[0]


@pytest.mark.parametrize(("E", "units"), [(70e9, SI), (210e9, SI | {"length": "mm"}), (210e9, SI | {"force": "kN"})])
def test_no_section_is_found_for_another_metal_or_in_wrong_units(E, units):
    (post,) = check(posts(("HEB 200", HEB_200), E=E), units=units, grades="S355").members.values()
    assert (post.status, "section" in post, "is not steel's" in post.not_checked[0]) == ("incomplete", False, True)


@pytest.mark.parametrize(
    ("material", "fy", "taken"),
    [("S275", None, 275e6), ("Steel_S275JR", 1, 275e6), ("S355", 235e6, 235e6), ("S235", 355e6, 235e6)],
)
def test_a_material_is_its_name_or_its_fy_whichever_is_weaker(material, fy, taken):
    result = check(posts(("HEB 200", HEB_200), material=material, fy=fy))
    assert (result.status, result.utilisation) == ("pass", approx(by_hand(78.1, 2003, 0.49, taken), rel=2e-3))


def test_a_nominal_fy_falls_in_thick_plates():
    model = posts(("HD 400x421", (537.1, 159600, 60080, 4398)))  # Its flanges have 52.6 mm.
    assert check(model).utilisation == approx(by_hand(537.1, 60080, 0.49, 335e6), rel=3e-3)


@pytest.mark.parametrize("fy", [210e9, 1e30, math.inf, 1, 355, -1, 0])
def test_a_placeholder_fy_is_no_strength(fy):
    model = posts(("HEB 200", HEB_200), fy=fy)
    assert pcrit.pynite.buckling(model, units=SI).alpha_cr == approx(math.pi**2 * 210e9 * 2003e-8 / 8**2 / 1e5)
    assert "no grade" in check(model).members["P0"].not_checked[0]
    assert check(model, grades="S355").status == "pass"


def flat_post(A, I, code="EN1993-1-1"):
    script = f"""model basic -ndm 2 -ndf 3; node 1 0.0 0.0; node 2 0.0 4.0; fix 1 1 1 1; geomTransf Linear 1
    element elasticBeamColumn 1 1 2 {words(A * 1e-4, 210e9, I * 1e-8)} 1
    timeSeries Linear 1; pattern Plain 1 1; load 2 0.0 -1e5 0.0"""
    held = {"*": {"supports": {"z": "fixed-free"}}}
    return pcrit.opensees.check(solve(script), SI, code=code, grades="S355", members=held).members[1]


def test_two_numbers_tell_a_section_in_two_dimensions():
    post = flat_post(*HEB_200[:2])
    assert (post.section, post.utilisation) == ("HEB 200", approx(by_hand(78.1, 2003, 0.49), rel=2e-3))
    assert any("the host tells no more" in text for text in post.warnings)


@pytest.mark.parametrize(
    ("A", "I", "reason"),
    [
        (78.1, 2003, "HEB 200 about its minor axis"),
        (32.2, 1910, "UPN 200"),  # A shape that is not symmetric is too rare to be taken on two numbers.
        (91, 8100, "HEB 220"),  # So are round numbers.
        (10.4 * 2.54**2, 168 * 2.54**4, "HSS12x4x3/8"),  # And oblong tubes in inches.
        (78.1, 5800, "no listed one"),
    ],
)
def test_two_numbers_that_leave_doubt_do_not(A, I, reason):
    post = flat_post(A, I, code="AISC360-LRFD" if "HSS" in reason else "EN1993-1-1")
    assert (post.status, "section" in post) == ("incomplete", False)
    assert reason in post.not_checked[0]


@pytest.mark.parametrize(
    ("A", "I", "taken"),
    [
        (14.7 * 2.54**2, 984 * 2.54**4, "W21x50"),
        (94.84, 40960, "W21x50"),  # Converted to four digits.
        (94.8, 41000, "W21x50"),  # To three.
        (33.5 * 2.54**2, 4080 * 2.54**4, "W27x114"),  # Another edition has an A of 33.6.
        (14.7 * 2.54**2, 1.5 * 659 * 2.54**4, None),  # A W16x50 under a slab.
        (14.7 * 2.54**2, 988 * 2.54**4, None),
        (94.613, 41077.3, None),
    ],
)
def test_two_numbers_must_be_a_table_s_to_the_digit(A, I, taken):
    post = flat_post(A, I, code="AISC360-LRFD")
    assert post.get("section") == taken
    assert taken or "near those of W21x50" in post.not_checked[0]


@pytest.mark.parametrize(("I", "taken"), [(5700, "HEB 200"), (5696.2, "HEB 200"), (5710, None), (5688, None)])
def test_so_must_those_of_a_european_section(I, taken):
    assert flat_post(78.1, I).get("section") == taken


def test_a_polar_moment_for_J_makes_no_tube():
    (post,) = check(posts(("column", (53.0, 2970, 2970, 5940)))).members.values()
    assert (post.status, "near those of CHS 219.1x8" in post.not_checked[0]) == ("incomplete", True)


@pytest.mark.parametrize("slack_ties", [True, False])
def test_a_bay_with_angles_for_braces_reaches_a_verdict_in_one_call(slack_ties):
    model = FEModel3D()
    model.add_material("A36", 29000, 11200, 0.3, 0)
    model.add_section("W8x31", 9.13, 37.1, 110, 0.536)
    model.add_section("L3x3x1/4", 1.44, 1.23, 1.23, 0.0313)
    for name, x, y in (("A", 0, 0), ("B", 0, 120), ("C", 160, 120), ("D", 160, 0)):
        model.add_node(name, x, y, 0)
        model.def_support(name, y == 0, y == 0, True, support_RY=y == 0)
    for name in ("AB", "DC", "BC", "tie AC", "tie DB")[: 5 if slack_ties else 4]:
        is_tie = name.startswith("tie")
        model.add_member(name, *name[-2:], "A36", "L3x3x1/4" if is_tie else "W8x31", tension_only=is_tie and slack_ties)
        model.def_releases(name, **dict.fromkeys(("Ryi", "Rzi", "Ryj", "Rzj"), name not in ("AB", "DC")))
    model.add_node_load("B", "FX", 24)
    model.analyze()
    ties = {"tie*": {"design": {"net_area": "1 in2", "connection": "welded"}}}
    result = pcrit.pynite.check(model, units=US, code="AISC360-LRFD", members=ties)
    # The tie has 30 kip, and ruptures by (D2-2).
    assert (result.status, result.utilisation) == ("pass", approx(30 / (0.75 * 58 * 1), rel=1e-3))
