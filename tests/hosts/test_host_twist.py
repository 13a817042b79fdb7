"""Buckling with twist of a host's model: the signs of its moments, which way up a member is, and its restraints."""

import itertools
import math

import numpy as np
import pcrit
import pytest
from host_models import SI, E, G, solve, words
from Pynite import FEModel3D
from pytest import approx

BENDING = {"EN1993-1-1": "lateral_torsional_buckling", "AISC360-LRFD": "bending_y"}
A, MAJOR, MINOR, J = 53.81e-4, 8356e-8, 603.8e-8, 20.12e-8  # An IPE 300.
STEEL = {"material": "S355", "section": "IPE 300"}
FREEDOMS = ("ux", "uy", "uz", "rx", "ry", "rz")
FIXED = (1,) * 6

# Nodes, supports, bars as (nodes, the section's top) and forces. No bar has a torque, since a host's has no sign.
FRAMES = {
    "L": (
        {1: (0, 0, 0), 2: (0, 0, 3), 3: (2.5, 0, 3)},
        {1: FIXED},
        {1: ((1, 2), (-1, 0, 0)), 2: ((2, 3), (0, 0, 1))},
        {3: (0, 0, -1e4)},
    ),
    "L about a minor axis": (
        {1: (0, 0, 0), 2: (0, 0, 3), 3: (2.5, 0, 3)},
        {1: FIXED},
        {1: ((2, 1), (0, 1, 0)), 2: ((2, 3), (0, 0, -1))},
        {3: (0, 0, -1e4)},
    ),
    "portal with beams out of its plane": (
        {1: (0, 0, 0), 2: (0, 0, 4), 3: (3, 0, 4), 4: (6, 0, 4), 5: (6, 0, 0), 6: (0, 2, 4), 7: (6, 2, 4)},
        {1: FIXED, 5: FIXED},
        {
            1: ((1, 2), (-1, 0, 0)),
            2: ((2, 3, 4), (0, 0, 1)),
            4: ((4, 5), (1, 0, 0)),
            5: ((2, 6), (0, 0, 1)),
            6: ((7, 4), (0, 0, 1)),
        },
        {3: (0, 0, -4e4), 6: (0, 0, -3e3), 7: (0, 0, -3e3)},
    ),
}


def elements_of(bars):
    """The first element of each has the bar's tag."""
    for tag, (nodes, top) in bars.items():
        for index, (start, end) in enumerate(itertools.pairwise(nodes)):
            yield tag + index, start, end, top


def hosts_z(frame, start, end, top, major):
    return top if major == "y" else np.cross(np.subtract(frame[0][end], frame[0][start]), top)


def as_document(frame, keys, design=None, plane=None):
    nodes, supports, bars, forces = frame
    kept = ("ux", "uz", "ry") if plane else FREEDOMS
    written = {"id": "F", "nodes": nodes, **({"plane": plane} if plane else {})}
    written["supports"] = {
        node: {name: "fixed" for name, is_held in zip(FREEDOMS, held, strict=True) if is_held and name in kept}
        for node, held in supports.items()
    }
    written["members"] = [
        {"id": tag, "from": start, "to": end, "z_axis": top, **keys} for tag, start, end, top in elements_of(bars)
    ]
    written["loads"] = [{"nodal": {node: dict(zip(("fx", "fy", "fz"), f, strict=True)) for node, f in forces.items()}}]
    document = {"pcrit": 1, "units": SI, "frames": [written], **({"design": design} if design else {})}
    return pcrit.check(document).frames[0].loads[0]


def in_pynite(frame, major="z", inertias=(MAJOR, MINOR), torsion=J):
    nodes, supports, bars, forces = frame
    model = FEModel3D()
    model.add_material("steel", E, G, 0.3, 0)
    model.add_section("I", A, *(inertias if major == "y" else inertias[::-1]), torsion)
    for node, at in nodes.items():
        model.add_node(f"n{node}", *at)
        model.def_support(f"n{node}", *map(bool, supports.get(node, (0,) * 6)))
    for tag, ((start, *_, end), top) in bars.items():
        member = model.members[model.add_member(str(tag), f"n{start}", f"n{end}", "steel", "I")]
        _, y, z = member.T()[:3, :3]
        wanted = hosts_z(frame, start, end, top, major)
        member.rotation = math.degrees(math.atan2(-y @ wanted, z @ wanted))
    for node, load in forces.items():
        for direction, force in zip(("FX", "FY", "FZ"), load, strict=True):
            model.add_node_load(f"n{node}", direction, force)
    model.analyze_linear()
    return pcrit.pynite, model


