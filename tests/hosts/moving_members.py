"""Seeded tubes with weight under a short load, and the same as elasto-plastic OpenSees transients.

Run it to print the spread that docs/short-loads.md gives: python moving_members.py PCRIT COUNT.
"""

import json
import math
import random
import subprocess
import sys

import numpy as np
import openseespy.opensees as ops

E, FY, DENSITY, GRAVITY = 210e9, 355e6, 7850, 9.80665
ELEMENTS = 20
# The ends' holds in OpenSees, and K.
SUPPORTS = {
    "pinned-pinned": ((1, 1, 0), (0, 1, 0), 1),
    "fixed-pinned": ((1, 1, 1), (0, 1, 0), 0.7),
    "fixed-free": ((1, 1, 1), (0, 0, 0), 2),
}


def seeded_member(seed, course="gradual"):
    """`course` is "gradual", "released" for a force that vanishes at once, or "sudden" for one that comes so."""
    pick = random.Random(seed)
    d = pick.uniform(0.15, 0.5)
    t = d / pick.uniform(20, 45)
    area, inertia = math.pi * (d - t) * t, math.pi / 64 * (d**4 - (d - 2 * t) ** 4)
    supports = pick.choice(list(SUPPORTS))
    buckling_length = pick.uniform(80, 170) * math.sqrt(inertia / area)
    length = buckling_length / SUPPORTS[supports][2]
    critical = math.pi**2 * E * inertia / buckling_length**2
    period = 2 / math.pi * buckling_length**2 * math.sqrt(DENSITY * area / (E * inertia))
    wave = length * math.sqrt(DENSITY / E)
    rise = max(period * pick.uniform(0.2, 2), 20 * wave)
    fall = max(rise * pick.uniform(0.1, 1), 20 * wave)
    history = {
        "gradual": [[0, 0], [rise, 1], [rise + fall, 0]],
        "released": [[0, 0], [rise, 1]],
        "sudden": [[0, 0], [wave * pick.uniform(0.5, 8), 1], [rise, 1], [rise + fall, 0]],
    }[course]
    load = {
        "held": {"N": critical * pick.uniform(0, 0.3), "self_weight": 1},
        "N": critical / 2,
        "history": history,
        "duration": history[-1][0] + 2 * period,
    }
    if pick.random() < 0.4:
        load["eccentricity"] = {"about_y": d * pick.uniform(-0.2, 0.2)}
    place = pick.randint(4, ELEMENTS - 4) * length / ELEMENTS
    return {
        "id": f"m{seed}",
        "material": {"E": E, "fy": FY, "density": DENSITY},
        "section": {"shape": "CHS", "d": d, "t": t},
        "length": length,
        "supports": supports,
        "slope": f"{pick.uniform(20, 85)} deg",
        "bow": buckling_length / pick.uniform(300, 1000),
        "masses": [{"at": place, "mass": DENSITY * area * length * pick.choice([0, pick.uniform(0.05, 0.3)])}],
        "loads": [load],
    }


def at_its_limit(check, member):
    """Raises the short load to a thousandth below first yield about y, and returns the result there."""

    def result():
        document = {"pcrit": 1, "units": {"length": "m", "force": "N"}, "members": [member]}
        return check(document, "--shapes")["members"][0]["loads"][0]

    load = member["loads"][0]
    for _ in range(2):
        found = result()
        load["N"] = 0.999 * (found["y"]["dynamic"]["yield_force"] - (found["N"] - load["N"]))
    return result()


