// A part of abi_sweep. A call that does not end shows as the timeout.
#include "abi/extremes.h"

#include "spoil.h"

using namespace pcrit::test;

namespace {

void expect_clear_endings(const std::vector<Extreme>& extremes) {
  for (const Extreme& extreme : extremes) {
    BOOST_TEST_CHECKPOINT(extreme.name);
    Scene scene;
    const pcrit_status status = extreme.make(scene);
    const bool is_clear = has_results(status) ? extreme.has_sound_answer(scene)
                                              : status <= PCRIT_BAD_INPUT && scene.message.text[0] != '\0';
    BOOST_TEST(is_clear, extreme.name << " gave status " << status << ": " << scene.message.text);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(extremes)

BOOST_AUTO_TEST_CASE(the_largest_and_smallest_numbers, *boost::unit_test::timeout(1800)) {
  expect_clear_endings(extreme_numbers({1e-300, 1e300}));
}

BOOST_AUTO_TEST_CASE(numbers_whose_squares_overflow, *boost::unit_test::timeout(1800)) {
  std::vector<Extreme> extremes = extreme_numbers({1e-160, 1e160});
  std::erase_if(extremes, [](const Extreme& one) { return one.name.find("s.material.") == std::string::npos; });
  expect_clear_endings(extremes);
}

BOOST_AUTO_TEST_CASE(too_many_parts_are_refused) {
  const std::vector<pcrit_point> points(10'001);
  const std::vector<pcrit_brace> braces(10'001);
  REFUSED("cases", s.load.along = points.data(), s.load.along_count = 10'001);
  REFUSED("cases", s.supports.braces = braces.data(), s.supports.brace_count = 10'001);
  Scene sound;
  sound.restrain();
  const std::vector restraints(10'001, sound.restraint);
  const std::vector spans(10'001, sound.span);
  REFUSED("cases", s.member.restraints = restraints.data(), s.member.restraint_count = 10'001,
          s.member.restraint_stride = sizeof restraints[0]);
  REFUSED("cases", s.load.spans = spans.data(), s.load.span_count = 10'001, s.load.span_stride = sizeof spans[0]);
}

BOOST_AUTO_TEST_CASE(a_held_load_far_above_the_critical_one, *boost::unit_test::timeout(1800)) {
  const Outcome outcome = outcome_of(call_named("lanczos"), [](Scene& s) {
    s.actions[0].values[2] = -1e30;
    s.actions[0].held = 1;
  });
  BOOST_TEST(outcome.status == PCRIT_OUT_OF_RANGE);
  BOOST_TEST(outcome.message.starts_with("the held loads alone buckle the frame"));
}

BOOST_AUTO_TEST_CASE(the_modes_that_the_work_allows_are_the_lowest, *boost::unit_test::timeout(1800)) {
  Scene scene;
  std::vector<double> factors(10'000);
  scene.buckling[0].modes = 10'000;
  scene.buckling[0].shape_points = 0;
  scene.buckling[0].alpha_cr = factors.data();
  BOOST_TEST(call_named("exact").make(scene) == PCRIT_OK);
  const std::uint32_t found = scene.buckling[0].mode_count;
  BOOST_REQUIRE((found > 200 && found < 10'000));
  BOOST_TEST(std::abs(factors[found - 1] / (factors[0] * found * found) - 1) < 1e-8);  // Euler
  BOOST_TEST(std::string(scene.message.text).ends_with("too much work to find"));
}

BOOST_AUTO_TEST_SUITE_END()
