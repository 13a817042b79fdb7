#include "assessment/frame_units.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "frames/ties.h"
#include "sections/rigidity.h"

namespace pcrit {
namespace {

/// These refer to a bar's own moments or force.
bool is_for_one_bar(const DesignOption& option) {
  static constexpr auto names = std::to_array<std::string_view>({"M_cr", "N_cr_T", "C1", "Cb"});
  return std::ranges::find(names, option.name) != names.end();
}

bool have_one_design(const MemberTask& one, const MemberTask& two) {
  const auto is_same = [](const DesignOption& first, const DesignOption& second) {
    return first.name == second.name && first.word == second.word && first.number == second.number;
  };
  return !one.design.code.empty() && one.design.code == two.design.code && !one.member.supports.z &&
         !two.member.supports.z && std::ranges::is_permutation(one.design.options, two.design.options, is_same) &&
         std::ranges::none_of(one.design.options, is_for_one_bar);
}

}  // namespace

std::vector<FrameUnit> units_of(const frames::Layout& layout, std::span<const MemberTask* const> tasks) {
  const Frame& frame = layout.frame;
  const frames::Onward spliced = frames::past_splices(layout);
  const auto onward = [&](std::size_t bar, std::size_t node) {
    const std::optional<std::size_t> next = spliced(bar, node);
    const bool joins = next && frames::can_join(layout, bar, *next) && have_one_design(*tasks[bar], *tasks[*next]);
    return joins ? next : std::nullopt;
  };
  std::vector<FrameUnit> units;
  for (const frames::Run& run : frames::trace_runs(layout, onward)) {
    FrameUnit& unit = units.emplace_back(FrameUnit{frames::JoinedBars(layout, run)});
    const frames::JoinedBars& bars = unit.bars;
    if (bars.bars.size() > 1) {
      const Bar& first = frame.bars[bars.bars.front().bar];
      unit.joined_bar = {.id = first.id,
                         .from = bars.nodes.front(),
                         .to = bars.nodes.back(),
                         .released_from = frames::released_at(first, bars.nodes.front()),
                         .released_to = frames::released_at(frame.bars[bars.bars.back().bar], bars.nodes.back()),
                         .z_axis = first.z_axis,
                         .segments = bars.segments(frame),
                         .axes = first.axes,
                         .legs_either_way = first.legs_either_way,
                         .restraints = bars.restraints(frame)};
      unit.joined_task = *tasks[bars.bars.front().bar];
      unit.joined_task->member.segments = unit.joined_bar->segments;
      unit.joined_task->member.restraints = unit.joined_bar->restraints;
    }
  }
  return units;
}

PerAxis<std::optional<FrameLength>> lengths_of(const FrameUnit& unit, double compression,
                                               std::span<const BarResult> found) {
  if (!unit.joined_bar) {
    return found[unit.bars.bars.front().bar].lengths;
  }
  PerAxis<std::optional<FrameLength>> lengths;
  for (const frames::Placed& placed : unit.bars.bars) {
    const BarResult& own = found[placed.bar];
    for (const Axis axis : both_axes) {
      if (own.lengths[axis] && compression > 0) {
        const FrameLength whole = length_over(unit.joined_bar->segments, axis, compression, *own.lengths[axis],
                                              std::max(own.forces.from.N, own.forces.to.N));
        lengths[axis] = lengths[axis] && lengths[axis]->N_cr <= whole.N_cr ? lengths[axis] : whole;
      }
    }
  }
  return lengths;
}

LoadResult result_for_bar(LoadResult of_unit, const Bar& bar, double N) {
  of_unit.N = N;
  for (const Axis axis : both_axes) {
    std::optional<PlaneResult>& plane = of_unit.planes[axis];
    if (plane && (N <= 0 || plane->alpha_cr.empty())) {
      plane->alpha_cr.clear();
    } else if (plane) {
      plane->N_cr = plane->alpha_cr.front() * N;
      plane->L_cr = std::numbers::pi * std::sqrt(largest_rigidity(bar.segments, axis) / plane->N_cr);
      plane->K = plane->L_cr / length_of(bar.segments);
    }
  }
  return of_unit;
}

}  // namespace pcrit
