#pragma once

#include <optional>

#include "codes/restraints.h"
#include "codes/stations.h"

namespace pcrit {

// Elastic critical loads of the modes that twist, for doubly symmetric sections.

/// Open or flat, or not known to be anything else.
bool can_buckle_by_twisting(const Section& section);
bool can_buckle_laterally(const Section& section, Axis bent_about);

/// Given by properties that are not those of a closed, solid or I section.
bool may_be_asymmetric(const Section& section);

/// `I` is about the axis of the sideways bending.
struct TwistStiffness {
  double E = 0, G = 0, I = 0, It = 0, Iw = 0;
};

/// The least of each along the stations, which bounds the critical loads from below.
TwistStiffness least_twist_stiffness(std::span<const Station> stations, Axis sideways);

/// Torsional buckling can happen, and what it takes to check it is known. Otherwise it notes what is missing.
bool needs_torsional_check(const LoadedMember& loaded, const Stations& stations, Calculation& calc);

/// N_cr_T, in terms of the largest compression.
double torsional_critical_force(const LoadedMember& loaded, const Stations& stations, Calculation& calc);

/// Where lateral-torsional buckling under this moment can happen, and can be checked; as above.
std::optional<TwistSpan> lateral_span(const LoadedMember& loaded, const Stations& stations, Axis axis,
                                      Calculation& calc);

/// The critical value of a uniform moment between forks, and the reverse.
double uniform_critical_moment(const TwistStiffness& stiffness, double length);
double length_at_critical_moment(const TwistStiffness& stiffness, double moment);

void record(const TwistStiffness& stiffness, Calculation& calc);

}  // namespace pcrit
