#pragma once

#include <optional>

#include "codes/loaded_member.h"

namespace pcrit {

// Factors that follow from the shape of a moment diagram over the whole length. There must be a moment.

/// The diagram accounts for the shear. A larger stated shear means loads that it does not show.
bool diagram_is_whole(const Bending& bending);

/// The smaller end moment over the larger, if the diagram is one straight line.
std::optional<double> end_moment_ratio(const Bending& bending, double length);

/// AISC 360 (F1-1).
double moment_factor_Cb(const Bending& bending, double length);

/// AISC 360 (A-8-4), for that ratio.
inline double straight_diagram_Cm(double ratio) { return 0.6 + 0.4 * ratio; }

/// EN 1993-1-1 table B.3, with the column for uniform loading where the diagram is not straight.
double moment_factor_Cm(const Bending& bending, double length);

}  // namespace pcrit
