#pragma once

#include <optional>
#include <vector>

#include "codes/stations.h"

namespace pcrit {

struct BendingForces {
  double M = 0, V = 0;    ///< V = dM / dx.
  bool is_bound = false;  ///< They are sizes on the safe side, without signs.
};

/// The load's own moments and shears at the stations, with their growth by linear second-order theory. None where
/// nothing grows, or where the supports and the diagram do not say how the member deflects.
std::optional<std::vector<BendingForces>> analysed_forces(const LoadedMember& loaded, std::span<const Station> stations,
                                                          Axis axis);

/// The same, or else a bound: each section grows by the `growing_shares` of its `resistances`.
std::vector<BendingForces> second_order_forces(const LoadedMember& loaded, std::span<const Station> stations, Axis axis,
                                               std::span<const double> resistances);

/// Where the mode is not known: for each station, the M / M_Rd that may grow there as a sine wave does. That is the
/// highest of `shares` in its shaft, or what the bending energy of the whole member can put into that shaft.
std::vector<double> growing_shares(const LoadedMember& loaded, std::span<const Station> stations, Axis axis,
                                   std::span<const double> shares);

/// The buckling length that the given alpha_cr stands for, with the largest EI and compression.
double buckling_length(const LoadedMember& loaded, Axis axis);

}  // namespace pcrit
