"""What just passes a short load must not yield in an elasto-plastic OpenSees transient with the same bow."""

import pytest
from moving_members import seeded_member, strain_at_the_limit

pytestmark = pytest.mark.unsanitized


@pytest.mark.parametrize("seed", range(8))
def test_a_member_with_weight_reaches_yield_where_pcrit_says(check, seed):
    found, strain = strain_at_the_limit(check, seeded_member(seed), 600)
    assert found["status"] == "pass"
    assert 0.85 < strain < 1.005


@pytest.mark.parametrize("seed", [5, 11])
def test_a_rise_faster_than_the_axial_wave_is_bounded(check, seed):
    found, strain = strain_at_the_limit(check, seeded_member(seed, "sudden"), 2000)
    assert "axial wave" in " ".join(found["warnings"])
    assert 0.6 < strain < 1
