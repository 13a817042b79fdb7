#pragma once

#include "codes/stations.h"

namespace pcrit::aisc {

/// All the checks of AISC 360-22 on a member that is not built up.
void check(const LoadedMember& loaded, const Stations& stations, Calculation& calc);

}  // namespace pcrit::aisc
