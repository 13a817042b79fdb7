#include "motion/lanes.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace pcrit::motion {

Vector lane_of(const Field& field, Eigen::Index lane) {
  Vector values(field.size());
  std::ranges::transform(field, values.begin(), [lane](const Lanes& all) { return all[lane]; });
  return values;
}

Field in_every_lane(std::span<const double> values) {
  Field field(values.size());
  std::ranges::transform(values, field.begin(), [](double value) -> Lanes { return Lanes::Constant(value); });
  return field;
}

void copy_lane(const Field& source, Eigen::Index from, Field& target, Eigen::Index to) {
  for (std::size_t i = 0; i < source.size(); ++i) {
    target[i][to] = source[i][from];
  }
}

void SparseRows::add(std::size_t column, double value) {
  if (value != 0) {
    entries_.push_back({column, value});
  }
}

// A prismatic bar's coordinates are even or odd, so half of the entries are only rounding.
void SparseRows::add_block(const Matrix& block, std::size_t size) {
  const std::size_t first = rows();
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < block.columns(); ++j) {
      const double value = block(std::max(i, j), std::min(i, j));
      add(first + j, value * value > 1e-22 * std::abs(block(i, i) * block(j, j)) ? value : 0);
    }
    end_row();
  }
}

double SparseRows::times(std::size_t index, std::span<const double> x) const {
  double sum = 0;
  for (const Entry& entry : row(index)) {
    sum += entry.value * x[entry.column];
  }
  return sum;
}

void SparseRows::multiply(const Field& x, Field& product) const {
  product.resize(rows());
  for (std::size_t index = 0; index < product.size(); ++index) {
    product[index] = times(index, x);
  }
}

SparseRows SparseRows::transposed(std::size_t columns) const {
  SparseRows result;
  result.starts_.assign(columns + 2, 0);
  for (const Entry& entry : entries_) {
    ++result.starts_[entry.column + 2];
  }
  std::partial_sum(result.starts_.begin(), result.starts_.end(), result.starts_.begin());
  result.entries_.resize(entries_.size());
  for (std::size_t index = 0; index < rows(); ++index) {
    for (const Entry& entry : row(index)) {
      result.entries_[result.starts_[entry.column + 1]++] = {index, entry.value};
    }
  }
  result.starts_.pop_back();
  return result;
}

SparseRows SparseRows::times(const SparseRows& other, std::size_t columns) const {
  SparseRows result;
  Vector sums(columns);
  frames::Indices touched;
  for (std::size_t index = 0; index < rows(); ++index) {
    for (const Entry& left : row(index)) {
      for (const Entry& right : other.row(left.column)) {
        sums[right.column] += left.value * right.value;
        touched.push_back(right.column);
      }
    }
    for (const std::size_t column : touched) {
      result.add(column, std::exchange(sums[column], 0));
    }
    result.end_row();
    touched.clear();
  }
  return result;
}

LaneFactor::LaneFactor(const frames::SparseFactor& factor) {
  factor.visit_columns([this](std::span<const std::size_t> rows, std::span<const double> values) {
    order_.push_back(rows.front());
    inverse_pivots_.push_back(1 / values.front());
    for (std::size_t i = 1; i < rows.size(); ++i) {
      columns_.add(rows[i], values[i]);
    }
    columns_.end_row();
  });
}

void LaneFactor::solve(Field& x) const {
  for (std::size_t j = 0; j < order_.size(); ++j) {
    const Lanes own = x[order_[j]];
    for (const SparseRows::Entry& entry : columns_.row(j)) {
      x[entry.column] -= entry.value * own;
    }
  }
  for (std::size_t j = order_.size(); j-- > 0;) {
    x[order_[j]] = inverse_pivots_[j] * x[order_[j]] - columns_.times(j, x);
  }
}

}  // namespace pcrit::motion
