"""A rigged tubular jib in OpenSees: fibres, large rotations in space, and its ropes as bars. SI units."""

import math
from dataclasses import dataclass

import numpy as np
import openseespy.opensees as ops
from scipy.optimize import brentq

E, G, FY, DENSITY, GRAVITY = 210e9, 81e9, 355e6, 7850, 9.80665
ELEMENTS = 12
TIP, LUFFING_ANCHOR, HOIST_ANCHOR, GUIDE = ELEMENTS, 100, 101, 102


@dataclass(frozen=True)
class Jib:
    """A tube whose diameter, or whose depth and width, run straight from the foot to the tip."""

    length: float
    foot: tuple
    tip: tuple
    t: float
    luffing_anchor: tuple
    hoist_anchor: tuple
    falls: int
    side_load: float = 0
    weight: float = 1.35

    def section(self, size):
        if len(size) == 1:
            return {"shape": "CHS", "d": size[0], "t": self.t, "made": "hot"}
        return {"shape": "RHS", "h": size[0], "b": size[1], "t": self.t, "r": 1e-4, "r_inner": 1e-4, "made": "hot"}

    def document(self, luffing, code="EN1993-1-1", hook=50e3):
        guy = {"luffing_anchor": self.luffing_anchor, "hoist_anchor": self.hoist_anchor, "falls": self.falls}
        guy["luffing"] = {key: f"{value} deg" for key, value in zip(("from", "to", "step"), luffing, strict=True)}
        load = {"hook": hook, "side_load": self.side_load, "held": {"self_weight": self.weight}, "capacity": True}
        member = {"id": "jib", "material": "S355", "length": self.length, "section": self.section(self.foot)}
        member |= {"section_end": self.section(self.tip)} if self.tip != self.foot else {}
        member |= {"supports": {"y": "pinned-pinned", "z": {"base": "fixed", "guy": guy}}, "loads": [load]}
        return {"pcrit": 1, "units": {"length": "m", "force": "N"}, "design": {"code": code}, "members": [member]}


def add_section(tag, size, t):
    """Returns its area."""
    if len(size) == 1:
        d = size[0]
        ops.section("Fiber", tag, "-GJ", G * math.pi / 32 * (d**4 - (d - 2 * t) ** 4))
        ops.patch("circ", 1, 32, 1, 0, 0, d / 2 - t, d / 2, 0, 360)
        return math.pi * (d - t) * t
    z, y = size[0] / 2, size[1] / 2
    ops.section("Fiber", tag, "-GJ", G * 2 * t * ((2 * z - t) * (2 * y - t)) ** 2 / (2 * z + 2 * y - 2 * t))
    for low in (-z, z - t):
        ops.patch("rect", 1, 10, 1, -y, low, y, low + t)
    for low in (-y, y - t):
        ops.patch("rect", 1, 1, 10, low, t - z, low + t, z - t)
    return 4 * t * (y + z - t)


def sideways_bow(k, shares):
    """The mode of a uniform guyed bar, with the largest slope of a bow of L/1000."""
    mu = brentq(lambda mu: (1 - k) * mu * math.cos(mu) + k * math.sin(mu), 1, 4.49)
    turn = np.gradient(shape := np.sin(mu) - np.sin(mu * (1 - shares)) - mu * np.cos(mu) * shares, shares)
    return shape / abs(turn).max() * math.pi / 1000


