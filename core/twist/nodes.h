#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "twist/assembly.h"
#include "twist/beam.h"

namespace pcrit::twist {

/// The freedoms of a beam's node. The rate of twist has one for each side, unless both warp.
struct Node {
  PerAxis<std::size_t> shift{}, turn{};
  std::size_t twist = 0, rate_below = 0, rate_above = 0;
};

std::vector<Node> add_nodes(const Beam& beam, const BeamMesh& mesh, Freedoms& freedoms);

/// Adds the constraints of the beam's rigid holds.
void hold_rigidly(const Beam& beam, const BeamMesh& mesh, std::span<const Node> nodes, Freedoms& freedoms);

/// The freedom in each of an element's Columns.
Indices columns_of(const Beam& beam, const Element& element, const Node& start, const Node& end);

}  // namespace pcrit::twist
