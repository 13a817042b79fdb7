"""Other people's member checks that are built on ours: those of tests/abi/wrappers.c."""

import pcrit
import pytest
from Pynite import FEModel3D
from pytest import approx


@pytest.fixture
def wrappers(build):
    return build / "tests" / "lib" / "wrappers.so"


def test_a_copied_table_is_asked_through_its_own_check(wrappers):
    column = pcrit.Member(length=3, material="S355", section="HEB 200", supports="pinned-pinned")
    found = pcrit.assess(column, pcrit.Load(N=100e3), code="stricter", plugins=wrappers)
    assert (found.status, found.check, found.utilisation) == ("fail", "annex", 2)
    assert pcrit.assess(column, pcrit.Load(N=100e3), code="EN1993-1-1", plugins=wrappers).status == "pass"


def test_the_surroundings_hold_the_twist_past_a_hosts_support(wrappers):
    """Two spans of 4 m under 40 kN/m, with a prop that does not stop the twist: they are a beam of 8 m."""
    model = FEModel3D()
    for name, x, fixed in (("a", 0, (1, 1, 1, 1)), ("b", 4, (0, 1, 1, 0)), ("c", 8, (0, 1, 1, 1))):
        model.add_node(name, x, 0, 0)
        model.def_support(name, *map(bool, fixed))
    model.add_material("steel", 210e6, 81e6, 0.3, 0)
    model.add_section("IPE", 53.81e-4, 603.8e-8, 8356e-8, 20.1e-8)
    model.add_member("beam", "a", "c", "steel", "IPE")
    model.add_member_dist_load("beam", "FY", -40, -40)
    model.analyze_linear()
    keys = {"units": {"length": "m", "force": "kN"}, "sections": "IPE 300", "grades": "S355", "plugins": wrappers}
    found = pcrit.pynite.check(model, code="keyless", **keys)

    pins = {"base": "pinned", "top": "pinned", "braces": [{"at": 4, "lateral": "fixed"}]}
    whole = {"id": "beam", "length": 8, "material": "S355", "section": "IPE 300", "supports": pins}
    whole["loads"] = [{"distributed": {"fz": -40}}]
    document = {"pcrit": 1, "units": keys["units"], "design": {"code": "EN1993-1-1"}, "members": [whole]}
    expected = pcrit.check(document).members[0]
    # The host's parabolas have 16 sides.
    assert (found.status, found.utilisation) == (expected.status, approx(expected.utilisation, rel=2e-3))
    assert found.status == "incomplete"
    model.def_support("b", False, True, True, True)
    model.analyze_linear()
    assert pcrit.pynite.check(model, code="keyless", **keys).status == "pass"
