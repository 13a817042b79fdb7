#pragma once

#include <span>

#include "assessment/frame_twist.h"

namespace pcrit {

/// After the members' checks: the whole frame's factors with twist, and what they mean for it. `host_forces` has a
/// pointer for each bar, which may be null.
void add_spatial_factors(const FrameTwist& twist, const FrameLoad& load, std::span<const Load* const> host_forces,
                         const FrameTwist::Loaded& loaded, int modes, FrameLoadResult& result);

}  // namespace pcrit
