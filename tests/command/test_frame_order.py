"""A frame's verdict to second order, against closed forms, in m and kN."""

import math

import pytest

EN, LRFD, ASD = "EN1993-1-1", "AISC360-LRFD", "AISC360-ASD"
HELD = {"ltb_length": "restrained", "torsion_length": "restrained"}
E, I_HEB200 = 210e6, 5696e-8
SWAY_LOAD = 3 * E * I_HEB200 / 4**2


@pytest.fixture
def solve(check):
    """The load's result, with its members by id."""

    def run(frame, load, code=EN, design=None, **keys):
        document = {
            "pcrit": 1,
            "units": {"length": "m", "force": "kN"},
            "design": {"code": code, **HELD, **(design or {})},
        }
        found = check(document | {"frames": [frame | keys | {"id": "F", "loads": [load]}]})["frames"][0]["loads"][0]
        return found | {"members": {member["id"]: member for member in found["members"]}}

    return run


def bar(name, section, **more):
    keys = {"material": "S355", "section": section, "supports": {"z": {"K": 0.05}}}
    return {"id": name, "from": name[0], "to": name[1]} | keys | more


def plane(nodes, supports, *members):
    places = {name: [x, 0, z] for name, (x, z) in nodes.items()}
    return {"plane": "xz", "nodes": places, "supports": supports, "members": members}


BAY = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
PINNED = {"axial_only": True}
LEANING = plane(
    BAY,
    {"A": "fixed", "D": "pinned"},
    bar("AB", "HEB 200"),
    bar("BC", "HEB 400", **PINNED),
    bar("DC", "HEB 400", **PINNED),
)


def pushed(push, weight):
    return {"nodal": {"B": {"fx": push}, "C": {"fz": -weight}}}


def notes(result):
    return " ".join(result["not_checked"] + result["warnings"])


@pytest.mark.parametrize(
    ("code", "keys", "level", "stiffness", "sway"),
    [
        (EN, {"imperfections": "none"}, 1, 1, 0),
        (EN, {}, 1, 1, 1 / 200),
        (EN, {"imperfections": {"sway": "1/150"}}, 1, 1, 1 / 150),
        (LRFD, {}, 1, 0.8, 1 / 500),
        (ASD, {}, 1.6, 0.8, 1 / 500),
    ],
)
def test_a_cantilever_takes_the_sway_of_the_column_that_leans_on_it(solve, code, keys, level, stiffness, sway):
    post = solve(LEANING, pushed(8, 600), code, **keys)["members"]["AB"]
    expected = (8 + sway * 600) * 4 / (1 - level * 600 / (stiffness * SWAY_LOAD))
    assert post["My_max"] == pytest.approx(1e3 * expected, rel=5e-3)
    assert post["imperfection"] == ("sway +x" if sway else "none")


def test_a_load_with_its_own_sway_forces_gets_no_more(solve):
    own = solve(LEANING, pushed(8 + 3, 600) | {"imperfections": {"sway": "in-load"}})["members"]["AB"]
    assert own["My_max"] == pytest.approx(solve(LEANING, pushed(8, 600))["members"]["AB"]["My_max"], rel=2e-3)


@pytest.mark.parametrize(("code", "push", "weight"), [(EN, 45, 600), (ASD, 25, 400), (LRFD, 47, 200), (EN, 54, 200)])
def test_first_order_passes_only_what_it_can_vouch_for(solve, code, push, weight):
    first = solve(LEANING, pushed(push, weight), code, analysis="first-order")["members"]["AB"]
    assert (first["status"], first["My_max"]) == ("incomplete", pytest.approx(4e3 * push))
    assert "`analysis: second-order`" in notes(first)
    assert solve(LEANING, pushed(push, weight), code)["status"] == "fail"
    assert solve(LEANING, pushed(0.6 * push, weight), code, analysis="first-order")["status"] == "pass"


def test_a_low_sway_factor_alone_stops_no_sound_frame(solve):
    for analysis in ("first-order", "second-order"):
        found = solve(LEANING, pushed(1, SWAY_LOAD / 2), analysis=analysis)
        assert (found["status"], found["alpha_sway"]) == ("pass", pytest.approx(2, rel=0.01))


