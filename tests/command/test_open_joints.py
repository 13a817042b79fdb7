"""Where the rules for an angle's joints and a channel's load plane end. Values are worked by hand."""

import pytest
from code_checks import named

AISC = {"code": "AISC360-LRFD"}


def braced(ends, *places):
    plane = {"base": ends, "top": ends, "braces": [{"at": at, "lateral": "fixed"} for at in places]}
    return {"y": plane, "z": plane}


def resistance(load):
    return named(load, "flexural_buckling_z")["resistance"]


def test_a_welded_cantilever_keeps_its_eccentricity(load_of):
    # At the middle of a leg, N / A + N e / W is about three times fy.
    load = load_of("L 100x100x10", 0.4, {"N": 4.5e5}, {"connection": "welded"}, supports="fixed-free")
    assert load["status"] == "fail"
    assert "BB.1.2" not in named(load, "flexural_buckling_z")["clause"]


def test_fixed_ends_do_not_count_twice_beside_a_brace(load_of):
    whole = load_of("L 80x80x8", 3, {"N": 2e5}, {"connection": "welded"}, supports=braced("fixed", 1.5))
    panel = load_of("L 80x80x8", 1.5, {"N": 2e5}, {"connection": "welded"})
    assert resistance(whole) == pytest.approx(resistance(panel))


def test_a_chord_gains_no_fixity_from_its_end_welds(load_of):
    chord = load_of("L 80x80x8", 9.6, {"N": 1e5}, {"connection": "welded"}, supports=braced("pinned", 2.4, 4.8, 7.2))
    panel = load_of("L 80x80x8", 2.4, {"N": 1e5}, {"connection": "concentric"})
    assert resistance(chord) == pytest.approx(resistance(panel), rel=1e-3)


@pytest.mark.parametrize(("N", "decides"), [(8e4, False), (1e5, True)])
def test_a_fixity_that_decides_is_named(load_of, N, decides):
    # Curve b gives 90 kN between pins, and Euler 107 kN.
    load = load_of("L 80x80x8", 2.4, {"N": N}, {"connection": "welded"})
    assert load["status"] == "pass"
    assert any("end fixity" in warning for warning in load["warnings"]) == decides


def test_a_tie_welded_by_its_short_leg_yields_as_an_equal_angle(load_of):
    design = {"connection": "welded", "connected_leg": "short", "net_area": "gross"}
    load = load_of("L 150x90x10", 2, {"N": -5.2e5}, design, material="S275")
    assert named(load, "net_section")["resistance"] == pytest.approx(17.1e-4 * 275e6, rel=0.01)  # L 90x90x10


def test_a_weak_net_section_relieves_no_toe(load_of):
    load = {"N": -4.5e4, "My": 4900, "Mz": 2300}
    whole, holed = (
        named(load_of("L 80x80x8", 0.5, load, AISC | {"net_area": area}, axes="principal"), "interaction_tension")
        for area in (12.2e-4, 6e-4)
    )
    assert holed["utilisation"] == pytest.approx(whole["utilisation"])


@pytest.mark.parametrize(
    ("N", "connection", "status"),
    [(2.2e5, "two-bolts", "pass"), (2.5e5, "two-bolts", "incomplete"), (3.8e5, "concentric", "pass")],
)
def test_shear_lag_is_asked_for_where_it_decides(load_of, N, connection, status):
    # One leg resists 0.75 * 490 MPa * 80 mm * 8 mm = 235 kN.
    load = load_of("L 80x80x8", 2, {"N": -N}, AISC | {"connection": connection, "net_area": "gross"})
    assert load["status"] == status


@pytest.mark.parametrize("piece", [[0, 2.5e4], [2.5e4, 2.5e4]])
def test_a_piece_of_a_channel_twists_as_much_as_the_whole(load_of, piece):
    design = {"load_plane": "centroid", "load_height": "shear-centre", "torsion_length": 4, "ltb_length": 4}
    whole, part = (
        named(load_of("UPN 200", length, {"My": My}, design), "interaction_torque")["utilisation"]
        for length, My in ((4, [0, 2.5e4, 0]), (2, piece))
    )
    assert part >= whole > 1


@pytest.mark.parametrize("code", [{}, AISC])
@pytest.mark.parametrize(("section", "N"), [("UPN 100", 2.2e5), ("WT5x34", 1.6e6)])
def test_a_channel_or_tee_on_a_gusset_is_not_passed_as_concentric(load_of, code, section, N):
    # With the force at its back, N / A + N e / W at the far tips or the back is well above fy.
    def load(N, connection):
        return load_of(section, 1, {"N": N}, code | {"connection": connection})

    assert load(N, "concentric")["status"] == "pass"
    assert load(N, "one-bolt")["status"] == "incomplete"
    light = load(N / 4, "one-bolt")
    assert light["status"] == "pass"
    assert any("despite its `connection`" in warning for warning in light["warnings"])


