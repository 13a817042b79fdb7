"""Seeded members with twist against independent cubic elements. `pytest -s` prints the largest differences.

PCRIT_TWIST_MEMBERS is the number of members in each family.
"""

import os

import numpy as np
import pytest
import vlasov_member
from twist_members import FAMILIES, STEEL, Draw, braced, diagram, family_of, spatial_of

# A study of accuracy, which is too slow under the sanitizers.
pytestmark = pytest.mark.unsanitized

IPE_400 = {"A": 8.446e-3, "Iy": 2.313e-4, "Iz": 1.318e-5, "It": 5.108e-7, "Iw": 4.9e-7, "Iyz": 0}


def on_forks(load, section=IPE_400, **keys):
    return {"material": STEEL, "length": 6, "section": section, "supports": "pinned-pinned", "loads": [load]} | keys


def by_elements(member):
    factors, converged = vlasov_member.factors(member)
    assert converged.all()
    return factors


@pytest.mark.parametrize("family", FAMILIES)
def test_factors_and_their_count(check, family):
    """In a member that is mostly in tension, the higher modes may be too short for the elements."""
    members, differences = family_of(family, int(os.environ.get("PCRIT_TWIST_MEMBERS", 6))), []
    for member, found in zip(members, spatial_of(check, members, modes=3), strict=True):
        expected, converged = vlasov_member.factors(member, 3)
        own = np.array(found["alpha_cr"])[: len(expected)] / expected - 1
        assert (own < 1e-5).all() and (own[converged] > -1e-5).all(), (own, member)
        if converged.sum() == 3:
            finer = vlasov_member.Model(member, 2).modes(6)[0]
            assert sum(finer < found["counted_below"]) <= found["counted"] <= sum(finer < 1.01 * found["counted_below"])
            assert found["counted"] >= 3 and found["counted_below"] > found["alpha_cr"][2]
        differences += [*abs(own[converged])]
    print(f"{family.__name__}: {max(differences):.1e} in {len(differences)} factors")
    assert len(differences) >= 2.4 * len(members)


def test_shapes(check):
    members = family_of(braced, 8)
    for member, found in zip(members, spatial_of(check, members, "--shapes", modes=2), strict=True):
        model, section = vlasov_member.Model(member, 4), member["section"]
        scale = np.array([[1], [1], [np.sqrt((section["Iy"] + section["Iz"]) / section["A"])]])
        for shape, unknowns in zip(found["shapes"], model.modes(2)[1].T, strict=True):
            ours = scale * [shape[name] for name in ("v", "w", "twist")]
            expected = scale * (np.array(model.at_centre(np.linspace(0, model.length, ours.shape[1]))) @ unknowns)
            assert ours == pytest.approx(expected * np.vdot(ours, expected) / np.vdot(expected, expected), abs=2e-4)
            assert 0.9 < abs(ours).max() < 1 + 1e-5


@pytest.mark.parametrize("modes", [1, 2])
def test_kinds(check, modes):
    cases = [
        (on_forks({"N": 1e5}), "flexural-z"),
        (on_forks({"N": 1e5}, IPE_400 | {"Iy": 1e-5}), "flexural-y"),
        (on_forks({"N": 1e5}, IPE_400 | {"Iw": 1e-8, "It": 1e-7}), "torsional"),
        (on_forks({"N": 1e5}, IPE_400 | {"z0": 0.15}), "flexural-torsional"),
        (on_forks({"N": 1e5, "My": 100}, IPE_400 | {"z0": 0.15}), "flexural-torsional"),
        (on_forks({"N": 1e3, "My": [1e5, 0]}), "lateral-torsional"),
    ]
    found = spatial_of(check, [member for member, _ in cases], modes=modes)
    assert [each["kinds"][0] for each in found] == [kind for _, kind in cases]


def test_roots_crowd_where_nothing_warps(check):
    """Every wave twists at N = G It A / (Iy + Iz), so that where N varies its largest value sets the limit."""
    section = IPE_400 | {"Iw": 0, "It": 5e-8}
    limit = STEEL["G"] * section["It"] * section["A"] / (section["Iy"] + section["Iz"])
    members = [on_forks({"N": 1e5}, section), on_forks({"N": 4e4, "q": 1e4}, section)]
    for found in spatial_of(check, members, modes=3):
        assert found["alpha_cr"] == pytest.approx([limit / 1e5] * 3, rel=1e-6)


