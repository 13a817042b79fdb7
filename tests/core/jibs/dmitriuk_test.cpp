#include "buckling/dmitriuk.h"

#include <numbers>

#include "sections/properties.h"
#include "support/builders.h"
#include "support/checks.h"

namespace pcrit::test {
namespace {

constexpr double foot_I = 2e-5;

Column guyed(const std::vector<Segment>& segments, double k) {
  return {segments, Axis::y, length_of(segments), {.base = fixed_end, .guy_k = k}, {.N = 1000}};
}

/// The paper's five jibs in its order, 10 m long, with I1 / I2 and l1 / l.
std::vector<Segment> papers_jib(int kind, double ratio, double head) {
  switch (kind) {
    case 0:
      return {prism(10, foot_I)};
    case 1:
    case 2:
      return {taper(10, foot_I, ratio * foot_I, 2 * kind)};
    case 3:
      return {prism(10 * (1 - head), foot_I), prism(10 * head, ratio * foot_I)};
    default:
      return {prism(10 * (1 - head), foot_I), taper(10 * head, foot_I, ratio * foot_I, 2)};
  }
}

double closed_factor(const std::vector<Segment>& segments, double k) {
  return dmitriuk_factors(guyed(segments, k), 1).alpha_cr.at(0);
}

double exact_factor(const std::vector<Segment>& segments, double k) {
  return critical_factors(guyed(segments, k), 1).alpha_cr.at(0);
}

/// The paper's m = P l^2 / (E I2).
double m_of(double factor) { return factor * 1000 * 100 / (steel.E * foot_I); }

}  // namespace

BOOST_AUTO_TEST_SUITE(dmitriuk)

BOOST_AUTO_TEST_CASE(the_roots_satisfy_the_printed_equations) {
  constexpr double k = 0.6;
  constexpr double pole = k / (k - 1);
  const auto x_of = [](int kind) { return std::sqrt(m_of(closed_factor(papers_jib(kind, 0.2, 0.8), k))); };
  const double s = std::sqrt(5.0);  // sqrt(I2 / I1)
  const double ln = std::log(s);

  BOOST_TEST(near(x_of(0) / std::tan(x_of(0)), pole, 1e-11));  // (1.1.6)

  double gamma = ln * std::sqrt(std::pow(x_of(1) / (1 - 1 / s), 2) - 0.25);
  BOOST_TEST(near(gamma / std::tan(gamma), pole * ln / (1 - 1 / s) - ln / 2, 1e-11));  // (1.2.8), corrected

  gamma = x_of(2) * std::sqrt(s);
  BOOST_TEST(near(gamma / std::tan(gamma), std::sqrt(s) * (pole - 1) + 1, 1e-11));  // (1.3.7)

  double x = x_of(3);
  const double head = std::tan(0.8 * x * s);
  double foot = std::tan(0.2 * x);
  BOOST_TEST(near(head * foot / s + pole * (head / (x * s) + foot / x), 1, 1e-11));  // (1.4.8)

  x = x_of(4);
  foot = std::tan(0.2 * x);
  const double reach = 0.8 / (1 - 1 / s);
  const double beta = std::sqrt(std::pow(x * reach, 2) - 0.25);
  BOOST_TEST(
      near(0.5 + beta / std::tan(beta * ln), reach * (x * foot + pole) / (1 - pole * foot / x), 1e-11));  // (1.5.7)
}

// The right values are from a Runge-Kutta integration of (1.5.1), and from (2.1.15) with the table's own m0 and m1.
BOOST_AUTO_TEST_CASE(the_five_slips_in_the_tables_have_the_values_that_the_manual_gives) {
  for (const auto& [k, right] : {Point{0.1, 2.0203}, {0.2, 2.1929}, {0.3, 2.3957}, {0.4, 2.6365}}) {
    BOOST_TEST(near(m_of(closed_factor(papers_jib(4, 0.2, 0.8), k)), right, 5e-5));
  }
  const double harmonic = m_of(dmitriuk_harmonic_factor(guyed(papers_jib(1, 0.1, 0), 0.8)).alpha_cr.at(0));
  BOOST_TEST(near(harmonic, 1.35 / (1 - (1 - 1.35 / 3.62) * 0.8), 0.005));
}

BOOST_AUTO_TEST_CASE(three_modes_of_random_jibs_agree_with_exact) {
  Random random(1965);
  double worst = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const auto jib = papers_jib(trial % 5, random.log_between(1e-3, 10), random.between(0.02, 0.98));
    const double hair = random.log_between(1e-15, 1e-3);
    for (const double k :
         {0.0, random.between(0, 1), 1 - hair, 1.0, 1 + hair, random.between(1, 20), random.between(-5, 0)}) {
      const CriticalFactors closed = dmitriuk_factors(guyed(jib, k), 3);
      const CriticalFactors exact = critical_factors(guyed(jib, k), 3);
      for (std::size_t mode = 0; mode < 3; ++mode) {
        const double difference = std::abs(closed.alpha_cr.at(mode) / exact.alpha_cr.at(mode) - 1);
        BOOST_TEST(difference < 1e-8, "jib " << trial << ", k " << k << ", mode " << mode << ": " << difference);
        worst = std::max(worst, difference);
      }
    }
  }
  BOOST_TEST_MESSAGE("largest difference from exact: " << worst);
}

