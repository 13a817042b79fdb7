#pragma once

#include "codes/stations.h"

namespace pcrit {

using CodeRules = void (*)(const LoadedMember&, const Stations&, Calculation&);

/// Unless the input says otherwise, sections are doubly symmetric and span loads act at the shear centre.
/// Where the member passes only because of that, this notes what to state.
void note_decisive_assumptions(const LoadedMember& loaded, const Stations& stations, CodeRules rules,
                               Calculation& calc);

}  // namespace pcrit
