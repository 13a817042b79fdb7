#pragma once

#include <Eigen/Core>
#include <array>
#include <cstddef>
#include <span>

// Products with short columns, four at a time, where the set-up of a loop costs as much as its work.

namespace pcrit::frames {

/// Columns that start `stride` apart.
struct Panel {
  const double* first;
  std::size_t stride;

  [[nodiscard]] const double* operator[](std::size_t column) const { return first + column * stride; }
};

using TwoRows = Eigen::Array2d;

template <std::size_t count>
void add_group(std::span<double> target, Panel columns, const double* factors) {
  std::array<TwoRows, count> both;
  for (std::size_t k = 0; k < count; ++k) {
    both[k].setConstant(factors[k]);
  }
  std::size_t row = 0;
  for (; row + 1 < target.size(); row += 2) {
    TwoRows sum = TwoRows::Map(&target[row]);
    for (std::size_t k = 0; k < count; ++k) {
      sum += both[k] * TwoRows::Map(columns[k] + row);
    }
    TwoRows::Map(&target[row]) = sum;
  }
  for (std::size_t k = 0; row < target.size() && k < count; ++k) {
    target[row] += both[k][0] * columns[k][row];
  }
}

template <std::size_t count>
void dot_group(std::span<const double> x, Panel columns, double* products) {
  std::array<TwoRows, count> sums;
  sums.fill(TwoRows::Zero());
  std::size_t row = 0;
  for (; row + 1 < x.size(); row += 2) {
    for (std::size_t k = 0; k < count; ++k) {
      sums[k] += TwoRows::Map(&x[row]) * TwoRows::Map(columns[k] + row);
    }
  }
  for (std::size_t k = 0; k < count; ++k) {
    products[k] = sums[k].sum() + (row < x.size() ? x[row] * columns[k][row] : 0);
  }
}

/// Adds a multiple of x to each of the columns that start `stride` apart.
template <std::size_t count>
void add_to_group(std::span<const double> x, double weight, const double* factors, double* first, std::size_t stride) {
  std::array<TwoRows, count> both;
  for (std::size_t k = 0; k < count; ++k) {
    both[k].setConstant(weight * factors[k]);
  }
  std::size_t row = 0;
  for (; row + 1 < x.size(); row += 2) {
    const TwoRows own = TwoRows::Map(&x[row]);
    for (std::size_t k = 0; k < count; ++k) {
      TwoRows::Map(first + k * stride + row) += both[k] * own;
    }
  }
  for (std::size_t k = 0; row < x.size() && k < count; ++k) {
    first[k * stride + row] += both[k][0] * x[row];
  }
}

/// Calls visit<size>(first) for groups that cover the columns.
template <class Visit>
void in_fours(std::size_t count, Visit visit) {
  std::size_t first = 0;
  for (; first + 4 <= count; first += 4) {
    visit.template operator()<4>(first);
  }
  if (first + 2 <= count) {
    visit.template operator()<2>(first);
    first += 2;
  }
  if (first < count) {
    visit.template operator()<1>(first);
  }
}

/// Adds a multiple of each column. The target must be none of them.
inline void add_columns(std::span<double> target, Panel columns, std::span<const double> factors) {
  in_fours(factors.size(), [&]<std::size_t count>(std::size_t first) {
    add_group<count>(target, {columns[first], columns.stride}, &factors[first]);
  });
}

/// The product of x with each column.
inline void dot_columns(std::span<const double> x, Panel columns, std::span<double> products) {
  in_fours(products.size(), [&]<std::size_t count>(std::size_t first) {
    dot_group<count>(x, {columns[first], columns.stride}, &products[first]);
  });
}

}  // namespace pcrit::frames
