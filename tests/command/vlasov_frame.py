"""A space frame's buckling with twist by cubic elements with seven freedoms a node. It reads the frame's own keys.

A node's turn is its rotation vector t. With the forces n and the moments m on a positive face, and sections that are
doubly symmetric, twice the energy of the forces is the integral of

    n_x (t_y^2 + t_z^2 + (Iy + Iz) / A t_x'^2) - t_x (n_y t_y + n_z t_z) - m . (t x t')

A hinge is the limit of a short piece, which leaves -m . (t_before x t_after). A rigid link is a stiff bar.
"""

import numpy as np
from scipy.linalg import eigh
from twist_members import STEEL
from vlasov_member import Cubics, form, quadrature

DIRECTIONS = ["ux", "uy", "uz", "rx", "ry", "rz"]
STIFF = {"A": 100, "Iy": 3, "Iz": 3, "It": 3, "Iw": 0}


def cross_work(moment, before, after):
    """The matrix of m . (before x after), for rows of the three components."""
    return sum(
        form(moment[i], before[(i + 1) % 3], after[(i + 2) % 3])
        - form(moment[i], before[(i + 2) % 3], after[(i + 1) % 3])
        for i in range(3)
    )


class Bar:
    """It has unknowns of its own: a straight and a square term of u, and the cubics of v, w and the twist."""

    def __init__(self, keys, nodes, elements, first):
        self.keys, self.section = keys, keys["section"]
        span = np.subtract(nodes[keys["to"]], nodes[keys["from"]])
        self.length = np.linalg.norm(span)
        y = np.cross(keys["z_axis"], span)
        self.axes = np.array([axis / np.linalg.norm(axis) for axis in (span, y, np.cross(span, y))])
        self.cubics = Cubics(np.linspace(0, self.length, 2 if self.section is STIFF else elements + 1))
        self.x, self.weights = quadrature(self.cubics.nodes)
        self.own = slice(first, first + 3 + 3 * self.cubics.size)

    def rows(self, x, order=0):
        """u, v, w and the three turns, or their slopes."""
        x, size = np.atleast_1d(x), self.cubics.size
        rows = np.zeros((6, len(x), 3 + 3 * size))
        rows[0, :, :3] = np.transpose([[x**0, x, x**2], [0 * x, x**0, 2 * x]][order])
        v, w, p = (slice(3 + k * size, 3 + (k + 1) * size) for k in range(3))
        rows[1, :, v] = rows[2, :, w] = rows[3, :, p] = self.cubics(x, order)
        rows[4, :, w], rows[5, :, v] = -self.cubics(x, order + 1), self.cubics(x, order + 1)
        return rows

    def strain(self, warps):
        s, slopes = self.section, self.rows(self.x, 1)
        rigidities = {0: STEEL["E"] * s["A"], 3: STEEL["G"] * s["It"], 4: STEEL["E"] * s["Iy"], 5: STEEL["E"] * s["Iz"]}
        energy = sum(form(self.weights * rigidity, slopes[k]) for k, rigidity in rigidities.items())
        size = self.cubics.size
        energy[-size:, -size:] += form(warps * self.weights * STEEL["E"] * s["Iw"], self.cubics(self.x, 2))
        return energy

    def forces(self, at_start, q, x):
        """n and m at x, from what the joint puts on its start."""
        n = -at_start[:3, None] - np.outer(q, x)
        return n, -at_start[3:, None] + np.cross([1, 0, 0], np.outer(x, at_start[:3]) + np.outer(x**2 / 2, q)).T

    def force_energy(self, at_start, q, height):
        (n, m), weights = self.forces(at_start, q, self.x), self.weights
        t, slopes = self.rows(self.x)[3:], self.rows(self.x, 1)[3:]
        polar = 0 if self.section is STIFF else (self.section["Iy"] + self.section["Iz"]) / self.section["A"]
        energy = form(weights * n[0] * polar, slopes[0]) + form(weights * q[2] * height, t[0])
        for k in (1, 2):
            energy += form(weights * n[0], t[k]) - form(weights * n[k], t[0], t[k])
        return energy - cross_work(weights * m, t, slopes)


