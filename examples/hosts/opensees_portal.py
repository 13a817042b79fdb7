"""A plane portal in OpenSeesPy: its critical load factor, and Eurocode checks."""

import openseespy.opensees as ops
import pcrit

ops.model("basic", "-ndm", 2, "-ndf", 3)
for tag, x, y in ((1, 0.0, 0.0), (2, 0.0, 2.0), (3, 0.0, 4.0), (4, 6.0, 4.0), (5, 6.0, 0.0)):
    ops.node(tag, x, y)
ops.fix(1, 1, 1, 1)
ops.fix(5, 1, 1, 1)
ops.geomTransf("Linear", 1)
for tag, i, j in ((1, 1, 2), (2, 2, 3), (3, 5, 4)):
    ops.element("elasticBeamColumn", tag, i, j, 78.1e-4, 210e6, 5696e-8, 1)
ops.element("elasticBeamColumn", 4, 3, 4, 62.6e-4, 210e6, 11770e-8, 1)
ops.timeSeries("Linear", 1)
ops.pattern("Plain", 1, 1)
ops.load(3, 10.0, -300.0, 0.0)
ops.load(4, 0.0, -300.0, 0.0)
ops.eleLoad("-ele", 4, "-type", "-beamUniform", -20.0)
ops.analysis("Static", "-noWarnings")
ops.analyze(1)

units = {"length": "m", "force": "kN"}
result = pcrit.opensees.buckling(ops, units=units)
print(f"alpha_cr = {result.alpha_cr:.2f}, K = {result.K[1]:.2f}")

purlins = {"every": "1.5 m", "lateral": "fixed", "height": "top-flange"}
girder = {"z_axis": [0, 1, 0], "restraints": purlins, "design": {"load_height": "top-flange"}}
members = {"*": {"supports": {"z": "pinned-pinned"}}, 4: girder}
print(pcrit.opensees.check(ops, units=units, code="EN1993-1-1", grades="S355", members=members))
