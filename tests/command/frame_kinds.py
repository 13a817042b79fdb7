"""Small frames of many kinds, drawn from a seed, in m and kN. Their loads only give proportions."""

import math
import random
from itertools import pairwise

COLUMNS = ["HEB 120", "HEB 160", "HEB 200", "HEB 240", "HEB 300"]
BEAMS = ["IPE 200", "IPE 240", "IPE 300", "IPE 400"]
TUBES = ["SHS 80x80x5", "SHS 100x100x6.3", "SHS 140x140x8", "CHS 114.3x6.3", "CHS 168.3x8"]
BRACES = ["CHS 33.7x3.2", "CHS 48.3x3.2", "SHS 50x50x4", "CHS 76.1x4", "SHS 80x80x5"]
SOLIDS = [{"shape": "rectangle", "h": h, "b": b} for h, b in ((0.06, 0.06), (0.08, 0.08), (0.07, 0.07))]
STOUT = "SHS 250x250x12.5"
WEAK = {"z_axis": [0, 1, 0]}  # In the plane xz, the member bends about its weak axis.
PINNED = {"axial_only": True}
ROLLER = {"ux": "fixed"}
KINDS = {}


class Draft:
    """A frame as it is drawn. Only `random()` gives the same numbers in every version of Python."""

    def __init__(self, seed):
        self.random = random.Random(seed).random
        self.grade = self.pick("S235", "S355")
        self.nodes, self.supports, self.members, self.nodal, self.distributed = {}, {}, [], {}, {}

    def pick(self, *choices):
        return choices[int(self.random() * len(choices))]

    def between(self, low, high):
        return float(f"{low * (high / low) ** self.random():.3g}")

    def node(self, name, x, z, y=0, support=None, **forces):
        self.nodes[name] = [round(x, 4), round(y, 4), round(z, 4)]
        if support:
            self.supports[name] = support
        if forces := {key: value for key, value in forces.items() if value}:
            self.nodal[name] = forces

    def bar(self, start, end, section, q=0, **keys):
        name = f"{start}-{end}"
        self.members.append({"id": name, "from": start, "to": end, "material": self.grade, "section": section, **keys})
        if q:
            self.distributed[name] = {"fz": -q}

    def column(self):
        """A section, and the way that it is turned."""
        return self.pick((self.pick(*COLUMNS), {}), (self.pick(*COLUMNS), WEAK), (self.pick(*TUBES, *SOLIDS), {}))

    def leaner(self, top, x, force):
        """A pinned column that leans on a node."""
        _, y, z = self.nodes[top]
        held = {"uy": "fixed"} if self.is_in_space() else None
        self.node(f"{top}f", x, 0, y, "pinned")
        self.node(f"{top}t", x, z, y, held, fz=-force)
        self.bar(f"{top}f", f"{top}t", STOUT, **PINNED)
        self.bar(top, f"{top}t", "SHS 140x140x8", **PINNED)

    def is_in_space(self):
        return any(place[1] for place in self.nodes.values())

    def frame(self):
        load = {"id": "L", "nodal": self.nodal, "distributed": self.distributed}
        frame = {"id": "F", "nodes": self.nodes, "supports": self.supports, "members": self.members}
        frame["loads"] = [{key: value for key, value in load.items() if value}]
        if self.is_in_space():
            return frame
        if not any("z_axis" in member for member in self.members):
            held = [member | {"supports": {"z": {"K": 0.05}}} for member in self.members]
            return frame | {"plane": "xz", "members": held}
        # A plane frame bends its members about y, so this is a space frame whose nodes are held in the plane.
        words = {"pinned": ["ux", "uz"], "fixed": ["ux", "uz", "ry"]}
        for name in self.nodes:
            own = self.supports.get(name, {})
            own = dict.fromkeys(words[own], "fixed") if isinstance(own, str) else own
            self.supports[name] = own | dict.fromkeys(["uy", "rx", "rz"], "fixed")
        return frame


def kind(draw):
    KINDS[draw.__name__.replace("_", "-")] = draw
    return draw


def frame_of(name):
    """The frame of a name such as `dome-3`."""
    draft = Draft(name)
    KINDS[name.rpartition("-")[0]](draft)
    return draft.frame()


