#include "cubic_elements.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <numeric>
#include <vector>

#include "band.h"

namespace {

constexpr std::size_t half_band = 3;

}  // namespace

double cone_by_cubic_elements(double E, double length, double base_diameter, double top_diameter, int elements) {
  const auto count = static_cast<std::size_t>(elements);
  const std::size_t size = 2 * (count + 1) + 2 * half_band;
  const double h = length / elements;
  Band<half_band> stiffness(size);
  Band<half_band> geometric(size);
  // The unknowns are each node's deflection and h times its slope.
  constexpr std::array<std::array<double, 4>, 4> tilt{
      {{36, 3, -36, 3}, {3, 4, -3, -1}, {-36, -3, 36, -3}, {3, -1, -3, 4}}};
  for (std::size_t element = 0; element < count; ++element) {
    const std::size_t first = half_band + 2 * element;
    for (const double s : {0.5 - 0.5 / std::numbers::sqrt3, 0.5 + 0.5 / std::numbers::sqrt3}) {
      const double d = base_diameter + (top_diameter - base_diameter) * (static_cast<double>(element) + s) / elements;
      const double weight = E * std::numbers::pi / 128 / (h * h * h) * (d * d) * (d * d);
      const std::array curvature{12 * s - 6, 6 * s - 4, 6 - 12 * s, 6 * s - 2};
      for (std::size_t i = 0; i < 4; ++i) {
        for (std::size_t j = 0; j <= i; ++j) {
          stiffness[first + i][i - j] += weight * curvature[i] * curvature[j];
          geometric[first + i][i - j] += tilt[i][j] * (1 / (60 * h));
        }
      }
    }
  }
  stiffness[half_band][0] = stiffness[half_band + 2 * count][0] = 1e100;  // The pins.
  factorise<half_band>(stiffness);

  std::vector<double> x(size);
  std::vector<double> force(size);
  for (std::size_t node = 1; node < count; ++node) {
    force[half_band + 2 * node] = 1;
  }
  double estimate = 0;
  for (int step = 0; step < 100; ++step) {
    x = force;
    solve<half_band>(stiffness, x);
    const double strain = std::transform_reduce(x.begin(), x.end(), force.begin(), 0.0);
    multiply<half_band>(geometric, x, force);
    const double next = strain / std::transform_reduce(x.begin(), x.end(), force.begin(), 0.0);
    // Each step cuts the error sixteenfold, so what is left is a fifteenth of the change.
    if (std::abs(next - estimate) < 3e-8 * next) {
      return next;
    }
    estimate = next;
  }
  return estimate;
}
