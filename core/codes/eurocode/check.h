#pragma once

#include "codes/stations.h"

namespace pcrit::eurocode {

/// All the checks of EN 1993-1-1 on a member that is not built up.
void check(const LoadedMember& loaded, const Stations& stations, Calculation& calc);

/// 5.2.1(3): where the member sways and its critical factor is below 10.
void warn_of_first_order_moments(const LoadedMember& loaded, Calculation& calc);

}  // namespace pcrit::eurocode
