#pragma once

#include <span>

#include "frames/geometry.h"

namespace pcrit::frames {

/// That nodes exist and lie in the frame's plane, and that springs are sound. It comes before any geometry.
void validate_layout(const Frame& frame);
/// That each bar fits between its nodes, has the stiffnesses that it needs, and cannot slide out.
void validate_bars(const Frame& frame, std::span<const BarAxes> axes);
/// Subjects start with "load/".
void validate_load(const Frame& frame, const FrameLoad& load);

}  // namespace pcrit::frames