def test_first_order_forces_cannot_be_called_second_order(solve):
    stated = {"moments": "second-order"}
    assert solve(LEANING, pushed(5, 300), design=stated, analysis="first-order")["status"] == "incomplete"
    assert solve(LEANING, pushed(5, 300), design=stated)["utilisation"] == solve(LEANING, pushed(5, 300))["utilisation"]


def test_sway_does_not_amplify_the_moment_between_two_hinges(solve):
    beam = bar("BC", "HEB 200", releases={"from": ["ry"], "to": ["ry"]})
    frame = LEANING | {"members": [LEANING["members"][0], beam, LEANING["members"][2]]}
    found = solve(frame, pushed(5, 400) | {"distributed": {"BC": {"fz": -45}}})["members"]["BC"]
    assert (found["status"], found["My_max"]) == ("pass", pytest.approx(45e3 * 6**2 / 8, rel=3e-3))


def test_a_diagonal_gets_the_force_that_bracing_takes(solve):
    posts = [bar(name, "HEB 200", **PINNED) for name in ("AB", "BC", "DC")]
    frame = plane(BAY, {"A": "pinned", "D": "pinned"}, *posts, bar("DB", "SHS 100x100x5", **PINNED))
    found = solve(frame, {"nodal": {node: {"fz": -500} for node in "BC"}})
    sway = math.sqrt(0.75) / 200
    diagonal = found["members"]["DB"]
    assert found["sway_imperfection"] == pytest.approx(sway)
    # As the posts shorten, the diagonal pushes their tops the other way.
    lean = sway - 500 / (E * 78.1e-4) * 4 / 6
    assert diagonal["N"] == pytest.approx(1e6 * lean * math.hypot(6, 4) / 6, rel=0.01)
    assert (diagonal["status"], diagonal["imperfection"]) == ("pass", "sway +x")


def propped_columns(count, weak):
    nodes, supports, members = {}, {}, []
    for k in range(count):
        foot, middle, top, wall = (f"{name}{k}" for name in "FMTW")
        nodes |= {foot: (10 * k, 0), middle: (10 * k, 4), top: (10 * k, 8), wall: (10 * k + 4, 4)}
        supports |= {foot: "pinned", top: {"ux": "fixed"}, wall: "pinned"}
        prop = "CHS 26.9x2.6" if k == weak else "CHS 76.1x4"
        parts = (foot, middle, "HEB 200", {}), (middle, top, "HEB 200", {}), (middle, wall, prop, PINNED)
        members += [bar("..", section, **more) | {"id": a + b, "from": a, "to": b} for a, b, section, more in parts]
    return plane(nodes, supports, *members), {"nodal": {f"T{k}": {"fz": -1200} for k in range(count)}}


def test_every_prop_is_loaded_however_many_there_are(solve):
    """A kink of 2 / 1000 in the column gives a prop 2.4 kN. The weak one buckles at 1.9 kN."""
    assert solve(*propped_columns(30, None))["status"] == "pass"
    assert solve(*propped_columns(30, 17))["status"] == "fail"
    props = [member for name, member in solve(*propped_columns(30, None))["members"].items() if "W" in name]
    assert [member["N"] for member in props] == pytest.approx([1200e3 * 2 * math.pi / 1000] * 30, rel=0.05)


def test_shallow_struts_fail_at_their_snap(solve):
    EA, rise, half = E * 44.8e-4, 0.15, 3
    snap = 2 * EA * (rise / half) ** 3 / 3**1.5
    struts = [bar(name, "SHS 150x150x8", **PINNED) for name in ("AC", "CB")]
    frame = plane({"A": (0, 0), "C": (half, rise), "B": (2 * half, 0)}, {"A": "pinned", "B": "pinned"}, *struts)
    found = solve(frame, {"nodal": {"C": {"fz": -2 * snap}}}, imperfections="none")
    assert (found["status"], found["instability"]["factor"]) == ("fail", pytest.approx(0.5, rel=0.01))
    assert found["alpha_cr"][0] > 2
    assert solve(frame, {"nodal": {"C": {"fz": -2 * snap}}}, analysis="first-order")["status"] == "incomplete"


