#pragma once

#include "model/section.h"

namespace pcrit {

/// EN 1993-1-1 table 6.1.
double imperfection_factor(Curve curve);

/// chi by EN 1993-1-1 (6.49).
double reduction_factor(Curve curve, double lambda);

/// Fn / Fy by AISC 360 E3.
double nominal_stress_ratio(double Fy_over_Fe);

}  // namespace pcrit
