"""xara's own elements, and those that it shares with OpenSeesPy, against closed forms. One process solves them all."""

import math
import re

from cantilevers import (
    BEAM,
    EULER,
    FIXED,
    FIXED_3D,
    PLANE,
    SPACE,
    WITH_SHEAR,
    A,
    E,
    G,
    I,
    J,
    L,
    P,
    on_a_spring,
)
from host_models import STATIC, words
from pytest import approx

BUCKLE = "pcrit::buckling -units {length m force kN}"
SOLVE = f"{STATIC}analyze 1\n"
PUSH = f"\npattern Plain 1 Linear {{load 2 0 {-P} 0}}{SOLVE}"
PUSH_3D = PUSH.replace(" 0}", " 0 0 0 0}")
OWN_SECTION = f"section FrameElastic 3 -E {E} -G {G} -A {A} -Iy {3 * I} -Iz {I} -J {J} -Ay {A / 200} -Az {A / 200}\n"
FIBRES = "{fiber 0.3 0.1 1e-3 1; fiber 0.1 0.1 1e-3 1; fiber 0.2 0.3 1e-3 1; fiber 0.2 -0.1 1e-3 1}\n"
ON_SPRINGS = f"{PLANE}{BEAM}node 3 0 0; fix 3 1 1 1; uniaxialMaterial Elastic 2 2e3; uniaxialMaterial Elastic 3 1e9\n"
HELD = f"{PLANE}{FIXED}{BEAM}{PUSH}loadConst -time 0; pattern Plain 2 Linear {{load 2 3 -40 0}}\n"
# The column's own weight, with Greenhill's q L^3 = 7.83735 EI.
WEIGHT = f"\npattern Plain 1 Linear {{eleLoad -ele 1 -type -beamUniform 0 0 -10}}{SOLVE}"
GREENHILL = 7.837347 * E * I / L**3 / 10


def in_space(element, loads=PUSH_3D):
    return SPACE + FIXED_3D + element + loads


def in_plane(element):
    return PLANE + FIXED + element + PUSH


CASES = {
    "ForceFrame": (in_space("element ForceFrame 1 1 2 5 1 1"), EULER),
    "ForceFrame in shear": (in_space("element ForceFrame 1 1 2 5 2 1"), WITH_SHEAR),
    "FrameElastic": (in_space(f"{OWN_SECTION}element ForceFrame 1 1 2 -section 3 -transform 1 -shear 1"), WITH_SHEAR),
    "-shear 0": (in_space(f"{OWN_SECTION}element ForceFrame 1 1 2 -section 3 -transform 1 -shear 0"), EULER),
    "FrameFiber": (
        in_space(f"section FrameFiber 3 -GJ 1e4 {FIBRES}element ForceFrame 1 1 2 -section 3 -transform 1 -shear 0"),
        EULER,
    ),
    "Fiber": (in_space(f"section Fiber 3 -GJ 1e4 {FIBRES}element ForceFrame 1 1 2 4 3 1"), EULER),
    "ForceFrame's weight": (in_space("element ForceFrame 1 1 2 5 1 1", WEIGHT), GREENHILL),
    "CubicFrame's weight": (in_space("element CubicFrame 1 1 2 5 1 1", WEIGHT), GREENHILL),
    "EulerFrame": (in_space("element EulerFrame 1 1 2 5 2 1"), EULER),
    "ExactFrame": (in_space(f"{OWN_SECTION}element ExactFrame 1 1 2 -section 3 -transform 1"), WITH_SHEAR),
    "timoshenkoBeamColumn": (in_plane("element timoshenkoBeamColumn 1 1 2 3 2 1"), WITH_SHEAR),
    "dispBeamColumnNL": (in_plane("element dispBeamColumnNL 1 1 2 3 2 1"), EULER),
    "elasticForceBeamColumn": (in_plane("element elasticForceBeamColumn 1 1 2 3 2 1"), WITH_SHEAR),
    "beamWithHinges": (in_plane(f"element beamWithHinges 1 1 2 1 0.3 1 0.3 {words(E, A, I)} 1"), EULER),
    "ModElasticBeam3d": (
        in_space(f"element ModElasticBeam3d 1 1 2 {words(A, E, G, J, I, I)} 8 8 4 6 6 3 1"),
        1.5 * EULER,
    ),
    "twoNodeLink": (f"{ON_SPRINGS}element twoNodeLink 2 3 1 -mat 3 3 2 -dir 1 2 3{PUSH}", on_a_spring(2e3)),
    "skew": (
        f"{ON_SPRINGS}element zeroLength 2 3 1 -mat 1 3 2 -dir 1 2 3 -orient 1 1 0 -1 1 0{PUSH}",
        on_a_spring(2e3),
    ),
    "zeroLengthSection": (
        f"{ON_SPRINGS}section Elastic 3 1 1e9 2e3 1 0.5; element zeroLengthSection 2 3 1 3{PUSH}",
        on_a_spring(2e3),
    ),
    "beamTemp": (
        f"{PLANE}{FIXED}fix 2 0 1 0; {BEAM.strip()} -alpha 1.2e-5 -depth 0.2\n"
        f"pattern Plain 1 Linear {{eleLoad -ele 1 -type -beamTemp 10 10 10 10}}{SOLVE}",
        EULER * P / 120,
    ),
    "not applied": (HELD, EULER),
    "held": (HELD + "analyze 1", (EULER - 1) * P / 40, "-held {1}"),
    "loadConst": (HELD + "analyze 1", (EULER - 1) * P / 40, "-held loadConst"),
}


