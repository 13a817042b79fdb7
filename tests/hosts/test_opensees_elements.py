"""OpenSeesPy's beam-columns, trusses and sections, against closed forms."""

import math

import numpy as np
import openseespy.opensees as ops
import pcrit
import pytest
import yaml
from cantilevers import (
    BEAM,
    EULER,
    FIXED,
    FIXED_3D,
    KN,
    PATTERN,
    PLANE,
    PUSH,
    PUSH_3D,
    SPACE,
    WITH_SHEAR,
    A,
    E,
    G,
    I,
    J,
    L,
    P,
    buckle,
    on_a_spring,
)
from host_models import solve, words
from pytest import approx
from scipy.optimize import brentq

SHEARING = ["elasticForceBeamColumn", "forceBeamColumnCBDI", "forceBeamColumnThermal", "timoshenkoBeamColumn"]
RIGID_IN_SHEAR = ["dispBeamColumn", "dispBeamColumnNL", "dispBeamColumnThermal", "mixedBeamColumn"]
BAR = {"shape": "rectangle", "h": 0.12, "b": 0.06}
STEEL = {"code": "EN1993-1-1", "grades": "S355", "members": {1: {"section": BAR, "supports": {"z": {"K": 0.1}}}}}


def integrated(name="forceBeamColumn", section=3):
    return f"\nbeamIntegration Lobatto 1 {section} 4; element {name} 1 1 2 1 1\n"


def diagrams(result):
    """The first bar's forces, as the checks get them."""
    load = yaml.safe_load(result.document)["frames"][0]["loads"][0]
    forces = load["forces"]["1"]
    moments = ([point["M"] if isinstance(point, dict) else point for point in forces[key]] for key in ("My", "Mz"))
    return [np.array(values, dtype=float) for values in (load["axial"]["1"], *moments)]


@pytest.mark.parametrize("name", SHEARING + RIGID_IN_SHEAR)
@pytest.mark.parametrize(("model", "loads"), [(PLANE + FIXED, PUSH), (SPACE + FIXED_3D, PUSH_3D)], ids=["2d", "3d"])
def test_each_integrated_beam_column(name, model, loads):
    result = buckle(model + integrated(name, 2) + loads)
    assert result.alpha_cr == approx(WITH_SHEAR if name in SHEARING else EULER, rel=1e-6)


@pytest.mark.parametrize("name", ["forceBeamColumnCBDI", "dispBeamColumnNL", "dispBeamColumnThermal"])
def test_forces_in_space_are_those_of_statics_though_local_force_is_wrong(name):
    loads = "load 2 1.0 0.0 2.0 0.0 0.0 0.0; eleLoad -ele 1 -type -beamUniform 3.0 5.0 -7.0"
    N, major, minor = diagrams(buckle(SPACE + FIXED_3D + integrated(name, 1) + PUSH_3D + loads))
    assert approx([P + 7 * L, P]) == N
    assert np.abs([major[0], minor[0]]) == approx([2 * L + 5 * L**2 / 2, 3 * L**2 / 2 - L])
    ops.eleLoad("-ele", 1, "-type", "-beamUniform", 0.0, 0.01)
    with pytest.raises(pcrit.InputError, match="do not balance"):
        pcrit.opensees.buckling(ops, KN)


def test_an_element_that_prints_text_does_not_hide_its_neighbours():
    """Its sections print among the elements, with the tag of one of them."""
    script = f"{PLANE}{FIXED}node 3 0.0 1.0; node 4 0.0 3.0; beamIntegration Lobatto 1 1 3\n"
    script += f"element elasticBeamColumn 1 1 3 {words(A, E, I)} 1; element timoshenkoBeamColumn 2 3 4 1 1\n"
    assert buckle(f"{script}element dispBeamColumnNL 3 4 2 1 1{PUSH}").alpha_cr == approx(EULER, rel=1e-6)


def test_beam_with_hinges_is_a_stepped_bar():
    """A soft foot of length a under a stiff rest: tan(k1 a) tan(k2 (L - a)) = k2 / k1."""

    def gap(factor):
        soft, stiff = (math.sqrt(factor * P / E / inertia) for inertia in (I / 5, I))
        return math.tan(soft * 0.3) * math.tan(stiff * (L - 0.3)) - stiff / soft

    plane = f"{PLANE}{FIXED}section Elastic 3 {words(E, A, I / 5)}\n"
    plane += f"element beamWithHinges 1 1 2 3 0.3 1 0.2 {words(E, A, I)} 1{PUSH}"
    space = f"{SPACE}{FIXED_3D}section Elastic 3 {words(E, A, I / 5, I, G, J)}\n"
    space += f"element beamWithHinges 1 1 2 3 0.3 1 0.2 {words(E, A, I, 3 * I, G, J)} 1{PUSH_3D}"
    assert [buckle(script).alpha_cr for script in (plane, space)] == approx([brentq(gap, 1, EULER)] * 2, rel=1e-6)


