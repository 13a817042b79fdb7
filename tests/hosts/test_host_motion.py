"""A short load on a host's model, against OpenSees's own transient and against the same frame as a document."""

import math
import re

import numpy as np
import openseespy.opensees as ops
import pcrit
import pytest
from host_models import STATIC, run, solve, space_script, words
from Pynite import FEModel3D
from pytest import approx

UNITS = {"length": "m", "force": "kN", "time": "s"}
D, T = 0.2191, 0.008
E, G = 210e6, 81e6
A, I = math.pi * T * (D - T), math.pi * (D**4 - (D - 2 * T) ** 4) / 64
STEEL = {"code": "EN1993-1-1", "sections": "CHS 219.1x8", "grades": "S355", "design": {"net_area": "gross"}}
PULSE = [[0, 0], [0.05, 1], [0.12, 0]]
HELD_OUT = {"supports": {"z": "pinned-pinned"}}
PLANE = {**STEEL, "history": PULSE, "duration": 0.6, "held": [1], "members": dict.fromkeys((10, 20, 30), HELD_OUT)}
CORNERS = {1: (0, 0), 2: (0, 4), 3: (5, 4), 4: (5, 0)}


def portal(parts=6, mass=0.05, top="1.5 1.5 0.0", transformation="Linear", scale=1.0):
    """Members 10, 20 and 30 with a mass on a corner and one on the beam. Pattern 1 stays, and 2 is the peak."""
    lines = ["model basic -ndm 2 -ndf 3", f"geomTransf {transformation} 1"]
    lines += [f"node {tag} {words(*at)}" for tag, at in CORNERS.items()]
    for member, (i, j) in {10: (1, 2), 20: (2, 3), 30: (4, 3)}.items():
        nodes = [i, *range(member + 1, member + parts), j]
        for k in range(1, parts):
            lines.append(
                f"node {nodes[k]} {words(*np.add(CORNERS[i], np.subtract(CORNERS[j], CORNERS[i]) * k / parts))}"
            )
        for k in range(parts):
            # One element runs backwards, and its loads with it.
            start, end = nodes[k : k + 2][:: -1 if member + k == 11 else 1]
            lines.append(
                f"element elasticBeamColumn {member + k} {start} {end} {words(A, E, I)} 1 -mass {mass * scale}"
            )
    lines += [
        "fix 1 1 1 1",
        "fix 4 1 1 1",
        f"mass 2 {top}",
        f"mass {20 + parts // 2} {words(0.4 * scale, 0.4 * scale, 0)}",
    ]
    held = [f"eleLoad -ele {20 + k} -type -beamUniform -3.0" for k in range(parts)] + ["load 2 0.0 -150.0 0.0"]
    short = ["load 2 25.0 0.0 0.0", "load 3 0.0 -200.0 0.0", "load 32 -6.0 0.0 0.0"]
    short += ["eleLoad -ele 11 -type -beamPoint 20.0 0.1"]
    return "\n".join([*lines, "timeSeries Linear 1", "pattern Plain 1 1", *held, "pattern Plain 2 1", *short])


def transient(**model):
    """The periods, the bounds of the sway, and each member's largest compression and moment."""
    standing, short = portal(transformation="Corotational", **model).split("pattern Plain 2 1")
    solve(standing).loadConst("-time", 0.0)
    ops.wipeAnalysis()
    periods = 2 * np.pi / np.sqrt(ops.eigen(2))
    ops.timeSeries("Path", 2, "-time", *(float(t) for t, _ in PULSE), "-values", *(float(f) for _, f in PULSE))
    run("pattern Plain 2 2" + short + STATIC.split("integrator")[0] + "integrator Newmark 0.5 0.25; analysis Transient")
    sways, forces = [], []
    for _ in range(1200):
        assert ops.analyze(1, 5e-4) == 0
        sways.append(ops.nodeDisp(2, 1))
        forces.append([[ops.eleResponse(member + k, "localForce") for k in range(6)] for member in (10, 20, 30)])
    forces = np.array(forces)
    return periods, sways, forces[..., 0].max(axis=(0, 2)), np.abs(forces[..., [2, 5]]).max(axis=(0, 2, 3))


