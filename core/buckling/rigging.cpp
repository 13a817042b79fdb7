#include "buckling/rigging.h"

#include <cmath>

namespace pcrit {
namespace {

/// How far a tip that was scaled off a drawing may miss the jib's length.
constexpr double tip_tolerance = 0.005;

void check_rigging(const Rigging& rigging, double length) {
  if (rigging.falls < 1) {
    throw BadInput("falls", "the hook must hang on at least one fall");
  }
  const double reach = std::hypot(rigging.tip.horizontal, rigging.tip.vertical);
  if (!(std::abs(reach - length) <= tip_tolerance * length)) {
    throw BadInput(
        "tip", concat("the tip is ", reach, " m from the foot, but the jib is ", length, " m long; make them agree"));
  }
}

double rope_length(const Rigging& rigging, RigPoint anchor, const char* key, double length) {
  const double rope = std::hypot(rigging.tip.horizontal - anchor.horizontal, rigging.tip.vertical - anchor.vertical);
  if (!std::isfinite(rope) || rope <= tip_tolerance * length) {
    throw BadInput(key, "the anchor must be a point away from the tip");
  }
  return rope;
}

}  // namespace

RopeForces rope_forces(const Rigging& rigging, double length, TipLoad load) {
  check_rigging(rigging, length);
  // Dmitriuk's figure 13: the spans of the jib (a, g), the luffing rope (c, d) and the hoist rope (b, f).
  const double a = rigging.tip.horizontal;
  const double g = rigging.tip.vertical;
  const double c = a - rigging.luffing_anchor.horizontal;
  const double d = g - rigging.luffing_anchor.vertical;
  const double b = a - rigging.hoist_anchor.horizontal;
  const double f = g - rigging.hoist_anchor.vertical;
  const double l = std::hypot(a, g);
  const double L1 = rope_length(rigging, rigging.luffing_anchor, "luffing_anchor", length);
  const double nL2 = rigging.falls * rope_length(rigging, rigging.hoist_anchor, "hoist_anchor", length);

  const double lever = c * g - a * d;
  if (std::abs(lever) <= 1e-9 * l * L1) {
    throw BadInput("luffing_anchor", "the luffing rope lies along the jib and cannot hold it; move its anchor");
  }
  // (1.7.2) and (1.7.3), solved for P / l and S1 / L1. Only the luffing rope resists a moment about the foot.
  const double of_across = load.across * l / lever;
  const double jib = load.hook * ((nL2 + f) * c - b * d) / (nL2 * lever) + of_across * (c * a + d * g) / (l * l);
  const double luffing = load.hook * ((nL2 + f) * a - b * g) / (nL2 * lever) + of_across;
  return {jib * l, luffing * L1, load.hook / rigging.falls, luffing + load.hook / nL2};
}

JibForces jib_forces(const Rigging& rigging, double length) {
  const auto [jib, luffing_rope, hoist_rope, spring] = rope_forces(rigging, length, {.hook = 1});
  if (luffing_rope <= 1e-9) {
    throw BadInput(
        "luffing_anchor",
        concat("the luffing rope is ",
               luffing_rope < -1e-9 ? concat("compressed, by ", -luffing_rope, " times the hook load") : "slack",
               ", and a rope cannot push; lower the jib or move the anchors"));
  }
  if (jib <= 1e-9) {
    throw BadInput("luffing_anchor",
                   "the ropes do not compress the jib, so it is not "
                   "a guyed strut; move the anchors behind the tip");
  }
  // (1.1.2), which is (1.7.4) where the tip is exactly the jib's length from the foot.
  return {spring * length / jib, jib, luffing_rope, hoist_rope};
}

std::optional<Axis> rigged_axis(const Member& member) {
  for (const Axis axis : {Axis::z, Axis::y}) {
    if (member.supports[axis] && member.supports[axis]->rigging) {
      return axis;
    }
  }
  return std::nullopt;
}

const Rigging& rigging_of(const Member& member) {
  const std::optional<Axis> axis = rigged_axis(member);
  expect(axis.has_value(), "load/hook",
         "a hook load needs a guy with tip, luffing_anchor, hoist_anchor and falls; without one, give N");
  const Rigging& rigging = *member.supports[*axis]->rigging;
  expect(!member.supports.y || member.supports.y->rigging.value_or(rigging) == rigging, "supports/z/guy",
         "the two axes have different riggings; keep the one for buckling out of the luffing plane");
  return rigging;
}

double angle_of(const Rigging& rigging) { return std::atan2(rigging.tip.vertical, rigging.tip.horizontal); }

void check_hook(const Load& load) {
  expect(std::isfinite(load.hook) && load.hook >= 0, "load/hook",
         "a hook load must be positive: an upward one leaves the ropes slack");
  expect(load.hook == 0 || load.axial.N == 0, "load/hook", "hook stands in place of N; give only one of them");
  expect(load.hook != 0 || load.side_load == 0, "load/side_load", "side_load is a share of hook, so it needs one");
}

Load with_jib_force(const Member& member, Load load) {
  check_hook(load);
  if (load.hook == 0) {
    return load;
  }
  const Rigging& rigging = rigging_of(member);
  load.axial.N = load.hook * in_guy(*rigged_axis(member), [&] { return jib_forces(rigging, length_of(member)).jib; });
  load.hook = 0;
  return load;
}

Rigging luffed_to(Rigging rigging, double length, double angle) {
  rigging.tip = {length * std::cos(angle), length * std::sin(angle)};
  return rigging;
}

Member luffed_to(Member member, double angle) {
  for (const Axis axis : both_axes) {
    if (std::optional<Supports>& supports = member.supports[axis]; supports && supports->rigging) {
      supports->rigging = luffed_to(*supports->rigging, length_of(member), angle);
    }
  }
  return member;
}

}  // namespace pcrit
