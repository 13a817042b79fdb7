#include "direct.h"

namespace pcrit::test {
namespace {

/// The pinned strut, with a spring too weak to matter, which sends it through the coupled system.
Member nearly_pinned(double damping) {
  Member member = strut({.base = {rigid, 1e-3}, .top = pinned_end});
  member.damping = damping;
  return member;
}

void require_close_to_direct(const Member& member, const Load& load, double tolerance) {
  const Amplification whole = modal(member, load, Axis::y);
  const Response& found = whole.response;
  const Direct direct = integrate_directly(load, member.damping, 0.03);
  BOOST_TEST(std::abs(found.at_peak_load - direct.at_peak_load) < tolerance * direct.largest);
  BOOST_TEST(near(found.largest, direct.largest, tolerance));
  // The direct integration has no axial wave, which can only add to the stress.
  BOOST_TEST(near(
      contains(whole.caution, "axial wave") ? std::min(found.utilisation(), direct.utilisation) : found.utilisation(),
      direct.utilisation, tolerance));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(coupled_modes)

BOOST_AUTO_TEST_CASE(ramps_agree_with_direct_integration_with_and_without_damping) {
  Random random(25);
  for (int trial = 0; trial < 40; ++trial) {
    const double Omega = trial < 2 ? 1e8 : random.log_between(1e-2, 1e7);
    const double p = trial < 2 ? 1.005 : random.between(0.05, 1 + std::min(2.0, 4 / std::cbrt(Omega)));
    const double damping = trial % 2 == 0 ? 0 : random.log_between(0.002, 0.5);
    BOOST_TEST_CONTEXT("Omega " << Omega << ", p " << p << ", damping " << damping) {
      require_close_to_direct(nearly_pinned(damping), ramp_of(Omega, p), 1e-3);
    }
  }
}

BOOST_AUTO_TEST_CASE(damped_histories_agree_with_direct_integration) {
  Random random(26);
  Member member = strut();
  for (int trial = 0; trial < 40; ++trial) {
    member.damping = random.log_between(0.002, 0.2);
    BOOST_TEST_CONTEXT("trial " << trial) { require_close_to_direct(member, random_pulse(random, 600), 2e-3); }
  }
}

BOOST_AUTO_TEST_CASE(one_mode_is_5_and_14_percent_low_on_a_cantilever) {
  const auto ratio = [](double Omega, double p) {
    const Member member = strut({.base = fixed_end});
    // Kordecki (2.8) with the mode 1 - cos.
    const double frequency = std::sqrt(euler / 4 * pi * pi / 8 / (7850 * 0.005 * (1.5 - 4 / pi))) / L;
    const Load load = ramp(p * euler / 4, p * std::sqrt(Omega) / frequency);
    const Amplification one = kordecki(member, load, Axis::y);
    BOOST_TEST(near(one.Omega, Omega, 1e-8));
    return one.response.at_peak_load / modal(member, load, Axis::y).response.at_peak_load;
  };
  BOOST_TEST(near(ratio(100, 1.5), 0.95, 0.006));
  BOOST_TEST(near(ratio(30, 2), 0.86, 0.006));
}

BOOST_AUTO_TEST_CASE(a_slow_rise_and_fall_gives_the_static_answer_on_any_supports) {
  for (const Supports& supports :
       {Supports{.base = fixed_end}, Supports{.base = fixed_end, .guy_k = 1.4},
        Supports{.base = pinned_end, .top = {4e4, 0}, .braces = {{5, pinned_end}}, .foundation = 2e3}}) {
    const Load load{.axial = {.N = 2e4, .q = 3e3}, .history = {{0, 0}, {3e4, 1}, {6e4, 0}}};
    const Amplification found = modal(strut(supports), load, Axis::y, {.yield_forces = true});
    BOOST_TEST(near(found.response.largest, found.static_amplification.value(), 1e-4));
    BOOST_TEST(near(found.yield_force.value(), found.static_yield_force.value(), 1e-3));
    BOOST_TEST(found.outside_range.empty());
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
