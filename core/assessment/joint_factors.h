#pragma once

#include <functional>
#include <span>
#include <vector>

#include "model/spatial_buckling.h"

namespace pcrit {

/// A moment below 0.16 M_cr cannot buckle a member (EN 1993-1-1 6.3.2.2(4)), so no higher factor needs to be proved.
inline constexpr double harmless_factor = 6.25;

/// The frame's modes below 1, with each bar's share of the work, when each span's moments are multiplied by its factor.
using ScaledModes = std::function<SpatialBuckling(std::span<const double> factors)>;

/// Each span's critical factor on its own takes its joints as rigid. Returns the share of it that the frame can give to
/// all spans at once: those that take part in a mode give way until there is none, the least loaded first.
std::vector<double> shares_of_frame(std::span<const double> own_factors, std::span<const std::size_t> span_of_bar,
                                    const ScaledModes& modes_under);

}  // namespace pcrit
