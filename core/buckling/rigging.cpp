#include "buckling/rigging.h"

#include <cmath>

#include "model/errors.h"
#include "model/text.h"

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

JibForces jib_forces(const Rigging& rigging, double length) {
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
  // (1.7.2) and (1.7.3), solved for P / l and S1 / L1.
  const double jib = ((nL2 + f) * c - b * d) / (nL2 * lever);
  const double luffing = ((nL2 + f) * a - b * g) / (nL2 * lever);
  if (luffing * L1 <= 1e-9) {
    throw BadInput(
        "luffing_anchor",
        concat("the luffing rope is ",
               luffing * L1 < -1e-9 ? concat("compressed, by ", -luffing * L1, " times the hook load") : "slack",
               ", and a rope cannot push; lower the jib or move the anchors"));
  }
  if (jib * l <= 1e-9) {
    throw BadInput("luffing_anchor",
                   "the ropes do not compress the jib, so it is not "
                   "a guyed strut; move the anchors behind the tip");
  }
  // (1.1.2), which is (1.7.4) where the tip is exactly the jib's length from the foot.
  return {(luffing + 1 / nL2) * length / (jib * l), jib * l, luffing * L1, 1.0 / rigging.falls};
}

Load with_jib_force(const Member& member, Load load) {
  if (load.hook == 0) {
    return load;
  }
  if (!std::isfinite(load.hook) || load.hook < 0) {
    throw BadInput("load/hook", "a hook load must be positive: an upward one leaves the ropes slack");
  }
  if (load.axial.N != 0) {
    throw BadInput("load/hook", "hook stands in place of N; give only one of them");
  }
  const Rigging* rigging = nullptr;
  Axis rigged = Axis::y;
  for (const Axis axis : both_axes) {
    const std::optional<Supports>& supports = member.supports[axis];
    if (supports && supports->rigging) {
      if (rigging != nullptr && *rigging != *supports->rigging) {
        throw BadInput("supports/z/guy",
                       "the two axes have different riggings; keep the one for buckling out of the luffing plane");
      }
      rigging = &*supports->rigging;
      rigged = axis;
    }
  }
  if (rigging == nullptr) {
    throw BadInput("load/hook",
                   "a hook load needs a guy with tip, luffing_anchor, hoist_anchor and falls; without one, give N");
  }
  try {
    load.axial.N = load.hook * jib_forces(*rigging, length_of(member)).jib;
  } catch (const BadInput& error) {
    throw BadInput(concat("supports/", name_of(rigged), "/guy/", error.subject()), error.what());
  }
  load.hook = 0;
  return load;
}

Rigging luffed_to(Rigging rigging, double length, double angle) {
  rigging.tip = {length * std::cos(angle), length * std::sin(angle)};
  return rigging;
}

}  // namespace pcrit
