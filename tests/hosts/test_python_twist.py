"""Buckling with twist through the typed calls."""

import dataclasses
import math

import numpy as np
import pcrit
import pytest
from pcrit import Actions, Bar, Load, Member, Node, SpanLoad, SpatialRestraint
from pytest import approx

E, G, L, IZ, IT, IW = 210e9, 81e9, 6, 1.318e-5, 5.108e-7, 4.9e-7
SECTION = pcrit.Section(A=8.446e-3, Iy=2.313e-4, Iz=IZ, It=IT, Iw=IW)
LOOSE = Member(length=L, material=pcrit.Material(E=E, G=G), section=SECTION)
BEAM = dataclasses.replace(LOOSE, supports="pinned-pinned")
UNIFORM = Load(My=[(0, 1e5), (L, 1e5)])
NODES = {"A": Node((0, 0, 0), "ux uy uz rx"), "B": Node((L, 0, 0), "uy uz rx")}
BARS = {"AB": Bar("A", "B", LOOSE)}
COUPLES = Actions(nodal={"A": (0, 0, 0, 0, 1e5, 0), "B": (0, 0, 0, 0, -1e5, 0)})


def critical_moment(length):
    """Timoshenko and Gere, Theory of Elastic Stability, 6.2: forks at both ends, under a uniform moment."""
    return math.pi / length * math.sqrt(E * IZ * (G * IT + math.pi**2 * E * IW / length**2))


def held(*restraints):
    return dataclasses.replace(BEAM, restraints=restraints)


def test_a_member():
    found = pcrit.spatial_buckling(BEAM, UNIFORM, modes=2, shape_points=5)
    assert found.alpha_cr * found.largest_moment.y == approx([critical_moment(L), critical_moment(L / 2)])
    assert found.kinds == ["lateral-torsional"] * 2
    assert found.shapes.twist[0] / found.shapes.twist[0, 2] == approx(np.sin(np.linspace(0, np.pi, 5)), abs=1e-4)
    assert found.shapes.w == approx(np.zeros((2, 5)), abs=1e-6)


@pytest.mark.parametrize("places", [{"at": [2, 4]}, {"at": np.array([2, 4])}, {"every": 2}])
def test_forks_at_the_third_points(places):
    found = pcrit.spatial_buckling(held(SpatialRestraint(**places, lateral="fixed", twist="fixed")), UNIFORM)
    assert found.alpha_cr == approx([critical_moment(L / 3) / 1e5])


def test_a_place_may_vary_over_a_batch():
    member = held(SpatialRestraint(at=[np.array([0, L / 2])], lateral="fixed"))
    factors = pcrit.effective_length(member, axis="z").K
    assert factors == approx([1, 0.5])


def test_span_loads_bend_the_member():
    spans = [SpanLoad(fz=0, fz_end=-9e3), SpanLoad(at=2, fy=3e3)]
    found = pcrit.spatial_buckling(BEAM, Load(spans=spans)).largest_moment
    assert (found.y, found.z) == approx((9e3 * L**2 / (9 * math.sqrt(3)), 3e3 * 2 * 4 / L), rel=1e-3)


def test_a_frame():
    found = pcrit.frame_spatial_buckling(NODES, BARS, COUPLES, modes=1, shape_points=3)
    assert found.alpha_cr == approx([critical_moment(L) / 1e5])
    assert found.shares["AB"] == approx([1])
    sway = found.bar_shapes["AB"][0, 1, 1] / found.bar_twists["AB"][0, 1]
    assert abs(sway) == approx(critical_moment(L) * L**2 / (math.pi**2 * E * IZ), rel=1e-4)
    assert pcrit.assess_frame(NODES, BARS, COUPLES).alpha_spatial == approx(found.alpha_cr[0])
    by_host = pcrit.frame_spatial_buckling(NODES, BARS, Actions(axial={"AB": (0, 0)}), forces={"AB": UNIFORM})
    assert by_host.alpha_cr[0] == approx(found.alpha_cr[0])


def test_a_height_means_the_same_in_a_frame():
    alone = pcrit.spatial_buckling(BEAM, Load(spans=[SpanLoad(fz=-1e4)], height=0.2))
    load = Actions(distributed={"AB": (0, 0, -1e4)}, distributed_height={"AB": 0.2})
    assert pcrit.frame_spatial_buckling(NODES, BARS, load).alpha_cr[0] == approx(alone.alpha_cr[0])
    assert alone.alpha_cr[0] < 0.8 * pcrit.spatial_buckling(BEAM, Load(spans=[SpanLoad(fz=-1e4)])).alpha_cr[0]


@pytest.mark.parametrize(
    ("member", "load", "words"),
    [
        (held(SpatialRestraint(at=7, lateral="fixed")), UNIFORM, "restraints/0/at.*outside the member"),
        (held(SpatialRestraint(at=3, lateral="fixed", height="top-flange")), UNIFORM, "no top flange"),
        (held(SpatialRestraint(at=3, lateral="fixed", height="top")), UNIFORM, "`height` has no word 'top'"),
        (held(SpatialRestraint(at=3)), UNIFORM, "something to hold"),
        (held(SpatialRestraint(at=3, every=1, twist=1)), UNIFORM, "`every` does not go with `at`"),
        (held(SpatialRestraint(every=0, twist=1)), UNIFORM, "above zero"),
        (held(SpatialRestraint(start=3, end=3, twist=1)), UNIFORM, "beyond `start`"),
        (dataclasses.replace(BEAM, straight="top-flange"), UNIFORM, "no such flange"),
        (BEAM, Load(spans=[SpanLoad(start=L, fz=1)]), "beyond `start`"),
        (BEAM, Load(spans=[SpanLoad(at=3, fz=1, fz_end=2)]), "`fz_end` does not go with `at`"),
        (BEAM, dataclasses.replace(UNIFORM, either_sense="no"), "has no word 'no'"),
    ],
)
def test_bad_members(member, load, words):
    with pytest.raises(pcrit.InputError, match=words):
        pcrit.assess(member, load)


def test_bad_frames():
    with pytest.raises(pcrit.InputError, match="`nodal_height` names 'C'"):
        pcrit.assess_frame(NODES, BARS, dataclasses.replace(COUPLES, nodal_height={"C": 0.1}))
    braced = dataclasses.replace(LOOSE, restraints=[SpatialRestraint(at=3, lateral="fixed")])
    with pytest.raises(pcrit.InputError, match=r"bars/0.*axial_only"):
        pcrit.assess_frame(NODES, {"AB": Bar("A", "B", braced, axial_only=True)}, Actions(axial={"AB": (1, 1)}))