def in_opensees(frame, major="z", inertias=(MAJOR, MINOR), torsion=J):
    """Every other element of a bar runs backwards and upside down."""
    nodes, supports, bars, forces = frame
    lines = ["model basic -ndm 3 -ndf 6", *(f"node {tag} {words(*at)}" for tag, at in nodes.items())]
    lines += [f"fix {node} {' '.join(map(str, held))}" for node, held in supports.items()]
    properties = words(A, E, G, torsion, *(inertias if major == "y" else inertias[::-1]))
    for tag, start, end, top in elements_of(bars):
        z_axis = np.array(hosts_z(frame, start, end, top, major))
        if tag not in bars and tag % 2 == 1:
            start, end, z_axis = end, start, -z_axis
        lines += [f"geomTransf Linear {tag} {words(*z_axis)}"]
        lines += [f"element elasticBeamColumn {tag} {start} {end} {properties} {tag}"]
    lines += ["timeSeries Linear 1", "pattern Plain 1 1"]
    lines += [f"load {node} {words(*load, 0, 0, 0)}" for node, load in forces.items()]
    return pcrit.opensees, solve("\n".join(lines))


HOSTS = pytest.mark.parametrize("host", [in_pynite, in_opensees])
MAJOR_AXES = pytest.mark.parametrize("major", ["y", "z"])


@HOSTS
@MAJOR_AXES
@pytest.mark.parametrize("name", FRAMES)
def test_a_space_frame_has_the_factor_of_its_twin(host, major, name):
    frame = FRAMES[name]
    keys = {"material": {"E": E, "G": G}, "section": {"A": A, "Iy": MAJOR, "Iz": MINOR, "It": J, "Iw": 126e-9}}
    expected = as_document(frame, keys)
    kit, model = host(frame, major)
    found = kit.buckling(model, units=SI, members=dict.fromkeys(frame[2], keys))
    assert found.spatial.alpha_cr[0] == approx(expected.spatial.alpha_cr[0], rel=1e-6)
    assert found.spatial.alpha_cr[0] < 0.9 * found.alpha_cr
    assert f"with twist {found.spatial.alpha_cr[0]:.6g} (" in str(found)


def beam(places, forces, start=0):
    """Of 9 m between forks. An axial force at a node makes pcrit cut it there."""
    nodes = {index + 1: (x, 0, 0) for index, x in enumerate(places)}
    supports = {1: (1, 1, 1, 1, 0, 0), len(nodes): (0, 1, 1, 1, 0, 0)}
    order = tuple(nodes)[:: -1 if start else 1]
    return nodes, supports, {1: (order, (0, 0, 1))}, {places.index(x) + 1: force for x, force in forces.items()}


def beam_alone(forces, restraints, design=None, supports="pinned-pinned", **load):
    member = {"id": "B", "length": 9, "supports": supports, "restraints": restraints, **STEEL}
    load["point"] = [{"at": x, "fz": fz} for x, (_, _, fz) in forces.items()]
    member["loads"] = [{"N": 0, "along": [{"at": x, "N": -fx} for x, (fx, _, _) in forces.items()], **load}]
    document = {"pcrit": 1, "units": SI, "members": [member], **({"design": design} if design else {})}
    return pcrit.check(document).members[0].loads[0]


PLACES = [0, 2, 6, 9]
FORCES = {2: (-1e4, 0, -3e4), 6: (-2e4, 0, -1e4)}
RESTRAINTS = {
    "a row that meets the cuts": [{"every": 2, "lateral": "fixed", "height": "bottom-flange"}],
    "springs at and between cuts": [{"at": [1, 2, "7500 mm"], "lateral": "40 kN/m", "twist": 3e3, "height": 0.1}],
    "sheeting past a cut": [{"from": 1, "to": 5, "lateral": 2e4, "twist": "1 kNm/m", "height": "top-flange"}],
    "warping at the far end": [{"at": 9, "warping": "fixed"}, {"at": 6, "warping": "20 kNm3"}],
    "an end that twists": [{"at": 9, "twist": "free"}, {"at": 6, "twist": "fixed"}],
}


