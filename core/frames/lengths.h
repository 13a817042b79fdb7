#pragma once

#include "frames/modes.h"
#include "model/frame_buckling.h"

namespace pcrit::frames {

/// Fills in the bars' effective lengths and alpha_sway, from the first `wanted` modes of forces that all scale.
void add_lengths(const Structure& structure, const AxialForces& forces, const Modes& modes, std::size_t wanted,
                 FrameBuckling& result);

}  // namespace pcrit::frames
