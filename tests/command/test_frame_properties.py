"""What must hold of any frame: its reactions balance its loads, and how it is written does not matter."""

import copy
import math
import random

import numpy as np
import pytest
from frame_kinds import CODES, KINDS, crossed_bays, document, frame_of, held_in_plane

# A study of accuracy, which is too slow under the sanitizers.
pytestmark = pytest.mark.unsanitized

FORCES = ["fx", "fy", "fz", "mx", "my", "mz"]
IN_SPACE = ["space-portal", "tower", "twisting-core", "dome", "ring-dome", "propped-mast"]
EN, LRFD, _ = CODES


@pytest.fixture(scope="module")
def loads(check):
    def run(frame, code, factors=(1,), **keys):
        found = check(document(frame | keys, code, factors))["frames"][0]
        assert len(found["loads"]) == len(factors), found["diagnostics"]
        return found["loads"]

    return run


def with_fittings(frame, draw):
    """It gains springs to the ground, a rigid arm with a load on it, and offsets."""
    frame = copy.deepcopy(frame)
    nodal = frame["loads"][0]["nodal"]
    first, last = "A1", "B1"
    sideways = "plane" not in frame
    frame["supports"][first] = {"ux": draw.uniform(50, 500), "ry": 300}
    frame["nodes"]["arm"] = np.add(frame["nodes"][last], [0.4, 0.2 * sideways, 0.3]).tolist()
    frame["rigid_links"] = [{"from": last, "to": "arm"}]
    nodal["arm"] = {"fx": draw.uniform(-3, 3), "fz": -10, "my": 1} | ({"fy": 2} if sideways else {})
    frame["members"][0]["offsets"] = {"from": [0.05, 0, 0.1], "to": [0.05, 0, -0.1]}
    frame["loads"] = [{"id": "L", "nodal": nodal}]
    return frame


def assert_balanced(frame, result, factor):
    is_moved = result["analysis"] == "second-order"
    given = {
        name: [1e3 * factor * own.get(key, 0) for key in FORCES] for name, own in frame["loads"][0]["nodal"].items()
    }
    found = {name: [own.get(key, 0) for key in FORCES] for name, own in result["reactions"].items()}
    force, moment, second_order = np.zeros((3, 3))
    for name, values in [*given.items(), *found.items()]:
        shift = [is_moved * result["displacements"][name].get(key, 0) for key in ("ux", "uy", "uz")]
        force += values[:3]
        moment += np.cross(np.add(frame["nodes"][name], shift), values[:3]) + values[3:]
        second_order += abs(np.cross(shift, values[:3]))
    size = np.abs(list(given.values())).sum()
    assert abs(force).max() < 1e-7 * size
    # Arms and the twist of bars follow the frame's turning to first order only.
    assert abs(moment).max() < 1e-6 * size + 0.02 * second_order.max()


@pytest.mark.parametrize("analysis", ["first-order", "second-order"])
@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("kind", ["portal", "tube-portal", "space-portal", "tower"])
def test_reactions_balance_the_loads(loads, kind, seed, analysis):
    frame = with_fittings(frame_of(f"{kind}-{seed}"), random.Random(seed))
    assert_balanced(frame, loads(frame, EN, [0.3], analysis=analysis)[0], 0.3)


@pytest.mark.parametrize("analysis", ["first-order", "second-order"])
@pytest.mark.parametrize("seed", range(8))
def test_reactions_balance_the_loads_with_slack_bars(loads, seed, analysis):
    frame = crossed_bays(seed)
    frame.pop("diaphragms", None)
    frame["loads"] = [{"id": "L", "nodal": frame["loads"][0].get("nodal", {}) | {"A1": {"fx": 8, "fz": -50}}}]
    assert_balanced(frame, loads(frame, EN, analysis=analysis)[0], 1)


def turned(frame, draw):
    angle = draw.uniform(0.2, 6)
    turn = np.array([[math.cos(angle), -math.sin(angle), 0], [math.sin(angle), math.cos(angle), 0], [0, 0, 1]])
    for member in frame["members"]:
        if frame["nodes"][member["from"]][:2] == frame["nodes"][member["to"]][:2]:
            member["z_axis"] = (turn @ member.get("z_axis", [1, 0, 0])).tolist()
    frame["nodes"] = {name: (turn @ place).tolist() for name, place in frame["nodes"].items()}
    for own in frame["loads"][0]["nodal"].values():
        own |= zip(FORCES[:3], (turn @ [own.get(key, 0) for key in FORCES[:3]]).tolist(), strict=True)


