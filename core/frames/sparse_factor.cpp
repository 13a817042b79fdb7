#include "frames/sparse_factor.h"

#include <Eigen/Core>
#include <algorithm>
#include <array>
#include <cmath>
#include <random>

#include "frames/column_kernels.h"

namespace pcrit::frames {
namespace {

using Eigen::Index;

/// Takes the columns from `first` to `last`, which hold L with D on the diagonal, out of all later ones.
void update_after_panel(Matrix& front, std::size_t first, std::size_t last) {
  const auto size = static_cast<Index>(front.rows());
  const auto width = static_cast<Index>(last - first);
  const Index rest = size - static_cast<Index>(last);
  Eigen::Map<Eigen::MatrixXd> whole(&front(0, 0), size, size);
  const auto panel = whole.block(static_cast<Index>(last), static_cast<Index>(first), rest, width);
  const Eigen::MatrixXd scaled = panel * whole.diagonal().segment(static_cast<Index>(first), width).asDiagonal();
  whole.bottomRightCorner(rest, rest).triangularView<Eigen::Lower>() -= scaled * panel.transpose();
}

/// Turns the first columns of the lower triangle into L and D, and the rest into their Schur complement.
template <class AcceptPivot>
void eliminate_front(Matrix& front, std::size_t pivots, AcceptPivot accept) {
  constexpr std::size_t panel_width = 48;
  const bool is_small = front.rows() <= panel_width;
  std::array<double, panel_width> factors;
  for (std::size_t first = 0; first < pivots; first += panel_width) {
    const std::size_t last = std::min(first + panel_width, pivots);
    for (std::size_t j = first; j < (is_small ? front.rows() : last); ++j) {
      const std::size_t known = std::min(j, last) - first;
      for (std::size_t k = 0; k < known; ++k) {
        factors[k] = -front(j, first + k) / front(first + k, first + k);
      }
      const std::span<double> column = front.column(j).subspan(j);
      add_columns(column, {&front(j, first), front.rows()}, std::span(factors).first(known));
      if (j < last) {
        column[0] = accept(j, column[0]);
      }
    }
    for (std::size_t j = first; j < last; ++j) {
      multiply(front.column(j).subspan(j + 1), 1 / front(j, j));
    }
    if (!is_small && last < front.rows()) {
      update_after_panel(front, first, last);
    }
  }
}

Matrix sum_of_blocks(const Pattern& pattern, const Pattern::Front& plan, const Indices& place_of,
                     const SparseFactor::BlockValues& values) {
  if (plan.blocks.size() == 1 && pattern.block(plan.blocks.front()) == plan.rows) {
    if (Matrix block = values(plan.blocks.front()); !block.empty()) {
      return block;
    }
  }
  Matrix front(plan.rows.size(), plan.rows.size());
  for (const std::size_t index : plan.blocks) {
    const Indices& unknowns = pattern.block(index);
    const Matrix block = values(index);
    for (std::size_t j = 0; j < block.columns(); ++j) {
      const std::span<double> column = front.column(place_of[unknowns[j]]);
      for (std::size_t i = 0; i < block.rows(); ++i) {
        column[place_of[unknowns[i]]] += block(i, j);
      }
    }
  }
  return front;
}

void add_remainder(Matrix& front, const Indices& place_of, const Pattern::Front& child, const Matrix& eliminated) {
  for (std::size_t j = child.pivots; j < child.rows.size(); ++j) {
    const std::span<double> column = front.column(place_of[child.rows[j]]);
    for (std::size_t i = j; i < child.rows.size(); ++i) {
      column[place_of[child.rows[i]]] += eliminated(i, j);
    }
  }
}

template <std::size_t count>
void forward_columns(const Matrix& L, std::size_t first, std::span<double> part) {
  std::array<double, count> factors{};
  for (std::size_t j = 0; j < count; ++j) {
    double value = part[first + j];
    for (std::size_t k = 0; k < j; ++k) {
      value += factors[k] * L(first + j, first + k);
    }
    factors[j] = -(part[first + j] = value);
  }
  const std::size_t rest = first + count;
  add_group<count>({part.data() + rest, L.rows() - rest}, {L.column(first).data() + rest, L.rows()}, factors.data());
}

template <std::size_t count>
void backward_columns(const Matrix& L, std::size_t first, std::span<double> part) {
  std::array<double, count> sums{};
  // Singly and from the end: the first rows have only just been stored, and a load of two would wait for them.
  for (std::size_t row = L.rows(); row-- > first + count;) {
    for (std::size_t j = 0; j < count; ++j) {
      sums[j] += part[row] * L(row, first + j);
    }
  }
  std::array<double, count> found{};
  for (std::size_t j = count; j-- > 0;) {
    double value = part[first + j] - sums[j];
    for (std::size_t k = count; --k > j;) {
      value -= found[k] * L(first + k, first + j);
    }
    part[first + j] = found[j] = value;
  }
}

/// Calls change(part) on the front's rows of x.
template <class Change>
void change_rows(Vector& x, const Pattern::Front& front, std::span<double> room, Change change) {
  const Indices& rows = front.rows;
  change(front.has_consecutive_rows ? std::span(x).subspan(rows.front(), rows.size()) : gather(x, rows, room));
  if (!front.has_consecutive_rows) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      x[rows[i]] = room[i];
    }
  }
}

}  // namespace

