#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "frames/bar_bending.h"
#include "frames/geometry.h"

namespace pcrit::frames {

/// On the six directions of one node, then of another.
using NodePair = std::array<double, 12>;

/// A part of the frame between two nodes. Its coordinates are its rows times the nodes' movements, and then
/// its interior unknowns. Twice its strain energy is the sum of their squares, but for the first `rigid_rows`.
struct Element {
  std::size_t from = 0, to = 0;
  std::vector<NodePair> rows{};
  std::size_t rigid_rows = 0, interior_count = 0;
  Matrix scaled{}, held{};  ///< Twice the work of the axial forces, on the coordinates; may be empty.

  [[nodiscard]] std::size_t size() const { return rows.size() + interior_count; }
  [[nodiscard]] std::size_t freedom(std::size_t place) const {
    return place < 6 ? 6 * from + place : 6 * to + place - 6;
  }
  [[nodiscard]] double strain_energy(std::span<const double> coordinates) const {
    return dot(coordinates.subspan(rigid_rows), coordinates.subspan(rigid_rows));
  }
};

/// The compression in each bar and along each rigid link's lever.
struct AxialForces {
  std::vector<BarForce> bars{}, links{};
};

/// What of a bar's bending its element does not hold.
struct BendingPart {
  std::size_t element = 0;
  Vector chord{};
  std::size_t anchor = 0;
  Matrix shape{};
  EndValues unit_load{};
};

struct BarParts {
  std::size_t stretching = 0;      ///< The element with its extension first, and its twist.
  double share_at_from = 0;        ///< Of an even axial load.
  PerAxis<BendingPart> bending{};  ///< Only about the axes that the frame covers.
};

struct Mesh {
  std::vector<Element> elements{};
  std::vector<BarParts> bars{};
  std::vector<std::size_t> levers{};  ///< The elements of rigid links that carry force.
};

/// Accurate up to the factor, with the bars' shapes at these shares of their length.
Mesh mesh_of(const Layout& layout, const AxialForces& forces, double factor, std::span<const double> places = {});

/// A translation or a rotation in the direction, of the first or the second node.
enum class Movement : std::uint8_t { from_shift = 0, from_turn = 3, to_shift = 6, to_turn = 9 };
NodePair along(Movement movement, const Vector3& direction);

/// A bar's deflections and rotations about one axis, in the order of EndValues.
std::array<NodePair, 4> bending_ends(const BarAxes& axes, Axis axis);
void add_on_bending_ends(const BarAxes& axes, Axis axis, const EndValues& values, NodePair& ends);

/// The loads on its nodes that stand for the forces along a bar and for its torques.
NodePair axial_end_loads(const Bar& bar, const BarAxes& axes, const SpanLoading& loading);

/// The elements of the springs on the nodes and between them.
std::vector<Element> springs_of(const Frame& frame);
/// How the direction of a rigid link's lever changes in one global component, as its leading node turns.
NodePair swing_of(const Frame& frame, const Link& link, std::size_t component);

}  // namespace pcrit::frames