def storeys(d, count, column, turned, girder=None):
    height, span, beam = d.between(3, 6), d.between(4, 9), d.pick(*BEAMS)
    base, wind, q = d.pick("pinned", "fixed"), d.pick(0, 0.5, 3, 10), d.pick(0, 2, 10)
    for k in range(count + 1):
        d.node(f"A{k}", 0, k * height, support=None if k else base, fx=k and wind, fz=k and -100)
        d.node(f"B{k}", span, k * height, support=None if k else base, fz=k and -100 * d.pick(1, 1, 0.3))
    for k in range(count):
        d.bar(f"A{k}", f"A{k + 1}", column, **turned)
        d.bar(f"B{k}", f"B{k + 1}", column, **turned)
        d.bar(f"A{k + 1}", f"B{k + 1}", girder or beam, q)
    if share := d.pick(0, 0, 1, 4):
        d.leaner(f"B{count}", span + 4, 100 * share)


@kind
def portal(d):
    storeys(d, d.pick(1, 1, 2, 3), d.pick(*COLUMNS), {})


@kind
def weak_portal(d):
    storeys(d, d.pick(1, 1, 2), d.pick(*COLUMNS), WEAK)


@kind
def tube_portal(d):
    storeys(d, d.pick(1, 1, 2), d.pick(*TUBES, *SOLIDS), {})


@kind
def cantilever(d):
    """It steadies a leaning column, and may carry little itself."""
    section, turned = d.column()
    d.node("A", 0, 0, support=d.pick("fixed", "fixed", {"ux": "fixed", "uz": "fixed", "ry": d.between(500, 2e4)}))
    d.node("B", 0, d.between(1.5, 5), fx=d.pick(0, 0, 1, 5), fz=-d.pick(0, 20, 100))
    d.bar("A", "B", section, **turned)
    d.leaner("B", 4, d.pick(50, 100, 300))


@kind
def boom(d):
    """A cantilever that is pushed along its axis, and does not stand upright."""
    (section, turned), length, slope = d.column(), d.between(1.5, 5), d.pick(0, 0, 0.5)
    x, z = math.cos(slope), math.sin(slope)
    d.node("A", 0, 0, support=d.pick("fixed", {"ux": "fixed", "uz": "fixed", "ry": d.between(500, 2e4)}))
    d.node("B", length * x, length * z, fx=round(-100 * x, 3), fz=round(-100 * z, 3))
    d.bar("A", "B", section, **turned)


def welded(h, b=0.2):
    return {"shape": "I", "h": h, "b": b, "tw": 0.014, "tf": 0.016, "made": "welded"}


@kind
def welded_portal(d):
    column = welded(d.between(0.2, 0.4))
    storeys(d, d.pick(1, 1, 2), column, d.pick({}, {}, WEAK), d.pick(column, welded(0.3), "IPE 400"))


@kind
def tapered_portal(d):
    height, span, deep, ridge = d.between(4, 8), d.between(10, 22), d.between(0.3, 0.5), d.between(0.2, 0.3)
    q, rise = d.pick(1, 10), span * d.between(0.03, 0.2)
    d.node("R", 0, height + rise)
    for side, sense in (("A", -1), ("B", 1)):
        d.node(f"{side}0", sense * span / 2, 0, support="pinned")
        d.node(f"{side}1", sense * span / 2, height, fx=d.pick(0, 5), fz=-d.pick(0, 200))
        d.bar(f"{side}0", f"{side}1", welded(0.18), section_end=welded(deep))
        d.bar(f"{side}1", "R", welded(deep), q, section_end=welded(ridge))


@kind
def stepped_portal(d):
    step, top, span = d.between(4, 7), d.between(2, 4), d.between(8, 14)
    lower, upper, turned = d.pick("HEB 240", "HEB 300", "HEB 400"), d.pick(*COLUMNS[:3]), d.pick({}, {}, WEAK)
    for side, x, crane in (("A", 0, 300), ("B", span, d.pick(60, 300))):
        d.node(f"{side}0", x, 0, support="fixed")
        d.node(f"{side}1", x, step, fx=d.pick(0, 6), fz=-crane, my=d.pick(0, 0.15) * crane * (-1 if x else 1))
        d.node(f"{side}2", x, step + top, fz=-d.pick(30, 150))
        d.bar(f"{side}0", f"{side}1", lower, **turned)
        d.bar(f"{side}1", f"{side}2", upper, **turned)
    d.bar("A2", "B2", "IPE 400", **d.pick({}, PINNED))