Vector scattered(std::size_t size, unsigned seed) {
  std::mt19937 engine(seed);
  Vector values(size);
  for (double& value : values) {
    value = std::ldexp(static_cast<double>(engine()), -31) - 1;
  }
  return values;
}

SparseFactor::SparseFactor(const Pattern& pattern, const BlockValues& values, std::optional<PivotFloor> floor)
    : pattern_(&pattern), pivots_(pattern.size()) {
  const std::vector<Pattern::Front>& fronts = pattern.fronts();
  std::vector<Matrix> eliminated(fronts.size());
  Indices place_of(pattern.size());
  columns_.reserve(fronts.size());
  for (std::size_t index = 0; index < fronts.size(); ++index) {
    const Pattern::Front& plan = fronts[index];
    for (std::size_t place = 0; place < plan.rows.size(); ++place) {
      place_of[plan.rows[place]] = place;
    }
    Matrix& front = eliminated[index] = sum_of_blocks(pattern, plan, place_of, values);
    for (const std::size_t child : plan.children) {
      add_remainder(front, place_of, fronts[child], eliminated[child]);
      eliminated[child] = {};
    }
    eliminate_front(front, plan.pivots, [&](std::size_t place, double pivot) {
      if (!(pivot > (floor ? floor->below : 0))) {
        weak_pivots_.push_back(plan.rows[place]);
        pivot = floor ? floor->replacement : pivot;
      }
      return pivots_[plan.rows[place]] = pivot;
    });
    columns_.push_back(front.first_columns(plan.pivots));
  }
  scales_ = pivots_;
  std::ranges::transform(pivots_, scales_.begin(), [](double pivot) { return 1 / std::sqrt(std::abs(pivot)); });
}

void SparseFactor::forward(Vector& x) const {
  Scratch scratch(pattern_->widest());
  const std::span<double> room = scratch.take(pattern_->widest());
  for (std::size_t index = 0; index < columns_.size(); ++index) {
    change_rows(x, pattern_->fronts()[index], room, [&L = columns_[index]](std::span<double> part) {
      in_fours(L.columns(), [&]<std::size_t count>(std::size_t first) { forward_columns<count>(L, first, part); });
    });
  }
}

void SparseFactor::backward(Vector& x) const {
  Scratch scratch(pattern_->widest());
  const std::span<double> room = scratch.take(pattern_->widest());
  for (std::size_t index = columns_.size(); index-- > 0;) {
    change_rows(x, pattern_->fronts()[index], room, [&L = columns_[index]](std::span<double> part) {
      in_fours(L.columns(), [&]<std::size_t count>(std::size_t done) {
        backward_columns<count>(L, L.columns() - done - count, part);
      });
    });
  }
}

void SparseFactor::visit_columns(
    const std::function<void(std::span<const std::size_t>, std::span<const double>)>& visit) const {
  for (std::size_t index = 0; index < columns_.size(); ++index) {
    for (std::size_t j = 0; j < columns_[index].columns(); ++j) {
      visit(std::span(pattern_->fronts()[index].rows).subspan(j), columns_[index].column(j).subspan(j));
    }
  }
}

void SparseFactor::solve(Vector& x) const {
  forward(x);
  std::transform(x.begin(), x.end(), pivots_.begin(), x.begin(), std::divides<>());
  backward(x);
}

void SparseFactor::solve_lower(Vector& x) const {
  forward(x);
  std::transform(x.begin(), x.end(), scales_.begin(), x.begin(), std::multiplies<>());
}

void SparseFactor::solve_upper(Vector& x) const {
  std::transform(x.begin(), x.end(), scales_.begin(), x.begin(), std::multiplies<>());
  backward(x);
}

}  // namespace pcrit::frames
