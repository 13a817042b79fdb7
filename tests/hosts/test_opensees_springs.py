"""OpenSeesPy's springs and links, against closed forms and against the place where its own tangent turns singular."""

import math

import numpy as np
import openseespy.opensees as ops
import pcrit
import pytest
from cantilevers import (
    BEAM,
    KN,
    PATTERN,
    PLANE,
    PUSH,
    PUSH_3D,
    SPACE,
    A,
    E,
    G,
    I,
    J,
    L,
    P,
    buckle,
    divided,
    on_a_spring,
    singular_factor,
)
from host_models import run, solve, words
from pytest import approx
from scipy.spatial.transform import Rotation

BEAM_3D = f"element elasticBeamColumn 1 1 2 {words(A, E, G, J, 3 * I, I)} 1\n"
GROUND, GROUND_3D = "node 3 0.0 {}; fix 3 1 1 1\n", "node 3 0.0 {} 0.0; fix 3 1 1 1 1 1 1\n"


def springs(name, ends, stiffnesses, options=""):
    """`stiffnesses` is by direction."""
    materials = "".join(f"uniaxialMaterial Elastic 2{way} {float(k)}\n" for way, k in stiffnesses.items())
    listed = f"-mat {' '.join(f'2{way}' for way in stiffnesses)} -dir {' '.join(map(str, stiffnesses))}"
    return f"{materials}element {name} 2 {ends} {listed} {options}\n"


def assert_agrees_with_the_tangent(supports, in_space=False):
    model, beam, push = (SPACE, BEAM_3D, PUSH_3D) if in_space else (PLANE, BEAM, PUSH)
    expected = singular_factor(lambda count: model + divided(count, in_space) + supports + push)
    assert buckle(model + beam + supports + push).alpha_cr == approx(expected, rel=1e-4)


@pytest.mark.parametrize("name", ["zeroLength", "twoNodeLink"])
@pytest.mark.parametrize("stiffnesses", [{1: 300}, {1: 2e4, 2: 40, 3: 500}, {2: 1e5, 3: 100}], ids=str)
def test_skew_springs_in_a_plane(name, stiffnesses):
    skew = springs(name, "3 2", stiffnesses, "-orient 3.0 1.0 0.0 -1.0 3.0 0.0")
    assert_agrees_with_the_tangent(f"fix 1 1 1 1; {GROUND.format(L)}{skew}")


def test_a_skew_roller_in_closed_form():
    """A stiff post on a pin, whose head a spring holds at an angle a: the factor is k L cos^2 a / P."""
    script = f"{PLANE}element elasticBeamColumn 1 1 2 {words(1e4 * A, E, 1e3 * I)} 1; fix 1 1 1 0\n{GROUND.format(L)}"
    script += springs("zeroLength", "3 2", {1: 50}, "-orient 4.0 3.0 0.0 -3.0 4.0 0.0")
    assert buckle(script + PUSH).alpha_cr == approx(50 * L * 0.64 / P, rel=1e-5)


@pytest.mark.parametrize("seed", range(3))
def test_skew_springs_in_space(seed):
    draw = np.random.default_rng(seed)
    orient = "-orient " + words(*Rotation.random(rng=draw).as_matrix()[:2].flat)
    base = dict(enumerate([*draw.uniform(1e5, 1e6, 3), *draw.uniform(1e3, 2e4, 3)], 1))
    assert_agrees_with_the_tangent(GROUND_3D.format(0.0) + springs("zeroLength", "3 1", base, orient), True)


def test_a_hinge_spring_turned_with_its_frame_changes_nothing():
    """A beam askew in plan, between a column and a support, with rigid springs about its other axes."""

    def result(angle):
        x = np.array([math.cos(angle), math.sin(angle), 0])
        y = np.array([-x[1], x[0], 0])
        script = f"model basic -ndm 3 -ndf 6; geomTransf Linear 1 {words(*x)}; geomTransf Linear 2 0.0 0.0 1.0\n"
        script += f"node 1 0.0 0.0 0.0; node 2 0.0 0.0 {L}; node 3 0.0 0.0 {L}; node 4 {words(*(5 * x[:2]), L)}\n"
        heb = words(78.08e-4, 2.1e8, 8.1e7, 59.3e-8, 5696e-8, 2003e-8)
        script += f"element elasticBeamColumn 1 1 2 {heb} 1; element elasticBeamColumn 3 3 4 {heb} 2\n"
        joint = {1: 1e9, 2: 1e8, 3: 1e9, 4: 1e8, 5: 3e3, 6: 1e7}
        script += springs("zeroLength", "2 3", joint, f"-orient {words(*x, *y)}")
        script += f"fix 1 1 1 1 1 1 1; fix 4 1 1 1 1 1 1{PATTERN}load 2 {words(*(2 * y[:2]), -300, 0, 0, 0)}\n"
        solve(script + "eleLoad -ele 3 -type -beamUniform 0.0 -10.0")
        design = {"load_height": "shear-centre", "net_area": "gross"}
        found = pcrit.opensees.check(ops, KN, code="EN1993-1-1", sections="HEB 200", grades="S355", design=design)
        return found.status, [
            found.alpha_cr,
            found.spatial.alpha_cr[0],
            *(m.utilisation for m in found.members.values()),
        ]

    (status, straight), (turned_status, turned) = result(0.0), result(0.6)
    assert (status, turned_status) == ("pass", "pass")
    assert turned == approx(straight, rel=1e-4)


