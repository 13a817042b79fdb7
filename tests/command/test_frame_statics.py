"""A frame's loads as engineers write them, and its displacements, reactions and diagrams, against hand statics."""

import json
import math
import re
from pathlib import Path

import numpy as np
import pytest

EVERY_RESULT = Path(__file__).with_name("every_result.yaml")
E, A, I, DENSITY = 200e9, 5e-3, 1e-4, 8000
STEEL = {"material": {"E": E, "G": 80e9, "density": DENSITY}, "section": {"A": A, "I": I, "It": 2 * I}}
ROLLER = {"uz": "fixed"}


def document(nodes, supports, members, loads, **keys):
    frame = {"id": "F", "plane": "xz", "nodes": nodes, "supports": supports, "members": members, "loads": loads, **keys}
    frame = {key: value for key, value in frame.items() if value is not None}
    return {"pcrit": 1, "units": {"length": "m", "force": "N"}, "frames": [frame]}


def bar(name, **keys):
    return {"id": name, "from": name[0], "to": name[1], **STEEL, **keys}


def beam(load, end=(6, 0, 0), **keys):
    return document({"A": [0, 0, 0], "B": end}, {"A": "pinned", "B": ROLLER}, [bar("AB")], [load], **keys)


@pytest.fixture(scope="module")
def solve(check):
    def run(given, *options):
        frame = check(given, *options)["frames"][0]
        assert frame["loads"], frame["diagnostics"]
        load = frame["loads"][0]
        return load, {member["id"]: member for member in load["members"]}

    return run


def test_a_point_load_gives_its_reactions_and_a_step_in_the_shear(solve):
    load, members = solve(beam({"point": {"AB": {"at": 2, "fz": -9000}}}))
    assert load["analysis"] == "first-order" and "imperfection" not in members["AB"]
    assert load["reactions"]["A"] == pytest.approx({"fx": 0, "fz": 6000, "my": 0}, abs=1e-6)
    assert load["reactions"]["B"]["fz"] == pytest.approx(3000)
    assert load["displacements"]["A"] == pytest.approx({"ux": 0, "uz": 0, "ry": 9000 * 2 * 4 * 10 / (6 * 6 * E * I)})
    expected = {"x": [0, 2, 2, 6], "N": [0] * 4, "Vz": [6000, 6000, -3000, -3000], "My": [0, 12000, 12000, 0]}
    assert members["AB"]["diagrams"] == {key: pytest.approx(values, abs=1e-6) for key, values in expected.items()}
    assert (members["AB"]["My_max"], members["AB"]["Mz_max"]) == pytest.approx((12000, 0))


def test_a_triangular_load_has_its_largest_moment(solve):
    _, members = solve(beam({"distributed": {"AB": {"fz": [0, -1000]}}}))
    assert members["AB"]["My_max"] == pytest.approx(1000 * 36 / (9 * math.sqrt(3)), rel=1e-6)


@pytest.mark.parametrize(("axes", "fx", "fz"), [("global", 0, 5000), ("projected", 0, 4000), ("local", -3000, 4000)])
def test_the_axes_of_a_load_on_a_slope(solve, axes, fx, fz):
    load, _ = solve(beam({"distributed": {"AB": {"fz": -1000, "axes": axes}}}, end=(4, 0, 3)))
    totals = [sum(node[key] for node in load["reactions"].values()) for key in ("fx", "fz")]
    assert totals == pytest.approx([fx, fz], abs=1e-6)


def test_cases_add_to_a_loads_own_forces_and_held_ones_do_not_scale(solve):
    cases = {"G": {"self_weight": 1}, "P": {"nodal": {"B": {"fx": -1e5}}}, "Q": {"point": {"AB": {"at": 3, "fz": 100}}}}
    given = {"combine": {"G": 1.35, "P": 2, "Q": -3}, "self_weight": 0.5, "held": {"combine": {"P": 10}}}
    load, _ = solve(beam(given, cases=cases))
    assert load["reactions"]["B"]["fz"] == pytest.approx(1.85 * 9.80665 * DENSITY * A * 3 + 150)
    assert load["reactions"]["A"]["fx"] == pytest.approx(12e5)
    assert load["alpha_cr"][0] == pytest.approx((math.pi**2 * E * I / 36 - 1e6) / 2e5, rel=1e-6)


