"""A member's buckling with twist by plain cubic elements. It reads the member's own keys, in m and N.

The fields are v and w of a straight line and the twist p, so that a fibre at (y, z) moves by v - z p and w + y p.
The load's work is that of the section's stresses on those movements, which holds for steps and tapers alike.
"""

import itertools
from types import SimpleNamespace

import numpy as np
from scipy.interpolate import BSpline
from scipy.linalg import eigh, null_space

ENDS = {
    "pinned": {"lateral": "fixed"},
    "fixed": {"lateral": "fixed", "rotation": "fixed"},
    "guided": {"rotation": "fixed"},
    "free": {},
}
GAUSS, WEIGHTS = np.polynomial.legendre.leggauss(4)
NUDGE = 1e-11  # To one side of a step.


def on_both_sides(value, x):
    """What acts at a step takes the mean."""
    return (value(np.subtract(x, NUDGE)) + value(np.add(x, NUDGE))) / 2


def dimensions(section):
    top, bottom = (
        section.get(f"{side}_flange") or {"b": section["b"], "t": section["tf"]} for side in ("top", "bottom")
    )
    return np.array([section["h"], section["tw"], top["b"], top["t"], bottom["b"], bottom["t"]])


def welded_i(h, tw, b1, t1, b2, t2):
    """Its properties, with heights from the centroid. The web's own Iz is shared between the flanges."""
    b, t = np.array([b1, b2, tw]), np.array([t1, t2, h - t1 - t2])
    z = np.array([h - t1 / 2, t2 / 2, t2 + t[2] / 2])
    centroid = (b * t * z).sum(0) / (b * t).sum(0)
    z, areas, own = z - centroid, b * t, t * b**3 / 12
    Iy = (areas * (z**2 + t**2 / 12)).sum(0)
    z0 = (own * z)[:2].sum(0) / own[:2].sum(0)
    wagner = (areas * z * (z**2 + t**2 / 4 + b**2 / 12)).sum(0)
    It = (b1 * t1**3 + b2 * t2**3 + t[2] * tw**3) / 3
    section = {"A": areas.sum(0), "Iy": Iy, "Iz": own.sum(0), "It": It, "z0": z0, "zj": z0 - wagner / (2 * Iy)}
    section |= {"top-flange": h - centroid, "bottom-flange": -centroid}
    return section | {"I1": own[0], "I2": own[1], "z1": z[0], "z2": z[1]}


class Line:
    """The sections along a member, with heights from its straight line."""

    def __init__(self, member):
        self.segments = member.get("segments", [member])
        self.joints = np.cumsum([0] + [segment["length"] for segment in self.segments])
        self.length, self.straight = self.joints[-1], member.get("straight", "axis")

    def section(self, segment, share):
        section = segment["section"]
        if "shape" in section:
            start, end = dimensions(section), dimensions(segment.get("section_end", section))
            found = welded_i(*(start[:, None] + np.outer(end - start, share)))
            lift = 0 if self.straight == "axis" else -found[self.straight]
            found |= {name: found[name] + lift for name in ("top-flange", "bottom-flange", "z1", "z2")}
            return found | {"zc": lift, "zs": lift + found["z0"]}
        # The first segment's shear centres are the line, so that the twist may kink where Iw is 0.
        yc, zc = (-self.segments[0]["section"].get(name, 0) for name in ("y0", "z0"))
        section = {name: value for name, value in section.items() if name != "Iyz"}
        return section | {"yc": yc, "zc": zc, "ys": yc + section.get("y0", 0), "zs": zc + section.get("z0", 0)}

    def __call__(self, x, slopes=False):
        """Each property at x, or by a complex step its slope within the segment."""
        x = np.atleast_1d(x)
        names = "A Iy Iz It Iw y0 z0 yj zj yc zc ys zs I1 I2 z1 z2 top-flange bottom-flange"
        values = {name: np.zeros(len(x), complex) for name in names.split()}
        owner = np.clip(np.searchsorted(self.joints, x) - 1, 0, len(self.segments) - 1)
        for index in set(owner):
            segment, here = self.segments[index], owner == index
            for name, value in self.section(
                segment, (x[here] + 1e-30j - self.joints[index]) / segment["length"]
            ).items():
                values[name][here] = value
        return SimpleNamespace(**{name: z.imag * 1e30 if slopes else z.real for name, z in values.items()})

    def level(self, height, x, slopes=False):
        name, above = (height, 0) if isinstance(height, str) else ("zs", 0 if slopes else height)
        return above + on_both_sides(lambda x: getattr(self(x, slopes), name), x)


