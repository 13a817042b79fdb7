"""AISC's required moment in a member that sways, against the closed forms of second-order theory."""

import math

import pytest
from code_checks import named

L, N, M = 4, 500e3, 20e3
BAR = {"shape": "rectangle", "h": 0.15, "b": 0.15}
U = L * math.sqrt(N / (210e9 * 0.15**4 / 12))
LRFD = {"code": "AISC360-LRFD"}


@pytest.fixture
def required(load_of):
    def run(My, supports, design=LRFD, **keys):
        material = {"grade": "S355", "fy": "355 MPa"}
        load = load_of(BAR, L, {"N": N, "My": My}, design, supports=supports, material=material, **keys)
        return named(load, "bending_y")["demand"]

    return run


@pytest.mark.parametrize(("code", "alpha"), [("AISC360-LRFD", 1), ("AISC360-ASD", 1.6)])
def test_a_cantilever_under_a_force_or_a_couple(required, code, alpha):
    u = U * math.sqrt(alpha)
    assert required([M, 0], "fixed-free", {"code": code}) == pytest.approx(M * math.tan(u) / u)
    assert required([M, M], "fixed-free", {"code": code}) == pytest.approx(M / math.cos(u))


def test_a_moment_that_causes_no_sway_gets_no_B2(required):
    """A couple at the top, with the force that keeps the top in place."""
    assert required([-M / 2, M], "fixed-free") == pytest.approx(M)


def test_sway_that_other_moments_hide_still_grows(required):
    """The couple and the force cancel at the base, so B2 on the whole moment would find nothing there."""
    u = U * math.sqrt(1.6)
    crest = M * math.hypot(1, (math.sin(u) - 1 / u) / math.cos(u)) if u * math.sin(u) > 1 else M
    assert required([0, M], "fixed-free", {"code": "AISC360-ASD"}) == pytest.approx(crest, rel=1e-3)
    assert crest > 1.01 * M


def test_the_whole_moment_grows_where_the_sway_is_not_known(required):
    assert required([-M / 2, M], {"K": 2}) == pytest.approx(M / (1 - (2 * U / math.pi) ** 2))
    # No load bends a member with these ends uniformly, so this is a peak that is stated all along.
    assert required([M, M], "fixed-guided") == pytest.approx(M / (1 - (U / math.pi) ** 2))


@pytest.mark.parametrize("supports", ["fixed-free", "pinned-pinned", {"K": 1}, {"K": 2}])
@pytest.mark.parametrize("taper", [{}, {"section_end": BAR | {"h": 0.14}}])
def test_second_order_moments_do_not_grow_again(required, supports, taper):
    design = LRFD | {"moments": "second-order", "sway_y": "no"}
    assert required([M, M], supports, design, **taper) == M
