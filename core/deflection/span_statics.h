#pragma once

#include <span>

#include "model/load.h"
#include "model/member.h"

namespace pcrit {

struct SpanBending {
  double M = 0, V = 0;  ///< V = M', just below or above the place.
};

/// Of the span loads on a beam that rests on its two ends.
SpanBending simple_bending(std::span<const SpanLoad> spans, Axis axis, double length, double x, Side side);

/// A bound on the torque of the sideways span loads about the shear centre, or about the restraints that take them.
double span_torque(const Member& member, const Load& load);

/// The load with what its span loads cause, to first order, added to its moments, shears and torque.
/// BadInput where the supports in their plane are missing, or are only a K.
Load with_span_forces(const Member& member, Load load);

/// For a method that knows only the forces.
Load without_heights(Load load);

}  // namespace pcrit