@pytest.mark.parametrize(("panels", "status"), [(1, "pass"), (2, "fail")])
def test_a_frames_chord_gains_no_fixity_from_its_connection(check, panels, status):
    # Curve b gives 90 kN between pins, and BB.1.2 more than 100 kN.
    bar = {"material": "S355", "section": "L 80x80x8", "axial_only": True}
    frame = {
        "id": "F",
        "nodes": {f"N{i}": [0, 0, 2.4 * i] for i in range(panels + 1)},
        "supports": {"N0": "pinned"} | {f"N{i + 1}": {"ux": "fixed", "uy": "fixed"} for i in range(panels)},
        "members": [{"id": f"M{i}", "from": f"N{i}", "to": f"N{i + 1}", **bar} for i in range(panels)],
        "loads": [{"id": "L", "nodal": {f"N{panels}": {"fz": -1e5}}}],
    }
    design = {"code": "EN1993-1-1", "connection": "welded"}
    result = check({"pcrit": 1, "units": {"length": "m", "force": "N"}, "design": design, "frames": [frame]})
    assert result["frames"][0]["status"] == status


@pytest.mark.parametrize(("spacing", "status"), [(None, "incomplete"), (0.2, "pass"), (1.0, "fail")])
def test_a_bent_pair_is_asked_for_its_connectors(load_of, spacing, status):
    # Two UPN 200 on their own resist 2 * 27 cm3 * 355 MPa = 19 kNm.
    section = {"shape": "double-channel", "h": 0.2, "b": 0.075, "tw": 0.0085, "tf": 0.0115, "gap": 0.1}
    section |= {"connectors": {"spacing": spacing}} if spacing else {}
    assert load_of(section, 2, {"Mz": 2.5e4})["status"] == status


@pytest.mark.parametrize(("N", "warns"), [(1.5e5, False), (3e5, True)])
def test_a_net_area_without_shear_lag_is_named(load_of, N, warns):
    load = load_of("L 80x80x8", 2, {"N": -N}, AISC | {"connection": "two-bolts", "net_area": 10.9e-4})
    assert any("U An" in warning for warning in load["warnings"]) == warns


def in_pieces(check, count, length, section, nodal, **keys):
    """A pinned column in space."""
    held = {"ux": "fixed", "uy": "fixed", "rz": "fixed"}
    bar = {"material": "S355", "section": section, **keys}
    frame = {
        "id": "F",
        "nodes": {f"N{i}": [0, 0, length * i / count] for i in range(count + 1)},
        "supports": {"N0": held | {"uz": "fixed"}, f"N{count}": held},
        "members": [{"id": f"M{i}", "from": f"N{i}", "to": f"N{i + 1}", **bar} for i in range(count)],
        "loads": [{"id": "L", "nodal": {f"N{count}": nodal}}],
    }
    document = {"pcrit": 1, "units": {"length": "m", "force": "N"}, "design": {"code": "EN1993-1-1"}, "frames": [frame]}
    return check(document)["frames"][0]


@pytest.mark.parametrize("count", [1, 4, 16])
@pytest.mark.parametrize(("keys", "status"), [({}, "incomplete"), ({"connectors": {"spacing": 3}}, "fail")])
def test_a_node_is_no_connector(check, count, keys, status):
    # Each angle alone buckles at 69 kN.
    frame = in_pieces(check, count, 3, {"name": "2L 80x80x8x10"} | keys, {"fz": -2.4e5})
    assert frame["status"] == status
    whole = in_pieces(check, 1, 3, {"name": "2L 80x80x8x10"} | keys, {"fz": -2.4e5})
    assert frame["utilisation"] == pytest.approx(whole["utilisation"], rel=1e-6)


@pytest.mark.parametrize("keys", [{"twist_held": "both-ends"}, {"sway_y": "no", "sway_z": "no"}])
def test_no_key_holds_a_cantilevers_eccentricity(load_of, keys):
    load = load_of("L 100x100x10", 0.4, {"N": 4.5e5}, {"connection": "welded"} | keys, supports="fixed-free")
    assert load["status"] == "fail"


@pytest.mark.parametrize(("e", "status"), [(0.001, "incomplete"), (0.0155, "fail")])
def test_a_token_eccentricity_does_not_stand_for_a_channels_back(load_of, e, status):
    load = load_of("UPN 100", 1, {"N": 2e5, "eccentricity": {"about_z": e}}, {"connection": "one-bolt"})
    assert load["status"] == status


@pytest.mark.parametrize(("section", "N"), [("2L4x4x3/8", 1.1e6), ("UPN 100", 4e5), ("WT5x34", 1.9e6)])
def test_shear_lag_is_asked_for_in_other_open_sections(load_of, section, N):
    def status(connection):
        return load_of(section, 2, {"N": -N}, AISC | {"connection": connection, "net_area": "gross"})["status"]

    assert (status("concentric"), status("welded")) == ("pass", "incomplete")
