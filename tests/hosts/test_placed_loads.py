"""Point, moment, partial and trapezoidal loads on one bar, against the same bar split at the loads."""

import itertools

import numpy as np
import pcrit
import pytest
from pcrit import Actions, Bar, Material, Member, Node, PointLoad, Section, VaryingLoad
from pytest import approx

LENGTH, STEEL = 6.0, Material(E=210e9, G=81e9)
SECTIONS = {
    "prismatic": lambda _: Section(shape="rectangle", h=0.2, b=0.1),
    "tapered": lambda x: Section(shape="rectangle", h=0.3 - 0.03 * x, b=0.12 - 0.005 * x),
    "shear-flexible": lambda _: Section(A=0.02, Iy=6e-5, Iz=2e-5, It=4e-5, shear_area_y=1e-4, shear_area_z=2e-4),
}
LOADS = {
    "point": PointLoad(2.0, (3e3, 2e3, -1e4)),
    "moment": PointLoad(3.5, (0, 0, 0, 2e3, 8e3, -3e3)),
    "partial": VaryingLoad(1.0, 3.5, (1e3, 2e3, -5e3)),
    "trapezoidal": VaryingLoad(2.0, 5.0, (0, -1e3, -8e3), (2e3, 3e3, -1e3)),
}


def beam(kind, places, pushed):
    """Clamped at both ends, but free to shorten if it is pushed."""
    nodes = {str(x): Node((x, 0, 0), "fixed" if x in (0, LENGTH) else ()) for x in places}
    nodes |= {str(LENGTH): Node((LENGTH, 0, 0), "uy uz rx ry rz")} if pushed else {}

    def member(start, end):
        taper = {"section_end": SECTIONS[kind](end)} if kind == "tapered" else {}
        return Member(length=end - start, material=STEEL, section=SECTIONS[kind](start), **taper)

    return nodes, {str(a): Bar(str(a), str(b), member(a, b)) for a, b in itertools.pairwise(places)}


def on_nodes(load, intervals):
    """Forces at nodes alone, by Simpson's rule for a load that is spread."""
    if isinstance(load, PointLoad):
        return {load.at: load.values}
    places = np.linspace(load.start, load.end, intervals + 1)
    weights = np.array([1, *[4, 2] * (intervals // 2 - 1), 4, 1]) * (places[1] - places[0]) / 3
    values = np.linspace(load.at_start, load.at_end or load.at_start, intervals + 1) * weights[:, None]
    return dict(zip(places.tolist(), values, strict=True))


def end_forces(response):
    return np.array([response.reactions["0"], response.reactions[str(LENGTH)]])


@pytest.mark.parametrize(("push", "within"), [(0, 1e-6), (1e6, 2e-3)])
@pytest.mark.parametrize("name", LOADS)
@pytest.mark.parametrize("kind", SECTIONS)
def test_fixed_end_forces(kind, name, push, within):
    load, analysis = LOADS[name], "second-order" if push else "first-order"
    pushed = Actions(nodal={str(LENGTH): (-push,)})
    placed = Actions(**{"point" if isinstance(load, PointLoad) else "varying": {"0": [load]}})
    (whole,) = pcrit.frame_response(*beam(kind, (0, LENGTH), push), placed, held=pushed, analysis=analysis)
    forces = on_nodes(load, 40)
    split = Actions(nodal={str(x): values for x, values in forces.items()})
    (parts,) = pcrit.frame_response(*beam(kind, (0, *forces, LENGTH), push), split, held=pushed, analysis=analysis)
    expected = end_forces(parts)
    difference = np.abs(end_forces(whole) - expected).max() / np.abs(expected[:, 1:]).max()
    print(f"{kind}, {name}, {analysis}: {difference:.1e}")
    assert difference < within
    if not push:
        first = pcrit.frame_buckling(*beam(kind, (0, LENGTH), push), placed).bars["0"].forces
        assert first == approx(whole.forces["0"][[0, -1]], rel=1e-6, abs=1e-3)


def test_the_handbooks_values_for_a_prismatic_bar():
    a, b, q = 2, 4, 1e3
    for load, moments in (
        (Actions(point={"0": [PointLoad(a, (0, 0, -q))]}), (-q * a * b**2 / 36, q * a**2 * b / 36)),
        (Actions(point={"0": [PointLoad(1, (0, 0, 0, 0, q))]}), (q * 5 * (2 - 5) / 36, q * (10 - 1) / 36)),
        (Actions(varying={"0": [VaryingLoad(0, 6, (), (0, 0, -q))]}), (-q * 36 / 30, q * 36 / 20)),
        (Actions(varying={"0": [VaryingLoad(0, 3, (0, 0, -q))]}), (-11 * q * 36 / 192, 5 * q * 36 / 192)),
    ):
        (found,) = pcrit.frame_response(*beam("prismatic", (0, LENGTH), 0), load, analysis="first-order")
        assert end_forces(found)[:, 4] == approx(moments)
