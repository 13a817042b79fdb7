#pragma once

#include "assessment/results.h"

namespace pcrit {

// What the stages for a deflection and for a short load have in common.

/// The codes' buckling curves allow for a bow of about L / 1000.
bool bow_is_within_curves(const Member& member);

/// Warns where the plane's N_cr is from a provider that deflections and motions do not follow.
void note_own_critical_load(Calculation& calculation, const PlaneResult& plane);

/// Ends the check of first yield about this axis, after the steps that led to its N and M.
/// `other_stress` is from bending about the other axis, which on a uniform round bar forms a resultant with M / W.
void conclude_first_yield(Calculation& calculation, Axis axis, const FirstYield& yield, double other_stress = 0,
                          bool as_resultant = false);

/// About this axis, or about any.
bool has_first_yield(const LoadResult& result, std::optional<Axis> axis = {});

}  // namespace pcrit
