"""The largest factor on a load that passes."""

import csv
import io
import json
import math

import pytest

pytestmark = pytest.mark.unsanitized  # There, the examples stand for these.

E, FY = 210e9, 355e6
D, T, L = 0.2191, 0.008, 7.0
A = math.pi * (D - T) * T
INERTIA = math.pi / 64 * (D**4 - (D - 2 * T) ** 4)
EULER = math.pi**2 * E * INERTIA / L**2
TUBE = {"material": "S355", "section": {"shape": "CHS", "d": D, "t": T, "made": "hot"}}


def resistance():
    """EN 1993-1-1 (6.49), curve a."""
    slenderness = math.sqrt(A * FY / EULER)
    phi = (1 + 0.21 * (slenderness - 0.2) + slenderness**2) / 2
    return A * FY / (phi + math.sqrt(phi**2 - slenderness**2))


def document(code="EN1993-1-1", **lists):
    return {"pcrit": 1, "units": {"length": "m", "force": "N"}, "design": {"code": code}, **lists}


def column(*loads, **keys):
    return {"id": "M", **TUBE, "length": L, "supports": "pinned-pinned", "loads": list(loads), **keys}


def portal(*loads):
    steel = {"material": "S355", "section": "SHS 150x150x8", "supports": {"z": "pinned-pinned"}}
    bars = [{"id": ends, "from": ends[0], "to": ends[1], **steel} for ends in ("AB", "BC", "DC")]
    nodes = {"A": [0, 0, 0], "B": [0, 0, 4], "C": [5, 0, 4], "D": [5, 0, 0]}
    supports = {"A": "pinned", "D": "pinned"}
    return {"id": "F", "plane": "xz", "nodes": nodes, "supports": supports, "members": bars, "loads": list(loads)}


def sway(factor, held=60e3):
    return {"nodal": {"B": {"fx": 8e3 * factor}, "C": {"fz": -50e3 * factor}}, "held": {"nodal": {"B": {"fz": -held}}}}


@pytest.mark.parametrize("force", [1, 400e3, 3e6, 1e11])
def test_a_column_passes_up_to_its_resistance(check, force):
    found = check(document(members=[column({"N": force, "capacity": True})]))["members"][0]["loads"][0]["capacity"]
    assert 1 - 1e-4 <= found["factor"] * force / resistance() <= 1
    assert found["limit"]["status"] == "fail"
    assert found["limit"]["check"].startswith("flexural_buckling")


@pytest.mark.parametrize("code", ["EN1993-1-1", "AISC360-LRFD"])
@pytest.mark.parametrize("short", [False, True])
def test_a_members_factor_passes_and_its_limit_does_not(check, code, short):
    def load(factor):
        return {"N": 300e3 * factor} | ({"ramp": 0.1} if short else {"My": [20e3 * factor, 5e3 * factor]})

    found = check(document(code, members=[column(load(1), bow="L/250")]), "--capacity")["members"][0]["loads"][0]
    low, high = found["capacity"]["factor"], found["capacity"]["limit"]["factor"]
    assert low < high <= low * 1.0001
    again = check(document(code, members=[column(load(low), load(high), bow="L/250")]))["members"][0]["loads"]
    assert [each["status"] for each in again] == ["pass", found["capacity"]["limit"]["status"]]
    assert "capacity" not in again[0]


def test_a_frames_factor_leaves_what_is_held_and_names_the_member(check):
    found = check(document(frames=[portal(sway(1) | {"capacity": True})]))["frames"][0]["loads"][0]["capacity"]
    low, limit = found["factor"], found["limit"]
    assert low < limit["factor"] <= low * 1.001
    passing, failing = check(document(frames=[portal(sway(low), sway(limit["factor"]))]))["frames"][0]["loads"]
    assert (passing["status"], failing["status"]) == ("pass", "fail")
    assert passing["utilisation"] == pytest.approx(found["utilisation"], rel=1e-9)
    assert max(failing["members"], key=lambda each: each["utilisation"])["id"] == limit["member"]


def test_what_never_passes_has_no_factor_and_says_why(check):
    one_axis = column({"N": 1e3}, supports={"y": "pinned-pinned"}, section="IPE 200")
    members = [one_axis, column({"N": 1e3}, id="bare", design={"code": "none"})]
    result = check(document(members=members, frames=[portal(sway(1, held=3e6))]), "--capacity")
    found = [each["loads"][0]["capacity"] for each in result["members"] + result["frames"]]
    assert not any("factor" in each for each in found)
    assert [each["limit"]["status"] for each in found] == ["incomplete", "analysed", "fail"]
    for each, words in zip(found, ["not checked", "without a code", "stability"], strict=True):
        assert words in each["limit"]["reason"]


def test_stated_second_order_moments_are_not_scaled_up(check):
    member = column({"N": 100e3, "My": 5e3}, design={"moments": "second-order"})
    found = check(document(members=[member]), "--capacity")["members"][0]["loads"][0]["capacity"]
    assert (found["factor"], found["limit"]["status"]) == (1, "incomplete")


def test_governing_keeps_the_load_with_the_least_factor(check):
    member = column({"id": "bent", "My": 100e3}, {"id": "both", "N": 400e3, "My": 30e3}, {"id": "light", "N": 1e3})
    loads = check(document(members=[member]), "--capacity")["members"][0]["loads"]
    kept = check(document(members=[member]), "--capacity", "--governing")["members"][0]["loads"]
    assert min(loads, key=lambda each: each["capacity"]["factor"]) in kept
    assert max(loads, key=lambda each: each["utilisation"]) in kept
    assert len(kept) < len(loads)


def test_every_format_shows_it_rounded_down(pcrit):
    force = resistance() / 1.99996
    member = column({"id": "plain", "N": force}, {"id": "asked", "N": force, "capacity": True})
    text = json.dumps(document(members=[member], frames=[portal(sway(1) | {"capacity": True})]))
    for name in ("table", "html"):
        output = pcrit("check", "-", "--format", name, input=text).stdout
        assert "Largest factor on the load that passes" in output
        assert "1.999" in output
    rows = list(csv.DictReader(io.StringIO(pcrit("check", "-", "--format", "csv", input=text).stdout)))
    assert [bool(row["capacity"]) for row in rows] == [False, True, True, False, False, False]
    assert float(rows[1]["capacity"]) == pytest.approx(1.99996, rel=1e-4)
    assert rows[1]["capacity_limit"].startswith("flexural_buckling")