@pytest.mark.parametrize(("plane", "end", "up"), [("xy", [6, 0, 0], "fy"), ("yz", [0, 6, 0], "fz")])
def test_local_z_and_weight_follow_the_plane(solve, plane, end, up):
    given = {"self_weight": 1, "distributed": {"AB": {"fz": -100, "axes": "local"}}}
    load, _ = solve(document({"A": [0, 0, 0], "B": end}, {"A": "fixed"}, [bar("AB")], [given], plane=plane))
    assert list(load["reactions"]) == ["A"] and len(load["reactions"]["A"]) == 3
    assert load["reactions"]["A"][up] == pytest.approx(6 * (100 + 9.80665 * DENSITY * A))


def test_a_cantilever_in_space_balances_a_local_load(solve):
    end = np.array([2.0, 3.0, 6.0])
    x = end / 7
    y = np.cross([0, 0, 1], x) / np.linalg.norm(np.cross([0, 0, 1], x))
    axes = np.array([x, y, np.cross(x, y)])
    point = {"at": 3.5, "fx": 100, "fy": 200, "fz": 300, "mx": 40, "my": 50, "mz": 60, "axes": "local"}
    nodes = {"A": [0, 0, 0], "B": list(end)}
    load, members = solve(document(nodes, {"A": "fixed"}, [bar("AB")], [{"point": {"AB": point}}], plane=None))
    force, moment = [100, 200, 300] @ axes, [40, 50, 60] @ axes
    assert list(load["reactions"]["A"].values()) == pytest.approx([*-force, *-(moment + np.cross(end / 2, force))])
    at_foot = {key: abs(values[0]) for key, values in members["AB"]["diagrams"].items()}
    assert at_foot == pytest.approx({"x": 0, "N": 100, "Vy": 200, "Vz": 300, "T": 40, "My": 1000, "Mz": 760})


def test_a_member_is_as_long_as_its_offsets_leave_it(solve):
    member = bar("AB", offsets={"from": [1, 0, 0], "to": [0, 0, 0]})
    given = {"point": {"AB": {"at": 5, "fz": -1000}}}
    load, members = solve(document({"A": [0, 0, 0], "B": [6, 0, 0]}, {"A": "fixed"}, [member], [given]), "--shapes")
    assert list(load["displacements"]) == ["A", "B"]
    assert load["displacements"]["B"]["uz"] == pytest.approx(-1000 * 5**3 / (3 * E * I))
    assert (members["AB"]["My_max"], load["reactions"]["A"]["my"]) == pytest.approx((5000, -6000))


def portal(arm, held_by, plane):
    def member(name, section, **keys):
        return bar(name, material="S355", section=section, **keys)

    sideways = {"supports": {"z": "pinned-pinned"}} if plane else {}
    upright = {"from": [0, 0, arm], "to": [0, 0, -arm]}
    purlins = {"restraints": {"every": (8 - 2 * arm) / 4, "lateral": "fixed", "height": "top-flange"}}
    members = [
        member("AB", "HEB 240", offsets=upright, **sideways),
        member("DC", "HEB 240", offsets=upright, **sideways),
        member(
            "BC", "IPE 400", offsets={"from": [arm, 0, 0], "to": [-arm, 0, 0]}, **(purlins if held_by else sideways)
        ),
    ]
    load = {"self_weight": 1, "nodal": {"B": {"fx": 1e4, "fz": -2e5}, "C": {"fz": -2e5}}}
    load["distributed"] = {"BC": {"fz": -8000, "height": "top-flange"}}
    nodes = {"A": [0, 0, 0], "B": [0, 0, 5], "C": [8, 0, 5], "D": [8, 0, 0]}
    return document(nodes, {"A": "fixed", "D": "fixed"}, members, [load], plane=plane, design={"code": "EN1993-1-1"})


