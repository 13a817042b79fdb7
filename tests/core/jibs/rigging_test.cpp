#include "buckling/rigging.h"

#include <numbers>

#include "support/builders.h"
#include "support/checks.h"

namespace pcrit::test {
namespace {

constexpr Rigging derrick{.tip = {8, 6}, .luffing_anchor = {-3, 2.5}, .hoist_anchor = {-1, 0.5}, .falls = 4};

double distance_from_tip(const Rigging& rigging, RigPoint point) {
  return std::hypot(point.horizontal - rigging.tip.horizontal, point.vertical - rigging.tip.vertical);
}

std::string rigging_fault(const Rigging& rigging) {
  return refusal([&rigging] { jib_forces(rigging, 10); });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(rigging)

BOOST_AUTO_TEST_CASE(the_forces_balance_the_tip_and_give_the_papers_k) {
  Random random(3);
  for (int trial = 0; trial < 100; ++trial) {
    const Rigging rigging = luffed_to({.luffing_anchor = {random.between(-4, 0), random.between(3, 9)},
                                       .hoist_anchor = {random.between(-2, 0), random.between(0, 1)},
                                       .falls = 2 + random.below(6)},
                                      10, random.between(0, 1.1));
    const JibForces forces = jib_forces(rigging, 10);
    const double L1 = distance_from_tip(rigging, rigging.luffing_anchor);
    const double L2 = distance_from_tip(rigging, rigging.hoist_anchor);
    const auto resultant = [&](double RigPoint::*way) {
      return forces.jib * rigging.tip.*way / 10 +
             forces.luffing_rope * (rigging.luffing_anchor.*way - rigging.tip.*way) / L1 +
             forces.hoist_rope * (rigging.hoist_anchor.*way - rigging.tip.*way) / L2;
    };
    BOOST_TEST(std::abs(resultant(&RigPoint::horizontal)) < 1e-13);
    BOOST_TEST(near(resultant(&RigPoint::vertical), 1, 1e-13));
    BOOST_TEST(forces.hoist_rope == 1.0 / rigging.falls);

    const auto [a, g] = rigging.tip;
    const double b = a - rigging.hoist_anchor.horizontal;
    const double c = a - rigging.luffing_anchor.horizontal;
    const double d = g - rigging.luffing_anchor.vertical;
    const double reach = rigging.falls * L2 + g - rigging.hoist_anchor.vertical;
    BOOST_TEST(near(forces.k, (reach * a - b * g + c * g - a * d) / (reach * c - b * d), 1e-13));  // (1.7.4)
  }
}

BOOST_AUTO_TEST_CASE(anchors_on_one_vertical_give_the_ratio_of_the_reaches) {
  BOOST_TEST(near(jib_forces({{8, 6}, {0, 7}, {0, 1}, 3}, 10).k, 1, 1e-14));
  BOOST_TEST(near(jib_forces({{8, 6}, {-2, 7}, {-2, 1}, 3}, 10).k, 0.8, 1e-14));
}

BOOST_AUTO_TEST_CASE(a_rope_cannot_push) {
  BOOST_TEST(contains(rigging_fault(luffed_to(derrick, 10, 1.55)), "the luffing rope is compressed"));
  BOOST_TEST(contains(rigging_fault({{0, 10}, {-3, 2}, {0, 0}, 2}), "the luffing rope is slack"));
  BOOST_TEST(contains(rigging_fault({{8, 6}, {-1, -3}, {0, 0}, 2}), "the luffing rope is compressed"));
  BOOST_TEST(contains(rigging_fault({{8, 6}, {-4, -3}, {0, 0}, 2}), "lies along the jib"));
  BOOST_TEST(contains(rigging_fault({{8, 6}, {12, 20}, {8, 20}, 2}), "do not compress the jib"));
  BOOST_TEST(contains(rigging_fault({{8, 6}, {-3, 2}, {8, 6}, 2}), "hoist_anchor: "));
  BOOST_TEST(contains(rigging_fault({{8, 7}, {-3, 2}, {0, 0}, 2}), "tip: "));
  BOOST_TEST(contains(rigging_fault({{8, 6}, {-3, 2}, {0, 0}, 0}), "falls: "));
}

BOOST_AUTO_TEST_CASE(a_hook_becomes_the_jibs_force) {
  // A level jib under a rope at 45 degrees carries the hook load, and the hoist rope that runs along it.
  Member jib = member_of({prism(10, 2e-5)}, {.base = pinned_end, .top = pinned_end});
  const auto fault = [&jib](const Load& load) { return refusal([&] { with_jib_force(jib, load); }); };
  BOOST_TEST(contains(fault({.hook = 1000}), "load/hook: a hook load needs a guy"));
  jib.supports.z = {.base = fixed_end, .rigging = Rigging{{10, 0}, {0, 10}, {0, 0}, 4}};
  const Load load = with_jib_force(jib, {.hook = 1000});
  BOOST_TEST(near(load.axial.N, 1250, 1e-14));
  BOOST_TEST(load.hook == 0);
  BOOST_TEST(contains(fault({.hook = -1000}), "slack"));
  BOOST_TEST(contains(fault({.axial = {.N = 1}, .hook = 1000}), "only one"));
  jib.supports.z->rigging->falls = 0;
  BOOST_TEST(contains(fault({.hook = 1000}), "supports/z/guy/falls: "));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
