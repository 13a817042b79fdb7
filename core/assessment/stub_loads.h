#pragma once

#include <span>

#include "assessment/node_holds.h"
#include "model/load.h"

namespace pcrit {

/// A load on a post, a hanger or a rigid arm acts at that height on the bar that carries it. Adds it to that bar's span
/// loads.
void add_loads_on_stubs(const StatedFrame& stated, const FrameLoad& load, std::span<Load> loads);

}  // namespace pcrit
