#pragma once

#include <vector>

#include "description.h"
#include "pieces.h"
#include "probe.h"

// A member's parts in the keys of the input format, whose y is the major axis.
namespace pcrit::adapter {

/// A piece's section and material, or segments of them. Its length is left to its nodes.
Value piece_geometry(const Description& description, const Piece& piece, double member_length, const Units& units);

/// The same for the whole member, with its length.
Value member_geometry(const Member& member, const Model& model, const Description& description, const Units& units);

/// My, Mz, Vy, Vz and T.
Value force_keys(const std::vector<Station>& stations, std::size_t major);

/// For a piece that twists together with others: that length, and the factors of a uniform moment, since its
/// own diagram says nothing of the rest. `stated` is the user's `design`, which wins.
Value design_for_twist(const Value& stated, double twist_length);

}  // namespace pcrit::adapter
