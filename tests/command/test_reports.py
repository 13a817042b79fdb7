"""The table, JSON, CSV, JUnit, explain and the section list, through the command."""

import csv
import hashlib
import io
import json
import math
import re
import unicodedata
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest
import yaml

ROOT = Path(__file__).parent.parent.parent
EVERY_RESULT = Path(__file__).with_name("every_result.yaml")
DOCUMENTS = [EVERY_RESULT, *sorted((ROOT / "examples").glob("*.yaml"))]
FORMATS = ["table", "json", "csv", "junit", "html"]
ODD_IDS = ['=HYPERLINK("x")', "+1", "-A1", "@sum", " =1", "a;=1", 'b,"c"', "<x> & ]]>", "Łódź", "柱一", "e\u0301"]
EULER_LOAD = math.pi**2 * 200e9 * 1e-5 / 4**2


def strut(name, force=100e3, **keys):
    return {
        "id": name,
        "material": {"E": "200 GPa"},
        "section": {"A": "50 cm2", "I": "1000 cm4"},
        "length": "4 m",
        "supports": "pinned-pinned",
        "loads": [{"id": "L", "N": f"{force!r} N"}],
        **keys,
    }


def document(*members, **keys):
    return json.dumps({"pcrit": 1, "members": members, **keys}, ensure_ascii=False)


def csv_rows(text):
    rows = list(csv.reader(io.StringIO(text), strict=True))
    assert len({len(row) for row in rows}) == 1
    return [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]


@pytest.fixture(scope="module")
def report(pcrit):
    def run(text, form, *options):
        return pcrit("check", "-", "--format", form, *options, input=text).stdout

    return run


@pytest.fixture(scope="module")
def validator(pcrit):
    schema = yaml.safe_load((ROOT / "schemas" / "result.schema.yaml").read_text(encoding="utf-8"))
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


@pytest.fixture(scope="module")
def everything():
    return EVERY_RESULT.read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def result(check, everything):
    return check(everything, "--compare", "--shapes", "--history")


def objects_in(node, path=()):
    """Every object of a result whose keys are the format's and not the user's."""
    if isinstance(node, list):
        for item in node:
            yield from objects_in(item, path)
    elif isinstance(node, dict) and path[-1:] != ("values",) and path[-2:-1] not in [("shapes",), ("shape",)]:
        yield path, node
        for key, value in node.items():
            yield from objects_in(value, (*path, key))


@pytest.mark.parametrize("path", DOCUMENTS, ids=lambda path: path.name)
def test_json_follows_the_schema(pcrit, validator, path):
    validator.validate(json.loads(pcrit("check", path, "--format", "json", "--compare", "--shapes").stdout))


def test_json_of_bad_input_follows_the_schema(check, validator):
    faulty = check(document(strut("good"), strut("bad", length="4"), frames=[{"id": "empty"}]))
    validator.validate(faulty)
    assert [member["status"] for member in faulty["members"]] == ["analysed", "error"]
    assert "unit" in faulty["members"][1]["diagnostics"][0]["text"]
    unreadable = check("members: [")
    validator.validate(unreadable)
    assert (unreadable["members"], unreadable["frames"], unreadable["summary"]["status"]) == ([], [], "error")


@pytest.mark.unsanitized
def test_the_schema_is_closed_wherever_results_have_keys(validator, result):
    validator.validate(result)
    for name, kind in [("members", "member"), ("frames", "frame")]:
        part = validator.evolve(schema={"$ref": f"#/$defs/{kind}", "$defs": validator.schema["$defs"]})
        seen = set()
        for whole in result[name]:
            for path, node in list(objects_in(whole)):
                if path not in seen:
                    seen.add(path)
                    node["undocumented"] = 1
                    assert not part.is_valid(whole), path
                    del node["undocumented"]
        assert ("loads", "shapes") in seen or ("loads", "y", "dynamic", "history") in seen


def test_json_has_a_member_on_each_line_and_every_digit(report):
    force = 123456.78901234567
    lines = report(document(strut("A", force), strut("B")), "json").splitlines()
    members = [json.loads(line.rstrip(",")) for line in lines if line.startswith('{"id"')]
    assert [member["id"] for member in members] == ["A", "B"]
    assert members[0]["loads"][0]["N"] == force


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.unsanitized
def test_reports_name_their_source_and_do_not_depend_on_the_jobs(pcrit, report, everything, form):
    text = report(everything, form, "--jobs", "1")
    digest = hashlib.sha256(everything.encode()).hexdigest()
    assert (digest[:16] if form == "table" else digest) in text
    assert re.search(r"\d+\.\d+\.\d+", pcrit("--version").stdout).group() in text
    assert text == report(everything, form, "--jobs", "3")


def test_the_table_shows_the_verdicts(report, everything, result):
    text = report(everything, "table", "--compare")
    rows = {line.split()[0]: line for line in text.split("\n\n")[0].splitlines()}
    for member in result["members"]:
        assert f" {member['status']} " in rows[member["id"]]
        assert member["governing"]["load"] in rows[member["id"]]
    assert " kip " in rows["W-column"] and " kN " in rows["column"]
    assert max(map(len, rows.values())) <= 110
    worst = math.degrees(result["members"][6]["loads"][0]["luffing"]["worst_angle"])
    for part in ["Not checked\n  one-axis", "Short loads", "Deflections", f"worst at {worst:.0f}°", "Frame portal"]:
        assert part in text
    assert re.search(r"dmitriuk-linear .* [+-]\d+\.\d\d %", text)
    assert "\x1b" not in text