@pytest.mark.parametrize(
    "soft", [{1: 200, 2: 1e9, 5: 1e9}, {1: 1e9, 2: 1e9, 5: 4e3}, {1: 1e9, 2: 1e9, 5: 4e3, 4: 3e3}], ids=str
)
def test_the_sway_on_a_skew_spring_counts_in_the_check(soft):
    """A post on springs steadies a leaning one, and AISC takes its second-order moment. A trifling turn keeps that."""

    def utilisation(slope):
        script = f"model basic -ndm 3 -ndf 6; geomTransf Linear 1 1.0 0.0 0.0; uniaxialMaterial Elastic 1 {E}\n"
        script += (
            f"node 1 0.0 0.0 0.0; node 2 0.0 0.0 {L}; node 3 0.0 0.0 0.0; node 5 3.0 0.0 0.0; node 6 3.0 0.0 {L}\n"
        )
        script += f"element elasticBeamColumn 1 1 2 {words(78.08e-4, 2.1e8, 8.1e7, 59.3e-8, 5696e-8, 2003e-8)} 1\n"
        script += springs("zeroLength", "3 1", {4: 1e8, **soft}, f"-orient {words(1, slope, 0, -slope, 1, 0)}")
        script += "fix 1 0 0 1 0 0 1; fix 2 0 1 0 0 0 0; fix 3 1 1 1 1 1 1; fix 5 1 1 1 1 1 1; fix 6 0 1 0 1 1 1\n"
        script += f"element Truss 5 5 6 0.1 1; equalDOF 2 6 1{PATTERN}"
        solve(script + "load 6 8.0 0.0 -250.0 0.0 0.0 0.0; load 2 0.0 0.0 -5.0 0.0 0.0 0.0")
        members = {1: {"section": "HEB 200"}, 5: {"design": {"code": "none"}}}
        return pcrit.opensees.check(ops, KN, code="AISC360-LRFD", grades="S355", members=members).utilisation

    first_order = 8 * L / (0.9 * 355e3 * 642.5e-6)
    assert utilisation(1e-3) == approx(utilisation(0.0), rel=1e-2)
    assert utilisation(0.0) > 1.5 * first_order


@pytest.mark.parametrize("share", [0.0, 0.3, 1.0])
def test_a_link_with_a_length_shears_and_topples(share):
    link = springs("twoNodeLink", "3 1", {1: 1e6, 2: 900, 3: 4e3}, f"-shearDist {share} -pDelta 0.0 0.0")
    assert_agrees_with_the_tangent(GROUND.format(-0.6) + link)


def test_held_loads_on_a_link_and_a_skew_spring():
    """All of the load acts at one node, so the held factor follows from that on the whole."""
    skew = "uniaxialMaterial Elastic 5 9e4; element zeroLength 5 4 2 -mat 5 -dir 1 -orient 1.0 1.0 0.0 -1.0 1.0 0.0"
    link = springs("twoNodeLink", "3 1", {1: 1e6, 2: 900, 3: 4e3})
    solve(f"{PLANE}{BEAM}{GROUND.format(-0.6)}{link}node 4 0.0 {L}; fix 4 1 1 1; {skew}{PUSH}")
    run("loadConst -time 0.0; pattern Plain 2 1; load 2 0.0 -40.0 0.0")
    assert ops.analyze(1) == 0
    whole = pcrit.opensees.buckling(ops, KN).alpha_cr
    assert pcrit.opensees.buckling(ops, KN, held=[1]).alpha_cr == approx((140 * whole - P) / 40, rel=1e-6)


def test_a_link_with_a_length_in_space():
    stiffnesses = {1: 1e6, 2: 900, 3: 500, 4: 1e3, 5: 2e3, 6: 9e3}
    options = "-orient 0.0 1.0 0.0 1.0 0.0 2.0 -pDelta 0.0 0.0 0.0 0.0 -shearDist 0.2 0.7"
    assert_agrees_with_the_tangent(GROUND_3D.format(-0.6) + springs("twoNodeLink", "3 1", stiffnesses, options), True)


def test_a_link_topples_whether_or_not_the_host_has_p_delta():
    """A pinned post of a link, held by a spring at its head: k L / P."""
    script = f"{PLANE}fix 1 1 1 1; node 3 5.0 {L}; fix 3 1 1 1; fix 2 0 0 1; element Truss 1 2 3 1e-6 1\n"
    assert buckle(script + springs("twoNodeLink", "1 2", {1: 1e7}) + PUSH).alpha_cr == approx(E * 1e-6 / 5 * L / P)