def box(d, count, sizes, column, turned, beam, base, wind):
    """Four columns with beams all round. The wind acts on one corner."""
    x, y, height = sizes
    corners = {"A": (0, 0), "B": (x, 0), "C": (x, y), "D": (0, y)}
    for k in range(count + 1):
        for name, (u, v) in corners.items():
            forces = {"fz": -100, **(wind if name == "A" else {})} if k else {}
            d.node(f"{name}{k}", u, k * height, v, None if k else base, **forces)
    for k in range(1, count + 1):
        for one, two in pairwise("ABCDA"):
            d.bar(f"{one}{k - 1}", f"{one}{k}", column, **turned)
            d.bar(f"{one}{k}", f"{two}{k}", beam)


@kind
def space_portal(d):
    sizes = d.between(3, 7), d.between(3, 7), d.between(2.5, 5)
    wind = d.pick({}, {"fx": 4}, {"fx": 4, "fy": 8})
    box(d, 1, sizes, d.pick(*COLUMNS), WEAK, d.pick(*TUBES[1:]), d.pick("pinned", "fixed"), wind)
    if d.pick(False, True):
        d.leaner("B1", sizes[0] + 3, 200)
        d.leaner("C1", sizes[0] + 3, 200)


@kind
def tower(d):
    width, tube = d.between(1.5, 3), d.pick(*TUBES)
    column, turned = d.pick((tube, {}), (d.pick(*COLUMNS[:3]), WEAK))
    wind = d.pick({}, {"fx": 3}, {"fx": 3, "fy": 3})
    box(d, 2, (width, width, d.between(2, 4)), column, turned, tube, d.pick("pinned", "fixed"), wind)


@kind
def twisting_core(d):
    """Pinned columns far out lean on a narrow core, which gives way by turning."""
    width, height, reach = d.between(1.2, 2.5), d.between(3, 5), d.between(2, 5)
    box(d, 1, (width, width, height), d.pick(*TUBES), {}, "SHS 140x140x8", "fixed", d.pick({}, {"fy": 2}))
    for name, x, ties in (("E", -reach, "AD"), ("G", width + reach, "BC")):
        d.node(f"{name}0", x, 0, width / 2, "pinned")
        d.node(f"{name}1", x, height, width / 2, fz=-d.pick(200, 600))
        for other in (f"{name}0", f"{ties[0]}1", f"{ties[1]}1"):
            d.bar(other, f"{name}1", STOUT if other[0] == name else "SHS 100x100x6.3", **PINNED)


@kind
def dome(d):
    """Ribs that meet at a crown: a tripod if it is steep."""
    ribs, radius, tube = d.pick(3, 3, 4, 6), d.between(2, 6), d.pick(*TUBES)
    base, joint = d.pick(("pinned", {}), ("fixed", {}), ("pinned", PINNED))
    d.node("T", 0, radius * d.between(0.04, 1), fx=d.pick(0, 0, 20), fz=-100)
    for k in range(ribs):
        angle = 2 * math.pi * k / ribs
        d.node(f"F{k}", radius * math.cos(angle), 0, radius * math.sin(angle), base)
        d.bar(f"F{k}", "T", tube, **joint)


@kind
def ring_dome(d):
    """A crown on a ring of four nodes, which stands on a wider one."""
    radius, rise, tube = d.between(4, 8), d.between(0.08, 0.35), d.pick(*TUBES)
    d.node("T", 0, radius * rise, fz=-d.pick(10, 30))
    for k in range(4):
        angle = math.pi * k / 2
        x, y = radius * math.cos(angle), radius * math.sin(angle)
        d.node(f"F{k}", x, 0, y, "pinned")
        d.node(f"R{k}", x / 2, 0.75 * radius * rise, y / 2, fz=-d.pick(20, 20, 10))
    for k in range(4):
        for other in (f"F{k}", "T", f"R{(k + 1) % 4}"):
            d.bar(other, f"R{k}", tube)


