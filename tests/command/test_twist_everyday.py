"""Everyday members that twist decides. The values are from thin-walled elements, good to a few percent."""

import pytest

DOCUMENT = {"pcrit": 1, "units": {"length": "m", "force": "kN"}, "design": {"code": "EN1993-1-1"}}


@pytest.fixture
def result_of(check):
    def run(entry, **keys):
        kind = "frames" if "nodes" in entry else "members"
        return check(DOCUMENT | keys | {kind: [entry | {"id": "M"}]})[kind][0]

    return run


def holds(load, status, utilisation, M_cr=None):
    assert (load["status"], load["utilisation"]) == (status, pytest.approx(utilisation, rel=0.05))
    assert M_cr is None or load["spatial"]["M_cr"] == pytest.approx(1e3 * M_cr, rel=0.01)


def beam(section, length, *loads, **keys):
    return {
        "material": "S355",
        "section": section,
        "length": length,
        "supports": "pinned-pinned",
        "loads": loads,
    } | keys


def split_at_its_load(section, length, load):
    fork = dict.fromkeys(("uy", "uz", "rx"), "fixed")
    return {
        "nodes": {"A": [0, 0, 0], "M": [length / 2, 0, 0], "B": [length, 0, 0]},
        "supports": {"A": fork | {"ux": "fixed"}, "B": fork},
        "members": [{"id": a + b, "from": a, "to": b, "material": "S355", "section": section} for a, b in ("AM", "MB")],
        "loads": [{"nodal": {"M": load}}],
    }


def test_a_hoist_beam_fails_from_its_top_flange(result_of):
    load = {"fz": -520, "height": "top-flange"}
    by_span_load, by_diagram = {"point": load | {"at": 2.5}}, {"My": [0, 650, 0], "height": "top-flange"}
    for entry in (
        beam("IPE 600", 5, by_span_load),
        beam("IPE 600", 5, by_diagram),
        split_at_its_load("IPE 600", 5, load),
    ):
        holds(result_of(entry)["loads"][0], "fail", 1.07, M_cr=886)


def test_a_hoist_beam_does_not_pass_without_its_loads_height(result_of):
    for entry in (beam("IPE 600", 5, {"My": [0, 650, 0]}), split_at_its_load("IPE 600", 5, {"fz": -520})):
        (load,) = result_of(entry)["loads"]
        assert load["status"] == "incomplete"
        assert all("`height`" in each["not_checked"][0] for each in load.get("members", [load]))


def test_a_split_beam_passes_as_a_whole(result_of):
    holds(result_of(split_at_its_load("IPE 400", 6, {"fz": -122, "height": 0}))["loads"][0], "pass", 0.84, M_cr=313)


@pytest.mark.parametrize(("is_braced", "utilisation", "M_cr"), [(False, 0.88, 1330), (True, 0.64, 1818)])
def test_a_stepped_crane_column_passes(result_of, is_braced, utilisation, M_cr):
    moments = [{"at": at, "M": M} for at, M in ((0, 420), (8, 300), (8, -60), (11.5, 0))]
    column = {"material": "S355", "supports": {"y": "fixed-free", "z": "pinned-pinned"}}
    column["segments"] = [{"length": 8, "section": "HEB 600"}, {"length": 3.5, "section": "HEB 300"}]
    column["loads"] = [{"N": 300, "along": [{"at": 8, "N": 900}], "My": moments, "height": 0}]
    column |= {"restraints": {"at": 8, "lateral": "fixed", "height": 0}} if is_braced else {}
    holds(result_of(column)["loads"][0], "pass", utilisation, M_cr)


def test_a_canopy_tied_on_its_tension_flange_fails(result_of):
    ties = {"at": [3, 6], "lateral": "fixed", "height": "top-flange"}
    load = {"point": {"at": 6, "fz": -2300 / 6, "height": "top-flange"}}
    girder = beam("W36x150", 6, load, material="A992", supports="fixed-free")
    holds(
        result_of(girder | {"restraints": [ties, {"at": 0, "warping": "fixed"}]})["loads"][0], "fail", 1.19, M_cr=3205
    )