@pytest.mark.parametrize(("mass", "density"), [(0.05, None), (0.0, 0)])
def test_opensees_own_transient(mass, density):
    periods, sways, compressions, moments = transient(mass=mass)
    result = pcrit.opensees.motion(solve(portal(mass=mass)), UNITS, **PLANE, density=density, imperfections="none")
    assert result.dynamic.periods[:2] == approx(periods, rel=0.03)
    assert result.dynamic.greatest.displacements["2"].ux == approx(max(sways), rel=0.03)
    assert result.dynamic.least.displacements["2"].ux == approx(min(sways), rel=0.03)
    assert [result.members[m].dynamic.largest_moment for m in (10, 20, 30)] == approx(moments, rel=0.03)
    assert [result.members[m].dynamic.largest_N for m in (10, 30)] == approx(compressions[::2], rel=0.03)


def test_the_hosts_unit_of_time_sizes_its_masses_and_times():
    seconds = pcrit.opensees.motion(solve(portal()), UNITS, **PLANE)
    model = solve(portal(top="1.5e6 1.5e6 0.0", scale=1e6))
    timing = {"history": [[0, 0], [50, 1], ["0.12 s", 0]], "duration": 600}
    result = pcrit.opensees.motion(model, UNITS | {"time": "ms"}, **PLANE | timing)
    assert seconds.status == result.status == "pass"
    assert result.utilisation == approx(seconds.utilisation, rel=1e-6)
    assert result.dynamic.periods == approx([1000 * period for period in seconds.dynamic.periods], rel=1e-6)


def test_capacity_names_the_hosts_member_and_needs_every_member_checked():
    result = pcrit.opensees.motion(solve(portal()), UNITS, **PLANE, capacity=True)
    assert result.capacity.limit.member in result.members
    assert "largest factor that passes" in str(result)
    for factor, status in ((result.capacity.factor, "pass"), (1.02 * result.capacity.factor, "fail")):
        model = solve(portal().replace("pattern Plain 2 1", f"pattern Plain 2 1 -fact {factor}"))
        assert pcrit.opensees.motion(model, UNITS, **PLANE).status == status
    other = pcrit.opensees.motion(solve(portal()), UNITS, **PLANE | {"sections": "CHS 273x10"}, capacity=True)
    assert other.status == "incomplete"
    assert "factor" not in other.capacity


def test_stated_masses_replace_the_hosts():
    expected = pcrit.opensees.motion(solve(portal()), UNITS, **PLANE)
    result = pcrit.opensees.motion(solve(portal(top="9.0 0.0 2.0")), UNITS, **PLANE, masses={2: "1500 kg"})
    assert result.dynamic.periods == approx(expected.dynamic.periods)
    assert "replaces all of the host's mass" in str(result)


SPRING = "\nnode 9 5.0 4.0; fix 9 1 1 1; uniaxialMaterial {}; element zeroLength 9 3 9 -mat 1 -dir 1"


def test_a_spring_and_a_rigid_arm_move_with_the_frame():
    extra = (
        SPRING.format("Elastic 1 2000.0")
        + "\nnode 8 0.0 5.0; rigidLink beam 2 8; mass 8 0.5 0.5 0.0; load 8 5.0 0.0 0.0"
    )
    result = pcrit.opensees.motion(solve(portal() + extra), UNITS, **PLANE)
    assert result.status == "pass"
    assert result.dynamic.periods[0] == approx(2 * math.pi / math.sqrt(ops.eigen(1)[0]), rel=0.03)