@pytest.mark.parametrize("rows", ["2 Mz 3 P", "3 P 2 Mz 4 Vy"])
def test_the_interior_of_a_beam_with_hinges_is_not_the_models_section_of_its_tag(rows):
    script = f"{PLANE}{FIXED}uniaxialMaterial Elastic 2 {E * I}; uniaxialMaterial Elastic 3 {E * A}\n"
    script += f"uniaxialMaterial Elastic 4 1e3; section Aggregator 0 {rows}\n"
    script += f"element beamWithHinges 1 1 2 1 0.3 1 0.3 {words(E, A, I)} 1"
    assert buckle(script + PUSH).alpha_cr == approx(EULER, rel=1e-6)


def fibres(places, options=""):
    """Each is y, z, area and modulus. Returns the section, and the second moments of stiffness about their centre."""
    lines = [f"uniaxialMaterial Elastic {10 + i} {modulus}" for i, (*_, modulus) in enumerate(places)]
    lines += [f"section Fiber 3 {options}", *(f"fiber {words(*own[:3])} {10 + i}" for i, own in enumerate(places))]
    y, z, area, modulus = np.transpose(places)
    return "\n".join(lines), np.cov(y, z, aweights=area * modulus, bias=True) * (area * modulus).sum()


@pytest.mark.parametrize("seed", range(4))
def test_unlike_fibres_bend_about_the_centre_and_the_axes_of_their_stiffness(seed):
    places = np.random.default_rng(seed).uniform([-0.2, -0.1, 1e-3, E / 10], [0.2, 0.1, 2e-3, E], (5, 4))
    section, moments = fibres(places)
    assert buckle(PLANE + FIXED + section + integrated() + PUSH).alpha_cr == approx(EULER * moments[0, 0] / E / I)
    section, moments = fibres(places, "-GJ 1e5")
    result = buckle(SPACE + FIXED_3D + section + integrated() + PUSH_3D)
    rigidities, axes = np.linalg.eigh(moments)
    assert result.alpha_cr == approx(EULER * rigidities[0] / E / I, rel=1e-6)
    sway = np.array(result.modes[0].nodes[2])
    assert abs(axes[:, 0] @ [-sway[0], sway[2]]) == approx(np.linalg.norm(sway), rel=1e-6)  # Local y is -X.


def test_moments_are_about_the_centroid_and_the_principal_axes():
    places = np.array([[0.3, 0.1, 1e-3, E], [0.1, 0.15, 2e-3, E], [0.15, 0.0, 1e-3, E], [0.4, 0.2, 1e-3, E]])
    section, moments = fibres(places, "-GJ 1e5 -noCentroid")
    result = buckle(SPACE + FIXED_3D + section + integrated() + PUSH_3D + "load 2 2.0 0.0 3.0 0.0 0.0 0.0")
    # As a pair that points to the compressed side, in local y and z.
    at_top = -P * np.average(places[:, :2], axis=0, weights=places[:, 2])
    ends = np.array([at_top + np.array([-2.0, 3.0]) * L, at_top]) @ np.linalg.eigh(moments)[1]
    _, major, minor = diagrams(result)
    assert np.abs([minor, major]) == approx(np.abs(ends.T), rel=1e-6)


def test_a_section_off_its_nodes_is_checked_for_its_eccentricity():
    def utilisation(shift, moment):
        patch = f"section Fiber 3 -noCentroid; patch rect 1 40 1 {words(shift - 0.06, -0.03, shift + 0.06, 0.03)}"
        solve(PLANE + FIXED + patch + integrated() + PUSH + f"load 2 1.0 0.0 {moment}")
        return pcrit.opensees.check(ops, KN, **STEEL).utilisation

    # Local y is -X, so the load acts at +X of the centroid, and adds to the push along X.
    assert utilisation(0.1, 0.0) == approx(utilisation(0.0, -0.1 * P), rel=1e-6)


def test_a_member_that_has_yielded_all_along_does_not_pass():
    script = f"{PLANE}{FIXED}uniaxialMaterial Steel01 2 2e5 {E} 0.01; section Fiber 3\n"
    script += f"patch rect 2 40 1 -0.06 -0.03 0.06 0.03{integrated()}{PUSH}load 2 0.0 0.0 33.0"
    result = buckle(script)
    EA, coupling, _, EI = ops.eleResponse(1, "section", 1, "stiffness")
    assert abs(coupling) > 0.05 * math.sqrt(EA * EI)
    assert (result.alpha_cr, result.status) == (approx(EULER * (EI - coupling**2 / EA) / E / I), "analysed")
    member = pcrit.opensees.check(ops, KN, **STEEL).members[1]
    assert member.status != "pass"
    assert any("all yielded" in gap for gap in member.not_checked)


