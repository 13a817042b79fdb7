"""OpenSees models as scripts of the host's own commands, which both OpenSeesPy and Tcl can run."""

import math

import openseespy.opensees as ops

SI = {"length": "m", "force": "N"}
US = {"length": "in", "force": "kip"}
E, G = 210e9, 210e9 / 2.6

# Ziemian and Ziemian, Data in Brief 39 (2021) 107564, frame 1 (CC BY 4.0). The factor is from p-version elements.
ZIEMIAN_FACTOR = 7.856260939898
ZIEMIAN = """
model basic -ndm 2 -ndf 3
node 1 0.0 0.0; node 2 0.0 180.0; node 3 360.0 0.0; node 4 360.0 180.0
fix 1 1 1 1; fix 3 1 1 1
geomTransf Linear 1
element elasticBeamColumn 1 1 2 20.0 23200.0 722.0 1
element elasticBeamColumn 2 3 4 20.0 23200.0 722.0 1
element elasticBeamColumn 3 2 4 10.3 23200.0 510.0 1
timeSeries Linear 1; pattern Plain 1 1
load 2 34.849 -348.49 0.0; load 4 0.0 -348.49 0.0
"""

STATIC = """
constraints Transformation; numberer RCM; system BandGeneral; test NormDispIncr 1e-11 40
algorithm Newton; integrator LoadControl 1.0; analysis Static
"""

# A skew space frame with turned sections, a hinged beam and a brace. Local axes are the same in every program.
SPACE_NODES = {1: (0, 0, 0), 2: (0.2, 0.1, 4), 3: (5, 0, 0), 4: (5, 0.3, 4.2), 5: (2, 4, 0), 6: (2.2, 4, 3.8)}
SPACE_LOADS = {2: (3e3, 1e3, -2e5), 4: (0, -2e3, -3e5), 6: (1e3, 0, -1e5)}
# from, to, z_axis, A, Iy, Iz, J, hinges about y and z (1 at `from`, 2 at `to`, 3 at both)
SPACE_BARS = {
    1: (1, 2, (1, 1, 0), 8e-3, 6e-5, 2e-5, 6e-7, 0, 0),
    2: (3, 4, (1, -0.4, 0), 8e-3, 2e-5, 9e-5, 8e-7, 0, 0),
    3: (5, 6, (0, 1, 0), 6e-3, 4e-5, 1e-5, 5e-7, 0, 2),
    4: (2, 4, (0, 0.3, 1), 5e-3, 8e-5, 6e-6, 2e-7, 2, 0),
    5: (4, 6, (0, 0, 1), 5e-3, 7e-6, 5e-5, 2e-7, 0, 1),
    6: (6, 2, (0.2, 0, 1), 4e-3, 3e-5, 4e-6, 1e-7, 3, 3),
}


def space_twin():
    """The space frame in pcrit's own format, where pcrit finds the axial forces itself."""

    def member(name, start, end, z_axis, A, Iy, Iz, J, about_y, about_z):
        hinges = {"ry": about_y, "rz": about_z}
        releases = {key: [d for d, ends in hinges.items() if ends & bit] for key, bit in (("from", 1), ("to", 2))}
        body = {"material": {"E": E, "G": G}, "section": {"A": A, "Iy": Iy, "Iz": Iz, "It": J}}
        return {"id": name, "from": start, "to": end, "z_axis": z_axis, "releases": releases, **body}

    nodal = {node: dict(zip(("fx", "fy", "fz"), load, strict=True)) for node, load in SPACE_LOADS.items()}
    frame = {"id": "space", "nodes": SPACE_NODES, "supports": dict.fromkeys((1, 3, 5), "fixed")}
    frame.update(members=[member(name, *bar) for name, bar in SPACE_BARS.items()], loads=[{"id": "L", "nodal": nodal}])
    return {"pcrit": 1, "units": SI, "frames": [frame]}


def words(*values):
    return " ".join(repr(float(value)) for value in values)


def space_script():
    """The elements take a section, since xara ignores the releases of those that take properties."""
    lines = ["model basic -ndm 3 -ndf 6", *(f"node {tag} {words(*at)}" for tag, at in SPACE_NODES.items())]
    lines += [f"fix {tag} 1 1 1 1 1 1" for tag in (1, 3, 5)]
    for tag, (i, j, z_axis, A, Iy, Iz, J, about_y, about_z) in SPACE_BARS.items():
        lines += [f"geomTransf Linear {tag} {words(*z_axis)}", f"section Elastic {tag} {words(E, A, Iz, Iy, G, J)}"]
        lines += [f"element elasticBeamColumn {tag} {i} {j} {tag} {tag} -releasez {about_z} -releasey {about_y}"]
    lines += ["timeSeries Linear 1", "pattern Plain 1 1"]
    return "\n".join(lines + [f"load {tag} {words(*load, 0, 0, 0)}" for tag, load in SPACE_LOADS.items()])


# A plane column of 6 m along Y with the A and Iy of an HEB 200.
L, A, I = 6.0, 78.08e-4, 5696e-8
EULER = math.pi**2 * E * I / L**2


def column(elements=4, base="1 1 0", top="1 0 0", transformation="Linear", bow=0.0):
    """Nodes 0 to `elements`, from the base; the script ends inside a load pattern."""
    lines = ["model basic -ndm 2 -ndf 3", f"geomTransf {transformation} 1"]
    for i in range(elements + 1):
        lines.append(f"node {i} {words(bow * math.sin(math.pi * i / elements), L * i / elements)}")
    lines += [f"element elasticBeamColumn {i + 1} {i} {i + 1} {words(A, E, I)} 1" for i in range(elements)]
    return "\n".join([*lines, f"fix 0 {base}", f"fix {elements} {top}", "timeSeries Linear 1", "pattern Plain 1 1\n"])


def _argument(word):
    for kind in (int, float):
        try:
            return kind(word)
        except ValueError:
            pass
    return word


def run(script):
    for line in script.replace(";", "\n").splitlines():
        if line.strip():
            name, *arguments = line.split()
            getattr(ops, name)(*map(_argument, arguments))


def solve(script):
    """Builds and analyses a new model in OpenSeesPy."""
    ops.wipe()
    run(script + STATIC)
    assert ops.analyze(1) == 0
    return ops


def as_tcl(script):
    """The same in Tcl, where a pattern's loads stand in braces."""
    return script.replace("pattern Plain 1 1", "pattern Plain 1 1 {") + "\n}" + STATIC + "analyze 1\n"
