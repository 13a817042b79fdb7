"""Seeded random members for the tests of buckling with twist, in m and N."""

import numpy as np

STEEL = {"E": 210e9, "G": 81e9}
UNITS = {"pcrit": 1, "units": {"length": "m", "force": "N"}}


def spatial_of(check, members, *options, **keys):
    """The `spatial` result of each member's one load."""
    result = check(UNITS | keys | {"members": [member | {"id": f"M{n}"} for n, member in enumerate(members)]}, *options)
    for member, found in zip(members, result["members"], strict=True):
        assert found.get("loads") and "spatial" in found["loads"][0], (member, found)
    return [found["loads"][0]["spatial"] for found in result["members"]]


def diagram(places, moments):
    return [{"at": at, "M": M} for at, M in zip(places, moments, strict=True)]


def welded(h, tw, top, bottom=None):
    """Flanges as (b, t)."""
    section = {"shape": "I", "made": "welded", "h": h, "tw": tw}
    if bottom is None:
        return section | {"b": top[0], "tf": top[1]}
    return section | {"top_flange": {"b": top[0], "t": top[1]}, "bottom_flange": {"b": bottom[0], "t": bottom[1]}}


class Draw:
    """The parts of one member. Its places come from one uneven grid, so that none nearly meet."""

    def __init__(self, *seed):
        self.random = np.random.default_rng(seed)
        self.length = self.between(4, 10)
        self.grid = ((np.arange(1, 12) + self.random.uniform(-0.25, 0.25, 11)) * self.length / 12).tolist()

    def between(self, low, high):
        return float(self.random.uniform(low, high))

    def around(self, size, decades=1):
        return size * 10 ** self.between(-decades, decades)

    def signed(self, size):
        return self.one_of(-1, 1) * size * self.between(0.2, 1)

    def one_of(self, *choices):
        return choices[self.random.integers(len(choices))]

    def some(self, most, least=0):
        return range(self.random.integers(least, most + 1))

    def places(self, count):
        return sorted(self.random.choice(self.grid, count, replace=False).tolist())

    def stretch(self):
        start, end = self.places(2)
        return self.one_of({}, {"from": start}, {"to": end}, {"from": start, "to": end})

    def section(self, symmetry=None, Iw=None):
        section = {"A": self.around(8e-3, 0.2), "Iy": self.around(1e-4, 0.4), "Iz": self.around(1e-5, 0.3), "Iyz": 0}
        section |= {"It": self.around(5e-7, 0.4), "Iw": self.around(3e-7, 0.5) if Iw is None else Iw}
        for along in self.one_of("", "z", "y", "yz") if symmetry is None else symmetry:
            section |= {f"{along}0": self.signed(0.08), f"{along}j": self.signed(0.1)}
        return section

    def steps(self, sections):
        lengths = np.diff([0, *self.places(len(sections) - 1), self.length]).tolist()
        return [{"length": length, "section": section} for length, section in zip(lengths, sections, strict=True)]

    def tapers(self, unequal):
        """Depths that vary, with kinks."""
        flanges = [(self.between(0.12, 0.25), self.between(0.01, 0.02)) for _ in range(1 + unequal)]
        sections = [welded(self.between(0.25, 0.8), 0.008, *flanges) for _ in self.some(4, 2)]
        return [part | {"section_end": end} for part, end in zip(self.steps(sections[:-1]), sections[1:], strict=True)]

    def supports(self, EI):
        spring = {"lateral": "fixed", "rotation": self.around(3 * EI / self.length)}
        base = self.one_of("pinned", "fixed", spring)
        tops = ["pinned", "pinned", "fixed", spring, {"lateral": self.around(30 * EI / self.length**3)}]
        supports = {"base": base, "top": self.one_of(*tops, *(["free", "guided"] if base != "pinned" else []))}
        holds = [{"lateral": "fixed"}, {"lateral": self.around(100 * EI / self.length**3)}]
        braces = [{"at": at} | self.one_of(*holds) for at in self.places(self.one_of(0, 0, 1, 2))]
        return supports | ({"braces": braces} if braces else {})

    def height(self, flanges=False):
        return self.one_of(0, self.signed(0.3), *(["top-flange", "bottom-flange"] if flanges else [self.signed(0.3)]))

    def discrete(self, flanges=False, warps=True):
        holds = [{"lateral": self.one_of("fixed", self.around(1e6)), "height": self.height(flanges)}] * 2
        holds += [{"twist": self.one_of("fixed", self.around(1e5))}]
        holds += [{"warping": self.one_of("fixed", self.around(5e4))}] if warps else []
        return {"at": self.places(self.one_of(1, 1, 2))} | self.one_of(*holds) | self.one_of(*holds)

    def continuous(self, flanges=False):
        lateral = {"lateral": self.around(1e5), "height": self.height(flanges)}
        holds = lateral, {"twist": self.around(1e4)}, {"warping": self.around(2e4)}
        return self.stretch() | self.one_of(*holds) | self.one_of(*holds)

    def rigid(self, flanges=False):
        start, end = self.places(2)
        lateral = {"lateral": "fixed", "height": self.height(flanges)}
        return self.one_of(
            self.stretch() | lateral, {"from": start, "to": end} | self.one_of(lateral, {"twist": "fixed"})
        )

    def axial(self):
        load = {"N": self.one_of(1, 1, -0.3) * self.between(5e4, 3e5)}
        along = [{"at": at, "N": self.signed(2e5)} for at in self.places(2)]
        return load | self.one_of({}, {"q": self.signed(4e4)}, {"along": along})

    def moments(self, size, at_top=True):
        places = [0, *self.places(self.one_of(0, 0, 1, 2)), self.length]
        return diagram(places, [self.signed(size) for _ in places[1:]] + [self.signed(size) * at_top])

    def spans(self, flanges=False, sideways=False):
        def placed(size, force):
            load = {"fz": force(size), "height": self.height(flanges)}
            return {"fy": force(size / 5), "height": 0} if sideways and self.one_of(0, 1) else load

        def trapezoid(size):
            return self.one_of(self.signed(size), [self.signed(size), self.signed(size)])

        point = [{"at": at} | placed(1e5, self.signed) for at in self.places(self.one_of(1, 2))]
        distributed = [self.stretch() | placed(3e4, trapezoid) for _ in self.some(2, 1)]
        return self.one_of({"point": point}, {"distributed": distributed}, {"point": point, "distributed": distributed})

    def member(self, **keys):
        member = {"material": STEEL, "supports": {"y": self.supports(2e7), "z": self.supports(2e6)}} | keys
        return member if "segments" in keys else {"length": self.length, "section": self.section()} | member

    def loaded(self, member, axial=True, flanges=False, sideways=False):
        """No moment acts where the twist is free, since it would then matter how it is applied."""
        z = member["supports"]["z"]["top"]
        held = z != "free" and (isinstance(z, str) or "fixed" in z.values())
        if not held and member["supports"]["y"]["top"] != "free":
            member["restraints"] = [*member.get("restraints", []), {"at": self.length, "twist": "fixed"}]
        load = self.axial() if axial and self.one_of(0, 1, 1) else {}
        load |= self.one_of({}, {"Mz": self.moments(2e4, held)}) if not flanges else {}
        moments, spans = {"My": self.moments(1e5, held)}, self.spans(flanges, sideways)
        return member | {"loads": [load | self.one_of(moments, spans, spans, moments | spans)]}


