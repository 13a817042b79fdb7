#pragma once

#include <Eigen/Core>
#include <cstddef>
#include <span>
#include <vector>

#include "frames/sparse_factor.h"

// A frame moves with several imperfections at once, one in each lane. They share every matrix, and the matrices are so
// sparse that finding an entry costs as much as using it.

namespace pcrit::motion {

using frames::Matrix;
using frames::Vector;

inline constexpr Eigen::Index lane_count = 4;
using Lanes = Eigen::Array<double, lane_count, 1>;
using Field = std::vector<Lanes>;

inline Field zeros(std::size_t size) {
  Field field(size, Lanes::Zero());
  return field;
}
Vector lane_of(const Field& field, Eigen::Index lane);
Field in_every_lane(std::span<const double> values);
void copy_lane(const Field& source, Eigen::Index from, Field& target, Eigen::Index to);

/// A sparse matrix that is built row by row.
class SparseRows {
 public:
  struct Entry {
    std::size_t column;
    double value;
  };

  /// To the row that is open. It drops a zero.
  void add(std::size_t column, double value);
  void end_row() { starts_.push_back(entries_.size()); }
  /// A symmetric matrix, or one of zeros with this size if it is empty, as the next block of the diagonal.
  void add_block(const Matrix& block, std::size_t size);

  [[nodiscard]] std::size_t rows() const { return starts_.size() - 1; }
  [[nodiscard]] bool is_zero() const { return entries_.empty(); }
  [[nodiscard]] std::span<const Entry> row(std::size_t index) const {
    return {entries_.data() + starts_[index], entries_.data() + starts_[index + 1]};
  }

  [[nodiscard]] Lanes times(std::size_t index, const Field& x) const {
    Lanes sum = Lanes::Zero();
    for (const Entry& entry : row(index)) {
      sum += entry.value * x[entry.column];
    }
    return sum;
  }
  [[nodiscard]] double times(std::size_t index, std::span<const double> x) const;
  void multiply(const Field& x, Field& product) const;

  [[nodiscard]] SparseRows transposed(std::size_t columns) const;
  [[nodiscard]] SparseRows times(const SparseRows& other, std::size_t columns) const;

 private:
  frames::Indices starts_{0};
  std::vector<Entry> entries_;
};

/// L D L' without its zeros, for solutions in lanes.
class LaneFactor {
 public:
  explicit LaneFactor(const frames::SparseFactor& factor);
  void solve(Field& x) const;

 private:
  frames::Indices order_;
  Vector inverse_pivots_;
  SparseRows columns_;
};

}  // namespace pcrit::motion