def answers(python, tmp_path, models_and_commands):
    lines = ["package require pcrit"]
    for model, command in models_and_commands:
        lines += ["wipe", model, f'catch {{{command}}} answer; puts "<<$answer>>"']
    (tmp_path / "models.tcl").write_text("\n".join(lines))
    return re.findall("<<(.*?)>>", python("-m", "opensees", "models.tcl"), re.DOTALL)


def test_each_case_has_its_factor(python, tmp_path):
    asked = [(model, f"dict get [{BUCKLE} {' '.join(options)}] alpha_cr") for model, _, *options in CASES.values()]
    found = dict(zip(CASES, answers(python, tmp_path, asked), strict=True))
    assert {name: text for name, text in found.items() if not text[0].isdigit()} == {}
    expected = {name: case[1] for name, case in CASES.items()}
    assert {name: float(text) for name, text in found.items()} == approx(expected, rel=1e-5)


def test_motions_and_refusals(python, tmp_path):
    motion = "pcrit::motion -units {length m force kN time s} -code EN1993-1-1 -history {{0 0} {1 1} {2 0}} -density 0"
    lowest = f"lindex [dict get [{motion}] dynamic least displacements 2 uy] 0"
    frame_load = "\npattern Plain 1 Linear {}; eleLoad Frame Uniform -basis local -force {3 1 2} -elements 1 -pattern 1"
    at_rest, moved, period, own_load, span_load = answers(
        python,
        tmp_path,
        [
            (HELD.replace("3 -40", "0 40") + "mass 2 1 1 0; analyze 1", lowest),
            (HELD.replace("3 -40", "0 40") + "mass 2 1 1 0; analyze 1", lowest.replace("-code", "-held {} -code")),
            (
                in_space("element ForceFrame 1 1 2 -section 1 -transform 1 -mass 0.04"),
                f"lindex [dict get [{motion} -up y] dynamic periods] 0",
            ),
            (in_space("element ForceFrame 1 1 2 5 1 1", frame_load + SOLVE), BUCKLE),
            (in_space("element EulerFrame 1 1 2 5 1 1", WEIGHT), BUCKLE),
        ],
    )
    # The second load lifts, so the head is lowest at the start if the first is held.
    assert (float(at_rest), float(moved)) == approx((-P * L / E / A, -60 * L / E / A), rel=5e-2)
    assert float(period) == approx(2 * math.pi * L**2 / 1.875104**2 * math.sqrt(0.04 / E / I), rel=1e-4)
    assert "eleLoad Frame" in own_load
    assert "EulerFrame" in span_load