class Model:
    """The jib under its weight, in the plane xz. `k` only shapes the bow; without it the jib is straight."""

    def __init__(self, jib, angle, k=None, fy=FY):
        self.jib = jib
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.uniaxialMaterial("Steel01", 1, fy, E, 5e-4)
        ops.uniaxialMaterial("Elastic", 2, E)
        along, up = np.array([math.cos(angle), 0, math.sin(angle)]), np.array([-math.sin(angle), 0, math.cos(angle)])
        shares = np.linspace(0, 1, ELEMENTS + 1)
        places = np.outer(shares, along)
        if k is not None:
            places += np.outer(sideways_bow(k, shares), [0, 1, 0]) - np.outer(np.sin(math.pi * shares), up) / 1000
        places *= jib.length
        for node, place in enumerate(places):
            ops.node(node, *place)
        ops.fix(0, 1, 1, 1, 1, 0, 1)
        ops.geomTransf("Corotational", 1, *up)
        weights = np.zeros(ELEMENTS + 1)
        for bar in range(ELEMENTS):
            ends = [np.add(jib.foot, np.subtract(jib.tip, jib.foot) * (bar + at) / ELEMENTS) for at in (0, 0.5, 1)]
            areas = [add_section(3 * bar + at + 1, size, jib.t) for at, size in enumerate(ends)]
            ops.beamIntegration(
                "UserDefined", bar + 1, 3, *range(3 * bar + 1, 3 * bar + 4), 0, 0.5, 1, 1 / 6, 2 / 3, 1 / 6
            )
            ops.element("forceBeamColumn", bar + 1, bar, bar + 1, 1, bar + 1, "-iter", 30, 1e-10)
            weights[bar : bar + 2] += areas[1] * DENSITY * GRAVITY * jib.length / ELEMENTS / 2
        pull = self.add_ropes(places[-1])
        ops.system("BandGeneral")
        ops.numberer("RCM")
        ops.constraints("Plain")
        ops.test("NormDispIncr", 1e-8, 25)
        ops.algorithm("Newton")
        ops.integrator("LoadControl", 0.25)
        ops.analysis("Static")
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        for node, weight in enumerate(weights):
            ops.load(node, 0, 0, -jib.weight * weight, 0, 0, 0)
        assert ops.analyze(4) == 0
        ops.loadConst("-time", 0)
        ops.pattern("Plain", 2, 1)
        ops.load(TIP, 0, jib.side_load, -1, 0, 0, 0)
        ops.load(HOIST_ANCHOR, *pull / jib.falls, 0, 0, 0)

    def add_ropes(self, tip):
        """The hoist rope's end slides along it, and the winch pulls on that. Returns the direction of the pull."""
        luffing, hoist = (np.array([x, 0, z], float) for x, z in (self.jib.luffing_anchor, self.jib.hoist_anchor))
        pull = (hoist - tip) * [1, 0, 1]
        pull /= np.linalg.norm(pull)
        for node, place in (
            (LUFFING_ANCHOR, luffing),
            (HOIST_ANCHOR, hoist),
            (GUIDE, hoist + np.cross(pull, [0, 1, 0])),
        ):
            ops.node(node, *place)
            slides = node == HOIST_ANCHOR
            ops.fix(node, int(not slides), 1, int(not slides), 1, 1, 1)
        ops.element("corotTruss", LUFFING_ANCHOR, LUFFING_ANCHOR, TIP, 0.05, 2)
        ops.element("corotTruss", HOIST_ANCHOR, HOIST_ANCHOR, TIP, 0.05, 2)
        ops.element("Truss", GUIDE, GUIDE, HOIST_ANCHOR, 0.05, 2)
        return pull

    def lift(self, hook, steps=10):
        ops.integrator("LoadControl", hook / steps)
        assert ops.analyze(steps) == 0

    def collapse(self, near):
        """The most that the hook carries, from below, to 0.2 % of `near`."""
        step, carried = near / 10, 0
        while step > near / 500:
            before = np.array([ops.nodeDisp(node)[:3] for node in range(TIP + 1)])
            ops.integrator("LoadControl", step)
            if ops.analyze(1) != 0:
                step /= 2
                continue
            # Past its limit it may land on a far branch, which is no strength.
            if abs(np.array([ops.nodeDisp(node)[:3] for node in range(TIP + 1)]) - before).max() > self.jib.length / 20:
                break
            carried += step
            step = min(step, near / 50) if carried > 0.95 * near else step
        return carried

    @staticmethod
    def ropes():
        return [ops.eleResponse(rope, "axialForce")[0] for rope in (LUFFING_ANCHOR, HOIST_ANCHOR)]

    @staticmethod
    def sway():
        return ops.nodeDisp(TIP, 2)
