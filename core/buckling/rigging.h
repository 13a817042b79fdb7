#pragma once

#include <optional>

#include "model/errors.h"
#include "model/load.h"
#include "model/member.h"
#include "model/text.h"

namespace pcrit {

/// What the ropes hold at a jib's tip.
struct TipLoad {
  double hook = 0;
  double across = 0;  ///< In the luffing plane, towards the side that is below while the jib points forwards.
};

/// The equilibrium of the tip. A negative rope force would be a push.
struct RopeForces {
  double jib = 0, luffing_rope = 0, hoist_rope = 0;
  double spring = 0;  ///< The ropes' sideways stiffness, S1 / L1 + S2 / L2.
};

/// BadInput, with a key of the guy, if the ropes cannot hold any load or the tip is not `length` from the foot.
RopeForces rope_forces(const Rigging& rigging, double length, TipLoad load);

/// The same for a unit load on the hook and nothing else.
struct JibForces {
  double k;  ///< Dmitriuk (1.7.4).
  double jib, luffing_rope, hoist_rope;
};

/// BadInput too if a rope is slack or compressed.
JibForces jib_forces(const Rigging& rigging, double length);

/// Gives a fault of the rigging its path in the member.
template <class Call>
auto in_guy(Axis axis, Call call) {
  try {
    return call();
  } catch (const BadInput& error) {
    throw BadInput(concat("supports/", name_of(axis), "/guy/", error.subject()), error.what());
  }
}

/// That of sideways buckling; z if both have a rigging.
std::optional<Axis> rigged_axis(const Member& member);
/// BadInput unless it has just one.
const Rigging& rigging_of(const Member& member);
/// Of the jib, above the horizontal.
double angle_of(const Rigging& rigging);

/// BadInput for a hook that pulls upwards or stands beside N, and for a side load without one.
void check_hook(const Load& load);
/// The load with its hook turned into the jib's force N. BadInput for a hook without a rigging.
Load with_jib_force(const Member& member, Load load);

/// With the jib at this angle above the horizontal.
Rigging luffed_to(Rigging rigging, double length, double angle);
Member luffed_to(Member member, double angle);

}  // namespace pcrit
