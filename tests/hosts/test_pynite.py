"""The real PyNite as a host."""

import math
import pickle

import numpy as np
import pcrit
import pytest
from host_models import EULER, SI, SPACE_BARS, SPACE_LOADS, SPACE_NODES, US, ZIEMIAN_FACTOR, A, E, G, I, L, space_twin
from Pynite import FEModel3D
from pytest import approx

P = 1e5
IZ, J = 2003e-8, 59.3e-8


def ziemian(Iy):
    model = FEModel3D()
    model.add_material("steel", 23200, 8923, 0.3, 0)
    model.add_section("column", 20, Iy, 722, 3)
    model.add_section("beam", 10.3, Iy, 510, 0.5)
    for name, x, y in (("n1", 0, 0), ("n2", 0, 180), ("n3", 360, 0), ("n4", 360, 180)):
        model.add_node(name, x, y, 0)
        model.def_support(name, y == 0, y == 0, True, True, True, y == 0)
    for name, i, j, section in (("m1", "n1", "n2", "column"), ("m2", "n3", "n4", "column"), ("m3", "n2", "n4", "beam")):
        model.add_member(name, i, j, "steel", section)
    for node, direction, load in (("n2", "FX", 34.849), ("n2", "FY", -348.49), ("n4", "FY", -348.49)):
        model.add_node_load(node, direction, load)
    model.analyze()
    return model


def column(Iy=IZ, Iz=I):
    """A pinned HEB 200 along Y, with a node at mid-height and P on its top."""
    model = FEModel3D()
    model.add_material("steel", E, G, 0.3, 0)
    model.add_section("H", A, Iy, Iz, J)
    for name, y in (("base", 0), ("middle", L / 2), ("top", L)):
        model.add_node(name, 0, y, 0)
    model.add_member("C", "base", "top", "steel", "H")
    model.def_support("base", True, True, True, False, True, False)
    model.def_support("top", True, False, True, False, True, False)
    model.add_node_load("top", "FY", -P)
    return model


def check(model, **options):
    model.analyze()
    return pcrit.pynite.check(
        model, **{"units": SI, "code": "EN1993-1-1", "sections": {"H": "HEB 200"}, "grades": "S355", **options}
    )


def twin(code="EN1993-1-1", **load):
    member = {"id": "C", "material": "S355", "section": "HEB 200", "length": L, "supports": "pinned-pinned"}
    member["loads"] = [{"id": "L", **load}]
    return pcrit.check({"pcrit": 1, "units": SI, "design": {"code": code}, "members": [member]}).members[0].loads[0]


def test_ziemian_frame_1():
    model = ziemian(Iy=500)
    result = pcrit.pynite.buckling(model, "Combo 1", units={"length": "in", "force": "kip"})
    assert result.alpha_cr == approx(ZIEMIAN_FACTOR, rel=1e-6)
    force = model.members["m1"].axial(0)
    assert result.K["m1"] == approx(math.pi / 180 * math.sqrt(23200 * 722 / (ZIEMIAN_FACTOR * force)), rel=1e-6)
    assert abs(result.modes[0].nodes["n2"][0]) == approx(1, rel=0.02)


def test_buckling_out_of_the_plane_counts_unless_the_user_leaves_it_out():
    model = ziemian(Iy=20)
    clamped = 4 * math.pi**2 * 23200 * 20 / 180**2 / model.members["m2"].axial(0)
    assert pcrit.pynite.buckling(model, units=US).alpha_cr == approx(clamped, rel=1e-6)
    assert pcrit.pynite.buckling(model, units=US, plane="xy").alpha_cr == approx(ZIEMIAN_FACTOR, rel=1e-6)