@HOSTS
@pytest.mark.parametrize(
    ("plane", "name"), [(plane, name) for plane in (None, "xz") for name in RESTRAINTS if plane or "twists" not in name]
)
def test_restraints_refer_to_the_whole_member(host, plane, name):
    restraints = RESTRAINTS[name]
    keys = {**STEEL, "restraints": restraints, "z_axis": [0, 0, 1]}
    if plane:
        keys["supports"] = {"z": "pinned-pinned"}
    if plane and host is in_opensees:
        lines = ["model basic -ndm 2 -ndf 3", *(f"node {i + 1} {words(x, 0)}" for i, x in enumerate(PLACES))]
        lines += ["fix 1 1 1 0", "fix 4 0 1 0", "geomTransf Linear 1", "timeSeries Linear 1", "pattern Plain 1 1"]
        for tag, ends in enumerate(("1 2", "3 2", "3 4")):
            lines += [f"element elasticBeamColumn {tag + 1} {ends} {words(A, E, MAJOR)} 1"]
        lines += [f"load {PLACES.index(x) + 1} {words(fx, fz, 0)}" for x, (fx, _, fz) in FORCES.items()]
        found = pcrit.opensees.buckling(solve("\n".join(lines)), units=SI, members={1: keys | {"z_axis": [0, 1, 0]}})
    else:
        kit, model = host(beam(PLACES, FORCES))
        found = kit.buckling(model, units=SI, members={1: keys}, **({"plane": plane} if plane else {}))
    assert "(piece 3)" in found.document
    assert found.spatial.alpha_cr[0] == approx(beam_alone(FORCES, restraints).spatial.alpha_cr[0], rel=1e-6)


@HOSTS
def test_places_run_from_the_members_first_node(host):
    kit, model = host(beam(PLACES, FORCES, start=9))
    held = {"lateral": "fixed", "height": "top-flange"}
    found = kit.buckling(model, units=SI, members={1: {**STEEL, "restraints": {"at": 1, **held}, "z_axis": [0, 0, 1]}})
    assert found.spatial.alpha_cr[0] == approx(beam_alone(FORCES, [{"at": 8, **held}]).spatial.alpha_cr[0], rel=1e-6)


PURLINS = [{"every": 1.5, "lateral": "fixed", "height": "top-flange"}]


@HOSTS
@MAJOR_AXES
@pytest.mark.parametrize("code", BENDING)
def test_z_axis_says_which_flange_the_purlins_hold(host, major, code):
    forces = {2: (-1e3, 0, -6.5e4), 6: (-1e3, 0, -6.5e4)}
    kit, model = host(beam(PLACES, forces), major)
    keys = {**STEEL, "restraints": PURLINS, "design": {"load_height": "top-flange"}}

    def checked(**more):
        return kit.check(model, units=SI, code=code, members={1: keys | more}).members[1]

    unsaid = checked()
    assert unsaid.status == "incomplete"
    assert any(text.endswith("by `z_axis` in its entry of `members`") for text in unsaid.not_checked)
    assert not any("--positive-moment" in text for text in unsaid.not_checked)
    for up, status in ((1, "pass"), (-1, "fail")):
        turned = {x: (fx, 0, up * fz) for x, (fx, _, fz) in forces.items()}
        expected = beam_alone(turned, PURLINS, {"code": code}, height="top-flange")
        found = checked(z_axis=[0, 0, up])
        assert (found.status, expected.status) == (status, status)
        # AISC's Cb comes from the frame's second-order diagram here, which N / N_cr = 1e-3 reshapes by less than that.
        within = 1e-6 if code == "EN1993-1-1" else 2e-4
        assert found.checks[BENDING[code]].resistance == approx(expected.checks[BENDING[code]].resistance, rel=within)


