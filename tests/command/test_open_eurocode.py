"""Angles, channels, tees, pairs and unequal flanges under EN 1993-1-1, against hand calculations and publications."""

import math

import pytest
from code_checks import named

E, G, FY, FU = 210e9, 81e9, 355e6, 490e6
EPSILON = math.sqrt(235 / 355)
TEE = {"shape": "tee", "h": 0.15, "b": 0.15, "tw": 0.007, "tf": 0.011, "made": "rolled"}
GIRDER = {"shape": "I", "h": 0.5, "tw": 0.01, "made": "welded"}
GIRDER |= {"top_flange": {"b": 0.25, "t": 0.02}, "bottom_flange": {"b": 0.15, "t": 0.02}}


def chi(slenderness, alpha):
    phi = (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2
    return min(1, 1 / (phi + math.sqrt(phi**2 - slenderness**2)))


def steps(load, check_id):
    return {step["name"]: step["value"] for step in named(load, check_id)["steps"]}


def parabola(peak):
    return [peak * k * (8 - k) / 16 for k in range(9)]


def gaps(load):
    return " ".join(load["not_checked"])


# L 80x80x8 from the tables: A = 12.3 cm2, and i = 1.56 cm about v and 2.43 cm about a leg.
@pytest.mark.parametrize("length", [0.6, 1.2, 2])
def test_a_web_angle_has_the_slenderness_of_annex_bb(load_of, length):
    load = load_of("L 80x80x8", length, {"N": 5e4}, {"connection": "two-bolts"})
    for axis, start, radius in (("z", 0.35, 0.0156), ("y", 0.5, 0.0243)):
        expected = chi(start + 0.7 * length / radius / (93.9 * EPSILON), 0.34) * 12.3e-4 * FY
        assert named(load, "flexural_buckling_" + axis)["resistance"] == pytest.approx(expected, rel=0.01)


def test_fixed_ends_do_not_count_twice_for_a_web_angle(load_of):
    pinned, fixed = (
        load_of("L 80x80x8", 1.5, {"N": 5e4}, {"connection": "welded"}, supports=supports)
        for supports in ("pinned-pinned", "fixed-fixed")
    )
    assert steps(fixed, "flexural_buckling_z")["N_b_Rd"] == pytest.approx(
        steps(pinned, "flexural_buckling_z")["N_b_Rd"]
    )


@pytest.mark.parametrize(("N", "status"), [(4e4, "pass"), (1.5e5, "incomplete"), (2.5e5, "fail"), (-2e4, "pass")])
def test_an_unstated_connection_is_asked_for_only_where_it_decides(load_of, N, status):
    load = load_of("L 80x80x8", 1.5, {"N": N}, {"net_area": 10.9e-4})
    assert load["status"] == status
    assert ("connection" in gaps(load)) == (status == "incomplete")


@pytest.mark.parametrize(
    ("connection", "area"),
    [
        ("concentric", 0.9 * 10.86e-4),
        ("welded", 0.9 * 10.86e-4),
        ("three-bolts", 0.5 * 10.86e-4),
        ("two-bolts", 0.4 * 10.86e-4),
        ("one-bolt", 2 * (1.2 - 0.5) * 0.018 * 0.008),
    ],
)
def test_tension_through_one_leg(load_of, connection, area):
    section = {"name": "L 80x80x8", "A": 12.3e-4, "Iyz": 0}
    load = load_of(section, 2, {"N": -5e4}, {"connection": connection, "net_area": 10.86e-4})
    assert named(load, "net_section")["resistance"] == pytest.approx(area * FU / 1.25)


def test_a_slender_stem_shifts_the_centroid_and_bends_the_tee(load_of):
    slenderness = 139 / 7 / (28.4 * EPSILON * math.sqrt(0.43))
    lost = (1 - (slenderness - 0.188) / slenderness**2) * 139
    area = 150 * 11 + 139 * 7
    centroid = (150 * 11 * 5.5 + 139 * 7 * 80.5) / area
    shift = 7 * lost * (150 - lost / 2 - centroid) / (area - 7 * lost)
    found = steps(load_of(TEE, 2, {"N": 2e5}), "cross_section")
    assert found["A_eff"] == pytest.approx((area - 7 * lost) * 1e-6, rel=2e-3)
    assert found["dM_y"] == pytest.approx(-2e5 * shift * 1e-3, rel=5e-3)


def test_a_stretched_stem_keeps_its_width(load_of):
    sagging, hogging = (steps(load_of(TEE, 2, {"My": M}), "cross_section") for M in (5e3, -5e3))
    centroid = (150 * 11 * 5.5 + 139 * 7 * 80.5) / 2623
    inertia = 150 * 11**3 / 12 + 1650 * (centroid - 5.5) ** 2 + 7 * 139**3 / 12 + 973 * (80.5 - centroid) ** 2
    assert (sagging["class"], hogging["class"]) == (3, 4)
    assert sagging["W_y"] == pytest.approx(inertia / (150 - centroid) * 1e-9)
    psi = (11 - centroid) / (150 - centroid)
    slenderness = 139 / 7 / (28.4 * EPSILON * math.sqrt(0.57 - 0.21 * psi + 0.07 * psi**2))
    lost = (1 - (slenderness - 0.188) / slenderness**2) * (150 - centroid)
    arm = 150 - centroid - lost / 2
    shift = 7 * lost * arm / (2623 - 7 * lost)
    inertia -= 7 * lost * (arm**2 + lost**2 / 12) + (2623 - 7 * lost) * shift**2
    assert hogging["W_y"] == pytest.approx(inertia / (150 - centroid + shift) * 1e-9, rel=1e-3)


def test_a_slender_angle_loses_width_from_whole_legs(load_of):
    slenderness = 15 / (28.4 * EPSILON * math.sqrt(0.43))
    found = steps(load_of("L 150x150x10", 2, {"N": 1e5}, {"connection": "welded"}), "flexural_buckling_z")
    assert found["A_lost"] == pytest.approx(2 * 15e-4 * (1 - (slenderness - 0.188) / slenderness**2), rel=1e-3)


def test_flexural_torsional_force_of_aisc_example_e12(load_of):
    section = {"shape": "I", "made": "welded", "h": "12 in", "tw": "0.375 in"}
    section |= {"top_flange": {"b": "8 in", "t": "0.75 in"}, "bottom_flange": {"b": "5 in", "t": "0.75 in"}}
    load = load_of(section, "14 ft", {"N": 5e5}, material="A572-50")
    assert steps(load, "torsional_buckling")["N_cr"] == pytest.approx(26.4 * 13.7 * 4448.2, rel=0.02)


def test_wagners_term_follows_the_sense(load_of):
    top, bottom, web = 0.02 * 0.25**3 / 12, 0.02 * 0.15**3 / 12, 0.46 * 0.01**3 / 12
    euler = (math.pi / 6) ** 2 * E * (top + bottom + web)
    twist = G * (0.4 * 0.02**3 + 0.46 * 0.01**3) / 3 + (math.pi / 6) ** 2 * E * 0.48**2 * top * bottom / (top + bottom)
    zj = 0.45 * 0.48 * (top - bottom) / (top + bottom)  # Kitipornchai and Trahair's approximation.
    for sign in (1, -1):
        found = steps(load_of(GIRDER, 6, {"My": sign * 1e5}), "lateral_torsional_buckling")
        assert found["M_cr"] == pytest.approx(
            math.sqrt(euler * twist + (euler * zj) ** 2) + sign * euler * zj, rel=0.03
        )
    either = load_of(GIRDER, 6, {"My": 1e5, "either_sense": True})
    assert steps(either, "lateral_torsional_buckling")["M_cr"] == pytest.approx(found["M_cr"])


def test_a_channel_has_the_tabulated_resistances(load_of):
    load = load_of("PFC 200x75x23", 2, {"My": [0, 2e4]}, {"ltb_length": "restrained"})
    assert load["status"] == "pass"
    assert named(load, "cross_section")["resistance"] == pytest.approx(227e-6 * FY, rel=0.01)
    area = 2990 - 2 * 75 * 12.5 + (6 + 12) * 12.5
    assert named(load, "shear_z")["resistance"] == pytest.approx(area * 355 / math.sqrt(3), rel=0.01)


def test_an_unstated_load_plane_is_asked_for_only_where_it_decides(load_of):
    def purlin(M, **design):
        return load_of("UPN 160", 5, {"My": parabola(M)}, {"ltb_length": "restrained", **design})

    assert purlin(1e4)["status"] == "pass"
    assert "load_plane" in gaps(purlin(3e4))
    for design in ({"load_plane": "shear-centre"}, {"torsion_length": "restrained"}):
        assert purlin(3e4, **design)["status"] == "pass"
    assert purlin(2e4, load_plane="web")["status"] == "pass"
    assert purlin(3e4, load_plane=0.1)["status"] == "fail"


def test_connectors_of_a_pair(load_of):
    def strut(N, spacing=None):
        connectors = {"connectors": {"spacing": spacing}} if spacing else {}
        return load_of({"name": "2L 80x80x8x10", **connectors}, 3, {"N": N})

    close, wide = (steps(strut(1e5, spacing), "flexural_buckling_z")["N_cr"] for spacing in (0.23, 1))
    euler = math.pi**2 * E * 24.6e-4
    assert close == pytest.approx(euler * (0.0243**2 + 0.0276**2) / 9, rel=0.01)
    assert 1 / wide - 1 / close == pytest.approx((1 / 0.0156) ** 2 / euler, rel=0.02)
    assert strut(5e4)["status"] == strut(2e5, 1)["status"] == "pass"
    assert "connectors" in gaps(strut(2e5))


def test_a_tower_of_angles_reaches_a_verdict(load_of):
    tower = {"shape": "laced", "lacing": "V", "chords": 4, "spacing": 1, "panel": 1}
    tower |= {"chord": "L 100x100x10", "diagonal": "L 50x50x5"}
    for N, status in ((4e5, "pass"), (2e6, "fail")):
        assert load_of(tower, 12, {"N": N}, {"connection": "two-bolts"})["status"] == status


# Second hand, from SCI P364 and New Steel Construction's Technical Digest 2018, with the UK annex.
UK = {"ltb_method": "rolled"}


def test_beam_column_of_the_technical_digest(load_of):
    """It takes the tabulated C1 of a triangular diagram."""
    forces = {"N": 8e5, "My": [6e4, 0], "Mz": [1.5e4, 0]}
    load = load_of("UB 457x152x82", 4, forces, UK | {"C1": 1.77}, material={"grade": "S355", "fy": 345e6})
    for check_id, value in {"flexural_buckling_y": 3560e3, "flexural_buckling_z": 1200e3}.items():
        assert named(load, check_id)["resistance"] == pytest.approx(value, rel=0.02)
    assert named(load, "lateral_torsional_buckling")["resistance"] == pytest.approx(518e3, rel=0.02)
    assert named(load, "interaction_y")["utilisation"] == pytest.approx(0.42, rel=0.02)
    assert named(load, "interaction_z")["utilisation"] == pytest.approx(0.97, rel=0.02)


def test_beam_of_p364_example_3(load_of):
    load = load_of("UB 457x191x67", 9, {"My": [2.6e5, 0]}, UK | {"C1": 2.65}, material="S275")
    found = steps(load, "lateral_torsional_buckling")
    assert (found["M_cr"], found["chi_0"], found["f"]) == pytest.approx((355.7e3, 0.60, 0.83), rel=0.02)
    assert found["M_b_Rd"] == pytest.approx(291e3, rel=0.02)
    assert named(load, "shear_z")["resistance"] == pytest.approx(650e3, rel=0.02)
    assert named(load, "cross_section")["resistance"] == pytest.approx(404e3, rel=0.02)


def test_column_of_p364_example_10(load_of):
    supports = {"y": "pinned-pinned", "z": {"K": 0.5}}
    load = load_of("UC 305x305x97", 6, {"N": 2e6}, {"torsion_length": 3}, material="S275", supports=supports)
    assert steps(load, "cross_section")["class"] == 2
    assert named(load, "flexural_buckling_y")["resistance"] == pytest.approx(2943e3, rel=0.02)
    assert named(load, "torsional_buckling")["resistance"] == pytest.approx(2977e3, rel=0.02)


def test_beam_column_of_p364_example_11(load_of):
    M_cr = 497e-6 * 275e6 / 0.76**2  # The example's slenderness comes from a shortcut.
    load = load_of(
        "UC 203x203x46", 5, {"N": 5.9e5, "My": [3e4, 0], "Mz": [1e3, 0]}, UK | {"M_cr": M_cr}, material="S275"
    )
    found = steps(load, "cross_section")
    assert (found["k_Ny"] * found["M_y_Rd"], found["k_Nz"] * found["M_z_Rd"]) == pytest.approx(
        (97.9e3, 61.6e3), rel=0.02
    )
    assert named(load, "interaction_y")["utilisation"] == pytest.approx(0.64, rel=0.02)
    assert named(load, "interaction_z")["utilisation"] == pytest.approx(0.98, rel=0.02)


def test_column_curves_of_p364_example_12(load_of):
    """Its forces are not quoted; these give its class."""
    load = load_of("UB 457x191x67", 6, {"N": 8e5, "My": 1.5e5}, supports={"y": "pinned-pinned", "z": {"K": 0.5}})
    y, z = (steps(load, "flexural_buckling_" + axis) for axis in "yz")
    assert (y["class"], y["chi"], z["chi"]) == pytest.approx((3, 0.94, 0.62), rel=0.02)
