#pragma once

#include "model/frame_motion.h"

namespace pcrit {

/// A frame's motion in second-order theory, from rest under its held actions, as the others come and go. It throws as
/// `respond` does, and BadInput for a bar without a density, a host's `axial` forces and a timing that cannot be.
FrameMotions follow_motion(const Frame& frame, const FrameLoad& load, const MotionRequest& request);

}  // namespace pcrit
