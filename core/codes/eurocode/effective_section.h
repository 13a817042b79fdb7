#pragma once

#include "codes/stations.h"

namespace pcrit::eurocode {

/// Records and returns A_eff, which is A below class 4. It follows `classify`.
double resisting_area(const Steel& steel, int section_class, Calculation& calc);

/// Records and returns W_y or W_z: plastic, elastic or effective by the class. Zero where it is not known.
double resisting_modulus(const Steel& steel, int section_class, Axis axis, Calculation& calc);

}  // namespace pcrit::eurocode
