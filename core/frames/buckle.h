#pragma once

#include "model/frame_buckling.h"

namespace pcrit {

/// The lowest critical factors of a frame under one load, counted so that none is skipped.
/// BadInput's subject is a path such as "members/3/z_axis" or "nodes/A", or starts with "load".
FrameBuckling buckle_frame(const Frame& frame, const FrameLoad& load, const FrameRequest& request);

}  // namespace pcrit
