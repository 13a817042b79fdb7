#include "twist/nodes.h"

#include <algorithm>
#include <cmath>

#include "sections/arithmetic.h"
#include "twist/fields.h"

namespace pcrit::twist {
namespace {

/// At the nearest node.
void hold_at_point(const Beam& beam, const BeamMesh& mesh, std::span<const Node> nodes, const Hold& hold,
                   Freedoms& freedoms) {
  std::size_t index = mesh.index_of(hold.from, Side::above);
  index += 2 * hold.from > mesh.elements[index].start + mesh.elements[index].end ? 1 : 0;
  const Node& node = nodes[index];
  std::vector<Combination>& constraints = freedoms.constraints;
  if (hold.what == Held::twist) {
    constraints.push_back({{node.twist, 1}});
  } else if (hold.what == Held::warping) {
    if (index > 0 && mesh.elements[index - 1].warps) {
      constraints.push_back({{node.rate_below, 1}});
    }
    if (index < mesh.elements.size() && mesh.elements[index].warps) {
      constraints.push_back({{node.rate_above, 1}});
    }
  } else if (beam.bends[hold.axis] && hold.what == Held::turn) {
    constraints.push_back({{node.turn[hold.axis], 1}});
  } else if (beam.bends[hold.axis]) {
    double offset = 0;
    for (const double side : {-1e-12, 1e-12}) {
      const Lines lines = beam.sections.lines_at(hold.from + side * beam.length(), Side::above);
      offset += (hold.axis == Axis::z ? lines.level(hold.height).at : -lines.centre.y.at) / 2;
    }
    constraints.push_back({{node.shift[hold.axis], 1}, {node.twist, -offset}});
  }
}

void hold_along(const Beam& beam, const BeamMesh& mesh, std::span<const Node> nodes, std::size_t index,
                Freedoms& freedoms) {
  const Element& element = mesh.elements[index];
  for (const std::size_t end : {0U, 1U}) {
    const Node& node = nodes[index + end];
    const std::size_t rate = end == 0 ? node.rate_above : node.rate_below;
    if (element.is_untwisted) {
      freedoms.constraints.push_back({{node.twist, 1}});
      freedoms.constraints.push_back({{rate, 1}});
    }
    if (element.rail) {
      const Offset rail =
          beam.sections.lines_at(between(element.start, element.end, end == 0 ? 1e-12 : 1 - 1e-12), Side::above)
              .level(*element.rail);
      const auto rounded = [](double value) { return std::abs(value) > 1e-10 ? value : 0; };
      freedoms.constraints.push_back({{node.shift.z, 1}, {node.twist, -rounded(rail.at)}});
      freedoms.constraints.push_back({{node.turn.z, 1},
                                      {rate, rounded(pivots_of(beam, mesh, index)[end].z - rail.at)},
                                      {node.twist, -rounded(rail.slope)}});
    }
  }
}

}  // namespace

std::vector<Node> add_nodes(const Beam& beam, const BeamMesh& mesh, Freedoms& freedoms) {
  std::vector<Node> nodes(mesh.elements.size() + 1);
  for (std::size_t index = 0; index < nodes.size(); ++index) {
    Node& node = nodes[index];
    for (const Axis axis : both_axes) {
      if (beam.bends[axis]) {
        node.shift[axis] = freedoms.add();
        node.turn[axis] = freedoms.add();
      }
    }
    node.twist = freedoms.add();
    node.rate_below = freedoms.add();
    const bool has_two_rates =
        index > 0 && index + 1 < nodes.size() && !(mesh.elements[index - 1].warps && mesh.elements[index].warps);
    node.rate_above = has_two_rates ? freedoms.add() : node.rate_below;
  }
  return nodes;
}

void hold_rigidly(const Beam& beam, const BeamMesh& mesh, std::span<const Node> nodes, Freedoms& freedoms) {
  for (const Hold& hold : beam.holds) {
    // One that is all along may be shorter than an element.
    if (hold.stiffness == rigid && hold.to - hold.from < shortest_element * beam.length()) {
      hold_at_point(beam, mesh, nodes, hold, freedoms);
    }
  }
  for (std::size_t element = 0; element < mesh.elements.size(); ++element) {
    hold_along(beam, mesh, nodes, element, freedoms);
  }
}

Indices columns_of(const Beam& beam, const Element& element, const Node& start, const Node& end) {
  const Columns layout(beam, element);
  Indices columns(layout.count, Assembly::interior);
  const auto set = [&columns](std::size_t first, std::array<std::size_t, Columns::at_ends> freedoms) {
    std::ranges::copy(freedoms, columns.begin() + static_cast<std::ptrdiff_t>(first));
  };
  set(layout.first_twist, {start.twist, start.rate_above, end.twist, end.rate_below});
  for (const Axis axis : both_axes) {
    if (beam.bends[axis]) {
      set(layout.first[axis], {start.shift[axis], start.turn[axis], end.shift[axis], end.turn[axis]});
    }
  }
  return columns;
}

}  // namespace pcrit::twist
