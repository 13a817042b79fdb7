"""How buckling with twist shows in each output, and how sizing and force tables meet it."""

import json
import math
import re

import pytest
from pytest import approx

E, G, L = 210e9, 81e9, 6
SECTION = {"A": 8.446e-3, "Iy": 2.313e-4, "Iz": 1.318e-5, "It": 5.108e-7, "Iw": 4.9e-7}
N_Z = math.pi**2 * E * SECTION["Iz"] / L**2
# Timoshenko and Gere, Theory of Elastic Stability, 6.2: forks at both ends, under a uniform moment.
M_CR = math.sqrt(N_Z * (G * SECTION["It"] + math.pi**2 * E * SECTION["Iw"] / L**2))
STEEL = {"material": {"E": E, "G": G}, "section": SECTION}
BEAM = {"id": "B", **STEEL, "length": L, "supports": "pinned-pinned", "loads": [{"id": "L", "My": 1e5}]}
PURLINS = {"every": 1.5, "lateral": "fixed", "height": "top-flange"}
RAFTER = {**BEAM, "material": "S355", "section": "IPE 360", "restraints": [PURLINS], "design": {"code": "EN1993-1-1"}}
FORK = {"uy": "fixed", "uz": "fixed", "rx": "fixed"}
FRAME = {
    "id": "F",
    "nodes": {"A": [0, 0, 0], "M": [2, 0, 0], "B": [L, 0, 0]},
    "supports": {"A": {**FORK, "ux": "fixed"}, "B": FORK},
    "members": [{"id": "AM", "from": "A", "to": "M", **STEEL}, {"id": "MB", "from": "M", "to": "B", **STEEL}],
    "loads": [{"id": "L", "nodal": {"A": {"my": 1e5}, "B": {"my": -1e5}}}],
}


def document(kind, entry):
    return json.dumps({"pcrit": 1, "units": {"length": "m", "force": "N"}, kind: [entry]}, indent=1)


def half_sine(start, end, points):
    return [math.sin(math.pi * (start + (end - start) * i / (points - 1)) / L) for i in range(points)]


def test_a_members_json(check):
    spatial = check(document("members", BEAM), "--shapes")["members"][0]["loads"][0]["spatial"]
    assert (spatial["provider"], spatial["kinds"]) == ("vlasov", ["lateral-torsional"])
    assert (spatial["alpha_cr"], spatial["M_cr"]) == (approx([M_CR / 1e5]), approx(M_CR))
    assert spatial["counted"] >= 1 and spatial["counted_below"] >= spatial["alpha_cr"][0]
    (shape,) = spatial["shapes"]
    peak = shape["twist"][20]
    assert [twist / peak for twist in shape["twist"]] == approx(half_sine(0, L, 41), abs=1e-4)
    assert abs(shape["v"][20] / peak) == approx(M_CR / N_Z, rel=1e-4)
    assert shape["w"] == approx([0] * 41, abs=1e-6)
    assert "shapes" not in check(document("members", BEAM))["members"][0]["loads"][0]["spatial"]


def test_a_frames_json(check):
    load = check(document("frames", FRAME), "--shapes")["frames"][0]["loads"][0]
    assert load["spatial"]["alpha_cr"][0] == approx(M_CR / 1e5)
    assert all("alpha_cr" not in member.get("spatial", {}) for member in load["members"])
    shape = load["spatial"]["shapes"][0]
    peak = shape["twist"]["MB"][10]
    for name, start, end in [("AM", 0, 2), ("MB", 2, L)]:
        assert [twist / peak for twist in shape["twist"][name]] == approx(half_sine(start, end, 41), abs=1e-4)
    assert abs(shape["members"]["MB"][10][1] / peak) == approx(M_CR / N_Z, rel=1e-4)


@pytest.mark.parametrize(("kind", "entry"), [("members", BEAM), ("frames", FRAME)])
def test_explain_gives_the_factor_and_the_count(pcrit, kind, entry):
    text = pcrit("explain", "-", entry["id"], input=document(kind, entry)).stdout
    block = text[text.index("Buckling with twist") :]
    assert re.search(rf"vlasov +{M_CR / 1e3:.4g} kNm +1 +{M_CR / 1e5:.4g} +lateral-torsional", block)
    assert "by an inertia count" in block


