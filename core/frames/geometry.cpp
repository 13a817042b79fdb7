#include "frames/geometry.h"

#include <algorithm>
#include <complex>
#include <set>
#include <utility>

#include "model/errors.h"
#include "model/text.h"

namespace pcrit::frames {
namespace {

/// The sine of an angle that only rounding explains.
constexpr double parallel = 1e-6;

Vector3 default_z_axis(FramePlane plane, const Vector3& x) {
  const Vector3 up = unit_vector(vertical_of(plane));
  return norm(cross(up, x)) > parallel ? up : unit_vector(plane == FramePlane::yz ? 1 : 0);
}

Vector3 z_axis_of(const Frame& frame, std::size_t index, const Vector3& x) {
  const Vector3& given = frame.bars[index].z_axis;
  if (given == Vector3{}) {
    return default_z_axis(frame.plane, x);
  }
  const Vector3 z = times(1 / norm(given), given);
  if (!(norm(cross(z, x)) > parallel)) {
    throw BadInput(concat("members/", index, "/z_axis"),
                   concat("the z_axis of member ", bar_name(frame, index),
                          " lies along the member; give a direction across it, that of its web"));
  }
  for (std::size_t direction = 0; direction < 3; ++direction) {
    if (!directions_in(frame.plane)[direction] && std::abs(z[direction]) > parallel * norm(cross(z, x))) {
      throw BadInput(concat("members/", index, "/z_axis"),
                     concat("the z_axis of member ", bar_name(frame, index),
                            " leaves the frame's plane, and a plane frame bends about local y only; "
                            "for bending about the minor axis, remove `plane`"));
    }
  }
  return z;
}

BarAxes axes_of_bar(const Frame& frame, std::size_t index) {
  const Bar& bar = frame.bars[index];
  const Vector3& start = frame.nodes[bar.from].position;
  const Vector3 span = minus(frame.nodes[bar.to].position, start);
  BarAxes axes{.length = norm(span)};
  if (!(axes.length > 1e-12 * std::max(norm(start), 1.0))) {
    throw BadInput(concat("members/", index, "/to"),
                   concat("member ", bar_name(frame, index), " has no length, since nodes ", node_name(frame, bar.from),
                          " and ", node_name(frame, bar.to), " coincide; move one, or join them with a spring"));
  }
  axes.x = times(1 / axes.length, span);
  const Vector3 across = cross(z_axis_of(frame, index, axes.x), axes.x);
  axes.y = times(1 / norm(across), across);
  axes.z = cross(axes.x, axes.y);
  return axes;
}

}  // namespace

std::vector<BarAxes> axes_of(const Frame& frame) {
  std::vector<BarAxes> axes;
  axes.reserve(frame.bars.size());
  for (std::size_t index = 0; index < frame.bars.size(); ++index) {
    axes.push_back(axes_of_bar(frame, index));
  }
  return axes;
}

Directions directions_in(FramePlane plane) {
  switch (plane) {
    case FramePlane::xz:
      return 0b010'101;
    case FramePlane::xy:
      return 0b100'011;
    case FramePlane::yz:
      return 0b001'110;
    default:
      return 0b111'111;
  }
}

std::vector<Vector3> sway_directions(const Layout& layout) {
  if (layout.frame.plane != FramePlane::none) {
    return {unit_vector(layout.frame.plane == FramePlane::yz ? 1 : 0)};
  }
  // Four times its angle is the same for a bar along either direction of a grid.
  std::complex<double> sum;
  std::complex<double> first;
  double total = 0;
  for (const BarAxes& axes : layout.axes) {
    const bool is_plumb = std::abs(axes.x[2]) > 0.999;
    const Vector3& along = is_plumb ? axes.z : axes.x;
    const std::complex<double> twice = std::complex(along[0], along[1]) * std::complex(along[0], along[1]);
    const double weight = (is_plumb ? 1e-3 : 1) * axes.length;
    sum += weight * twice * twice;
    total += weight;
    first = std::abs(first) < 0.01 ? twice * twice : first;
  }
  const double angle = std::arg(std::abs(sum) > 0.01 * total ? sum : first) / 4;
  return {{std::cos(angle), std::sin(angle), 0}, {-std::sin(angle), std::cos(angle), 0}};
}

bool has_rigidity(const Bar& bar, Axis axis) {
  return std::all_of(bar.segments.begin(), bar.segments.end(), [axis](const Segment& segment) {
    return segment.rigidity || segment.section.properties.I[axis] > 0;
  });
}

Vector3 lever_of(const Frame& frame, const Link& link) {
  const Directions turns = (link.tied & directions_in(frame.plane)) >> 3;
  if (!link.is_rigid || turns.none()) {
    return {};
  }
  Vector3 lever = minus(frame.nodes[link.to].position, frame.nodes[link.from].position);
  for (std::size_t direction = 0; direction < 3; ++direction) {
    lever[direction] = turns.count() == 1 && turns[direction] ? 0 : lever[direction];
  }
  return lever;
}

bool is_diaphragm(const Link& link) {
  const std::array planes{FramePlane::xz, FramePlane::xy, FramePlane::yz};
  return link.is_rigid &&
         std::any_of(planes.begin(), planes.end(), [&](FramePlane plane) { return link.tied == directions_in(plane); });
}

bool lacks_link_forces(const Frame& frame, const FrameLoad& load) {
  std::set<std::pair<std::size_t, std::size_t>> stated;
  for (const Action& action : load) {
    if (action.kind == ActionKind::axial && frame.bars[action.target].axial_only) {
      stated.insert(std::minmax(frame.bars[action.target].from, frame.bars[action.target].to));
    }
  }
  return has_host_forces(load) && std::any_of(frame.links.begin(), frame.links.end(), [&](const Link& link) {
           return swings(frame, link) && !stated.contains(std::minmax(link.from, link.to));
         });
}

std::vector<std::vector<std::size_t>> bars_at_nodes(const Frame& frame) {
  std::vector<std::vector<std::size_t>> bars(frame.nodes.size());
  for (std::size_t index = 0; index < frame.bars.size(); ++index) {
    bars[frame.bars[index].from].push_back(index);
    bars[frame.bars[index].to].push_back(index);
  }
  return bars;
}

std::string node_name(const Frame& frame, std::size_t node) {
  return frame.nodes[node].id.empty() ? concat(node) : frame.nodes[node].id;
}

std::string bar_name(const Frame& frame, std::size_t bar) {
  return frame.bars[bar].id.empty() ? concat(bar) : frame.bars[bar].id;
}

}  // namespace pcrit::frames
