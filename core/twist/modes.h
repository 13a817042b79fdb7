#pragma once

#include <span>
#include <utility>
#include <vector>

#include "model/spatial_buckling.h"

// How a mode is described, whichever method found it.

namespace pcrit::twist {

/// Parts of the scaled load's work, which is 1 in all.
struct ModeWork {
  PerAxis<double> flexural{};  ///< Of N on the shear centres' slopes.
  double axial = 0;            ///< All of N's.
};

ModeKind kind_of(const ModeWork& work);

/// Scales a shape so that its largest shift, or twist times its radius, is 1. `places` holds more points than it shows.
void normalise(std::vector<SpatialPoint>& shape, std::span<const std::pair<SpatialPoint, double>> places);

}  // namespace pcrit::twist