def test_the_sheets_say_how_the_input_was_read(pcrit):
    springs = {"from": 1, "to": 4, "lateral": "100 kN/m2", "twist": "3 kNm/m", "height": "-50 mm"}
    load = {"distributed": {"fz": [-2e3, -4e3], "height": "top-flange"}, "point": {"at": 2, "fy": 500}, "height": 0}
    member = {**RAFTER, "restraints": [PURLINS, springs, {"at": 0, "warping": "fixed"}], "loads": [load]}
    text = document("members", {**member, "straight": "top-flange"})
    words = " ".join(pcrit("explain", "-", "B", input=text).stdout.split())
    for phrase in [
        "Straight the outer face of the top flange",
        "every 1.5 m from 0 m to 6 m (lateral fixed on the top flange)",
        "from 1 m to 4 m (lateral 100 kN/m² 50 mm below the shear centre, twist 3 kNm/rad/m)",
        "at 0 m (warping fixed)",
        "fz = -2 kN/m to -4 kN/m from 0 m to 6 m on the top flange",
        "fy = 0.5 kN at 2 m",
        "span loads without a height act at the shear centre",
    ]:
        assert phrase in words


def test_html_draws_the_restraints_the_diagram_and_the_twist(pcrit):
    member = {**RAFTER, "loads": [{"distributed": {"fz": 8e3, "height": "top-flange"}}]}
    page = pcrit("check", "-", "--format", "html", input=document("members", member)).stdout
    assert "Buckling with twist: lateral-torsional" in page
    (crosses,) = re.findall(r'<path class="?restraint"? d="([^"]*)"', page)
    assert crosses.count("M") == 2 * 5
    assert ">-36 kNm<" in page  # q L^2 / 8, upwards.


def test_sizing_keeps_restraints_span_loads_and_heights(check):
    def chosen(height, **keys):
        member = {**RAFTER, "loads": [{"distributed": {"fz": -2e4, "height": height}}], **keys}
        (sized,) = check(document("members", {**member, "section": {"lightest": "IPE"}}))["members"]
        (named,) = check(document("members", {**member, "section": sized["sizing"]["section"]}))["members"]
        assert (sized["status"], sized["utilisation"]) == ("pass", approx(named["utilisation"]))
        return sized["sizing"]["A"]

    assert chosen("top-flange") < chosen("bottom-flange", restraints=[]) < chosen(0.6, restraints=[])


def test_sizing_passes_over_sections_without_the_flange(check):
    member = {**RAFTER, "section": {"lightest": ["IPE 600", "CHS 244.5x10"]}, "loads": [{"My": 1e4}]}
    assert check(document("members", member))["members"][0]["sizing"]["section"] == "IPE 600"


def test_a_member_that_is_free_to_spin_is_a_located_error(check):
    text = document("members", {**BEAM, "restraints": [{"at": [0, L], "twist": "free"}]})
    (member,) = check(text)["members"]
    assert member["status"] == "error"
    assert '"restraints"' in text.splitlines()[member["diagnostics"][0]["line"] - 1]


@pytest.mark.parametrize("governing", [[], ["--governing"]])
def test_a_force_table_needs_the_sense_where_it_decides(check, tmp_path, governing):
    """The purlins hold the compressed flange only where the moment sags."""
    member = {key: value for key, value in RAFTER.items() if key != "loads"}
    table = tmp_path / "forces.csv"
    table.write_text("member,load,N [kN],My [kNm]\nB,ULS,0,-230\n")

    def run(*options):
        return check(document("members", member), "--forces", table, *governing, *options)["members"][0]

    assert run()["status"] == "incomplete"
    assert "--positive-moment" in " ".join(run()["loads"][0]["not_checked"])
    for flange, moment, status in [("bottom", 230e3, "pass"), ("top", -230e3, "fail")]:
        (stated,) = check(document("members", {**member, "loads": [{"My": moment}]}))["members"]
        found = run("--positive-moment", flange)
        assert (found["status"], found["utilisation"]) == (status, approx(stated["utilisation"]))


def test_the_sense_option_needs_a_table(pcrit):
    process = pcrit("check", "examples/headframe.yaml", "--positive-moment", "top")
    assert process.returncode == 2 and "--forces" in process.stderr


def test_the_provider_is_listed_and_chosen_by_its_id(pcrit, check):
    assert re.search(r"^spatial_buckling\n +vlasov ", pcrit("providers").stdout, re.MULTILINE)
    for kind, entry in [("members", BEAM), ("frames", FRAME)]:
        text = document(kind, {**entry, "providers": {"spatial_buckling": "nobody"}})
        (found,) = check(text)[kind]
        assert found["status"] == "error"
        assert "nobody" in text.splitlines()[found["diagnostics"][0]["line"] - 1]
