"""A torque of the size that an analysis leaves behind."""

import pytest
from code_checks import named

CODES = ["EN1993-1-1", "AISC360-LRFD", "AISC360-ASD"]
SLIGHT = 0.8  # Nm


def governing(load):
    highest = max(item["utilisation"] for item in load["checks"])
    return [item["id"] for item in load["checks"] if item["utilisation"] == highest]


@pytest.fixture(params=CODES)
def beam(request, load_of):
    return lambda section, **load: load_of(section, 3, load, {"code": request.param})


@pytest.mark.parametrize("section", ["IPE 120", "IPE 300", "HEB 200", "SHS 100x100x5"])
@pytest.mark.parametrize("forces", [{"My": [2e3, 0]}, {"My": [2e3, 0], "N": 5e3}, {"My": [900e3, 0]}])
def test_it_does_not_name_the_governing_check(beam, section, forces):
    plain, twisted = beam(section, **forces), beam(section, T=SLIGHT, **forces)
    assert (governing(twisted), twisted["status"]) == (governing(plain), plain["status"])
    assert named(twisted, "torsion")["demand"] == SLIGHT


def test_it_fails_a_beam_that_has_nothing_to_spare(beam):
    M = 1e3 / beam("IPE 200", My=1e3)["utilisation"]
    torque = named(beam("IPE 200", My=M, T=SLIGHT), "torsion")["utilisation"]
    spare, spent = (beam("IPE 200", My=M * (1 - share * torque), T=SLIGHT) for share in (2, 0.5))
    assert (spare["status"], spent["status"]) == ("pass", "fail")
    assert named(spare, "interaction_torque")["utilisation"] == torque
    assert governing(spent) == ["interaction_torque"]


def test_it_does_not_turn_H1_into_a_linear_sum(load_of):
    design = {"code": "AISC360-LRFD"}
    M = 0.9e3 / load_of("HEB 200", 3, {"My": 1e3}, design)["utilisation"]
    N = 0.14e3 / load_of("HEB 200", 3, {"N": 1e3}, design)["utilisation"]
    assert load_of("HEB 200", 3, {"N": N, "My": [M, M], "T": SLIGHT}, design)["status"] == "pass"


def test_a_real_torque_joins_the_other_forces(beam):
    load = beam("IPE 300", My=50e3, T=100)
    assert governing(load) == ["interaction_torque"]
    assert load["utilisation"] == pytest.approx(
        beam("IPE 300", My=50e3)["utilisation"] + named(load, "torsion")["utilisation"]
    )
