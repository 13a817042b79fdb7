"""Published worked examples of the design codes. Their figures are rounded to three digits."""

import pytest
import yaml

KIP = 4448.2216152605
KIP_FT = KIP * 0.3048
KIP_IN = KIP * 0.0254
ROUNDING = 0.01


def parabola(middle, ends=0.0, unit="kip-ft"):
    return [f"{ends + (middle - ends) * 4 * i * (16 - i) / 256} {unit}" for i in range(17)]


@pytest.fixture
def checks(check):
    def run(code, material, section, length, load, **design):
        member = {"id": "M", "material": material, "section": section, "length": length}
        member |= {"supports": "pinned-pinned", "design": {"code": code, **design}, "loads": [{"id": "L", **load}]}
        result = check({"pcrit": 1, "members": [member]})["members"][0]["loads"][0]
        return {item["id"]: item for item in result["checks"]} | {"load": result}

    return run


# AISC Design Examples, version 16: the LRFD and the ASD strength.
STRENGTHS = {
    "E.9": ("A500-C", "HSS12x10x3/8", 16, "flexural_buckling_z", {}, 556, 370),
    "E.10, 18 ft": ("A500-C", "HSS12x8x3/16", 18, "flexural_buckling_z", {}, 177, 118),
    "E.10, 24 ft": ("A500-C", "HSS12x8x3/16", 24, "flexural_buckling_z", {}, 151, 101),
    "E.10, 40 ft": ("A500-C", "HSS12x8x3/16", 40, "flexural_buckling_z", {}, 74.8, 49.8),
    "F.1-1B": ("A992", "W18x50", 35, "bending_y", {"ltb_length": "restrained"}, 379, 252),
    "F.1-2B": ("A992", "W18x50", 35, "bending_y", {"ltb_length": "11.7 ft", "Cb": 1.01}, 304, 202),
    "F.1-3B": ("A992", "W18x50", 35, "bending_y", {"ltb_length": "17.5 ft", "Cb": 1.3}, 288, 192),
    "F.3": ("A992", "W21x48", 40, "bending_y", {"ltb_length": "restrained"}, 398, 265),
    "H.5A": ("A500-C", "HSS6x4x1/4", 8, "torsion", {}, 273, 181),
    "H.5B": ("A500-C", "HSS5.000x0.250", 14, "torsion", {}, 215, 143),
}


@pytest.mark.parametrize("name", STRENGTHS)
def test_aisc_strength(checks, name):
    material, section, feet, check_id, design, lrfd, asd = STRENGTHS[name]
    load, unit = {
        "E": ({"N": "10 kip"}, KIP),
        "F": ({"My": parabola(100)}, KIP_FT),
        "H": ({"T": "10 kip-ft"}, KIP_IN),
    }[name[0]]
    for code, expected in (("AISC360-LRFD", lrfd), ("AISC360-ASD", asd)):
        found = checks(code, material, section, f"{feet} ft", load, **design)
        assert found[check_id]["resistance"] / unit == pytest.approx(expected, rel=ROUNDING)


def test_aisc_h1b_takes_second_order_moments_as_they_are(checks):
    load = {"N": "400 kip", "My": ["250 kip-ft"] * 2, "Mz": ["80 kip-ft"] * 2}
    found = checks("AISC360-LRFD", "A992", "W14x99", "14 ft", load, moments="second-order")
    assert found["flexural_buckling_z"]["resistance"] / KIP == pytest.approx(1130, rel=ROUNDING)
    assert found["bending_y"]["resistance"] / KIP_FT == pytest.approx(642, rel=ROUNDING)
    assert found["bending_z"]["resistance"] / KIP_FT == pytest.approx(311, rel=ROUNDING)
    assert found["load"]["utilisation"] == pytest.approx(0.929, rel=ROUNDING)
    assert found["load"]["status"] == "pass"


@pytest.mark.parametrize(
    ("code", "force", "major", "minor", "expected"),
    [("AISC360-LRFD", 174, 192, 67.6, 0.873), ("AISC360-ASD", 116, 128, 45.1, 0.874)],
)
def test_aisc_h3_tension_with_bending(checks, code, force, major, minor, expected):
    load = {"N": f"-{force} kip", "My": parabola(major), "Mz": parabola(minor)}
    found = checks(code, "A992", "W14x82", "30 ft", load, net_area="gross")
    assert found["load"]["utilisation"] == pytest.approx(expected, rel=ROUNDING)


@pytest.mark.parametrize(
    ("code", "force", "major", "minor", "expected"),
    [("AISC360-LRFD", 30, 90, 12, 0.979), ("AISC360-ASD", 20, 60, 8, 0.982)],
)
def test_aisc_h4_amplifies_first_order_moments(checks, code, force, major, minor, expected):
    load = {"N": f"{force} kip", "My": parabola(major), "Mz": parabola(minor)}
    found = checks(code, "A992", "W10x33", "14 ft", load)
    assert found["bending_z"]["values"]["B"] == pytest.approx(1.09, rel=ROUNDING)
    assert found["load"]["utilisation"] == pytest.approx(expected, rel=ROUNDING)


def test_annex_b_factors_of_an_ipe_500(checks):
    """BuildSoft's validation example DS EC 07, after ECCS publication 119, worked example 5."""
    load = {"N": "500 kN", "My": parabola(200, -100, "kNm"), "Mz": ["25 kNm", 0]}
    found = checks("EN1993-1-1", "S235", "IPE 500", "3.75 m", load)
    assert found["lateral_torsional_buckling"]["values"]["M_cr_0"] == pytest.approx(899.4e3, rel=ROUNDING)
    assert found["torsional_buckling"]["values"]["N_cr"] == pytest.approx(5880.5e3, rel=ROUNDING)
    values = found["interaction_y"]["values"]
    assert [values[name] for name in ("C_my", "C_mz", "k_yy", "k_yz")] == pytest.approx(
        [0.925, 0.6, 0.924, 0.489], rel=ROUNDING
    )


@pytest.mark.parametrize("code", ["EN1993-1-1", "AISC360-LRFD"])
@pytest.mark.parametrize("name", ["roof-truss", "angle-tower"])
def test_structures_of_angles_reach_a_verdict_with_nothing_declared_restrained(check, root, name, code):
    text = (root / "examples" / f"{name}.yaml").read_text(encoding="utf-8")
    result = check(text.replace("EN1993-1-1", code))
    assert "restrained" not in text
    assert [item["status"] in ("pass", "fail") for item in result["members"] + result["frames"]] == [True]


def test_the_roof_truss_has_the_forces_of_the_method_of_sections(check, root):
    document = yaml.safe_load((root / "examples/roof-truss.yaml").read_text(encoding="utf-8"))
    document["frames"][0]["analysis"] = "first-order"
    snow = check(document)["frames"][0]["loads"][0]
    forces = {member["id"]: member["N"] for member in snow["members"]}
    # The chords are continuous, and take a little of the shear.
    assert forces["rafter-1"] == pytest.approx(60e3 * (1 + 2.5**2) ** 0.5, rel=0.02)
    assert forces["post-2"] == pytest.approx(36e3, rel=0.02)