def test_a_column_counts_on_a_beam_only_if_that_has_a_reserve(solve):
    """Pinned at both ends, the HEB 160 would carry 580 kN, and with its top held by the beams 940 kN."""
    nodes = {"A": (0, 0), "B": (0, 9), "L": (-6, 9), "R": (6, 9)}
    members = bar("AB", "HEB 160"), bar("LB", "IPE 400"), bar("BR", "IPE 400")
    frame = plane(nodes, {"A": "pinned", "L": "pinned", "R": {"uz": "fixed"}}, *members)
    assert solve(frame, {"nodal": {"B": {"fz": -800}}})["status"] == "pass"
    spent = {"nodal": {"B": {"fz": -50}}, "distributed": {name: {"fz": -101} for name in ("LB", "BR")}}
    beam = solve(frame, spent)["members"]["LB"]
    assert beam["status"] == "fail"
    assert "bows" in beam["imperfection"]
    assert solve(frame, spent, imperfections="none")["status"] == "pass"


def test_a_bar_of_many_segments_bends_as_the_secant_formula_says(solve):
    sections = [{"A": 78.1e-4 * (1 + 1e-9 * (k % 2)), "I": I_HEB200} for k in range(400)]
    post = {"id": "AB", "from": "A", "to": "B", "material": "S355"}
    post["segments"] = [{"length": 0.01, "section": section} for section in sections]
    frame = plane({"A": (0, 0), "B": (0, 4)}, {"A": "fixed"}, post)
    load = {"nodal": {"B": {"fz": -1000, "my": 2}}}
    found = solve(frame, load, "none", analysis="second-order", imperfections="none")["members"]["AB"]
    assert found["My_max"] == pytest.approx(2e3 / math.cos(4 * math.sqrt(1000 / (E * I_HEB200))), rel=2e-3)


@pytest.mark.parametrize("keys", [{}, PINNED])
def test_a_stated_bow_bends_a_pinned_column(solve, keys):
    frame = plane({"A": (0, 0), "B": (0, 6)}, {"A": "pinned", "B": {"ux": "fixed"}}, bar("AB", "HEB 200", **keys))
    found = solve(frame, {"nodal": {"B": {"fz": -700}}}, imperfections={"bow": "L/20"})["members"]["AB"]
    moment = 700e3 * 0.3 / (1 - 700 / (math.pi**2 * E * I_HEB200 / 36))
    assert (found["status"], found["My_max"]) == ("fail", pytest.approx(moment, rel=0.02))


def rod_bay(*rods):
    posts = [bar(name, "HEB 200", **PINNED) for name in ("AB", "BC", "DC")]
    ties = [
        bar(name, {"shape": "circle", "d": 0.016}, tension_only=True, design={"net_area": "gross"}) for name in rods
    ]
    return plane(BAY, {"A": "pinned", "D": "pinned"}, *posts, *ties)


@pytest.mark.parametrize("imperfections", ["auto", "none", {"sway": "in-load"}])
def test_a_bay_with_one_rod_falls_the_other_way(solve, imperfections):
    gravity = {"nodal": {node: {"fz": -200} for node in "BC"}}
    assert solve(rod_bay("AC"), gravity, imperfections=imperfections)["status"] == "fail"
    assert solve(rod_bay("AC", "DB"), gravity, imperfections=imperfections)["status"] == "pass"


def test_a_rod_is_no_beam_under_its_own_weight(solve):
    found = solve(rod_bay("AC", "DB"), {"self_weight": 1.35, "nodal": {"B": {"fx": 20}}})
    rod = found["members"]["AC"]
    assert (found["status"], rod["My_max"]) == ("pass", 0)
    assert rod["N"] == pytest.approx(-20e3 * math.hypot(6, 4) / 6, rel=0.01)


def test_bows_do_not_shorten_the_length_that_a_pairs_connectors_go_by(solve):
    pair = {"shape": "double-angle", "h": 0.08, "b": 0.08, "t": 0.008, "gap": 0.01}
    pair["connectors"] = {"spacing": 0.5, "kind": "welded"}
    strut = bar("AB", pair, supports={"z": "pinned-pinned"})
    frame = plane({"A": (0, 0), "B": (0, 3)}, {"A": "fixed", "B": {"ux": "fixed"}}, strut)
    found = solve(frame, {"nodal": {"B": {"fz": -100}}}, LRFD)
    assert found["status"] == "pass"


