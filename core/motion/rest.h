#pragma once

#include <optional>
#include <vector>

#include "motion/moving_frame.h"

// A moving frame at rest, with one imperfection in all its lanes.

namespace pcrit::motion {

bool has_ties(const MovingFrame& frame);

/// Brings the pose to the equilibrium that it would creep to under its share of the short load.
Ending settle(const MovingFrame& frame, const Flaws& flaws, Pose& pose);

/// The longest ones about a stable pose. It leaves out those that are too short for the bars to show well.
std::vector<double> natural_periods(const MovingFrame& frame, const Flaws& flaws, const Pose& pose, std::size_t count);

/// What the whole short load does to the linear frame.
struct LinearDeflection {
  double energy = 0;  ///< Twice that of its strain.
  double period = 0;  ///< By Rayleigh's quotient.
  Field y{};
};
LinearDeflection linear_deflection(const MovingFrame& frame);

/// y'A y, over some of the rows of a matrix.
inline Lanes energy_of(const SparseRows& matrix, const Field& y, std::size_t from, std::size_t to) {
  Lanes sum = Lanes::Zero();
  for (std::size_t i = from; i < to; ++i) {
    sum += y[i] * matrix.times(i, y);
  }
  return sum;
}

}  // namespace pcrit::motion
