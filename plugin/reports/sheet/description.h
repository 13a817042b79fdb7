#pragma once

#include <string>

#include "reports/common/grid.h"
#include "reports/common/numbers.h"
#include "reports/report.h"

// The input in words, as the analysis understood it.
namespace pcrit::reports {

/// Rows of a label and a text: geometry, material, supports and design settings.
Grid member_description(const MemberInput& input, Units units);
Grid frame_description(const FrameInput& input, const FrameResult& frame);
/// Adds what only a frame's member has.
void add_bar_rows(Grid& grid, const FrameInput& input, const Bar& bar, Units units);

/// "N = 850 kN, My = 20 kNm to -10 kNm".
std::string load_description(const Load& load, Units units);
std::string load_description(const FrameInput& input, const FrameLoadInput& load, Units units);
/// "the code's, with a sway of 1/250".
std::string imperfections_description(const ImperfectionChoice& choice, double sway);

}  // namespace pcrit::reports