def test_a_blade_tips_over_without_a_code(result_of):
    """Prandtl's load is 4.013 sqrt(E Iz G It) / L^2."""
    blade = {"id": "bar", "from": "A", "to": "B", "material": "S355"}
    blade["section"] = {"shape": "rectangle", "h": 0.03, "b": 0.003}
    frame = {"nodes": {"A": [0, 0, 0], "B": [0.6, 0, 0]}, "supports": {"A": "fixed"}, "members": [blade]}
    (load,) = result_of(frame | {"loads": [{"nodal": {"B": {"fz": -0.21}}}]}, design={"code": "none"})["loads"]
    Iz, It = 0.03 * 0.003**3 / 12, 0.03 * 0.003**3 / 3 * (1 - 0.063)
    assert load["status"] == "fail"
    assert load["spatial"]["alpha_cr"][0] == pytest.approx(
        4.013 * (210e9 * Iz * 81e9 * It) ** 0.5 / 0.6**2 / 210, rel=3e-3
    )


def test_purlins_hold_a_rafter_under_gravity_but_not_under_uplift(result_of):
    loads = [{"distributed": {"fz": -8 * M / 9.6**2, "height": "top-flange"}} for M in (200, -190)]
    purlins = {"every": 1.6, "lateral": "fixed", "height": "top-flange"}
    gravity, uplift = result_of(beam("IPE 360", 9.6, *loads, restraints=purlins))["loads"]
    holds(gravity, "pass", 0.61)
    holds(uplift, "fail", 1.13, M_cr=241)


def portal(stays):
    """24 m, with haunches. Rails and purlins hold the outer flanges, and stays the inner ones."""
    haunch = {"shape": "I", "h": 0.88, "b": 0.19, "tw": 0.0094, "tf": 0.0146, "r": 0.021, "made": "rolled"}
    rafter = {"segments": [{"length": 2.4, "section": haunch, "section_end": "IPE 450"}, {"section": "IPE 450"}]}
    purlins = [1.2, 2.4, 4, 5.6, 7.2, 8.8, 10.4]
    bars = []
    for id, keys, places, outwards in (
        ("AB", {"section": "IPE 550"}, [2, 4], [-1, 0, 0]),
        ("ED", {"section": "IPE 550"}, [2, 4], [1, 0, 0]),
        ("BC", rafter | {"straight": "top-flange"}, purlins, [0, 0, 1]),
        ("DC", rafter | {"straight": "top-flange"}, purlins, [0, 0, 1]),
    ):
        restraints = [
            {"at": places, "lateral": "fixed", "height": "top-flange"} | ({"twist": "fixed"} if stays else {})
        ]
        bar = {"id": id, "from": id[0], "to": id[1], "material": "S355", "z_axis": outwards, "restraints": restraints}
        bars.append(bar | keys | {"supports": {"z": "pinned-pinned"}})
    snow = {id: {"fz": -9.7, "height": "top-flange"} for id in ("BC", "DC")} | {id: {"fz": -1.4} for id in ("AB", "ED")}
    return {
        "plane": "xz",
        "nodes": {"A": [0, 0, 0], "B": [0, 0, 6], "C": [12, 0, 7.26], "D": [24, 0, 6], "E": [24, 0, 0]},
        "supports": {"A": "pinned", "E": "pinned"},
        "members": bars,
        "loads": [{"nodal": {"B": {"fx": 0.6}, "D": {"fx": 0.6}}, "distributed": snow}],
    }


def test_a_portal_counts_its_purlins_and_stays(result_of):
    """With the stays' spacing typed as the length for lateral-torsional buckling, it is used to 0.54."""
    stayed, unstayed = (result_of(portal(stays))["loads"][0] for stays in (True, False))
    holds(stayed, "pass", 0.54)
    assert unstayed["utilisation"] > 1.2 * stayed["utilisation"]
