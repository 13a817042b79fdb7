#include "strut.h"

namespace pcrit::test {
namespace {

std::string reason(const Load& load, const Member& member = strut()) {
  return modal(member, load, Axis::y).outside_range;
}

std::string caution(const Load& load) { return modal(strut(), load, Axis::y).caution; }

}  // namespace

BOOST_AUTO_TEST_SUITE(premises)

BOOST_AUTO_TEST_CASE(a_force_that_rises_fast_against_the_axial_wave_rings) {
  const double wave = L / std::sqrt(210e9 / 7850);
  BOOST_TEST(caution(ramp(euler, 10.1 * wave)).empty());
  BOOST_TEST(contains(caution(ramp(euler, 9.9 * wave)), "axial wave"));
  BOOST_TEST(contains(kordecki(strut(), ramp(euler, 9.9 * wave), Axis::y).outside_range, "axial wave"));
  const auto with = [](std::vector<Point> history) {
    return caution({.axial = {.N = euler / 2}, .history = std::move(history)});
  };
  BOOST_TEST(contains(with({{0, 1}, {1, 1}}), "axial wave"));
  BOOST_TEST(contains(with({{0, 0}, {1, 0.2}, {1 + wave / 4, 0.28}, {1 + wave / 2, 0.36}, {3, 1}}), "axial wave"));
  BOOST_TEST(with({{0, 0}, {1, 0.2}, {1 + wave / 100, 0.22}, {3, 1}, {3.0001, 0}}).empty());
}

BOOST_AUTO_TEST_CASE(the_deflection_must_be_small_and_one_mode_ends_at_the_second_critical_load) {
  BOOST_TEST(reason(ramp_of(500, 1)).empty());
  BOOST_TEST(contains(reason(ramp_of(100, 1.5)), "not small"));
  BOOST_TEST(reason(ramp(3.9 * euler, 0.05)).empty());
  BOOST_TEST(reason(ramp(4.1 * euler, 0.05)).empty());
  BOOST_TEST(contains(kordecki(strut(), ramp(4.1 * euler, 0.05), Axis::y).outside_range, "second critical load"));
  BOOST_TEST(contains(reason(ramp(100 * euler, 1e-4)), "more critical loads"));
}

BOOST_AUTO_TEST_CASE(growth_past_all_bounds_stays_finite_and_cannot_pass) {
  for (const Member& member : {strut(), strut({.base = fixed_end})}) {
    for (const Load& load : {ramp_of(1e8, 3), ramp(1e9 * euler, 1), pulse_of({{0, 0}, {9, 2}, {1e9, 2}})}) {
      const Amplification found = modal(member, load, Axis::y, {.history_points = 20});
      BOOST_TEST(contains(found.outside_range, "past all bounds"));
      BOOST_TEST(std::isfinite(found.response.at_peak_load + found.response.largest + found.response.largest_moment));
      BOOST_TEST(std::isfinite(found.response.utilisation()));
      BOOST_TEST(found.response.utilisation() > 1e100);
    }
  }
  BOOST_CHECK_THROW(reason(ramp(euler, 1e-300)), NotApplicable);
  BOOST_CHECK_THROW(reason(ramp(euler, 1e300)), NotApplicable);
}

BOOST_AUTO_TEST_CASE(what_is_left_out_is_named) {
  Load load = ramp_of(500, 0.5);
  Member damped = strut({.base = fixed_end, .top = fixed_end});
  damped.damping = 0.02;
  BOOST_TEST(contains(kordecki(damped, load, Axis::y).caution, "damping is left out"));
  BOOST_TEST(contains(kordecki(damped, load, Axis::y).caution, "one mode"));
  load.eccentricity.y = 0.01;
  BOOST_TEST(contains(kordecki(damped, load, Axis::y).outside_range, "eccentricity"));
  BOOST_TEST(contains(reason({.axial = {.N = 1e4, .along = {{6, -2e4}}}, .history = {{0, 0}, {1, 1}, {2, -0.5}}}),
                      "reversed"));
  BOOST_CHECK_THROW(reason(ramp(-euler, 1)), NotApplicable);
  BOOST_CHECK_THROW(reason(ramp(euler, 1), strut({.K = 1.0})), NotApplicable);
}

BOOST_AUTO_TEST_CASE(bad_input_names_its_subject) {
  Member member = strut();
  BOOST_TEST(contains(refusal([] { reason(pulse_of({{0, 0}, {2, 1}, {2, 0}})); }), "load/history: "));
  BOOST_TEST(contains(refusal([] { reason(pulse_of({{1, 1}})); }), "load/history: "));
  member.bow = 0;
  BOOST_TEST(contains(refusal([&] { reason(ramp(euler, 1), member); }), "bow: "));
  member.segments.front().material.density = 0;
  BOOST_TEST(contains(refusal([&] { reason(ramp(euler, 1), member); }), "material/density: "));
}

BOOST_AUTO_TEST_CASE(the_peak_is_the_largest_compression_whatever_the_shares) {
  const Load stated{.axial = {.N = -euler / 4}, .history = {{0, 0}, {1, -2}, {2, 3}}};
  const Load restated = at_its_peak(stated, L);
  BOOST_TEST(restated.axial.N == euler / 2);
  BOOST_TEST(restated.history.back().value == -1.5);
  BOOST_TEST(near(modal(strut(), stated, Axis::y).static_amplification.value(), 2, 1e-9));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
