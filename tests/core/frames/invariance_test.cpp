#include <algorithm>

#include "frame_builder.h"

namespace pcrit::test {
namespace {

using frames::cross;
using frames::inner;
using frames::plus;
using frames::times;

/// One bay and two storeys, out of true, with hinges, turned sections and loads of every kind.
Model crooked_frame(Random& random) {
  Model model;
  const auto any = [&random](double size) {
    return Vector3{random.between(-size, size), random.between(-size, size), random.between(-size, size)};
  };
  const auto join = [&](std::size_t from, std::size_t to) -> Bar& {
    Bar& bar = model.bar(from, to, random.log_between(2e-5, 3e-4), 0.008);
    bar.segments[0].section.properties.I.z /= 3;
    bar.z_axis = any(1);
    return bar;
  };
  const std::array<Vector3, 4> corners{{{0, 0, 0}, {6, 0, 0}, {6, 5, 0}, {0, 5, 0}}};
  for (std::size_t index = 0; index < 12; ++index) {
    const std::size_t level = index / 4;
    model.node(plus(plus(corners.at(index % 4), any(0.3)), {0, 0, 4 * static_cast<double>(level)}),
               level == 0 ? clamped : Directions{});
  }
  for (std::size_t node = 4; node < 12; ++node) {
    join(node - 4, node);
    join(node, node / 4 * 4 + (node + 1) % 4).released_to = random.chance(0.3) ? hinge : Directions{};
    const Vector3 force = plus(any(2e4), {0, 0, -1e5});
    model.act(node, {force[0], force[1], force[2]});
    model.load.push_back({ActionKind::distributed, model.frame.bars.size() - 2, false, {500, -300, -4e3}});
  }
  return model;
}

Model turned(Model model) {
  const Vector3 axis = times(1 / std::sqrt(14.0), {1, 2, 3});
  const auto turn = [&axis](const Vector3& v) {  // Rodrigues, by one radian.
    return plus(plus(times(std::cos(1), v), times(std::sin(1), cross(axis, v))),
                times((1 - std::cos(1)) * inner(axis, v), axis));
  };
  for (FrameNode& node : model.frame.nodes) {
    node.position = plus(turn(node.position), {100, -40, 7});
  }
  for (Bar& bar : model.frame.bars) {
    bar.z_axis = turn(bar.z_axis);
  }
  for (Action& action : model.load) {
    const Vector3 force = turn(frames::translation_of(action.values));
    action.values = {force[0], force[1], force[2]};
  }
  return model;
}

/// With the nodes in reverse order, and every bar running the other way.
Model renumbered(Model model) {
  const std::size_t last = model.frame.nodes.size() - 1;
  std::reverse(model.frame.nodes.begin(), model.frame.nodes.end());
  for (Bar& bar : model.frame.bars) {
    bar.from = last - std::exchange(bar.to, last - bar.from);
    std::swap(bar.released_from, bar.released_to);
  }
  for (Action& action : model.load) {
    action.target = action.kind == ActionKind::nodal ? last - action.target : action.target;
  }
  return model;
}

/// Each bar keeps its place, and hands its upper part to a new one.
Model split(Model model, Random& random) {
  const std::size_t count = model.frame.bars.size();
  for (std::size_t index = 0; index < count; ++index) {
    Bar upper = model.frame.bars[index];
    Bar& lower = model.frame.bars[index];
    const double share = random.between(0.1, 0.9);
    upper.from = lower.to = model.node(plus(times(1 - share, model.frame.nodes[upper.from].position),
                                            times(share, model.frame.nodes[upper.to].position)));
    upper.released_from = lower.released_to = {};
    lower.segments[0].length *= share;
    upper.segments[0].length *= 1 - share;
    model.frame.bars.push_back(upper);
  }
  for (Action action : FrameLoad(model.load)) {
    if (action.kind == ActionKind::distributed) {
      action.target += count;
      model.load.push_back(action);
    }
  }
  return model;
}

void check_same(const FrameBuckling& found, const FrameBuckling& expected) {
  check_factors(found.alpha_cr, expected.alpha_cr, 1e-8);
  const auto factor_of = [](const BarResult& bar, Axis axis) {
    return bar.lengths[axis] ? bar.lengths[axis]->N_cr / std::max(bar.forces.from.N, bar.forces.to.N) : 0;
  };
  for (std::size_t bar = 0; bar < expected.bars.size(); ++bar) {
    for (const Axis axis : both_axes) {
      BOOST_TEST(near(factor_of(found.bars[bar], axis), factor_of(expected.bars[bar], axis), 1e-8));
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_CASE(turning_renumbering_and_splitting_change_nothing) {
  Random random(11);
  for (int trial = 0; trial < 5; ++trial) {
    const Model model = crooked_frame(random);
    const FrameBuckling expected = model.buckle(5);
    check_same(turned(model).buckle(5), expected);
    check_same(renumbered(model).buckle(5), expected);
    check_same(split(model, random).buckle(5), expected);
  }
}

}  // namespace pcrit::test