@pytest.mark.parametrize("plane", [None, "xz"])
@pytest.mark.parametrize("straight", ["top-flange", "bottom-flange"])
def test_a_taper_that_is_cut_keeps_its_straight_flange(plane, straight):
    plates = {"shape": "I", "b": 0.15, "tw": 0.007, "tf": 0.011, "made": "welded"}
    taper = {"section": plates | {"h": 0.45}, "section_end": plates | {"h": 0.2}, "material": "S355"}
    taper["straight"] = straight
    kit, model = in_pynite(beam(PLACES, FORCES))
    keys = taper | {"z_axis": [0, 0, 1]} | ({"supports": {"z": "pinned-pinned"}} if plane else {})
    found = kit.buckling(model, units=SI, members={1: keys}, plane=plane)
    member = {"id": "B", "length": 9, "supports": "pinned-pinned", **taper}
    load = {"N": 0, "along": [{"at": x, "N": -f[0]} for x, f in FORCES.items()]}
    member["loads"] = [load | {"point": [{"at": x, "fz": f[2]} for x, f in FORCES.items()]}]
    expected = pcrit.check({"pcrit": 1, "units": SI, "members": [member]}).members[0].loads[0]
    assert found.spatial.alpha_cr[0] == approx(expected.spatial.alpha_cr[0], rel=1e-6)


@pytest.mark.parametrize(
    ("more", "tolerance"),
    # A frame takes a foundation along a part of a line as 48 springs.
    [({}, 1e-6), ({"braces": [{"at": 4, "lateral": "fixed"}]}, 1e-6), ({"foundation": 5e4}, 1e-5)],
)
def test_supports_out_of_the_plane_hold_a_cut_member_as_they_hold_a_whole_one(more, tolerance):
    code = "EN1993-1-1"
    supports = {"z": {"base": "pinned", "top": "pinned", **more}}
    kit, model = in_pynite(beam(PLACES, FORCES))
    found = kit.check(model, units=SI, code=code, plane="xz", members={1: STEEL | {"supports": supports}}).members[1]
    expected = beam_alone(FORCES, [], {"code": code}, supports | {"y": "pinned-pinned"})
    assert found.z.N_cr == approx(expected.z.N_cr, rel=tolerance)
    assert found.checks[BENDING[code]].resistance == approx(expected.checks[BENDING[code]].resistance, rel=1e-6)
    assert found.status == expected.status


def test_clamps_beside_lateral_restraints_of_a_cut_member_count_as_pins_and_say_so():
    kit, model = in_pynite(beam(PLACES, FORCES))
    keys = {**STEEL, "restraints": PURLINS, "supports": {"z": "fixed-fixed"}, "z_axis": [0, 0, 1]}
    found = kit.buckling(model, units=SI, plane="xz", members={1: keys})
    assert any("count only as pins" in text for text in found.members[1].warnings)
    assert found.spatial.alpha_cr[0] == approx(beam_alone(FORCES, PURLINS).spatial.alpha_cr[0], rel=1e-6)


def test_alone_takes_the_restraints_and_the_way_up():
    kit, model = in_pynite(beam(PLACES, {2: (0, 0, -3e4)}))
    for up in (1, -1):
        keys = {**STEEL, "restraints": PURLINS, "z_axis": [0, 0, up], "alone": {"supports": "pinned-pinned"}}
        found = kit.buckling(model, units=SI, members={1: keys}).members[1].alone
        expected = beam_alone({2: (0, 0, -3e4 * up)}, PURLINS)
        assert found.spatial.alpha_cr[0] == approx(expected.spatial.alpha_cr[0], rel=1e-6)


