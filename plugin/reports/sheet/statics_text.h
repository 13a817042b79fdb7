#pragma once

#include "reports/sheet/sheet.h"

// The results of a frame's static analysis on a sheet.
namespace pcrit::reports {

/// Its imperfections, an instability, the largest displacements, and the reactions.
void write_statics(Page& page, const FrameInput& input, const FrameLoadInput& given, const FrameLoadResult& load);
/// A row for each member that has moments or an imperfection under its governing load.
Grid member_moments_grid(const FrameInput& input, const FrameResult& frame);
/// Its largest moments, and the imperfection and the lengths of its check.
std::string member_statics_text(const FrameMemberResult& member, Units units);

}  // namespace pcrit::reports
