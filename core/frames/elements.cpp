#include "frames/elements.h"

#include <cmath>
#include <utility>

#include "frames/stretching.h"
#include "model/errors.h"
#include "model/text.h"

namespace pcrit::frames {
namespace {

/// The row of a spring between the two nodes.
NodePair spring_row(double stiffness, bool turns, const Vector3& direction) {
  const Vector3 scaled = times(std::sqrt(stiffness), direction);
  NodePair row = along(turns ? Movement::to_turn : Movement::to_shift, scaled);
  add_multiple(row, -1, along(turns ? Movement::from_turn : Movement::from_shift, scaled));
  return row;
}

void add_springs(Mesh& mesh, std::size_t from, std::size_t to, const Vector6& springs) {
  Element element{.from = from, .to = to};
  for (std::size_t direction = 0; direction < 6; ++direction) {
    if (springs[direction] > 0) {
      NodePair& row = element.rows.emplace_back();
      row[direction] = std::sqrt(springs[direction]);
      row[6 + direction] = from == to ? 0 : -row[direction];
    }
  }
  if (!element.rows.empty()) {
    mesh.elements.push_back(std::move(element));
  }
}

void add_stretching(Mesh& mesh, const Frame& frame, const Bar& bar, const BarAxes& axes) {
  const Directions released = bar.released_from | bar.released_to;
  const AxialStiffness axial = axial_stiffness(bar.segments);
  BarParts& parts = mesh.bars.back();
  parts.stretching = mesh.elements.size();
  parts.share_at_from = bar.released_to[0] ? 1 : 0;
  Element element{.from = bar.from, .to = bar.to};
  if (!released[0]) {
    element.rows.push_back(spring_row(axial.stiffness, false, axes.x));
    parts.share_at_from = axial.share_at_from;
  }
  if (!released[3] && !bar.axial_only && frame.plane == FramePlane::none) {
    element.rows.push_back(spring_row(torsional_stiffness(bar.segments), true, axes.x));
  }
  mesh.elements.push_back(std::move(element));
}

BarBending bending_of(const Bar& bar, double length, const LoadedBar& loaded, double factor,
                      std::span<const double> places) {
  if (bar.axial_only) {
    return straight_bending(loaded.force, length, places);
  }
  const std::size_t shift = loaded.axis == Axis::y ? 2 : 1;
  const std::size_t turn = loaded.axis == Axis::y ? 4 : 5;
  const std::array released{bar.released_from[shift], bar.released_from[turn], bar.released_to[shift],
                            bar.released_to[turn]};
  return flexible_bending(loaded, length, {released, factor, places});
}

void add_bending(Mesh& mesh, const Bar& bar, const BarAxes& axes, Axis axis, BarBending bending) {
  Element element{.from = bar.from,
                  .to = bar.to,
                  .rigid_rows = 1,
                  .interior_count = bending.interior_count,
                  .scaled = std::move(bending.scaled),
                  .held = std::move(bending.held)};
  const std::array<NodePair, 4> ends = bending_ends(axes, axis);
  for (const EndValues& local : bending.rows) {
    NodePair& row = element.rows.emplace_back();
    for (std::size_t k = 0; k < ends.size(); ++k) {
      add_multiple(row, local[k], ends[k]);
    }
  }
  mesh.bars.back().bending[axis] = {mesh.elements.size(), std::move(bending.chord), bending.anchor,
                                    std::move(bending.shape), bending.unit_load};
  mesh.elements.push_back(std::move(element));
}

/// A rigid link under compression gives way as it turns, like a bar that cannot bend.
void add_lever(Mesh& mesh, const Frame& frame, const Link& link, const BarForce& force) {
  const Vector3 lever = lever_of(frame, link);
  const double length = norm(lever);
  for (std::size_t component = 0; component < 3; ++component) {
    Vector3 slope = cross(times(1 / length, lever), unit_vector(component));
    for (std::size_t turn = 0; turn < 3; ++turn) {
      slope[turn] = link.tied[3 + turn] ? slope[turn] : 0;
    }
    BarBending bending = straight_bending(force, length, {});
    mesh.levers.push_back(mesh.elements.size());
    mesh.elements.push_back({.from = link.from,
                             .to = link.from,
                             .rows = {along(Movement::from_turn, slope)},
                             .rigid_rows = 1,
                             .scaled = std::move(bending.scaled),
                             .held = std::move(bending.held)});
  }
}

void add_bar(Mesh& mesh, const Layout& layout, std::size_t index, const BarForce& force, double factor,
             std::span<const double> places) try {
  const Bar& bar = layout.frame.bars[index];
  const BarAxes& axes = layout.axes[index];
  mesh.bars.emplace_back();
  add_stretching(mesh, layout.frame, bar, axes);
  for (const Axis axis : both_axes) {
    if (covers(layout.frame, axis)) {
      add_bending(mesh, bar, axes, axis, bending_of(bar, axes.length, {bar.segments, axis, force}, factor, places));
    }
  }
} catch (const BadInput& fault) {
  throw BadInput(concat("members/", index),
                 concat("member ", bar_name(layout.frame, index), fault.subject().empty() ? " " : ": ", fault.what()));
}

}  // namespace

NodePair along(Movement movement, const Vector3& direction) {
  NodePair row{};
  std::copy(direction.begin(), direction.end(), row.begin() + static_cast<std::ptrdiff_t>(movement));
  return row;
}

std::array<NodePair, 4> bending_ends(const BarAxes& axes, Axis axis) {
  return {along(Movement::from_shift, axes.deflection(axis)), along(Movement::from_turn, axes.slope(axis)),
          along(Movement::to_shift, axes.deflection(axis)), along(Movement::to_turn, axes.slope(axis))};
}

Mesh mesh_of(const Layout& layout, const AxialForces& forces, double factor, std::span<const double> places) {
  const Frame& frame = layout.frame;
  Mesh mesh;
  for (std::size_t index = 0; index < frame.bars.size(); ++index) {
    add_bar(mesh, layout, index, forces.bars.empty() ? BarForce{} : forces.bars[index], factor, places);
  }
  for (std::size_t node = 0; node < frame.nodes.size(); ++node) {
    add_springs(mesh, node, node, frame.nodes[node].springs);
  }
  for (std::size_t index = 0; index < frame.links.size(); ++index) {
    const Link& link = frame.links[index];
    add_springs(mesh, link.from, link.to, link.springs);
    if (!forces.links.empty() && !forces.links[index].is_zero()) {
      add_lever(mesh, frame, link, forces.links[index]);
    }
  }
  return mesh;
}

}  // namespace pcrit::frames
