"""Seeded frames with weight, masses and a short load, in m, N and kg. The short load only gives proportions."""

import math
import random
from itertools import pairwise

E, G, DENSITY, GRAVITY = 210e9, 81e9, 7850, 9.80665
PINNED = {"axial_only": True}
KINDS = {}


def tube(d):
    return {"shape": "CHS", "d": d, "t": round(d / 25, 4), "made": "hot"}


def welded(h):
    return {"shape": "I", "h": h, "b": round(0.8 * h, 4), "tw": h / 25, "tf": h / 16, "made": "welded"}


class Draft:
    """A frame as it is drawn. Only `random()` gives the same numbers in every version of Python."""

    def __init__(self, seed):
        self.random = random.Random(seed).random
        self.material = {"E": E, "G": G, "density": DENSITY, "fy": self.pick(235e6, 355e6)}
        self.nodes, self.supports, self.masses, self.members, self.held, self.short = {}, {}, {}, [], {}, {}

    def pick(self, *choices):
        return choices[int(self.random() * len(choices))]

    def between(self, low, high):
        return float(f"{low * (high / low) ** self.random():.3g}")

    def section(self, low, high):
        return self.pick(tube, welded)(self.between(low, high))

    def node(self, name, x, z, y=0, support=None, mass=0, **short):
        """A mass brings its weight, and a tenth of the short load is held."""
        self.nodes[name] = [x, y, z]
        if support:
            self.supports[name] = support
        if mass:
            self.masses[name] = mass
            self.held[name] = {key: value / 10 for key, value in short.items()}
            self.held[name]["fz"] = self.held[name].get("fz", 0) - GRAVITY * mass
        if short:
            self.short[name] = short

    def bar(self, start, end, section, **keys):
        member = {"id": f"{start}-{end}", "from": start, "to": end, "material": self.material, "section": section}
        self.members.append(member | keys)

    def frame(self):
        load = {"id": "L", "held": {"self_weight": 1, "nodal": self.held}, "nodal": self.short}
        frame = {"id": "F", "nodes": self.nodes, "supports": self.supports, "masses": self.masses, "loads": [load]}
        if any(place[1] for place in self.nodes.values()):
            return frame | {"members": self.members}
        return frame | {"plane": "xz", "members": [own | {"supports": {"z": {"K": 0.05}}} for own in self.members]}


def kind(draw):
    KINDS[draw.__name__.replace("_", "-")] = draw
    return draw


def frame_of(name):
    """The frame of a name such as `portal-3`."""
    draft = Draft(name)
    KINDS[name.rpartition("-")[0]](draft)
    return draft.frame()


@kind
def a_frame(d):
    height = d.between(8, 20)
    d.node("A", 0, 0, support=d.pick("pinned", "fixed"))
    d.node("B", height * d.between(0.5, 1), 0, support="pinned")
    d.node("S", 0, height, mass=d.between(500, 6000), fx=1e5, fz=-d.between(1e5, 3e5))
    d.bar("A", "S", d.section(0.25, 0.45))
    d.bar("B", "S", d.section(0.2, 0.4), **d.pick({}, PINNED))


@kind
def portal(d):
    height, span, base, column = d.between(3, 7), d.between(4, 9), d.pick("pinned", "fixed"), d.section(0.15, 0.3)
    for side, x, push in (("A", 0, d.pick(2e3, 1e4, 5e4)), ("B", span, 0)):
        d.node(f"{side}0", x, 0, support=base)
        d.node(f"{side}1", x, height, mass=d.between(300, 4000), fx=push, fz=-1e5)
        d.bar(f"{side}0", f"{side}1", column)
    d.bar("A1", "B1", welded(d.between(0.2, 0.35)))


def bay(d, joint):
    height, span, column = d.between(3, 5), d.between(3, 7), d.section(0.15, 0.25)
    for side, x, push in (("A", 0, d.pick(-1e5, 1e5)), ("B", span, 0)):
        d.node(f"{side}0", x, 0, support="pinned")
        d.node(f"{side}1", x, height, mass=d.between(500, 4000), fx=push, fz=-d.between(2e4, 2e5))
        d.bar(f"{side}0", f"{side}1", column, **joint)
    d.bar("A1", "B1", d.section(0.12, 0.2), **joint)


@kind
def braced_bay(d):
    joint = d.pick({}, PINNED)
    bay(d, joint)
    d.bar("B0", "A1", tube(d.between(0.07, 0.14)), **joint)


@kind
def crossed_ties(d):
    bay(d, PINNED)
    side = d.between(0.02, 0.04)
    for pair in (("A0", "B1"), ("B0", "A1")):
        d.bar(*pair, {"shape": "rectangle", "h": side, "b": side}, tension_only=True)


@kind
def propped_column(d):
    span, column = d.between(3, 6), d.section(0.12, 0.22)
    d.node("A", 0, 0, support="pinned")
    d.node("M", 0, span, mass=d.between(50, 500), fx=d.pick(1e3, 1e4))
    d.node("T", 0, span * d.between(1.7, 2.2), support={"ux": "fixed"}, mass=d.between(300, 3000), fz=-2e5)
    d.node("W", d.between(3, 6), span * d.pick(0, 1), support="pinned")
    d.bar("A", "M", column)
    d.bar("M", "T", column)
    d.bar("W", "M", tube(d.between(0.05, 0.09)), **PINNED)


@kind
def tripod(d):
    height, joint, leg = d.between(5, 12), d.pick({}, PINNED), d.section(0.15, 0.3)
    d.node("T", 0, height, mass=d.between(300, 3000), fx=d.between(1e4, 1e5), fy=d.between(1e4, 5e4), fz=-3e5)
    for k in range(3):
        reach, angle = height * d.between(0.3, 0.7), 2.1 * k + 0.3
        d.node(f"F{k}", round(reach * math.cos(angle), 2), 0, round(reach * math.sin(angle), 2), "pinned")
        d.bar(f"F{k}", "T", leg, **joint)


@kind
def space_portal(d):
    x, y, height, base = d.between(3, 6), d.between(3, 6), d.between(3, 5), d.pick("pinned", "fixed")
    column, beam = d.section(0.18, 0.3), tube(d.between(0.18, 0.28))
    for name, (u, v) in {"A": (0, 0), "B": (x, 0), "C": (0, y)}.items():
        push = {"fx": d.between(2e3, 3e4), "fy": d.between(2e3, 3e4)} if name == "B" else {}
        d.node(f"{name}0", u, 0, v, base)
        d.node(f"{name}1", u, height, v, mass=d.between(300, 2000), fz=-1e5, **push)
        d.bar(f"{name}0", f"{name}1", column)
    for one, two in pairwise("BAC"):
        d.bar(f"{one}1", f"{two}1", beam)


def history_of(name, period):
    """A ramp that lets go, a pulse, a load that stays a while, or one that reverses, over 0.03 to 8 periods."""
    d = Draft(f"{name} in time")
    rise = period * d.between(0.03, 8)
    shape = d.pick([(1.001, 0)], [(2, 0)], [(2, 1), (2.2, 0)], [(2, -0.7), (2.5, 0)])
    return [[0, 0], [rise, 1], *([rise * time, share] for time, share in shape)]
