#pragma once

#include <vector>

#include "model/load.h"
#include "model/member.h"

namespace pcrit {

/// What a motion asks of a member, in the form of loads that a code can check.
struct MotionDemand {
  /// The share of the short load's peak that, if it stayed on top of what is held, would stress the member as much as
  /// the motion does. Below 1 inertia helps; above 1 the member overshoots.
  double lasting_share = 1;
  /// The axial force and the whole moments, with the bow's, at each instant that is worst for some part: for the
  /// stress, the moment of each sign and the shear, segment by segment.
  std::vector<Load> instants{};
};

/// With the bow in this plane. The load must be written out. It throws as `modal` does.
MotionDemand demand_of_motion(const Member& member, const Load& load, Axis axis);

}  // namespace pcrit
