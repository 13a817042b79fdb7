#pragma once

#include <optional>
#include <span>
#include <vector>

#include "assessment/results.h"
#include "assessment/task.h"
#include "frames/joined_bars.h"

namespace pcrit {

/// A bar, or bars that only split a member and are checked as that member, so that splitting it changes no verdict.
struct FrameUnit {
  frames::JoinedBars bars;
  std::optional<Bar> joined_bar{};  ///< For more than one, like what follows.
  std::optional<MemberTask> joined_task{};
};

/// Every bar is in exactly one. Bars are joined only if they have one design, and state nothing for themselves alone.
std::vector<FrameUnit> units_of(const frames::Layout& layout, std::span<const MemberTask* const> tasks);

/// At the lowest factor of any of its bars.
PerAxis<std::optional<FrameLength>> lengths_of(const FrameUnit& unit, std::span<const Load> loads,
                                               std::span<const BarResult> found);

/// The unit's result as that of one of its bars, with the bar's own force and lengths.
LoadResult result_for_bar(LoadResult of_unit, const Bar& bar, double N);

}  // namespace pcrit
