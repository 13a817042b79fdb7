#pragma once

#include "buckling/exact.h"

namespace pcrit {

inline constexpr const char* given_K_caution =
    "the given K must allow for the lacing's shear deformation, since none is added to N_cr";

/// Says where smearing a built-up column into EI and S can be unsafe: few panels, a taper, slender battened chords.
void add_lattice_range(const Column& column, CriticalFactors& factors);

}  // namespace pcrit
