#include "frame_builder.h"
#include "frames/bracing.h"

namespace pcrit::test {
namespace {

/// A closed frame whose beams give the alignment chart's G at the columns' feet and heads.
Model chart_frame(double G_foot, double G_head, bool is_braced) {
  Model model = plane_model();
  for (const double x : {0.0, 6.0}) {
    model.column(x, 4, pinned, is_braced ? held_sideways : Directions{}, 1e3);
  }
  model.bar(0, 2, usual_I * 6 / 4 / G_foot);
  model.bar(1, 3, usual_I * 6 / 4 / G_head);
  return model;
}

/// Cantilevers whose tops are tied in a row.
Model tied_cantilevers(std::size_t count) {
  Model model = plane_model();
  for (std::size_t index = 0; index < count; ++index) {
    const std::size_t top = model.column(static_cast<double>(index), 4, clamped, {}, 1e3);
    if (index > 0) {
      model.frame.links.push_back({top - 2, top, Directions{}.set(0)});
    }
  }
  return model;
}

}  // namespace

namespace {

struct Braced : frames::Layout, frames::Bracing {
  explicit Braced(const Model& model)
      : Layout{model.frame, frames::axes_of(model.frame)}, Bracing(static_cast<const Layout&>(*this)) {}
};

}  // namespace

BOOST_AUTO_TEST_SUITE(lengths)

BOOST_AUTO_TEST_CASE(portals_reproduce_the_alignment_charts) {
  for (const auto& [first, second] : {std::pair{1.0, 1.0}, std::pair{0.2, 10.0}, std::pair{5.0, 2.0}}) {
    const double product = first * second;
    const double sum = first + second;
    const auto sway = [&](double u) { return (product * u * u - 36) / (6 * sum) - u / std::tan(u); };
    const auto braced = [&](double u) {
      return product / 4 * u * u + sum / 2 * (1 - u / std::tan(u)) + 2 * std::tan(u / 2) / u - 1;
    };
    const FrameBuckling swaying = chart_frame(first, second, false).buckle();
    const FrameBuckling held = chart_frame(first, second, true).buckle();
    BOOST_TEST(near(swaying.bars[0].lengths.y->K, pi / bisect(sway, 0.1, 3.14), 1e-7));
    BOOST_TEST(near(held.bars[0].lengths.y->K, pi / bisect(braced, 3.15, 6.28), 1e-7));
    BOOST_TEST(near(swaying.bars[0].lengths.y->share, 0.5, 1e-6));
    BOOST_TEST(swaying.bars[0].lengths.y->sways);
    BOOST_TEST(swaying.alpha_sway.value() == swaying.alpha_cr[0]);
    BOOST_TEST(!held.bars[0].lengths.y->sways);
    BOOST_TEST(!held.alpha_sway);
  }
}

BOOST_AUTO_TEST_CASE(a_lightly_loaded_strut_takes_its_own_mode_or_a_bound) {
  Model model = plane_model();
  model.column(0, 5, pinned, held_sideways, 1e3);
  model.column(1, 5, pinned, held_sideways, 1e2);
  const FrameLength own = *model.buckle(4).bars[1].lengths.y;
  BOOST_TEST((own.basis == LengthBasis::mode && own.mode == 4));
  BOOST_TEST(near(own.K, 1, 1e-8));
  BOOST_TEST(near(own.K_system, std::sqrt(10), 1e-8));
  const FrameLength bound = *model.buckle(2).bars[1].lengths.y;
  BOOST_TEST((bound.basis == LengthBasis::bound));
  BOOST_TEST(near(bound.K, std::sqrt(10.0 / 4), 1e-8));
}

BOOST_AUTO_TEST_CASE(every_column_of_a_wide_frame_takes_part_in_its_sway) {
  Model model = tied_cantilevers(200);
  model.column(-1, 8, pinned, held_sideways, 1e3);  // Its own mode has the same factor, and mixes with the sway.
  const FrameBuckling found = model.buckle(3);
  for (std::size_t bar = 0; bar < 200; ++bar) {
    BOOST_TEST(near(found.bars[bar].lengths.y->K, 2, 1e-8));
    BOOST_TEST(near(found.bars[bar].lengths.y->share, 0.5 / 200, 1e-5));
  }
  BOOST_TEST(near(found.bars[200].lengths.y->share, 0.5, 1e-5));
}

BOOST_AUTO_TEST_CASE(a_small_column_beside_a_large_one_takes_part) {
  Model model = tied_cantilevers(2);
  model.frame.bars[1].segments[0].section.properties.I.y /= 1000;
  model.load[1].values[2] /= 1000;
  BOOST_TEST(near(model.buckle(6).bars[1].lengths.y->K, 2, 1e-8));
}

BOOST_AUTO_TEST_CASE(a_leaning_column_takes_part_in_the_sway) {
  Model model = tied_cantilevers(2);
  model.frame.nodes[2].fixed = pinned;
  const double u = bisect([](double x) { return std::tan(x) - 2 * x; }, 0.5, 1.5);
  const FrameBuckling found = model.buckle(4);
  BOOST_TEST(near(found.bars[0].lengths.y->K, pi / u, 1e-8));
  BOOST_TEST(near(found.bars[1].lengths.y->K, pi / u, 1e-8));
}

BOOST_AUTO_TEST_CASE(every_piece_of_a_column_with_stubs_has_its_critical_load) {
  Model model = plane_model();
  std::size_t below = model.node({0, 0, 0}, pinned);
  for (int piece = 1; piece <= 21; ++piece) {
    const std::size_t above = model.node({0, 0, piece / 3.0}, piece == 21 ? held_sideways : Directions{});
    model.bar(below, above, usual_I, 0.01);
    model.bar(above, model.node({0.3, 0, piece / 3.0}), usual_I, 0.01);
    below = above;
  }
  model.press(below, 1e3);
  const FrameBuckling found = model.buckle(4);
  for (std::size_t piece = 0; piece < 21; ++piece) {
    BOOST_TEST(near(found.bars[2 * piece].lengths.y->N_cr, euler_load(7), 1e-8));
  }
}

BOOST_AUTO_TEST_CASE(a_sway_mode_beyond_the_computed_ones_is_estimated_from_below) {
  Model model = plane_model();
  model.column(0, 4, clamped, Directions{}.set(4), euler_load(4) / 5);
  model.column(1, 4, pinned, held_sideways, euler_load(4) / 2);
  const FrameBuckling found = model.buckle(1);
  BOOST_TEST(near(found.alpha_sway.value(), 5, 1e-4));
  BOOST_TEST(found.bars[0].lengths.y->sways);
}

BOOST_AUTO_TEST_CASE(a_node_that_only_splits_or_carries_a_stub_restrains_nothing) {
  Model model;
  for (const double x : {0.0, 2.0, 5.0, 9.0, 10.0}) {
    model.node({x, 0, 0}, x == 0 || x == 9 ? pinned : Directions{});
  }
  for (std::size_t node = 0; node < 4; ++node) {
    model.bar(node, node + 1);
  }
  model.bar(1, model.node({2, 1, 0}));
  const Braced unheld(model);
  for (const std::size_t node : {1U, 2U}) {
    BOOST_TEST((unheld.continuation(1, node) && !unheld.is_joined(1, node, true)));
    BOOST_TEST((!unheld.holds_twist(1, node) && !unheld.holds_across(1, node, Axis::z)));
  }
  BOOST_TEST((unheld.hangs_from(3, 3) && unheld.hangs_from(4, 1) && !unheld.hangs_from(1, 1)));

  model.bar(2, model.node({5, 3, 0}, pinned)).axial_only = true;
  const Braced tied(model);
  BOOST_TEST((tied.holds_across(2, 2, Axis::z) && !tied.holds_across(2, 2, Axis::y) && !tied.holds_twist(2, 2)));
}

BOOST_AUTO_TEST_CASE(a_pin_along_a_member_does_not_stop_its_twist) {
  Model model;
  for (const double x : {0.0, 2.0, 5.0}) {
    model.node({x, 0, 0}, pinned);
  }
  model.bar(0, 1);
  model.bar(1, 2);
  BOOST_TEST(!Braced(model).holds_twist(0, 1));
  model.frame.nodes[1].fixed.set(3);
  BOOST_TEST(Braced(model).holds_twist(0, 1));
  model.frame.nodes[1].fixed = {};
  model.bar(1, model.node({2, 3, 0}, pinned));
  BOOST_TEST(Braced(model).holds_twist(0, 1));
  model.frame.bars[2].released_from = model.frame.bars[2].released_to = hinge;
  BOOST_TEST(!Braced(model).holds_twist(0, 1));
}

BOOST_AUTO_TEST_CASE(a_post_that_is_only_propped_along_its_web_is_free_to_twist) {
  Model model;
  const std::size_t top = model.column(0, 4, clamped, {}, 1);
  model.bar(top, model.node({5, 0, 4}, clamped)).released_from = hinge;
  BOOST_TEST(!Braced(model).holds_twist(0, top));
  BOOST_TEST(Braced(model).holds_twist(1, top));
  model.frame.bars[1].released_from.reset(5);
  BOOST_TEST(Braced(model).holds_twist(0, top));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
