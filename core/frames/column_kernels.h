#pragma once

#include <Eigen/Core>
#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

// Products with short columns, four at a time, where the set-up of a loop costs as much as its work.

namespace pcrit::frames {

/// Room for intermediate values, which a small problem finds on the stack.
class Scratch {
 public:
  explicit Scratch(std::size_t size)
      : large_(size > on_stack ? size : 0), next_(large_.empty() ? small_.data() : large_.data()) {}
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() = default;

  /// The next so many, whose values are not set.
  std::span<double> take(std::size_t count) { return {std::exchange(next_, next_ + count), count}; }

 private:
  static constexpr std::size_t on_stack = 512;
  std::array<double, on_stack> small_;
  std::vector<double> large_;
  double* next_;
};

/// Copies those rows to the start of `room`, and returns them.
inline std::span<double> gather(std::span<const double> whole, std::span<const std::size_t> rows,
                                std::span<double> room) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    room[i] = whole[rows[i]];
  }
  return room.first(rows.size());
}

/// Columns that start `stride` apart.
struct Panel {
  const double* first;
  std::size_t stride;

  [[nodiscard]] const double* operator[](std::size_t column) const { return first + column * stride; }
};

using TwoRows = Eigen::Array2d;

template <std::size_t count>
inline void add_group(std::span<double> target, Panel columns, const double* factors) {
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
inline void dot_group(std::span<const double> x, Panel columns, double* products) {
  std::array<TwoRows, count> sums;
  sums.fill(TwoRows::Zero());
  const std::size_t even = x.size() - x.size() % 2;
  // From the end, since a back substitution has only just found the first rows.
  for (std::size_t row = even; row > 0;) {
    row -= 2;
    for (std::size_t k = 0; k < count; ++k) {
      sums[k] += TwoRows::Map(&x[row]) * TwoRows::Map(columns[k] + row);
    }
  }
  for (std::size_t k = 0; k < count; ++k) {
    products[k] = sums[k].sum() + (even < x.size() ? x[even] * columns[k][even] : 0);
  }
}

/// Calls visit<size>(first) for groups that cover the columns.
template <class Visit>
void in_fours(std::size_t count, Visit visit) {
  std::size_t first = 0;
  for (; first + 4 <= count; first += 4) {
    visit.template operator()<4>(first);
  }
  if (count - first == 3) {
    visit.template operator()<3>(first);
  } else if (count - first == 2) {
    visit.template operator()<2>(first);
  } else if (count - first == 1) {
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
