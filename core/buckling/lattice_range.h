#pragma once

#include <optional>

#include "buckling/exact.h"

namespace pcrit {

inline constexpr const char* given_K_caution =
    "the given K must allow for the lacing's shear deformation, since none is added to N_cr";

/// The share by which the lowest factor is too high, to first order, since EI and S take tapering chords as parallel.
/// Unknown where that factor is the limit of shear buckling, which has no smooth mode.
std::optional<double> taper_excess(const Column& column, double alpha_cr);

bool has_tapering_chords(std::span<const Segment> segments, Axis axis);

/// A code's check divides the factor by 1 + this times the excess.
inline constexpr double taper_margin = 1.5;

/// Says where smearing a built-up column into EI and S can be unsafe: few panels, a taper, slender battened chords.
void add_lattice_range(const Column& column, CriticalFactors& factors);

}  // namespace pcrit