def _build(member, bow):
    d, t, length = member["section"]["d"], member["section"]["t"], member["length"]
    masses = np.full(ELEMENTS + 1, DENSITY * math.pi * (d - t) * t * length / ELEMENTS)
    masses[[0, -1]] /= 2
    for attached in member["masses"]:
        masses[round(attached["at"] / length * ELEMENTS)] += attached["mass"]
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node, offset in enumerate(np.interp(np.linspace(0, 1, ELEMENTS + 1), np.linspace(0, 1, len(bow)), bow)):
        ops.node(node, length * node / ELEMENTS, offset)
        ops.mass(node, masses[node], masses[node], 0.0)
    base, top, _ = SUPPORTS[member["supports"]]
    ops.fix(0, *base)
    ops.fix(ELEMENTS, *top)
    ops.uniaxialMaterial("Steel01", 1, FY, E, 1e-4)
    ops.section("Fiber", 1)
    radius = math.hypot(d / 2, d / 2 - t) / math.sqrt(2)
    for fibre in range(10):
        ops.fiber(radius * math.cos(math.pi * (fibre + 0.5) / 10), 0.0, math.pi * (d - t) * t / 10, 1)
    ops.geomTransf("Corotational", 1)
    ops.beamIntegration("Lobatto", 1, 1, 3)
    for element in range(ELEMENTS):
        ops.element("dispBeamColumn", element + 1, element, element + 1, 1, 1)
    return masses


def _analyse_as(kind, *integrator):
    ops.wipeAnalysis()
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-8, 30)
    ops.algorithm("Newton")
    ops.integrator(*integrator)
    ops.analysis(kind)


def largest_strain(member, bow, steps, axial_damping):
    """At the outer face, over the yield strain. `bow` is the crookedness at even places, along local z."""
    masses = _build(member, bow)
    load = member["loads"][0]
    slope = math.radians(float(member["slope"].split()[0]))
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for node, mass in enumerate(masses):
        ops.load(node, -mass * GRAVITY * math.sin(slope), -mass * GRAVITY * math.cos(slope), 0.0)
    ops.load(ELEMENTS, -load["held"]["N"], 0.0, 0.0)
    _analyse_as("Static", "LoadControl", 0.0)
    assert ops.analyze(1) == 0

    times, shares = zip(*load["history"], strict=True)
    ops.timeSeries("Path", 2, "-time", *times, "-values", *map(float, shares))
    ops.pattern("Plain", 2, 2)
    moment = load["N"] * load.get("eccentricity", {}).get("about_y", 0)
    ops.load(ELEMENTS, -load["N"], 0.0, moment)
    ops.load(0, 0.0, 0.0, -moment)
    ops.rayleigh(0.0, 0.0, 4 / math.pi * axial_damping * member["length"] * math.sqrt(DENSITY / E), 0.0)
    _analyse_as("Transient", "Newmark", 0.5, 0.25)
    largest = 0
    for _ in range(steps):
        if ops.analyze(1, load["duration"] / steps) != 0:
            return math.inf
        for element, point in [(1, 1), *((element + 1, 3) for element in range(ELEMENTS))]:
            stretch, curvature = ops.sectionDeformation(element, point)
            largest = max(largest, abs(stretch) + abs(curvature) * member["section"]["d"] / 2)
    return largest * E / FY


def strain_at_the_limit(check, member, steps, axial_damping=0.0):
    """pcrit's result just below its limit, and OpenSees's strain there with the bow in the worse sense."""
    found = at_its_limit(check, member)
    bow = member["bow"] * np.array(found["y"]["shapes"][0])
    return found, max(largest_strain(member, sense * bow, steps, axial_damping) for sense in (1, -1))


if __name__ == "__main__":

    def run(document, *options):
        command = [sys.argv[1], "check", "-", "--format", "json", *options]
        return json.loads(subprocess.run(command, input=json.dumps(document), capture_output=True, text=True).stdout)

    for course, steps, damping in (
        ("gradual", 600, 0),
        ("sudden", 2000, 0),
        ("released", 2000, 0),
        ("released", 2000, 0.01),
    ):
        members = [
            seeded_member(seed, course) for seed in range(int(sys.argv[2]) // (4 if course == "released" else 1))
        ]
        strains = [strain_at_the_limit(run, member, steps, damping)[1] for member in members]
        print(course, damping, len(members), "least, median, most:", np.percentile(strains, [0, 50, 100]).round(3))
