#pragma once

#include "assessment/load_case.h"

namespace pcrit {

/// Above N_cr such a check fails any load that stays. A check that we do not know may be one.
bool may_rest_on_critical_load(CheckKind kind);

/// The code's check of flexural buckling about this axis, where its resistance is a force; else null.
const Check* flexural_check(const LoadResult& result, Axis axis);

/// The bow with which a force that stays just yields the member at the code's resistance.
std::optional<double> bow_matching(const LoadCase& load_case, Axis axis, double resistance);

/// The code's checks of the held loads with this share of the short one, as if it stayed.
LoadResult check_as_lasting(const ShortCase& short_case, double share);

/// The code's checks through the motion, where the result has them for the peak as if it stayed. Without
/// `credits_inertia`, none of them falls. The result's planes must have their motions.
void check_through_motion(const ShortCase& short_case, bool credits_inertia, LoadResult& result);

/// Without a code: a built-up member's chords and lacing under the motion's forces, by EN 1993-1-1.
void check_parts_through_motion(const ShortCase& short_case, LoadResult& result);

}  // namespace pcrit