def test_lengths_out_of_the_plane_are_those_of_first_order(solve):
    members = [bar(name, "HEB 200", supports={"z": "pinned-pinned"}) for name in ("AB", "BC", "DC")]
    frame = plane(BAY, {"A": "pinned", "D": "pinned"}, *members)
    load = {"nodal": {"B": {"fz": -300}, "C": {"fz": -300}}, "distributed": {"BC": {"fx": 0.5}}}
    first, second = (solve(frame, load, analysis=analysis)["members"] for analysis in ("first-order", "second-order"))
    for name in first:
        assert [second[name][axis] for axis in "yz"] == [first[name][axis] for axis in "yz"]


def test_a_slack_cross_in_a_roof_still_braces_it(solve):
    nodes = {"A": [0, 0, 0], "M": [5, 0, 0], "B": [10, 0, 0], "C": [0, 4, 0], "N": [5, 4, 0], "D": [10, 4, 0]}
    supports = {name: {"uz": "fixed"} for name in "MN"} | dict.fromkeys("AC", "pinned")
    supports |= {name: {"uy": "fixed", "uz": "fixed"} for name in "BD"}
    struts = [bar(name, "SHS 150x150x8", **PINNED) for name in ("AM", "MB", "CN", "ND", "MN")]
    rods = [bar(name, {"shape": "circle", "d": 0.016}, tension_only=True) for name in ("AN", "CM")]
    members = [{key: value for key, value in each.items() if key != "supports"} for each in struts + rods]
    frame = {"nodes": nodes, "supports": supports, "members": members}
    found = solve(frame, {"nodal": {node: {"fx": -200} for node in "BD"}}, design={"net_area": "gross"})
    one_rod = E * math.pi * 0.008**2 * 4**2 / math.hypot(5, 4) ** 3
    assert (found["status"], found["alpha_cr"][0]) == ("pass", pytest.approx(one_rod / (4 * 200 / 5), rel=0.03))


@pytest.mark.parametrize("code", [EN, LRFD])
@pytest.mark.parametrize("held", [{"K": 0.05}, "pinned-pinned"])
def test_pieces_with_supports_of_their_own_are_checked_in_the_plane_as_their_whole(solve, code, held):
    def in_plane(*names):
        members = [bar(name, "SHS 120x120x6.3", supports={"z": held}) for name in names]
        nodes = BAY | {"P": (0, 1.5), "Q": (6, 2), "R": (2, 4)}
        frame = plane({node: nodes[node] for node in "".join(names)}, {"A": "fixed", "D": "fixed"}, *members)
        found = solve(frame, {"nodal": {"B": {"fx": 6, "fz": -200}, "C": {"fz": -200}}}, code)["members"].values()
        kinds = ("interaction_y", "cross_section")
        return max(check["utilisation"] for member in found for check in member["checks"] if check["id"] in kinds)

    assert in_plane("AP", "PB", "BR", "CR", "DQ", "CQ") == pytest.approx(in_plane("AB", "BC", "DC"), rel=0.01)


@pytest.mark.parametrize("up", [0, 1, 2])
def test_a_brace_takes_the_sway_whichever_axis_the_model_stands_on(solve, up):
    def place(*values):
        return [values[(k + 2 - up) % 3] for k in range(3)]

    nodes = {"A": place(0, 0, 0), "B": place(0, 0, 4), "C": place(3, 0, 0), "D": place(0, 3, 0)}
    bars = [{"id": n, "from": n, "to": "B", "material": "S355", "section": "SHS 200x200x10"} | PINNED for n in "ACD"]
    frame = {"nodes": nodes, "supports": dict.fromkeys("ACD", "pinned"), "members": bars}
    found = solve(frame, {"nodal": {"B": {"f" + "xyz"[up]: -600}}}, design={"net_area": "gross"})
    # The post also leans as it shortens, since its braces do not.
    lean = 1 / 200 + 600 * 4 / (E * 74.9e-4) / 3
    assert [abs(found["members"][brace]["N"]) for brace in "CD"] == pytest.approx([600e3 * lean * 5 / 3] * 2, rel=0.01)
