"""A braced portal in PyNite: its critical load factor, and AISC checks under each combination."""

import pcrit
from Pynite import FEModel3D

model = FEModel3D()
model.add_material("steel", E=29000, G=11200, nu=0.3, rho=2.84e-4)
model.add_section("column", A=14.4, Iy=93.4, Iz=272, J=1.39)
model.add_section("girder", A=14.7, Iy=40.1, Iz=800, J=1.24)
for name, x, y in (("A", 0, 0), ("B", 0, 168), ("C", 288, 168), ("D", 288, 0)):
    model.add_node(name, x, y, 0)
    model.def_support(name, y == 0, y == 0, True, y == 0, y == 0, y == 0)
model.add_member("left", "A", "B", "steel", "column")
model.add_member("girder", "B", "C", "steel", "girder")
model.add_member("right", "D", "C", "steel", "column")
model.add_member_dist_load("girder", "FY", -0.1, -0.1, case="D")
model.add_node_load("B", "FY", -80, case="D")
model.add_node_load("C", "FY", -80, case="D")
model.add_node_load("B", "FX", 6, case="W")
model.add_load_combo("1.4D", {"D": 1.4})
model.add_load_combo("1.2D+W", {"D": 1.2, "W": 1.0})
model.analyze()

units = {"length": "in", "force": "kip"}
result = pcrit.pynite.buckling(model, "1.4D", units=units)
print(f"alpha_cr = {result.alpha_cr:.2f}, K = {result.K['left']:.2f}")

joists = {"every": "6 ft", "lateral": "fixed", "height": "top-flange"}
checked = pcrit.pynite.check(
    model,
    units=units,
    code="AISC360-LRFD",
    grades="A992",
    members={"girder": {"z_axis": [0, 1, 0], "restraints": joists, "design": {"load_height": "top-flange"}}},
)
print(checked)
