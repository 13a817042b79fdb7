#pragma once

#include <string>

#include "reports/common/grid.h"
#include "reports/common/numbers.h"
#include "reports/report.h"

// What every format says of a frame's motion.
namespace pcrit::reports {

/// Its periods, and how long it was followed.
std::string motion_text(const FrameDynamics& dynamics);
/// A row for each member, the most utilised first, up to so many.
Grid member_motions_grid(const FrameLoadResult& load, Units units, std::size_t most);
std::string member_motion_text(const MemberMotion& motion, Units units);

}  // namespace pcrit::reports
