#pragma once

#include "assessment/results.h"
#include "assessment/task.h"

// What a frame's result at the peak of a short load means, beside its motion.

namespace pcrit {

/// Flexural buckling under a peak that does not stay is in the motion, if an imperfection is there to start it.
void excuse_short_peak(ImperfectionChoice imperfections, FrameLoadResult& result);

void warn_of_short_load(const Frame& frame, Order order, const FrameLoad& load, const Timing& timing,
                        FrameLoadResult& result);

/// The worst often comes in the swing after the load, and a short duration must not hide that behind a pass.
std::optional<double> duration_to_confirm(const Timing& timing, const FrameLoadResult& result);
void note_what_comes_later(const FrameLoadResult& later, double duration, FrameLoadResult& result);

/// For a result that passes: the highest share of each sign that lasts for two of the longest periods.
std::vector<double> lasting_shares(const Timing& timing, const FrameLoadResult& result);
/// `lasting` is the static result of such a share.
void merge_lasting(const FrameLoadResult& lasting, double share, FrameLoadResult& result);

/// Takes in all that could decide a status from the result of another state.
void merge_verdicts(const FrameLoadResult& other, FrameLoadResult& result);

}  // namespace pcrit
