#pragma once

#include <optional>

#include "model/spatial_buckling.h"

// The commonest member, quickly: prismatic between two forks, under a uniform N and straight moment diagrams.

namespace pcrit::twist {

/// By its supports, restraints, segments and load.
bool is_between_forks(const Member& member, const Load& load);

/// The lowest mode without its shape, or with `counts` false just its factor. None where the case is not of this kind.
std::optional<SpatialBuckling> solve_between_forks(const SpatialCase& input, bool counts);

/// The case is of this kind, and even its largest moments all along would not buckle it below this factor.
bool surely_stands(const Member& member, const Load& load, double factor);

}  // namespace pcrit::twist
