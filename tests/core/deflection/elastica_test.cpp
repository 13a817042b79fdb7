#include "bar.h"
#include "support/runge_kutta.h"

namespace pcrit::test {
namespace {

Deflection exact_sway(double m, double Theta, std::size_t points = 0) {
  return elastica(bar(cantilever, m * euler / 4), {.eccentricity = Theta * L}, points);
}

Deflection cubic_sway(double m, double Theta) {
  return zyczkowski(bar(cantilever, m * euler / 4), {.eccentricity = Theta * L});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(large_deflection)

BOOST_AUTO_TEST_CASE(the_papers_example_is_0_640_against_0_645) {
  BOOST_TEST(near(exact_sway(1, 0.1).deflection / L, 0.6406, 1e-4));
  BOOST_TEST(near(cubic_sway(1, 0.1).deflection / L, 0.645, 8e-4));
  BOOST_TEST(near(cubic_sway(1, 0.1).deflection / L, 4 / pi * std::cbrt(0.2) - 0.1, 1e-9));  // (51)
}

BOOST_AUTO_TEST_CASE(the_largest_sway_is_0_8063) {
  double largest = 0;
  for (int i = 0; i <= 400; ++i) {
    largest = std::max(largest, exact_sway(1 + 0.005 * i, 0).deflection / L);
  }
  BOOST_TEST(near(largest, 0.8063, 7e-5));
}

BOOST_AUTO_TEST_CASE(the_shape_satisfies_the_exact_equation_of_bending) {
  Random random(4);
  for (int trial = 0; trial < 60; ++trial) {
    const double m = random.log_between(0.05, 12);
    const double e = trial % 5 == 0 ? 0 : L * random.log_between(1e-4, 0.5);
    const Deflection found = exact_sway(m, e / L, 5);
    const double P = m * euler / 4;
    std::array<double, 3> state{};  // The angle, the deflection and the height.
    for (std::size_t point = 1; point < 5; ++point) {
      for (int i = 0; i < 250; ++i) {
        state = runge_kutta_step(state, 0, L / 1000, [&](double, const std::array<double, 3>& at) {
          return std::array{P * (found.deflection + e - at[1]) / EI, std::sin(at[0]), std::cos(at[0])};
        });
      }
      BOOST_TEST(std::abs(found.shape[point].deflection - state[1]) < 1e-8);
      BOOST_TEST(std::abs(found.shape[point].x - state[2]) < 1e-8);
    }
    BOOST_TEST(std::abs(found.deflection - state[1]) < 1e-8);
    BOOST_TEST(std::abs(found.shortening.value() - (L - state[2])) < 1e-8);
    BOOST_TEST((found.deflection > 0) == (m > 1 || e > 0));
    BOOST_TEST(found.outside_range.empty() == (state[0] < pi));
  }
}

BOOST_AUTO_TEST_CASE(a_tiny_force_or_eccentricity_keeps_its_digits) {
  BOOST_TEST(near(exact_sway(1e-12, 0.01).deflection, 0.01 * L * pi * pi / 8 * 1e-12, 1e-9));
  BOOST_TEST(near(exact_sway(0.5, 1e-12).deflection, 1e-12 * L * (1 / std::cos(pi / 2 * std::sqrt(0.5)) - 1), 1e-9));
}

BOOST_AUTO_TEST_CASE(a_huge_force_pulls_the_bar_straight_the_other_way) {
  for (const double m : {90.0, 150.0, 1e4, 1e8}) {
    const Deflection found = exact_sway(m, 0);
    BOOST_TEST(near(found.deflection, 4 * L / (pi * std::sqrt(m)), 1e-5));
    BOOST_TEST(near(found.shortening.value(), 2 * L - 4 * L / (pi * std::sqrt(m)), 1e-3));
  }
}

BOOST_AUTO_TEST_CASE(a_pinned_bar_is_two_cantilevers) {
  const Deflection half = exact_sway(1.3, 0.02);
  const Deflection whole = elastica(bar(pinned, 1.3 * euler), {.eccentricity = -0.01 * L}, 3);
  BOOST_TEST(near(whole.deflection, half.deflection / 2, 1e-12));
  BOOST_TEST(near(whole.shortening.value(), half.shortening.value(), 1e-12));
  BOOST_TEST(near(whole.shape[1].deflection, whole.deflection, 1e-12));
  BOOST_TEST(near(whole.shape[2].x, L - whole.shortening.value(), 1e-12));
  BOOST_TEST(std::abs(whole.shape[0].deflection) + std::abs(whole.shape[0].x) < 1e-12);
  BOOST_TEST(near(whole.first_yield.value().M, 1.3 * euler * (whole.deflection + 0.01 * L), 1e-12));
}

BOOST_AUTO_TEST_CASE(the_cubic_is_within_2_2_percent_in_its_range_and_says_when_it_is_outside) {
  for (int i = 0; i <= 12; ++i) {
    for (const double Theta : {1e-4, 1e-3, 0.01, 0.03, 0.1}) {
      const Deflection cubic = cubic_sway(0.9 + 0.025 * i, Theta);
      BOOST_TEST(near(cubic.deflection, exact_sway(0.9 + 0.025 * i, Theta).deflection, 0.022));
      BOOST_TEST(cubic.outside_range.empty());
    }
  }
  BOOST_TEST(near(cubic_sway(1.1, 0).deflection / L,
                  8 / pi * std::sqrt((std::sqrt(1.1) - 1) / (1.1 * (2 * std::sqrt(1.1) - 1))), 1e-9));  // (47)
  BOOST_TEST(near(cubic_sway(0.5, 0.01).deflection / exact_sway(0.5, 0.01).deflection, 0.94, 0.006));
  BOOST_TEST(near(cubic_sway(0.3, 0.01).deflection / exact_sway(0.3, 0.01).deflection, 0.76, 0.007));
  BOOST_TEST(contains(cubic_sway(0.5, 0.01).outside_range, "from 0.9 to 1.2"));
  BOOST_TEST(contains(cubic_sway(1, 0.2).outside_range, "up to 0.1"));
  BOOST_CHECK_THROW(cubic_sway(0.2, 0.01), NotApplicable);
}

BOOST_AUTO_TEST_CASE(other_members_are_declined) {
  const std::vector<Point> moment{{0, 1}, {L, 1}};
  BOOST_CHECK_THROW(elastica(bar({.base = fixed_end, .top = pinned_end}, 1e5), {}), NotApplicable);
  BOOST_CHECK_THROW(elastica(bar({.base = fixed_end, .guy_k = 0.5}, 1e5), {}), NotApplicable);
  BOOST_CHECK_THROW(elastica(bar(pinned, -1e5), {}), NotApplicable);
  BOOST_CHECK_THROW(elastica(bar(pinned, 1e5), {.bow = 0.01}), NotApplicable);
  BOOST_CHECK_THROW(elastica(bar(pinned, 1e5), {.moment = moment}), NotApplicable);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
