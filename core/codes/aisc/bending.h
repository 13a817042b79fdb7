#pragma once

#include "codes/stations.h"

namespace pcrit::aisc {

/// The required moment about this axis, amplified by appendix 8, against chapter F. Returns Mr / Mc.
double check_bending(const LoadedMember& loaded, const Stations& stations, Axis axis, Calculation& calc);

}  // namespace pcrit::aisc