@kind
def propped_mast(d):
    """Two raking props hold it below its tip."""
    height, share, spread, prop = d.between(5, 10), d.between(0.5, 0.85), d.between(0.6, 3), d.pick(*BRACES[:4])
    section = d.pick(*TUBES, *COLUMNS[:3])
    d.node("F", 0, 0, support=dict.fromkeys(["ux", "uy", "uz", "rz"], "fixed"))
    d.node("M", 0, share * height)
    d.node("T", 0, height, fx=d.pick(0, 0, 1), fz=-100)
    d.bar("F", "M", section)
    d.bar("M", "T", section)
    for name, sense in (("P", 1), ("Q", -1)):
        d.node(name, spread, 0, sense * spread, "pinned")
        d.bar(name, "M", prop, **PINNED)


@kind
def guyed_mast(d):
    """The wind keeps a guy at each of two levels taut."""
    height, (section, turned), rod = d.between(3, 7), d.column(), d.between(0.008, 0.025)
    d.node("M0", 0, 0, support="pinned")
    d.node("G", -height * d.between(0.4, 1.5), 0, support="pinned")
    for k in (1, 2):
        d.node(f"M{k}", 0, k * height, fx=d.pick(2, 8), fz=-100 * (k - 1))
        d.bar(f"M{k - 1}", f"M{k}", section, **turned)
        d.bar("G", f"M{k}", {"shape": "rectangle", "h": rod, "b": rod}, tension_only=True)


def line_of_columns(d, count, span, hold):
    section, turned = d.column()
    for k in range(count + 1):
        support = "pinned" if k == 0 else ROLLER if k == count else hold()
        d.node(f"C{k}", 0, k * span, support=support, fz=-100 if k == count else k and d.pick(0, 0, -30))
    for k in range(count):
        d.bar(f"C{k}", f"C{k + 1}", section, **turned)


@kind
def springs(d):
    stiffness = d.between(100, 3000)
    line_of_columns(d, d.pick(2, 3, 4, 5), d.between(1.5, 4), lambda: {"ux": stiffness * d.pick(1, 1, 0.3)})


@kind
def props(d):
    count, span, length = d.pick(2, 3, 4), d.between(1.5, 4), d.between(3, 7)
    prop = d.pick("CHS 21.3x2.6", "CHS 26.9x2.6", "CHS 33.7x3.2")
    line_of_columns(d, count, span, lambda: None)
    for k in range(1, count):
        d.node(f"W{k}", length, k * span, support="pinned")
        d.bar(f"C{k}", f"W{k}", prop, **PINNED)


@kind
def bending_props(d):
    """Each prop bears on the middle of a beam, which bends."""
    count, span, beam, half = d.pick(2, 3), d.between(2, 4), d.pick(*BRACES[2:], *TUBES[:2]), d.between(0.8, 2.5)
    line_of_columns(d, count, span, lambda: None)
    for k in range(1, count):
        d.node(f"W{k}", 2 + k, k * span)
        d.bar(f"C{k}", f"W{k}", "SHS 80x80x5", **PINNED)
        for name, sense, support in ((f"U{k}", 1, ROLLER), (f"V{k}", -1, "pinned")):
            d.node(name, 2 + k, k * span + sense * half, support=support)
            d.bar(name, f"W{k}", beam)


def braced_bay(d, pattern):
    height, span, brace = d.between(3, 4.5), d.between(3, 7), d.pick(*BRACES)
    column, joint, wind = d.pick(*COLUMNS[1:]), d.pick({}, PINNED), d.pick(0, 1, 5, 20)
    beam, turned = d.pick(*BEAMS), d.pick({}, {}, WEAK)
    for k in range(3):
        d.node(f"A{k}", 0, k * height, support=None if k else "pinned", fx=k and wind, fz=k and -200)
        d.node(f"B{k}", span, k * height, support=None if k else "pinned", fz=k and -200)
    for low, high in ((0, 1), (1, 2)):
        left, top = [f"A{low}", f"A{high}"], [f"A{high}", f"B{high}"]
        if pattern == "V":
            d.node(f"M{high}", span / 2, high * height, fz=-d.pick(0, 20))
            top.insert(1, f"M{high}")
            ends = [(f"A{low}", f"M{high}"), (f"B{low}", f"M{high}")]
        elif pattern == "K":
            d.node(f"M{high}", 0, (low + 0.5) * height)
            left.insert(1, f"M{high}")
            ends = [(f"B{low}", f"M{high}"), (f"B{high}", f"M{high}")]
        else:
            ends = [d.pick((f"B{low}", f"A{high}"), (f"A{low}", f"B{high}"))]
        for pair in [*pairwise(left), (f"B{low}", f"B{high}")]:
            d.bar(*pair, column, **turned)
        for pair in pairwise(top):
            d.bar(*pair, beam, **(joint if len(top) == 2 else {}))
        for pair in ends:
            d.bar(*pair, brace, **joint)


