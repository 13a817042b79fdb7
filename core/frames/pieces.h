#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "frames/bar_force.h"
#include "frames/quadrature.h"
#include "model/member.h"

namespace pcrit::frames {

/// A bar bending about one axis under its axial force.
struct LoadedBar {
  std::span<const Segment> segments{};
  Axis axis = Axis::y;
  BarForce force{};
};

/// A stretch of a bar over which the moment and the shear force are polynomials.
struct Piece {
  double start = 0, length = 0;
  std::size_t moment_terms = 0, shear_terms = 0;
  Samples flexibility{}, shear_flexibility{};  ///< 1 / EI and 1 / S.
};

/// Enough pieces and terms for critical factors up to this one to be good to about 1e-9.
/// The factor must lie below the bar's shear limit.
std::vector<Piece> cut_into_pieces(const LoadedBar& bar, double factor);

/// The factor at which the compression first reaches the shear stiffness: infinite without one,
/// and zero or less if the held force does.
double shear_limit(const LoadedBar& bar);

/// About how many half waves the bar's compressed part bends in at this factor.
double half_waves(const LoadedBar& bar, double factor);

}  // namespace pcrit::frames
