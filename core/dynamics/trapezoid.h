#pragma once

#include <span>
#include <vector>

#include "dynamics/coupled_modes.h"

namespace pcrit {

/// One step of the coupled modes by the trapezoidal rule, which neither damps nor feeds the fast ones.
struct TrapezoidStep {
  const CoupledModes& modes;
  const CoupledCase& own;
  double p, p_end;
  double quick;  ///< Two over the step's length.
};

/// `room` only saves allocations.
void advance(const TrapezoidStep& step, std::span<double> y, std::span<double> speed, std::vector<double>& room);

}  // namespace pcrit
