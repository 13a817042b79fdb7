#pragma once

#include <vector>

#include "model/load.h"
#include "model/member.h"

namespace pcrit {

// From a load as it is stated, with its weight and its held part, to what acts on the member.

/// It has a weight or a held part.
inline bool has_parts(const Load& load) { return load.self_weight != 0 || load.held != nullptr; }

/// Where one part's bending may have either sense, it can add to another's or take from it. Gives the load in each
/// sense, or else as it is.
std::vector<Load> in_each_sense(const Load& load);

/// BadInput where it has several.
Load in_its_one_sense(Load load);

/// With its hook and its weight as forces, and so its held part's. BadInput for a weight without a slope.
Load written_out(const Member& member, Load load);

/// A load that is written out, as one: its held part, and `share` of the rest.
Load acting_together(const Member& member, Load load, double share = 1);

/// A load that is written out, with the forces of the span loads in each of its two parts.
Load with_span_forces_apart(const Member& member, Load load);

/// All of a load as it is stated, with the forces of its span loads. BadInput where it has several senses.
Load whole_load(const Member& member, Load load);

}  // namespace pcrit
