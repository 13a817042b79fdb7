"""Verdicts under short loads: what may pass, and what must not."""

import json
import math
import re

import pytest

EURO = {"code": "EN1993-1-1"}
TUBE = {"material": "S355", "section": "CHS 219.1x8", "length": "16 m", "supports": "pinned-pinned", "bow": "L/500"}
N_CR = 239.6
BARE = {"material": {"E": "210 GPa", "density": "7850 kg/m3"}, "section": {"A": "53.06 cm2", "I": "2960 cm4"}}


def document(load, **keys):
    member = {key: value for key, value in {"id": "M", **TUBE, **keys}.items() if value is not None}
    return {
        "pcrit": 1,
        "units": {"length": "m", "force": "kN"},
        "members": [{**member, "loads": [{"id": "L", **load}]}],
    }


@pytest.fixture
def result(check):
    return lambda load, *options, **keys: check(document(load, **keys), *options)["members"][0]["loads"][0]


def checks(load):
    return {entry["id"]: entry for entry in load["checks"]}


def unchecked(load):
    assert load["status"] == "incomplete"
    return " ".join(load["not_checked"])


def test_a_strut_passes_above_its_critical_load_until_its_yield_force(result):
    load = result({"N": 300, "ramp": 0.35})
    dynamic = load["y"]["dynamic"]
    assert load["status"] == "pass"
    assert load["y"]["alpha_cr"][0] < 1
    assert "not a code clause" in checks(load)["first_yield_y"]["clause"]
    assert dynamic["static_yield_force"] < N_CR * 1e3 < 300e3 < dynamic["yield_force"]
    for share, status in [(0.999, "pass"), (1.001, "fail")]:
        assert result({"N": share * dynamic["yield_force"] / 1e3, "ramp": 0.35})["status"] == status


def test_without_fy_a_short_load_cannot_pass(result):
    below = result({"N": 100, "ramp": 0.35}, **BARE)
    assert below["status"] == "analysed"
    assert "needs fy and Wy" in " ".join(below["warnings"])
    assert "needs fy and Wy" in unchecked(result({"N": 300, "ramp": 0.35}, **BARE))
    one_modulus = {**BARE["section"], "Wy": "270 cm3"}
    assert "needs fy and Wz" in unchecked(result({"N": 100, "ramp": 0.35}, section=one_modulus))


@pytest.mark.parametrize(
    ("load", "keys", "reason"),
    [
        ({"N": 100, "ramp": 0.35, "Vz": 500}, {}, "shear"),
        ({"N": 100, "ramp": 0.35, "T": 500}, {}, "torque"),
        ({"N": 100, "ramp": 0.35}, {"supports": {"K": 1}}, "given K"),
        ({"N": 100, "ramp": 0.35}, {"section": "SHS 300x300x4"}, "local buckling"),
    ],
)
def test_what_the_analysis_does_not_cover_is_named(result, load, keys, reason):
    assert reason in unchecked(result(load, **keys))


def test_twisting_is_screened(result):
    section = {"A": "53 cm2", "I": "2960 cm4", "W": "270 cm3", "It": "2 cm4", "class": 3}
    assert "twisting" in unchecked(result({"N": 200, "ramp": 0.35}, section=section))
    assert result({"N": 200, "ramp": 0.35}, section={**section, "It": "200 cm4"})["status"] == "pass"


def test_a_lattices_parts_are_checked_with_and_without_a_code(result):
    parts = {"chord": "HEB 100", "diagonal": "SHS 50x50x4", "spacing": 0.5, "panel": 0.5, "planes": 2}
    keys = {"section": {"shape": "laced", "lacing": "V", **parts}, "length": 6}
    for design in (None, EURO):
        load = result({"N": 100, "ramp": 0.35}, **keys, design=design)
        assert load["status"] == "pass"
        assert {"chord", "diagonal"} <= checks(load).keys()


def test_the_code_checks_a_reversed_load_and_a_sudden_pull(result):
    design = {**EURO, "net_area": "gross"}
    pull = checks(result({"N": -300}, design=design))["tension"]["utilisation"]
    for load in ({"N": 100, "history": [[0, 0], [1, 1], [2, -3]]}, {"N": -150, "history": [[0, 1], [1, 1], [2, 0]]}):
        assert checks(result(load, design=design))["tension"]["utilisation"] == pytest.approx(pull, rel=0.02)


def test_first_yield_replaces_only_the_codes_flexural_buckling(result):
    load = result({"N": 210, "ramp": 0.15}, section="HEB 140", length=7.5, bow="L/200", design=EURO)
    assert load["status"] == "pass"
    assert load["z"]["alpha_cr"][0] < 1
    assert "torsional_buckling" in checks(load)
    assert not any(name.startswith("flexural") for name in checks(load))
    assert "first yield replaces flexural_buckling_z" in " ".join(load["warnings"])


