#pragma once

#include "frames/bar_bending.h"

namespace pcrit::nonlinear {

/// A bar of many pieces has more interior coordinates than its bending needs. This keeps a few of their combinations:
/// the static shapes under its loads and under what its compression does, and what compression makes of those in turn.
frames::BarBending with_short_basis(frames::BarBending bending);

/// The same with at most so many, and with what this matrix makes of them, in place of the held forces' one.
frames::BarBending with_krylov_basis(frames::BarBending bending, const frames::Matrix& second, std::size_t most);

/// The work of a unit compression on a parabolic bow of 1, for each coordinate.
frames::Vector bow_work_of(const frames::BarBending& bending, double length);

}  // namespace pcrit::nonlinear
