#pragma once

#include <array>
#include <span>
#include <vector>

#include "model/load.h"
#include "twist/section_line.h"

namespace pcrit::twist {

/// Internal forces at one section, with V = M'. T turns its positive face about x.
struct ThinForces {
  double N = 0, T = 0;
  PerAxis<double> M{}, V{};
};

/// What acts where a moment diagram bends or ends, if it is not a load.
struct Bearings {
  PerAxis<std::vector<double>> supports{};  ///< By the axis of the bending. Their forces never steady the member.
  std::array<bool, 2> joints{};             ///< That end's forces pass through a frame's node, at the centroid.
};

/// The forces along a member, exact between the points of its diagrams.
class ForceLine {
 public:
  /// The load holds its spans. N and T are diagrams like its moments, and may be empty.
  ForceLine(const Load& load, double length, std::vector<Point> N, std::vector<Point> T, const Bearings& bearings);

  [[nodiscard]] ThinForces at(double x, Side side) const;
  /// Where a force or its slope jumps.
  [[nodiscard]] std::vector<double> breaks() const;
  /// Those that do not act at the shear centre: the span loads, and what else bends the diagrams.
  [[nodiscard]] std::span<const SpanLoad> raised_loads() const { return raised_; }

 private:
  void add_implied_loads(Axis axis, Height height, const Bearings& bearings);

  double length_;
  std::vector<Point> N_, T_;
  std::vector<SpanLoad> spans_, raised_;
  PerAxis<bool> has_spans_{};
  PerAxis<std::vector<Point>> rest_;  ///< Each moment less that of the span loads on a simple beam. Empty if none.
};

/// -F a, which times the twist squared is twice the work that the load does for its height.
double height_work(const SpanLoad& load, double x, const ThinSection& section);

std::vector<Point> compression_diagram(const AxialLoad& load, double length);

/// It has loads across it, stated or implied by the diagram, whose height about this axis's plane is not stated.
/// `loads_ends` says at which end a shear is such a load.
bool has_unstated_heights(const Load& load, Axis axis, double length, std::array<bool, 2> loads_ends);

}  // namespace pcrit::twist