def test_space_frame_matches_its_twin():
    model = FEModel3D()
    model.add_material("steel", E, G, 0.3, 0)
    for node, at in SPACE_NODES.items():
        model.add_node(f"n{node}", *at)
        model.def_support(f"n{node}", *[at[2] == 0] * 6)
    for tag, (i, j, z_axis, *properties, about_y, about_z) in SPACE_BARS.items():
        name = model.add_member(f"m{tag}", f"n{i}", f"n{j}", "steel", model.add_section(f"s{tag}", *properties))
        _, y, z = model.members[name].T()[:3, :3]
        model.members[name].rotation = math.degrees(math.atan2(-y @ z_axis, z @ z_axis))
        model.def_releases(
            name, Ryi=bool(about_y & 1), Ryj=bool(about_y & 2), Rzi=bool(about_z & 1), Rzj=bool(about_z & 2)
        )
    for node, load in SPACE_LOADS.items():
        for direction, force in zip(("FX", "FY", "FZ"), load, strict=True):
            model.add_node_load(f"n{node}", direction, force)
    model.analyze_linear()
    factors = [mode.alpha_cr for mode in pcrit.pynite.buckling(model, units=SI).modes]
    assert factors == approx(pcrit.check(space_twin()).frames[0].loads[0].alpha_cr, rel=1e-6)


@pytest.mark.parametrize("code", ["EN1993-1-1", "AISC360-LRFD"])
@pytest.mark.parametrize(
    ("inertias", "major", "strong", "weak"), [((IZ, I), "z", "Fy", "Fz"), ((I, IZ), "y", "Fz", "Fy")]
)
def test_a_named_section_takes_the_hosts_axes(inertias, major, strong, weak, code):
    model = column(*inertias)
    model.add_member_dist_load("C", strong, 5e3, 5e3)
    model.add_member_pt_load("C", weak, 2e3, 1.5)
    member = check(model, code=code).members["C"]
    x = np.linspace(0, L, 193)
    expected = twin(code, N=P, My=5e3 * x * (L - x) / 2, Vz=15e3, Mz=[0, 2250, 1500, 750, 0], Vy=1500)
    assert (member.y.local_axis, member.status, member.y.K) == (major, "pass", approx(1))
    assert {c.id: c.utilisation for c in member.checks} == approx(
        {c.id: c.utilisation for c in expected.checks}, rel=1e-3
    )


def test_every_combination_gets_a_verdict():
    model = column()
    for name, factor in (("light", 1), ("heavy", 11), ("uplift", -1)):
        model.add_load_combo(name, {"Case 1": factor})
    result = check(model, design={"net_area": "gross"})
    assert {name: load.status for name, load in result.loads.items()} == {
        "light": "pass",
        "heavy": "fail",
        "uplift": "pass",
    }
    assert (result.status, result.members["C"].load) == ("fail", "heavy")
    assert result.loads["light"].members["C"].utilisation == approx(twin(N=P).utilisation, rel=1e-6)
    assert result.loads["uplift"].alpha_cr == math.inf
    assert "<html" in result.report("html")


@pytest.mark.parametrize("name", ["D + L ", 'the "big" one', "śnieg: 1", "1.50"])
def test_a_combinations_name_comes_back_and_keeps_its_verdict_alone(name):
    model = column()
    model.add_load_combo(name, {"Case 1": 5})
    member = check(model, members={"C": {"alone": {"supports": "fixed-free"}}}, shapes=True).loads[name].members["C"]
    assert (member.load, member.status, member.alone.z.K) == (name, "fail", approx(2))


def test_a_force_between_nodes():
    model = column()
    model.add_member_pt_load("C", "Fx", -3 * P, 2)
    member = check(model).members["C"]
    expected = twin(N=P, along=[{"at": 2, "N": 3 * P}])
    assert member.z.N_cr == approx(expected.z.N_cr, rel=1e-6)
    assert member.checks["torsional_buckling"].resistance == approx(expected.checks["torsional_buckling"].resistance)
    assert not [text for text in member.warnings if "K = " in text or "a support" in text]


def test_wrong_units_do_not_pass():
    result = check(column(), units={"length": "mm", "force": "N"})
    assert result.status == "incomplete"
    assert "check the section and the units" in str(result)
    assert "document" not in result
    with pytest.raises(pcrit.InputError, match="check the section and the units"):
        result.report("table")


def guyed(way):
    """The column's top is free along X, between two stays of stiffness 1e4."""
    model = column(Iy=I)
    model.def_support("top", False, False, True, False, True, False)
    model.add_node_load("top", "FX", 1)
    model.add_section("rod", 1e4 * 3 / E, 1e-9, 1e-9, 1e-9)
    for name, x in (("left", -3), ("right", 3)):
        model.add_node(name, x, L, 0)
        model.def_support(name, *[True] * 6)
        if way == "members":
            model.add_member(name, name, "top", "steel", "rod", tension_only=True)
            model.def_releases(name, Ryi=True, Rzi=True, Ryj=True, Rzj=True, Rxi=True)
        elif way == "springs":
            model.add_spring(name, name, "top", 1e4, tension_only=True)
    if way == "support":
        model.def_support_spring("top", "DX", 1e4, "+")
    return model


