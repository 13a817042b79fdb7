#include <array>
#include <cstddef>

#include "core/dynamics/strut.h"
#include "marshal/sized.h"
#include "marshal/to_abi.h"
#include "providers/built_in.h"

namespace pcrit::test {
namespace {

template <class Table, class Result>
pcrit_status call(const pcrit_provider& provider, const Member& member, const Load& load, Result* result,
                  pcrit_message* message = nullptr) {
  const AbiMember abi_member(member);
  const AbiLoad abi_load(load);
  const pcrit_case input = make_case(abi_member, abi_load, Axis::z);
  return static_cast<const Table*>(provider.table)->solve(provider.context, &input, result, message);
}

pcrit_status amplify(const Member& member, const Load& load, pcrit_dynamics* result, pcrit_message* message = nullptr) {
  return call<pcrit_dynamic_amplification_table>(dynamic_amplification_providers().front(), member, load, result,
                                                 message);
}

pcrit_status deflect(std::size_t provider, const Load& load, pcrit_deflection* result) {
  return call<pcrit_deflection_table>(deflection_providers()[provider], strut(), load, result);
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_short_load_fills_only_what_is_asked_for) {
  auto result = sized<pcrit_dynamics>();
  BOOST_TEST(amplify(strut(), ramp_of(500, 1), &result) == PCRIT_OK);
  BOOST_TEST(near(result.at_peak_load, 10.1669185, 1e-7));  // By direct time integration.
  BOOST_TEST(result.has_static + result.has_yield_forces + result.history_count == 0U);
  BOOST_TEST(result.first_yield.known == 1U);

  std::array<pcrit_instant, 11> history{};
  result.find_yield_forces = 1;
  result.history = history.data();
  result.history_capacity = 10;
  BOOST_TEST(amplify(strut(), ramp_of(500, 1), &result) == PCRIT_OK);
  BOOST_TEST(result.yield_force > result.static_yield_force);
  BOOST_TEST(result.history_count == 10U);
  BOOST_TEST(history.front().amplification == 1);
  BOOST_TEST(history.back().time == 0);
}

BOOST_AUTO_TEST_CASE(statuses_tell_the_outcomes_apart) {
  auto result = sized<pcrit_dynamics>();
  pcrit_message message{};
  BOOST_TEST(amplify(strut(), ramp(euler, 1e-3), &result, &message) == PCRIT_OK);
  BOOST_TEST(contains(message.text, "axial wave"));
  BOOST_TEST(amplify(strut(), ramp(2 * euler, 10), &result, &message) == PCRIT_OUT_OF_RANGE);
  BOOST_TEST(contains(message.text, "not small"));
  BOOST_TEST(amplify(strut({.K = 1.0}), ramp(euler, 1), &result) == PCRIT_NOT_APPLICABLE);
  BOOST_TEST(amplify(strut(), ramp(euler, 1), nullptr) == PCRIT_BAD_INPUT);
  BOOST_TEST(amplify(strut(), {.axial = {.N = euler}}, &result, &message) == PCRIT_BAD_INPUT);
  BOOST_TEST(std::string(message.subject) == "load/history");
  result.history_capacity = 5;
  BOOST_TEST(amplify(strut(), ramp(euler, 1), &result) == PCRIT_BAD_INPUT);
}

BOOST_AUTO_TEST_CASE(a_deflection_comes_with_its_shape) {
  std::array<pcrit_bent_point, 3> shape{};
  auto result = sized<pcrit_deflection>();
  result.shape = shape.data();
  result.shape_points = 3;
  BOOST_TEST(deflect(1, {.axial = {.N = euler / 2}}, &result) == PCRIT_OK);
  BOOST_TEST(result.shape_count == 3U);
  BOOST_TEST(near(shape[1].deflection, L / 250, 1e-8));
  BOOST_TEST(deflect(0, {.axial = {.N = euler / 2}}, &result) == PCRIT_NOT_APPLICABLE);
  BOOST_TEST(deflect(1, {.axial = {.N = 2 * euler}}, &result) == PCRIT_NOT_APPLICABLE);
  BOOST_TEST(deflect(1, ramp(euler / 2, 1), &result) == PCRIT_NOT_APPLICABLE);
  result.shape_points = 1;
  BOOST_TEST(deflect(1, {.axial = {.N = euler / 2}}, &result) == PCRIT_BAD_INPUT);
}

}  // namespace pcrit::test