class Structure:
    def __init__(self, frame, elements):
        self.frame, self.bars = frame, []
        self.nodes = {name: slice(6 * k, 6 * k + 6) for k, name in enumerate(frame["nodes"])}
        self.size = 6 * len(self.nodes)
        links = [
            link | {"id": None, "section": STIFF, "z_axis": [0.3, 1, 0.2]} for link in frame.get("rigid_links", [])
        ]
        for keys in [*frame["members"], *links]:
            if not keys.get("axial_only"):
                self.bars.append(Bar(keys, frame["nodes"], elements, self.size))
                self.size = self.bars[-1].own.stop
        self.ties = [keys for keys in frame["members"] if keys.get("axial_only")]
        self.unit = np.eye(self.size)

    def end_rows(self, bar, end):
        """The six movements of a bar's end and of its node, in its own axes."""
        own = bar.rows(0 if end == "from" else bar.length)[:, 0] @ self.unit[bar.own]
        return own, np.kron(np.eye(2), bar.axes) @ self.unit[self.nodes[bar.keys[end]]]

    def tie_rows(self, tie):
        span = np.subtract(self.frame["nodes"][tie["to"]], self.frame["nodes"][tie["from"]])
        length = np.linalg.norm(span)
        shift = (self.unit[self.nodes[tie["to"]]] - self.unit[self.nodes[tie["from"]]])[:3]
        return STEEL["E"] * tie["section"]["A"] / length, length, shift, span[None] / length @ shift

    def stiffness(self, warps):
        matrix = np.zeros((self.size, self.size))
        for bar in self.bars:
            matrix[bar.own, bar.own] = bar.strain(warps)
        for stiffness, _, _, stretch in map(self.tie_rows, self.ties):
            matrix += form(stiffness, stretch)
        return matrix

    def freedoms(self, warps):
        """Every unknown in terms of those that the joints and supports leave free."""
        held = []
        for node, support in self.frame["supports"].items():
            fixed = {"fixed": DIRECTIONS, "pinned": DIRECTIONS[:3]}[support] if isinstance(support, str) else support
            held += [self.unit[self.nodes[node]][DIRECTIONS.index(name)] for name in fixed]
        for bar in self.bars:
            for end in ("from", "to"):
                released = bar.keys.get("releases", {}).get(end, [])
                held += [*np.subtract(*self.end_rows(bar, end))[[name not in released for name in DIRECTIONS]]]
            for other in self.bars if warps and "releases" not in bar.keys else []:
                goes_on = other.keys["from"] == bar.keys["to"] and "releases" not in other.keys
                if goes_on and other.section == bar.section and np.allclose(other.axes, bar.axes):
                    held.append(bar.rows(bar.length, 1)[3, 0] @ self.unit[bar.own])
                    held[-1] -= other.rows(0, 1)[3, 0] @ self.unit[other.own]
        return np.linalg.qr(np.transpose(held), "complete")[0][:, len(held) :]

    def force_energy(self, load):
        """The forces are those of St Venant's torsion."""
        applied, spread = np.zeros(self.size), {}
        for node, forces in load.get("nodal", {}).items():
            applied[self.nodes[node]] = [forces.get(name, 0) for name in ("fx", "fy", "fz", "mx", "my", "mz")]
        for bar in self.bars:
            own = load.get("distributed", {}).get(bar.keys["id"], {})
            spread[bar] = bar.axes @ [own.get(name, 0) for name in ("fx", "fy", "fz")], own.get("height", 0)
            applied[bar.own] = np.einsum("k,g,kgu->u", spread[bar][0], bar.weights, bar.rows(bar.x)[:3])
        free, stiffness = self.freedoms(warps=False), self.stiffness(warps=False)
        moved = free @ np.linalg.solve(free.T @ stiffness @ free, free.T @ applied)
        energy = np.zeros((self.size, self.size))
        for bar in self.bars:
            ends = np.vstack([bar.rows(x)[:, 0] for x in (0, bar.length)])
            at_start = np.linalg.lstsq(ends.T, (stiffness @ moved - applied)[bar.own], rcond=None)[0][:6]
            energy[bar.own, bar.own] += bar.force_energy(at_start, *spread[bar])
            for end in bar.keys.get("releases", {}):
                own, node = (rows[3:, None] for rows in self.end_rows(bar, end))
                moment = bar.forces(at_start, spread[bar][0], np.array([0 if end == "from" else bar.length]))[1]
                energy -= cross_work(moment, *((node, own) if end == "from" else (own, node)))
        for stiffness, length, shift, stretch in map(self.tie_rows, self.ties):
            energy += stiffness * (stretch @ moved) / length * (form(1, shift) - form(1, stretch))
        return energy

    def factors(self, load, count):
        stiffness = self.stiffness(warps=True) + (self.force_energy(load["held"]) if "held" in load else 0)
        free = self.freedoms(warps=True)
        inverses = eigh(-free.T @ self.force_energy(load) @ free, free.T @ stiffness @ free, eigvals_only=True)
        return 1 / inverses[::-1][:count]


def factors(frame, load, count=1, elements=6):
    coarse, fine = (Structure(frame, elements * split).factors(load, count) for split in (1, 2))
    return fine + (fine - coarse) / 15
