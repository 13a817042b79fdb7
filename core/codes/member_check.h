#pragma once

#include "codes/design.h"
#include "codes/surroundings.h"
#include "model/calculation.h"
#include "model/load.h"
#include "model/member.h"
#include "model/spatial_buckling.h"

namespace pcrit {

/// Checks a member with complete sections and materials by the design's code. `alpha_cr` is the lowest
/// critical factor about each axis, or zero where there is none: a compressed member is then not fully checked.
/// The load holds its spans. Without a solver, pcrit's own is used.
void check_member(const Member& member, const Load& load, PerAxis<double> alpha_cr, const Design& design,
                  Calculation& calc, const Surroundings* frame = nullptr, const TwistSolver* solver = nullptr);

}  // namespace pcrit
