#pragma once

#include <span>
#include <vector>

#include "frames/bar_force.h"
#include "frames/geometry.h"
#include "model/frame_buckling.h"

namespace pcrit::frames {

/// The loads along one bar, in its local axes.
struct SpanLoading {
  std::vector<SpanLoad> across{};
  std::vector<SpanLoad> along{};          ///< Towards its `from` end, in their y.
  PerAxis<std::vector<Point>> couples{};  ///< In the sense of a positive slope.
  std::vector<Point> torques{};

  [[nodiscard]] bool is_empty() const {
    return across.empty() && along.empty() && couples.y.empty() && couples.z.empty() && torques.empty();
  }
};

SpanLoading scaled_loading(SpanLoading loading, double factor);

/// One for each bar.
std::vector<SpanLoading> span_loading(const Layout& layout, const FrameLoad& load);

/// Of the loads along the bar, those between its start and a place.
double axial_load_before(const SpanLoading& loading, double x, Side side);
double sum_before(std::span<const Point> couples, double x, Side side);

/// With these at its two ends. What is not even along the bar is lumped into steps.
Compression compression_along(const SpanLoading& loading, double length, double from, double to);
inline Compression compression_along(const SpanLoading& loading, double length, const EndForces& forces) {
  return compression_along(loading, length, forces.from.N, forces.to.N);
}

/// The weight of every bar, with a lattice's lacing, times the factor. It acts along -Z, or -Y in the plane xy.
/// BadInput, with a path in the frame, for a bar without a density.
FrameLoad own_weight(const Frame& frame, double factor);

}  // namespace pcrit::frames
