"""The baseline for a short load: the strut of ramp_by_modal as an OpenSeesPy transient."""

import math

import openseespy.opensees as ops

LENGTH, RISE_TIME, PEAK = 12.0, 0.9973393035, 287863.4617
AT_PEAK_LOAD = 10.16691854964
# Small enough for the linear theory that the expected value comes from.
BOW = LENGTH / 1e4


def amplification(elements, steps):
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node in range(elements + 1):
        ops.node(node, BOW * math.sin(math.pi * node / elements), LENGTH * node / elements)
        ops.mass(node, 7850 * 0.005 * LENGTH / elements, 0.0, 0.0)
    ops.fix(0, 1, 1, 0)
    ops.fix(elements, 1, 0, 0)
    ops.geomTransf("PDelta", 1)
    for element in range(elements):
        ops.element("elasticBeamColumn", element + 1, element, element + 1, 0.005, 210e9, 2e-5, 1)
    ops.timeSeries("Linear", 1, "-factor", 1 / RISE_TIME)
    ops.pattern("Plain", 1, 1)
    ops.load(elements, 0.0, -PEAK, 0.0)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("BandSPD")
    ops.test("NormDispIncr", 1e-8, 10)
    ops.algorithm("Newton")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    assert ops.analyze(steps, RISE_TIME / steps) == 0
    return 1 + ops.nodeDisp(elements // 2, 1) / BOW


def cheapest_model(tolerance):
    """The least elements times steps at which the model, and one twice as fine in time, meet the tolerance."""
    sizes = [(elements, steps) for elements in range(8, 98, 8) for steps in (25, 35, 50, 70, 100, 140, 200, 400)]
    for elements, steps in sorted(sizes, key=math.prod):
        if all(abs(amplification(elements, count) / AT_PEAK_LOAD - 1) <= tolerance for count in (steps, 2 * steps)):
            return elements, steps
    raise AssertionError("no model meets the tolerance")