@pytest.mark.parametrize("way", ["members", "springs", "support"])
def test_only_the_active_stay_holds(way):
    model = guyed(way)
    model.analyze()
    result = pcrit.pynite.buckling(model, units=SI)
    assert result.alpha_cr == approx(1e4 * L / P, rel=1e-3)
    assert "one-way" in result.warnings[0]
    assert way != "members" or not result.members["right"].active


def test_a_linear_analysis_of_one_way_members_is_refused():
    model = guyed("members")
    model.analyze_linear()
    with pytest.raises(pcrit.InputError, match="right is one-way"):
        pcrit.pynite.buckling(model, units=SI)


def test_tapered_guyed_and_struck():
    model = column()
    model.analyze()
    cone = {"section": {"shape": "circle", "d": 0.2}, "section_end": {"shape": "circle", "d": 0.1}, "material": "S355"}
    held = {"base": "fixed", "top": "free", "guy": {"k": 1}}
    cone["alone"] = {"supports": {"y": held, "z": "pinned-pinned"}, "bow": "L/500", "ramp": "20 ms"}
    member = pcrit.pynite.buckling(model, units=SI, members={"C": cone}).members["C"]
    expected = EULER / I * math.pi * 0.2**2 * 0.1**2 / 64
    assert (member.N_cr, member.alone.y.N_cr) == approx((expected, expected), rel=1e-6)
    assert member.alone.z.dynamic.largest > 1


def test_a_p_delta_solution_has_its_own_moments():
    model = column()
    model.add_node_load("middle", "FX", 2e4)
    model.add_node_load("top", "FY", -4 * P)
    model.analyze_PDelta()
    options = {"units": SI, "code": "AISC360-LRFD", "sections": "HEB 200", "grades": "S355"}
    amplified = pcrit.pynite.check(model, **options)
    as_it_is = pcrit.pynite.check(model, design={"moments": "second-order"}, **options)
    assert (amplified.moments, as_it_is.moments) == ("first-order", "second-order")
    assert amplified.utilisation > as_it_is.utilisation > twin("AISC360-LRFD", N=5 * P).utilisation


def p_delta_moment(model):
    model.analyze_PDelta()
    design = {"moments": "second-order", "net_area": "gross"}
    result = pcrit.pynite.check(model, units=SI, code="AISC360-LRFD", sections="HEB 200", grades="S355", design=design)
    return result.members["C"].checks["bending_y"].demand


def test_a_p_delta_diagram_ends_at_the_end_moment():
    """PyNite's own diagram starts its P-delta term afresh at each point load."""
    model = column()
    del model.nodes["middle"], model.members["C"]
    model.add_member("C", "top", "base", "steel", "H")
    model.def_support("base", *[True] * 6)
    model.def_support("top", support_DZ=True)
    model.add_node_load("top", "FX", 1e4)
    model.add_node_load("top", "FY", -2 * P)
    model.add_member_pt_load("C", "FX", 1.0, L / 2)
    k = math.sqrt(3 * P / (E * I))
    assert p_delta_moment(model) == approx(1e4 * math.tan(k * L) / k, rel=5e-3)


def test_a_p_delta_diagram_has_no_pole_in_tension():
    """PyNite's own is infinite where T x^2 = 2 EI."""
    model = column()
    del model.nodes["middle"]
    tension = 1.001 * 2 * E * I / (0.75 * L) ** 2
    model.add_node_load("top", "FY", P + tension)
    model.add_member_dist_load("C", "FX", 1e3, 1e3)
    k = math.sqrt(tension / (E * I))
    assert 1e3 / k**2 * (1 - 1 / math.cosh(k * L / 2)) < p_delta_moment(model) == approx(1e3 * L**2 / 8, rel=1e-3)


