#pragma once

#include "codes/stations.h"

namespace pcrit::aisc {

/// E6 for the member as a whole, with its limits on slenderness. Returns the available compressive strength,
/// or zero without compression.
double check_laced(const LoadedMember& loaded, std::span<const Station> stations, Calculation& calc);

}  // namespace pcrit::aisc
