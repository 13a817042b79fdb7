#pragma once

#include <span>

#include "frames/span_loading.h"

namespace pcrit::frames {

/// A bar's forces as a member's load.
Load load_of_bar(const BarResult& found, const SpanLoading& loading, double length);
/// `host` may be null; its forces are in the same axes.
Load with_host_forces(Load own, const Load* host);

/// Tells each bar's load of the actions that act across it, for their heights. A nodal one with a height goes to the
/// bar whose local z lies nearest to it. BadInput for a flange that this bar does not have.
void add_span_loads(const Layout& layout, const FrameLoad& load, std::span<Load> loads);

}  // namespace pcrit::frames
