#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "frames/runs.h"
#include "model/load.h"

// A run of bars as one straight member.

namespace pcrit::frames {

/// One bar's place in it.
struct Placed {
  std::size_t bar = 0;
  double start = 0, length = 0;
  bool is_reversed = false;
  PerAxis<double> sense{1, 1};  ///< Of its local y and z against the run's.

  /// Along the run, of a place along the bar.
  [[nodiscard]] double at(double x) const { return start + (is_reversed ? length - x : x); }
  [[nodiscard]] Height height(Height own) const;
};

/// The two bars' axes agree, or are reversed where that changes neither section.
bool can_join(const Layout& layout, std::size_t one, std::size_t two);

struct JoinedBars {
  JoinedBars(const Layout& layout, const Run& run);

  std::vector<Placed> bars;
  std::vector<std::size_t> nodes;
  BarAxes axes;  ///< Those of one of its bars, with the whole length.

  /// Of a node, by its place in `nodes`.
  [[nodiscard]] double place_of(std::size_t index) const {
    return index < bars.size() ? bars[index].start : axes.length;
  }
  [[nodiscard]] std::vector<Segment> segments(const Frame& frame) const;
  [[nodiscard]] std::vector<SpatialRestraint> restraints(const Frame& frame) const;
  /// `of_bar` gives each bar's diagram from its own start, which may be empty.
  [[nodiscard]] std::vector<Point> diagram(const std::function<std::vector<Point>(const Placed&)>& of_bar) const;
  [[nodiscard]] AxialLoad axial(const std::function<AxialLoad(const Placed&)>& of_bar) const;
  /// From the loads of all the frame's bars.
  [[nodiscard]] Load load(std::span<const Load> loads) const;
  [[nodiscard]] Load load(const std::function<Load(const Placed&)>& of_bar) const;
};

/// The part between two places.
std::vector<Segment> segments_between(std::span<const Segment> segments, double from, double to);

}  // namespace pcrit::frames