def plain(draw):
    return draw.loaded(draw.member(), sideways=True)


def stepped(draw):
    symmetry = draw.one_of("", "z", "yz")
    segments = draw.steps([draw.section(symmetry) for _ in draw.some(3, 2)])
    return draw.loaded(draw.member(segments=segments, restraints=[draw.discrete()]))


def braced(draw):
    return draw.loaded(draw.member(restraints=[draw.discrete() for _ in draw.some(3, 1)]))


def bedded(draw):
    return draw.loaded(draw.member(restraints=[draw.continuous(), draw.one_of(draw.discrete, draw.continuous)()]))


def sheeted(draw):
    return draw.loaded(draw.member(restraints=[draw.rigid(), draw.one_of(draw.discrete, draw.continuous)()]))


def cantilever(draw):
    restraints = [{"at": 0, "warping": draw.one_of("fixed", draw.around(5e4))}, draw.discrete()]
    supports = {axis: {"base": "fixed", "top": "free"} for axis in "yz"}
    member = draw.loaded(draw.member(supports=supports, restraints=restraints[: draw.one_of(1, 2)]))
    tip = {"at": draw.length, "fz": draw.signed(3e4), "height": draw.height()}
    member["loads"][0].setdefault("point", []).append(tip)
    return member


def twisting_end(draw):
    restraints = [{"at": 0, "twist": "free"}, {"at": draw.one_of(0, *draw.places(1)), "twist": draw.around(1e5)}]
    member = draw.member(supports={"y": "pinned-pinned", "z": "pinned-pinned"}, restraints=restraints)
    return member | {"loads": [draw.axial() | draw.spans()]}


def without_warping(draw, Iw=0):
    """It is large enough that the roots do not crowd."""
    section = draw.section(Iw=Iw) | {"It": draw.around(1e-5, 0.2), "Iz": draw.around(2e-6, 0.2)}
    return draw.loaded(draw.member(section=section, restraints=[draw.discrete(warps=Iw > 0)]))


def barely_warping(draw):
    return without_warping(draw, draw.around(3e-9))


def tapered(draw):
    straight = draw.one_of("axis", "top-flange", "bottom-flange")
    restraints = [draw.one_of(draw.discrete, draw.continuous)(flanges=True) for _ in draw.some(2, 1)]
    member = draw.member(segments=draw.tapers(draw.one_of(False, True)), straight=straight, restraints=restraints)
    return draw.loaded(member, axial=straight == "axis", flanges=True)


FAMILIES = [plain, stepped, braced, bedded, sheeted, cantilever, twisting_end, without_warping, barely_warping, tapered]


def family_of(family, count, seed=15):
    return [family(Draw(seed, FAMILIES.index(family), number)) for number in range(count)]
