#pragma once

#include <optional>
#include <vector>

#include "frames/statics.h"

namespace pcrit::frames {

bool has_tension_only(const Frame& frame);

/// Which bars the load leaves slack, to first order; empty without tension-only bars.
/// BadInput, naming a node, if the frame is then a mechanism that the load moves.
std::vector<bool> slack_bars(const Structure& structure, const FrameLoad& load);

/// The frame as it resists buckling under the load; none without tension-only bars. A slack bar has no stiffness,
/// but one that a slight sway would tighten has half, and so have both bars of a slack cross.
std::optional<Frame> as_it_stands(const Structure& structure, const FrameLoad& load);

}  // namespace pcrit::frames
