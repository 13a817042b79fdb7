#include "frame_builder.h"

namespace pcrit::test {
namespace {

/// Two columns and a beam; nodes 1 and 3 are their tops.
Model portal(Directions bases) {
  Model model = plane_model();
  const std::size_t left = model.column(0, 4, bases, {}, 1e3);
  model.bar(left, model.column(6, 4, bases, {}, 1e3));
  return model;
}

/// Three bars with ball joints at both ends.
Model tripod() {
  Model model;
  const std::size_t top = model.node({0.3, 0.1, 4});
  for (const Vector3& foot : {Vector3{2, 0, 0}, Vector3{-1, 2, 0}, Vector3{-1, -2, 0.5}}) {
    Bar& leg = model.bar(model.node(foot, pinned), top, usual_I, 0.01);
    leg.released_from = leg.released_to = hinge;
  }
  model.press(top, 1e3);
  return model;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(joints)

BOOST_AUTO_TEST_CASE(a_propped_beam_has_the_textbook_forces) {
  Model model = plane_model();
  const std::size_t root = model.node({0, 0, 0}, clamped);
  model.bar(root, model.node({6, 0, 0}, clamped)).released_to = hinge;
  model.load.push_back({ActionKind::distributed, 0, false, {10, 0, -8}});
  const EndForces forces = model.buckle().bars[0].forces;
  BOOST_TEST(near(forces.from.moment.y, -8 * 36 / 8.0, 1e-12));
  BOOST_TEST(near(forces.from.shear.y, 5 * 8 * 6 / 8.0, 1e-12));
  BOOST_TEST(near(forces.to.shear.y, -3 * 8 * 6 / 8.0, 1e-12));
  BOOST_TEST(forces.to.moment.y == 0);
  BOOST_TEST(near(forces.from.N, -30, 1e-12));
  BOOST_TEST(near(forces.to.N, 30, 1e-12));
}

BOOST_AUTO_TEST_CASE(a_tapered_propped_beam_has_the_force_methods_reaction) {
  Model model = plane_model();
  const std::size_t prop = model.node({0, 0, 0}, pinned);
  model.bar(prop, model.node({1, 0, 0}, clamped)).segments = {taper(1, usual_I, 2 * usual_I, 1)};
  model.load.push_back({ActionKind::distributed, 0, false, {0, 0, -1}});
  // With I = 1 + x: the integrals of x^3 / 2I and of x^2 / I.
  const double reaction = (5.0 / 6 - std::numbers::ln2) / 2 / (std::numbers::ln2 - 0.5);
  BOOST_TEST(near(model.buckle().bars[0].forces.from.shear.y, reaction, 1e-10));
}

BOOST_AUTO_TEST_CASE(a_sliding_end_is_a_guided_one) {
  for (const bool at_top : {false, true}) {
    Model model = plane_model();
    model.column(0, 5, clamped, Directions(clamped).reset(2), 1);
    (at_top ? model.frame.bars[0].released_to : model.frame.bars[0].released_from).set(2);
    model.load.push_back({ActionKind::distributed, 0, false, {6, 0, 0}});
    const FrameBuckling found = model.buckle(2);
    check_factors(found.alpha_cr, {euler_load(5), 4 * euler_load(5)}, 1e-8);
    const EndForces& forces = found.bars[0].forces;
    BOOST_TEST(near((at_top ? forces.from : forces.to).moment.y, 6 * 25 / 3.0, 1e-12));
  }
}

BOOST_AUTO_TEST_CASE(hinged_joints_and_spinning_bars_are_no_mechanism_until_a_moment_acts) {
  Model model = tripod();
  const FrameBuckling found = model.buckle(6);
  for (std::size_t leg = 0; leg < 3; ++leg) {
    BOOST_TEST(near(found.bars[leg].lengths.y->K, 1, 1e-8));
  }
  model.act(0, {0, 0, 0, 0, 0, 5});
  BOOST_TEST(contains(model.fault(), "mechanism under this load"));

  Model skew;
  const std::size_t foot = skew.node({0, 0, 0}, pinned);
  const std::size_t middle = skew.node({1, 2, 2});
  skew.bar(foot, middle);
  skew.bar(middle, skew.node({2, 4, 4}, pinned));
  skew.load = {{ActionKind::axial, 0, false, {1, 1}}, {ActionKind::axial, 1, false, {1, 1}}};
  check_factors(skew.buckle(2).alpha_cr, {euler_load(6), euler_load(6)}, 1e-8);
}

BOOST_AUTO_TEST_CASE(a_mechanism_is_named_whatever_the_stiffnesses) {
  for (const double beam_I : {1e-12, 1e-4, 1e6}) {
    Model model = portal(pinned);
    model.frame.bars[2].segments[0].section.properties.I.y = beam_I;
    model.frame.bars[2].released_from = model.frame.bars[2].released_to = hinge;
    BOOST_TEST(contains(model.fault(), "nodes/n1: the frame is a mechanism: node n1 is free in ux"));
    model.frame.nodes[3].springs[0] = 1e4;
    BOOST_TEST(near(model.factor(), 1e4 * 4 / 2e3, 1e-7));
  }
  Model loose = tripod();
  loose.frame.bars.pop_back();
  BOOST_TEST(contains(loose.fault(), "node n0 is free in u"));
  Model orphan = portal(clamped);
  orphan.node({9, 0, 9});
  BOOST_TEST(contains(orphan.fault(), "node n4 is free"));
}

BOOST_AUTO_TEST_CASE(stiffnesses_beyond_double_precision_are_refused) {
  Model model = portal(clamped);
  model.frame.bars[2].segments[0].section.properties.A = 1e14;
  BOOST_TEST(contains(model.fault(), "differ too widely"));
}

BOOST_AUTO_TEST_CASE(a_compressed_rigid_link_has_geometric_stiffness) {
  // A cantilever with a rigid arm a on top: u tan u = L / a. The arm is a chain, listed against its direction.
  const double u = bisect([](double x) { return x * std::tan(x) - 4 / 2.0; }, 0.1, 1.5);
  for (const FramePlane plane : {FramePlane::xz, FramePlane::none}) {
    Model model{{plane}};
    const std::size_t top = model.column(0, 4, clamped, {}, 0);
    const std::size_t middle = model.node({0, 0, 4.5});
    const std::size_t tip = model.node({0, 0, 6});
    model.frame.links = {{tip, middle, clamped, true}, {top, middle, clamped, true}};
    model.press(tip, 1);
    BOOST_TEST(near(model.factor(), u * u / (pi * pi) * euler_load(4), 1e-8));
    model.frame.links.push_back({top, tip, clamped, true});
    BOOST_TEST(near(model.factor(), u * u / (pi * pi) * euler_load(4), 1e-8));
    BOOST_TEST(contains(model.buckle().caution, "repeat each other"));
    model.load = {{ActionKind::axial, 0, false, {1, 1}}};
    BOOST_TEST(contains(model.buckle().caution, "unsafe"));
  }
}

BOOST_AUTO_TEST_CASE(a_rigid_link_may_end_on_a_support) {
  // A rigid post, hinged at its foot, under a spring: P = k L.
  Model model = plane_model();
  const std::size_t top = model.node({0, 0, 3});
  const std::size_t foot = model.node({0, 0, 0}, pinned);
  model.frame.links = {{top, foot, clamped, true}};
  model.bar(top, model.node({4, 0, 3}, pinned), usual_I, 1e-4).axial_only = true;
  model.press(top, 1);
  check_factors(model.buckle(3).alpha_cr, {steel.E * 1e-4 / 4 * 3}, 1e-9);
}

BOOST_AUTO_TEST_CASE(a_spring_between_nodes_is_a_semi_rigid_joint) {
  const double k = 2e6;
  Model model = plane_model();
  model.column(0, 4, {}, {}, 1);
  model.frame.links = {{model.node({0, 0, 0}, clamped), 0, pinned, false, {0, 0, 0, 0, k}}};
  const double u = bisect([k](double x) { return x * std::tan(x) - k * 4 / (steel.E * usual_I); }, 0.01, 1.5);
  BOOST_TEST(near(model.factor(), u * u / (pi * pi) * euler_load(4), 1e-8));
}

BOOST_AUTO_TEST_CASE(a_diaphragm_makes_cantilevers_sway_together) {
  Model model;
  const std::size_t leader = model.node({1, 1, 4});  // Nothing else touches it.
  for (const Vector3& foot : {Vector3{-3, -3, 0}, Vector3{3, -3, 0}, Vector3{3, 3, 0}, Vector3{-3, 3, 0}}) {
    const std::size_t base = model.node(foot, clamped);
    const std::size_t top = model.node({foot[0], foot[1], 4});
    model.bar(base, top).released_to = Directions{}.set(3);
    model.frame.links.push_back({leader, top, Directions(0b100'011), true});
    model.press(top, foot[0] * foot[1] > 0 ? 1 : 0);
  }
  // Two loaded and two idle columns: the lateral stiffnesses add up to zero, in x, in y and in twist.
  const double u = bisect([](double x) { return x * x * x / (std::tan(x) - x) + 3; }, 1.6, 3.1);
  check_factors(model.buckle(3).alpha_cr, std::vector(3, u * u / (pi * pi) * euler_load(4)), 1e-8);
  model.press(leader, 1);
  BOOST_TEST(contains(model.fault(), "node n0 is free in uz"));
}

BOOST_AUTO_TEST_CASE(bad_input_is_located) {
  const auto fault_after = [](auto change) {
    Model model = portal(clamped);
    change(model);
    return model.fault();
  };
  BOOST_TEST(contains(fault_after([](Model& m) { m.frame.bars[2].to = 1; }), "members/2/to: member 2 has no length"));
  BOOST_TEST(contains(fault_after([](Model& m) { m.frame.bars[2].to = 9; }), "members/2/to: member 2 ends at node 9"));
  BOOST_TEST(contains(fault_after([](Model& m) { m.frame.bars[0].z_axis = {0, 0, 2}; }), "members/0/z_axis: "));
  BOOST_TEST(contains(fault_after([](Model& m) { m.frame.bars[0].z_axis = {0, 1, 0}; }), "leaves the frame's plane"));
  BOOST_TEST(contains(fault_after([](Model& m) { m.frame.nodes[3].position[1] = 0.01; }), "nodes/n3: "));
  BOOST_TEST(contains(fault_after([](Model& m) { m.act(1, {0, 1}); }), "load/nodal/n1/fy: "));
  BOOST_TEST(contains(fault_after([](Model& m) { m.frame.nodes[0].springs[5] = 1; }), "supports/n0/rz: "));
  BOOST_TEST(contains(fault_after([](Model& m) { m.frame.bars[2].released_to.set(5); }), "a hinge is ry"));
  BOOST_TEST(contains(fault_after([](Model& m) { m.frame.bars[2].segments[0].length = 5; }), "6 m apart"));
  BOOST_TEST(contains(fault_after([](Model& m) { m.frame.bars[2].released_to = m.frame.bars[2].released_from = 1; }),
                      "free in local ux"));
  const auto leave_plane_without_It = [](Model& m) {
    m.frame.plane = FramePlane::none;
    m.frame.bars[1].segments[0].section.properties.It = 0;
  };
  BOOST_TEST(contains(fault_after(leave_plane_without_It), "members/1/section: member 1 needs It"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pcrit::test
