"""Stepped and tapered beam-columns against their elasto-plastic collapse loads, which member_collapse.yaml holds."""

import math
from pathlib import Path

import pytest
import yaml
from code_checks import named

# A study of accuracy, which is too slow under the sanitizers.
pytestmark = pytest.mark.unsanitized

MEMBERS = yaml.safe_load((Path(__file__).parent / "member_collapse.yaml").read_text())
EN, LRFD = "EN1993-1-1", "AISC360-LRFD"
IN_PLANE = {"ltb_length": "restrained", "torsion_length": "restrained"}


def scaled(value, factor, key=None):
    if isinstance(value, dict):
        return {name: scaled(part, factor, name) for name, part in value.items()}
    if isinstance(value, list):
        return [scaled(part, factor, key) for part in value]
    return value if key == "at" else factor * value


def results(check, cases, code, factor):
    members = [
        {
            "id": f"M{index}",
            "material": {"grade": "S355", "fy": case["fy"]},
            "segments": case["segments"],
            "supports": {"y": {"K": 0.05}, "z": {"K": 0.05}, case["axis"]: case["supports"]},
            "loads": [{"id": "L", **scaled(case["load"], factor)}],
        }
        for index, case in enumerate(cases)
    ]
    design = {"code": code, **IN_PLANE}
    return check({"pcrit": 1, "units": {"length": "m", "force": "kN"}, "design": design, "members": members})["members"]


def passing(check, cases, code, factor):
    return [member["id"] for member in results(check, cases, code, factor) if member["status"] == "pass"]


def with_only_K(check, cases):
    solved = results(check, cases, EN, 0.5)
    return [
        case | {"supports": {"K": member["loads"][0][case["axis"]]["K"]}}
        for case, member in zip(cases, solved, strict=True)
    ]


def test_en_passes_none_at_its_collapse_load_but_where_the_column_curve_does(check):
    """Curve b is itself a few per cent above the collapse of a slender welded I."""
    on_curve_b = [case for case in MEMBERS if case["axis"] == "y" and "welded" in str(case["segments"])]
    assert passing(check, [case for case in MEMBERS if case not in on_curve_b], EN, 1) == []
    assert passing(check, on_curve_b, EN, 1.04) == []
    assert passing(check, with_only_K(check, MEMBERS), EN, 1) == []


def test_aisc_passes_none_much_above_its_collapse_load(check):
    """E3 is itself up to a tenth above the collapse of a rolled I about z."""
    assert passing(check, MEMBERS, LRFD, 1.01) == []
    assert passing(check, with_only_K(check, MEMBERS), LRFD, 1.03) == []


@pytest.mark.parametrize("code", [EN, LRFD])
def test_nearly_all_pass_at_seven_tenths_of_it(check, code):
    assert len(passing(check, MEMBERS, code, 0.7)) >= 0.93 * len(MEMBERS)


@pytest.mark.parametrize("code", [EN, LRFD])
def test_one_shafts_force_is_not_added_to_the_others_moment(check, code):
    """A crane column whose collapse load was found in the same way."""
    My = [{"at": 0, "M": 0}, {"at": 6.8, "M": 927.9}, {"at": 6.8, "M": -341.1}, {"at": 9.3, "M": 0}]
    case = {"axis": "y", "supports": "pinned-pinned", "fy": "355 MPa"}
    case["segments"] = [{"length": 6.8, "section": "HEB 500"}, {"length": 2.5, "section": "HEB 240"}]
    case["load"] = {"N": 211.5, "along": [{"at": 6.8, "N": 4230}], "My": My}
    cases = [case, *with_only_K(check, [case])]
    assert len(passing(check, cases, code, 0.75)) == 2
    assert passing(check, cases, code, 1) == []


@pytest.mark.parametrize("share", [0.02, 0.2, 0.5])
def test_a_bar_reaches_the_moment_of_its_limit_point(load_of, share):
    """A rectangle's curvature at m = M / M_pl is that of 2 / sqrt(27 (1 - m)), and the secant formula makes it grow."""
    bar = {"shape": "rectangle", "h": 0.03, "b": 0.03}
    N = share * math.pi**2 * 210e9 * 0.03**4 / 12 / 3**2
    growth = 1 - math.cos(math.pi / 2 * math.sqrt(share))
    states = (2 / 3 + k / 30000 for k in range(10000))
    first_order = max(m - growth * 2 / math.sqrt(27 * (1 - m)) for m in states)
    load = load_of(bar, 3, {"N": N, "My": 500}, IN_PLANE, section_end=bar | {"h": 0.030001})
    assert named(load, "interaction_y")["values"]["k_pl_y"] == pytest.approx(first_order / (1 - growth), rel=1e-3)
