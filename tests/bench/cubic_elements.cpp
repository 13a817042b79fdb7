#include "cubic_elements.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <numeric>
#include <vector>

namespace {

constexpr std::size_t half_band = 3;

/// A symmetric matrix's lower band: [row][k] is the entry k places left of the diagonal. Three idle rows
/// at each end spare the loops their bounds.
using Band = std::vector<std::array<double, half_band + 1>>;

void factorise(Band& band) {
  for (std::size_t row = half_band; row + half_band < band.size(); ++row) {
    auto& entries = band[row];
    const double third = entries[3];
    const double second = entries[2] - third * band[row - 2][1];
    const double first = entries[1] - third * band[row - 1][2] - second * band[row - 1][1];
    entries[3] = third * band[row - 3][0];
    entries[2] = second * band[row - 2][0];
    entries[1] = first * band[row - 1][0];
    entries[0] = 1 / (entries[0] - third * entries[3] - second * entries[2] - first * entries[1]);
  }
}

void solve(const Band& band, std::vector<double>& x) {
  for (std::size_t row = half_band; row + half_band < band.size(); ++row) {
    x[row] = x[row] - band[row][3] * x[row - 3] - band[row][2] * x[row - 2] - band[row][1] * x[row - 1];
  }
  for (std::size_t row = band.size() - half_band; row-- > half_band;) {
    x[row] = x[row] * band[row][0] - band[row + 3][3] * x[row + 3] - band[row + 2][2] * x[row + 2] -
             band[row + 1][1] * x[row + 1];
  }
}

void multiply(const Band& band, const std::vector<double>& x, std::vector<double>& product) {
  for (std::size_t row = half_band; row + half_band < band.size(); ++row) {
    double sum = band[row][0] * x[row];
    for (std::size_t k = 1; k <= half_band; ++k) {
      sum += band[row][k] * x[row - k] + band[row + k][k] * x[row + k];
    }
    product[row] = sum;
  }
}

}  // namespace

double cone_by_cubic_elements(double E, double length, double base_diameter, double top_diameter, int elements) {
  const auto count = static_cast<std::size_t>(elements);
  const std::size_t size = 2 * (count + 1) + 2 * half_band;
  const double h = length / elements;
  Band stiffness(size);
  Band geometric(size);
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
  factorise(stiffness);

  std::vector<double> x(size);
  std::vector<double> force(size);
  for (std::size_t node = 1; node < count; ++node) {
    force[half_band + 2 * node] = 1;
  }
  double estimate = 0;
  for (int step = 0; step < 100; ++step) {
    x = force;
    solve(stiffness, x);
    const double strain = std::transform_reduce(x.begin(), x.end(), force.begin(), 0.0);
    multiply(geometric, x, force);
    const double next = strain / std::transform_reduce(x.begin(), x.end(), force.begin(), 0.0);
    // Each step cuts the error sixteenfold, so what is left is a fifteenth of the change.
    if (std::abs(next - estimate) < 3e-8 * next) {
      return next;
    }
    estimate = next;
  }
  return estimate;
}
