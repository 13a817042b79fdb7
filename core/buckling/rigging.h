#pragma once

#include "model/load.h"
#include "model/member.h"

namespace pcrit {

/// The equilibrium of a jib's tip, for a unit load on the hook.
struct JibForces {
  double k;  ///< Dmitriuk (1.7.4).
  double jib, luffing_rope, hoist_rope;
};

/// BadInput, with a key of the guy, if a rope is slack or compressed or the tip is not `length` from the foot.
JibForces jib_forces(const Rigging& rigging, double length);

/// The load with its hook turned into the jib's force N. BadInput for a hook without a rigging.
Load with_jib_force(const Member& member, Load load);

/// The rigging with the jib at this angle above the horizontal.
Rigging luffed_to(Rigging rigging, double length, double angle);

}  // namespace pcrit
