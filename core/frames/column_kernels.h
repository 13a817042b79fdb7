#pragma once

#include <Eigen/Core>
#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

// Products with short columns, several at a time, where the set-up of a loop costs as much as its work.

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

/// The rows stay in registers while all the columns pass. Of an odd number, the last two pairs overlap.
template <std::size_t pairs>
void add_to_pairs(std::span<double> target, Panel columns, std::span<const double> factors) {
  const auto row_of = [last = target.size() - 2](std::size_t pair) { return pair + 1 < pairs ? 2 * pair : last; };
  [&]<std::size_t... pair>(std::index_sequence<pair...>) {
    std::array<TwoRows, pairs> sums{TwoRows::Map(&target[row_of(pair)])...};
    for (std::size_t k = 0; k < factors.size(); ++k) {
      const double factor = factors[k];
      ((sums[pair] += factor * TwoRows::Map(columns[k] + row_of(pair))), ...);
    }
    ((TwoRows::Map(&target[row_of(pair)]) = sums[pair]), ...);
  }
  (std::make_index_sequence<pairs>());
}

/// Adds a multiple of each column. The target must be none of them.
inline void add_columns(std::span<double> target, Panel columns, std::span<const double> factors) {
  static constexpr std::array by_pairs{add_to_pairs<1>, add_to_pairs<2>, add_to_pairs<3>, add_to_pairs<4>,
                                       add_to_pairs<5>, add_to_pairs<6>, add_to_pairs<7>, add_to_pairs<8>,
                                       add_to_pairs<9>, add_to_pairs<10>};
  while (target.size() > 1) {
    const std::size_t rows = std::min(target.size(), 2 * by_pairs.size());
    by_pairs[(rows - 1) / 2](target.first(rows), columns, factors);
    target = target.subspan(rows);
    columns.first += rows;
  }
  for (std::size_t k = 0; !target.empty() && k < factors.size(); ++k) {
    target[0] += factors[k] * columns[k][0];
  }
}

/// The product of x with each column.
inline void dot_columns(std::span<const double> x, Panel columns, std::span<double> products) {
  in_fours(products.size(), [&]<std::size_t count>(std::size_t first) {
    dot_group<count>(x, {columns[first], columns.stride}, &products[first]);
  });
}

}  // namespace pcrit::frames