@pytest.mark.parametrize(
    ("script", "arguments", "cause"),
    [
        (portal(top="1.5 0.0 0.0"), {}, "mass of node 2 differs"),
        (portal(top="1.5 1.5 0.2"), {}, "node 2 has a rotary mass"),
        (portal(mass=0.0), {}, "no mass: 10, 20, 30"),
        (portal(), {"masses": {2: -1}}, "node 2 must not be negative"),
        (portal(), {"masses": {2: "3 kN"}}, "node 2 must be a mass"),
        (portal(), {"masses": {77: 1}}, "'77', which is no node"),
        (portal(), {"held": None}, "which of the patterns 1, 2 stay"),
        (portal(), {"held": [7]}, "'7', which is no pattern"),
        (portal(), {"held": [1, 2]}, "all that acts on the frame is `held`"),
        (portal(), {"history": None}, "`ramp` or its `history`"),
        (portal(), {"history": [[0, 0], [1]]}, "time, share"),
        (portal(), {"units": {"length": "m", "force": "kN"}}, "add the model's `time`"),
        (portal(), {"up": "z"}, "`up` must lie in the plane"),
        (portal() + "\nsp 3 1 0.001", {}, "an imposed displacement of node 3"),
        (portal() + SPRING.format("ENT 1 2000.0"), {}, "element 9 .* may change its stiffness"),
        (portal() + SPRING.format("Elastic 1 2000.0 0.0 900.0"), {}, "element 9 .* may change its stiffness"),
        (
            portal() + "\ntimeSeries Path 3 -time 5.0 6.0 -values 0.0 1.0; pattern Plain 3 3; load 2 1.0 0.0 0.0",
            {},
            "factor of 0",
        ),
        (
            portal() + "\ntimeSeries Path 3 -time 5.0 6.0 -values 0.0 1.0; pattern UniformExcitation 3 1 -accel 3",
            {},
            "ground",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 50 else "",
)
def test_opensees_refusals(script, arguments, cause):
    with pytest.raises(pcrit.InputError, match=cause):
        pcrit.opensees.motion(solve(script), **{"units": UNITS, **PLANE, **arguments})


def test_a_space_frame_keeps_the_hosts_axes_whichever_is_up():
    units = {"length": "m", "force": "N", "time": "s"}
    given = {"code": "EN1993-1-1", "ramp": 0.1, "duration": 0.2, "density": 7850, "imperfections": "none"}
    results = [pcrit.opensees.motion(solve(space_script()), units, **given, up=up, shapes=True) for up in "zxy"]
    for result in results[1:]:
        assert result.dynamic.least.displacements["2"] == approx(results[0].dynamic.least.displacements["2"])
        assert result.modes[0].nodes["2"] == approx(results[0].modes[0].nodes["2"])
        assert "load them with it in the host" in str(result)


def test_a_truss_brings_its_mass():
    brace = f"\nuniaxialMaterial Steel01 1 355e3 {E} 0.01; element Truss 40 1 3 {A} 1 -rho 0.06"
    result = pcrit.opensees.motion(solve(portal() + brace), UNITS, **PLANE)
    pinned = 2 * (4**2 + 5**2) / math.pi * math.sqrt(0.06 / (E * I))
    assert any(period == approx(pinned, rel=0.03) for period in result.dynamic.periods)


def test_tcl_gives_what_python_does(python, tmp_path):
    script = re.sub(r"pattern Plain (\d) 1", r"pattern Plain \1 1 {", portal()).replace(
        "pattern Plain 2", "}\npattern Plain 2"
    )
    call = """analyze 1; package require pcrit
    set out {supports {z pinned-pinned}}
    set r [pcrit::motion -units {length m force kN time s} -code EN1993-1-1 -sections {CHS 219.1x8} -grades S355 \\
        -design {net_area gross} -members [list 10 $out 20 $out 30 $out] -history {{0 0} {{50 ms} 1} {0.12 0}} \\
        -duration 0.6 -held 1 -damping {2 %} -masses {3 {200 kg}} -capacity 1]
    puts "<<[dict get $r capacity factor] [dict get $r members 10 dynamic largest_N] [dict get $r dynamic periods]>>"
    """
    (tmp_path / "model.tcl").write_text(script + "\n}" + STATIC + call)
    found = re.search("<<(.*)>>", python("-m", "opensees", "model.tcl"))[1]
    result = pcrit.opensees.motion(solve(portal()), UNITS, **PLANE, damping=0.02, masses={3: 0.2}, capacity=True)
    expected = [result.capacity.factor, result.members[10].dynamic.largest_N, *result.dynamic.periods]
    assert list(map(float, found.split())) == approx(expected, rel=1e-4)


# A bent mast in space, with Z up. PyNite has Y up: its X, Y and Z are this y, z and x.
MAST = {"A": (0, 0, 0), "B": (0, 0, 4), "C": (2, 1, 4)}
SPACE = {**STEEL, "ramp": "80 ms", "duration": 1, "damping": 0.01, "masses": {"C": "300 kg"}, "up": "y"}


def mast(rho=7.85 * 9.80665, change=lambda model: None):
    model = FEModel3D()
    model.add_material("steel", E, G, 0.3, rho)
    model.add_section("tube", A, I, I, 2 * I)
    for name, (x, y, z) in MAST.items():
        model.add_node(name, y, z, x)
    model.def_support("A", *[True] * 6)
    model.add_member("post", "A", "B", "steel", "tube")
    model.add_member("arm", "B", "C", "steel", "tube")
    model.add_member_self_weight("FY", -1, "D")
    model.add_node_load("C", "FY", -3, "D")
    model.add_node_load("C", "FX", 2, "R")
    model.add_member_pt_load("arm", "Fx", 4, 1.0, "R")
    model.add_member_pt_load("post", "MZ", 1.5, 3.0, "R")
    model.add_member_dist_load("post", "FZ", 1, 3, 0.5, 2.5, "R")
    model.add_load_combo("standing", {"D": 1.2})
    model.add_load_combo("break", {"D": 1.2, "R": 1.5})
    change(model)
    model.analyze()
    return model


def mast_as_document():
    body = {"material": "S355", "section": "CHS 219.1x8"}
    load = {"id": "break", "ramp": "80 ms", "duration": 1, "nodal": {"C": {"fy": 3}}}
    load["held"] = {"self_weight": 1.2, "nodal": {"C": {"fz": -3.6}}}
    load["point"] = {"arm": {"at": 1, "fx": 6, "axes": "local"}, "post": {"at": 3, "mx": 2.25}}
    load["distributed"] = {"post": {"fx": [1.5, 4.5], "from": 0.5, "to": 2.5}}
    frame = {"id": "mast", "nodes": MAST, "supports": {"A": "fixed"}, "masses": {"C": "300 kg"}, "damping": 0.01}
    frame["members"] = [{"id": "post", "from": "A", "to": "B", **body}, {"id": "arm", "from": "B", "to": "C", **body}]
    document = {
        "pcrit": 1,
        "units": {"length": "m", "force": "kN"},
        "design": {"code": "EN1993-1-1", "net_area": "gross"},
    }
    return pcrit.check(document | {"frames": [frame | {"loads": [load]}]}).frames[0].loads[0]


@pytest.mark.parametrize(
    "arguments",
    [
        {"rho": "weight", "held": "standing"},
        {"density": "7850 kg/m3", "held": ["D"]},
        {"density": 7.85, "held": {"D": 1.2}},
    ],
)
def test_pynite_gives_what_the_document_does(arguments):
    expected = mast_as_document()
    result = pcrit.pynite.motion(mast(), "break", UNITS, **SPACE, **arguments)
    assert result.status == expected.status == "pass"
    assert result.utilisation == approx(expected.utilisation, rel=0.01)
    assert result.dynamic.periods[:3] == approx(expected.dynamic.periods[:3], rel=1e-3)
    for member in expected.members:
        own = result.members[member.id].dynamic
        assert 1000 * own.largest_moment == approx(member.dynamic.largest_moment, rel=0.01)
        assert own.amplification == approx(member.dynamic.amplification, rel=0.01)
    assert result.dynamic.least.displacements.C.uy == approx(expected.dynamic.least.displacements.C.uz, rel=0.01)
    assert 1000 * result.dynamic.least.reactions.A.fz == approx(expected.dynamic.least.reactions.A.fx, rel=0.01)
    assert pcrit.check(result.document).frames[0].loads[0].utilisation == approx(result.utilisation)


def test_rho_as_a_mass_and_a_weight_mistaken_for_one():
    as_mass = pcrit.pynite.motion(mast(7.85), "break", UNITS, **SPACE, held="standing", rho="mass")
    assert as_mass.dynamic.periods[0] == approx(mast_as_document().dynamic.periods[0], rel=0.01)
    assert "check the units" not in str(as_mass)
    assert "a weight or a mass" in str(
        pcrit.pynite.motion(mast(), "break", UNITS, **SPACE, held="standing", rho="mass")
    )


def stay(model):
    model.add_node("S", 3, 4, 0)
    model.def_support("S", *[True] * 6)


def test_a_pynite_spring_and_a_tie_hold_the_frame():
    def tie(model):
        stay(model)
        model.add_member("tie", "S", "B", "steel", "tube", tension_only=True)
        model.def_releases("tie", Ryi=True, Rzi=True, Ryj=True, Rzj=True, Rxj=True)

    def spring(model):
        stay(model)
        model.add_spring("spring", "S", "B", E * A / 3)

    tied, sprung = (
        pcrit.pynite.motion(mast(change=change), "break", UNITS, **SPACE, held="standing", rho="weight", capacity=asks)
        for change, asks in ((tie, False), (spring, True))
    )
    assert tied.status == sprung.status == "pass"
    assert sprung.capacity.factor > 1
    # The load pushes the post towards the stay: the spring holds it, and the tie lets go.
    assert tied.dynamic.greatest.displacements.B.ux > 50 * sprung.dynamic.greatest.displacements.B.ux


@pytest.mark.parametrize(
    ("change", "arguments", "cause"),
    [
        (None, {"rho": None}, "what the materials' rho is"),
        (None, {"held": None}, "which of the cases D, R stay"),
        (None, {"held": ["W"]}, "'W', which is not in break"),
        (None, {"up": "north"}, "points up: x, y or z"),
        (lambda model: model.def_support_spring("C", "DY", 100, "-"), {}, "node C is one-way"),
        (lambda model: model.def_node_disp("C", "DX", 0.01), {}, "node C has an enforced displacement"),
        (
            lambda model: (stay(model), model.add_member("tie", "S", "B", "steel", "tube", tension_only=True)),
            {},
            "tie: it may go slack",
        ),
    ],
)
def test_pynite_refusals(change, arguments, cause):
    model = mast(change=change) if change else mast()
    with pytest.raises(pcrit.InputError, match=cause):
        pcrit.pynite.motion(model, "break", UNITS, **SPACE | {"held": "standing", "rho": "weight"} | arguments)


def test_a_load_on_a_flange_needs_the_way_up():
    on_flange = {"design": {"load_height": "top-flange"}}
    model = solve(portal().replace(words(A, E, I), words(78.08e-4, E, 5696e-8)))
    for entry, is_open in ((on_flange, True), (on_flange | {"z_axis": [0, 1, 0]}, False)):
        members = PLANE["members"] | {20: HELD_OUT | entry}
        result = pcrit.opensees.motion(model, UNITS, **PLANE | {"sections": "HEB 200", "members": members})
        assert ("which way up" in " ".join(result.members[20].not_checked)) == is_open


def test_a_massless_strut_borrows_no_inertia_from_a_heavy_neighbour():
    """Its Euler load is 55 kN."""
    area, inertia = math.pi * 0.004 * 0.0849, math.pi * (0.0889**4 - 0.0809**4) / 64
    solve(f"""model basic -ndm 2 -ndf 3; geomTransf Linear 1
        node 1 0 0; node 2 0 6; node 3 3 0; node 4 3 1; fix 1 1 1 0; fix 2 1 0 0; fix 3 1 1 1
        element elasticBeamColumn 1 1 2 {words(area, E, inertia)} 1
        element elasticBeamColumn 2 3 4 {words(A, E, I)} 1 -mass 0.042
        mass 4 500.0 500.0 0.0; mass 2 0.03 0.03 0.0; timeSeries Linear 1; pattern Plain 1 1; load 2 0.0 -140.0 0.0""")
    keys = STEEL | {"sections": {1: "CHS 88.9x4", 2: "CHS 219.1x8"}, "history": [[0, 0], [0.1, 1], [0.2, 0]]}
    members = {tag: {"supports": {"z": {"K": 0.05}}} for tag in (1, 2)}
    assert pcrit.opensees.motion(ops, UNITS, **keys, members=members, density=0).members[1].status == "fail"
