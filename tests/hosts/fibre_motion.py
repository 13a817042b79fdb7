"""A frame of `moving_frames` in OpenSees: corotational fibre elements, lumped masses and the HHT method."""

import itertools
import math
from dataclasses import dataclass

import numpy as np
import openseespy.opensees as ops
from host_models import run
from hosted_frames import DIRECTIONS, axes, has_only_trusses, holds, vector
from moving_frames import DENSITY, GRAVITY, E, G

GAUSS = (-0.5 / math.sqrt(3), 0.5 / math.sqrt(3))


class Fibres:
    """Rows of y, z and area, which give A and both I exactly. Slight ones lie on the outline, where yield starts."""

    def __init__(self, section):
        self.is_round = section["shape"] == "CHS"
        if self.is_round:
            d, t = section["d"], section["t"]
            self.reach = np.array([d / 2, d / 2])
            rings = (math.hypot(d, d - 2 * t) / math.sqrt(8), math.pi * t * (d - t) / 8), (d / 2, 1e-12)
            angles = np.arange(8) * math.pi / 4
            rows = [(radius * math.cos(a), radius * math.sin(a), area) for radius, area in rings for a in angles]
            self.It = math.pi / 32 * (d**4 - (d - 2 * t) ** 4)
        else:
            h, b = section["h"], section["b"]
            self.reach, tf = np.array([b / 2, h / 2]), section.get("tf", h / 2)
            plates = [(b, tf, (h - tf) / 2), (b, tf, (tf - h) / 2), (section.get("tw", 0), h - 2 * tf, 0)]
            rows = [(u * w, z + v * t, w * t / 4) for w, t, z in plates for u in GAUSS for v in GAUSS]
            rows += [(u * b / 2, v * h / 2, 1e-12) for u in (-1, 1) for v in (-1, 1)]
            self.It = sum(max(w, t) * min(w, t) ** 3 / 3 for w, t, _ in plates)
        self.rows = np.array(rows)
        self.A = self.rows[:, 2].sum()
        self.I = self.rows[:, 2] @ self.rows[:, :2] ** 2  # For bending along y, and along z.


@dataclass
class Motion:
    strain: float  # The largest of any fibre, over the yield strain.
    largest_N: dict
    largest_moment: dict
    least: np.ndarray  # The supports' forces.
    greatest: np.ndarray


