"""What a run makes of its members: statuses, providers, luffing, and cases joined from a force table."""

import json
import math

import pytest

EULER = math.pi**2 * 210e9 * 2e-5 / 6**2


def strut(**keys):
    member = {"id": "S", "material": {"E": 210e9}, "length": 6, "section": {"A": 0.005, "I": 2e-5}}
    return {**member, "supports": "pinned-pinned", "loads": [{"id": "L", "N": 1000}], **keys}


def column(**keys):
    return strut(**{"material": "S355", "section": "HEB 200", "design": {"code": "EN1993-1-1"}, **keys})


def document(*members):
    return {"pcrit": 1, "units": {"length": "m", "force": "N"}, "members": list(members)}


JIB = {"y": "pinned-pinned", "z": {"base": "fixed", "top": "free", "guy": {"k": 0.5}}}


def test_loads_that_differ_in_size_have_one_critical_load(check):
    sizes = [1e-3, 7.0, 3e9]
    loads = [{"id": str(size), "N": size, "along": [{"at": 2, "N": 3 * size}]} for size in sizes]
    found = check(document(strut(loads=[*loads, {"id": "top", "N": 5}])))["members"][0]["loads"]
    assert len({load["y"]["N_cr"] for load in found[:3]}) == 1
    for size, load in zip(sizes, found, strict=False):
        assert load["y"]["alpha_cr"][0] * 4 * size == pytest.approx(load["y"]["N_cr"], rel=1e-14)
    assert found[3]["y"]["N_cr"] == pytest.approx(EULER, rel=1e-12)


@pytest.mark.parametrize(("share", "status", "code"), [(0.999, "analysed", 0), (1.001, "fail", 1)])
def test_a_static_load_above_the_critical_one_fails_without_a_code(pcrit, share, status, code):
    text = json.dumps(document(strut(loads=[{"id": "L", "N": share * EULER}])))
    process = pcrit("check", "-", "--format", "json", input=text)
    assert (json.loads(process.stdout)["members"][0]["status"], process.returncode) == (status, code)


def test_an_axis_without_supports_cannot_pass(check):
    member = check(document(column(supports={"y": "pinned-pinned"})))["members"][0]
    assert member["status"] == "incomplete"
    assert any("about z" in text for text in member["loads"][0]["not_checked"])


def test_a_mechanism_is_located_and_hides_no_other_member(pcrit):
    text = (
        "pcrit: 1\nmembers:\n"
        "  - {id: A, material: S355, length: 4 m, section: HEB 200, loads: [{id: L, N: -1 kN}],\n"
        "     supports: pinned-free}\n"
        "  - {id: B, material: S355, length: 4 m, section: HEB 200, loads: [{id: L, N: 1 kN}], supports: fixed-free}\n"
    )
    process = pcrit("check", "-", "--format", "json", input=text)
    assert process.returncode == 2
    assert ":4:" in process.stderr
    assert "mechanism" in process.stderr
    assert [member["status"] for member in json.loads(process.stdout)["members"]] == ["error", "analysed"]


@pytest.mark.parametrize("kind", ["effective_length", "deflection", "dynamic_amplification"])
def test_an_unknown_provider_is_an_error_even_if_no_load_needs_it(check, kind):
    member = check(document(strut(providers={kind: "nonesuch"})))["members"][0]
    assert member["status"] == "error"
    assert "nonesuch" in member["diagnostics"][0]["text"]


def test_a_plane_that_the_provider_does_not_cover_gets_the_default(check):
    chosen = {"effective_length": "dmitriuk"}
    jib, plain = check(document(strut(supports=JIB, providers=chosen), strut(id="P", providers=chosen)))["members"]
    load = jib["loads"][0]
    assert (load["y"]["provider"], load["z"]["provider"]) == ("exact", "dmitriuk")
    assert "in place of 'dmitriuk'" in load["warnings"][0]
    assert plain["status"] == "error"


def test_a_provider_outside_its_range_is_no_ground_for_a_pass(check):
    supports = {"y": "pinned-pinned", "z": {"base": "fixed", "top": "free", "guy": {"k": 1.3}}}
    member = check(document(column(supports=supports, providers={"effective_length": "dmitriuk-linear"})))["members"][0]
    assert member["status"] == "incomplete"


