#include <algorithm>

#include "frame_builder.h"

namespace pcrit::test {
namespace {

/// Pinned struts that share nothing, each with its own force.
Model row_of_struts(const std::vector<double>& forces) {
  Model model = plane_model();
  for (const double force : forces) {
    model.column(static_cast<double>(model.frame.bars.size()), 5, pinned, held_sideways, force);
  }
  return model;
}

std::vector<double> factors_of_struts(const std::vector<double>& forces, std::size_t modes) {
  std::vector<double> factors;
  for (const double force : forces) {
    for (std::size_t n = 1; n <= modes; ++n) {
      factors.push_back(static_cast<double>(n * n) * euler_load(5) / force);
    }
  }
  std::sort(factors.begin(), factors.end());
  factors.resize(modes);
  return factors;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(roots)

BOOST_AUTO_TEST_CASE(repeated_roots_are_all_found_wherever_the_count_cuts_them) {
  for (const std::size_t copies : {2U, 5U, 60U}) {
    for (const std::size_t modes : {1U, 3U, 7U}) {
      std::vector<double> forces(copies, 1e3);
      forces.push_back(1.5e3);
      const FrameBuckling found = row_of_struts(forces).buckle(modes);
      check_factors(found.alpha_cr, factors_of_struts(forces, modes), 1e-8);
      const std::vector<double> all = factors_of_struts(forces, 200);
      const auto below = std::lower_bound(all.begin(), all.end(), found.counted_below) - all.begin();
      BOOST_TEST(found.counted == static_cast<std::size_t>(below));
      BOOST_TEST(found.counted >= modes);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_crowd_of_close_roots_is_resolved) {
  for (const double step : {1e-3, 1e-5, 1e-7, 1e-10}) {
    std::vector<double> forces{2e3};
    for (int k = 0; k < 50; ++k) {
      forces.push_back(1e3 * (1 + step * k * k / 50));
    }
    check_factors(row_of_struts(forces).buckle(4).alpha_cr, factors_of_struts(forces, 4), 5e-7);
  }
}

BOOST_AUTO_TEST_CASE(the_size_of_the_load_does_not_matter) {
  for (const double force : {1e-12, 1e18}) {
    check_factors(row_of_struts({force}).buckle(3).alpha_cr, factors_of_struts({force}, 3), 1e-8);
  }
}

BOOST_AUTO_TEST_CASE(a_slender_tie_restrains_by_its_tension) {
  // A strut and a tie in line, pinned at their far ends and held at the joint: the joint's stiffness is zero.
  for (const double tie_I : {1e-6, 1e-9, 1e-13}) {
    Model model = plane_model();
    const std::size_t joint = model.column(0, 5, pinned, held_sideways, 0);
    model.bar(joint, model.node({0, 0, 10}, pinned), tie_I);
    model.load = {{ActionKind::axial, 0, false, {1, 1}}, {ActionKind::axial, 1, false, {-50, -50}}};
    const auto stiffness = [tie_I](double u) {
      const double v = u * std::sqrt(50 * usual_I / tie_I);
      return 1 / (1 - u / std::tan(u)) + 50 / (v / std::tanh(v) - 1);
    };
    const double u = bisect(stiffness, pi * (1 + 1e-12), 4.49);
    BOOST_TEST(near(model.factor(), u * u / (pi * pi) * euler_load(5), 1e-8));
  }
}

BOOST_AUTO_TEST_CASE(a_truss_has_few_factors) {
  Model model = plane_model();
  const std::size_t top = model.column(0, 5, pinned, {}, 1e3);
  model.bar(top, model.node({4, 0, 5}, pinned), 0, 1e-4);
  model.frame.bars[0].axial_only = model.frame.bars[1].axial_only = true;
  const FrameBuckling found = model.buckle(6);
  check_factors(found.alpha_cr, {steel.E * 1e-4 / 4 * 5 / 1e3}, 1e-9);
  BOOST_TEST(found.counted == 1U);
  BOOST_TEST((found.bars[0].lengths.y->basis == LengthBasis::pinned));
  BOOST_TEST(near(found.bars[0].lengths.y->K, 1, 1e-9));
}

BOOST_AUTO_TEST_CASE(nothing_in_compression_gives_no_factor) {
  Model hanger = plane_model();
  hanger.column(0, 5, clamped, {}, -1e3);
  BOOST_TEST(hanger.buckle(3).alpha_cr.empty());

  Model slanted = plane_model();  // Bent only, but its axial force is not zero in floating point.
  const std::size_t foot = slanted.node({0, 0, 0}, clamped);
  slanted.bar(foot, slanted.node({3.3, 0, 4.4}));
  slanted.act(1, {800, 0, -600});
  BOOST_TEST(slanted.buckle(3).alpha_cr.empty());
}

BOOST_AUTO_TEST_CASE(held_loads_do_not_scale) {
  Model model = row_of_struts({1e3});
  model.press(1, 0.25 * euler_load(5), true);
  const FrameBuckling found = model.buckle(2);
  check_factors(found.alpha_cr, {0.75 * euler_load(5) / 1e3, 3.75 * euler_load(5) / 1e3}, 1e-8);
  BOOST_TEST(near(found.bars[0].lengths.y->K, 1, 1e-8));
  BOOST_TEST(near(found.bars[0].forces.to.N, 1e3 + 0.25 * euler_load(5), 1e-12));

  model.press(1, 0.76 * euler_load(5), true);
  BOOST_TEST(model.factor() == 0);
  BOOST_TEST(contains(model.buckle().outside_range, "held loads alone"));
}

BOOST_AUTO_TEST_CASE(shapes_are_sines_scaled_to_one) {
  const Model model = row_of_struts({1e3});
  const FrameBuckling found = buckle_frame(model.frame, model.load, {2, false, true, 9});
  for (std::size_t k = 0; k < 9; ++k) {
    const double angle = pi * static_cast<double>(k) / 8;
    BOOST_TEST(std::abs(found.shapes[0].bars[0][k][0] - std::sin(angle)) < 1e-6);
    BOOST_TEST(std::abs(found.shapes[1].bars[0][k][0] - std::sin(2 * angle)) < 1e-6);
  }
  BOOST_TEST(near(found.shapes[0].nodes[0][4], pi / 5, 1e-6));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
