#pragma once

#include <optional>

#include "codes/stations.h"
#include "sections/properties.h"

namespace pcrit {

// Elastic critical loads of the modes that twist.

/// Open or flat, or not known to be anything else.
bool can_buckle_by_twisting(const Section& section);
bool can_buckle_laterally(const Section& section, Axis bent_about);

/// Given by properties that are not those of a closed, solid or I section, and that do not place the shear centre.
bool may_be_asymmetric(const Section& section);

/// A moment below 0.16 M_cr cannot buckle a member sideways: EN 1993-1-1 6.3.2.2(4).
inline constexpr double harmless_factor = 6.25;

inline constexpr const char* between_forks_basis = "the member's length: twist is held at both ends only";
inline constexpr const char* solved_basis = "solved with twist and warping";

/// `I` is about the axis of the sideways bending.
struct TwistStiffness {
  double E = 0, G = 0, I = 0, It = 0, Iw = 0;
};

/// The least of each along the stations, which bounds the critical loads from below.
TwistStiffness least_twist_stiffness(std::span<const Station> stations, Axis sideways);

/// Torsional buckling can happen, and what it takes to check it is known. Otherwise it notes what is missing.
bool needs_torsional_check(const LoadedMember& loaded, const Stations& stations, Calculation& calc);

/// The least root of (N - N_y) (N - N_z) (N - N_T) = N^2 (N - N_z) y0^2 / i0^2 + N^2 (N - N_y) z0^2 / i0^2 whose mode
/// twists. `coupling` holds y0^2 / i0^2 and z0^2 / i0^2. A flexural force of zero is left out.
double least_twisting_root(PerAxis<double> flexural, double torsional, PerAxis<double> coupling);

/// The torsional or flexural-torsional critical value of the largest compression: as stated, or solved. For a plain
/// span or a stated length, it is that root. The last step is N_cr_TF where the shear centre is off the centroid, else
/// N_cr_T.
double twisting_force(const LoadedMember& loaded, const Stations& stations, Calculation& calc);

/// Where the critical moment comes from: it is solved, or else a code's formula finds it from a length.
struct LateralSpan {
  double M_cr = 0;
  double length = 0;
  const char* basis = "";
  bool between_forks = false;  ///< A prismatic, plain span, whose moment diagram is whole.
  double height_share = 1;     ///< Of the formula's moment, for loads that are not at the shear centre.
};

/// Where lateral-torsional buckling under this moment can happen, and can be checked; as above.
std::optional<LateralSpan> lateral_span(const LoadedMember& loaded, const Stations& stations, Axis axis,
                                        Calculation& calc);

/// The moment can buckle some section laterally, and the design does not say that it is restrained.
bool is_laterally_free(const LoadedMember& loaded, const Stations& stations, Axis axis);

/// zj for bending about y and yj about z, signed so that it is positive where it helps with this side compressed: the
/// least along the stations.
double least_wagner(std::span<const Station> stations, Axis bent_about, Fibre compressed);

/// The critical value of a uniform moment between forks.
double uniform_critical_moment(const TwistStiffness& stiffness, double length, double wagner = 0);
/// The reverse. It is zero where no length is so short.
double length_at_critical_moment(TwistStiffness stiffness, double moment, double wagner);

void record(const TwistStiffness& stiffness, Calculation& calc);

}  // namespace pcrit
