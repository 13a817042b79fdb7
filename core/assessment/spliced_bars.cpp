#include "assessment/spliced_bars.h"

#include <algorithm>
#include <cmath>

#include "codes/moment_factors.h"
#include "sections/along.h"
#include "sections/axes.h"

namespace pcrit {

// A kink moves as a joint, so the diagram from joint to joint is the member's own.
bool goes_on_unheld(const frames::Layout& layout, const frames::Bracing& bracing, std::size_t bar, std::size_t node,
                    Axis axis) {
  const std::optional<std::size_t> next = bracing.continuation(bar, node);
  return next && std::abs(frames::inner(layout.axes[bar].x, layout.axes[*next].x)) > frames::cosine_in_line &&
         !bracing.resists_across(bar, node, axis);
}

SplicedBars::SplicedBars(const frames::Layout& layout, const frames::Bracing& bracing) : whole_of_(layout.axes.size()) {
  const frames::Onward spliced = frames::past_splices(layout);
  const auto onward = [&](std::size_t bar, std::size_t node) {
    const std::optional<std::size_t> next = spliced(bar, node);
    return next && frames::can_join(layout, bar, *next) ? next : std::nullopt;
  };
  for (const frames::Run& run : frames::trace_runs(layout, onward)) {
    if (run.bars.size() == 1) {
      continue;
    }
    Whole whole{frames::JoinedBars(layout, run)};
    if (const std::vector<Segment> segments = whole.bars.segments(layout.frame);
        !is_prismatic(segments) || is_skew(segments)) {
      continue;
    }
    for (const Axis axis : both_axes) {
      whole.goes_on[axis] = goes_on_unheld(layout, bracing, run.bars.front(), run.nodes.front(), axis) ||
                            goes_on_unheld(layout, bracing, run.bars.back(), run.nodes.back(), axis);
    }
    for (const std::size_t bar : run.bars) {
      whole_of_[bar] = wholes_.size();
    }
    wholes_.push_back(std::move(whole));
  }
}

double SplicedBars::moment_factor(std::size_t bar, Axis axis, const Load& piece, std::span<const Load> loads,
                                  Code rules) const {
  const double own_peak = largest_magnitude(piece.moment[axis]);
  if (!whole_of_[bar] || wholes_[*whole_of_[bar]].goes_on[axis] || own_peak == 0) {
    return 1;
  }
  const frames::JoinedBars& bars = wholes_[*whole_of_[bar]].bars;
  const Load load = bars.load(loads);
  const double length = bars.axes.length;
  const std::vector<Point>& diagram = load.moment[axis];
  const Bending bending{.diagram = diagram,
                        .peak = largest_magnitude(diagram),
                        .shear = load.shear[axis],
                        .slope = steepest_slope(diagram)};
  const ForceRange range = force_range(load.axial, length);
  const double least = std::min(load.axial.N, compression_at(load.axial, length, 0));
  if (bending.peak == 0 || !diagram_is_whole(bending)) {
    return 1;
  }
  const std::optional<double> ratio =
      least < 0.9 * range.compression ? std::nullopt : end_moment_ratio(bending, length);
  const double of_whole =
      rules == Code::en1993 ? moment_factor_Cm(bending, length) : straight_diagram_Cm(ratio.value_or(1));
  return std::min(of_whole * bending.peak / own_peak, 1.0);
}

}  // namespace pcrit
