#include "codes/column_curves.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "sections/arithmetic.h"

namespace pcrit {

double imperfection_factor(Curve curve) {
  static constexpr std::array factors{0.0, 0.13, 0.21, 0.34, 0.49, 0.76};
  return factors.at(static_cast<std::size_t>(curve));
}

double reduction_factor(Curve curve, double lambda) {
  const double Phi = 0.5 * (1 + imperfection_factor(curve) * (lambda - 0.2) + square(lambda));
  // Written so that an absurd slenderness does not overflow.
  return std::min(1.0, 1 / (Phi * (1 + std::sqrt(1 - square(lambda / Phi)))));
}

double nominal_stress_ratio(double Fy_over_Fe) {
  return Fy_over_Fe <= 2.25 ? std::exp(std::log(0.658) * Fy_over_Fe) : 0.877 / Fy_over_Fe;
}

}  // namespace pcrit
