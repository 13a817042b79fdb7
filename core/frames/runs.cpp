#include "frames/runs.h"

#include <cmath>

namespace pcrit::frames {
namespace {

/// The cosine of about one degree, which allows for rounded coordinates.
constexpr double in_line = 0.9998;

bool is_splice(const Layout& layout, std::size_t node, const std::vector<std::size_t>& bars) {
  const Frame& frame = layout.frame;
  const Directions directions = directions_in(frame.plane);
  if (bars.size() != 2 || (frame.nodes[node].fixed & directions).any() || frame.nodes[node].springs != Vector6{}) {
    return false;
  }
  const auto is_rigid = [&](std::size_t bar) {
    return !frame.bars[bar].axial_only && released_at(frame.bars[bar], node).none();
  };
  return is_rigid(bars[0]) && is_rigid(bars[1]) &&
         inner(leaving(layout, bars[0], node), leaving(layout, bars[1], node)) < -in_line &&
         std::abs(inner(layout.axes[bars[0]].y, layout.axes[bars[1]].y)) > in_line;
}

}  // namespace

std::vector<Run> runs_of(const Layout& layout) {
  const Frame& frame = layout.frame;
  const std::vector<std::vector<std::size_t>> bars_at = bars_at_nodes(frame);
  std::vector<bool> splices(frame.nodes.size());
  for (std::size_t node = 0; node < frame.nodes.size(); ++node) {
    splices[node] = is_splice(layout, node, bars_at[node]);
  }
  for (const Link& link : frame.links) {
    splices[link.from] = splices[link.to] = false;
  }
  std::vector<bool> taken(frame.bars.size());
  std::vector<Run> runs;
  const auto extend = [&](Run& run, std::size_t& end) {
    while (splices[end] && !(taken[bars_at[end][0]] && taken[bars_at[end][1]])) {
      const std::size_t bar = bars_at[end][taken[bars_at[end][0]] ? 1 : 0];
      taken[bar] = true;
      run.bars.push_back(bar);
      run.length += layout.axes[bar].length;
      end = far_end(frame.bars[bar], end);
    }
  };
  for (std::size_t bar = 0; bar < frame.bars.size(); ++bar) {
    if (!taken[bar]) {
      taken[bar] = true;
      Run& run = runs.emplace_back(Run{{bar}, frame.bars[bar].from, frame.bars[bar].to, layout.axes[bar].length});
      extend(run, run.from);
      extend(run, run.to);
    }
  }
  return runs;
}

}  // namespace pcrit::frames