def test_without_z_axis_a_factor_in_space_says_what_it_assumes():
    kit, model = in_pynite(beam(PLACES, FORCES))
    found = kit.buckling(model, units=SI, members={1: {**STEEL, "restraints": PURLINS}})
    assert any("state its `z_axis`" in text for text in found.members[1].warnings)
    assert found.spatial.alpha_cr[0] == approx(beam_alone(FORCES, PURLINS).spatial.alpha_cr[0], rel=1e-6)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"restraints": {"at": 9.5, "twist": "fixed"}}, "1: .*beyond the top of the member at 9 m"),
        ({"restraints": {"at": 2, "twist": "free"}}, "1: .*only an end"),
        ({"restraints": PURLINS, "supports": {"z": {"K": 1}}}, "1: .*leave `supports` out"),
        ({"z_axis": [1, 0, 0]}, "1: `z_axis` must point across it"),
        ({"z_axis": [0, 1, 1]}, "1: `z_axis` must point across it"),
        ({"z_axis": "up"}, "1: `z_axis` must be a direction"),
        ({"z_axis": [0, 0, 1], "major_axis": "y"}, "1: `z_axis` lies along its `major_axis`"),
        ({"z_axis": [0, 1, 0]}, "1: its section bends about its minor axis in the plane"),
    ],
)
def test_what_cannot_be_meant_is_refused(keys, message):
    kit, model = in_pynite(beam(PLACES, FORCES))
    with pytest.raises(pcrit.InputError, match=message):
        kit.buckling(model, units=SI, plane="xz", members={1: STEEL | keys})


@pytest.mark.parametrize("code", BENDING)
@pytest.mark.parametrize("supports", ["fixed-fixed", {"K": 0.25}])
def test_a_short_buckling_length_makes_no_fork_of_a_prop_in_the_plane(code, supports):
    """The prop is soft, so that the moments are those of the whole span."""
    forces = {4.5: (-1e3, 0, -4e4)}
    frame = beam([0, 4.5, 9], forces)
    frame[0][4] = (4.5, 0, -3)
    frame[1][4] = (1, 1, 0, 1, 0, 1)
    frame[2][5] = ((4, 2), (1, 0, 0))
    kit, model = in_pynite(frame)
    members = {1: STEEL | {"supports": {"z": supports}}, 5: {"design": {"code": "none"}}}
    found = kit.check(model, units=SI, code=code, plane="xz", members=members).members[1]
    whole = beam_alone(forces, [], {"code": code}, {"y": "pinned-pinned", "z": supports})
    assert found.checks[BENDING[code]].resistance <= whole.checks[BENDING[code]].resistance


def test_members_in_line_are_tried_the_wrong_way_up_together():
    nodes = {1: (0, 0, 0), 2: (3, 0, 0), 3: (6, 0, 0)}
    supports = {1: (1, 1, 1, 1, 0, 0), 3: (0, 1, 1, 1, 0, 0)}
    kit, model = in_pynite((nodes, supports, {1: ((1, 2), (0, 0, 1)), 2: ((2, 3), (0, 0, -1))}, {2: (0, 0, 1.25e5)}))
    keys = {**STEEL, "restraints": {"every": 1, "lateral": "fixed", "height": "top-flange"}}

    def status(**more):
        members = dict.fromkeys("12", keys | more)
        return kit.check(
            model, units=SI, code="EN1993-1-1", design={"load_height": "top-flange"}, members=members
        ).status

    assert (status(z_axis=[0, 0, 1]), status(z_axis=[0, 0, -1]), status()) == ("fail", "pass", "incomplete")


def test_a_load_on_a_rigid_link_keeps_its_height():
    properties = words(A, E, MAJOR)
    model = solve(f"""model basic -ndm 2 -ndf 3
node 1 0 0
node 2 3 0
node 3 6 0
node 4 3 0.6
fix 1 1 1 0
fix 3 0 1 0
geomTransf Linear 1
element elasticBeamColumn 1 1 2 {properties} 1
element elasticBeamColumn 2 2 3 {properties} 1
rigidLink beam 2 4
timeSeries Linear 1
pattern Plain 1 1
load 4 0 -20000 0""")
    keys = {**STEEL, "supports": {"z": "pinned-pinned"}, "z_axis": [0, 1, 0]}
    found = pcrit.opensees.check(model, units=SI, code="EN1993-1-1", members={1: keys})
    alone = STEEL | {"id": "M", "length": 6, "supports": "pinned-pinned"}
    alone["loads"] = [{"point": {"at": 3, "fz": -2e4, "height": 0.6}}]
    expected = pcrit.check({"pcrit": 1, "units": SI, "members": [alone]}).members[0].loads[0]
    assert found.spatial.alpha_cr[0] == approx(expected.spatial.alpha_cr[0], rel=1e-3)
