"""Space frames against OpenSees' corotational elements, whose moments couple with twist. `-s` prints the table."""

import itertools
import math

import numpy as np
import openseespy.opensees as ops
import pcrit
import pytest
from host_models import STATIC, E, G, run
from hosted_frames import DIRECTIONS, axes, holds, vector
from pytest import approx
from sway_frames import bar, space, storey

PIECES = 24


def in_opensees(frame, factor):
    """The nodes' displacements, and their reactions."""
    ops.wipe()
    run("model basic -ndm 3 -ndf 6; timeSeries Linear 1; pattern Plain 1 1")
    tags, fresh = {name: tag for tag, name in enumerate(frame["nodes"], 1)}, itertools.count(100)
    for name, tag in tags.items():
        ops.node(tag, *map(float, frame["nodes"][name]))
        ops.fix(tag, *(int(direction in holds(frame, name)) for direction in DIRECTIONS))
        ops.load(tag, *factor * vector(frame["loads"][0]["nodal"].get(name, {}), 6))
    for tag, member in enumerate(frame["members"], 1):
        ops.geomTransf("Corotational", tag, *axes(frame, member)[2])
        line = [tags[member["from"]], *itertools.islice(fresh, PIECES - 1), tags[member["to"]]]
        places = np.linspace(frame["nodes"][member["from"]], frame["nodes"][member["to"]], PIECES + 1)
        for node, place in zip(line[1:-1], places[1:-1], strict=True):
            ops.node(node, *place)
        own = pcrit.section(member["section"])
        for ends in itertools.pairwise(line):
            ops.element("elasticBeamColumn", next(fresh), *ends, own.A, E, G, own.It, own.Iy, own.Iz, tag)
    run(STATIC.replace("LoadControl 1.0", "LoadControl 0.1").replace("1e-11", "1e-9"))
    assert ops.analyze(10) == 0
    ops.reactions()
    return tuple(np.array([ask(tag) for tag in tags.values()]) for ask in (ops.nodeDisp, ops.nodeReaction))


def arguments(frame, factor):
    def typed(member):
        length = math.dist(frame["nodes"][member["from"]], frame["nodes"][member["to"]])
        own = pcrit.section(member["section"])
        section = pcrit.Section(A=own.A, Iy=own.Iy, Iz=own.Iz, It=own.It)
        body = pcrit.Member(length=length, section=section, material=pcrit.Material(E=E, G=G))
        return pcrit.Bar(member["from"], member["to"], body, member.get("z_axis", ()))

    nodes = {name: pcrit.Node(at, list(holds(frame, name))) for name, at in frame["nodes"].items()}
    nodal = {name: factor * vector(load, 6) for name, load in frame["loads"][0]["nodal"].items()}
    return nodes, {member["id"]: typed(member) for member in frame["members"]}, pcrit.Actions(nodal=nodal)


def in_pcrit(frame, factor):
    (found,) = pcrit.frame_response(*arguments(frame, factor))
    assert found.ending == "stands"
    return np.array(list(found.displacements.values())), np.array(list(found.reactions.values()))


@pytest.mark.parametrize(("share", "within"), [(0.1, 1e-3), (1 / 3, 5e-3), (0.7, 0.02)])
@pytest.mark.parametrize(("column", "beam"), [("RHS 200x120x8", "RHS 250x150x8"), ("HEB 200", "IPE 330")])
def test_a_storey_that_sways_and_turns(column, beam, within, share):
    frame = storey()
    frame["members"] = [own | {"section": column if own["id"][0] in "ABCD" else beam} for own in frame["members"]]
    factor = share * pcrit.frame_buckling(*arguments(frame, 1)).alpha_cr[0]
    (ours, our_reactions), (theirs, their_reactions) = in_pcrit(frame, factor), in_opensees(frame, factor)
    pairs = (ours[:, :3], theirs[:, :3]), (our_reactions[:, 3:], their_reactions[:, 3:])
    shift, moment = (np.abs(found - expected).max() / np.abs(expected).max() for found, expected in pairs)
    print(f"\n{column} at {share:.2f} of its critical load: shifts {shift:.2%}, moments at the feet {moment:.2%}")
    assert max(shift, moment) < within


@pytest.mark.parametrize("share", [0.2, 0.5, 0.8])
def test_a_beams_sideways_deflection_does_not_grow_with_its_moment(share):
    """Between forks under an even moment, it really grows by about 1 / (1 - (M / M_cr)^2)."""
    nodes = {"A": [0, 0, 0], "M": [4, 0, 0], "B": [8, 0, 0]}
    fork = dict.fromkeys(("uy", "uz", "rx"), "fixed")
    own = pcrit.section("IPE 330")
    # With the gain from its deflection before it buckles, which OpenSees has.
    gain = 1 / math.sqrt((1 - own.Iz / own.Iy) * (1 - G * own.It / (E * own.Iy)))
    moment = share * gain * math.pi / 8 * math.sqrt(E * own.Iz * G * own.It)
    nodal = {"A": {"my": moment}, "B": {"my": -moment}, "M": {"fy": 10}}
    frame = space(
        nodes, {"A": fork | {"ux": "fixed"}, "B": fork}, [bar("AM", "IPE 330"), bar("MB", "IPE 330")], nodal=nodal
    )
    ours, theirs = in_pcrit(frame, 1)[0][1, 1], in_opensees(frame, 1)[0][1, 1]
    print(f"\nat {share} M_cr: {ours / theirs - 1:.1%}")
    assert ours == approx(10 * 8**3 / (48 * E * own.Iz), rel=1e-3)
    assert ours / theirs == approx(1 - share**2, abs=0.03)
