#pragma once

#include "frames/bar_bending.h"

namespace pcrit::nonlinear {

/// A bar of many pieces has more interior coordinates than its bending needs. This keeps a few of their combinations:
/// the static shapes under its loads and under what its compression does, and what compression makes of those in turn.
frames::BarBending with_short_basis(frames::BarBending bending);

}  // namespace pcrit::nonlinear
