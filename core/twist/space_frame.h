#pragma once

#include <span>

#include "model/spatial_buckling.h"

namespace pcrit {

/// A space frame's lowest modes with twist. `forces` is empty, or has a pointer for each bar that may be null: forces
/// in its own axes that add to those of the load, and scale with it.
SpatialBuckling buckle_frame_with_twist(const Frame& frame, const FrameLoad& load, std::span<const Load* const> forces,
                                        const SpatialRequest& request);

}  // namespace pcrit
