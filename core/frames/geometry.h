#pragma once

#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

#include "model/frame.h"

namespace pcrit::frames {

inline double inner(const Vector3& a, const Vector3& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
inline double norm(const Vector3& a) { return std::hypot(a[0], a[1], a[2]); }
inline Vector3 times(double factor, const Vector3& a) { return {factor * a[0], factor * a[1], factor * a[2]}; }
inline Vector3 plus(const Vector3& a, const Vector3& b) { return {a[0] + b[0], a[1] + b[1], a[2] + b[2]}; }
inline Vector3 minus(const Vector3& a, const Vector3& b) { return plus(a, times(-1, b)); }
inline Vector3 cross(const Vector3& a, const Vector3& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}
inline Vector3 unit_vector(std::size_t direction) {
  Vector3 unit{};
  unit[direction] = 1;
  return unit;
}
inline Vector3 translation_of(const Vector6& values) { return {values[0], values[1], values[2]}; }

/// A bar's length and local axes.
struct BarAxes {
  double length = 0;
  Vector3 x{}, y{}, z{};

  /// The direction in which bending about the axis moves the bar.
  [[nodiscard]] const Vector3& deflection(Axis axis) const { return axis == Axis::y ? z : y; }
  /// The rotation that gives that deflection a positive slope.
  [[nodiscard]] Vector3 slope(Axis axis) const { return cross(x, deflection(axis)); }
};

/// BadInput for a bar without length, or with a z_axis that cannot be.
std::vector<BarAxes> axes_of(const Frame& frame);

/// The frame with its bars' axes.
struct Layout {
  const Frame& frame;
  std::vector<BarAxes> axes;
};

inline std::size_t far_end(const Bar& bar, std::size_t node) { return bar.from == node ? bar.to : bar.from; }
inline Directions released_at(const Bar& bar, std::size_t node) {
  return bar.from == node ? bar.released_from : bar.released_to;
}
/// The direction in which the bar leaves one of its nodes.
inline Vector3 leaving(const Layout& layout, std::size_t bar, std::size_t node) {
  return times(layout.frame.bars[bar].from == node ? 1 : -1, layout.axes[bar].x);
}

/// All six in a space frame.
Directions directions_in(FramePlane plane);
/// The global direction that is up.
constexpr std::size_t vertical_of(FramePlane plane) { return plane == FramePlane::xy ? 1 : 2; }
/// The horizontal directions of the frame's own grid, so that they turn with it: one in a plane, two in space.
std::vector<Vector3> sway_directions(const Layout& layout);
/// Whether the frame models bending about this local axis.
inline bool covers(const Frame& frame, Axis axis) { return axis == Axis::y || frame.plane == FramePlane::none; }
/// An axial-only bar may have no I.
bool has_rigidity(const Bar& bar, Axis axis);

/// From `from` to `to`, leaving out what a link that turns about one axis only does not swing round.
Vector3 lever_of(const Frame& frame, const Link& link);
/// A rigid floor: it ties one rotation and the two translations in its plane.
bool is_diaphragm(const Link& link);
/// Whether the link is a rigid arm, which a force along it steadies or upsets.
inline bool swings(const Frame& frame, const Link& link) {
  return lever_of(frame, link) != Vector3{} && !(is_diaphragm(link) && frame.plane == FramePlane::none);
}

/// Whether a host gives the forces, but not that of every rigid arm, through an axial-only bar along it.
bool lacks_link_forces(const Frame& frame, const FrameLoad& load);

/// For each node, the bars that end there.
std::vector<std::vector<std::size_t>> bars_at_nodes(const Frame& frame);

/// The id, or else the index.
std::string node_name(const Frame& frame, std::size_t node);
std::string bar_name(const Frame& frame, std::size_t bar);

}  // namespace pcrit::frames
