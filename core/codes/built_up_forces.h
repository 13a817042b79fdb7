#pragma once

#include <vector>

#include "codes/stations.h"

namespace pcrit {

/// Second-order effects at one section, in size. V is what the lacing carries: sloping chords take the rest.
struct LacedForces {
  double M = 0, V = 0;
};

/// The bending of a built-up member about one axis.
struct LacedPlane {
  std::vector<LacedForces> of_load{}, of_bow{};  ///< At each station.
  double e0 = 0;
  bool by_formula = false;  ///< EN 1993-1-1 (6.69), whose largest values then hold all along.
};

/// The member is uniform and pinned at both ends: the scope of EN 1993-1-1 6.4.
bool is_standard_built_up(const LoadedMember& loaded, const Stations& stations, Axis axis);

/// With a bow of L / 500, or beyond the standard case of L_cr / 500 in the shape of the lowest modes.
LacedPlane laced_plane(const LoadedMember& loaded, const Stations& stations, Axis axis);

/// Records and returns alpha_cr on `load_factor` times the load, with what a taper took from it.
double record_laced_factor(const LoadedMember& loaded, Axis axis, const char* name, double load_factor,
                           Calculation& calc);

/// Records and returns `M_y` or `M_z` at a station, with or without the bow's.
double record_laced_moment(const LoadedMember& loaded, const LacedPlane& plane, Axis axis, std::size_t station,
                           bool bowed, Calculation& calc);

/// The change of the chords' spacing along a station's segment, per length.
double spacing_slope(const Station& station, Axis axis);

}  // namespace pcrit
