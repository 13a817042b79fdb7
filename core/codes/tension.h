#pragma once

#include "codes/stations.h"

namespace pcrit {

/// Yield of the gross section and rupture of the net section, in either code.
/// Returns the check with the higher utilisation.
Outcome check_tension(const LoadedMember& loaded, const Stations& stations, Calculation& calc);

}  // namespace pcrit
