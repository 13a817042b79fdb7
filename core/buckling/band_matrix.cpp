#include "buckling/band_matrix.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pcrit {

void BandMatrix::factorise() {
  const std::size_t size = rows_.size();
  for (std::size_t row = 0; row < size; ++row) {
    double largest = 0;
    for (const double entry : rows_[row]) {
      largest = std::max(largest, std::abs(entry));
    }
    row_scales_[row] = 1 / largest;
    for (double& entry : rows_[row]) {
      entry *= row_scales_[row];
    }
  }
  for (std::size_t k = 0; k < size; ++k) {
    const std::size_t row_end = std::min(size, k + reach + 1);
    const std::size_t column_end = std::min(size, k + 2 * reach + 1);
    std::size_t pivot = k;
    for (std::size_t row = k + 1; row < row_end; ++row) {
      pivot = std::abs(at(row, k)) > std::abs(at(pivot, k)) ? row : pivot;
    }
    pivots_[k] = pivot;
    for (std::size_t column = k; column < column_end; ++column) {
      std::swap(at(k, column), at(pivot, column));
    }
    if (at(k, k) == 0) {
      at(k, k) = 1e-30;
    }
    for (std::size_t row = k + 1; row < row_end; ++row) {
      const double multiple = at(row, k) /= at(k, k);
      for (std::size_t column = k + 1; multiple != 0 && column < column_end; ++column) {
        at(row, column) -= multiple * at(k, column);
      }
    }
  }
}

void BandMatrix::solve(std::vector<double>& values) const {
  const std::size_t size = rows_.size();
  for (std::size_t row = 0; row < size; ++row) {
    values[row] *= row_scales_[row];
  }
  for (std::size_t k = 0; k < size; ++k) {
    std::swap(values[k], values[pivots_[k]]);
    for (std::size_t row = k + 1; row < std::min(size, k + reach + 1); ++row) {
      values[row] -= at(row, k) * values[k];
    }
  }
  for (std::size_t k = size; k-- > 0;) {
    for (std::size_t column = k + 1; column < std::min(size, k + 2 * reach + 1); ++column) {
      values[k] -= at(k, column) * values[column];
    }
    values[k] /= at(k, k);
  }
}

}  // namespace pcrit