class Cubics:
    """Hermite's cubics on these nodes, as splines with double knots. With `kinks` the slope may jump at each."""

    def __init__(self, nodes, kinks=False):
        self.nodes = nodes
        knots = np.r_[[nodes[0]] * 4, np.repeat(nodes[1:-1], 3 if kinks else 2), [nodes[-1]] * 4]
        self.size = len(knots) - 4
        self.spline = BSpline(knots, np.eye(self.size), 3)

    def __call__(self, x, order=0):
        return self.spline(np.atleast_1d(x), order)


def quadrature(nodes):
    half = np.diff(nodes)[:, None] / 2
    return (nodes[:-1, None] + half * (1 + GAUSS)).ravel(), (half * WEIGHTS).ravel()


def form(weights, one, other=None):
    """The matrix of the sum of weights * one * other."""
    product = one.T @ (np.reshape(weights, (-1, 1)) * (one if other is None else other))
    return (product + product.T) / 2


def supports_of(member, axis):
    """The ends and braces about an axis, each with its place."""
    supports = member["supports"]
    supports = supports.get(axis, supports) if isinstance(supports, dict) else supports
    if isinstance(supports, str):
        supports = dict(zip(("base", "top"), supports.split("-"), strict=True))
    ends = [ENDS[end] if isinstance(end, str) else end for end in (supports["base"], supports["top"])]
    return [ends[0] | {"at": 0}, ends[1] | {"at": Line(member).length}, *supports.get("braces", [])]


def extent(item, length):
    return item.get("from", 0), item.get("to", length)


def intensity(load, key, x, length):
    start, end = extent(load, length)
    return np.interp(x, [start, end], np.broadcast_to(load.get(key, 0), 2), left=0, right=0)


