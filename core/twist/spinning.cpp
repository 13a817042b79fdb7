#include "twist/spinning.h"

#include <algorithm>
#include <cmath>

#include "frames/runs.h"

namespace pcrit::twist {
namespace {

/// The sine of a degree: less than that holds no twist.
constexpr double least_hold = 0.02;

bool resists_spin(const frames::Layout& layout, const frames::Bracing& bracing, const BarEnd& end) {
  const Frame& frame = layout.frame;
  const Vector3& axis = layout.axes[end.bar].x;
  if (frames::released_at(frame.bars[end.bar], end.node)[3]) {
    return false;
  }
  for (std::size_t k = 0; k < 3; ++k) {
    const auto holds = [&](std::size_t index) {
      const Link& link = frame.links[index];
      return (link.tied[3 + k] || link.springs[3 + k] > 0) && !bracing.link_hangs_from(index, end.node);
    };
    const FrameNode& node = frame.nodes[end.node];
    if (std::abs(axis[k]) > least_hold &&
        (node.fixed[3 + k] || node.springs[3 + k] > 0 || std::ranges::any_of(bracing.links_at(end.node), holds))) {
      return true;
    }
  }
  return std::ranges::any_of(bracing.bars_at(end.node), [&](std::size_t other) {
    const Directions released = frames::released_at(frame.bars[other], end.node);
    const frames::BarAxes& axes = layout.axes[other];
    return !frame.bars[other].axial_only && std::hypot(released[4] ? 0 : frames::inner(axes.y, axis),
                                                       released[5] ? 0 : frames::inner(axes.z, axis)) > least_hold;
  });
}

/// The node turns with this end, and so twists a bar that is not of the same run.
bool twists_another_bar(const frames::Layout& layout, const frames::Bracing& bracing, const frames::Run& run,
                        const BarEnd& end) {
  const std::vector<Bar>& bars = layout.frame.bars;
  return (frames::released_at(bars[end.bar], end.node) >> 3).none() &&
         std::ranges::any_of(bracing.bars_at(end.node), [&](std::size_t other) {
           return std::ranges::find(run.bars, other) == run.bars.end() && !bars[other].axial_only &&
                  !(bars[other].released_from | bars[other].released_to)[3] &&
                  std::abs(frames::inner(layout.axes[other].x, layout.axes[end.bar].x)) > least_hold;
         });
}

std::vector<BarEnd> ends_if_it_spins(const frames::Layout& layout, const frames::Bracing& bracing,
                                     const frames::Run& run) {
  const Frame& frame = layout.frame;
  std::vector<BarEnd> ends;
  bool spins = true;
  bool is_released = false;
  bool twists_another = false;
  for (std::size_t k = 0; k < run.bars.size(); ++k) {
    const Bar& bar = frame.bars[run.bars[k]];
    spins = spins && !bar.axial_only &&
            std::ranges::none_of(bar.restraints, [](const SpatialRestraint& each) { return each.twist > 0; });
    for (const std::size_t index : {k, k + 1}) {
      const BarEnd end{run.bars[k], run.nodes[index]};
      spins = spins && !resists_spin(layout, bracing, end);
      is_released = is_released || frames::released_at(bar, end.node)[3];
      twists_another = twists_another || twists_another_bar(layout, bracing, run, end);
      const bool is_last = index == 0 || index == run.bars.size();
      if (bracing.is_supported(end.node) || (is_last && bracing.is_joined(end.bar, end.node))) {
        ends.push_back(end);
      }
    }
  }
  // A line that is held only between its ends, such as a crossbar, is held there.
  for (std::size_t k = 1; ends.empty() && k < run.bars.size(); ++k) {
    if (bracing.is_joined(run.bars[k], run.nodes[k], true)) {
      ends.push_back({run.bars[k], run.nodes[k]});
    }
  }
  // Torsion alone is too weak a hold to rule out forks, but no fork is assumed against a release where it holds.
  return spins && !(is_released && twists_another) ? ends : std::vector<BarEnd>{};
}

}  // namespace

std::vector<BarEnd> ends_of_spinning_bars(const frames::Layout& layout, const frames::Bracing& bracing) {
  const Frame& frame = layout.frame;
  const auto passes_twist = [&](std::size_t bar, std::size_t node) -> std::optional<std::size_t> {
    const std::optional<std::size_t> next = bracing.continuation(bar, node);
    const bool passes = next && bracing.continuation(*next, node) == bar &&
                        std::abs(frames::inner(layout.axes[bar].x, layout.axes[*next].x)) > frames::cosine_in_line &&
                        !(frames::released_at(frame.bars[bar], node) | frames::released_at(frame.bars[*next], node))[3];
    return passes ? next : std::nullopt;
  };
  std::vector<BarEnd> held;
  for (const frames::Run& run : frames::trace_runs(layout, passes_twist)) {
    const std::vector<BarEnd> ends = ends_if_it_spins(layout, bracing, run);
    held.insert(held.end(), ends.begin(), ends.end());
  }
  return held;
}

}  // namespace pcrit::twist
