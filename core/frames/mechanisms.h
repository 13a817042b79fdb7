#pragma once

#include <cstddef>
#include <string>

#include "frames/pencil.h"

namespace pcrit::frames {

// These look at the geometry alone, with every stiffness set to 1, so no contrast of stiffness misleads them.

/// Unknowns whose holding changes nothing unless a load acts on them: one for each way in which hinged
/// joints turn or bars spin without moving anything, and the idle directions of a link's bare leading node.
Indices idle_unknowns(const Layout& layout, const Mesh& mesh, const Unknowns& unknowns);

/// BadInput, naming a node and a direction, if the frame can move without strain.
void refuse_mechanism(const Layout& layout, const Mesh& mesh, const Unknowns& unknowns, const Pencil& pencil);

/// The freedom that moves most. A rotation counts only where next to nothing shifts.
std::size_t most_moved(const Layout& layout, const Vector& nodes);

/// "nodes/A".
std::string node_subject(const Frame& frame, std::size_t freedom);

}  // namespace pcrit::frames
