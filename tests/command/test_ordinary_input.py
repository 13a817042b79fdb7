"""Files and tables as a newcomer writes them."""

import json
import math

import pytest

COLUMN = "material: S355, section: HEB 200, supports: pinned-pinned"
EUROCODE = "code: EN1993-1-1"


def column(design=EUROCODE, keys="length: 6 m", loads="[{N: 300 kN}]"):
    return f"pcrit: 1\ndesign: {{{design}}}\nmembers:\n- {{id: C1, {COLUMN}, loads: {loads}, {keys}}}\n"


def test_a_change_of_code_leaves_the_other_codes_keys_behind(check):
    top = f"{EUROCODE}, gamma_M1: 1.1, torsion_length: 4 m"
    mixed = check(column(top, "length: 6 m, design: {code: AISC360-LRFD}"))["members"][0]
    alone = check(column("code: AISC360-LRFD, torsion_length: 4 m"))["members"][0]
    assert mixed["loads"] == alone["loads"]
    # AISC 360 E3-3, with the tabulated Iz of 2003 cm4.
    euler = math.pi**2 * 210e9 * 2003e-8 / 6**2
    assert mixed["utilisation"] == pytest.approx(300e3 / (0.9 * 0.877 * euler), rel=1e-3)


def test_a_restated_code_keeps_its_keys(check):
    factored = check(column(f"{EUROCODE}, gamma_M1: 1.1", f"length: 6 m, design: {{{EUROCODE}}}"))["members"][0]
    assert factored["utilisation"] == pytest.approx(1.1 * check(column())["members"][0]["utilisation"])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (column(keys="length: 6 m, design: {code: AISC360-ASD, gamma_M1: 1.1}"), "gamma_M1 belongs to EN 1993-1-1"),
        (column(f"{EUROCODE}, Cb: 1.1", f"length: 6 m, design: {{{EUROCODE}}}"), "Cb belongs to AISC 360"),
        (column(keys="length: 6 m, design: EN1993-1-1"), "`design` must be a map, such as {code: EN1993-1-1}"),
        (column(keys="length: 6 m, providers: exact"), "`providers` must be a map of keys from effective_length"),
        (column(keys="length: 6.500 mm"), "'6.500 mm' is ambiguous"),
        (column(f"{EUROCODE}, ltb_length: 12.000mm"), "'12.000mm' is ambiguous"),
        (column(loads="[&a {id: A, N: 1 kN},\n  {<<: *a, N: 2 kN}]"), ":5:3: error: the id 'A' is repeated"),
        (column().replace("- {", "- &c {") + "- {<<: *c, length: 3 m}", ":5:3: error: the id 'C1' is repeated"),
    ],
)
def test_refusals(pcrit, text, said):
    process = pcrit("check", "-", input=text)
    assert process.returncode == 2
    assert said in process.stderr


@pytest.mark.parametrize(("length", "is_doubted"), [("6 mm", True), ("6.500 m", False), ("650.125 mm", False)])
def test_a_member_shorter_than_it_is_wide_is_doubted(pcrit, length, is_doubted):
    process = pcrit("check", "-", input=column(keys=f"length: {length}"))
    assert process.returncode == 0
    assert ("read as 6 mm long" in process.stderr) == is_doubted


def with_rows(pcrit, tmp_path, rows, *options):
    table = tmp_path / "forces.csv"
    table.write_text(rows)
    return pcrit("check", "-", "--format", "json", "--forces", table, *options, input=column(loads="[]"))


@pytest.mark.parametrize(
    ("rows", "options"),
    [
        ("Member/Node/Case;FX (kN)\nC1/1/A;300,125\nC1/2/A;300,125\n", ()),
        ("Frame;Station;OutputCase;P\nText;m;Text;KN\nC1;0;A;-300,125\nC1;6;A;-300,125\n", ()),
        ("Member/Node/Case\tFX (kN)\nC1/169/101 (C)\t300,1250\n", ()),
        ("Frame,Station,OutputCase,P\nText,m,Text,KN\nC1,0,A,-300.125\n", ()),
        ("Bar,Combo,Force\nC1,A,-300.125\n", ("--forces-compression", "negative", "--forces-units", "kN,m")),
    ],
)
def test_small_tables(pcrit, tmp_path, rows, options):
    process = with_rows(pcrit, tmp_path, rows, *options)
    assert process.returncode == 0, process.stderr
    plane = json.loads(process.stdout)["members"][0]["loads"][0]["z"]
    assert plane["N_cr"] / plane["alpha_cr"][0] == pytest.approx(300_125)


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ("Member/Node/Case;FX (kN)\nC0/1/A;1\nC0/2/A;1\nC1/2/A;1\n", "only one end"),
        ("Member/Node/Case;FX (kN)\nC1/1/A;1\nC1/2/A;1\nC1/1/B;1\n", "only one end"),
        ("Beam\tL/C\tNode\tFx kN\nC1\tA\t2\t-300\n", "only one end"),
        ("Frame\tOutputCase\tP [kN]\nC1\tA\t-1,200\n", "is ambiguous"),
        ("member,load,Force [kN]\nC1,A,-300\n", "--forces-compression"),
    ],
)
def test_small_tables_that_leave_a_doubt(pcrit, tmp_path, rows, said):
    process = with_rows(pcrit, tmp_path, rows)
    assert said in process.stderr
    assert json.loads(process.stdout)["members"][0]["status"] in ("error", "incomplete")