@pytest.mark.parametrize("plane", ["xz", None])
@pytest.mark.parametrize("purlins", [False, True])
def test_a_portal_with_offsets_passes_and_tiny_ones_change_nothing(solve, purlins, plane):
    assert solve(portal(0.15, purlins, plane))[0]["status"] == "pass"
    plain, tiny = (solve(portal(arm, purlins, plane))[1] for arm in (0, 1e-4))
    for name, member in plain.items():
        assert tiny[name]["utilisation"] == pytest.approx(member["utilisation"], rel=1e-3)


def test_offsets_do_not_brace_a_beam_where_it_is_split(solve):
    def split(first, second, fz):
        keys = {"material": "S355", "section": "IPE 300", "supports": {"z": "pinned-pinned"}}
        nodes = {"A": [0, 0, 0], "B": [4, 0, 0], "C": [8, 0, 0]}
        load = {"distributed": {name: {"fz": fz, "height": "top-flange"} for name in ("AB", "BC")}}
        members = [bar("AB", offsets=first, **keys), bar("BC", offsets=second, **keys)]
        return solve(document(nodes, {"A": "pinned", "C": ROLLER}, members, [load], design={"code": "EN1993-1-1"}))[0]

    raised = {"from": [0, 0, 0.15], "to": [0, 0, 0.15]}
    plain = split({}, {}, -8000)
    assert plain["status"] == "fail"
    assert split(raised, raised, -8000)["utilisation"] == pytest.approx(plain["utilisation"], rel=1e-3)
    assert split({}, {"from": [0, 0, 0.01]}, -8000)["status"] in ("fail", "incomplete")


def crossed_flats(names=("AC", "DB"), **keys):
    strut = {"material": "S355", "section": "HEB 200", "axial_only": True, "supports": {"z": "pinned-pinned"}}
    flat = strut | {"section": {"shape": "rectangle", "h": 0.1, "b": 0.01}} | keys
    nodes = {"A": [0, 0, 0], "B": [0, 0, 3.6], "C": [6, 0, 3.6], "D": [6, 0, 0]}
    members = [bar(name, **strut) for name in ("AB", "DC", "BC")] + [bar(name, **flat) for name in names]
    loads = [{"id": "wind", "nodal": {"B": {"fx": 40e3}}}]
    return document(
        nodes, {"A": "pinned", "D": "pinned"}, members, loads, design={"code": "EN1993-1-1", "net_area": "gross"}
    )


def test_of_crossed_flats_one_goes_slack(solve):
    load, members = solve(crossed_flats(tension_only=True))
    tension = 40e3 * math.hypot(6, 3.6) / 6
    assert (load["status"], load["analysis"]) == ("pass", "second-order")
    assert members["AC"]["N"] == pytest.approx(-tension, rel=5e-3)
    assert members["AC"]["utilisation"] == pytest.approx(tension / (0.9 * 490e3 / 1.25), rel=5e-3)
    assert members["DB"]["N"] == pytest.approx(0, abs=1)


def test_the_headline_names_a_flat_that_buckles_out_of_the_plane(pcrit, solve):
    load, _ = solve(crossed_flats())
    first_order = crossed_flats()
    first_order["frames"][0]["analysis"] = "first-order"
    factor = math.pi**2 * 210e9 * 0.1 * 0.01**3 / 12 / (6**2 + 3.6**2) / solve(first_order)[1]["DB"]["N"]
    assert load["own_buckling"] == {"member": "DB", "axis": "z", "factor": pytest.approx(factor)}
    assert any(f"DB buckles at a factor of {factor:.4g} about z" in warning for warning in load["warnings"])
    for form in ("table", "junit", "html"):
        text = pcrit("check", "-", "--format", form, input=json.dumps(crossed_flats())).stdout
        assert f"DB about z at {factor:.4g}" in text


def hinged_arm():
    members = [bar("AB", axial_only=True, offsets={"to": [-3.5, 0, 0]})]
    nodes = {"A": [0, 0, 0], "B": [6, 0, 0]}
    return document(nodes, {"A": "pinned", "B": "pinned"}, members, [{"self_weight": 1}])


