"""A host's first-order forces pass only where a second-order analysis of the loads behind them agrees."""

from pathlib import Path

import pcrit
import pytest
import yaml
from hosted_frames import UNITS, in_document, in_opensees, in_pynite, pynite_model, scaled
from pytest import approx
from sway_frames import CORNERS, DESIGN, FRAMES, LOAD, PINS, PORTAL, bar, plane

COLLAPSING = yaml.safe_load(Path(__file__).with_name("collapsing_frames.yaml").read_text())
hosts = pytest.mark.parametrize("host", [in_pynite, in_opensees])


def gaps(result):
    return " ".join(gap for member in result.members.values() for gap in member.not_checked)


def loaded_to(host, frame, utilisation):
    factor = 1
    for _ in range(5):
        factor *= (utilisation / host(scaled(frame, factor)).utilisation) ** 0.7
    return scaled(frame, factor)


@hosts
@pytest.mark.parametrize("code", ["EN1993-1-1", "AISC360-LRFD"])
@pytest.mark.parametrize("name", FRAMES)
def test_a_frame_that_sways_passes(name, code, host):
    frame = loaded_to(host, FRAMES[name] | {"design": DESIGN | {"code": code}}, 0.85)
    result = host(frame)
    assert (result.status, gaps(result), result.utilisation) == ("pass", "", approx(0.85, abs=0.03))
    own = in_document(frame)
    assert own.status == "pass"
    assert max(member.second_order.utilisation for member in result.members.values()) == approx(
        own.utilisation, rel=0.03
    )


@hosts
@pytest.mark.parametrize("frame", FRAMES.values(), ids=FRAMES)
def test_the_loads_behind_the_forces_are_the_hosts(frame, host):
    """With a sway so large that it decides, the note names the utilisation that the real loads give."""
    frame, imperfections = loaded_to(host, frame, 0.98), {"sway": "1/20", "bow": "L/20"}
    result, (expected,) = (
        host(frame, imperfections=imperfections),
        in_document(frame, imperfections=imperfections).loads,
    )
    found = [float(text.split()[0]) for text in gaps(result).split("with which it fails at ")[1:]]
    assert result.status == "incomplete"
    assert max(found) == approx(expected.utilisation, rel=0.03)


@hosts
@pytest.mark.parametrize("name", COLLAPSING)
def test_a_frame_above_its_collapse_load_does_not_pass(name, host):
    result = host(COLLAPSING[name])
    assert result.utilisation < 1  # Its first-order forces alone would pass it.
    assert result.status == "incomplete"
    assert "second-order forces" in gaps(result)
    assert host(scaled(COLLAPSING[name], 0.4)).status == "pass"


@hosts
def test_stated_imperfections(host):
    frame = COLLAPSING["restraint-21"]  # It has no sway forces, and collapses by its lean.
    assert host(frame, imperfections="auto").status == "incomplete"
    assert host(frame, imperfections={"sway": "1/10000", "bow": "L/10000"}).status == "pass"
    without = host(frame, imperfections="none")
    assert without.status == "pass"
    assert any("imperfections: none" in warning for warning in without.warnings)
    assert host(scaled(FRAMES["portal"], 1.2), imperfections={"sway": "in-load"}).status == "pass"
    with pytest.raises(pcrit.InputError, match="sway"):
        host(frame, imperfections={"sway": 300})


def test_a_moment_at_a_semi_rigid_joint():
    joint = {"from": "B", "to": "J", "ux": "fixed", "uz": "fixed", "ry": 8000}
    load = {"nodal": LOAD["nodal"] | {"J": {"my": 40}}, "distributed": {"JC": {"fz": -12}}}
    frame = plane(CORNERS | {"J": CORNERS["B"]}, PINS, [PORTAL[0], bar("JC", "IPE 330"), PORTAL[2]], **load)
    test_the_loads_behind_the_forces_are_the_hosts(frame | {"springs": [joint]}, in_opensees)


def test_p_delta_results_stay_second_order():
    frame = scaled(FRAMES["portal"], 1.2)
    stated = in_pynite(frame, "analyze_PDelta", design={"moments": "second-order"})
    assert (stated.status, stated.moments) == ("pass", "second-order")
    unstated = in_pynite(frame, "analyze_PDelta")
    assert (unstated.status, unstated.moments) == ("pass", "first-order")
    assert any("the host's analysis is second-order" in warning for warning in unstated.warnings)


def crossed(push, other="CHS 26.9x2.6"):
    """A pinned bay. The push keeps AC taut, though a sway the other way outweighs it."""
    members = [bar(ends, "HEB 200", axial_only=True) for ends in ("AB", "BC", "DC")]
    members += [bar("AC", "CHS 48.3x3.2", tension_only=True), bar("DB", other, tension_only=True)]
    nodes = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    return plane(nodes, PINS, members, nodal={"B": {"fx": push, "fz": -600}, "C": {"fz": -600}})


def solved_with_ties(frame, slack):
    """PyNite's own search would switch off both ties, which the columns' shortening compresses."""
    model = pynite_model(frame)
    model.members["AC"].tension_only = False
    model.analyze()
    model.members["AC"].tension_only = True
    assert model.members["AC"].active["Combo 1"]
    assert model.members["DB"].active["Combo 1"] != slack
    return model


def test_a_slack_tie_takes_the_sway_that_slackens_the_taut_one():
    frame = crossed(2)
    model = solved_with_ties(frame, slack=True)
    keys = {"units": UNITS, "plane": "xz"}
    members = {own["id"]: {key: own[key] for key in ("section", "material", "supports")} for own in frame["members"]}

    def check(**more):
        return pcrit.pynite.check(model, **keys, code=DESIGN["code"], design=DESIGN, members=members, **more)

    result = check()
    assert (result.status, result.members["DB"].active, result.members["DB"].N) == ("pass", False, 0)
    alone = pcrit.pynite.buckling(model, **keys, members=members)
    assert [mode.alpha_cr for mode in result.modes[:2]] == approx([mode.alpha_cr for mode in alone.modes[:2]], rel=1e-6)
    leaning = check(imperfections={"sway": "1/20"})
    assert [name for name, own in leaning.members.items() if own.status != "pass"] == ["DB"]
