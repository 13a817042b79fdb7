"""Deflection and first yield under loads that stay."""

import math

import pytest

A, WY, WZ, FY, L, EI = 0.005, 2e-4, 1e-4, 355e6, 4, 210e9 * 2e-5
N_CR = math.pi**2 * EI / (2 * L) ** 2
POST = {
    "id": "M",
    "material": {"E": 210e9, "fy": FY},
    "section": {"A": A, "I": 2e-5, "Wy": WY, "Wz": WZ},
    "length": L,
    "supports": "fixed-free",
}


@pytest.fixture
def member(check):
    def run(load, *options, **keys):
        members = [{**POST, **keys, "loads": [{"id": "L", **load}]}]
        return check({"pcrit": 1, "units": {"length": "m", "force": "N"}, "members": members}, *options)["members"][0]

    return run


@pytest.fixture
def result(member):
    return lambda *arguments, **keys: member(*arguments, **keys)["loads"][0]


def utilisation(load, name):
    return next(entry["utilisation"] for entry in load["checks"] if entry["id"] == name)


def test_a_straight_centric_member_gets_no_deflection(result):
    load = result({"N": N_CR / 2})
    assert "deflection" not in load["y"]
    assert load["checks"] == []


def test_the_default_is_the_elastica_where_it_applies(result):
    load = {"N": N_CR / 2, "eccentricity": {"about_y": 0.01}}
    assert result(load)["y"]["deflection_provider"] == "elastica"
    assert result(load, bow=0.01)["y"]["deflection_provider"] == "second-order"


@pytest.mark.parametrize("keys", [{}, {"bow": 0.01}, {"providers": {"deflection": "second-order"}}])
def test_above_the_critical_load_the_deflection_is_finite_and_the_member_fails(result, keys):
    load = result({"N": 1.1 * N_CR}, **keys)
    assert load["status"] == "fail"
    assert load["y"]["deflection"] == pytest.approx(0.508534 * L, rel=1e-5)
    assert load["y"]["shortening"] > 0


def test_first_yield_adds_both_eccentricities_and_one_bow(result):
    N, secant = N_CR / 2, 1 / math.cos(math.pi / 2 / math.sqrt(2))
    load = result({"N": N, "eccentricity": {"about_y": 0.02, "about_z": -0.01}}, bow=0.008)
    without_bow = N / A + N * secant * (0.02 / WY + 0.01 / WZ)
    assert utilisation(load, "first_yield_y") == pytest.approx((without_bow + N * 0.016 / WY) / FY, rel=1e-6)
    assert utilisation(load, "first_yield_z") == pytest.approx((without_bow + N * 0.016 / WZ) / FY, rel=1e-6)
    assert load["status"] == "analysed"


def test_moments_without_a_code_can_fail_a_member(result):
    assert result({"N": 0, "My": [1.01 * WY * FY, 0]})["status"] == "fail"
    assert result({"N": 0, "My": [0.99 * WY * FY, 0]})["status"] == "analysed"


def test_the_cubic_outside_its_range_does_not_decide_first_yield(result):
    load = {"N": 0.3 * N_CR, "eccentricity": {"about_y": 0.1}}
    cubic, exact = result(load, providers={"deflection": "zyczkowski"}), result(load)
    assert cubic["y"]["deflection"] < 0.8 * exact["y"]["deflection"]
    assert utilisation(cubic, "first_yield_y") == utilisation(exact, "first_yield_y")
    assert "from 0.9 to 1.2" in " ".join(cubic["warnings"])


def test_a_chosen_provider_must_cover_one_plane(member, result):
    choice = {"providers": {"deflection": "elastica"}}
    load = result({"N": N_CR / 2}, supports={"y": "fixed-free", "z": "fixed-pinned"}, **choice)
    assert [load[axis]["deflection_provider"] for axis in "yz"] == ["elastica", "second-order"]
    assert "the default is used" in " ".join(load["warnings"])
    assert member({"N": N_CR / 2}, supports="fixed-pinned", **choice)["status"] == "error"


def test_a_bow_that_cannot_be_analysed_is_named(result):
    load = result({"N": 1e4, "q": 1e3}, supports={"K": 2}, bow=0.01)
    assert load["status"] == "incomplete"
    assert "given K" in " ".join(load["not_checked"])


def test_compare_lists_all_three_providers(result):
    load = result({"N": 0.5 * N_CR, "eccentricity": {"about_y": 0.04}}, "--compare")
    rows = {row["provider"]: row for row in load["y"]["compare"] if row["quantity"] == "deflection"}
    assert set(rows) == {"elastica", "second-order", "zyczkowski"}
    assert rows["zyczkowski"]["unsafe"]
    assert not rows["second-order"]["unsafe"]
    assert rows["zyczkowski"]["difference_percent"] == pytest.approx(-6.5, abs=0.3)