@pytest.mark.parametrize("code", ["EN1993-1-1", "AISC360-LRFD"])
@pytest.mark.parametrize("bow", ["L/1000", "L/1000000", "1e-9 mm"])
@pytest.mark.parametrize("length", [6, 16])
def test_a_slow_ramp_with_a_tiny_bow_does_not_pass_what_the_code_fails(result, code, bow, length):
    keys = {"design": {"code": code}, "length": length}
    resistance = checks(result({"N": 1}, **keys, bow=None))["flexural_buckling_y"]["resistance"] / 1e3
    assert result({"N": 1.01 * resistance, "ramp": 100}, **keys, bow=bow)["status"] in {"fail", "incomplete"}


def test_the_bow_that_would_do_is_the_codes_imperfection(result):
    text = unchecked(result({"N": 235, "ramp": 100}, design=EURO, bow="L/10000"))
    area, inertia = math.pi * 211.1 * 8, math.pi / 64 * (219.1**4 - 203.1**4)
    slenderness = 16000 / math.sqrt(inertia / area) / (math.pi * math.sqrt(210000 / 355))
    e0 = 0.21 * (slenderness - 0.2) * inertia / 109.55 / area  # EN 1993-1-1 (5.10)
    assert f"L/{math.floor(16000 / e0)} " in text


def test_shares_above_one_count_in_every_check(result):
    doubled = result({"N": 150, "history": [[0, 0], [0.35, 2]]}, design=EURO)
    plain = result({"N": 300, "ramp": 0.35}, design=EURO)
    assert doubled["checks"] == plain["checks"]
    assert doubled["status"] == plain["status"]


def test_one_mode_cannot_pass_what_the_coupled_modes_fail(result):
    one_mode = {"supports": "fixed-free", "length": 8, "providers": {"dynamic_amplification": "kordecki"}}
    limit = result({"N": 300, "ramp": 0.35}, **one_mode)["y"]["dynamic"]["yield_force"] / 1e3
    assert "does not confirm" in unchecked(result({"N": 0.999 * limit, "ramp": 0.35}, **one_mode))


def test_a_plane_that_the_choice_does_not_cover_gets_the_default(result):
    supports = {"y": "fixed-fixed", "z": "pinned-pinned"}
    load = result({"N": N_CR, "ramp": 2}, supports=supports, providers={"dynamic_amplification": "kordecki-asymptotic"})
    assert [load[axis]["dynamic"]["provider"] for axis in "yz"] == ["modal", "kordecki-asymptotic"]
    assert "the default is used" in " ".join(load["warnings"])


def test_compare_marks_one_mode_as_unsafe_on_a_cantilever(result):
    load = result({"N": 400, "ramp": 0.35}, "--compare", supports="fixed-free", length=8)
    rows = {row["provider"]: row for row in load["y"]["compare"] if row["quantity"] == "largest"}
    assert set(rows) == {"modal", "kordecki"}
    assert rows["kordecki"]["unsafe"]
    assert rows["kordecki"]["difference_percent"] < -1


@pytest.mark.parametrize(
    ("load", "keys", "words"),
    [
        ({"N": 100, "ramp": 1}, {"bow": None}, "add `bow`"),
        ({"N": 100, "ramp": 1}, {"material": {"E": "210 GPa"}}, "density"),
        ({"N": 100, "history": [[0, 0], [2, 1], [1, 0]]}, {}, "rise"),
        ({"N": 100, "ramp": 1}, {"providers": {"dynamic_amplification": "kordecki-asymptotic"}}, "neither plane"),
    ],
)
def test_bad_input_is_a_located_error(pcrit, load, keys, words):
    process = pcrit("check", "-", input=json.dumps(document(load, **keys), indent=1))
    assert process.returncode == 2
    assert re.search(rf":\d+:\d+: error: .*{words}", process.stderr)


@pytest.mark.parametrize("code", ["EN1993-1-1", "AISC360-LRFD"])
def test_above_the_critical_load_a_failed_premise_is_incomplete_under_a_code_too(result, code):
    load = result(
        {"N": 1.2 * N_CR, "ramp": 1e-4}, design={"code": code}, providers={"dynamic_amplification": "kordecki"}
    )
    assert load["status"] == "incomplete"
    assert "axial wave" in " ".join(load["not_checked"])
    assert result({"N": 1e5, "ramp": 1e-6}, design={"code": code})["status"] == "fail"
