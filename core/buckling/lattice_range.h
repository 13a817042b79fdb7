#pragma once

#include "buckling/exact.h"

namespace pcrit {

inline constexpr const char* given_K_caution =
    "the given K must allow for the lacing's shear deformation, since none is added to N_cr";

/// The share by which the lowest factor of a tapering built-up column is too high, to first order, since its
/// smeared EI and S take the chords as parallel. Negative where it is too low; zero without such a taper.
double taper_excess(const Column& column, double alpha_cr);

/// Says where a built-up column is too short or too steep to be smeared into EI and S.
void add_lattice_range(const Column& column, CriticalFactors& factors);

}  // namespace pcrit
