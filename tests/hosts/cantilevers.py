"""A column of 4 m along Y in kN and m, from node 1 to node 2, and factors for it that pcrit has no part in."""

import math

import numpy as np
import openseespy.opensees as ops
import pcrit
from host_models import STATIC, run, solve, words
from scipy.linalg import eigvals
from scipy.optimize import brentq

KN = {"length": "m", "force": "kN"}
E, G, A, I, J, L, P = 2e8, 8e7, 5e-3, 2e-5, 1e-5, 4.0, 100.0
EULER = math.pi**2 * E * I / (2 * L) ** 2 / P

PLANE = f"""model basic -ndm 2 -ndf 3; node 1 0.0 0.0; node 2 0.0 {L}; geomTransf Linear 1
uniaxialMaterial Elastic 1 {E}; section Elastic 1 {words(E, A, I)}; section Elastic 2 {words(E, A, I, G, 0.005)}
"""
SPACE = f"""model basic -ndm 3 -ndf 6; node 1 0.0 0.0 0.0; node 2 0.0 {L} 0.0; geomTransf Linear 1 0.0 0.0 1.0
uniaxialMaterial Elastic 1 {E}; section Elastic 1 {words(E, A, I, 3 * I, G, J)}
section Elastic 2 {words(E, A, I, 3 * I, G, J, 0.005, 0.005)}
"""
WITH_SHEAR = 1 / (1 / EULER + P / (0.005 * G * A))  # Engesser
BEAM = f"element elasticBeamColumn 1 1 2 {words(A, E, I)} 1\n"
FIXED, FIXED_3D = "fix 1 1 1 1\n", "fix 1 1 1 1 1 1 1\n"
PATTERN = "\ntimeSeries Linear 1; pattern Plain 1 1\n"
PUSH = f"{PATTERN}load 2 0.0 {-P} 0.0\n"
PUSH_3D = f"{PATTERN}load 2 0.0 {-P} 0.0 0.0 0.0 0.0\n"


def buckle(script, **options):
    return pcrit.opensees.buckling(solve(script), KN, **options)


def on_a_spring(stiffness, rigidity=E * I):
    """u tan u = k L / EI"""
    u = brentq(lambda u: u * math.tan(u) - stiffness * L / rigidity, 1e-6, math.pi / 2 - 1e-12)
    return u**2 * rigidity / L**2 / P


def divided(count, in_space=False):
    """The column in elements with P-delta, through nodes from 101."""
    nodes = [1, *range(101, 100 + count), 2]
    z, properties = ("0.0", words(A, E, G, J, 3 * I, I)) if in_space else ("", words(A, E, I))
    lines = [f"geomTransf PDelta 9 {'0.0 0.0 1.0' if in_space else ''}"]
    lines += [f"node {tag} 0.0 {L * i / count} {z}" for i, tag in enumerate(nodes[1:-1], 1)]
    lines += [f"element elasticBeamColumn {101 + i} {nodes[i]} {nodes[i + 1]} {properties} 9" for i in range(count)]
    return "\n".join(lines) + "\n"


def singular_factor(script_for):
    """Where OpenSees's own tangent turns singular, from 10 and 20 elements by Richardson's rule."""

    def factor(count):
        ops.wipe()
        run(script_for(count) + STATIC.replace("BandGeneral", "FullGeneral").replace("Newton", "Linear"))
        tangents = []
        for step in (0.0, 1.0):
            ops.integrator("LoadControl", step)
            assert ops.analyze(1) == 0
            tangents.append(np.reshape(ops.printA("-ret"), (ops.systemSize(), -1)))
        return 1 / eigvals(tangents[0] - tangents[1], tangents[0]).real.max()

    return (4 * factor(20) - factor(10)) / 3