class Model:
    """`sway` is the tilt towards x and y, and `bows` has each member's parabolic bow along its local y and z."""

    def __init__(self, frame, sway=(0, 0), bows=None, yields=True, pieces=10):
        self.frame, self.is_plane, self.pieces = frame, "plane" in frame, pieces
        self.ways = [0, 2, 4] if self.is_plane else list(range(6))
        self.moves = [0, 2] if self.is_plane else [0, 1, 2]
        self.fresh, self.masses, self.elements, self.ties = itertools.count(1), {}, [], []
        self.yield_strain = frame["members"][0]["material"]["fy"] / E
        ops.wipe()
        ops.model("basic", "-ndm", len(self.moves), "-ndf", len(self.ways))
        ops.uniaxialMaterial("ElasticPP", 1, E, self.yield_strain if yields else 1.0)
        ops.uniaxialMaterial("Elastic", 2, E, 0.0, 1e-7 * E)
        self.places = {name: np.add(at, at[2] * np.array([*sway, 0])) for name, at in frame["nodes"].items()}
        self.tags = {name: self.add_node(at) for name, at in self.places.items()}
        self.joined = {name: [tag] for name, tag in self.tags.items()}
        for name, tag in self.tags.items():
            held = {*holds(frame, name), *(DIRECTIONS[3:] if has_only_trusses(frame, name) else ())}
            ops.fix(tag, *(int(DIRECTIONS[way] in held) for way in self.ways))
        for member in frame["members"]:
            self.add_member(member, (bows or {}).get(member["id"], (0, 0)))
        self.come_to_rest()

    def add_node(self, place):
        ops.node(tag := next(self.fresh), *map(float, place[self.moves]))
        self.masses[tag] = 0.0
        return tag

    def add_hinge(self, name, spin=None):
        """A member's own end node. In space, one end is kept from spinning."""
        tag = self.add_node(self.places[name])
        self.joined[name].append(tag)
        ops.equalDOF(self.tags[name], tag, *range(1, len(self.moves) + 1))
        if spin is not None and not self.is_plane:
            ops.fix(tag, *(int(way == 3 + np.abs(spin).argmax()) for way in self.ways))
        return tag

    def add_member(self, member, bow):
        fibres, (x, y, z) = Fibres(member["section"]), axes(self.frame, member)
        start, end = self.places[member["from"]], self.places[member["to"]]
        length, ends = math.dist(start, end), [self.tags[member["from"]], self.tags[member["to"]]]
        if member.get("tension_only"):
            ops.element("corotTruss", tag := next(self.fresh), *ends, fibres.A, 2)
            self.ties.append((tag, fibres.A))
            for node in ends:
                self.masses[node] += DENSITY * fibres.A * length / 2
            return
        ops.section("Fiber", own := next(self.fresh), *(() if self.is_plane else ("-GJ", G * fibres.It)))
        for u, v, area in fibres.rows:
            ops.fiber(*((v, u) if self.is_plane else (u, v)), area, 1)
        ops.beamIntegration("Lobatto", own, own, 3)
        ops.geomTransf("Corotational", own, *(() if self.is_plane else z))
        shares = np.linspace(0, 1, self.pieces + 1)[1:-1]
        inner = [self.add_node(start + s * (end - start) + 4 * s * (1 - s) * (bow[0] * y + bow[1] * z)) for s in shares]
        first, last = ends
        if member.get("axial_only"):
            first, last = self.add_hinge(member["from"], x), self.add_hinge(member["to"])
        for pair in itertools.pairwise([first, *inner, last]):
            ops.element("dispBeamColumn", tag := next(self.fresh), *pair, own, own)
            self.elements.append((tag, member["id"], length / self.pieces, fibres))
        for pair in itertools.pairwise([ends[0], *inner, ends[1]]):
            for node in pair:
                self.masses[node] += DENSITY * fibres.A * length / self.pieces / 2

    def add_loads(self, nodal, factor=1):
        for name, load in nodal.items():
            ops.load(self.tags[name], *factor * vector(load, 6)[self.ways])

    def come_to_rest(self):
        run("timeSeries Linear 1; pattern Plain 1 1")
        self.add_loads(self.frame["loads"][0]["held"]["nodal"])
        attached = {self.tags[name]: mass for name, mass in self.frame["masses"].items()}
        for tag, mass in self.masses.items():
            ops.load(tag, *(-GRAVITY * mass * (way == 2) for way in self.ways))
            ops.mass(tag, *((mass + attached.get(tag, 0)) * (way < 3) for way in self.ways))
        run("constraints Plain; numberer RCM; system ProfileSPD; test NormDispIncr 1e-8 50; algorithm Newton")
        run("integrator LoadControl 0.25; analysis Static")
        assert ops.analyze(4) == 0
        ops.loadConst("-time", 0.0)

    def periods(self, count):
        return 2 * math.pi / np.sqrt(ops.eigen(8)[:count])  # Fewer may not converge.

    def follow(self, factor, history, stretches):
        """`stretches` are pairs of a time and the longest step up to it. It stops where the strains run away."""
        times, shares = np.transpose([*history, [1e6, 0]])
        ops.timeSeries("Path", 2, "-time", *times, "-values", *shares)
        ops.pattern("Plain", 2, 2)
        self.add_loads(self.frame["loads"][0]["nodal"], factor)
        run("wipeAnalysis; constraints Plain; numberer RCM; system ProfileSPD; test NormDispIncr 1e-7 50")
        run("algorithm Newton; integrator HHT 0.85; analysis Transient")
        rows, pulls, reactions = [], [], []
        supports = [self.joined[name] for name in self.frame["supports"]]
        is_held = [
            [DIRECTIONS[way] in holds(self.frame, name) for way in self.moves] for name in self.frame["supports"]
        ]

        def look():
            rows.append([ops.basicDeformation(tag) for tag, *_ in self.elements])
            pulls.extend(ops.basicForce(tag)[0] / (E * area) for tag, area in self.ties)
            ops.reactions()
            sums = np.array([np.sum([ops.nodeReaction(tag) for tag in tags], 0) for tags in supports])
            reactions.append(sums[:, : len(self.moves)] * is_held)

        look()
        for end, step in stretches:
            span = end - ops.getTime()
            for _ in range(count := math.ceil(span / step)):
                if ops.analyze(1, span / count) != 0:
                    found = self.motion(np.array(rows), pulls, reactions)
                    assert found.strain > 1, "OpenSees stopped before anything yielded"
                    return found
                look()
        return self.motion(np.array(rows), pulls, reactions)

    def motion(self, rows, pulls, reactions):
        """An element's strain is even, and its curvatures are those of a cubic."""
        strain, forces, moments = max(pulls, default=0), {}, {}
        for k, (_, name, length, fibres) in enumerate(self.elements):
            stretch = rows[:, k, 0] / length
            turns = np.zeros((len(rows), 2, 2))
            turns[:, 2 - len(self.moves) + 1 :] = rows[:, k, 1 : 3 if self.is_plane else 5].reshape(len(rows), -1, 2)
            curvatures = np.abs(turns @ [[4, 2], [2, 4]]) / length
            bending = np.linalg.norm(curvatures * fibres.reach[:, None], 2 if fibres.is_round else 1, axis=1)
            strain = max(strain, (np.abs(stretch)[:, None] + bending).max())
            forces[name] = max(forces.get(name, 0), -E * fibres.A * stretch.min())
            moment = E * np.linalg.norm(curvatures * fibres.I[:, None], axis=1).max()
            moments[name] = max(moments.get(name, 0), moment)
        return Motion(strain / self.yield_strain, forces, moments, np.min(reactions, 0), np.max(reactions, 0))
