#include "bar.h"

namespace pcrit::test {
namespace {

double kL(double N) { return L * std::sqrt(N / EI); }

}  // namespace

BOOST_AUTO_TEST_SUITE(linear_theory)

BOOST_AUTO_TEST_CASE(eccentricity_gives_the_secant_formula) {
  for (const double p : {1e-6, 0.3, 0.95}) {
    const double secant = 1 / std::cos(pi / 2 * std::sqrt(p));
    for (const Column& column : {bar(pinned, p * euler), bar(cantilever, p * euler / 4),
                                 bar({.base = free_end, .top = fixed_end}, p * euler / 4), bar({.K = 1.0}, p * euler),
                                 bar({.K = 2.0}, p * euler / 4)}) {
      const Deflection found = second_order(column, {.eccentricity = 0.004});
      BOOST_TEST(near(found.deflection, 0.004 * (secant - 1), 1e-8));
      BOOST_TEST(near(found.largest_moment, column.load.N * 0.004 * secant, 1e-8));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_bow_takes_the_unfavourable_side) {
  const double N = 0.5 * euler;
  for (const double e : {0.01, -0.01}) {
    const Deflection found = second_order(bar(pinned, N), {.bow = 0.008, .eccentricity = e}, 3);
    const double moment = N * (0.016 + 0.01 / std::cos(kL(N) / 2));
    BOOST_TEST(near(found.largest_moment, moment, 1e-8));
    BOOST_TEST(near(found.shape[1].deflection, moment / N - 0.01, 1e-8));
    BOOST_TEST(near(found.first_yield.value().utilisation(), (N / 0.005 + moment / 2e-4) / 355e6, 1e-8));
    BOOST_TEST(near(found.first_yield.value().at, L / 2, 1e-9));
  }
  BOOST_TEST(near(SecondOrder(bar(pinned, N), {.bow = 0.008}).worst_at(0).shear, N * 0.016 * pi / L, 1e-8));
}

BOOST_AUTO_TEST_CASE(tension_straightens_a_bow) {
  const Deflection found = second_order(bar(pinned, -3 * euler), {.bow = 0.008});
  BOOST_TEST(near(found.deflection, 0.002, 1e-8));
  BOOST_TEST(near(found.largest_moment, 3 * euler * 0.002, 1e-8));
}

BOOST_AUTO_TEST_CASE(without_a_force_the_moments_are_the_diagram) {
  const std::vector<Point> diagram{{0, 5e3}, {1, -2e3}, {L, 7e3}};
  for (const Supports& supports :
       {pinned, cantilever, Supports{.base = fixed_end, .top = fixed_end, .braces = {{2.5, pinned_end}}},
        Supports{.foundation = 1e6}, Supports{.base = {rigid, 1e6}, .top = {1e5, 0}}}) {
    const SecondOrder theory(bar(supports, 0), {.bow = 0.01, .eccentricity = 0.1, .moment = diagram});
    for (const double x : {0.0, 0.3, 1.0, 2.5, L}) {
      BOOST_TEST(near(theory.of_load(x).moment, value_at(diagram, x), 1e-9));
    }
    BOOST_TEST(near(theory.worst_at(1, Side::below).shear, 7e3, 1e-9));
    BOOST_TEST(near(theory.worst_at(1, Side::above).shear, 3e3, 1e-9));
  }
}

// The classical closed forms for beam-columns.
BOOST_AUTO_TEST_CASE(diagrams_are_amplified_as_the_loads_behind_them) {
  const auto largest = [](const Supports& supports, double N, const std::vector<Point>& diagram) {
    return second_order(bar(supports, N), {.moment = diagram}).largest_moment;
  };
  const double u = kL(0.6 * euler);
  BOOST_TEST(near(largest(pinned, 0.6 * euler, {{0, 0}, {L, 1e3}}), 1e3 / std::sin(u), 1e-6));
  BOOST_TEST(near(largest(pinned, 0.6 * euler, {{0, 0}, {L / 2, 1e3}, {L, 0}}), 1e3 * std::tan(u / 2) / (u / 2), 1e-8));
  BOOST_TEST(near(largest({.base = fixed_end, .top = fixed_end}, 0.6 * euler, {{0, -1e3}, {L / 2, 1e3}, {L, -1e3}}),
                  1e3 * std::tan(u / 4) / (u / 4), 1e-8));
  BOOST_TEST(near(largest({.base = fixed_end, .top = guided_end}, 0.6 * euler, {{0, -1e3}, {L, 1e3}}),
                  1e3 * std::tan(u / 2) / (u / 2), 1e-8));

  const double N = 0.1 * euler;
  const double on_rigid_base = std::tan(kL(N)) / kL(N);
  BOOST_TEST(near(largest(cantilever, N, {{0, 1e3}, {L, 0}}), 1e3 * on_rigid_base, 1e-8));
  BOOST_TEST(near(largest({.base = {rigid, 5e6}}, N, {{0, 1e3}, {L, 0}}),
                  1e3 * on_rigid_base / (1 - N * L * on_rigid_base / 5e6), 1e-8));
}

BOOST_AUTO_TEST_CASE(a_diagram_that_the_supports_cannot_give_is_still_amplified) {
  const std::vector<Point> uniform{{0, 1e3}, {L, 1e3}};
  const double u = kL(2 * euler) / 2;
  const Deflection found = second_order(bar({.base = fixed_end, .top = fixed_end}, 2 * euler), {.moment = uniform});
  BOOST_TEST(near(found.largest_moment, 1e3 * u / std::sin(u), 1e-8));
}

BOOST_AUTO_TEST_CASE(an_eccentric_force_on_a_propped_or_guyed_member) {
  const double N = 0.4 * euler;
  const double u = kL(N);
  const SecondOrder propped(bar({.base = fixed_end, .top = pinned_end}, N), {.eccentricity = 0.01});
  const double carry_over = (u - std::sin(u)) / (std::sin(u) - u * std::cos(u));
  BOOST_TEST(near(propped.of_load(0).moment, -carry_over * N * 0.01, 1e-8));
  BOOST_TEST(near(propped.of_load(L).moment, N * 0.01, 1e-8));

  // From w'' = (u / L)^2 (e + tip (1 - k + k x / L) - w) with w(0) = w'(0) = 0.
  for (const double k : {0.7, 1.0, 1.6}) {
    const double tip = 0.01 * (1 - std::cos(u)) / ((1 - k) * std::cos(u) + k * std::sin(u) / u);
    const Column jib = bar({.base = fixed_end, .guy_k = k}, N);
    const std::vector<Point> same{{0, N * 0.01}, {L, N * 0.01}};
    for (const LateralEffects& effects : {LateralEffects{.eccentricity = 0.01}, LateralEffects{.moment = same}}) {
      BOOST_TEST(near(second_order(jib, effects).deflection, tip, 1e-8));
      BOOST_TEST(near(SecondOrder(jib, effects).of_load(0).moment, N * (0.01 + (1 - k) * tip), 1e-8));
    }
  }
}

BOOST_AUTO_TEST_CASE(shear_deformation_lowers_the_critical_load_of_the_secant_formula) {
  Segment segment = prism(L, 2e-5);
  segment.section.properties.shear_area = {5e-5, 5e-5};
  const double S = steel.G * 5e-5;
  const double N = 0.3 * euler;
  const Column column{{&segment, 1}, Axis::y, L, pinned, {.N = N}};
  const double u = kL(N / (1 - N / S)) / 2;
  const std::vector<Point> peak{{0, 0}, {L / 2, 1e3}, {L, 0}};
  BOOST_TEST(near(second_order(column, {.eccentricity = 0.01}).largest_moment, N * 0.01 / std::cos(u), 1e-8));
  BOOST_TEST(near(second_order(column, {.moment = peak}).largest_moment, 1e3 * std::tan(u) / u / (1 - N / S), 1e-8));
}

BOOST_AUTO_TEST_CASE(first_yield_is_found_on_the_weak_side_of_a_step) {
  std::vector<Segment> segments{yielding(prism(3, 2e-5)), yielding(prism(1, 2e-5))};
  segments[1].section.properties.W.y = 0.5e-4;
  const FirstYield found =
      second_order({segments, Axis::y, L, pinned, {.N = euler / 2}}, {.bow = 0.008}).first_yield.value();
  BOOST_TEST(found.at == 3);
  BOOST_TEST(found.W == 0.5e-4);
  BOOST_TEST(near(found.M, euler / 2 * 0.016 * std::sin(0.75 * pi), 1e-8));
}

BOOST_AUTO_TEST_CASE(the_theory_knows_its_limits) {
  BOOST_CHECK_THROW(second_order(bar(pinned, euler), {.bow = 0.01}), NotApplicable);
  BOOST_CHECK_THROW(second_order(bar({.K = 1.0}, 1.1 * euler), {.bow = 0.01}), NotApplicable);
  BOOST_TEST(contains(second_order(bar(pinned, 0.99 * euler), {.bow = 0.01}).outside_range, "not small"));
  const std::vector<Segment> cone{taper(L, 2e-5, 1e-5, 4)};
  BOOST_CHECK_THROW(second_order({cone, Axis::y, L, {.K = 1.0}, {.N = 1}}, {.bow = 0.01}), NotApplicable);
  BOOST_TEST(contains(second_order(bar({.base = fixed_end, .top = fixed_end}, euler), {.eccentricity = 0.1}).caution,
                      "into the support"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