@pytest.mark.parametrize(
    ("given", "line", "words"),
    [
        (crossed_flats(["DB"], tension_only=True), '"tension_only"', "load 'wind': the frame is a mechanism once"),
        (beam({"self_weight": 1}, providers={"second_order": "other"}), '"second_order"', "other"),
        (hinged_arm(), '"to": [', "node B (end of AB) is free"),
    ],
)
def test_the_faults_of_an_analysis_are_located(check, given, line, words):
    text = json.dumps(given, indent=1)
    (fault,) = check(text)["frames"][0]["diagnostics"]
    assert line in text.splitlines()[fault["line"] - 1] and words in fault["text"]


def test_stated_imperfections_reach_the_analysis(solve):
    def column(load, **keys):
        load |= {"nodal": {"B": {"fz": -1e6}}}
        nodes = {"A": [0, 0, 0], "B": [0, 0, 4]}
        return solve(document(nodes, {"A": "fixed"}, [bar("AB")], [load], analysis="second-order", **keys))

    load, members = column({"imperfections": {"sway": "1/100"}}, imperfections="none")
    k = math.sqrt(1e6 / (E * I))
    assert load["sway_imperfection"] == 0.01 and members["AB"]["imperfection"].startswith("sway")
    assert members["AB"]["My_max"] == pytest.approx(1e4 * math.tan(4 * k) / k, rel=5e-3)
    load, members = column({}, imperfections="none")
    assert "sway_imperfection" not in load and members["AB"]["My_max"] == 0


def test_a_hosts_forces_have_no_statics(solve):
    load, members = solve(beam({"axial": {"AB": 1e5}}))
    assert load["analysis"] == "host"
    assert not {"displacements", "reactions"} & load.keys() and not {"My_max", "diagrams"} & members["AB"].keys()


@pytest.mark.unsanitized
def test_every_format_shows_an_instability(pcrit, check):
    text = EVERY_RESULT.read_text(encoding="utf-8")
    plain, drawn = (check(text, *options)["frames"][1]["loads"][0] for options in ((), ("--shapes",)))
    found = plain["instability"]
    assert (plain["status"], found["kind"]) == ("fail", "unstable") and found["factor"] < 1 < plain["alpha_cr"][0]
    assert "shape" not in found and "reactions" not in plain
    shape = drawn["instability"]["shape"]["nodes"]["B"]
    assert abs(shape[2]) > 100 * abs(shape[0])
    for form in ("table", "csv", "junit", "html"):
        assert f"unstable at {found['factor']:.4g}" in pcrit("check", EVERY_RESULT, "--format", form).stdout


def test_restraints_take_their_share_of_the_load(check):
    load = check(EVERY_RESULT.read_text(encoding="utf-8"))["frames"][2]["loads"][0]
    held = load["restraint_forces"]["P"]["fy"]
    assert held < -3000
    assert held + sum(node["fy"] for node in load["reactions"].values()) == pytest.approx(-3000)


def test_the_table_and_the_sheets_tell_the_analysis(pcrit, check):
    frames = check(EVERY_RESULT.read_text(encoding="utf-8"))["frames"]
    table = pcrit("check", EVERY_RESULT).stdout
    assert f"Frame portal: {frames[0]['status']}, by second-order analysis" in table
    for member in frames[0]["loads"][0]["members"]:
        assert re.search(rf"^  {member['id']} .* {re.escape(member['imperfection'])}$", table, re.M)
    sheet = " ".join(pcrit("explain", EVERY_RESULT, "post").stdout.split())
    load = frames[2]["loads"][0]
    for part in [
        "3 nodes, 2 members",
        "G: 1 × own weight, B (fz = -60 kN)",
        "P (fx = -1 kN/m to -3 kN/m, from 1 m to 3.9 m, at the centroid), P (fy = 2 kN, at 3 m, at the centroid)",
        "Given: 1.5 × W; held: 1.35 × G.",
        "Offset, to Z = -100 mm",
        "tension only: it goes slack",
        f"{load['reactions']['A']['fz'] / 1e3:.4g} kN",
        f"uy {load['displacements']['B']['uy'] * 1e3:.4g} mm node B",
        f"Governing imperfection: {load['members'][0]['imperfection']}.",
    ]:
        assert part in sheet