def test_principal_axes_that_vary_give_a_bound():
    first, moments = fibres([[0.1, 0.05, 1e-3, E], [-0.1, -0.05, 1e-3, E], [0.0, 0.1, 1e-3, E], [0.0, -0.1, 1e-3, E]])
    mirrored = "section Fiber 4 -GJ 1e5; fiber 0.1 -0.05 1e-3 1; fiber -0.1 0.05 1e-3 1; fiber 0.0 0.1 1e-3 1\n"
    rule = "fiber 0.0 -0.1 1e-3 1; beamIntegration UserDefined 1 4 3 3 4 4 0.125 0.375 0.625 0.875 0.25 0.25 0.25 0.25"
    script = f"{SPACE}{FIXED_3D}{first.replace('Fiber 3', 'Fiber 3 -GJ 1e5')}\n{mirrored}{rule}\n"
    factor = buckle(f"{script}element forceBeamColumn 1 1 2 1 1{PUSH_3D}").alpha_cr
    assert 0.8 < factor / (EULER * np.linalg.eigvalsh(moments)[0] / E / I) <= 1


@pytest.mark.parametrize(
    ("section", "factor"),
    [
        ("section Parallel 3 1 2", 1 / (1 / (2 * EULER) + P / (0.005 * G * A))),
        (
            f"nDMaterial ElasticIsotropic 5 {E} 0.25; section NDFiber 3; fiber 0.1 0.0 1e-3 5; fiber -0.1 0.0 1e-3 5",
            1 / (1 / EULER + P / (G * 2e-3)),
        ),
    ],
    ids=["Parallel", "NDFiber"],
)
def test_other_sections(section, factor):
    assert buckle(PLANE + FIXED + section + integrated() + PUSH).alpha_cr == approx(factor, rel=1e-6)


def factors_for(n, both_ends=True):
    """Zareian and Medina's K11, K33 and K44, for springs n times as stiff as the element. The first is at end I."""
    if both_ends:
        K44 = 6 * (1 + n) / (2 + 3 * n)
        return (1 + 2 * n) * K44 / (1 + n), (1 + 2 * n) * K44 / (1 + n), K44
    (K11, K44), (_, K33) = np.linalg.inv(np.array([[2, -1], [-1, 2]]) * (n + 1) / n / 6 - np.diag([1 / (6 * n), 0]))
    return K11, K33, K44


def hinged_portal(n, slope=0.0):
    """With n, each member is modified and lies between two springs. Without it, the frame is plain."""
    corners = {1: (0, 0), 2: (0, 4), 3: (6, 4 + slope), 4: (6, 0)}
    lines = ["model basic -ndm 2 -ndf 3; geomTransf Linear 1", *(f"node {k} {words(*at)}" for k, at in corners.items())]
    for tag, (i, j) in enumerate([(1, 2), (2, 3), (4, 3)], 1):
        if n is None:
            lines.append(f"element elasticBeamColumn {tag} {i} {j} {words(A, E, tag * I)} 1")
            continue
        inertia = tag * I * (n + 1) / n
        lines.append(f"uniaxialMaterial Elastic {tag} {6 * n * E * inertia / math.dist(corners[i], corners[j])}")
        for node in (i, j):
            lines += [f"node {tag}{node} {words(*corners[node])}; equalDOF {node} {tag}{node} 1 2"]
            lines += [f"element zeroLength {tag}{node} {node} {tag}{node} -mat {tag} -dir 6"]
        lines.append(f"element ModElasticBeam2d {tag} {tag}{i} {tag}{j} {words(A, E, inertia, *factors_for(n))} 1")
    return "\n".join([*lines, "fix 1 1 1 1; fix 4 1 1 1", PUSH, "load 3 5.0 -200.0 0.0"])


@pytest.mark.parametrize("n", [10, 3])
def test_modified_beams_and_their_springs_are_the_frame_that_they_stand_for(n):
    plain = buckle(hinged_portal(None, 1.0))
    sway = ops.nodeDisp(2, 1)
    modified = buckle(hinged_portal(n, 1.0))
    assert ops.nodeDisp(2, 1) == approx(sway)
    assert [mode.alpha_cr for mode in modified.modes] == approx([mode.alpha_cr for mode in plain.modes], rel=3e-5)
    assert modified.K[1] == approx(plain.K[1], rel=3e-5)


