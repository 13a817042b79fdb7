#pragma once

#include <span>

#include "buckling/bending.h"

namespace pcrit {

struct DiagramValue {
  double moment = 0;
  double shear = 0;  ///< -moment'.
};

/// Just below or above x, and zero outside the diagram.
DiagramValue diagram_at(std::span<const Point> diagram, double x, Side side);

/// The shape that has this moment diagram without any axial force, set on the supports as well as it fits.
/// Its own moments are zero: they are the diagram's.
BentShape first_order_shape(const Column& column, std::span<const Point> diagram);

/// A disturbance's `at_ends` for a load that is this far off the axis at each end, or at a cantilever's top.
std::array<double, 4> eccentric_moments(const Column& column, const AxialLoad& load, double eccentricity);

/// The restraints of both ends and the braces.
std::vector<Brace> restraints_of(const Column& column);

struct Flexibility {
  double bending, shear;  ///< 1 / EI and 1 / S.
};
Flexibility flexibility_at(const Column& column, double x);

}  // namespace pcrit
