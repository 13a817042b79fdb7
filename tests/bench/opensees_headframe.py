"""A rope break on a headframe of a leg and a backstay, by pcrit's typed call and by OpenSees."""

import math

import numpy as np
import openseespy.opensees as ops
import pcrit

E, DENSITY, GRAVITY, MASS = 210e9, 7850, 9.80665, 6000
PLACES = {"A": (0, 0), "B": (16, 0), "S": (0, 18)}
TUBES = {"A": (0.508, 0.016), "B": (0.4064, 0.0125)}
HELD, PEAK = (120e3, -300e3), (500e3, -1200e3)
HISTORY, DURATION = [(0, 0), (0.5, 1), (0.6, 0)], 1.5


def area_and_inertia(d, t):
    return math.pi * t * (d - t), math.pi / 64 * (d**4 - (d - 2 * t) ** 4)


def pcrit_call():
    """Returns the call, which gives the backstay's largest moment and the largest push on its foot."""
    nodes = {
        name: pcrit.Node((x, 0, z), {"A": "fixed", "B": "pinned"}.get(name, ())) for name, (x, z) in PLACES.items()
    }
    steel, bars, weights = pcrit.Material(E=E, density=DENSITY), {}, {}
    for foot, tube in TUBES.items():
        A, inertia = area_and_inertia(*tube)
        section = pcrit.Section(A=A, Iy=inertia, Iz=inertia)
        member = pcrit.Member(length=math.dist(PLACES[foot], PLACES["S"]), section=section, material=steel)
        bars[foot] = pcrit.Bar(foot, "S", member, released_end="ry" if foot == "B" else ())
        weights[foot] = (0, 0, -DENSITY * A * GRAVITY)
    held = pcrit.Actions(nodal={"S": (HELD[0], 0, HELD[1])}, distributed=weights)
    peak = pcrit.Actions(nodal={"S": (PEAK[0], 0, PEAK[1])})
    timing = pcrit.ShortLoad(HISTORY, {"S": MASS}, DURATION)

    def call():
        (motion,) = pcrit.frame_motion(nodes, bars, peak, timing, held=held, plane="xz", periods=0).motions
        moments = [abs(motion.bars.B[key].forces[:, 4]).max() for key in ("positive_My", "negative_My")]
        return np.array([max(moments), motion.reactions.B[1, 2]])

    return call


def add_member(foot, first, elements):
    """Its own nodes are numbered from `first`. Its weight and mass are lumped at them."""
    A, inertia = area_and_inertia(*TUBES[foot])
    lump = DENSITY * A * math.dist(PLACES[foot], PLACES["S"]) / elements
    for k, place in enumerate(np.linspace(PLACES[foot], PLACES["S"], elements + 1)):
        mass = lump / (2 if k in (0, elements) else 1)
        extra = MASS if foot == "A" and k == elements else 0
        ops.node(first + k, *place, "-mass", mass + extra, mass + extra, 0)
        ops.load(first + k, 0, -mass * GRAVITY, 0)
    for k in range(elements):
        ops.element("elasticBeamColumn", first + k, first + k, first + k + 1, A, E, inertia, 1)
    ops.fix(first, 1, 1, int(foot == "A"))


def set_analysis(kind, *integrator):
    ops.wipeAnalysis()
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("BandSPD")
    ops.test("NormDispIncr", 1e-7, 30)
    ops.algorithm("Newton")
    ops.integrator(*integrator)
    ops.analysis(kind)


def by_opensees(elements, steps):
    """The same two figures. The backstay has an even number of elements, and the leg half as many."""
    leg, stay, top = 1, 1001, 1 + elements // 2
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Corotational", 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    add_member("A", leg, elements // 2)
    add_member("B", stay, elements)
    ops.equalDOF(top, stay + elements, 1, 2)
    ops.load(top, *HELD, 0)
    set_analysis("Static", "LoadControl", 0)
    assert ops.analyze(1) == 0
    times, shares = zip(*HISTORY, strict=True)
    ops.timeSeries("Path", 2, "-time", *times, "-values", *shares)
    ops.pattern("Plain", 2, 2)
    ops.load(top, *PEAK, 0)
    set_analysis("Transient", "Newmark", 0.5, 0.25)
    foot_weight = (
        DENSITY * area_and_inertia(*TUBES["B"])[0] * GRAVITY * math.dist(PLACES["B"], PLACES["S"]) / elements / 2
    )
    moment = push = 0
    for _ in range(steps):
        assert ops.analyze(1, DURATION / steps) == 0
        moment = max(moment, abs(ops.eleForce(stay + elements // 2, 3)))
        push = max(push, ops.eleForce(stay, 2) + foot_weight)
    return np.array([moment, push])


def converged():
    """Richardson's extrapolation in the size of the elements, with steps of a quarter of a millisecond."""
    coarse, fine = by_opensees(32, 6000), by_opensees(64, 6000)
    return fine + (fine - coarse) / 3


def cheapest_model(exact, allowed):
    """The least elements times steps at which the model, and one twice as fine in time, are as accurate."""
    sizes = [(elements, steps) for elements in (8, 12, 16, 24, 32, 48) for steps in (150, 300, 450, 600, 900, 1200)]
    for elements, steps in sorted(sizes, key=math.prod):
        if all((abs(by_opensees(elements, count) / exact - 1) <= allowed).all() for count in (steps, 2 * steps)):
            return elements, steps
    raise AssertionError("no model is as accurate")