def test_the_table_stays_aligned_and_keeps_controls_from_the_terminal(report):
    def width(text):
        return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) == "W") for c in text)

    names = [*ODD_IDS, "red\x1b[31m", "csi\x9b", "turn\u202e"]
    text = report(json.dumps({"pcrit": 1, "members": [strut(name) for name in names]}), "table")
    rows = text.splitlines()[1 : len(names) + 1]
    assert len({width(re.split("analysed|error", row)[0]) for row in rows}) == 1
    assert not set(text) & set("\x1b\x9b\u202e")


def test_rounding_never_hides_a_failure(report):
    row = report(document(strut("A", EULER_LOAD * 1.00002)), "table").splitlines()[1].split()
    assert "fail" in row and row[-1] == "0.99998"
    assert not {"1", "1.00"} & set(row)


def test_csv_agrees_with_json(report, everything, result):
    rows = {(row["frame"], row["member"], row["load"]): row for row in csv_rows(report(everything, "csv"))}
    loads = {("", member["id"], load["id"]): load for member in result["members"] for load in member["loads"]}
    for frame in result["frames"]:
        (load,) = frame["loads"]
        loads |= {(frame["id"], member["id"], "ULS"): member for member in load["members"]}
        row = rows.pop((frame["id"], "", "ULS"))
        assert (float(row["alpha_cr"]), row["analysis"]) == (load["alpha_cr"][0], load["analysis"])
        assert bool(row["instability"]) == ("instability" in load)
    assert rows.keys() == loads.keys()
    for key, load in loads.items():
        row = rows[key]
        assert (row["status"], float(row["N [kN]"])) == (load["status"], load["N"] / 1e3)
        assert float(row["N_cr_y [kN]"] or 0) == load.get("y", {"N_cr": 0})["N_cr"] / 1e3
        assert float(row["My_max [kNm]"] or -1) == load.get("My_max", -1e3) / 1e3
        assert row["imperfection"] == load.get("imperfection", "")
        assert float(row["utilisation"] or -1) == load.get("utilisation", -1)
        assert all(note in row["not_checked"] for note in load["not_checked"])


def test_csv_text_cannot_become_a_formula(report):
    rows = csv_rows(report(document(*[strut(name, -5e3) for name in ODD_IDS]), "csv"))
    assert [row["member"].replace("'", "").strip() for row in rows] == [name.strip() for name in ODD_IDS]
    for row in rows:
        assert not re.search(r"(^|;)\s*[=+@-]", row["member"])
        assert row["N [kN]"] == "-5"


def test_csv_shows_faults(report):
    rows = csv_rows(report(document(strut("good"), strut("bad", length="4")), "csv"))
    assert [(row["member"], row["status"]) for row in rows] == [("good", "analysed"), ("bad", "error")]
    assert "unit" in rows[1]["errors"]
    row = csv_rows(report("members: [", "csv"))[0]
    assert row["status"] == "error" and row["errors"] and row["version"]


def test_junit_tells_failures_from_errors(report, everything, result):
    suite = ElementTree.fromstring(report(everything, "junit"))[0]
    failures = {case.get("name"): case[0].get("type") for case in suite.iter("testcase") if case[0].tag == "failure"}
    wholes = result["members"] + result["frames"]
    assert failures == {whole["id"]: whole["status"] for whole in wholes if whole["status"] in ("fail", "incomplete")}
    assert set(failures.values()) == {"fail", "incomplete"}
    assert (suite.get("tests"), suite.get("failures")) == (str(len(wholes)), str(len(failures)))
    for faulty in [document(strut("bad", length="4")), "members: ["]:
        suite = ElementTree.fromstring(report(faulty, "junit"))[0]
        assert len(suite.findall("testcase/error")) == int(suite.get("errors")) > 0


def test_junit_is_xml_whatever_the_ids(report):
    members = [strut(name, 2 * EULER_LOAD) for name in [*ODD_IDS, "bell\x07", "\uffff"]]
    suite = ElementTree.fromstring(report(json.dumps({"pcrit": 1, "members": members}), "junit"))[0]
    assert [case.get("name").strip() for case in suite.iter("testcase")][:-2] == [name.strip() for name in ODD_IDS]


def test_explain_follows_the_calculation(pcrit, result):
    text = pcrit("explain", EVERY_RESULT, "column").stdout
    for load in result["members"][0]["loads"]:
        assert f"Load {load['id']}: {load['status']}" in text
        for check in load["checks"]:
            assert f"{check['id']} ({check['clause']})" in text
            assert all(re.search(rf"^ +{re.escape(step['name'])} += ", text, re.M) for step in check["steps"])
    # HEB 200 has 78.08 cm² in the makers' tables.
    assert "A = 7808 mm²" in text and "7808 mm² × 355 MPa" in text
    assert "{" not in text and "overloaded" not in text
    assert "Verdict  pass" in text


def test_explain_takes_a_frame_member_and_us_units(pcrit):
    text = pcrit("explain", EVERY_RESULT, "portal/C2").stdout
    assert "Member portal/C2" in text and "mode 1" in text and "Member portal/C1" not in text
    text = pcrit("explain", EVERY_RESULT, "W-column").stdout
    assert "50 ksi" in text and "840 kip" in text and "kN" not in text


def test_sections_are_listed_and_described(pcrit):
    assert re.search(r"Iy +5696 +cm⁴", pcrit("sections", "he200b").stdout)
    assert re.search(r"A +38\.\d+ +in²", pcrit("sections", "W14x132").stdout)
    assert "hollow" in pcrit("sections", "CHS 244.5x10").stdout
    assert {line.split()[0] for line in pcrit("sections", "ipe").stdout.splitlines()[1:]} == {"IPE"}
    unknown = pcrit("sections", "XYZ 1")
    assert unknown.returncode == 2 and "no section matches" in unknown.stderr
