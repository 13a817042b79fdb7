#include "frames/runs.h"

#include <algorithm>
#include <cmath>

namespace pcrit::frames {
namespace {

bool is_splice(const Layout& layout, std::size_t node, const std::vector<std::size_t>& bars, double least_cosine) {
  const Frame& frame = layout.frame;
  const Directions directions = directions_in(frame.plane);
  if (bars.size() != 2 || (frame.nodes[node].fixed & directions).any() || frame.nodes[node].springs != Vector6{}) {
    return false;
  }
  const auto is_rigid = [&](std::size_t bar) {
    return !frame.bars[bar].axial_only && released_at(frame.bars[bar], node).none();
  };
  return is_rigid(bars[0]) && is_rigid(bars[1]) &&
         inner(leaving(layout, bars[0], node), leaving(layout, bars[1], node)) < -least_cosine &&
         std::abs(inner(layout.axes[bars[0]].y, layout.axes[bars[1]].y)) > least_cosine;
}

}  // namespace

std::vector<Run> trace_runs(const Layout& layout, const Onward& onward) {
  const Frame& frame = layout.frame;
  std::vector<bool> taken(frame.bars.size());
  const auto extend = [&](Run& run) {
    for (auto bar = onward(run.bars.back(), run.nodes.back()); bar && !taken[*bar];
         bar = onward(*bar, run.nodes.back())) {
      taken[*bar] = true;
      run.bars.push_back(*bar);
      run.nodes.push_back(far_end(frame.bars[*bar], run.nodes.back()));
      run.length += layout.axes[*bar].length;
    }
  };
  std::vector<Run> runs;
  for (std::size_t bar = 0; bar < frame.bars.size(); ++bar) {
    if (!taken[bar]) {
      taken[bar] = true;
      Run& run = runs.emplace_back(Run{{bar}, {frame.bars[bar].to, frame.bars[bar].from}, layout.axes[bar].length});
      extend(run);
      std::ranges::reverse(run.bars);
      std::ranges::reverse(run.nodes);
      extend(run);
    }
  }
  return runs;
}

Onward past_splices(const Layout& layout, double least_cosine) {
  std::vector<std::vector<std::size_t>> spliced = bars_at_nodes(layout.frame);
  for (std::size_t node = 0; node < spliced.size(); ++node) {
    if (!is_splice(layout, node, spliced[node], least_cosine)) {
      spliced[node].clear();
    }
  }
  for (const Link& link : layout.frame.links) {
    spliced[link.from].clear();
    spliced[link.to].clear();
  }
  return [spliced = std::move(spliced)](std::size_t bar, std::size_t node) -> std::optional<std::size_t> {
    return spliced[node].empty() ? std::nullopt : std::optional(spliced[node][spliced[node][0] == bar ? 1 : 0]);
  };
}

}  // namespace pcrit::frames
