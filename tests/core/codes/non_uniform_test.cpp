#include <cmath>
#include <numbers>

#include "cases.h"

namespace pcrit::test {
namespace {

/// Uniform in all but name, so that it takes the route of non-uniform members.
Member all_but_uniform(const Section& section, double length, const Supports& supports) {
  Segment upper = length_of_steel(section, 0.6 * length);
  upper.section.properties.A *= 1 + 1e-10;
  return member_of({length_of_steel(section, 0.4 * length), upper}, supports);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(non_uniform)

BOOST_AUTO_TEST_CASE(the_eigenmode_method_gives_6_3_1_on_a_uniform_member) {
  const Load load{.axial = {.N = 3e5}};
  for (const char* name : {"HEB 200", "IPE 400", "CHS 168.3x8"}) {
    for (const Supports& supports :
         {pinned, cantilever, Supports{fixed_end, pinned_end}, Supports{fixed_end, fixed_end}}) {
      for (const double length : {1.5, 5.0, 12.0}) {
        const Design design{.gamma_M1 = length == 5 ? 1.1 : 1};
        const Checked general(all_but_uniform(listed(name), length, supports), load, design);
        const Checked uniform(bar(listed(name), length, supports), load, design);
        for (const char* id : {"flexural_buckling_y", "flexural_buckling_z"}) {
          BOOST_TEST(general[id].clause == "EN 1993-1-1 5.3.2(11)");
          BOOST_TEST(near(general[id].resistance, uniform[id].resistance, 1e-7));
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(aisc_gives_E3_and_chapter_F_on_a_uniform_member) {
  const Design design{.code = Code::aisc_lrfd};
  const Load load = bent(3e5, 5, 4e4, 4e4);
  const Checked general(all_but_uniform(listed("IPE 400"), 5, pinned), load, design);
  const Checked uniform(bar(listed("IPE 400"), 5), load, design);
  for (const char* id : {"flexural_buckling_y", "flexural_buckling_z", "torsional_buckling"}) {
    BOOST_TEST(near(general[id].utilisation, uniform[id].utilisation, 1e-7));
  }
  // The secant formula takes the place of B1. No station lies exactly at its crest.
  const double alpha_cr = lowest_factors(bar(listed("IPE 400"), 5), load).y;
  const double m = 4e4 / std::cos(std::numbers::pi / 2 / std::sqrt(alpha_cr)) / uniform["bending_y"].resistance;
  BOOST_TEST(near(general["bending_y"].utilisation, m, 1e-5));
  BOOST_TEST(near(general["interaction_z"].utilisation, uniform["flexural_buckling_z"].utilisation + 8 * m / 9, 1e-5));
}

BOOST_AUTO_TEST_CASE(bending_is_the_secant_formula_with_the_codes_bow) {
  const Section tube = listed("CHS 168.3x8");
  const Load load = bent(4e5, 5, 1e4, 1e4);
  const Member member = all_but_uniform(tube, 5, pinned);
  const double alpha_cr = lowest_factors(member, load).y;
  const double N_Rk = tube.properties.A * 355e6;
  const double bow = 0.21 * (std::sqrt(N_Rk / (alpha_cr * 4e5)) - 0.2) / (1 - 1 / alpha_cr);
  const double moment = 1e4 / std::cos(std::numbers::pi / 2 / std::sqrt(alpha_cr));
  // Ježek's limit point of a rectangle, whose reserve is a third of its plastic moment, on the tube's own reserve.
  const double growth = 1 - 1e4 / moment;
  const double reserve = 3 * (1 - std::pow(growth, 2.0 / 3)) / (1 - growth) - 2;
  const double W = std::lerp(tube.properties.W.y, tube.properties.Wpl.y, reserve);
  const double expected = 4e5 / N_Rk * (1 + bow) + moment / (W * 355e6);
  BOOST_TEST(near(Checked(member, load)["interaction_y"].utilisation, expected, 1e-3));
  // A bare K must not be kinder.
  BOOST_TEST(Checked(all_but_uniform(tube, 5, {.K = 1}), load)["interaction_y"].utilisation >= expected);
}

BOOST_AUTO_TEST_CASE(a_higher_mode_governs_where_it_bends_a_more_stressed_span) {
  // A clamp parts two fixed-pinned spans. The long one buckles first, but the short one is much the weaker.
  Supports clamped = pinned;
  clamped.braces = {{7, fixed_end}};
  const Section stout = completed(Section{.shape = Shape::circle, .dimensions = {.d = 0.075}});
  const Section light = listed("CHS 60.3x3.2");
  const Load load{.axial = {.N = 2e4}};
  const Member member = member_of({length_of_steel(stout, 7), length_of_steel(light, 2.6)}, clamped);
  const Checked short_span(bar(light, 2.6, {fixed_end, pinned_end}), load);
  const Checked long_span(bar(stout, 7, {pinned_end, fixed_end}), load);
  const char* id = "flexural_buckling_y";
  BOOST_TEST(long_span.value(id, "N_cr") < 0.97 * short_span.value(id, "N_cr"));
  BOOST_TEST(short_span[id].resistance < long_span[id].resistance);
  const double found = Checked(member, load)[id].resistance;
  BOOST_TEST(found <= short_span[id].resistance * (1 + 1e-9));
  BOOST_TEST(found > 0.9 * short_span[id].resistance);
}

BOOST_AUTO_TEST_CASE(a_weak_end_without_curvature_is_limited_by_its_squash_load) {
  const Section pin = listed("CHS 60.3x5");
  const Member member = member_of({length_of_steel(pin, 0.02), length_of_steel(listed("CHS 219.1x10"), 4)}, pinned);
  const double found = Checked(member, {.axial = {.N = 1e5}})["flexural_buckling_y"].resistance;
  BOOST_TEST(found <= pin.properties.A * 355e6);
  BOOST_TEST(found > 0.9 * pin.properties.A * 355e6);
}

BOOST_AUTO_TEST_CASE(a_bare_K_takes_the_weakest_section) {
  const Member member =
      member_of({length_of_steel(listed("HEB 300"), 4), length_of_steel(listed("HEB 160"), 2)}, {.K = 1.5});
  const Checked checked(member, {.axial = {.N = 3e5}});
  BOOST_TEST(contains(checked["flexural_buckling_z"].clause, "6.3.4"));
  BOOST_TEST(checked.value("flexural_buckling_z", "A_eff") == listed("HEB 160").properties.A);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
