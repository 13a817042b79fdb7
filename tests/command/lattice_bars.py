"""A built-up cantilever as a space frame of its bars, under a torque at its end. x runs along it."""

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.linalg import spsolve

G = 1 / 2.6  # E is 1.
PINNED = 1e-13  # The I of a bar that only pulls and pushes.


def beam_stiffness(start, end, A, Iy, Iz, It, z_axis):
    length = np.linalg.norm(end - start)
    local = np.zeros((12, 12))
    local[0::6, 0::6] = A / length * (2 * np.eye(2) - 1)
    local[3::6, 3::6] = G * It / length * (2 * np.eye(2) - 1)
    cubic = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) / length**3
    for rows, inertia, arm in (([1, 5, 7, 11], Iz, length), ([2, 4, 8, 10], Iy, -length)):
        local[np.ix_(rows, rows)] = inertia * cubic * np.outer([1, arm, 1, arm], [1, arm, 1, arm])
    x = (end - start) / length
    y = np.cross(z_axis, x) / np.linalg.norm(np.cross(z_axis, x))
    turn = np.kron(np.eye(4), [x, y, np.cross(x, y)])
    return turn.T @ local @ turn


class Bars:
    def __init__(self):
        self.nodes, self.parts = {}, []

    def rows(self, place):
        return 6 * self.nodes.setdefault(tuple(np.round(place, 9)), len(self.nodes)) + np.arange(6)

    def add(self, start, end, A, Iy=PINNED, Iz=PINNED, It=PINNED, z_axis=(1, 0.3, 0.7)):
        rows = np.concatenate([self.rows(start), self.rows(end)])
        self.parts.append((rows, beam_stiffness(start, end, A, Iy, Iz, It, z_axis)))

    def lace(self, one, two, section, panels, flipped):
        """The face between two lines along x. `flipped` gives the other hand of the pattern."""
        lacing, step = section.get("lacing"), np.array([section["panel"], 0, 0])
        one, two = (two, one) if flipped else (one, two)
        for panel in range(panels + 1):
            a, b = one + panel * step, two + panel * step
            if lacing is None:
                batten = section["batten"]
                share = 0.5 if panel in (0, panels) else 1
                self.add(a, b, batten["A"], share * batten["Iy"], batten["Iz"], batten["It"], z_axis=(1, 0, 0))
            elif "strut" in section:
                for ends in [(a, (a + b) / 2), ((a + b) / 2, b)] if lacing == "K" else [(a, b)]:
                    self.add(*ends, section["strut"]["A"])
            crossed = [(a, b + step), (b, a + step)]
            towards, away = [(end, (a + b) / 2 + step) for end in (a, b)], [(end + step, (a + b) / 2) for end in (a, b)]
            patterns = {"N": crossed[:1], "V": [crossed[panel % 2]], "K": away if flipped else towards, None: []}
            for ends in patterns.get(lacing, crossed) if panel < panels else []:
                self.add(*ends, section["diagonal"]["A"])

    def twist(self, corners, length):
        """Under a unit torque. Both ends keep their shape and are free to warp."""
        tip = np.array([length, 0, 0])
        for shift in (0 * tip, tip):
            for corner in corners:
                self.add(shift, corner + shift, 1, Iz=1, z_axis=(1, 0, 0))
        size = 6 * len(self.nodes)
        rows = np.concatenate([np.repeat(rows, 12) for rows, _ in self.parts])
        columns = np.concatenate([np.tile(rows, 12) for rows, _ in self.parts])
        values = np.concatenate([part.ravel() for _, part in self.parts])
        held = [*self.rows(0 * tip)[1:4], *(self.rows(corner)[0] for corner in corners[:3])]
        free = np.setdiff1d(np.arange(size), held)
        torque = np.zeros(size)
        torque[self.rows(tip)[3]] = 1
        matrix = coo_array((values, (rows, columns)), (size, size)).tocsc()
        return torque[free] @ spsolve(matrix[free][:, free], torque[free])


def corners_of(width, depth):
    return [np.array([0, y * width / 2, z * depth / 2]) for y, z in ((1, 1), (-1, 1), (-1, -1), (1, -1))]


def add_chord(bars, line, section, panels):
    chord, step = section["chord"], np.array([section["panel"], 0, 0])
    for panel in range(panels):
        start = line + panel * step
        bars.add(start, start + step, chord["A"], chord["Iy"], chord["Iz"], chord["It"], z_axis=(0, 0, 1))


def torsion_constant_of_four(section, flips, panels=40):
    bars, corners = Bars(), corners_of(section["spacing"]["y"], section["spacing"]["z"])
    for index, corner in enumerate(corners):
        add_chord(bars, corner, section, panels)
        bars.lace(corner, corners[(index + 1) % 4], section, panels, flips[index])
    length = panels * section["panel"]
    return length / (G * bars.twist(corners, length))


def torsion_constant_of_two(section, depth, flipped, panels=40):
    """Each chord is one beam, with stiff arms to the two planes of lacing."""
    bars, corners = Bars(), corners_of(section["spacing"], depth)
    for line in (corners[0] * [0, 1, 0], corners[1] * [0, 1, 0]):
        add_chord(bars, line, section, panels)
        for panel in range(panels + 1):
            for arm in (-depth / 2, depth / 2):
                place = line + np.array([panel * section["panel"], 0, 0])
                bars.add(place, place + np.array([0, 0, arm]), 1, 0.01, 0.01, 0.01)
    bars.lace(corners[0], corners[1], section, panels, False)
    bars.lace(corners[2], corners[3], section, panels, flipped)
    length = panels * section["panel"]
    return length / (G * bars.twist(corners, length))
