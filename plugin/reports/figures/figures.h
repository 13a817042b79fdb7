#pragma once

#include <string>

#include "reports/sheet/sheet.h"

// Each gives HTML figures, or nothing where the results have none of their kind.
namespace pcrit::reports {

/// The member with its taper, supports and load, about each axis; and a jib's rigging to scale.
std::string member_sketches(const SheetLoad& load);
/// Mode shapes, the buckling curve, load against deflection, the motion, and a jib's charts.
std::string member_charts(const SheetLoad& load);
/// The load chart and the luffing range.
std::string jib_charts(const SheetLoad& load);
/// The frame with one member picked out; nothing for a large frame.
std::string place_in_frame(const Frame& frame, const std::string& member);
/// The frame, its lowest buckled shapes, and that of an instability.
std::string frame_drawings(const Frame& frame, const FrameLoadResult& load);
/// The highest stress under a short load, against time.
std::string frame_motion_chart(const FrameLoadResult& load, std::span<const Point> history);

}  // namespace pcrit::reports
