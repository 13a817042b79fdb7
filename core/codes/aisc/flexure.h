#pragma once

#include "codes/stations.h"
#include "codes/twisting.h"

namespace pcrit::aisc {

/// Zero length means that the section cannot buckle laterally.
struct Unbraced {
  double Lb = 0, Cb = 1;
  Fibre compressed = Fibre::top;
  bool reverses = false;  ///< The other side is compressed somewhere in the length.
};

struct NominalMoment {
  double Mn;
  const char* clause;
};

/// Chapter F for one section, after the steps `Lb` and `Cb` where there is a length. It records `Rn`.
NominalMoment flexural_strength(const Steel& steel, Axis axis, Unbraced unbraced, Calculation& calc);

}  // namespace pcrit::aisc
