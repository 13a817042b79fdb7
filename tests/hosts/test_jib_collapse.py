"""A jib's rope forces, sway and load chart against a model of the whole rigging in OpenSees."""

import math

import pytest
from jib_model import Jib, Model

JIBS = {
    "derrick": Jib(15, (0.2445,), (0.2445,), 0.008, (-1, 10), (-0.5, 1), 4, side_load=0.05),
    "tapered": Jib(18, (0.35,), (0.2,), 0.008, (-4, 4), (-1.5, 0.5), 2, side_load=0.02),
    "stocky box": Jib(7, (0.2, 0.15), (0.2, 0.15), 0.008, (0.5, 5), (0, 1), 4, side_load=0.1),
    "slender box": Jib(16, (0.15, 0.25), (0.15, 0.25), 0.008, (-3, 6), (-1, 1), 6),
}


def load_of(check, document):
    return check(document)["members"][0]["loads"][0]


@pytest.mark.parametrize("name", ["derrick", "tapered", "stocky box"])
def test_the_ropes_and_the_sway_are_those_of_the_elastic_model(check, name):
    found = load_of(check, JIBS[name].document((40, 40, 5), hook=30e3))
    model = Model(JIBS[name], math.radians(40), fy=1e12)
    model.lift(30e3)
    assert [found["ropes"]["S1"], found["ropes"]["S2"]] == pytest.approx(model.ropes(), rel=0.005)
    assert found["z"]["deflection"] == pytest.approx(model.sway(), rel=0.03)


@pytest.mark.parametrize("name", JIBS)
def test_the_chart_lies_below_collapse_and_not_far_below(check, name):
    loads = [load_of(check, JIBS[name].document((15, 65, 25), code)) for code in ("EN1993-1-1", "AISC360-LRFD")]
    for index, place in enumerate(loads[0]["luffing"]["angles"]):
        hooks = [load["load_chart"][index]["hook"] for load in loads]
        collapse = Model(JIBS[name], place["angle"], place["guy_k"]).collapse(max(hooks))
        assert 0.6 * collapse < min(hooks) <= max(hooks) < collapse
