#include "buckling/bending.h"

#include "columns.h"
#include "sections/along.h"
#include "sections/rigidity.h"
#include "support/checks.h"

namespace pcrit::test {

using std::numbers::pi;

BOOST_AUTO_TEST_SUITE(bent_shapes)

/// The strain energy and the load's work of two shapes together, each doubled.
std::pair<double, double> energies(const Column& column, const BentShape& one, const BentShape& two) {
  double strain = 0;
  double work = 0;
  for (std::size_t index = 0; index < one.samples().size(); ++index) {
    const auto& [x, weight, first] = one.samples()[index];
    const BentState& second = two.samples()[index].state;
    const SegmentPlace place = locate(column.segments, x);
    const RigidityLaw law(*place.segment, column.axis);
    strain += weight * (first.moment * second.moment / law.flexural(place.share) +
                        first.shear * second.shear * law.shear_flexibility(place.share) +
                        first.deflection * second.deflection * column.supports.foundation);
    work += weight * compression_at(column.load, column.length, x) * first.slope * second.slope;
  }
  std::vector<Brace> springs = column.supports.braces;
  springs.insert(springs.end(), {{0, column.supports.base}, {column.length, column.supports.top}});
  for (const auto& [x, spring] : springs) {
    strain += (spring.lateral == rigid ? 0 : spring.lateral) * one.at(x).deflection * two.at(x).deflection +
              (spring.rotation == rigid ? 0 : spring.rotation) * one.at(x).rotation * two.at(x).rotation;
  }
  const double tips = one.at(column.length).deflection * two.at(column.length).deflection;
  return {strain, work - column.supports.guy_k.value_or(0) * column.load.N / column.length * tips};
}

void check_modes(const Column& column, int modes) {
  const std::vector<double> factors = critical_factors(column, modes).alpha_cr;
  const std::vector<BentShape> shapes = mode_shapes(column, factors);
  BOOST_REQUIRE(shapes.size() == factors.size());
  for (std::size_t mode = 0; mode < shapes.size(); ++mode) {
    const auto [strain, work] = energies(column, shapes[mode], shapes[mode]);
    BOOST_TEST(near(strain / work, factors[mode], 1e-8));
    for (std::size_t lower = 0; lower < mode; ++lower) {
      const double scale = std::sqrt(strain * energies(column, shapes[lower], shapes[lower]).first);
      BOOST_TEST(std::abs(energies(column, shapes[mode], shapes[lower]).first) < 1e-6 * scale);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_modes_of_krutiis_cone) {
  const double gamma = 0.6;
  const Member cone = member_of({taper(5, strut_I, strut_I * std::pow(1 - gamma, 4), 4)}, {pinned_end, pinned_end});
  const Column column = make_column(cone, Axis::y, {.N = 1});
  double j = 0;
  for (const BentShape& shape : mode_shapes(column, critical_factors(column, 4).alpha_cr)) {
    ++j;
    const auto krutii = [&](double x) {
      const double u = 1 - gamma * x / 5;
      return u * std::sin((1 - gamma) / gamma * pi * j * (1 / u - 1));
    };
    const Point peak = shape.largest_deflection();
    BOOST_TEST(near(peak.value, 1, 1e-9));
    for (int step = 0; step <= 100; ++step) {
      BOOST_TEST(std::abs(shape.at(0.05 * step).deflection - krutii(0.05 * step) / krutii(peak.at)) < 1e-8);
      BOOST_TEST(std::abs(shape.at(0.05 * step).deflection) <= 1 + 1e-8);
    }
  }
  BOOST_TEST(j == 4);
}

BOOST_AUTO_TEST_CASE(random_modes_satisfy_rayleighs_quotient_and_are_orthogonal) {
  Random random(7);
  for (int draw = 0; draw < 100; ++draw) {
    const LoadedMember drawn = random_member(random);
    BOOST_TEST_CONTEXT("draw " << draw) { check_modes(make_column(drawn.member, Axis::y, drawn.load), 3); }
  }
}

BOOST_AUTO_TEST_CASE(a_repeated_root_has_independent_modes) {
  const Member spans = strut({fixed_end, fixed_end, {{2, fixed_end}, {4, fixed_end}}});
  check_modes(make_column(spans, Axis::y, {.N = 1}), 4);
  const Member bedded =
      strut({.base = pinned_end, .top = pinned_end, .foundation = 4 * std::pow(pi / strut_length, 4) * strut_EI});
  check_modes(make_column(bedded, Axis::y, {.N = 1}), 3);
}

BOOST_AUTO_TEST_CASE(a_bow_grows_by_the_classical_factor) {
  const Member member = strut({pinned_end, pinned_end});
  const auto slope = [](double x) { return 0.01 * pi / strut_length * std::cos(pi * x / strut_length); };
  const BentShape bent = bend(make_column(member, Axis::y, {.N = euler_load}), 0.75, {.initial_slope = slope});
  BOOST_TEST(near(bent.at(3).deflection, 0.01 * 0.75 / (1 - 0.75), 1e-9));
  BOOST_TEST(near(bent.at(3).moment, -0.75 * euler_load * 0.01 / (1 - 0.75), 1e-9));
}

BOOST_AUTO_TEST_CASE(a_tip_force_bends_a_compressed_cantilever) {
  const Member member = strut({fixed_end, free_end});
  const double N = 0.2 * euler_load;
  const double k = std::sqrt(N / strut_EI);
  const BentShape bent = bend(make_column(member, Axis::y, {.N = N}), 1, {.at_ends = {0, 0, 1000, 0}});
  BOOST_TEST(near(bent.at(strut_length).deflection, 1000 / N * (std::tan(k * strut_length) / k - strut_length), 1e-9));
}

BOOST_AUTO_TEST_CASE(the_end_stiffness_has_the_stability_functions) {
  const Member member = strut({});
  for (const double phase : {0.5, 3.0, 7.0, 10.0}) {
    const double N = phase * phase * strut_EI / (strut_length * strut_length);
    const EndStiffness found = end_stiffness(member.segments, Axis::y, {.N = N});
    const double scale = strut_EI / strut_length * phase / (2 - 2 * std::cos(phase) - phase * std::sin(phase));
    const double s = scale * (std::sin(phase) - phase * std::cos(phase));
    const double sc = scale * (phase - std::sin(phase));
    BOOST_TEST(near(found.matrix[1][1], s, 1e-10));
    BOOST_TEST(near(found.matrix[1][3], sc, 1e-10));
    BOOST_TEST(near(found.matrix[0][1], (s + sc) / strut_length, 1e-10));
    BOOST_TEST(near(found.matrix[2][2], (2 * (s + sc) / strut_length - N) / strut_length, 1e-10));
    BOOST_TEST(found.clamped_modes == (phase > 2 * pi ? 1 : 0) + (phase > 8.987 ? 1 : 0));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
