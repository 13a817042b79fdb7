"""The example tables, and the options that go with --forces."""

import json

import pytest
import yaml

FOLDER = "examples/forces"
MEMBERS = f"{FOLDER}/members.yaml"


def utilisations(result):
    return {
        (member["id"], load["id"], check["id"]): check["utilisation"]
        for member in result["members"]
        for load in member["loads"]
        for check in load["checks"]
    }


def with_table(pcrit, table, *options, **keywords):
    return pcrit("check", MEMBERS, "--format", "json", "--forces", table, *options, **keywords)


@pytest.mark.parametrize("name", ["pcrit.csv", "sap2000.csv", "etabs.csv", "robot.csv", "staad.txt"])
def test_each_layout_gives_the_result_of_the_same_loads_in_yaml(pcrit, check, root, name):
    document = yaml.safe_load((root / MEMBERS).read_text()) | {"units": {"length": "m", "force": "kN"}}
    document["members"][0]["loads"] = [
        {"id": "101", "N": 620, "My": [30, -14], "Vz": 11},
        {"id": "102", "N": 410.5, "My": [45, 9], "Mz": [4, -2], "Vz": 9, "Vy": 1.5},
    ]
    document["members"][1]["loads"] = [{"id": "101", "N": 120}, {"id": "102", "N": 165.25}]
    process = with_table(pcrit, f"{FOLDER}/{name}")
    assert process.returncode == 0
    assert "note: read as" in process.stderr
    assert utilisations(json.loads(process.stdout)) == pytest.approx(utilisations(check(document)), rel=1e-12)


def test_an_unknown_layout_is_read_only_with_its_options(pcrit, tmp_path):
    table = tmp_path / "forces.txt"
    table.write_bytes("Element;Case;Axial\n1;Śnieg;-1.200\n2;Śnieg;-100\n".encode("cp1250"))
    assert with_table(pcrit, table).returncode == 2
    options = ["--forces-compression", "negative", "--forces-units", "kN,m", "--forces-encoding", "windows-1250"]
    assert "ambiguous" in with_table(pcrit, table, *options).stderr
    load = json.loads(with_table(pcrit, table, *options, "--forces-decimal", "comma").stdout)["members"][0]["loads"][0]
    assert load["id"] == "Śnieg"
    assert load["z"]["N_cr"] / load["z"]["alpha_cr"][0] == pytest.approx(1.2e6)


@pytest.mark.parametrize("options", [[], ["--governing"]])
@pytest.mark.parametrize(
    ("rows", "statuses"),
    [
        ("1,0,A,-1\n1,4,A,-1\n2,0,A,-1\n2,5,A,-1\n", ["pass", "pass"]),
        ("1,0,A,-1\n1,4,A,-1\n", ["pass", "incomplete"]),
        ("1,0,A,-1\n1,2,A,-1\n2,0,A,-1\n2,5,A,-1\n", ["error", "pass"]),
        ("1,0,A,-1\n1,3,A,-1\n2,0,A,-1\n2,5,A,-1\n1,3,A,-1\n1,4,A,-1\n", ["error", "pass"]),
        ("1,0,A,-1\n1,4,A,x\n2,0,A,-1\n2,5,A,-1\n", ["error", "pass"]),
        ("1,0,A,-1\n1,4,A,-1\n2,0,A,-1\n2,5,A,-1\n,0,B,-9000\n", ["incomplete", "incomplete"]),
    ],
)
def test_no_member_passes_on_a_part_of_its_rows(pcrit, rows, statuses, options):
    process = with_table(pcrit, "-", *options, input="Frame,Station,OutputCase,P\nText,m,Text,KN\n" + rows)
    assert [member["status"] for member in json.loads(process.stdout)["members"]] == statuses
