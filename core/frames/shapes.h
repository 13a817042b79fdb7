#pragma once

#include <cstddef>

#include "frames/modes.h"
#include "model/frame_buckling.h"

namespace pcrit::frames {

/// The evenly spaced points, followed by enough others to find a bar's largest deflection.
Vector shape_places(std::size_t points);

/// Scaled to a largest translation of 1. The mesh must have been made with shape_places(points).
FrameMode shape_of(const Layout& layout, const Mesh& mesh, const Mode& mode, std::size_t points);

/// Scales it so that its largest shift is 1, and unless it is to keep its sense, positive.
void normalise(FrameMode& shape, bool keeps_sense = false);

}  // namespace pcrit::frames
