#include "frames/elements.h"

#include <algorithm>
#include <cmath>
#include <iterator>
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

void add_springs(std::vector<Element>& elements, std::size_t from, std::size_t to, const Vector6& springs) {
  Element element{.from = from, .to = to};
  for (std::size_t direction = 0; direction < 6; ++direction) {
    if (springs[direction] > 0) {
      NodePair& row = element.rows.emplace_back();
      row[direction] = std::sqrt(springs[direction]);
      row[6 + direction] = from == to ? 0 : -row[direction];
    }
  }
  if (!element.rows.empty()) {
    elements.push_back(std::move(element));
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

void add_bending(Mesh& mesh, const Bar& bar, const BarAxes& axes, Axis axis, BarBending bending) {
  Element element{.from = bar.from,
                  .to = bar.to,
                  .rigid_rows = 1,
                  .interior_count = bending.interior_count,
                  .scaled = std::move(bending.scaled),
                  .held = std::move(bending.held)};
  for (const EndValues& local : bending.rows) {
    add_on_bending_ends(axes, axis, local, element.rows.emplace_back());
  }
  mesh.bars.back().bending[axis] = {mesh.elements.size(), std::move(bending.chord), bending.anchor,
                                    std::move(bending.shape), bending.unit_load};
  mesh.elements.push_back(std::move(element));
}

/// A rigid link under compression gives way as it turns, like a bar that cannot bend.
void add_lever(Mesh& mesh, const Frame& frame, const Link& link, const BarForce& force) {
  const double length = norm(lever_of(frame, link));
  for (std::size_t component = 0; component < 3; ++component) {
    BarBending bending = straight_bending({.force = force}, length, {});
    mesh.levers.push_back(mesh.elements.size());
    mesh.elements.push_back({.from = link.from,
                             .to = link.from,
                             .rows = {swing_of(frame, link, component)},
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
      add_bending(mesh, bar, axes, axis,
                  bending_of(bar, axes.length, {bar.segments, axis, force}, {{}, factor, places}));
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

void add_on_bending_ends(const BarAxes& axes, Axis axis, const EndValues& values, NodePair& ends) {
  const std::array<NodePair, 4> directions = bending_ends(axes, axis);
  for (std::size_t k = 0; k < directions.size(); ++k) {
    add_multiple(ends, values[k], directions[k]);
  }
}

NodePair axial_end_loads(const Bar& bar, const BarAxes& axes, const SpanLoading& loading) {
  const double force = axial_load_at_from(bar, loading);
  const double torque = torque_at_from(bar, loading);
  NodePair ends = along(Movement::from_shift, times(-force, axes.x));
  add_multiple(ends, force - axial_load_before(loading, rigid, Side::above), along(Movement::to_shift, axes.x));
  add_multiple(ends, torque, along(Movement::from_turn, axes.x));
  add_multiple(ends, sum_before(loading.torques, rigid, Side::above) - torque, along(Movement::to_turn, axes.x));
  return ends;
}

std::vector<Element> springs_of(const Frame& frame) {
  std::vector<Element> springs;
  for (std::size_t node = 0; node < frame.nodes.size(); ++node) {
    add_springs(springs, node, node, frame.nodes[node].springs);
  }
  for (const Link& link : frame.links) {
    add_springs(springs, link.from, link.to, link.springs);
  }
  return springs;
}

NodePair swing_of(const Frame& frame, const Link& link, std::size_t component) {
  const Vector3 lever = lever_of(frame, link);
  Vector3 slope = cross(times(1 / norm(lever), lever), unit_vector(component));
  for (std::size_t turn = 0; turn < 3; ++turn) {
    slope[turn] = link.tied[3 + turn] ? slope[turn] : 0;
  }
  return along(Movement::from_turn, slope);
}

Mesh mesh_of(const Layout& layout, const AxialForces& forces, double factor, std::span<const double> places) {
  const Frame& frame = layout.frame;
  Mesh mesh;
  for (std::size_t index = 0; index < frame.bars.size(); ++index) {
    add_bar(mesh, layout, index, forces.bars.empty() ? BarForce{} : forces.bars[index], factor, places);
  }
  std::ranges::move(springs_of(frame), std::back_inserter(mesh.elements));
  for (std::size_t index = 0; index < forces.links.size(); ++index) {
    if (!forces.links[index].is_zero()) {
      add_lever(mesh, frame, frame.links[index], forces.links[index]);
    }
  }
  return mesh;
}

}  // namespace pcrit::frames
