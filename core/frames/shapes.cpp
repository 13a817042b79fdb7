#include "frames/shapes.h"

#include <algorithm>
#include <cmath>

namespace pcrit::frames {
namespace {

std::vector<Vector3> shape_of_bar(const Layout& layout, const Mesh& mesh, const Mode& mode, std::size_t bar,
                                  const Vector& places) {
  const BarAxes& axes = layout.axes[bar];
  const BarParts& parts = mesh.bars[bar];
  const NodePair ends = ends_of(mesh.elements[parts.stretching], mode.nodes);
  const double from = dot(along(Movement::from_shift, axes.x), ends);
  const double to = dot(along(Movement::to_shift, axes.x), ends);
  std::vector<Vector3> points;
  for (const double place : places) {
    points.push_back(times(between(from, to, place), axes.x));
  }
  for (const Axis axis : both_axes) {
    const BendingPart& bending = parts.bending[axis];
    const double anchor = dot(bending_ends(axes, axis)[bending.anchor], ends);
    for (std::size_t k = 0; k < bending.shape.columns(); ++k) {
      add_multiple(points[k], anchor + dot(mode.elements[bending.element], bending.shape.column(k)),
                   axes.deflection(axis));
    }
  }
  return points;
}

}  // namespace

Vector shape_places(std::size_t points) {
  Vector places;
  for (std::size_t k = 0; k < points; ++k) {
    places.push_back(static_cast<double>(k) / static_cast<double>(points - 1));
  }
  if (points < 7) {
    places.insert(places.end(), {0, 0.13, 0.25, 0.4, 0.5, 0.6, 0.75, 0.87, 1});
  }
  return places;
}

void normalise(FrameMode& shape, bool keeps_sense) {
  Vector3 peak{};
  const auto consider = [&peak](const Vector3& point) {
    peak = inner(point, point) > inner(peak, peak) * (1 + 1e-6) ? point : peak;
  };
  for (const Vector6& node : shape.nodes) {
    consider(translation_of(node));
  }
  for (const std::vector<Vector3>& bar : shape.bars) {
    std::ranges::for_each(bar, consider);
  }
  const double sign = *std::max_element(peak.begin(), peak.end(), [](double a, double b) { return a * a < b * b; });
  const double scale = sign == 0 ? 1 : std::copysign(1 / norm(peak), keeps_sense ? 1 : sign);
  for (Vector6& node : shape.nodes) {
    multiply(node, scale);
  }
  for (std::vector<Vector3>& bar : shape.bars) {
    for (Vector3& point : bar) {
      multiply(point, scale);
    }
  }
}

FrameMode shape_of(const Layout& layout, const Mesh& mesh, const Mode& mode, std::size_t points) {
  FrameMode shape{std::vector<Vector6>(layout.frame.nodes.size())};
  const Vector places = shape_places(points);
  for (std::size_t node = 0; node < shape.nodes.size(); ++node) {
    std::copy_n(&mode.nodes[6 * node], 6, shape.nodes[node].begin());
  }
  for (std::size_t bar = 0; bar < mesh.bars.size(); ++bar) {
    shape.bars.push_back(shape_of_bar(layout, mesh, mode, bar, places));
  }
  normalise(shape);
  for (std::vector<Vector3>& bar : shape.bars) {
    bar.resize(points);
  }
  return shape;
}

}  // namespace pcrit::frames
