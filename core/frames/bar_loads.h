#pragma once

#include <span>

#include "frames/geometry.h"
#include "model/frame_buckling.h"
#include "model/load.h"

namespace pcrit::frames {

/// A bar's forces as a member's load. `added` may be null; its forces are in the same axes.
Load load_of_bar(const BarResult& found, double length, const Load* added);

/// Tells each bar's load of the actions that act across it, for their heights. A nodal one with a height goes to the
/// bar whose local z lies nearest to it. BadInput for a flange that this bar does not have.
void add_span_loads(const Layout& layout, const FrameLoad& load, std::span<Load> loads);

}  // namespace pcrit::frames
