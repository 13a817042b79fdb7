#include "nonlinear/bent_plane.h"

#include <algorithm>
#include <utility>

#include "nonlinear/short_basis.h"

// With the coordinates q of BarBending, of which the first has no strain, the plane's potential is
//   k |q|^2 / 2 - factor (f q + (q + lean)' H (q + lean) / 2) - N slack,   slack = q' G q / 2 + c q.
// G leaves out the chord's own turn, which the bar takes exactly.

namespace pcrit::nonlinear {

using frames::add_multiple;
using frames::dot;

BentPlane::BentPlane(frames::BarBending bending, double length, double stiffness)
    : basis_(std::move(bending)),
      length_(length),
      stiffness_(stiffness),
      ends_(basis_.rows.size()),
      size_(basis_.chord.size()),
      is_tied_(basis_.rows.front()[2] != 0),
      bow_work_(bow_work_of(basis_, length)) {
  for (const frames::EndValues& row : basis_.rows) {
    rows_.push_back({row[2] * length, row[1], row[3]});
  }
  for (std::size_t k = 0; k < size_ && is_tied_; ++k) {
    basis_.scaled(0, k) = basis_.scaled(k, 0) = 0;
  }
}

double BentPlane::entry(const Acting& acting, std::size_t row, std::size_t column) const {
  const double elastic = row == column && row > 0 ? stiffness_ : 0;
  return acting.is_linear ? elastic
                          : elastic - acting.N * basis_.scaled(row, column) -
                                (basis_.held.empty() ? 0 : acting.factor * basis_.held(row, column));
}

double BentPlane::slack_at_rest(const Acting& acting, std::size_t row) const {
  return acting.bow * bow_work_[row] + (is_tied_ ? 0 : acting.lean * length_ * basis_.chord[row]);
}

/// The loads' work on the rigid turn is among those on the nodes.
double BentPlane::load_on(const Acting& acting, std::size_t row) const {
  const double across = row > 0 ? acting.factor * basis_.work.front()[row] : 0;
  return acting.is_linear ? across
                          : across + acting.N * slack_at_rest(acting, row) +
                                (basis_.held.empty() ? 0 : acting.factor * acting.lean * basis_.held(row, 0));
}

// L D L' in place, by columns. The matrices are too small for a library's blocked kernels to pay.
bool BentPlane::factorise_interior(const Acting& acting, Room& room) const {
  const std::size_t count = size_ - ends_;
  Vector& matrix = room.matrix;
  matrix.resize(count * count);
  for (std::size_t j = 0; j < count; ++j) {
    double* column = &matrix[j * count];
    for (std::size_t i = j; i < count; ++i) {
      column[i] = entry(acting, ends_ + i, ends_ + j);
    }
    for (std::size_t k = 0; k < j; ++k) {
      const double* earlier = &matrix[k * count];
      const double multiple = earlier[j] * earlier[k];
      for (std::size_t i = j; i < count; ++i) {
        column[i] -= multiple * earlier[i];
      }
    }
    if (!(column[j] > 0)) {
      return false;
    }
    frames::multiply(std::span(column + j + 1, count - j - 1), 1 / column[j]);
  }
  return true;
}

void BentPlane::solve_interior(const Room& room, std::span<double> x) const {
  const std::size_t count = size_ - ends_;
  const auto below = [&](std::size_t j) { return std::span(room.matrix).subspan(j * count + j + 1, count - j - 1); };
  for (std::size_t j = 0; j < count; ++j) {
    add_multiple(x.subspan(j + 1), -x[j], below(j));
  }
  for (std::size_t j = count; j-- > 0;) {
    x[j] = x[j] / room.matrix[j * count + j] - dot(below(j), x.subspan(j + 1));
  }
}

bool BentPlane::bend(const Acting& acting, bool with_stiffness, Room& room, Bent& bent) const {
  if (!factorise_interior(acting, room)) {
    return false;
  }
  Vector& q = room.q;
  q.resize(size_);
  for (std::size_t i = 0; i < size_; ++i) {
    q[i] = i < ends_ ? dot(rows_[i], acting.turns) : load_on(acting, i);
    for (std::size_t k = 0; k < ends_ && i >= ends_; ++k) {
      q[i] -= entry(acting, i, k) * q[k];
    }
  }
  solve_interior(room, std::span(q).subspan(ends_));
  bent = {.energy = stiffness_ * dot(std::span(q).subspan(1), std::span(q).subspan(1))};
  Vector& rate = room.rate;
  rate.assign(size_, 0);
  for (std::size_t i = 0; i < size_ && !acting.is_linear; ++i) {
    const double of_bending = dot(basis_.scaled.column(i), q);
    rate[i] = of_bending + slack_at_rest(acting, i);
    bent.slack += q[i] * (rate[i] - of_bending / 2);
  }
  room.solved = rate;
  const std::span<double> interior = std::span(room.solved).subspan(ends_);
  solve_interior(room, interior);
  bent.slack_by_force = dot(interior, std::span(rate).subspan(ends_));
  for (std::size_t k = 0; k < ends_; ++k) {
    double force = -load_on(acting, k);
    double slack = rate[k];
    for (std::size_t i = 0; i < size_; ++i) {
      const double own = entry(acting, i, k);
      force += own * q[i];
      slack -= i < ends_ ? 0 : own * room.solved[i];
    }
    add_multiple(bent.moments, force, rows_[k]);
    add_multiple(bent.slack_by_turn, slack, rows_[k]);
  }
  if (with_stiffness) {
    add_stiffness(acting, room, bent);
  }
  return true;
}

void BentPlane::add_stiffness(const Acting& acting, Room& room, Bent& bent) const {
  for (std::size_t j = 0; j < ends_; ++j) {
    for (std::size_t i = ends_; i < size_; ++i) {
      room.solved[i] = entry(acting, i, j);
    }
    solve_interior(room, std::span(room.solved).subspan(ends_));
    for (std::size_t k = 0; k < ends_; ++k) {
      double condensed = entry(acting, k, j);
      for (std::size_t i = ends_; i < size_; ++i) {
        condensed -= entry(acting, i, k) * room.solved[i];
      }
      for (std::size_t turn = 0; turn < 3; ++turn) {
        add_multiple(bent.stiffness[turn], condensed * rows_[j][turn], rows_[k]);
      }
    }
  }
}

void BentPlane::to_softest(Room& room) const {
  room.q = frames::scattered(size_, 1);
  std::fill_n(room.q.begin(), ends_, 0);
  for (int pass = 0; pass < 2; ++pass) {
    solve_interior(room, std::span(room.q).subspan(ends_));
  }
}

double BentPlane::chord_slope(std::span<const double> q) const { return dot(basis_.chord, q); }

double BentPlane::deflection(std::span<const double> q, std::size_t place, double x) const {
  return dot(q, basis_.shape.column(place)) - (basis_.anchor == 0 ? x : x - length_) * chord_slope(q);
}

}  // namespace pcrit::nonlinear
