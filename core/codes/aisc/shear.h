#pragma once

#include "codes/shear_and_torque.h"

namespace pcrit::aisc {

/// Chapter G for the shear that goes with bending about this axis, without stiffeners.
Outcome shear_at(const Station& station, Axis axis, const LoadedMember& loaded, Calculation& calc);

/// H3.
StressLimits torsion_limits(const Steel& steel, const LoadedMember& loaded);

}  // namespace pcrit::aisc