BOOST_AUTO_TEST_CASE(the_same_jib_is_recognised_in_any_description) {
  const auto bar = [](double d) { return completed(Section{.shape = Shape::circle, .dimensions = {.d = d}}); };
  Segment softening = taper(10, foot_I, foot_I / 2, 1);
  softening.E_end = steel.E / 2;
  for (const std::vector<Segment>& jib : std::initializer_list<std::vector<Segment>>{
           {{.length = 10, .material = steel, .section = bar(0.2), .section_end = bar(0.08)}},
           {softening},
           {prism(3, foot_I), prism(7, foot_I, 0.01)},
           {taper(10, foot_I, foot_I, 3)},
           {taper(10, foot_I, foot_I * (1 + 1e-9), 2)},
           {taper(5, 9e-6, 4e-6, 2), taper(5, 4e-6, 1e-6, 2)},
           {prism(1, foot_I), prism(2, foot_I), prism(3, 1e-5), prism(4, 1e-5)},
           {prism(2, 9e-6), taper(4, 9e-6, 4e-6, 2), taper(4, 4e-6, 1e-6, 2)},
       }) {
    BOOST_TEST(near(closed_factor(jib, 0.7), exact_factor(jib, 0.7), 1e-8));
  }
}

BOOST_AUTO_TEST_CASE(other_members_are_not_covered) {
  Segment sheared = prism(10, foot_I);
  sheared.section.properties.shear_area = {1e-3, 1e-3};
  for (const std::vector<Segment>& jib : std::initializer_list<std::vector<Segment>>{
           {taper(10, foot_I, 1e-5, 3)},
           {prism(3, foot_I), prism(3, 1e-5), prism(4, foot_I)},
           {prism(3, foot_I), taper(7, 1e-5, 1e-6, 2)},
           {taper(7, foot_I, 1e-5, 2), prism(3, 1e-5)},
           {sheared},
           {{.length = 10, .rigidity = [](Axis, double) { return 1e6; }}},
       }) {
    BOOST_CHECK_THROW(closed_factor(jib, 0.5), NotApplicable);
  }
  const std::vector<Segment> jib{prism(10, foot_I)};
  std::vector<Column> columns(4, guyed(jib, 0.5));
  columns[0].supports.base.rotation = 1e7;
  columns[1].supports.top.lateral = 1e3;
  columns[2].supports.braces = {{5, pinned_end}};
  columns[3].load.q = 10;
  for (const Column& column : columns) {
    BOOST_CHECK_THROW(dmitriuk_factors(column, 1), NotApplicable);
    BOOST_CHECK_THROW(dmitriuk_harmonic_factor(column), NotApplicable);
    BOOST_CHECK_THROW(dmitriuk_linear_factor(column), NotApplicable);
  }
}

