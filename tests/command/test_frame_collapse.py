"""Frames' verdicts against their elasto-plastic collapse loads."""

import json
import math
import zlib
from pathlib import Path

import pytest
import yaml
from frame_kinds import CODES, document, frame_of, scaled

# A study of accuracy, which is too slow under the sanitizers.
pytestmark = pytest.mark.unsanitized

COLLAPSE = yaml.safe_load(Path(__file__).with_name("frame_collapse.yaml").read_text())
EN, LRFD, ASD = CODES
OVER = 1.06  # The codes' own buckling curves lie up to a few per cent above such analyses.
UNDER = 0.7


def collapse_of(name, code):
    """At the level of the code's loads."""
    known = COLLAPSE[name]
    return known["factor"] if code == EN else known.get("aisc", known["factor"]) / (1.5 if code == ASD else 1)


@pytest.fixture(scope="module")
def status(check):
    def run(frame, code, factor):
        return check(document(frame, code, [factor]))["frames"][0]["loads"][0]["status"]

    return run


def from_a_host(check, frame):
    """The frame with its first-order forces for its load: with their signs, and without."""
    given = document(frame, EN, [1])
    del given["design"]
    axial, signed, unsigned = {}, {}, {}
    for member, found in zip(frame["members"], check(given)["frames"][0]["loads"][0]["members"], strict=True):
        name, places, diagrams = member["id"], found["diagrams"]["x"], scaled(found["diagrams"], 1e-3)
        axial[name] = [diagrams["N"][0], diagrams["N"][-1]]
        if member.keys() & {"axial_only", "tension_only"}:
            continue
        signed[name] = {key: max(map(abs, diagrams[key])) for key in ("Vy", "Vz", "T") if key in diagrams}
        unsigned[name] = signed[name] | {"either_sense": True}
        for key in sorted(diagrams.keys() & {"My", "Mz"}):
            signed[name][key] = [{"at": x, "M": M} for x, M in zip(places, diagrams[key], strict=True)]
            unsigned[name][key] = [point | {"M": abs(point["M"])} for point in signed[name][key]]
    return [frame | {"loads": [{"axial": axial, "forces": forces}]} for forces in (signed, unsigned)]


def test_the_frames_are_those_that_were_analysed():
    assert {name: zlib.crc32(json.dumps(frame_of(name)).encode()) for name in COLLAPSE} == {
        name: known["crc"] for name, known in COLLAPSE.items()
    }


@pytest.mark.parametrize(("index", "name"), list(enumerate(COLLAPSE)))
def test_no_frame_passes_above_its_collapse_load(check, status, index, name):
    frame = frame_of(name)
    for code in (EN, (LRFD, ASD)[index % 2]):
        assert status(frame, code, OVER * collapse_of(name, code)) != "pass", code
    code = (EN, LRFD)[index % 2]
    for other in (frame | {"analysis": "first-order"}, *from_a_host(check, frame)):
        assert status(other, code, OVER * collapse_of(name, code)) != "pass"


@pytest.mark.parametrize(("code", "share"), [(EN, 0.93), (LRFD, 0.85)])
def test_most_frames_pass_well_below_it(status, code, share):
    wasted = [name for name in COLLAPSE if status(frame_of(name), code, UNDER * collapse_of(name, code)) != "pass"]
    assert len(wasted) <= (1 - share) * len(COLLAPSE), wasted


@pytest.mark.parametrize("code", [EN, LRFD])
def test_unsigned_moments_do_not_hide_a_snap(check, status, code):
    _, unsigned = from_a_host(check, frame_of("snap-6"))
    assert status(unsigned, code, OVER * collapse_of("snap-6", code)) != "pass"


def test_many_lower_modes_do_not_hide_a_boom(check):
    frame, factor = frame_of("boom-8"), OVER * collapse_of("boom-8", EN)
    for k in range(10):
        length, start, end = 1.6 + k / 50, f"S{k}", f"E{k}"
        euler = math.pi**2 * 210e6 * 0.04**4 / 12 / (2 * length) ** 2
        frame["nodes"] |= {start: [10 * k + 10, 0, 0], end: [10 * k + 10 + length, 0, 0]}
        frame["supports"][start] = "fixed"
        section = {"shape": "rectangle", "h": 0.04, "b": 0.04}
        frame["members"].append(frame["members"][0] | {"id": start, "from": start, "to": end, "section": section})
        frame["loads"][0]["nodal"][end] = {"fx": -euler / 1.5 / factor}
    boom, *others = check(document(frame, EN, [factor]))["frames"][0]["loads"][0]["members"]
    assert (boom["status"], {other["status"] for other in others}) == ("fail", {"pass"})
