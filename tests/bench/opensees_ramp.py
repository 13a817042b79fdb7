"""The baselines for a short load: the struts of calls.cpp's two ramps as OpenSeesPy transients."""

import math

import openseespy.opensees as ops

PEAK = 287863.4617
AT_PEAK_LOAD = 10.16691854964
# At the peak and at the largest swing, from 6 and 10 of the cantilever's own modes and an ODE solver, extrapolated.
CANTILEVER = (13.3355, 13.4037)
# Small enough for the linear theory that the expected values come from.
BOW = 1.2e-3


def _build(elements, length, shape, base, top, rise_time):
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node in range(elements + 1):
        ops.node(node, BOW * shape(node / elements), length * node / elements)
        ops.mass(node, 7850 * 0.005 * length / elements / (2 if node == elements else 1), 0.0, 0.0)
    ops.fix(0, *base)
    ops.fix(elements, *top)
    ops.geomTransf("PDelta", 1)
    for element in range(elements):
        ops.element("elasticBeamColumn", element + 1, element, element + 1, 0.005, 210e9, 2e-5, 1)
    ops.timeSeries("Linear", 1, "-factor", 1 / rise_time)
    ops.pattern("Plain", 1, 1)
    ops.load(elements, 0.0, -PEAK, 0.0)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("BandSPD")
    ops.test("NormDispIncr", 1e-8, 10)
    ops.algorithm("Newton")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")


def pinned_error(elements, steps):
    rise_time = 0.9973393035
    _build(elements, 12.0, lambda x: math.sin(math.pi * x), (1, 1, 0), (1, 0, 0), rise_time)
    assert ops.analyze(steps, rise_time / steps) == 0
    return abs((1 + ops.nodeDisp(elements // 2, 1) / BOW) / AT_PEAK_LOAD - 1)


def cantilever_error_of(amplifications):
    return max(abs(found / expected - 1) for found, expected in zip(amplifications, CANTILEVER, strict=True))


def cantilever_error(elements, steps):
    """At the end of the ramp."""
    _build(elements, 6.0, lambda x: 1 - math.cos(math.pi / 2 * x), (1, 1, 1), (0, 0, 0), 1.0)
    assert ops.analyze(steps, 1 / steps) == 0
    return abs((1 + ops.nodeDisp(elements, 1) / BOW) / CANTILEVER[0] - 1)


def swinging_cantilever_error(elements, steps):
    """Also at the largest swing, in a quarter as many steps after the ramp."""
    cantilever_error(elements, steps)
    tips = [ops.nodeDisp(elements, 1)]
    ops.remove("loadPattern", 1)
    assert ops.analyze(1, 1e-5) == 0  # Or the force would fade over a whole step.
    for _ in range(steps // 4):
        assert ops.analyze(1, 1 / steps) == 0
        tips.append(ops.nodeDisp(elements, 1))
    return cantilever_error_of((1 + tips[0] / BOW, 1 + max(tips) / BOW))


def cheapest_model(error, tolerance, spacing):
    """The least elements times steps at which the model, and one twice as fine in time, meet the tolerance."""
    counts = (25, 35, 50, 70, 100, 140, 200, 280, 400, 560, 800)
    sizes = [(elements, steps) for elements in range(8, 98, spacing) for steps in counts]
    for elements, steps in sorted(sizes, key=math.prod):
        if all(error(elements, count) <= tolerance for count in (steps, 2 * steps)):
            return elements, steps
    raise AssertionError("no model meets the tolerance")
