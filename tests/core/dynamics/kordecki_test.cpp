#include "direct.h"

namespace pcrit::test {
namespace {

Amplification closed_form(const Load& load, const DynamicsWanted& wanted = {}) {
  return kordecki(strut(), load, Axis::y, wanted);
}

void require_same_as_direct(const Load& load) {
  const Response found = closed_form(load).response;
  const Direct direct = integrate_directly(load);
  BOOST_TEST(std::abs(found.at_peak_load - direct.at_peak_load) < 1e-8 * std::max(std::abs(direct.at_peak_load), 1.0));
  BOOST_TEST(near(found.largest, direct.largest, 1e-8));
  BOOST_TEST(near(found.largest_moment, direct.largest_moment, 1e-8));
  BOOST_TEST(near(found.utilisation(), direct.utilisation, 5e-4));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(one_mode)

BOOST_AUTO_TEST_CASE(ramps_agree_with_direct_integration) {
  Random random(1963);
  for (int trial = 0; trial < 60; ++trial) {
    const double Omega = random.log_between(1e-2, 1e6);
    const double p = random.between(0.01, 1 + std::min(3.0, 6 / std::cbrt(Omega)));
    BOOST_TEST_CONTEXT("Omega " << Omega << ", p " << p) {
      BOOST_TEST(near(closed_form(ramp_of(Omega, p)).Omega, Omega, 1e-8));
      require_same_as_direct(ramp_of(Omega, p));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_ends_of_the_range_keep_their_digits) {
  require_same_as_direct(ramp_of(1e8, 1.01));
  require_same_as_direct(ramp_of(1e-2, 3));
  for (const double Omega : {1e-2, 1e2, 1e8}) {
    require_same_as_direct(ramp_of(Omega, 1e-9));
    require_same_as_direct(ramp_of(Omega, 1e-2));
  }
}

BOOST_AUTO_TEST_CASE(histories_agree_with_direct_integration) {
  Random random(7);
  for (int trial = 0; trial < 50; ++trial) {
    BOOST_TEST_CONTEXT("trial " << trial) { require_same_as_direct(random_pulse(random, 400)); }
  }
}

BOOST_AUTO_TEST_CASE(a_slow_ramp_tends_to_the_static_answer) {
  for (const double Omega : {1e4, 1e8, 1e16}) {
    const Amplification found = closed_form(ramp_of(Omega, 0.6), {.yield_forces = true});
    BOOST_TEST(near(found.static_amplification.value(), 2.5, 1e-8));
    BOOST_TEST(near(found.response.largest, 2.5, 1 / std::sqrt(Omega)));
  }
  const Amplification slowest = closed_form(ramp_of(1e12, 0.6), {.yield_forces = true});
  const double N = slowest.static_yield_force.value();
  BOOST_TEST(near(N / 0.005 + N * L / 500 / (1 - N / euler) / 2e-4, 355e6, 1e-8));
  BOOST_TEST(near(slowest.yield_force.value(), N, 1e-5));
}

BOOST_AUTO_TEST_CASE(a_sudden_force_doubles_the_movement) {
  const Amplification found = closed_form(pulse_of({{0, 0.5}, {1e6, 0.5}}));
  BOOST_TEST(near(found.response.largest, 3, 1e-8));
  BOOST_TEST(near(found.response.time_of_largest, pi / (omega * std::sqrt(0.5)), 1e-6));
  BOOST_TEST(found.response.at_peak_load == 1);
  BOOST_TEST(found.Omega == 0);
}

BOOST_AUTO_TEST_CASE(the_largest_deflection_comes_after_the_force_has_gone) {
  const Load load = ramp_of(100, 1.5);
  const Amplification found = closed_form(load);
  BOOST_TEST(near(found.response.largest / found.response.at_peak_load, 1.20, 0.005));
  BOOST_TEST(near(found.response.time_of_largest, integrate_directly(load).time_of_largest, 1e-6));
  BOOST_TEST(found.response.first_yield.value().N == 0);
  BOOST_TEST(!found.static_amplification);
}

BOOST_AUTO_TEST_CASE(equation_3_13_is_15_and_1_percent_high) {
  const auto excess = [](double Omega) {
    const Load load = ramp_of(Omega, 1);
    return kordecki_asymptotic(strut(), load, Axis::y).response.at_peak_load / closed_form(load).response.at_peak_load -
           1;
  };
  BOOST_TEST(near(excess(10), 0.15, 0.01));
  BOOST_TEST(near(excess(100), 0.013, 0.02));
  BOOST_TEST(std::abs(excess(1e8)) < 1e-6);
  BOOST_TEST(near(kordecki_asymptotic(strut(), ramp_of(1e6, 1), Axis::y).response.largest,
                  closed_form(ramp_of(1e6, 1)).response.largest, 1e-4));
  BOOST_TEST(contains(kordecki_asymptotic(strut(), ramp_of(2, 1), Axis::y).outside_range, "Omega from 10"));
  BOOST_TEST(contains(kordecki_asymptotic(strut(), ramp_of(1e6, 1.004), Axis::y).outside_range, "too far"));
  BOOST_CHECK_THROW(kordecki_asymptotic(strut(), ramp_of(100, 0.9), Axis::y), NotApplicable);
  BOOST_CHECK_THROW(kordecki_asymptotic(strut(), pulse_of({{0, 0}, {9, 1}, {10, 0}}), Axis::y), NotApplicable);
}

BOOST_AUTO_TEST_CASE(the_yield_force_just_yields) {
  for (const double Omega : {30.0, 100.0, 1e4}) {
    Load load = ramp_of(Omega, 1);
    const Amplification found = closed_form(load, {.yield_forces = true});
    load.axial.N = found.yield_force.value();
    BOOST_TEST(near(integrate_directly(load).utilisation, 1, 5e-4));
    BOOST_TEST(closed_form(load).response.utilisation() <= 1);
    BOOST_TEST(load.axial.N > found.static_yield_force.value());
  }
  const Amplification blow = closed_form(ramp(euler, 0.03), {.yield_forces = true});
  BOOST_TEST(near(blow.yield_force.value(), 4 * euler, 1e-8));
  BOOST_TEST(contains(blow.caution, "second critical load"));
}

BOOST_AUTO_TEST_CASE(the_history_follows_the_motion) {
  const Load load = pulse_of({{2, 0}, {8, 1.2}, {10, 0.4}});
  const Amplification found = closed_form(load, {.history_points = 200});
  BOOST_TEST_REQUIRE(found.history.size() == 200U);
  double largest = 0;
  for (const MotionPoint& point : found.history) {
    BOOST_TEST(std::abs(point.share_of_load - value_at(load.history, point.time)) < 1e-12);
    BOOST_TEST((point.time != load.history[1].at || near(point.amplification, found.response.at_peak_load, 1e-10)));
    largest = std::max(largest, point.amplification);
  }
  BOOST_TEST(near(largest, integrate_directly(load).largest, 2e-3));
  BOOST_TEST(closed_form(load, {.history_points = 2}).history.size() == 2U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