def test_compare_marks_the_unsafe_side(check):
    found = check(document(strut(supports=JIB)), "--compare")["members"][0]["loads"][0]["z"]["compare"]
    by_provider = {row["provider"]: row for row in found}
    # Dmitriuk's table to figure 2 at k = 0.5: m = 4.10 exactly, 3.94 and 4.39 by his approximations.
    assert by_provider["dmitriuk-linear"]["difference_percent"] == pytest.approx(100 * (4.39 / 4.10 - 1), abs=0.6)
    assert by_provider["dmitriuk-harmonic"]["difference_percent"] == pytest.approx(100 * (3.94 / 4.10 - 1), abs=0.6)
    assert [name for name, row in by_provider.items() if row["unsafe"]] == ["dmitriuk-linear"]


def rigged(**guy):
    ropes = {"luffing_anchor": [-2, 3], "hoist_anchor": [-1, 0.5], "falls": 2, **guy}
    supports = {"y": "pinned-pinned", "z": {"base": "fixed", "top": "free", "guy": ropes}}
    return strut(supports=supports, loads=[{"id": "L", "hook": 1e4}])


def test_a_luffing_range_equals_its_angles_one_by_one(check):
    angles = [20, 35, 50, 65]
    singles = [
        {**rigged(tip=[6 * math.cos(math.radians(a)), 6 * math.sin(math.radians(a))]), "id": str(a)} for a in angles
    ]
    ranged = rigged(luffing={"from": "20 deg", "to": "65 deg", "step": "15 deg"})
    whole, *parts = (member["loads"][0] for member in check(document(ranged, *singles))["members"])
    factors = [part["z"]["alpha_cr"][0] for part in parts]
    points = whole["luffing"]["angles"]
    assert [point["hook_at_buckling"] for point in points] == pytest.approx([1e4 * f for f in factors], rel=1e-10)
    assert [point["guy_k"] for point in points] == pytest.approx([part["z"]["guy_k"] for part in parts], rel=1e-10)
    assert math.degrees(whole["luffing"]["worst_angle"]) == pytest.approx(angles[factors.index(min(factors))])
    assert whole["z"]["alpha_cr"][0] == pytest.approx(min(factors), rel=1e-10)


@pytest.fixture
def joined(pcrit, tmp_path):
    def run(rows, *options, ids=("A", "B")):
        members = [{key: value for key, value in column(id=name).items() if key != "loads"} for name in ids]
        (tmp_path / "members.json").write_text(json.dumps(document(*members)))
        (tmp_path / "forces.csv").write_text("member,load,N [kN]\n" + "".join(f"{row}\n" for row in rows))
        return pcrit("check", "members.json", "--forces", "forces.csv", "--format", "json", *options, cwd=tmp_path)

    return run


def test_a_member_without_rows_is_incomplete(joined):
    process = joined(["A,1,100"])
    assert [member["status"] for member in json.loads(process.stdout)["members"]] == ["pass", "incomplete"]
    assert process.returncode == 1


@pytest.mark.parametrize(("options", "code", "severity"), [([], 2, "error"), (["--forces-skip-unknown"], 0, "warning")])
def test_rows_without_a_member_are_reported(joined, options, code, severity):
    process = joined(["A,1,100", "C,1,100", "B,1,100"], *options)
    assert process.returncode == code
    assert f"forces.csv:3:1: {severity}: no member has the id 'C'" in process.stderr


@pytest.mark.parametrize("options", [[], ["--governing"]])
def test_a_case_that_comes_twice_is_an_error(joined, options):
    process = joined(["A,1,100", "B,1,100", "A,2,100", "A,1,200"], *options)
    assert [member["status"] for member in json.loads(process.stdout)["members"]] == ["error", "pass"]
    assert "forces.csv:5" in process.stderr


def test_governing_cases_are_the_worst_of_all_for_any_number_of_jobs(joined):
    ids = [f"M{number}" for number in range(70)]
    rows = [f"{name},{case},{(37 * case + 11 * n) % 101 * 8 + 1}" for case in range(70) for n, name in enumerate(ids)]
    every = json.loads(joined(rows, ids=ids).stdout)["members"]
    outputs = {joined(rows, "--governing", "--jobs", jobs, ids=ids).stdout for jobs in (1, 2, 7)}
    assert len(outputs) == 1
    for whole, brief in zip(every, json.loads(outputs.pop())["members"], strict=True):
        worst = max(whole["loads"], key=lambda load: load["N"])
        assert (brief["loads"], brief["status"]) == ([worst], whole["status"])
