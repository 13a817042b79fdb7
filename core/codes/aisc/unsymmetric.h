#pragma once

#include "codes/aisc/bending.h"

namespace pcrit::aisc {

/// A single angle, or properties that are skew or have no axis of symmetry.
bool goes_by_h2(const Station& station);

/// (H2-1). `axial` is Pr / Pc, and negative in tension.
double check_h2(CheckType type, const LoadedMember& loaded, const Stations& stations, double axial,
                const PerAxis<BendingShare>& shares, Calculation& calc);

}  // namespace pcrit::aisc
