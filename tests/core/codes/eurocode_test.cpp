#include <cmath>
#include <numbers>

#include "cases.h"

namespace pcrit::test {
namespace {

std::string curves_of(const Section& section, std::string_view grade) {
  const Checked checked(bar(section, 4, pinned, grade), {.axial = {.N = 1e5}});
  return std::string(checked.step("flexural_buckling_y", "curve").word) + '/' +
         checked.step("flexural_buckling_z", "curve").word;
}

}  // namespace

namespace {

/// Wagner's, for half a wave of this length.
double torsional_force_of(std::string_view name, double length) {
  const Properties own = listed(name).properties;
  return own.A / (own.I.y + own.I.z) * (81e9 * own.It + 210e9 * own.Iw * std::pow(std::numbers::pi / length, 2));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(eurocode_rules)

BOOST_AUTO_TEST_CASE(curves_follow_table_6_2_on_its_limits_too) {
  BOOST_TEST(curves_of(listed("IPE 300"), "S355") == "a/b");
  BOOST_TEST(curves_of(listed("IPE 300"), "S460") == "a0/a0");
  BOOST_TEST(curves_of(listed("IPE 300"), "S450") == "a/b");
  BOOST_TEST(curves_of(listed("HEB 360"), "S355") == "b/c");  // h / b = 1.2
  BOOST_TEST(curves_of(listed("HEM 400"), "S355") == "a/b");  // tf = 40 mm
  BOOST_TEST(curves_of(welded_i(0.5, 0.3, 0.02, 0.05), "S460") == "c/d");
  BOOST_TEST(curves_of(listed("SHS 100x100x5"), "S355") == "a/a");
  BOOST_TEST(curves_of(find_section("SHS 100x100x5", Made::cold)->section, "S460") == "c/c");
}

BOOST_AUTO_TEST_CASE(a_web_is_classified_by_its_real_stresses) {
  const Member member = bar(listed("IPE 400"), 3);
  BOOST_TEST(Checked(member, bent(4e5, 3, 0, 0)).value("flexural_buckling_y", "class") == 4);
  // alpha = 0.698, so that c / t = 38.5 lies below 396 epsilon / (13 alpha - 1) = 39.9, however small the moment.
  BOOST_TEST(Checked(member, bent(4e5, 3, 2e5, 2e5)).value("flexural_buckling_y", "class") == 1);
  BOOST_TEST(Checked(member, bent(4e5, 3, 1e3, 1e3)).value("flexural_buckling_y", "class") == 1);
  // alpha = 0.772 gives 41.1 for class 2. With alpha = 0.995, psi = 0.97 gives 34.5 for class 3, and psi = 0.10 48.6.
  BOOST_TEST(Checked(member, bent(5.5e5, 3, 1e3, 1e3)).value("flexural_buckling_y", "class") == 2);
  BOOST_TEST(Checked(member, bent(1e6, 3, 2.5e3, 2.5e3)).value("flexural_buckling_y", "class") == 4);
  BOOST_TEST(Checked(member, bent(1e6, 3, 1.35e5, 1.35e5)).value("flexural_buckling_y", "class") == 3);
}

BOOST_AUTO_TEST_CASE(tension_lets_a_more_slender_web_become_plastic) {
  // c / (t epsilon) = 92.2 is class 3 in bending, and within 41.5 / alpha with alpha = 0.412.
  const Member member = bar(welded_i(0.64, 0.2, 0.008, 0.02), 3);
  BOOST_TEST(Checked(member, bent(0, 3, 5e5, 5e5)).value("cross_section", "class") == 3);
  BOOST_TEST(Checked(member, bent(-3e5, 3, 5e5, 5e5)).value("cross_section", "class") == 2);
}

BOOST_AUTO_TEST_CASE(a_slender_web_loses_its_middle_in_bending) {
  // Flanges of class 1; the web has psi = -1, lambda_p = 1.4461 and rho = 0.6389.
  const double hw = 0.98;
  const double lost = (1 - 0.6389) * hw / 2;
  const double height = hw / 2 - 0.4 * 0.6389 * hw / 2 - lost / 2;
  const Section section = welded_i(1.02, 0.25, 0.006, 0.02);
  const double A = section.properties.A - lost * 0.006;
  const double shift = lost * 0.006 * height / A;
  const double I = section.properties.I.y - 0.006 * lost * (height * height + lost * lost / 12) - A * shift * shift;
  const Checked checked(bar(section, 5), bent(0, 5, 1e5, 1e5));
  BOOST_TEST(near(checked["cross_section"].resistance, I / (0.51 + shift) * 355e6, 1e-3));
}

BOOST_AUTO_TEST_CASE(axial_force_reduces_the_plastic_moment) {
  const Section section = listed("HEB 300");
  const double a = 1 - 2 * 0.3 * 0.019 / section.properties.A;
  const double M_N = section.properties.Wpl.y * 355e6 * 0.5 / (1 - a / 2);
  const Checked checked(bar(section, 4), bent(section.properties.A * 355e6 / 2, 4, M_N, M_N));
  BOOST_TEST(near(checked["cross_section"].utilisation, 1, 1e-12));
}

BOOST_AUTO_TEST_CASE(high_shear_reduces_the_moment_by_6_30) {
  const Section section = welded_i(0.4, 0.2, 0.01, 0.02);
  const double V = 0.8 * 0.36 * 0.01 * 355e6 / std::numbers::sqrt3;
  const Checked checked(bar(section, 0.5), bent(0, 0.5, 0, V * 0.5));
  BOOST_TEST(near(checked["shear_z"].utilisation, 0.8, 1e-12));
  BOOST_TEST(near(checked["cross_section"].resistance,
                  (section.properties.Wpl.y - 0.36 * 0.36 * 0.36 * 0.01 / 4) * 355e6, 1e-12));
}

BOOST_AUTO_TEST_CASE(eccentricity_is_a_moment_that_never_relieves) {
  const Member member = bar(listed("HEB 200"), 4);
  const double expected = Checked(member, bent(5e5, 4, 3e4, 1e4)).utilisation();
  for (const double e : {0.02, -0.02}) {
    Load load = bent(5e5, 4, 2e4, 0);
    load.eccentricity.y = e;
    BOOST_TEST(near(Checked(member, load).utilisation(), expected, 1e-12));
  }
}

BOOST_AUTO_TEST_CASE(a_cantilever_is_not_between_forks) {
  const Checked checked(bar(listed("IPE 300"), 3, cantilever), bent(1e4, 3, 3e4, 0));
  // With both ends free to warp, it can twist evenly.
  BOOST_TEST(near(checked.value("torsional_buckling", "N_cr_T"), torsional_force_of("IPE 300", rigid), 1e-7));
  BOOST_TEST(checked.value("interaction_y", "C_my") == 0.9);
  // Prandtl's narrow cantilever under a force at its tip, with It as below.
  const Section flat = completed(Section{.shape = Shape::rectangle, .dimensions = {.h = 0.2, .b = 0.01}});
  BOOST_TEST(near(Checked(bar(flat, 3, cantilever), bent(0, 3, 2e3, 0)).value("lateral_torsional_buckling", "M_cr"),
                  4.013 / 3 * std::sqrt(210e9 * 0.2e-6 / 12 * 81e9 * 0.1937e-6 / 3), 1e-3));
}

BOOST_AUTO_TEST_CASE(a_lateral_brace_does_not_stop_twist) {
  Supports braced = pinned;
  braced.braces = {{2, pinned_end}, {4, pinned_end}};
  const Checked checked(bar(listed("HEA 200"), 6, braced), bent(5e5, 6, 3e4, -3e4));
  BOOST_TEST(near(checked.value("torsional_buckling", "N_cr_T"), torsional_force_of("HEA 200", 6), 1e-7));
  BOOST_TEST(checked["interaction_torsional"].utilisation > checked["interaction_z"].utilisation);
  BOOST_TEST(checked.value("interaction_y", "C_my") == 1);
}

BOOST_AUTO_TEST_CASE(a_flat_bar_buckles_laterally_about_whichever_axis_is_strong) {
  const auto flat = [](double h, double b) {
    return completed(Section{.shape = Shape::rectangle, .dimensions = {.h = h, .b = b}});
  };
  const Load major = bent(0, 3, 2e3, 2e3);
  const Checked upright(bar(flat(0.2, 0.01), 3), major);
  const Checked turned(bar(flat(0.01, 0.2), 3), {.moment = {.z = major.moment.y}});
  // Prandtl's moment, with It = (h - 0.63 b) b^3 / 3.
  const double M_cr = std::numbers::pi / 3 * std::sqrt(210e9 * 0.2e-6 / 12 * 81e9 * 0.1937e-6 / 3);
  BOOST_TEST(near(upright.value("lateral_torsional_buckling", "M_cr"), M_cr, 1e-3));
  BOOST_TEST(near(turned.utilisation(), upright.utilisation(), 1e-12));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
