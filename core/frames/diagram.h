#pragma once

#include <vector>

#include "frames/span_loading.h"

namespace pcrit::frames {

/// The forces along one bar, from those at its ends and the loads between them.
class Diagram {
 public:
  /// What the arguments refer to must outlive it.
  Diagram(const BarResult& found, const SpanLoading& loading, double length);

  /// At an end, the side beyond it is that of the node.
  [[nodiscard]] SectionForces at(double x, Side side) const;
  /// With every step and extreme, and enough points to lose 0.1 % between them.
  [[nodiscard]] std::vector<Point> moments(Axis axis) const;
  [[nodiscard]] double largest_shear(Axis axis) const;
  [[nodiscard]] double largest_torque() const;
  /// The same for all the forces together.
  [[nodiscard]] std::vector<DiagramPoint> points() const;

 private:
  struct Bending {
    double M = 0, V = 0;
  };
  [[nodiscard]] Bending of_loads(Axis axis, double x, Side side) const;
  [[nodiscard]] Bending bending(Axis axis, double x, Side side) const;
  /// Where a load starts or ends, in no order.
  [[nodiscard]] std::vector<double> edges(Axis axis) const;
  [[nodiscard]] std::vector<double> places(Axis axis) const;

  const BarResult& found_;
  const SpanLoading& loading_;
  double length_;
  PerAxis<std::vector<Point>> knots_;  ///< The moment less that of the loads, which is straight between them.
  PerAxis<double> tilt_;
};

/// The `growth` with which a bar has these moments, at evenly spaced places from end to end.
PerAxis<std::vector<double>> growth_for(std::span<const PerAxis<double>> moments, BarResult found,
                                        const SpanLoading& loading, double length);

}  // namespace pcrit::frames
