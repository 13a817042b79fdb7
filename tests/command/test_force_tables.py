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


MISLEADING = "tests/command/force_tables"


def on_column(pcrit, table, *options, **keywords):
    process = pcrit("check", f"{MISLEADING}/members.yaml", "--format", "json", "--forces", table, *options, **keywords)
    return process, json.loads(process.stdout)


@pytest.mark.parametrize("governing", [[], ["--governing"]])
@pytest.mark.parametrize(
    ("name", "options", "utilisation"),
    [
        ("01-envelope-tension", [], 1.21),
        ("01-envelope-tension-mirrored", [], 1.21),
        ("02-etabs2016-envelope", [], 1.38),
        ("02-same-with-step-type", [], 1.38),
        ("03-etabs2016-spectrum", [], 1.57),
        ("04-renamed-header", ["--forces-compression", "negative"], 1.59),
    ],
)
def test_tables_that_look_harmless_fail(pcrit, name, options, utilisation, governing):
    process, result = on_column(pcrit, f"{MISLEADING}/{name}.csv", *options, *governing)
    assert process.returncode == 1
    assert max(utilisations(result).values()) == pytest.approx(utilisation, abs=0.005)


@pytest.mark.parametrize("governing", [[], ["--governing"]])
def test_another_programs_numbers_under_our_header_need_their_sign(pcrit, governing):
    table = f"{MISLEADING}/04-renamed-header.csv"
    process, result = on_column(pcrit, table, *governing)
    assert (process.returncode, result["members"][0]["status"]) == (1, "incomplete")
    assert "--forces-compression" in result["members"][0]["not_checked"][0]
    assert on_column(pcrit, table, "--forces-compression", "positive", *governing)[0].returncode == 0


@pytest.mark.parametrize(
    ("columns", "rests", "is_export"),
    [("", [""], False), (",at [m]", [",0", ",6"], True), (",Vy [kN],Vz [kN],T [kNm]", [",0,0,0"], True)],
)
@pytest.mark.parametrize(
    ("forces", "matters", "is_warned"),
    [
        ([400, -500], False, False),
        ([-300], False, True),  # It holds as a strut too.
        ([-1300], True, True),
        ([-1300, -900, 50, -700, -600], True, True),
    ],
)
def test_the_sign_is_doubted_only_in_an_export_of_ties(pcrit, columns, rests, is_export, forces, matters, is_warned):
    rows = "".join(f"7,ULS{index},{force}{rest}\n" for index, force in enumerate(forces) for rest in rests)
    process, result = on_column(pcrit, "-", input=f"member,load,N [kN]{columns}\n{rows}")
    assert result["members"][0]["status"] == ("incomplete" if is_export and matters else "pass")
    assert ("mostly tension" in process.stderr) == is_warned


def test_the_header_that_is_advised_has_no_sign_of_its_own(pcrit):
    advice = on_column(pcrit, "-", input="a,b,c\n7,CO3,-1305\n")[0].stderr
    header = advice.split("such as '")[1].split("'")[0]
    process, _ = on_column(pcrit, "-", input=f"{header}\n7,CO3,-1305\n")
    assert process.returncode == 2
    assert "--forces-compression" in process.stderr


@pytest.mark.parametrize(
    ("step", "force", "status"), [("Max", 300, "pass"), ("Max", -90, "incomplete"), ("Min", -300, "incomplete")]
)
def test_half_of_an_envelope_does_not_pass(pcrit, step, force, status):
    _, result = on_column(pcrit, "-", input=f"Frame,OutputCase,StepType,P [kN]\n7,ENV,{step},{force}\n")
    assert result["members"][0]["status"] == status


@pytest.mark.parametrize(
    ("case", "forces", "status"),
    [
        ("ENV Max,Combination", "-90,5", "incomplete"),
        ("ENV Max,", "0,-5", "incomplete"),
        ("ENV Min,", "-300,5", "incomplete"),
        ("RS Max,", "90,5", "pass"),
        ("Wind Min,LinStatic", "-300,5", "pass"),
    ],
)
def test_nor_does_half_of_one_that_etabs_marks_in_the_name(pcrit, case, forces, status):
    header = "Unique Name,Load Case/Combo,Case Type,Station [m],P [kN],M3 [kNm]\n"
    _, result = on_column(pcrit, "-", input=header + "".join(f"7,{case},{at},{forces}\n" for at in (0, 3, 6)))
    assert result["members"][0]["status"] == status


@pytest.fixture
def member_under(pcrit, tmp_path):
    """Gives the result of one pinned member under a table."""

    def run(table, section, length, *options, material="S355", code="EN1993-1-1", **design):
        member = {"id": "G", "material": material, "section": section, "length": f"{length} m"}
        member |= {"supports": "pinned-pinned", "design": {"code": code, "net_area": "gross", **design}}
        path = tmp_path / "member.json"
        path.write_text(json.dumps({"pcrit": 1, "members": [member]}))
        process = pcrit("check", path, "--format", "json", "--forces", "-", *options, input=table)
        return json.loads(process.stdout)["members"][0]

    return run