def test_the_model_is_left_as_it_was():
    model = ziemian(Iy=500)
    before = pickle.dumps(model)
    pcrit.pynite.buckling(model, units=US)
    assert pickle.dumps(model) == before


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda model: model.add_node_load("n2", "FX", 1), "not solved"),
        (lambda model: setattr(model.sections["column"], "Iz", 800), "out of equilibrium"),
        (lambda model: model.load_combos["Combo 1"].factors.update({"Case 1": 2}), "out of equilibrium"),
        (lambda model: model.add_plate("wall", "n1", "n3", "n4", "n2", 1, "steel"), "plates: wall"),
        (lambda model: model.add_quad("slab", "n1", "n3", "n4", "n2", 1, "steel"), "quads: slab"),
        (lambda model: model.load_combos.clear(), "no load combination 'Combo 1'"),
    ],
)
def test_stale_and_foreign_models_are_refused(change, reason):
    model = ziemian(Iy=500)
    change(model)
    with pytest.raises(pcrit.InputError, match=reason):
        pcrit.pynite.buckling(model, "Combo 1", units=US)


@pytest.mark.parametrize(("Iy", "Iz", "axes"), [(72.2e-8, 72.2e-8, "legs"), (29.9e-8, 115e-8, "principal")])
def test_the_hosts_stiffness_shows_an_angles_axes(Iy, Iz, axes):
    angle = {"shape": "angle", "h": 0.08, "b": 0.08, "t": 0.008, "r": 0.01, "r_toe": 0.005}
    model = column(Iy, Iz)
    model.def_support("middle", True, False, False, False, False, False)
    (load,) = check(model, sections={"H": angle}, code="none").loads.values()
    # A brace across the major axis does not hold the minor one; across a leg it holds a share of both.
    gain = load.alpha_cr * P / (math.pi**2 * E * 29.9e-8 / L**2)
    assert gain == approx(1, rel=0.01) if axes == "principal" else 2.3 < gain < 72.2 / 29.9


@pytest.mark.parametrize("axis", ["y", "z"])
def test_a_tee_is_turned_though_it_is_nearly_as_stiff_both_ways(axis):
    # AISC's WT9x38 has 71.8 in4 about the axis along its flange, and 76.2 in4 about its stem.
    along_flange, about_stem = 71.8 * 0.0254**4, 76.2 * 0.0254**4
    model = column(along_flange, about_stem) if axis == "y" else column(about_stem, along_flange)
    (load,) = check(model, sections={"H": "WT9x38"}, code="none").loads.values()
    assert (load.members["C"].y.local_axis, load.members["C"].status) == (axis, "analysed")


def test_a_tee_that_fits_either_way_needs_its_axis():
    def status(**keys):
        model = column(22.2 * 0.0254**4, 22.2 * 0.0254**4)
        return check(model, sections={"H": tee}, code="none", members={"C": keys}).status

    tee = {"A": 40e-4, "Iy": "22.1 in4", "Iz": "22.3 in4", "It": J, "z0": 0.025}
    assert (status(), status(major_axis="z")) == ("incomplete", "analysed")


def test_an_angle_that_is_braced_askew_needs_the_way_of_its_legs():
    def run(side=1, **keys):
        model = column(72.2e-8, 72.2e-8)
        model.add_node_load("top", "FY", 0.6 * P)
        model.add_node("wall", 1, L / 2, side)
        model.def_support("wall", *[True] * 6)
        model.add_section("rod", 1e-3, 1e-7, 1e-7, 1e-7)
        model.add_member("B", "middle", "wall", "steel", "rod")
        model.def_releases("B", Rxi=True, Ryi=True, Rzi=True, Ryj=True, Rzj=True)
        (load,) = check(model, sections={"H": "L 80x80x8"}, code="none", members={"C": keys}).loads.values()
        asks = any("`major_axis`" in text for text in load.members["C"]["not_checked"])
        return load.alpha_cr * 0.4 * P * L**2 / (math.pi**2 * E), load.members["C"].status, asks

    # The force lies between the two critical loads.
    assert {run(side)[1:] for side in (1, -1)} == {("fail", False), ("incomplete", True)}
    # Local x is Y and z is Z. With h along Z, b lies along -X, and the brace runs along the minor axis.
    assert run(major_axis="y") == (approx(29.9e-8, rel=0.01), "fail", False)
    assert run(major_axis="z") == (approx(115e-8, rel=0.01), "analysed", False)
