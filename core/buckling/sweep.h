#pragma once

#include "buckling/column.h"
#include "buckling/transfer.h"

namespace pcrit {

struct Trial {
  double factor = 0;
  int roots_below = 0;
  double determinant = 0;    ///< The characteristic function: free of poles, and zero at each root.
  bool is_rescaled = false;  ///< The determinant keeps its sign, but may be as steep as a step.
};

/// Carries the base's two solutions to the top, and counts the roots below the factor on the way.
Trial sweep(const Column& column, const Transfers& transfers, double factor);

/// The top's restraint with the guy's spring, which grows with the load: Dmitriuk (2.1.2).
Restraint top_restraint(const Column& column, double factor);

}  // namespace pcrit
