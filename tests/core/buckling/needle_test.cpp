// Bars whose EI falls to zero at an end. The power laws are Dinnik's, as in Timoshenko and Gere, Theory of Elastic
// Stability, 2.13 and 2.15; the roots are derived here from Bessel's equation.
#include <boost/math/special_functions/bessel.hpp>

#include "buckling/bending.h"
#include "columns.h"
#include "sections/along.h"
#include "support/checks.h"

namespace pcrit::test {
namespace {

constexpr double needle_unit = strut_EI / (strut_length * strut_length);
constexpr std::array needle_powers{0.1, 0.5, 1.0, 1.5, 1.8};

Segment needle_of(double power, bool points_up, double tip_I = 0) {
  return points_up ? taper(strut_length, strut_I, tip_I, power) : taper(strut_length, tip_I, strut_I, power);
}

Member needle_member(double power, bool points_up, Restraint thick, Restraint tip) {
  return member_of({needle_of(power, points_up)}, points_up ? Supports{thick, tip} : Supports{tip, thick});
}

/// (rate j / 2)^2, with j a zero of the Bessel function of this order.
double bessel_load(double rate, double order, std::size_t mode) {
  return std::pow(rate * boost::math::cyl_bessel_j_zero(order, static_cast<int>(mode) + 1) / 2, 2) * needle_unit;
}

Member spindle_of(double power, const Supports& supports = {pinned_end, pinned_end}) {
  const auto rigidity = [power](Axis /*axis*/, double x) {
    return strut_EI * std::pow(4 * x * (strut_length - x) / (strut_length * strut_length), power);
  };
  return member_of({{.length = strut_length, .rigidity = rigidity}}, supports);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(needles)

BOOST_AUTO_TEST_CASE(power_laws_have_bessels_roots) {
  for (const double power : needle_powers) {
    for (const bool points_up : {false, true}) {
      const double rate = 2 - power;
      const auto pinned = factors_of(needle_member(power, points_up, pinned_end, pinned_end), 8);
      const auto cantilever = factors_of(needle_member(power, points_up, fixed_end, free_end), 8);
      for (std::size_t mode = 0; mode < 8; ++mode) {
        BOOST_TEST(near(pinned.at(mode), bessel_load(rate, 1 / rate, mode), 1e-10));
        BOOST_TEST(near(cantilever.at(mode), bessel_load(rate, 1 / rate - 1, mode), 1e-10));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_power_near_two_is_solved_or_bounded_from_below) {
  for (const bool points_up : {false, true}) {
    for (const double power : {1.9, 1.95, 1.99}) {
      const double found = factors_of(needle_member(power, points_up, pinned_end, pinned_end), 1).at(0);
      BOOST_TEST(near(found, bessel_load(2 - power, 1 / (2 - power), 0), 1e-10));
    }
    const Member sharp = needle_member(1.999, points_up, pinned_end, pinned_end);
    const CriticalFactors bound = critical_factors(make_column(sharp, Axis::y, {.N = 1}), 1);
    BOOST_TEST(contains(bound.outside_range, "lower bound"));
    BOOST_TEST(bound.alpha_cr.at(0) < bessel_load(0.001, 1000, 0));
    BOOST_TEST(bound.alpha_cr.at(0) > needle_unit / 4);
  }
}

BOOST_AUTO_TEST_CASE(a_pointed_mast_under_an_even_weight) {
  for (const double power : needle_powers) {
    const double found = factors_of(needle_member(power, true, fixed_end, free_end), 1, {.q = 1 / strut_length}).at(0);
    BOOST_TEST(near(found, bessel_load(3 - power, (power - 1) / (3 - power), 0), 1e-10));
  }
}

BOOST_AUTO_TEST_CASE(shear_adds_its_flexibility) {
  Member member = needle_member(1.5, true, pinned_end, pinned_end);
  const PerAxis<double> area{needle_unit / steel.G, needle_unit / steel.G};
  member.segments[0].section.properties.shear_area = area;
  member.segments[0].section_end.value().properties.shear_area = area;
  BOOST_TEST(near(1 / factors_of(member, 1).at(0), 1 / bessel_load(0.5, 2, 0) + 1 / needle_unit, 1e-10));
}

BOOST_AUTO_TEST_CASE(modes_are_bessel_functions) {
  for (const double power : needle_powers) {
    for (const bool points_up : {false, true}) {
      const Member member = needle_member(power, points_up, pinned_end, pinned_end);
      const auto shapes = mode_shapes(make_column(member, Axis::y, {.N = 1}), factors_of(member, 3));
      const double order = 1 / (2 - power);
      for (std::size_t mode = 0; mode < 3; ++mode) {
        const double zero = boost::math::cyl_bessel_j_zero(order, static_cast<int>(mode) + 1);
        const auto exact = [&](double x) {
          const double s = points_up ? 1 - x / strut_length : x / strut_length;
          return std::sqrt(s) * boost::math::cyl_bessel_j(order, zero * std::pow(s, 1 - power / 2));
        };
        const double crest = exact(shapes.at(mode).largest_deflection().at);
        for (const double share : {0.0, 1e-8, 1e-4, 0.1, 0.3, 0.5, 0.8, 1 - 1e-4, 1 - 1e-8, 1.0}) {
          const double x = share * strut_length;
          BOOST_TEST(std::abs(shapes[mode].at(x).deflection - exact(x) / crest) < 1e-8);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_hosts_parabola_has_legendres_roots) {
  const Member member = spindle_of(1);
  const std::vector<double> factors = factors_of(member, 30);
  for (std::size_t n = 1; n <= 30; ++n) {
    BOOST_TEST(near(factors.at(n - 1), static_cast<double>(4 * n * (n + 1)) * needle_unit, 1e-10));
  }
  const auto shapes = mode_shapes(make_column(member, Axis::y, {.N = 1}), std::span(factors).first(1));
  BOOST_TEST(near(shapes.at(0).at(strut_length / 4).deflection, 0.75, 1e-9));
}

BOOST_AUTO_TEST_CASE(a_needle_is_the_limit_of_a_blunt_taper_on_any_supports) {
  Random random(12);
  for (int draw = 0; draw < 60; ++draw) {
    const bool points_up = random.chance(0.5);
    const Restraint tip{random.chance(0.5) ? rigid : random.below(2) * random.log_between(1e3, 1e7), 0};
    const Restraint thick{rigid, random.chance(0.5) ? rigid : random.log_between(1e5, 1e8)};
    Supports supports = points_up ? Supports{thick, tip} : Supports{tip, thick};
    supports.foundation = random.below(2) * random.log_between(1e3, 1e6);
    for (int braces = random.below(4); braces > 0; --braces) {
      supports.braces.push_back({random.between(0.1, 5.9), {random.chance(0.5) ? rigid : 1e5, 0}});
    }
    const AxialLoad load{.N = 1, .q = random.below(2) * random.between(-0.3, 0.3)};
    const double power = random.between(0.3, 1.1);
    const auto sharp = factors_of(member_of({needle_of(power, points_up)}, supports), 3, load);
    const auto blunt =
        factors_of(member_of({needle_of(power, points_up, std::pow(1e-9, power) * strut_I)}, supports), 3, load);
    for (std::size_t mode = 0; mode < 3; ++mode) {
      BOOST_TEST(near(sharp.at(mode), blunt.at(mode), 1e-6));
    }
  }
}

BOOST_AUTO_TEST_CASE(what_has_no_lowest_mode_is_refused) {
  const auto fault = [](const Member& member) { return refusal([&] { factors_of(member, 1); }); };
  BOOST_TEST(contains(fault(spindle_of(2)), "segments/0/rigidity: EI falls to zero as the power 2 "));
  BOOST_TEST(contains(fault(spindle_of(3)), "any compression there buckles the very tip"));
  BOOST_TEST(contains(fault(spindle_of(1, {fixed_end, pinned_end})), "supports/y/base: EI about y is zero"));
  BOOST_TEST(contains(fault(spindle_of(1, {pinned_end, {rigid, 1}})), "supports/y/top: EI about y is zero"));
  BOOST_TEST(contains(fault(member_of({needle_of(1, true), prism(1, strut_I)}, {fixed_end, pinned_end})),
                      "segments/0/section_end: I can be zero only at an end"));
  BOOST_TEST(contains(refusal([] { validate(needle_of(4, false)); }), "power: EI falls to zero as the power 4 "));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
