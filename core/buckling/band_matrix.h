#pragma once

#include <array>
#include <cstddef>
#include <vector>

namespace pcrit {

/// A square matrix with five diagonals on each side, solved with scaled partial pivoting.
/// Eigen has no banded solver, and its sparse one costs more to set up than this takes to run.
class BandMatrix {
 public:
  static constexpr std::size_t reach = 5;

  explicit BandMatrix(std::size_t size) : rows_(size), row_scales_(size), pivots_(size) {}

  double& at(std::size_t row, std::size_t column) { return rows_[row][column + reach - row]; }
  [[nodiscard]] double at(std::size_t row, std::size_t column) const { return rows_[row][column + reach - row]; }

  /// A zero pivot becomes a tiny one, so that a singular matrix yields its null vector.
  void factorise();
  void solve(std::vector<double>& values) const;
  /// The size of a row's largest entry before factorising.
  [[nodiscard]] double row_size(std::size_t row) const { return 1 / row_scales_[row]; }

 private:
  // Exchanging rows widens the upper band by the lower one.
  std::vector<std::array<double, 3 * reach + 1>> rows_;
  std::vector<double> row_scales_;
  std::vector<std::size_t> pivots_;
};

}  // namespace pcrit