@kind
def diagonals(d):
    braced_bay(d, "/")


@kind
def k_braces(d):
    braced_bay(d, "K")


@kind
def v_braces(d):
    braced_bay(d, "V")


@kind
def restrained(d):
    """A column that does not sway, between beams that may be nearly spent."""
    (section, turned), height, span = d.column(), d.between(3, 9), d.between(3, 7)
    beam, q, levels = d.pick("IPE 160", *BEAMS[:3]), d.pick(0, 0.5, 1.5, 4), d.pick((1,), (0, 1))
    d.node("C0", 0, 0, support="pinned")
    d.node("C1", 0, height, support=ROLLER, fz=-100)
    d.bar("C0", "C1", section, **turned)
    for k in levels:
        for name, sense in d.pick([("R", 1)], [("R", 1), ("L", -1)]):
            d.node(f"{name}{k}", sense * span, k * height, support={"uz": "fixed"})
            d.bar(f"C{k}", f"{name}{k}", beam, q)


@kind
def continuous(d):
    """A slender span counts on a stocky one, which is near its squash load or pulled."""
    (section, turned), long = d.column(), d.between(3, 9)
    d.node("A", 0, 0, support="pinned")
    d.node("B", 0, short := long * d.between(0.15, 0.7), support=ROLLER, fz=-d.pick(0, 50, 150, 400, -300))
    d.node("C", 0, short + long, support=d.pick(ROLLER, ROLLER, None), fz=-100)
    d.bar("A", "B", section, **turned)
    d.bar("B", "C", section, **turned)


@kind
def arch(d):
    span, section, form = d.between(10, 24), d.pick(*COLUMNS[:3], *TUBES[2:]), d.pick("tied", "three", "two")
    rise, drift = span * d.between(0.06, 0.3), d.pick(1, 1, 0.8, 0.5)
    for k in range(9):
        support = {0: "pinned", 8: {"uz": "fixed"} if form == "tied" else "pinned"}.get(k)
        force = 0 if support else -20 * (drift if k > 4 else 1)
        d.node(f"N{k}", span * k / 8, rise * k * (8 - k) / 16, support=support, fz=force)
    for k in range(8):
        d.bar(f"N{k}", f"N{k + 1}", section, **({"releases": {"to": ["ry"]}} if form == "three" and k == 3 else {}))
    if form == "tied":
        d.bar("N0", "N8", d.pick(*BRACES[2:]), **PINNED)


@kind
def snap(d):
    half, (section, turned) = d.between(3, 8), d.column()
    d.node("A", -half, 0, support=d.pick("pinned", "fixed"))
    d.node("B", half * d.pick(1, 0.6), 0, support=d.pick("pinned", {"uz": "fixed", "ux": d.between(5e3, 1e5)}))
    d.node("T", 0, half * d.between(0.03, 0.2), fz=-30)
    d.bar("A", "T", section, **turned)
    d.bar("T", "B", section, **turned)


def girder(d, count, panel, depth, chord, post, push=0):
    for k in range(count + 1):
        d.node(f"B{k}", k * panel, 0, support={0: "pinned", count: {"uz": "fixed"}}.get(k))
        d.node(f"T{k}", k * panel, depth, fz=-20, fx={0: push, count: -push}.get(k))
        d.bar(f"B{k}", f"T{k}", post)
    for k in range(count):
        d.bar(f"B{k}", f"B{k + 1}", chord)
        d.bar(f"T{k}", f"T{k + 1}", chord)


@kind
def vierendeel(d):
    girder(
        d, d.pick(3, 4), d.between(1.2, 3), d.between(0.6, 1.5), d.pick(*TUBES), d.pick(*TUBES), d.pick(0, 300, 1500)
    )


@kind
def truss(d):
    web, joint = d.pick(*BRACES[2:]), d.pick({}, PINNED)
    girder(d, 4, d.between(2, 4), d.between(0.8, 2), d.pick(*BRACES[2:], *TUBES[:2]), web)
    for pair in (("T0", "B1"), ("T1", "B2"), ("T3", "B2"), ("T4", "B3")):
        d.bar(*pair, web, **joint)
