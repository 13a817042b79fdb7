#pragma once

#include "codes/stations.h"

namespace pcrit::eurocode {

struct LateralBuckling {
  bool susceptible = false;  ///< To torsional deformations, in the sense of 6.3.3.
  double chi = 1;
  double Cm = 1;  ///< C_mLT.
  double utilisation = 0;
  double alpha_cr = 0;     ///< On the moment alone.
  bool is_solved = false;  ///< That factor is the solver's as it stands.
  Curve curve = Curve::d;
};

/// 6.3.2 for the moment about this axis, where it applies.
LateralBuckling check_lateral_torsional(const LoadedMember& loaded, const Stations& stations, Axis axis,
                                        Calculation& calc);

}  // namespace pcrit::eurocode
