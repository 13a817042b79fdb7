"""An independent reference for short loads: cubic beam elements, integrated directly in time."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.linalg import eigh, expm

FIXED = np.inf


@dataclass
class Beam:
    """EI, mass and force are functions of x; restraints are (x, lateral, rotation) and must fall on nodes."""

    length: float
    EI: object
    mass: object
    force: object
    restraints: list
    foundation: float = 0.0
    guy_k: float = 0.0
    shear_stiffness: float = np.inf
    damping: float = 0.0
    elements: int = 24


def shapes(beam, t, h, EI):
    """Deflection, slope and curvature at the share t of an element, and its shear strain."""
    phi = 12 * EI / (beam.shear_stiffness * h**2)
    c3 = np.array([2, h, -2, h]) / (1 + phi)
    strain = -phi / 2 * c3 / h
    c1 = np.array([0, h, 0, 0]) + h * strain
    c2 = np.array([-1, 0, 1, 0]) - c1 - c3
    deflection = np.array([1, 0, 0, 0]) + c1 * t + c2 * t**2 + c3 * t**3
    return deflection, (c1 + 2 * c2 * t + 3 * c3 * t**2) / h, (2 * c2 + 6 * c3 * t) / h**2, strain


def element(beam, index):
    """The stiffness, geometric stiffness and mass."""
    h = beam.length / beam.elements
    K, G, M = np.zeros((3, 4, 4))
    for point, weight in zip(*np.polynomial.legendre.leggauss(4), strict=True):
        t = (point + 1) / 2
        x, dx = (index + t) * h, weight * h / 2
        w, slope, curvature, strain = shapes(beam, t, h, beam.EI((index + 0.5) * h))
        K += dx * (beam.EI(x) * np.outer(curvature, curvature) + beam.foundation * np.outer(w, w))
        if np.isfinite(beam.shear_stiffness):
            K += dx * beam.shear_stiffness * np.outer(strain, strain)
        G += dx * beam.force(x) * np.outer(slope, slope)
        M += dx * beam.mass(x) * np.outer(w, w)
    return K, G, M


class Model:
    """In the vibration modes of the unloaded beam, all of which are kept."""

    def __init__(self, beam):
        size = 2 * beam.elements + 2
        self.beam, self.parts = beam, [element(beam, index) for index in range(beam.elements)]
        K, G, M = matrices = np.zeros((3, size, size))
        for index, part in enumerate(self.parts):
            matrices[:, 2 * index : 2 * index + 4, 2 * index : 2 * index + 4] += part
        G[-2, -2] -= beam.guy_k * beam.force(beam.length) / beam.length
        free = np.ones(size, dtype=bool)
        for x, *springs in beam.restraints:
            for dof, spring in enumerate(springs, 2 * round(x / beam.length * beam.elements)):
                free[dof] = spring != FIXED
                K[dof, dof] += spring if free[dof] else 0
        inverse_squares, modes = eigh(M[np.ix_(free, free)], K[np.ix_(free, free)])
        self.frequencies = inverse_squares**-0.5
        self.modes = np.zeros((size, free.sum()))
        self.modes[free] = modes * self.frequencies
        self.G = self.modes.T @ G @ self.modes
        inverse_factors, buckled = eigh(self.G, np.diag(self.frequencies**2))
        self.alpha_cr = 1 / inverse_factors[-1]
        h = beam.length / beam.elements
        along = np.vstack(
            [
                np.array([shapes(beam, t, h, beam.EI((i + 0.5) * h))[0] for t in np.linspace(0, 1, 41)])
                @ self.modes[2 * i : 2 * i + 4]
                for i in range(beam.elements)
            ]
        )
        self.crest = along[np.argmax(np.abs(along @ buckled[:, -1]))]
        self.bow = buckled[:, -1] / (self.crest @ buckled[:, -1])

    def moments(self, y, share):
        """At the elements' ends, for a unit bow, from their equilibrium. A column of y is one instant."""
        total = y + self.bow[:, None]
        ends = []
        for i, (K, G, _) in enumerate(self.parts):
            own = self.modes[2 * i : 2 * i + 4]
            ends.append((K @ own @ y - share * (G @ own @ total))[1::2])
        return np.abs(np.vstack(ends))

    def follow(self, history, steps=600):
        """The amplification at each point of the history, and the largest amplification and moment of all.

        Undamped modes come to add up in the end; the amplification counts that, and the moment twenty cycles.
        """
        size = len(self.frequencies)
        stiffness, damping = np.diag(self.frequencies**2), np.diag(2 * self.beam.damping * self.frequencies)
        y, speed = np.zeros((2, size))
        at_points, states, shares = [1.0], [], []
        for (start, first), (end, last) in pairwise(history):
            h = (end - start) / steps
            for step in range(steps):
                before, after = (first + (last - first) * (step + end_of) / steps for end_of in (0, 1))
                force = 4 * speed / h - 2 * stiffness @ y + (before + after) * self.G @ (y + self.bow)
                change = np.linalg.solve(4 / h**2 * np.eye(size) + 2 / h * damping + stiffness - after * self.G, force)
                y, speed = y + change, 2 * change / h - speed
                states.append(y)
                shares.append(after)
            at_points.append(1 + self.crest @ y)

        # Twenty free cycles, in a step that no frequency divides.
        h = 2 * np.pi / self.frequencies.min() / 200.37
        turn = np.array([expm(h * w * np.array([[0, 1], [-1, -2 * self.beam.damping]])) for w in self.frequencies])
        state = np.stack([y, speed / self.frequencies], axis=1)
        in_the_end = 1 + np.abs(self.crest) @ np.hypot(*state.T) if self.beam.damping == 0 else 0
        for _ in range(4000):
            states.append(state[:, 0])
            shares.append(0)
            state = np.einsum("ijk,ik->ij", turn, state)
        states = np.array(states).T
        largest = max(np.abs(1 + self.crest @ states).max(), in_the_end)
        return at_points, largest, self.moments(states, np.array(shares)).max()
