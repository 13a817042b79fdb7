#pragma once

#include "model/load.h"
#include "model/member.h"

namespace pcrit {

inline constexpr double standard_gravity = 9.80665;

/// `factor` times the weight of the member, its lacing and its attached masses, where its axis rises from the base at
/// `slope` above the horizontal: an axial load that the base takes, and span loads along -z through the centroid.
/// BadInput without a density or an area.
Load own_weight(const Member& member, double slope, double factor = 1);

}  // namespace pcrit