def leaning_link(stiffnesses, orient):
    """A link of 5 m under 100 kN, whose head a truss of 200 kN/m holds at right angles."""
    script = "model basic -ndm 2 -ndf 2; node 1 0.0 0.0; node 2 3.0 4.0; node 3 7.0 1.0; fix 1 1 1; fix 3 1 1\n"
    script += "uniaxialMaterial Elastic 1 1e3; element Truss 1 2 3 1.0 1\n"
    return buckle(
        f"{script}{springs('twoNodeLink', '1 2', stiffnesses, '-orient ' + orient)}{PATTERN}load 2 -60.0 -80.0"
    )


@pytest.mark.parametrize(
    ("direction", "orient"),
    [
        (1, "0.601 0.8 0.0 -0.8 0.601 0.0"),
        (1, "-0.601 -0.8 0.0 0.8 -0.601 0.0"),
        (2, "0.8 -0.6 0.0 0.6 0.8 0.0"),
        (2, "-0.8 0.6 0.0 -0.6 -0.8 0.0"),
    ],
)
def test_a_link_topples_whichever_axis_lies_roughly_along_it(direction, orient):
    assert leaning_link({direction: 1e7}, orient).alpha_cr == approx(200 * 5 / 100, rel=1e-5)


def test_a_loaded_link_with_no_axis_along_it_is_refused():
    with pytest.raises(pcrit.InputError, match=r"element 2 .*none of its axes"):
        leaning_link({1: 1e7}, "1.0 1.0 0.0 -1.0 1.0 0.0")


def test_a_link_that_shears_may_have_its_axes_typed_roughly():
    link = springs("twoNodeLink", "3 1", {1: 1e6, 2: 9e4, 3: 4e3}, "-orient 0.447 0.895 0.0 -0.895 0.447 0.0")
    assert_agrees_with_the_tangent(f"node 3 -0.3 -0.6; fix 3 1 1 1\n{link.strip()} -pDelta 0.0 0.0\n")


def test_a_zero_length_section_in_closed_form():
    script = f"{PLANE}{BEAM}{GROUND.format(0.0)}section Elastic 3 1.0 1e9 2e3 1.0 0.5\n"
    assert buckle(f"{script}element zeroLengthSection 2 3 1 3{PUSH}").alpha_cr == approx(on_a_spring(2e3), rel=1e-6)


@pytest.mark.parametrize("in_space", [False, True])
def test_a_zero_length_section_of_unlike_fibres(in_space):
    """The column's head is held along its axis by a spring, so the centre of the section's stiffness counts."""
    section = f"uniaxialMaterial Elastic 2 {E / 4}; section Fiber 3 {'-GJ 1e4' if in_space else ''}\n"
    section += "fiber 0.2 0.1 1e-3 1; fiber -0.2 0.05 1e-3 2; fiber 0.0 -0.2 1e-3 2\n"
    section += "element zeroLengthSection 2 3 1 3 -orient 0.0 1.0 0.0 -1.0 0.0 0.0\n"
    ground = GROUND_3D.format(0.0) + "fix 1 1 0 1 0 0 0\n" if in_space else GROUND.format(0.0) + "fix 1 1 0 0\n"
    head = (
        f"node 4 0.0 {L + 1e6} {'0.0' * in_space}; fix 4 {'1 ' * (6 if in_space else 3)}; element Truss 4 2 4 500.0 1\n"
    )
    assert_agrees_with_the_tangent(ground + section + head, in_space)


def test_a_motion_keeps_links_and_skew_springs_that_are_stiff_across():
    def motion(head):
        script = f"{PLANE}{BEAM}mass 2 3.0 3.0 0.0; {GROUND.format(-0.5)}node 4 0.0 {L}; fix 4 1 1 1\n"
        script += springs("twoNodeLink", "3 1", {1: 1e6, 2: 900, 3: 4e3}, "-mass 2.0")
        script += "uniaxialMaterial Elastic 5 90.0; uniaxialMaterial Elastic 6 400.0\n"
        solve(f"{script}element zeroLength 5 4 2 {head} -orient 1.0 1.0 0.0 -1.0 1.0 0.0{PATTERN}load 2 0.1 -0.1 0.0")
        return pcrit.opensees.motion(ops, {**KN, "time": "s"}, code="EN1993-1-1", ramp=0.5, density=0)

    periods = motion("-mat 5 6 -dir 1 2").dynamic.periods[:2]
    assert periods == approx(2 * math.pi / np.sqrt(ops.eigen("-fullGenLapack", 2)), rel=3e-3)
    with pytest.raises(pcrit.InputError, match="element 5: its springs are skew"):
        motion("-mat 5 -dir 1")


@pytest.mark.parametrize(
    ("options", "reason"),
    [("-pDelta 0.5 0.5", "P-Delta moment on its nodes"), ("-orient 1.0 1.0 0.0 -1.0 1.0 0.0", "its local x")],
)
def test_links_that_cannot_be_represented_are_named(options, reason):
    link = springs("twoNodeLink", "3 1", {1: 1e6, 2: 900, 3: 4e3}, options)
    with pytest.raises(pcrit.InputError, match=f"element 2 .*{reason}"):
        buckle(PLANE + BEAM + GROUND.format(-0.6) + link + PUSH)
