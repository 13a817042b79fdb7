#pragma once

#include "codes/shear_and_torque.h"

namespace pcrit::eurocode {

/// The shear that goes with bending about this axis, by 6.2.6, and by EN 1993-1-5 section 5 for a slender web.
Outcome shear_at(const Station& station, Axis axis, const LoadedMember& loaded, Calculation& calc);

StressLimits torsion_limits(const Steel& steel, const LoadedMember& loaded);

}  // namespace pcrit::eurocode
