#include "codes/scope.h"

#include <cmath>
#include <memory>
#include <numbers>

#include "cases.h"

namespace pcrit::test {
namespace {

const Load strut_load{.axial = {.N = 2e5}};

Section battened_pair(double panel) {
  const Section plate = completed(Section{.shape = Shape::rectangle, .dimensions = {.h = 0.2, .b = 0.012}});
  const Lattice lattice{.lacing = Lacing::battens, .panel = panel, .chord = listed("IPE 200"), .batten = plate};
  return completed(
      Section{.shape = Shape::built_up, .spacing = {0.3, 0}, .lattice = std::make_shared<Lattice>(lattice)});
}

Section laced_pair(double panel) {
  const Lattice lattice{
      .lacing = Lacing::x, .panel = panel, .chord = listed("W10x33"), .diagonal = listed("CHS 48.3x4")};
  return completed(
      Section{.shape = Shape::built_up, .spacing = {0.5, 0}, .lattice = std::make_shared<Lattice>(lattice)});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(scope)

BOOST_AUTO_TEST_CASE(properties_name_what_they_lack_and_then_match_their_shape) {
  const Section shape = listed("HEB 200");
  const Load load = bent(5e5, 4, 8e4, -8e4);
  Section given{.properties = {.A = shape.properties.A, .I = shape.properties.I}};
  const std::string gaps = Checked(bar(given, 4), load).gaps();
  for (const char* missing : {"class", "curve_y", "curve_z", "Wy", "It and Iw"}) {
    BOOST_TEST(contains(gaps, missing));
  }
  given = {.stated_class = 1, .stated_curve = {Curve::b, Curve::c}, .properties = shape.properties};
  const Checked described(bar(given, 4), load);
  BOOST_TEST(described.gaps().empty());
  for (const char* id : {"flexural_buckling_y", "flexural_buckling_z", "torsional_buckling"}) {
    BOOST_TEST(near(described[id].resistance, Checked(bar(shape, 4), load)[id].resistance, 1e-12));
  }
  BOOST_TEST(described.utilisation() >= Checked(bar(shape, 4), load).utilisation());
}

BOOST_AUTO_TEST_CASE(a_tie_needs_its_net_area) {
  const Member tie = bar(listed("HEB 200"), 4);
  const Load pull{.axial = {.N = -2e6}};
  BOOST_TEST(contains(Checked(tie, pull).gaps(), "net_area"));
  const Checked holed(tie, pull, {.net_area = 0.005});
  BOOST_TEST(holed.gaps().empty());
  BOOST_TEST(near(holed["net_section"].resistance, 0.9 * 0.005 * 490e6 / 1.25, 1e-12));
  BOOST_TEST(near(Checked(tie, pull, {.code = Code::aisc_asd, .net_area = 0.005})["net_section"].resistance,
                  0.005 * 490e6 / 2, 1e-12));
  BOOST_TEST(contains(refusal([&] { Checked(tie, pull, {.net_area = 0.5}); }), "design/net_area"));
}

BOOST_AUTO_TEST_CASE(what_is_outside_the_rules_is_named) {
  BOOST_TEST(contains(Checked(bar(listed("CHS 508x3"), 4), strut_load).gaps(), "shell buckling"));
  BOOST_TEST(
      contains(Checked(bar(listed("CHS 1500x4"), 4), strut_load, {.code = Code::aisc_lrfd}).gaps(), "0.45 E/Fy"));
  BOOST_TEST(contains(Checked(bar(welded_i(0.6, 0.4, 0.04, 0.09), 4), strut_load).gaps(), "no tabulated fy"));
  BOOST_TEST(contains(Checked(bar(listed("IPE 300"), 4), {.torque = 2e3}).gaps(), "torque on an open section"));
  BOOST_TEST(contains(Checked(bar(listed("IPE 300"), 4), {.shear = {.y = 5e4}}).gaps(), "does not show its moment"));
  BOOST_TEST(contains(Checked(bar(battened_pair(0.8), 8), strut_load, {.code = Code::aisc_lrfd}).gaps(), "battened"));
  BOOST_TEST(contains(Checked(bar(battened_pair(0.8), 2), strut_load).gaps(), "three panels"));
  Member aluminium = bar(listed("HEB 200"), 4);
  aluminium.segments[0].material = {.E = 70e9, .fy = 240e6};
  BOOST_TEST(contains(Checked(aluminium, strut_load).gaps(), "structural steel"));
}

BOOST_AUTO_TEST_CASE(rounding_from_a_frame_changes_nothing) {
  const Section given{.stated_class = 2,
                      .stated_curve = {Curve::a, Curve::a},
                      .properties = {.A = 4e-3, .I = {1e-5, 1e-5}, .It = 2e-5}};
  Load noisy = bent(2e5, 4, 1e-6, -3e-6);
  noisy.shear.z = 1e-7;
  noisy.torque = 1e-8;
  const Checked checked(bar(given, 4), noisy);
  BOOST_TEST(checked.gaps().empty());
  BOOST_TEST(checked.utilisation() == Checked(bar(given, 4), strut_load).utilisation());
}

BOOST_AUTO_TEST_CASE(no_load_is_still_a_check) {
  for (const Code code : {Code::en1993, Code::aisc_lrfd}) {
    const Checked checked(bar(listed("HEB 200"), 4), {}, {.code = code});
    BOOST_TEST(checked[code == Code::en1993 ? "cross_section" : "tension"].utilisation == 0);
    BOOST_TEST(checked.gaps().empty());
  }
}

BOOST_AUTO_TEST_CASE(aisc_amplifies_a_sway_moment_by_B2_at_1_6_times_an_asd_load) {
  const Member member = bar(listed("W14x90"), 5, {.K = 2}, "A992");
  const Load load = bent(5e5, 5, 1e5, 0);
  const double alpha_cr = lowest_factors(member, load).y;
  BOOST_TEST(
      near(Checked(member, load, {.code = Code::aisc_asd})["bending_y"].demand, 1e5 / (1 - 1.6 / alpha_cr), 1e-12));
}

BOOST_AUTO_TEST_CASE(battens_and_their_chords_take_the_forces_of_figure_6_11) {
  const Member member = bar(battened_pair(0.8), 8, pinned);
  const Load load{.axial = {.N = 6e5}};
  const double M = 6e5 * 8 / 500 / (1 - 1 / lowest_factors(member, load).y);
  const double V = std::numbers::pi * M / 8;
  const Checked checked(member, load);
  BOOST_TEST(near(checked.value("batten", "M_batten"), V * 0.8 / 4, 1e-12));  // V a / 2, over two planes
  BOOST_TEST(near(checked.value("chord", "M_z_Ed"), V * 0.8 / 4, 1e-12));
  const Properties chord = listed("IPE 200").properties;
  const double I_eff = 0.5 * 0.09 * chord.A + 2 * chord.I.z;  // The slenderness is below 75.
  BOOST_TEST(near(checked.value("chord", "N_ch"), 3e5 + M * 0.3 * chord.A / (2 * I_eff), 1e-12));
}

BOOST_AUTO_TEST_CASE(a_bare_K_does_not_hide_the_shear_flexibility_of_battens) {
  const Load load{.axial = {.N = 6e5}};
  const double pins = Checked(bar(battened_pair(0.8), 8), load).value("chord", "alpha_cr_y");
  const Member by_K = bar(battened_pair(0.8), 8, {.K = 1});
  BOOST_TEST(near(Checked(by_K, load).value("chord", "alpha_cr_y"), pins, 1e-9));
  BOOST_TEST(Checked(by_K, load, {.K_includes_shear = true}).value("chord", "alpha_cr_y") ==
             lowest_factors(by_K, load).y);
}

BOOST_AUTO_TEST_CASE(aisc_lacing_takes_two_percent_and_short_panels) {
  const Design design{.code = Code::aisc_lrfd};
  const Checked checked(bar(laced_pair(0.5), 8, pinned, "A992"), strut_load, design);
  BOOST_TEST(near(checked.value("diagonal", "V_member"), 0.02 * checked["flexural_buckling_z"].resistance, 1e-12));
  BOOST_TEST(near(checked.value("flexural_buckling_y", "Lc_r"),
                  std::hypot(checked.value("flexural_buckling_y", "Lc_r_o"), 0.5 / (1.94 * 0.0254)), 1e-3));
  BOOST_TEST(!checked.has("chord_slenderness"));
  BOOST_TEST(Checked(bar(laced_pair(2.66), 8, {.K = 0.6}, "A992"), strut_load,
                     {.code = Code::aisc_lrfd, .K_includes_shear = true})["chord_slenderness"]
                 .utilisation > 1);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
