#pragma once

#include "codes/built_up_forces.h"
#include "codes/parts.h"

namespace pcrit {

/// A built-up member's second-order forces, from which those of its parts follow.
struct BuiltUpForces {
  const LoadedMember& loaded;
  std::span<const Station> stations;
  PerAxis<LacedPlane> planes;
  double M_cr = 0;             ///< Of My, where it is solved.
  double least_bow_shear = 0;  ///< A code's floor on the shear from the imperfection.
};

// Each is a PartRule. `bowed` is the plane of the imperfection, and `axis` the plane of the lacing.

/// The most compressed chord, or else the most stretched one.
std::optional<Part> chord_at(const BuiltUpForces& forces, std::size_t i, Axis bowed, bool compressed,
                             Calculation& calc);
std::optional<Part> diagonal_at(const BuiltUpForces& forces, std::size_t i, Axis axis, Calculation& calc);
std::optional<Part> strut_at(const BuiltUpForces& forces, std::size_t i, Axis axis, Calculation& calc);
std::optional<Part> batten_at(const BuiltUpForces& forces, std::size_t i, Axis axis, Calculation& calc);
std::optional<Part> solid_at(const BuiltUpForces& forces, std::size_t i, Axis bowed, Calculation& calc);

}  // namespace pcrit
