#pragma once

#include "codes/stations.h"

namespace pcrit {

/// The size of the shear that goes with bending about this axis; on a round section, the resultant of both.
double shear_of(const Station& station, Axis axis);

using ShearRule = Outcome (*)(const Station&, Axis, const LoadedMember&, Calculation&);

/// Checks `shear_z`, which goes with My, and `shear_y`. Returns the higher utilisation.
double check_shear(const LoadedMember& loaded, const Stations& stations, ShearRule rule, Calculation& calc);

/// The design values of a code for stresses from torsion.
struct StressLimits {
  double shear = 0, normal = 0;
};
using StressRule = StressLimits (*)(const Steel&, const LoadedMember&);

/// The highest utilisations by the other forces.
struct OtherEffects {
  double normal = 0, shear = 0;
};

/// The torque alone, and then with the other forces. A section without known dimensions, or an open
/// one with more than a small torque, is noted as not checked.
void check_torque(const LoadedMember& loaded, const Stations& stations, StressRule limits, OtherEffects others,
                  Calculation& calc);

}  // namespace pcrit
