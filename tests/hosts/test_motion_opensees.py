"""Short loads on seeded frames with weight, against elasto-plastic transients in OpenSees. `-s` prints the figures.

PCRIT_MOTION_SEEDS=N takes N frames of every kind in place of the sample, and also finds where yield starts. Some
of those differ elastically by more than 3 %, and fail: docs/providers/transient.md has the figures.
"""

import functools
import math
import os

import numpy as np
import pytest
from fibre_motion import Fibres, Model
from moving_frames import KINDS, Draft, E, frame_of, history_of

SEEDS = int(os.environ.get("PCRIT_MOTION_SEEDS", "0"))
STUDY = [f"{kind}-{seed}" for seed in range(SEEDS) for kind in KINDS]
SAMPLE = ["a-frame-6", "portal-1", "braced-bay-1", "propped-column-3", "space-portal-4"]
EN, SWAY = "EN1993-1-1", 1 / 200


def assess(check, frame, code=None, **keys):
    document = {"pcrit": 1, "units": {"length": "m", "force": "N"}}
    if code:  # Nothing twists, since fibre elements do not warp.
        free = dict.fromkeys(("ltb_length", "torsion_length"), "restrained")
        document["design"] = {"code": code, "net_area": "gross", **free}
    found = check(document | {"frames": [frame | {"loads": [frame["loads"][0] | keys]}]})
    assert found["frames"][0]["loads"], found
    return found["frames"][0]["loads"][0]


class Case:
    """A frame with its history, and the largest factor on the short load that pcrit passes."""

    def __init__(self, check, name):
        self.name, self.frame, draft = name, frame_of(name), Draft(f"{name} by a code")
        self.code = draft.pick(EN, EN, EN, "AISC360-LRFD", "AISC360-ASD")
        self.bow = draft.pick(None, None, 250) if self.code == EN else draft.pick(250, 1000)
        self.period = Model(self.frame).periods(1)[0]
        history = history_of(name, self.period)
        self.timing = {"history": history, "duration": history[-1][0] + 1.5 * self.period}
        imperfect = self.frame | {"imperfections": {"sway": SWAY, "bow": f"L/{self.bow}" if self.bow else "auto"}}
        found = assess(check, imperfect, self.code, capacity=True, **self.timing)
        self.factor, self.limit = found["capacity"]["factor"], found["capacity"]["limit"]
        step = min(self.period / 100, found["dynamic"]["load_period"] / 30, history[1][0] / 12)
        times = [time for time, _ in history] + [self.timing["duration"]]
        spans = zip(times[1:], np.diff(times), strict=True)
        self.stretches = [(end, min(span / 8, max(step, span / 1000))) for end, span in spans]

    def bow_of(self, member, way):
        """The stated one, or that of EN 1993-1-1 (6.49) by Perry's formula, along the member's y (0) or z (1)."""
        length = math.dist(*(self.frame["nodes"][member[end]] for end in ("from", "to")))
        if self.bow:
            return length / self.bow
        own = Fibres(member["section"])
        slenderness = length / math.pi * math.sqrt(own.A * member["material"]["fy"] / (E * own.I[way]))
        alpha = 0.21 if own.is_round else (0.49, 0.34)[way]
        return max(alpha * (slenderness - 0.2) * own.I[way] / own.reach[way] / own.A, length / 1000)

    def imperfections(self):
        """Sways and bows: all one way, all the other way, and then each member's own way at random."""
        draft, ways = Draft(f"{self.name} off its place"), (1,) if "plane" in self.frame else (0, 1)
        for trial in range(4 if SEEDS else 2):
            sway, bows = np.zeros(2), {}
            sway[draft.pick(*range(len(ways)))] = SWAY * (-1) ** trial
            for member in self.frame["members"]:
                way, sense = draft.pick(*ways), (-1) ** trial if trial < 2 else draft.pick(1, -1)
                bows[member["id"]] = sense * self.bow_of(member, way) * np.eye(2)[way]
            yield sway, bows

    def strain(self, imperfection, over=1):
        return (
            Model(self.frame, *imperfection).follow(over * self.factor, self.timing["history"], self.stretches).strain
        )

    def first_yield(self, imperfection, strain):
        """As a multiple of the factor that passes, by up to two secant steps."""
        known, over = (1, strain), strain**-0.8
        for _ in range(2):
            (last, before), known = known, (over, self.strain(imperfection, over))
            if abs(known[1] - 1) < 0.004:
                break
            over = float(np.clip(over + (1 - known[1]) * (over - last) / (known[1] - before), over / 1.5, over * 1.5))
        return over


@pytest.fixture(scope="module")
def case_of(check):
    return functools.cache(lambda name: Case(check, name))


@pytest.mark.parametrize("name", STUDY or [*SAMPLE, "crossed-ties-2"])
def test_nothing_yields_under_the_largest_load_that_passes(case_of, name):
    case = case_of(name)
    strain, worst = max(((case.strain(own), own) for own in case.imperfections()), key=lambda pair: pair[0])
    start = f", yields at {case.first_yield(worst, strain):.3f} times that" if SEEDS else ""
    rise = case.timing["history"][1][0] / case.period
    print(f"\n{case.name}, {case.code}, rise {rise:.2f} T, {case.limit.get('check')}: strain {strain:.3f}{start}")
    assert 0.3 < strain <= 1


@pytest.mark.parametrize("name", STUDY or SAMPLE)
def test_the_elastic_motion_of_the_perfect_frame_agrees(check, case_of, name):
    """Each difference is a share of the largest value of its kind in the frame."""
    case = case_of(name)
    nodal = case.frame["loads"][0]["nodal"]
    nodal = {name: {key: case.factor * value for key, value in load.items()} for name, load in nodal.items()}
    perfect = case.frame | {"imperfections": "none"}
    found = assess(check, perfect, nodal=nodal, **case.timing)
    model = Model(case.frame, yields=False, pieces=16)
    periods = model.periods(3)
    theirs = model.follow(case.factor, case.timing["history"], [(end, step / 2) for end, step in case.stretches])
    ours = {member["id"]: member["dynamic"] for member in found["members"]}
    pairs = {
        key: ([ours[name][key] for name in getattr(theirs, key)], list(getattr(theirs, key).values()))
        for key in ("largest_N", "largest_moment")
    }
    forces = [("fx", "fy", "fz")[way] for way in model.moves]
    bounds = [found["dynamic"][bound]["reactions"] for bound in ("least", "greatest")]
    ours = [[[bound[name][key] for key in forces] for name in case.frame["supports"]] for bound in bounds]
    pairs["reactions"] = ours, [theirs.least, theirs.greatest]
    off = {key: np.abs(np.subtract(*pair)).max() / np.abs(pair[1]).max() for key, pair in pairs.items()}
    off["periods"] = np.abs(found["dynamic"]["periods"][:3] / periods - 1).max()
    print(f"\n{case.name}: " + ", ".join(f"{key} {value:.2%}" for key, value in off.items()))
    assert max(off.values()) < 0.03
