#pragma once

#include "buckling/exact.h"

namespace pcrit {

/// J. Ledwoń's (24) to (40) for a uniform bar, lattice or battened member that is pinned or fixed at both ends,
/// or a cantilever. NotApplicable for any other column.
CriticalFactors ledwon_factor(const Column& column);

}  // namespace pcrit
