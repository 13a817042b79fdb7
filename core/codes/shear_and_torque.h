#pragma once

#include <functional>

#include "codes/stations.h"

namespace pcrit {

/// The size of the shear that goes with bending about this axis; on a round section, the resultant of both.
double shear_of(const Station& station, Axis axis);

using ShearRule = Outcome (*)(const Station&, Axis, const LoadedMember&, Calculation&);

/// Checks `shear_z`, which goes with My, and `shear_y`. Returns the higher utilisation.
double check_shear(const LoadedMember& loaded, const Stations& stations, ShearRule rule, Calculation& calc);

/// V / V_Rd at one section.
double shear_share(const Station& station, Axis axis, const LoadedMember& loaded, ShearRule rule);

/// The design values of a code for stresses from torsion.
struct StressLimits {
  double shear = 0, normal = 0;
};
using StressRule = StressLimits (*)(const Steel&, const LoadedMember&);

/// A tube or a round bar, in which a torque causes shear stresses alone.
bool resists_by_shear_flow(const Section& section);

/// T / T_Rd at one section; zero where `check_torque` notes it as not checked.
double torque_share(const Steel& steel, const LoadedMember& loaded, StressRule limits);

struct TorqueRules {
  StressRule limits;
  ShearRule shear;
  /// The utilisation by axial force and bending.
  std::function<double(std::size_t station, Calculation&)> normal;
};

/// The torque alone, and then with the other forces at each section. A section without known dimensions, or an open
/// one with more than a small torque, is noted as not checked. `untwisted` is the highest utilisation without the
/// torque.
void check_torque(const LoadedMember& loaded, const Stations& stations, const TorqueRules& rules, double untwisted,
                  Calculation& calc);

}  // namespace pcrit
