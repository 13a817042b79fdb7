#pragma once

#include <array>
#include <cstddef>
#include <vector>

/// A symmetric matrix's lower band: [row][k] is the entry k places left of the diagonal. As many idle rows
/// at each end spare the loops their bounds.
template <std::size_t half_band>
using Band = std::vector<std::array<double, half_band + 1>>;

/// L and the inverse of D, in place. It stops, and is false, at a pivot that is not positive.
template <std::size_t half_band>
bool factorise(Band<half_band>& band) {
  for (std::size_t row = half_band; row + half_band < band.size(); ++row) {
    std::array entries = band[row];
#pragma GCC unroll 8
    for (std::size_t k = half_band; k > 0; --k) {
#pragma GCC unroll 8
      for (std::size_t j = half_band; j > k; --j) {
        entries[k] -= entries[j] * band[row - k][j - k];
      }
      band[row][k] = entries[k] * band[row - k][0];
      entries[0] -= entries[k] * band[row][k];
    }
    if (entries[0] <= 0) {
      return false;
    }
    band[row][0] = 1 / entries[0];
  }
  return true;
}

template <std::size_t half_band>
void solve(const Band<half_band>& band, std::vector<double>& x) {
  for (std::size_t row = half_band; row + half_band < band.size(); ++row) {
    double sum = x[row];
    for (std::size_t k = half_band; k > 0; --k) {
      sum -= band[row][k] * x[row - k];
    }
    x[row] = sum;
  }
  for (std::size_t row = band.size() - half_band; row-- > half_band;) {
    double sum = x[row] * band[row][0];
    for (std::size_t k = half_band; k > 0; --k) {
      sum -= band[row + k][k] * x[row + k];
    }
    x[row] = sum;
  }
}

template <std::size_t half_band>
void multiply(const Band<half_band>& band, const std::vector<double>& x, std::vector<double>& product) {
  for (std::size_t row = half_band; row + half_band < band.size(); ++row) {
    double sum = band[row][0] * x[row];
    for (std::size_t k = 1; k <= half_band; ++k) {
      sum += band[row][k] * x[row - k] + band[row + k][k] * x[row + k];
    }
    product[row] = sum;
  }
}