def test_shear_centres_that_step_sideways_bend_the_stiff_plane(check):
    segments = [{"length": 3, "section": IPE_400 | {"y0": y0}} for y0 in (0.05, -0.05)]
    clamped = {"material": STEEL, "segments": segments, "loads": [{"My": diagram([0, 6], [1e5, 5e4])}]}
    brace = {"at": 3, "lateral": 1e7}
    members = [
        clamped | {"supports": {"y": y, "z": "pinned-pinned"}}
        for y in ("fixed-fixed", {"base": "fixed", "top": "free", "braces": [brace]})
    ]
    members[0]["segments"] = [segments[0] | {"length": 2}, segments[1] | {"length": 4}]
    for member, found in zip(members, spatial_of(check, members), strict=True):
        assert found["alpha_cr"] == pytest.approx(by_elements(member), rel=1e-5)


def test_a_load_on_a_support_leaves_no_moment(check):
    supports = {
        "y": {"base": "fixed", "top": "pinned", "braces": [{"at": 3.7, "lateral": "fixed"}]},
        "z": "pinned-pinned",
    }
    member = on_forks({"N": 1e5, "point": [{"at": 3.7, "fz": -2e5, "height": 0.2}]}, supports=supports)
    (found,) = spatial_of(check, [member], modes=2)
    assert "M_cr" not in found
    assert found["alpha_cr"] == pytest.approx(vlasov_member.factors(member, 2)[0], rel=1e-5)


def plain_beam_column(draw):
    names = "L 100x65x7", "L 80x80x8", "UPN 200", "WT7x34", "IPE 300", "CHS 244.5x10", "2L 80x80x8x10"
    section = draw.one_of(draw.section(), draw.section(), draw.section(Iw=0), draw.section(Iw=1e-10), *names)
    load = {"N": draw.one_of(0, 1, 1, -1) * draw.around(1e5, 1.5)}
    for key, size in (("My", 3e4), ("Mz", 1e4)):
        M = draw.signed(size) * draw.around(1)
        diagrams = M, [M, M * draw.between(-1, 1)], [M, -M], [M, 0.9999 * M]
        load |= {key: draw.one_of(*diagrams)} if draw.one_of(0, 1) or (key == "My" and load["N"] <= 0) else {}
    supports = {axis: draw.one_of("pinned-pinned", {"K": draw.between(0.4, 1)}) for axis in "yz"}
    member = on_forks(load, section, length=draw.length * draw.one_of(1, 0.3), supports=supports)
    return member | ({"axes": "principal"} if section in names[:2] else {})


def with_near_equal_roots(draw):
    """Both Euler loads and the torsional one lie close together, and the moments part them only a little."""
    Iy, Iz = (1e-5 * (1 + draw.signed(draw.around(1e-4, 2))) for _ in "yz")
    euler = np.pi**2 * STEEL["E"] * 1e-5 / 36
    section = {"A": 4e-3, "Iy": Iy, "Iz": Iz, "Iyz": 0, "It": euler * 5e-3 / STEEL["G"] / 2, "Iw": 1e-5 * 5e-3 / 2}
    return on_forks({"N": 1e5} | {key: [draw.signed(draw.around(3, 2)) for _ in "01"] for key in ("My", "Mz")}, section)


@pytest.mark.parametrize(("kind", "count"), [(plain_beam_column, 1500), (with_near_equal_roots, 200)])
def test_one_mode_between_forks_is_the_first_of_two(check, kind, count):
    """The single mode has a quicker method of its own."""
    members, worst = [kind(Draw(17, number)) for number in range(count)], 0
    for member, one, two in zip(members, *(spatial_of(check, members, modes=n) for n in (1, 2)), strict=True):
        assert one["alpha_cr"] == pytest.approx(two["alpha_cr"][:1], rel=1e-6), member
        worst = max([worst, *(abs(a / b - 1) for a, b in zip(one["alpha_cr"], two["alpha_cr"], strict=False))])
        if len(two["alpha_cr"]) == 2 and two["alpha_cr"][1] > 1.01 * two["alpha_cr"][0]:
            assert one["kinds"] == two["kinds"][:1], member
    print(f"{kind.__name__}: {worst:.1e}")


def test_plain_beam_columns_agree_with_the_elements(check):
    members = []
    for draw in (Draw(18, number) for number in range(20)):
        moments = {key: diagram([0, 6], [draw.signed(M), draw.signed(M)]) for key, M in (("My", 1e5), ("Mz", 2e4))}
        members.append(on_forks(moments | {"N": draw.one_of(1, 1, -0.2) * draw.around(1e5, 0.5)}, draw.section()))
    for member, found in zip(members, spatial_of(check, members), strict=True):
        assert found["alpha_cr"] == pytest.approx(by_elements(member), rel=1e-6), member
