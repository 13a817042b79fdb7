#pragma once

#include "codes/design.h"
#include "model/calculation.h"
#include "model/load.h"
#include "model/member.h"

namespace pcrit {

/// Checks a member with complete sections and materials by the design's code. `alpha_cr` is the lowest
/// critical factor about each axis, or zero where there is none: a compressed member is then not fully checked.
void check_member(const Member& member, const Load& load, PerAxis<double> alpha_cr, const Design& design,
                  Calculation& calc);

}  // namespace pcrit