class Model:
    def __init__(self, member, refinement):
        self.member, self.load, self.line = member, member["loads"][0], Line(member)
        self.E, self.G, self.length = member["material"]["E"], member["material"]["G"], self.line.length
        self.restraints = member.get("restraints", [])
        self.mesh(refinement)
        self.x, self.weights = quadrature(self.fields[2].nodes)
        self.stiffness, self.held = self.strain(), []
        self.restrain()
        self.work = self.stress_work()

    def mesh(self, refinement):
        items = [*supports_of(self.member, "y"), *supports_of(self.member, "z"), *self.restraints]
        items += [item for key in ("point", "distributed", "along", "My", "Mz") for item in self.load.get(key, [])]
        places = [place for item in items for key in ("at", "from", "to") for place in np.ravel(item.get(key, []))]
        places = np.sort([*places, *self.line.joints])
        places = places[np.r_[True, np.diff(places) > 1e-9]]
        section = self.line(places + NUDGE)
        warping = section.Iw + section.I1 * section.I2 / section.Iz * (section.z1 - section.z2) ** 2
        layer = np.sqrt(self.E * warping / (self.G * section.It)).min()
        plain, graded = [], []
        for start, end in itertools.pairwise(places):
            nodes = np.linspace(start, end, max(2, round(14 * (end - start) / self.length)) + 1)
            steps = (nodes[1] - start) / 2.0 ** np.arange(1, 12)
            steps = steps[steps > layer / 3] if layer else steps[:0]  # The twist has boundary layers this thick.
            plain += [*nodes[:-1]]
            graded += [*nodes[:-1], *(start + steps), *(end - steps)]

        def refined(nodes):
            nodes = np.sort([*nodes, self.length])
            return np.interp(np.arange((len(nodes) - 1) * refinement + 1) / refinement, np.arange(len(nodes)), nodes)

        bending = Cubics(refined(graded if np.ptp(section.zs) + np.ptp(section.ys) + abs(section.zs[0]) else plain))
        self.fields = [bending, bending, Cubics(refined(graded), kinks=layer == 0)]

    def rows(self, x, order=0):
        """v, w and p, or a derivative of them, from the unknowns."""
        starts = np.cumsum([0] + [field.size for field in self.fields])
        rows = np.zeros((3, np.size(x), starts[-1]))
        for index, field in enumerate(self.fields):
            rows[index, :, starts[index] : starts[index + 1]] = field(x, order)
        return rows

    def at_centre(self, x, order=0):
        v, w, p = self.rows(x, order)
        return v - self.line.level(0, x)[:, None] * p, w + self.line.level("ys", x)[:, None] * p, p

    def strain(self):
        s, slope, EI = self.line(self.x), self.line(self.x, slopes=True), self.E * self.weights
        p1, (v2, _, p2) = self.rows(self.x, 1)[2], self.rows(self.x, 2)
        energy = form(self.G * self.weights * s.It, p1) + form(EI * s.Iw, p2)
        energy += form(EI * s.Iy, self.at_centre(self.x, 2)[1])
        plates = [(s.Iz - s.I1 - s.I2, s.zs, slope.zs), (s.I1, s.z1, slope.z1), (s.I2, s.z2, slope.z2)]
        for inertia, z, rise in plates if s.I1.any() else plates[:1]:
            energy += form(EI * inertia, v2 - z[:, None] * p2 - 2 * rise[:, None] * p1)
        return energy

    def hold(self, stiffness, rows, weights=1):
        if stiffness == "fixed":
            self.held += [*rows]
        elif stiffness not in (None, "free"):
            self.stiffness += form(stiffness * weights, rows)

    def restrain(self):
        for axis, field in (("z", 0), ("y", 1)):
            for support in supports_of(self.member, axis):
                for order, key in enumerate(("lateral", "rotation")):
                    self.hold(support.get(key), self.at_centre(support["at"], order)[field])
        freed = [item["at"] for item in self.restraints if item.get("twist") == "free"]
        for end in supports_of(self.member, "z")[:2]:
            if "fixed" in end.values() and not np.isclose(end["at"], freed).any():
                self.hold("fixed", self.rows(end["at"])[2])
        for item, key in itertools.product(self.restraints, ("lateral", "twist", "warping")):
            start, end = extent(item, self.length)
            if "at" in item:
                self.hold(item.get(key), self.movement(item, key, item["at"]))
            elif item.get(key) == "fixed":
                nodes = self.fields[0 if key == "lateral" else 2].nodes
                nodes = nodes[(nodes > start - 1e-9) & (nodes < end + 1e-9)]
                x = np.r_[nodes[:-1] + 2 * NUDGE, nodes[1:] - 2 * NUDGE]
                self.held += [*self.movement(item, key, x), *self.movement(item, key, x, slopes=True)]
            elif key in item:
                inside = (self.x > start) & (self.x < end)
                self.hold(item[key], self.movement(item, key, self.x), self.weights * inside)

    def movement(self, restraint, key, x, slopes=False):
        (v, _, p), (v1, _, p1) = self.rows(x), self.rows(x, 1)
        if key != "lateral":
            return p1 if slopes or key == "warping" else p
        z, rise = (self.line.level(restraint.get("height", 0), x, each)[:, None] for each in (False, True))
        return v1 - z * p1 - rise * p if slopes else v - z * p

    def bending(self, axis, key, x):
        """The moment and its slope at x: the stated diagram, and the span loads with their reactions."""
        places, values = np.transpose([[p["at"], p["M"]] for p in self.load.get(f"M{axis}", [])] or [[0, 0], [1, 0]])
        moment = np.interp(x, places, values)
        slope = (np.diff(values) / np.diff(places))[np.clip(np.searchsorted(places, x) - 1, 0, len(places) - 2)]
        forces = [(point["at"], point.get(key, 0)) for point in self.load.get("point", [])]
        q = sum((intensity(item, key, self.x, self.length) for item in self.load.get("distributed", [])), 0 * self.x)
        if not q.any() and not any(force for _, force in forces):
            return moment, slope
        field = self.fields[0]
        stiffness = form(self.E * self.weights * getattr(self.line(self.x), f"I{axis}"), field(self.x, 2))
        applied = (self.weights * q) @ field(self.x) + sum(force * field(at)[0] for at, force in forces)
        holds = [
            (support["at"], order, 0 if support[name] == "fixed" else 1 / support[name])
            for support in supports_of(self.member, axis)
            for order, name in enumerate(("lateral", "rotation"))
            if name in support
        ]
        rows = np.array([field(at, order)[0] for at, order, _ in holds]) * 1e9
        system = np.block([[stiffness, -rows.T], [rows, np.diag([give for *_, give in holds]) * 1e18]])
        reactions = np.linalg.solve(system, np.r_[applied, np.zeros(len(holds))])[field.size :] * 1e9
        for (at, order, _), reaction in zip(holds, reactions, strict=True):
            if order:
                moment = moment - reaction * (x > at)
            else:
                forces.append((at, reaction))
        for at, force in forces:
            moment, slope = moment + force * np.maximum(x - at, 0), slope + force * (x > at)
        for item in self.load.get("distributed", []):
            start, end = extent(item, self.length)
            half = (np.clip(x, start, end)[:, None] - start) / 2
            at = start + half * (1 + GAUSS)
            parts = half * WEIGHTS * intensity(item, key, at, self.length)
            moment, slope = moment + (parts * (x[:, None] - at)).sum(1), slope + parts.sum(1)
        return moment, slope

    def stress_work(self):
        x, weights, load = self.x, self.weights, self.load
        s, slope = self.line(x), self.line(x, slopes=True)
        (_, _, p), (v1, w1, p1) = self.rows(x), self.rows(x, 1)
        N = load.get("N", 0) + load.get("q", 0) * (self.length - x)
        N = N + sum(force["N"] * (x < force["at"]) for force in load.get("along", []))
        wagner = N * ((s.Iy + s.Iz) / s.A + s.y0**2 + s.z0**2)
        work, steps = 0, self.line.joints[1:-1]
        for axis, along, sway, sign in (("y", "z", v1, -1), ("z", "y", w1, 1)):
            centroid, centre, beta = (getattr(s, along + name) for name in "csj")
            moment, shear = self.bending(axis, f"f{along}", x)
            about_line = moment + N * centroid
            wagner = wagner - 2 * moment * beta + 2 * centre * about_line - N * centre**2
            work += form(weights * N, sway) + 2 * sign * form(weights * about_line, sway, p1)
            work += 2 * sign * form(weights * shear, sway, p)
            # All forces across the member act at the shear centre, but for the heights below.
            work += form(weights * shear * getattr(slope, along + "s"), p) + 2 * form(weights * shear * centre, p, p1)
            if len(steps):
                jump = getattr(self.line(steps + NUDGE), along + "s") - getattr(self.line(steps - NUDGE), along + "s")
                shears = [self.bending(axis, f"f{along}", steps + side)[1] for side in (-NUDGE, NUDGE)]
                work += form(jump * np.mean(shears, 0), self.rows(steps)[2])
        for item in load.get("distributed", []):
            above = self.line.level(item.get("height", 0), x) - s.zs
            work -= form(weights * intensity(item, "fz", x, self.length) * above, p)
        for item in load.get("point", []):
            above = self.line.level(item.get("height", 0), item["at"]) - self.line.level(0, item["at"])
            work -= form(item.get("fz", 0) * above, self.rows(item["at"])[2])
        return work + form(weights * wagner, p1)

    def modes(self, count):
        """The lowest positive factors, and their unknowns as columns."""
        held = np.array(self.held)
        scale = 1 / np.sqrt(np.diag(self.stiffness))
        held = held * scale
        free = scale[:, None] * null_space(held / np.linalg.norm(held, axis=1)[:, None], rcond=1e-9)
        size = free.shape[1]
        pencil = free.T @ self.work @ free, free.T @ self.stiffness @ free
        inverses, vectors = eigh(*pencil, subset_by_index=[size - count, size - 1])
        positive = inverses[::-1] > 1e-9
        return 1 / inverses[::-1][positive], (free @ vectors[:, ::-1])[:, positive]


def factors(member, count=1):
    """From two meshes, whose error goes as the fourth power of the elements' length, and which of them have converged.

    The others are the finer mesh's, which are too high.
    """
    coarse = Model(member, 1).modes(count)[0]
    for refinement in (2, 4, 8):
        fine = Model(member, refinement).modes(count)[0]
        change = fine - np.r_[coarse, [np.inf] * count][: len(fine)]
        converged = abs(change) < 1.5e-4 * fine
        if converged.all():
            break
        coarse = fine
    return np.where(converged, fine + change / 15, fine), converged
