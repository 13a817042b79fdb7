#pragma once

#include <string>

#include "reader/inputs.h"
#include "reports/common/grid.h"
#include "reports/common/numbers.h"

// The input in words, as the analysis understood it.
namespace pcrit::reports {

/// Rows of a label and a text: geometry, material, supports and design settings.
Grid member_description(const MemberInput& input, Units units);
Grid frame_description(const FrameInput& input, std::string_view provider);

/// "N = 850 kN, My = 20 kNm to -10 kNm".
std::string load_description(const Load& load, Units units);
std::string load_description(const Frame& frame, const FrameLoad& load, Units units);

}  // namespace pcrit::reports
