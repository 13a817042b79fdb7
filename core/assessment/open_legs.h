#pragma once

#include "assessment/results.h"
#include "frames/leg_ways.h"

namespace pcrit {

// A verdict must not rest on a guess of the way that an angle's legs point.

/// Makes what the solver found for `way` fit the bars of `frame`.
void restate_for_bars(const Frame& frame, const LegWay& way, std::span<BarResult> found);

/// Notes on the frame and its members where the result for another way would be worse, or would not fail.
void note_other_way(const Frame& frame, const LegWay& way, const FrameLoadResult& other_way, FrameLoadResult& result);

}  // namespace pcrit
