#pragma once

#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

namespace pcrit::frames {

using Vector = std::vector<double>;

/// Dense and by columns. It keeps Eigen, which is slow to compile, in the files that need its kernels.
class Matrix {
 public:
  Matrix() = default;
  Matrix(std::size_t rows, std::size_t columns) : rows_(rows), columns_(columns), values_(rows * columns) {}

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }
  [[nodiscard]] bool empty() const { return values_.empty(); }

  double& operator()(std::size_t row, std::size_t column) { return values_[row + column * rows_]; }
  double operator()(std::size_t row, std::size_t column) const { return values_[row + column * rows_]; }

  std::span<double> values() { return values_; }
  [[nodiscard]] std::span<const double> values() const { return values_; }

  std::span<double> column(std::size_t index) { return {values_.data() + index * rows_, rows_}; }
  [[nodiscard]] std::span<const double> column(std::size_t index) const {
    return {values_.data() + index * rows_, rows_};
  }

  [[nodiscard]] Matrix first_columns(std::size_t count) const {
    Matrix part(rows_, 0);
    part.columns_ = count;
    part.values_.assign(values_.data(), values_.data() + count * rows_);
    return part;
  }

 private:
  std::size_t rows_ = 0, columns_ = 0;
  Vector values_;
};

/// Over the length of the first.
inline double dot(std::span<const double> first, std::span<const double> second) {
  return std::transform_reduce(first.begin(), first.end(), second.begin(), 0.0);
}

/// Over the length of the source.
inline void add_multiple(std::span<double> target, double factor, std::span<const double> source) {
  for (std::size_t i = 0; i < source.size(); ++i) {
    target[i] += factor * source[i];
  }
}

inline void multiply(std::span<double> target, double factor) {
  for (double& value : target) {
    value *= factor;
  }
}

/// x' A x, and zero for an empty matrix.
inline double quadratic_form(const Matrix& matrix, std::span<const double> x) {
  double sum = 0;
  for (std::size_t j = 0; j < matrix.columns(); ++j) {
    sum += x[j] * dot(matrix.column(j), x);
  }
  return sum;
}

/// Values between -1 and 1 that are the same on every platform.
Vector scattered(std::size_t size, unsigned seed);

}  // namespace pcrit::frames