@pytest.mark.parametrize("governing", [[], ["--governing"]])
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("parts", "shear"), [(2, "V2"), (8, "V2"), (8, "remark")])
@pytest.mark.parametrize("others", [[168], [168, -10]])
def test_an_envelope_does_not_hide_a_span_load(member_under, others, parts, shear, sign, governing):
    table = f"Frame,OutputCase,StepType,Station [m],P [kN],{'V2 [kN]' if shear == 'V2' else shear},M3 [kNm]\n"
    for side, extreme in (("Max", max), ("Min", min)):
        for x in (part / parts for part in range(parts + 1)):
            moment = extreme(sign * value for value in (672 * x * (1 - x), *others))
            table += f"G,ENV,{side},{6 * x},0,{extreme(0, sign * 112 * (2 * x - 1))},{moment}\n"
    member = member_under(table, "IPE 400", 6, *governing)
    assert member["status"] == "incomplete"
    assert any("load_height" in text for load in member["loads"] for text in load.get("not_checked", []))
    assert member_under(table, "IPE 400", 6, *governing, load_height="shear-centre")["status"] == "pass"


@pytest.mark.parametrize("cases", [["U"], ["U max", "U min"]])
def test_the_least_tension_meets_the_moments(member_under, cases):
    def table(*rows):
        return "member,load,at [m],N [kN],My [kNm]\n" + "".join(f"G,{case},{row}\n" for case in cases for row in rows)

    girder = {"shape": "I", "h": "1000 mm", "b": "300 mm", "tw": "8 mm", "tf": "20 mm", "made": "welded"}
    for member, utilisation in (
        (member_under(table("0,-1200,0", "10,0,2600"), girder, 10, ltb_length="restrained"), 1.089),
        (member_under(table("0,-300,75", "1,0,75", "8,0,75"), "W18x35", 8, material="A992", code="AISC360-LRFD"), 1.25),
    ):
        assert (member["status"], member["utilisation"]) == ("fail", pytest.approx(utilisation, abs=0.005))
        assert [load["id"] for load in member["loads"]][:2] == [cases[0], f"{cases[0]} (least tension)"]


@pytest.mark.parametrize(
    ("rows", "utilisation"),
    [("G,ULS N max,900,10,5\nG,ULS M max,300,120,-60\n", 0.695), ("G,N max,1200,10,5\nG,N min,200,150,-60\n", 0.87)],
)
def test_forces_that_act_together_are_no_envelope(member_under, rows, utilisation):
    member = member_under("member,load,N [kN],My base [kNm],My top [kNm]\n" + rows, "HEB 200", 4)
    assert (member["status"], member["utilisation"]) == ("pass", pytest.approx(utilisation, abs=0.005))


@pytest.mark.parametrize(
    ("names", "is_warned"),
    [
        *((f"Dead;Live;{name}", True) for name in ("Cladding", "Lr", "Modal 1", "SpecX Max", "Wind 22.5", "EQX+e")),
        *((f"Dead;Cladding;{name}", False) for name in ("COMB1", "DStlS2", "ULS 3", "1.2D", "D+L", "D+E", "ENV Max")),
        ("LC1;LC2", True),
        ("LC1;CO1", False),
        ("Cladding;101", False),
    ],
)
def test_an_unknown_name_is_no_combination(pcrit, names, is_warned):
    table = "Unique Name,Load Case/Combo,P [kN]\n" + "".join(f"7,{name},-1\n" for name in names.split(";"))
    assert ("no row is a combination" in on_column(pcrit, "-", input=table)[0].stderr) == is_warned


def test_unfactored_cases_are_checked_with_a_warning(pcrit):
    process, result = on_column(pcrit, f"{MISLEADING}/05-unfactored-cases.csv")
    assert max(utilisations(result).values()) == pytest.approx(0.54, abs=0.005)
    assert "warning: no row is a combination" in process.stderr


@pytest.mark.parametrize(
    ("table", "is_warned"),
    [
        ("Frame,OutputCase,CaseType,P [kN]\n7,A,LinStatic,-1\n7,B,LinRespSpec,1\n", True),
        ("Frame,OutputCase,CaseType,P [kN]\n7,A,LinStatic,-1\n7,B,Combination,-1\n", False),
        ("Unique Name,Load Case/Combo,P [kN]\n7,Dead,-1\n7,Live,-1\n7,EQX Max,1\n", True),
        ("Member/Node/Case;FX (kN)\n7/1/1;1\n7/1/2;1\n", True),
        ("Member/Node/Case;FX (kN)\n7/1/1;1\n7/1/3 (C);1\n", False),
        ("Beam\tL/C\tNode\tFx kN\n7\t1 DEAD LOAD\t1\t5\n\t\t2\t-5\n", True),
        ("member,load,N [kN]\n7,DL,1\n7,Wind +X,1\n", True),
        ("member,load,N [kN]\n7,DL,1\n7,1.4 DL,1\n", False),
        ("member,load,N [kN]\n7,G+Q,1\n", False),
        ("member,load,N [kN]\n7,wind,1\n", False),
    ],
)
def test_what_tells_that_no_row_is_a_combination(pcrit, table, is_warned):
    assert ("no row is a combination" in on_column(pcrit, "-", input=table)[0].stderr) == is_warned
