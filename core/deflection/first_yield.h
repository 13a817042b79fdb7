#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "buckling/column.h"

namespace pcrit {

/// A section at which the stress is followed.
struct YieldStation {
  double x = 0;
  double inside = 0;  ///< x, moved a hair away from a step, brace or force to the side that is meant.
  double N = 0, A = 0;
  double W = 0, fy = 0;  ///< Zero where not known.
};

YieldStation yield_station_at(const Column& column, double x);

/// From base to top, on both sides of every step, brace, force and kink, and 64 or more to a half wave.
std::vector<YieldStation> stations_along(const Column& column, std::span<const Point> kinks = {});

/// A, W and fy are known at all of them.
bool knows_yield(std::span<const YieldStation> stations);

/// The section and instant at which N/A + M/W comes nearest to fy. N and M are sizes.
struct FirstYield {
  double at = 0, time = 0, N = 0, M = 0, A = 0, W = 0, fy = 0;
  double other_stress = 0;    ///< In a motion, from bending about the other axis.
  bool as_resultant = false;  ///< On a round section the two bending stresses form one.

  [[nodiscard]] double utilisation() const {
    return (N / A + (as_resultant ? std::hypot(M / W, other_stress) : M / W + other_stress)) / fy;
  }
};

/// Under `factor` times the station's force.
FirstYield first_yield_at(const YieldStation& station, double moment, double factor = 1, double time = 0);

/// The slope up to which linear theory is trusted. There the elastica's load is 1.1 % above Euler's.
inline constexpr double small_slope = 0.3;

}  // namespace pcrit
