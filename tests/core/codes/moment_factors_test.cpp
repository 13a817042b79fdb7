#include "codes/moment_factors.h"

#include <algorithm>
#include <numbers>
#include <utility>
#include <vector>

#include "cases.h"
#include "twist/member.h"

namespace pcrit::test {
namespace {

Bending bending_with(const std::vector<Point>& diagram) {
  return {.diagram = diagram, .peak = largest_magnitude(diagram)};
}

std::vector<Point> parabola(double ends, double middle) {
  std::vector<Point> points;
  for (int i = 0; i <= 32; ++i) {
    points.push_back({i / 32.0, ends + (middle - ends) * i * (32 - i) / 256});
  }
  return points;
}

/// Of Timoshenko's narrow beam, which does not warp: its solved M_cr over that under a uniform moment.
double solved_C1(const std::vector<Point>& diagram, const std::vector<SpanLoad>& spans = {}) {
  const Member member = bar(completed(Section{.properties = {.A = 1e-3, .I = {1e-6, 1e-8}, .It = 3e-8}}), 1);
  const Material& steel = member.segments.front().material;
  const Load load{.moment = {.y = diagram}, .spans = spans, .holds_spans = true};
  return OwnTwistSolver().lowest_factor({member, load, true}) /
         (std::numbers::pi * std::sqrt(steel.E * 1e-8 * steel.G * 3e-8));
}

/// Shoots phi'' + (pi C1 M)^2 phi = 0 across a straight diagram, and bisects on its first return to zero.
double C1_by_shooting(double psi) {
  double low = 0.5;
  double high = 3;
  for (int halving = 0; halving < 20; ++halving) {
    const double C1 = (low + high) / 2;
    const double step = 1e-3;
    double before = 0;
    double twist = step;
    for (int i = 1; i < 1000 && twist > 0; ++i) {
      const double wave = std::numbers::pi * C1 * (1 + (psi - 1) * i * step) * step;
      before = std::exchange(twist, (2 - wave * wave) * twist - before);
    }
    (twist > 0 ? low : high) = C1;
  }
  return low;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(moment_factors)

BOOST_AUTO_TEST_CASE(C1_of_a_straight_diagram_is_close_and_never_high) {
  for (int i = 0; i <= 40; ++i) {
    const double psi = 1 - i / 20.0;
    const double found = solved_C1({{0, 1}, {1, psi}});
    BOOST_TEST(near(found, C1_by_shooting(psi), 0.01));
    BOOST_TEST(found <= 1.002 * C1_by_shooting(psi), "psi " << psi);
  }
}

BOOST_AUTO_TEST_CASE(C1_under_span_loads_is_that_of_Timoshenkos_narrow_beam) {
  using std::numbers::pi;
  BOOST_TEST(near(solved_C1({{0, 0}, {0.5, 1}, {1, 0}}), 16.94 / 4 / pi, 0.002));
  BOOST_TEST(near(solved_C1(parabola(0, 1), {{0, 1, {-8, 0}, {-8, 0}}}), 28.3 / 8 / pi, 0.002));
}

BOOST_AUTO_TEST_CASE(Cm_follows_table_B3) {
  BOOST_TEST(near(moment_factor_Cm(bending_with({{0, 2}, {1, 1}}), 1), 0.8, 1e-12));
  BOOST_TEST(near(moment_factor_Cm(bending_with({{0, -1}, {1, 1}}), 1), 0.4, 1e-12));
  BOOST_TEST(near(moment_factor_Cm(bending_with(parabola(0, 1)), 1), 0.95, 1e-12));
  BOOST_TEST(near(moment_factor_Cm(bending_with(parabola(-1, 0.5)), 1), 0.5, 1e-12));
  BOOST_TEST(near(moment_factor_Cm(bending_with(parabola(-1, 2)), 1), 0.925, 1e-12));
}

BOOST_AUTO_TEST_CASE(Cm_sees_a_peak_away_from_the_middle) {
  BOOST_TEST(moment_factor_Cm(bending_with({{0, -0.6}, {0.8, 1}, {1, 0}}), 1) > 0.9);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
