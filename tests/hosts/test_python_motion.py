"""The typed calls for a frame's motion, against a mass on a spring."""

import math

import pcrit
import pytest
from pytest import approx

pytestmark = pytest.mark.filterwarnings("ignore:the stresses may still rise")

SECTION, MASS, FORCE = "CHS 244.5x10", 3000, 4000
EI = 210e9 * math.pi / 64 * (0.2445**4 - 0.2245**4)
SPRING = 3 * EI / 4**3
PERIOD = 2 * math.pi * math.sqrt(MASS / SPRING)
NODES = {"A": pcrit.Node((0, 0, 0), "fixed"), "B": pcrit.Node((0, 0, 4))}
LIGHT = pcrit.Material(E=210e9, G=81e9, fy=355e6, density=1)
BARS = {"C": pcrit.Bar("A", "B", pcrit.Member(length=4, section=SECTION, material=LIGHT))}
PUSH = pcrit.Actions(nodal={"B": (FORCE,)})
STEP = pcrit.ShortLoad([(0, 1), (0.8 * PERIOD, 1)], {"B": MASS}, duration=0.8 * PERIOD)


def test_a_sudden_force_doubles():
    found = pcrit.frame_motion(NODES, BARS, PUSH, STEP, plane="xz", points=3)
    (motion,) = found.motions
    worst = motion.bars.C.stress
    assert (motion.ending, motion.until, found.periods[0]) == ("stands", approx(0.8 * PERIOD), approx(PERIOD, 1e-4))
    assert (worst.time, worst.share) == approx((PERIOD / 2, 1), rel=0.02)
    assert abs(worst.forces[:, 4]) == approx([8 * FORCE, 4 * FORCE, 0], abs=0.02 * FORCE)
    assert motion.displacements.B[:, 0] == approx([0, 2 * FORCE / SPRING], rel=2e-3)
    assert motion.reactions.A[0, 0] == approx(-2 * FORCE, rel=2e-3)


def test_each_imperfection_moves_as_it_would_alone():
    held = pcrit.Actions(nodal={"B": (0, 0, -2e5)})
    leans = [pcrit.Imperfection(lean={"C": (0.01 * k, 0, 0)}) for k in range(-3, 3)]
    motions = pcrit.frame_motion(NODES, BARS, PUSH, STEP, held=held, plane="xz", imperfections=leans).motions
    u = 4 * math.sqrt(2e5 / EI)
    for k, motion in zip(range(-3, 3), motions, strict=True):
        at_rest, swing = 2e5 * 0.01 * k / 4, 2 * FORCE
        expected = [force * 4 / 2e5 * (math.tan(u) / u - 1) for force in (at_rest, at_rest + swing)]
        assert motion.displacements.B[:, 0] == approx(expected, rel=3e-3, abs=1e-6)


def test_a_held_load_that_is_too_much_has_no_motion():
    held = pcrit.Actions(nodal={"B": (0, 0, -2e6)})
    assert pcrit.frame_motion(NODES, BARS, PUSH, STEP, held=held, plane="xz").motions == [{"ending": "unstable"}]


def test_a_verdict_through_the_motion():
    found = pcrit.assess_frame(NODES, BARS, PUSH, code="EN1993-1-1", design={"net_area": "gross"}, short_load=STEP)
    bar = found.bars.C
    assert (found.status, found.dynamic.period) == ("pass", approx(PERIOD, 1e-4))
    assert (max(bar.My_max, bar.Mz_max), bar.dynamic.amplification) == approx((8 * FORCE, 2), rel=3e-3)


@pytest.mark.parametrize(
    "bad", [pcrit.ShortLoad([(0, 0)]), pcrit.ShortLoad([(0, 0, 1), (1, 1, 1)]), pcrit.ShortLoad(STEP.history, {"Q": 1})]
)
def test_a_short_load_that_cannot_be(bad):
    with pytest.raises(pcrit.InputError, match=r"history|node"):
        pcrit.frame_motion(NODES, BARS, PUSH, bad)