def renumbered(frame, draw):
    frame["nodes"] = dict(draw.sample(list(frame["nodes"].items()), len(frame["nodes"])))
    draw.shuffle(frame["members"])


def reversed_bars(frame, draw):
    for member in frame["members"]:
        if draw.random() < 0.5:
            member["from"], member["to"] = member["to"], member["from"]
            if "section_end" in member:
                member["section"], member["section_end"] = member["section_end"], member["section"]
            if "releases" in member:
                member["releases"] = {"from": member["releases"]["to"]}


def split(frame, draw):
    spread = frame["loads"][0].get("distributed", {})
    for member in list(frame["members"]):
        if member.keys() & {"axial_only", "tension_only", "releases", "section_end"}:
            continue
        name, share = member["id"] + "+", draw.uniform(0.2, 0.8)
        start, end = (np.array(frame["nodes"][member[key]]) for key in ("from", "to"))
        frame["nodes"][name] = (start + share * (end - start)).tolist()
        frame["members"].append(member | {"id": name, "from": name})
        member["to"] = name
        if member["id"] in spread:
            spread[name] = spread[member["id"]]


def cases(seeds):
    for seed in seeds:
        for index, kind in enumerate(KINDS):
            yield f"{kind}-{seed}", (EN, LRFD)[(index + seed) % 2]


def near_its_limit(loads, frame, code):
    """A factor at which the frame is well used, and that result."""
    factor = 0.05
    for _ in range(12):
        [result] = loads(frame, code, [factor])
        if result["status"] == "pass" and result["utilisation"] > 0.6:
            break
        factor *= min(0.8 / result["utilisation"], 4) ** 0.7 if result["status"] == "pass" else 0.8
    return factor, loads(frame, code, [factor])[0]


@pytest.mark.parametrize(("name", "code"), list(cases([0])))
def test_how_a_frame_is_written_does_not_matter(loads, name, code):
    frame = frame_of(name)
    # In a plane frame each piece would need sideways supports of its own, and would then be a member of its own.
    frame = held_in_plane(frame) if "plane" in frame else frame
    factor, result = near_its_limit(loads, frame, code)
    can_turn = name.rpartition("-")[0] in IN_SPACE and not any(node.endswith("t") for node in frame["nodes"])
    for change in [renumbered, reversed_bars, split] + [turned] * can_turn:
        other = copy.deepcopy(frame)
        change(other, random.Random(name))
        [found] = loads(other, code, [factor])
        expected = (result["status"], pytest.approx(result["utilisation"], rel=0.02))
        assert (found["status"], found["utilisation"]) == expected, change.__name__


@pytest.mark.parametrize(("name", "code"), list(cases([1])))
def test_a_higher_load_never_turns_a_fail_into_a_pass(loads, name, code):
    frame = frame_of(name)
    factor, _ = near_its_limit(loads, frame, code)
    factors = [factor * share for share in (0.5, 1, 1.1, 1.2, 1.3, 1.45, 1.6, 2, 3, 6)]
    passed = [each["status"] == "pass" for each in loads(frame, code, factors)]
    assert passed == sorted(passed, reverse=True)
    assert passed[0] and not passed[-1]


@pytest.mark.parametrize("seed", range(60))
def test_sound_crossed_bays_pass(loads, seed):
    keys = {"analysis": "first-order"} if seed % 5 == 0 else {}
    assert loads(crossed_bays(seed), CODES[seed % 3], **keys)[0]["status"] == "pass"


@pytest.mark.parametrize("seed", range(3))
def test_half_a_cross_cannot_hold_a_frame_that_leans_away_from_it(loads, seed):
    frame = frame_of(f"crossed-{seed}")
    frame["members"] = [own for own in frame["members"] if not (own.get("tension_only") and own["from"][0] == "B")]
    frame["loads"][0]["nodal"]["A1"]["fx"] = 0.05
    [result] = loads(frame, EN, [0.3])
    assert (result["status"], result["instability"]["imperfection"]) == ("fail", "sway -x")