def test_a_modified_beam_in_space_keeps_what_its_factors_do_not_cancel():
    n, spring = 10, 6 * 11 * E * I / L
    script = f"{SPACE}node 3 0.0 0.0 0.0; fix 3 1 1 1 1 1 1; equalDOF 3 1 1 2 3 5\n"
    script += f"uniaxialMaterial Elastic 2 {3 * spring}; uniaxialMaterial Elastic 3 {spring / 2}\n"
    script += "element zeroLength 2 3 1 -mat 2 3 -dir 4 6\n"
    properties = words(A, E, G, J, 3.3 * I, 1.1 * I, *factors_for(n), *factors_for(n, both_ends=False))
    result = buckle(f"{script}element ModElasticBeam3d 1 1 2 {properties} 1{PUSH_3D}")
    assert [mode.alpha_cr for mode in result.modes[:2]] == approx([on_a_spring(spring), 3 * EULER], rel=3e-5)


def modified(*factors):
    return f"element ModElasticBeam2d 1 1 2 {words(A, E, I, *factors)} 1"


def test_factors_that_soften_an_end_are_a_spring_or_a_hinge():
    (K11, K44), (_, K33) = np.linalg.inv(np.array([[2, -1], [-1, 2]]) / 6 + np.diag([E * I / L / 2e3, 0]))
    assert buckle(PLANE + FIXED + modified(K11, K33, K44) + PUSH).alpha_cr == approx(on_a_spring(2e3), rel=3e-5)
    assert buckle(f"{PLANE}{FIXED}fix 2 0 0 1; {modified(3, 0, 0)}{PUSH}").alpha_cr == approx(EULER, rel=1e-6)


def test_factors_without_their_springs_keep_the_hosts_stiffness():
    """The reference has a negative spring: u tan u = k L / EI, past pi / 2."""
    u = brentq(lambda u: u * math.tan(u) + 66, math.pi / 2 + 1e-9, 2)
    result = buckle(PLANE + FIXED + modified(*factors_for(10)) + PUSH)
    assert result.alpha_cr == approx(u**2 * E * I / 1.1 / L**2 / P, rel=5e-3)
    assert any("three steps" in text for text in result.warnings)


def test_a_component_element_has_its_hinges():
    script = f"{PLANE}{FIXED}uniaxialMaterial Elastic 2 2e3; element componentElement2d 1 1 2 {words(A, E, I)} 1 2 1"
    assert buckle(script + PUSH).alpha_cr == approx(on_a_spring(2e3), rel=1e-6)


@pytest.mark.parametrize("name", ["trussSection", "corotTrussSection"])
def test_a_truss_of_a_section_props_a_pinned_post(name):
    script = f"{PLANE}{BEAM}fix 1 1 1 0; node 3 1e3 {L}; fix 3 1 1 1; section Elastic 3 {words(E, 1e-3, I)}\n"
    assert buckle(f"{script}element {name} 2 2 3 3{PUSH}").alpha_cr == approx(E * 1e-3 / 1e3 * L / P, rel=1e-5)


@pytest.mark.parametrize(
    ("element", "reason"),
    [
        (modified(4, 4, -1), "not those of a beam"),
        (f"{modified(4, 4, 2)} -d 0.2{PATTERN.replace('1', '2')}eleLoad -ele 1 -type -beamTemp 10.0", "no effect"),
        (modified(40, 4, 10), "finds no bar"),
        ("beamIntegration Lobatto 1 1 3; element gradientInelasticBeamColumn 1 1 2 1 1 0.2", "GradientInelastic.* 1"),
        (f"{integrated(section=1)}{PATTERN.replace('1', '2')}eleLoad -ele 1 -type -beamTemp 10.0", "OpenSees ignores"),
    ],
    ids=range(5),
)
def test_what_cannot_be_represented_is_named(element, reason):
    with pytest.raises(pcrit.InputError, match=reason):
        buckle(PLANE + FIXED + element + PUSH)


def test_a_section_softened_by_yielding_is_not_blamed_on_the_units_alone():
    script = f"{PLANE}{FIXED}uniaxialMaterial Steel01 7 355e3 2.1e8 0.05\n"
    script += "section WFSection2d 3 7 0.2 0.009 0.2 0.015 10 2; beamIntegration Lobatto 1 3 5\n"
    solve(f"{script}element dispBeamColumn 1 1 2 1 1{PATTERN}load 2 0.0 -2800.0 0.0")
    members = {1: {"supports": {"z": "pinned-pinned"}}}
    result = pcrit.opensees.check(ops, KN, code="EN1993-1-1", sections="HEB 200", grades="S355", members=members)
    assert result.status == "fail"
    assert "has yielded in the host" in str(result)
