#pragma once

#include <vector>

#include "codes/stations.h"

namespace pcrit {

struct BendingForces {
  double M = 0, V = 0;    ///< V = dM / dx.
  bool is_bound = false;  ///< They are sizes on the safe side, without signs.
};

/// The load's own moments and shears at the stations, with their second-order growth. Where the supports are
/// only a K, every section gets the same added share of its `resistances` as the most used one.
std::vector<BendingForces> second_order_forces(const LoadedMember& loaded, std::span<const Station> stations, Axis axis,
                                               std::span<const double> resistances);

/// The buckling length that the given alpha_cr stands for, with the largest EI and compression.
double buckling_length(const LoadedMember& loaded, Axis axis);

}  // namespace pcrit
