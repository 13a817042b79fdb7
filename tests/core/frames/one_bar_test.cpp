#include "buckling/exact.h"
#include "frame_builder.h"
#include "frames/bar_stiffness.h"
#include "sections/properties.h"

namespace pcrit::test {
namespace {

/// The same member as a plane frame.
Model as_frame(const Member& member, const AxialLoad& load) {
  Model model = plane_model();
  const double length = length_of(member);
  const Supports& supports = *member.supports.y;
  for (const auto& [height, end] : {std::pair{0.0, supports.base}, std::pair{length, supports.top}}) {
    FrameNode& node = model.frame.nodes[model.node({0, 0, height})];
    node.fixed.set(0, end.lateral == rigid).set(2, height == 0).set(4, end.rotation == rigid);
    node.springs[0] = end.lateral == rigid ? 0 : end.lateral;
    node.springs[4] = end.rotation == rigid ? 0 : end.rotation;
  }
  model.bar(0, 1).segments = member.segments;
  model.press(1, load.N);
  model.load.push_back({ActionKind::distributed, 0, false, {0, 0, -load.q}});
  return model;
}

void check_against_exact(const Member& member, const AxialLoad& load, int modes) {
  const std::vector<double> exact = critical_factors(make_column(member, Axis::y, load), modes).alpha_cr;
  check_factors(as_frame(member, load).buckle(static_cast<std::size_t>(modes)).alpha_cr, exact, 2e-7);
}

Segment random_segment(Random& random) {
  const double length = random.chance(0.15) ? random.log_between(1e-6, 0.1) : random.between(1, 5);
  const double I = random.log_between(1e-6, 1e-3);
  Segment segment =
      random.chance(0.5) ? prism(length, I) : taper(length, I, I * random.log_between(1e-3, 1e3), random.between(1, 4));
  segment.E_end = random.chance(0.2) ? random.between(70e9, 210e9) : 0;
  if (random.chance(0.3)) {
    segment.section.properties.shear_area.y = random.log_between(1e-5, 1e-2);
    if (segment.section_end) {
      segment.section_end->properties.shear_area.y = random.log_between(1e-5, 1e-2);
    }
  }
  return segment;
}

Segment laced_segment(double length, double spacing, double spacing_end) {
  const auto lattice = std::make_shared<Lattice>(Lattice{
      .lacing = Lacing::v, .panel = 0.6, .chord = by_properties(2e-3, 2e-6), .diagonal = by_properties(2e-4, 1e-8)});
  const auto section = [&](double h) {
    return completed(Section{.shape = Shape::built_up, .spacing = {h, 0}, .lattice = lattice});
  };
  return {.length = length, .material = steel, .section = section(spacing), .section_end = section(spacing_end)};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(one_bar)

BOOST_AUTO_TEST_CASE(a_pinned_strut_has_eulers_loads) {
  Model model = plane_model();
  model.column(0, 5, pinned, held_sideways, 1);
  std::vector<double> expected;
  for (int n = 1; n <= 20; ++n) {
    expected.push_back(n * n * euler_load(5));
  }
  const FrameBuckling found = model.buckle(20);
  check_factors(found.alpha_cr, expected, 1e-8);
  BOOST_TEST(found.counted == 20U);
  BOOST_TEST((found.counted_below > expected.back() && found.counted_below < 441 * euler_load(5)));
}

BOOST_AUTO_TEST_CASE(a_bar_between_clamps_buckles_with_no_joint_moving) {
  Model model = plane_model();
  const std::size_t foot = model.node({0, 0, 0}, clamped);
  model.bar(foot, model.node({0, 0, 5}, clamped));
  model.load.push_back({ActionKind::axial, 0, false, {1, 1}});
  BOOST_TEST(near(model.factor(), 4 * euler_load(5), 1e-8));
}

BOOST_AUTO_TEST_CASE(a_flagpole_under_its_own_weight_is_greenhills) {
  const Model model = as_frame(member_of({prism(10, usual_I)}, {fixed_end, free_end}), {0, 1});
  BOOST_TEST(near(model.factor() * 1000 / (steel.E * usual_I), 7.837347439, 1e-8));
}

BOOST_AUTO_TEST_CASE(random_members_agree_with_exact) {
  Random random(5);
  const std::array ends{Supports{fixed_end, free_end}, Supports{pinned_end, pinned_end}, Supports{fixed_end, fixed_end},
                        Supports{pinned_end, guided_end}, Supports{{rigid, 1e6}, {1e5, 3e6}}};
  for (int trial = 0; trial < 60; ++trial) {
    std::vector<Segment> segments{prism(random.between(0.5, 2), usual_I)};
    for (int count = random.below(4); count > 0; --count) {
      segments.push_back(random_segment(random));
    }
    const Member member = member_of(segments, ends.at(static_cast<std::size_t>(random.below(5))));
    const double q = random.chance(0.5) ? random.between(-3, 3) * 1e3 / length_of(member) : 0;
    BOOST_TEST_CONTEXT("trial " << trial) { check_against_exact(member, {1e3, q}, 1 + random.below(4)); }
  }
}

BOOST_AUTO_TEST_CASE(laced_members_agree_with_exact_up_to_their_shear_limit) {
  for (const double spacing_end : {0.8, 0.3}) {
    for (const double length : {3.0, 20.0}) {
      check_against_exact(member_of({laced_segment(length, 0.8, spacing_end)}, {pinned_end, pinned_end}), {1e3}, 6);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_shear_stiffness_that_falls_with_the_force_agrees_with_exact) {
  Segment segment = taper(1.5, 4e-5, 0.27, 2);
  segment.section.properties.shear_area.y = 2.2e-3;
  segment.section_end->properties.shear_area.y = 1.6e-5;
  check_against_exact(member_of({segment}, {pinned_end, pinned_end}), {0, 1e3}, 2);
}

BOOST_AUTO_TEST_CASE(a_bar_that_is_mostly_in_tension_has_airys_factors) {
  // The slope is Ai along the compressed tip, so a factor is |zero of Ai'|^3 q^2 EI / N^3.
  std::vector<double> expected{1.018792971647, 3.248197582180, 4.820099211179, 6.163307355639};
  for (double& factor : expected) {
    factor = std::pow(factor, 3) * 1e8 * steel.E * usual_I / 1e9;
  }
  const Model model = as_frame(member_of({prism(1.4, usual_I)}, {fixed_end, free_end}), {1e3, -1e4});
  check_factors(model.buckle(4).alpha_cr, expected, 1e-8);
}

BOOST_AUTO_TEST_CASE(a_member_of_many_stations_agrees_with_exact) {
  std::vector<Segment> segments;
  const auto I = [](int station) { return usual_I * (1.5 + std::sin(station / 9.0)); };
  segments.reserve(60);
  for (int station = 0; station < 60; ++station) {
    segments.push_back(taper(0.1, I(station), I(station + 1), 1));
  }
  check_against_exact(member_of(segments, {fixed_end, pinned_end}), {1e3}, 2);
}

BOOST_AUTO_TEST_CASE(the_stiffness_matrix_has_the_stability_functions) {
  const double L = 4;
  const double u = 7;  // Past the first clamped mode, at 2 pi.
  const double EI = steel.E * usual_I;
  Segment segment = prism(L, usual_I);
  segment.section.properties.It = 2e-6;
  const BarStiffness found = bar_stiffness(std::span(&segment, 1), {u * u * EI / (L * L)});
  const double divisor = 2 - 2 * std::cos(u) - u * std::sin(u);
  const double s = u * (std::sin(u) - u * std::cos(u)) / divisor;
  const double sc = u * (u - std::sin(u)) / divisor;
  BOOST_TEST(found.clamped_modes == 2);
  BOOST_TEST(near(found.matrix[0][6], -steel.E * 0.005 / L, 1e-12));
  BOOST_TEST(near(found.matrix[3][3], steel.G * 2e-6 / L, 1e-12));
  BOOST_TEST(near(found.matrix[4][4], s * EI / L, 1e-8));
  BOOST_TEST(near(found.matrix[5][11], sc * EI / L, 1e-8));
  BOOST_TEST(near(found.matrix[1][5], (s + sc) * EI / (L * L), 1e-8));
  BOOST_TEST(near(found.matrix[2][4], -(s + sc) * EI / (L * L), 1e-8));
  BOOST_TEST(near(found.matrix[2][2], (2 * (s + sc) - u * u) * EI / (L * L * L), 1e-8));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
