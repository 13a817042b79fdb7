#pragma once

#include <functional>

#include "assessment/results.h"

namespace pcrit {

/// A member's planes under an axial load alone.
using PlanesUnder = std::function<PerAxis<std::optional<PlaneResult>>(const AxialLoad&)>;

/// Turns the factors on a whole load into those on the part that is not held. N_cr, K and the shapes stay those of the
/// whole load. False, and nothing changes, where that part compresses nothing.
bool scale_only_the_rest(const AxialLoad& held, const AxialLoad& rest, double length, const PlanesUnder& planes_under,
                         LoadResult& result);

/// Fails the load, with factors of zero in the planes in which `of_held` has one below 1.
void fail_by_held_part(const LoadResult& of_held, bool keeps_steps, LoadResult& result);

}  // namespace pcrit
