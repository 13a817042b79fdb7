#include "nonlinear/axial_law.h"

#include <algorithm>
#include <cmath>

#include "sections/arithmetic.h"

namespace pcrit::nonlinear {

// The bow grows by 1 / (1 - N / N_cr), and what it takes of the length by the square of that.
double AxialLaw::shortening(double N) const {
  const double share = surplus > 0 ? N / critical_force : 0;
  return flexibility * N + surplus * share * (2 - share) / square(1 - share);
}

double AxialLaw::stiffness(double N) const {
  return 1 / (flexibility + (surplus > 0 ? 2 * surplus / (critical_force * cube(1 - N / critical_force)) : 0));
}

double AxialLaw::force(double shortened) const {
  if (!(surplus > 0)) {
    return shortened / flexibility;
  }
  // The law is convex, so Newton's method falls to the root from any force that is too high.
  double N = shortened * stiffness(0);
  N = shortened > 0 ? std::min(N, critical_force * (1 - 1 / std::sqrt(1 + shortened / surplus))) : N;
  for (int pass = 0; pass < 60; ++pass) {
    const double step = (shortening(N) - shortened) * stiffness(N);
    N -= step;
    if (!(std::abs(step) > 1e-9 * std::min(std::abs(N), critical_force - N))) {
      break;
    }
  }
  return N;
}

}  // namespace pcrit::nonlinear
