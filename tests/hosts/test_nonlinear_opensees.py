"""Imperfect, corotational OpenSees models as an independent check. `pytest -s` prints the differences."""

import math

import numpy as np
import openseespy.opensees as ops
import pcrit
import pytest
from host_models import STATIC, A, E, G, I, L, column, run, words
from pytest import approx

STEEL = pcrit.Material(E=E, G=G, density=7850)


def confirm(name, ours, theirs, within):
    print(f"\n{name}: pcrit {ours:.6g}, OpenSees {theirs:.6g}, {100 * (theirs / ours - 1):+.3f} %")
    assert theirs == approx(ours, rel=within)


def test_guyed_jib_with_ropes():
    """A jib in XZ, hinged for luffing and held sideways at its foot, with a luffing rope and a hoist rope."""
    tip, luffing, hoist, falls = np.array([16.0, 12.0]), np.array([-4.0, 9.0]), np.array([-1.0, 3.0]), 2
    length, area, inertia, count = 20.0, 0.05, 2e-5, 32
    rigging = pcrit.Rigging(tip=tuple(tip), luffing_anchor=tuple(luffing), hoist_anchor=tuple(hoist), falls=falls)
    supports = pcrit.Supports(base="fixed", rigging=rigging)
    jib = pcrit.Member(
        length=length, material=STEEL, section=pcrit.Section(A=area, Iy=1e-2, Iz=inertia), supports={"z": supports}
    )
    critical_hook = pcrit.effective_length(jib, pcrit.Load(hook=1), axis="z").alpha_cr[0]

    ops.wipe()
    run("model basic -ndm 3 -ndf 6; geomTransf Corotational 1 0.0 0.0 1.0; timeSeries Linear 1; pattern Plain 1 1")
    for i in range(count + 1):
        ops.node(i, tip[0] * i / count, length * 1e-5 * (i / count) ** 2, tip[1] * i / count)
    for i in range(count):
        run(f"element elasticBeamColumn {i + 1} {i} {i + 1} {words(area, E, G, 1e-2, 1e-2, inertia)} 1")
    run(f"fix 0 1 1 1 1 0 1; node 101 {words(luffing[0], 0, luffing[1])}; node 102 {words(hoist[0], 0, hoist[1])}")
    run("fix 101 1 1 1 1 1 1; fix 102 1 1 1 1 1 1")
    run(f"uniaxialMaterial Elastic 1 {E}; element corotTruss 101 101 {count} 0.05 1")
    # The hoist rope runs over a sheave, so its force is the hook load's share whatever its length: it is a truss
    # with a prestress of 1 and next to no stiffness, whose area is set at each step.
    run("uniaxialMaterial Elastic 2 1e-3; uniaxialMaterial InitStrainMaterial 3 2 1e3")
    run(f"element corotTruss 102 102 {count} 1.0 3; parameter 1 element 102 A")
    run(f"load {count} {words(0, 0, -1, 0, 0, 0)}" + STATIC)

    hooks, sways = [], []
    for share in np.linspace(0.05, 0.95, 19):
        hook = share * critical_hook
        ops.updateParameter(1, hook / falls)
        ops.integrator("LoadControl", hook - ops.getTime())
        assert ops.analyze(1) == 0
        hooks.append(hook)
        sways.append(ops.nodeDisp(count, 2))
    # Southwell: the deflection over the load is linear in the deflection, and the slope is 1 / critical load.
    slope = np.polyfit(sways[-3:], np.divide(sways, hooks)[-3:], 1)[0]
    confirm("hook load at buckling", critical_hook, 1 / slope, 5e-3)


@pytest.mark.parametrize("share", [0.9, 1.0, 1.5])
def test_elastica(share):
    """A cantilever under an end moment N e, as in Życzkowski's theory, whose bar does not stretch."""
    N, eccentricity, count = share * math.pi**2 * E * I / (2 * L) ** 2, 0.02 * L, 40
    member = pcrit.Member(length=L, material=STEEL, section=pcrit.Section(A=A, Iy=I, Iz=I), supports="fixed-free")
    ours = pcrit.deflection(member, pcrit.Load(N=N, eccentricity_y=eccentricity), provider="elastica")

    ops.wipe()
    run(column(count, "1 1 1", "0 0 0", "Corotational").replace(words(A), words(1000 * A)))
    run(
        f"load {count} {words(0, -N, -N * eccentricity)}"
        + STATIC
        + "integrator LoadControl 0.01; test NormDispIncr 1e-9 40"
    )
    assert ops.analyze(100) == 0
    confirm(f"deflection at {share} N_cr", ours.deflection, ops.nodeDisp(count, 1), 2e-3)
    confirm(f"shortening at {share} N_cr", ours.shortening, -ops.nodeDisp(count, 2), 3e-3)


@pytest.mark.parametrize(("ends", "share"), [("pinned-pinned", 0.8), ("pinned-pinned", 1.3), ("fixed-free", 1.3)])
def test_amplification_under_a_ramp(ends, share):
    is_pinned = ends == "pinned-pinned"
    count, steps, bow = 32, 600, L * 1e-5
    wave = math.pi / L if is_pinned else math.pi / 2 / L
    N, rise = share * wave**2 * E * I, 0.1 if is_pinned else 0.3
    member = pcrit.Member(length=L, material=STEEL, section=pcrit.Section(A=A, Iy=I, Iz=I), supports=ends, bow=bow)
    ours = pcrit.dynamic_amplification(member, pcrit.Load(N=N, history=[(0, 0), (rise, 1)]))

    ops.wipe()
    run("model basic -ndm 2 -ndf 3; geomTransf Corotational 1")
    for i, x in enumerate(np.linspace(0, L, count + 1)):
        ops.node(i, bow * (math.sin(wave * x) if is_pinned else 1 - math.cos(wave * x)), x)
        # The theory has no axial inertia and no stretching.
        ops.mass(i, 7850 * A * L / count / (2 if i in (0, count) else 1), 0.0, 0.0)
        run(f"element elasticBeamColumn {i} {i - 1} {i} {words(100 * A, E, I)} 1" if i else "")
    run(f"fix 0 1 1 0; fix {count} 1 0 0" if is_pinned else "fix 0 1 1 1")
    run(f"timeSeries Linear 1; pattern Plain 1 1; load {count} {words(0, -N / rise, 0)}")
    run(STATIC.replace("LoadControl 1.0; analysis Static", "Newmark 0.5 0.25; analysis Transient"))

    def amplification():
        assert ops.analyze(1, rise / steps) == 0
        return 1 + ops.nodeDisp(count // 2 if is_pinned else count, 1) / bow

    loaded = [amplification() for _ in range(steps)]
    ops.remove("loadPattern", 1)
    largest = max(loaded + [amplification() for _ in range(3 * steps)])
    confirm(f"{ends} at the peak of {share} N_cr", ours.at_peak_load, loaded[-1], 1e-2)
    confirm(f"{ends} largest under {share} N_cr", ours.largest, largest, 1e-2)
