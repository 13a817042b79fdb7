#include "buckling/exact.h"

#include <boost/math/special_functions/bessel.hpp>
#include <boost/math/tools/roots.hpp>
#include <numbers>

#include "columns.h"
#include "support/checks.h"

namespace pcrit::test {

using std::numbers::pi;

BOOST_AUTO_TEST_SUITE(exact_closed_forms)

template <class Function>
double root_between(const Function& function, double low, double high) {
  return boost::math::tools::bisect(function, low, high, boost::math::tools::eps_tolerance<double>()).first;
}

/// A critical load as k L, for the standard strut.
double phase_of(double N_cr) { return strut_length * std::sqrt(N_cr / strut_EI); }

BOOST_AUTO_TEST_CASE(two_hundred_modes_of_the_classical_struts) {
  const auto pinned = factors_of(strut({pinned_end, pinned_end}), 200);
  const auto cantilever = factors_of(strut({fixed_end, free_end}), 200);
  const auto upside_down = factors_of(strut({free_end, fixed_end}), 200);
  const auto swaying = factors_of(strut({fixed_end, guided_end}), 200);
  const auto clamped = factors_of(strut({fixed_end, fixed_end}), 200);
  for (std::size_t mode = 0; mode < 200; ++mode) {
    const auto n = static_cast<double>(mode + 1);
    BOOST_TEST(near(phase_of(pinned[mode]), n * pi, 1e-11));
    BOOST_TEST(near(phase_of(cantilever[mode]), (n - 0.5) * pi, 1e-11));
    BOOST_TEST(near(phase_of(upside_down[mode]), (n - 0.5) * pi, 1e-11));
    BOOST_TEST(near(phase_of(swaying[mode]), n * pi, 1e-11));
    const auto antisymmetric = [](double phase) { return std::sin(phase / 2) - phase / 2 * std::cos(phase / 2); };
    BOOST_TEST(near(phase_of(clamped[mode]),
                    mode % 2 == 0 ? (n + 1) * pi : root_between(antisymmetric, n * pi, (n + 1) * pi), 1e-11));
  }
}

BOOST_AUTO_TEST_CASE(krutiis_fourth_power_law_from_mild_to_needle_sharp) {
  for (const double ratio : {0.999, 0.9, 0.7, 0.5, 0.4, 0.25, 0.1, 1e-2, 1e-3, 5.0}) {
    const Member cone =
        member_of({taper(strut_length, strut_I, strut_I * std::pow(ratio, 4), 4)}, {pinned_end, pinned_end});
    for (const int modes : {1, 30}) {
      // Krutii (5).
      BOOST_TEST(near(factors_of(cone, modes).back(), euler_load * std::pow(ratio * modes, 2), 1e-10));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_column_under_its_own_weight) {
  // Greenhill: q L^3 / EI = (9/4) j^2, with j a zero of J_(-1/3).
  const auto found = factors_of(strut({fixed_end, free_end}), 5, {.q = 1});
  for (int mode = 0; mode < 5; ++mode) {
    const double zero = boost::math::cyl_bessel_j_zero(-1.0 / 3, mode + 1);
    BOOST_TEST(near(found.at(static_cast<std::size_t>(mode)), 2.25 * zero * zero * strut_EI / std::pow(strut_length, 3),
                    1e-10));
  }
}

BOOST_AUTO_TEST_CASE(double_roots_on_a_foundation_are_both_found) {
  for (const double waves : {1.0, 2.0, 9.0, 150.0}) {
    const double foundation = std::pow(waves * (waves + 1), 2) * std::pow(pi / strut_length, 4) * strut_EI;
    const auto found = factors_of(strut({.base = pinned_end, .top = pinned_end, .foundation = foundation}), 3);
    const double expected = euler_load * (waves * waves + (waves + 1) * (waves + 1));
    BOOST_TEST(near(found[0], expected, 1e-10));
    BOOST_TEST(near(found[1], expected, 1e-10));
    BOOST_TEST(found[2] > expected * (1 + 1e-5));
  }
}

BOOST_AUTO_TEST_CASE(equal_clamped_spans_give_a_root_each) {
  Supports supports{fixed_end, fixed_end};
  for (int brace = 1; brace < 6; ++brace) {
    supports.braces.push_back({strut_length * brace / 6, fixed_end});
  }
  const auto found = factors_of(strut(supports), 7);
  for (std::size_t mode = 0; mode < 6; ++mode) {
    BOOST_TEST(near(found[mode], euler_load * 144, 1e-10));
  }
  BOOST_TEST(found[6] > 2 * found[5]);
}

BOOST_AUTO_TEST_CASE(a_thousand_spans_buckle_like_one) {
  Supports supports{pinned_end, pinned_end};
  for (int brace = 1; brace < 1000; ++brace) {
    supports.braces.push_back({strut_length * brace / 1000, pinned_end});
  }
  BOOST_TEST(near(factors_of(strut(supports), 1)[0], euler_load * 1e6, 1e-10));
}

BOOST_AUTO_TEST_CASE(springs_from_very_soft_to_very_stiff) {
  for (int exponent = -14; exponent <= 20; exponent += 2) {
    const double ratio = std::pow(10.0, exponent);
    const double spring = ratio * strut_EI / strut_length;
    const double phase = root_between([&](double x) { return x * std::sin(x) - ratio * std::cos(x); }, 0, 1.6);
    BOOST_TEST(near(phase_of(factors_of(strut({{rigid, spring}, free_end}), 2)[0]), phase, 1e-10));
    BOOST_TEST(near(phase_of(factors_of(strut({free_end, {rigid, spring}}), 2)[0]), phase, 1e-10));
    // A lateral spring at the top: the bar tilts as a whole, or bends between pins.
    const double lateral = ratio * euler_load / strut_length;
    BOOST_TEST(near(factors_of(strut({pinned_end, {lateral, 0}}), 1)[0], euler_load * std::min(ratio, 1.0), 1e-10));
  }
}

BOOST_AUTO_TEST_CASE(a_sliver_of_a_segment_changes_nothing) {
  for (const double sliver : {1e-3, 1e-7, 1e-11, 1e-14}) {
    const Member member = member_of({prism(sliver, strut_I), prism(2, strut_I), prism(sliver, strut_I),
                                     prism(4 - 3 * sliver, strut_I), prism(sliver, strut_I)},
                                    {pinned_end, pinned_end});
    BOOST_TEST(near(factors_of(member, 3)[2], 9 * euler_load, 1e-11));
  }
}

BOOST_AUTO_TEST_CASE(shear_follows_engesser_up_to_its_limit) {
  for (const double S : {1e3 * euler_load, euler_load, 1e-3 * euler_load}) {
    Member member = strut({pinned_end, pinned_end});
    member.segments[0].section.properties.shear_area = {S / steel.G, S / steel.G};
    const auto found = factors_of(member, 20);
    for (std::size_t mode = 0; mode < 20; ++mode) {
      BOOST_TEST(near(found[mode], 1 / (1 / (euler_load * std::pow(mode + 1, 2)) + 1 / S), 1e-11));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_stiff_bar_with_a_weak_end_buckles_in_shear_there) {
  Segment segment = taper(1, 1, 1, 1);
  segment.section.properties.shear_area = {2e-6, 2e-6};
  segment.section_end->properties.shear_area = {1e-6, 1e-6};
  const Member member = member_of({segment}, {fixed_end, free_end});
  const CriticalFactors found = critical_factors(make_column(member, Axis::y, {.N = 1}), 2);
  BOOST_TEST(near(found.alpha_cr[0], steel.G * 1e-6, 1e-9));
  BOOST_TEST(contains(found.caution, "buckles in shear"));
}

BOOST_AUTO_TEST_CASE(a_stiff_foundation_leaves_only_the_shear_limit) {
  // Each sine mode needs 1 / (1 / N_Euler + 1 / S) + k / wave_number^2, which is above S once k EI > S^2.
  Member member = strut({.base = pinned_end, .top = pinned_end, .foundation = 2 * euler_load * euler_load / strut_EI});
  member.segments[0].section.properties.shear_area = {euler_load / steel.G, euler_load / steel.G};
  const CriticalFactors found = critical_factors(make_column(member, Axis::y, {.N = 1}), 1);
  BOOST_TEST(found.alpha_cr.at(0) <= euler_load * (1 + 1e-14));
  BOOST_TEST(contains(found.outside_range, "lower bound"));
  BOOST_TEST(near(found.alpha_cr.at(0), euler_load, 1e-6));
}

BOOST_AUTO_TEST_CASE(a_long_tie_clamps_a_short_strut_as_a_rotational_spring) {
  // Far from its other end, a tie under T resists rotation at a support with sqrt(T EI).
  for (const double tension : {1e2, 1e4, 1e6}) {
    const Member member =
        member_of({prism(2 * strut_length, strut_I)}, {pinned_end, pinned_end, {{strut_length, pinned_end}}});
    const double found = phase_of(factors_of(member, 1, {.N = -tension, .along = {{strut_length, tension + 1}}})[0]);
    const auto joint = [&](double x) {
      const double y = x * std::sqrt(tension);
      return x * x * std::sin(x) + y * y / (y / std::tanh(y) - 1) * (std::sin(x) - x * std::cos(x));
    };
    BOOST_TEST(near(found, root_between(joint, pi, 4.5), 1e-10));
  }
}

BOOST_AUTO_TEST_CASE(the_compressed_tip_of_a_hanging_bar_buckles_in_airy_modes) {
  // With M = 0 at the free top and V = 0 throughout, theta is Ai, whose slope must vanish there.
  const double q = 20 / strut_length;
  const auto found = factors_of(strut({fixed_end, free_end}), 2, {.N = 1, .q = -q});
  BOOST_TEST(near(found.at(0), std::pow(1.0187929716474711, 3) * q * q * strut_EI, 1e-10));
  BOOST_TEST(near(found.at(1), std::pow(3.2481975821798366, 3) * q * q * strut_EI, 1e-10));
}

BOOST_AUTO_TEST_CASE(a_speck_of_compression_in_a_tie_gets_a_lower_bound) {
  const Member member = strut({pinned_end, pinned_end});
  const CriticalFactors found = critical_factors(make_column(member, Axis::y, {.N = -1, .along = {{1e-9, 2}}}), 1);
  BOOST_TEST(contains(found.outside_range, "lower bound"));
  BOOST_TEST(found.alpha_cr.at(0) > 1e6 * euler_load);
}

BOOST_AUTO_TEST_CASE(a_callback_with_a_kink_equals_its_two_segments) {
  const Supports supports{fixed_end, pinned_end};
  for (const double kink : {0.01, 1.234, 2.999, 5.9}) {
    const Member stations = member_of({taper(kink, 2e-5, 5e-5, 1), taper(6 - kink, 5e-5, 1e-5, 1)}, supports);
    const Segment curve{.length = 6, .rigidity = [&](Axis /*axis*/, double x) {
                          return steel.E * (x < kink ? std::lerp(2e-5, 5e-5, x / kink)
                                                     : std::lerp(5e-5, 1e-5, (x - kink) / (6 - kink)));
                        }};
    BOOST_TEST(near(factors_of(member_of({curve}, supports), 2)[1], factors_of(stations, 2)[1], 1e-10));
  }
}

BOOST_AUTO_TEST_CASE(mechanisms_and_idle_guys_are_refused) {
  const auto refusal_of = [](const Supports& supports, double N = 1) {
    return refusal([&] { factors_of(strut(supports), 1, {.N = N}); });
  };
  BOOST_TEST(contains(refusal_of({pinned_end, free_end}), "swing"));
  BOOST_TEST(contains(refusal_of({guided_end, guided_end}), "slide"));
  BOOST_TEST(contains(refusal_of({pinned_end, free_end, {{0, pinned_end}}}), "mechanism"));
  BOOST_TEST(contains(refusal_of({pinned_end, pinned_end, {{7, pinned_end}}}), "outside the member"));
  BOOST_TEST(contains(refusal_of({.base = fixed_end, .top = pinned_end, .guy_k = 1}), "does nothing"));
  BOOST_TEST(contains(refusal_of({.base = fixed_end, .guy_k = 1}, -1), "compressed"));
}

BOOST_AUTO_TEST_CASE(a_brace_beside_a_support_is_called_a_clamp) {
  const Member member = strut({pinned_end, pinned_end, {{strut_length - 1e-4, pinned_end}}});
  BOOST_TEST(contains(critical_factors(make_column(member, Axis::y, {.N = 1}), 1).caution, "fixed support"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