BOOST_AUTO_TEST_CASE(the_approximations_have_their_closed_forms_on_a_prismatic_jib) {
  const std::vector<Segment> jib{prism(10, foot_I)};
  constexpr double pi_squared = std::numbers::pi * std::numbers::pi;
  const CriticalFactors harmonic = dmitriuk_harmonic_factor(guyed(jib, 0.6));
  const CriticalFactors linear = dmitriuk_linear_factor(guyed(jib, 0.5));
  BOOST_TEST(near(m_of(harmonic.alpha_cr.at(0)), pi_squared / 4 / (1 - 0.75 * 0.6), 1e-9));  // (2.1.11)
  BOOST_TEST(near(m_of(linear.alpha_cr.at(0)), pi_squared / (1.5 * 1.5), 1e-9));             // (2.1.16)
  BOOST_TEST(contains(linear.caution, "6.6 % above"));  // x / tan x = -1 at x = 2.02876

  BOOST_TEST(dmitriuk_harmonic_factor(guyed(jib, 1)).outside_range.empty());
  BOOST_TEST(contains(dmitriuk_harmonic_factor(guyed(jib, 1.05)).outside_range, "0 to 1,"));
  BOOST_TEST(dmitriuk_linear_factor(guyed(jib, 1.1)).outside_range.empty());
  BOOST_TEST(contains(dmitriuk_linear_factor(guyed(jib, 1.2)).outside_range, "0 to 1.1,"));
  BOOST_CHECK_THROW(dmitriuk_harmonic_factor(guyed(jib, 1.4)), NotApplicable);
  BOOST_CHECK_THROW(dmitriuk_linear_factor(guyed(jib, 2.1)), NotApplicable);
}

BOOST_AUTO_TEST_CASE(the_harmonic_formula_is_safe_and_the_linear_one_is_not) {
  double harmonic_low = 0;
  double linear_low = 0;
  double linear_high = 0;
  for (int kind = 0; kind < 5; ++kind) {
    const auto jib = papers_jib(kind, kind < 3 ? 0.1 : 0.2, 0.8);
    for (int step = 0; step <= 20; ++step) {
      const double k = step / 20.0;
      const double harmonic = dmitriuk_harmonic_factor(guyed(jib, k)).alpha_cr.at(0) / closed_factor(jib, k) - 1;
      const double linear = dmitriuk_linear_factor(guyed(jib, k)).alpha_cr.at(0) / closed_factor(jib, k) - 1;
      BOOST_TEST(harmonic < 1e-8);
      harmonic_low = std::min(harmonic_low, harmonic);
      linear_low = std::min(linear_low, linear);
      linear_high = std::max(linear_high, linear);
    }
  }
  BOOST_TEST_MESSAGE("harmonic down to " << harmonic_low << "; linear from " << linear_low << " to " << linear_high);
  // The paper's tables give 6.8 % and 7.08 %, from a slide rule's three digits.
  BOOST_TEST(near(harmonic_low, -0.068, 0.1));
  BOOST_TEST(near(linear_high, 0.0708, 0.1));
}

BOOST_AUTO_TEST_CASE(a_jib_in_tension_has_no_factor) {
  const std::vector<Segment> jib{prism(10, foot_I)};
  Column column = guyed(jib, 0.5);
  column.load.N = -1000;
  BOOST_TEST(dmitriuk_factors(column, 2).alpha_cr.empty());
  BOOST_TEST(dmitriuk_harmonic_factor(column).alpha_cr.empty());
  BOOST_TEST(dmitriuk_linear_factor(column).alpha_cr.empty());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
