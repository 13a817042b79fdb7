#pragma once

#include <vector>

#include "description.h"
#include "pieces.h"
#include "probe.h"

// A member's parts in the keys of the input format, whose y is the major axis.
namespace pcrit::adapter {

/// A section and a material, or segments of them. A frame's bar leaves its length to its nodes.
Value geometry_keys(const Description& description, const std::vector<std::pair<std::size_t, Stretch>>& stretches,
                    const Units& units);

/// My, Mz, Vy, Vz and T.
Value force_keys(const std::vector<Station>& stations, std::size_t major);

/// For a piece of a member: the whole length for torsion, and the factors of a uniform moment, since a
/// piece's own diagram says nothing of the whole. `stated` is the user's `design`, which wins.
Value design_of_piece(const Value& stated, double member_length);

}  // namespace pcrit::adapter
