#pragma once

#include <vector>

#include "codes/stations.h"

namespace pcrit::aisc {

/// The member is compressed, and some of its moment about this axis is still first-order.
bool is_amplified(const LoadedMember& loaded, Axis axis);

/// Records Mr by appendix 8, with B1 or B2 on the whole of M.
double required_moment(const LoadedMember& loaded, Axis axis, double M, bool uniform, Calculation& calc);

/// The most that deflections add to the moment anywhere, as a share of its peak: the secant formula's bound.
double greatest_growth(const LoadedMember& loaded, Axis axis);

/// The signed second-order moments: at the stations, or all along a prismatic member. Empty where appendix 8 serves.
std::vector<double> analysed_moments(const LoadedMember& loaded, const Stations& stations, Axis axis);

/// Records Mr where analysis has found that M grows to `grown`.
double record_analysed_moment(const LoadedMember& loaded, Axis axis, double M, double grown, Calculation& calc);

/// For a member that sways.
void warn_of_sway(const LoadedMember& loaded, Axis axis, Calculation& calc);

}  // namespace pcrit::aisc
