#pragma once

#include "reports/sheet/sheet.h"

// The results of a frame's static analysis on a sheet.
namespace pcrit::reports {

/// Its imperfections, an instability, the largest displacements, and the reactions.
void write_statics(Page& page, const FrameInput& input, const FrameLoadInput& given, const FrameLoadResult& load);
/// Its largest moments, and the imperfection and the lengths of its check.
std::string member_statics_text(const FrameMemberResult& member, Units units);

}  // namespace pcrit::reports
