#include "buckling/transfer.h"

#include <Eigen/Core>
#include <algorithm>
#include <cmath>
#include <utility>

#include "buckling/tip.h"

namespace pcrit {
namespace {

constexpr std::size_t most_terms = 20;

/// 1 / (2n + 2)! and 1 / (2n + 3)!: Krutii's coefficients for a prismatic piece.
constexpr auto prismatic_terms = [] {
  std::array<std::array<double, 2>, most_terms> terms{};
  double inverse_factorial = 1;
  double n = 1;
  for (auto& term : terms) {
    term[0] = inverse_factorial /= ++n;
    term[1] = inverse_factorial /= ++n;
  }
  return terms;
}();

/// How many terms leave less than the rounding of the sum.
std::size_t terms_for(double phase_squared) {
  std::size_t count = 2;
  for (double power = phase_squared * phase_squared; count < most_terms; power *= phase_squared) {
    if (power * prismatic_terms[count - 1][0] < 1e-16) {
      break;
    }
    ++count;
  }
  return count;
}

/// Without a foundation V is constant, and under a constant P the rest follows from two solutions.
Transfer transfer_from(double P, double length, double w_M, double theta_M, double w_V, double theta_V) {
  // A rigid rotation is a solution too, with V = -P.
  const double w_theta = length + P * w_V;
  return {{{1, 0, 0, 0},
           {w_theta, 1 + P * theta_V, 0, -P * w_theta},
           {w_V, theta_V, 1, -w_theta},
           {w_M, theta_M, 0, 1 - P * w_M}}};
}

Transfer uniform_transfer(const Piece& piece, double factor) {
  const double P = factor * piece.force[0];
  const double h = piece.length;
  const double magnifier = 1 / (1 - P * piece.shear_flexibility[0]);
  const double bending = piece.compliance[0] * magnifier * h * h;
  const double z = P * bending;
  double even = 0;  // (1 - cos) / z
  double odd = 0;   // (1 - sin / sqrt(z)) / z
  for (std::size_t n = piece.phase_squared > 12 ? most_terms : 14; n-- > 0;) {
    even = prismatic_terms[n][0] - z * even;
    odd = prismatic_terms[n][1] - z * odd;
  }
  return transfer_from(P, h, bending * even, piece.compliance[0] * h * (1 - z * odd),
                       magnifier * h * (piece.shear_flexibility[0] - bending * odd), -bending * even);
}

Transfer integrated_transfer(const Piece& piece, double factor) {
  Transfer transfer{{{1, 0, 0, 0}}};
  for (std::size_t j = piece.foundation > 0 ? state::w : state::theta; j < 4; ++j) {
    State start{};
    start[j] = 1;
    transfer[j] = integrate(piece, factor, start, {}).end;
  }
  return transfer;
}

double total_of(double length, const gauss::Values& rate) { return length * gauss::dot(gauss::rule.weights, rate); }

gauss::Values accumulated(double start, double length, const gauss::Values& rate) {
  gauss::Values values = gauss::apply(gauss::rule.integral, rate);
  for (double& value : values) {
    value = start + length * value;
  }
  return values;
}

/// Most of a needle's pieces crowd at its tip.
double typical_compliance_of(std::span<const Piece> pieces) {
  if (pieces.front().tip_step == 0 && pieces.back().tip_step == 0) {
    return pieces[pieces.size() / 2].compliance[0];
  }
  return std::ranges::max_element(pieces, {}, &Piece::length)->compliance[gauss::count / 2];
}

}  // namespace

Transfers::Transfers(std::vector<Piece> pieces, double highest_factor)
    : pieces_(std::move(pieces)), highest_factor_(highest_factor), typical_compliance_(typical_compliance_of(pieces_)) {
  for (Piece& piece : pieces_) {
    piece.first_term = terms_.size();
    if (piece.is_uniform || !piece.has_series()) {
      continue;
    }
    terms_.reserve(most_terms);
    if (piece.has_varying_force) {
      for (const State& start : {State{0, 1, 0, 0}, State{0, 0, 1, 0}, State{0, 0, 0, 1}}) {
        expand_under_varying_force(piece, start);
      }
    } else {
      expand(piece);
    }
  }
}

// Krutii's recursion: each beta is the double integral of the one before it, divided by EI.
void Transfers::expand(const Piece& piece) {
  // Below the values at the Gauss points, two more rows give the slope and the value at the piece's end.
  using Beta = Eigen::Matrix<double, gauss::count + 2, 1>;
  using AtPoints = Eigen::Matrix<double, gauss::count, 1>;
  constexpr Eigen::Index slope = gauss::count;
  constexpr Eigen::Index value = gauss::count + 1;
  const double h = piece.length;
  const double gain = -highest_factor_ * piece.force[0] * h * h;
  std::array<Beta, gauss::count> recursion;
  for (std::size_t j = 0; j < gauss::count; ++j) {
    const double compliance = piece.compliance[j];
    recursion[j].head<gauss::count>() = gain * compliance * AtPoints::Map(gauss::rule.double_integral[j].data());
    recursion[j](slope) = h * compliance * gauss::rule.weights[j];
    recursion[j](value) = h * h * compliance * gauss::rule.lever_weights[j];
  }
  const auto next = [&](const Beta& beta) {
    Beta sum = recursion[0] * beta(0);
    for (std::size_t j = 1; j < gauss::count; ++j) {
      sum += recursion[j] * beta(static_cast<Eigen::Index>(j));
    }
    return sum;
  };
  Beta from_M = Beta::Constant(piece.starts_at_pin ? 0 : 1);
  Beta from_V = Beta::Zero();
  from_V.head<gauss::count>() = -h * AtPoints::Map(gauss::rule.points.data());
  const std::size_t first = terms_.size();
  const std::size_t watched = piece.starts_at_pin ? 3 : 1;  // The slope of the series that converges last.
  // A term holds the highest factor's power, which the paper's stopping rule leaves out. At the end each is
  // less than a tenth of the one before.
  do {
    if (!piece.starts_at_pin) {
      from_M = next(from_M);
    }
    from_V = next(from_V);
    terms_.push_back({from_M(value), from_M(slope), from_V(value), from_V(slope)});
  } while (std::abs(terms_.back()[watched]) > 1e-10 * std::abs(terms_[first][watched]) &&
           terms_.size() < first + most_terms);
}

void Transfers::expand_under_varying_force(const Piece& piece, const State& start) {
  const double h = piece.length;
  State term = start;
  gauss::Values shear{};
  shear.fill(start[state::V]);
  for (std::size_t terms = terms_for(piece.phase_squared) + 1; terms > 0; --terms) {
    gauss::Values curvature = accumulated(term[state::M], -h, shear);
    for (std::size_t i = 0; i < gauss::count; ++i) {
      curvature[i] *= piece.compliance[i];
    }
    const gauss::Values rotation = accumulated(term[state::theta], h, curvature);
    terms_.push_back({total_of(h, rotation), term[state::theta] + total_of(h, curvature), term[state::V],
                      term[state::M] - total_of(h, shear)});
    for (std::size_t i = 0; i < gauss::count; ++i) {
      shear[i] = highest_factor_ * piece.force[i] * rotation[i];
    }
    term = {};
  }
}

Transfers::Term Transfers::summed(std::size_t first, std::size_t end, double factor) const {
  const double share = factor == 0 ? 0 : factor / highest_factor_;
  // Horner's rule on the even and the odd powers side by side, so that neither waits for the other.
  using Four = Eigen::Array4d;
  Four odd = Four::Zero();
  Four even = (end - first) % 2 == 1 ? Four(Four::Map(terms_[--end].data())) : odd;
  for (; end > first; end -= 2) {
    odd = odd * (share * share) + Four::Map(terms_[end - 1].data());
    even = even * (share * share) + Four::Map(terms_[end - 2].data());
  }
  const Four sum = even + share * odd;
  return {sum[0], sum[1], sum[2], sum[3]};
}

Transfer Transfers::at(std::size_t piece, double factor) const {
  const Piece& data = pieces_[piece];
  if (data.is_uniform && data.foundation == 0) {
    return data.tip_step > 0 ? uniform_transfer(as_uniform(data, factor), factor) : uniform_transfer(data, factor);
  }
  if (!data.has_series()) {
    return integrated_transfer(data, factor);
  }
  const std::size_t first = data.first_term;
  const std::size_t end = piece + 1 < pieces_.size() ? pieces_[piece + 1].first_term : terms_.size();
  if (data.has_varying_force) {
    const std::size_t each = (end - first) / 3;
    return {{{1, 0, 0, 0},
             summed(first, first + each, factor),
             summed(first + each, end - each, factor),
             summed(end - each, end, factor)}};
  }
  const Term sum = summed(first, end, factor);
  return transfer_from(factor * data.force[0], data.length, sum[0], sum[1], sum[2], sum[3]);
}

PieceSolution integrate(const Piece& piece, double factor, const State& start, const Imposed& imposed) {
  if (piece.tip_step > 0) {
    return integrate(as_uniform(piece, factor), factor, start, imposed);
  }
  const double h = piece.length;
  gauss::Values magnifier{};
  for (std::size_t i = 0; i < gauss::count; ++i) {
    magnifier[i] = 1 / (1 - factor * piece.force[i] * piece.shear_flexibility[i]);
  }
  PieceSolution solution;
  solution.rotation.fill(start[state::theta]);
  gauss::Values V{};
  V.fill(start[state::V]);
  gauss::Values curvature{};

  const auto update_shear = [&] {
    for (std::size_t i = 0; i < gauss::count; ++i) {
      const double tilt = solution.rotation[i] + imposed.shear_strain[i];
      solution.shear[i] = (V[i] + factor * piece.force[i] * (tilt + imposed.initial_slope[i])) * magnifier[i];
      solution.slope[i] = tilt + piece.shear_flexibility[i] * solution.shear[i];
    }
  };
  update_shear();
  for (std::size_t terms = terms_for(piece.phase_squared) + 1; terms > 0; --terms) {
    solution.moment = accumulated(start[state::M], -h, solution.shear);
    for (std::size_t i = 0; i < gauss::count; ++i) {
      curvature[i] = solution.moment[i] * piece.compliance[i] + imposed.curvature[i];
    }
    solution.rotation = accumulated(start[state::theta], h, curvature);
    update_shear();
    if (piece.foundation > 0) {
      V = accumulated(start[state::V], h * piece.foundation, accumulated(start[state::w], h, solution.slope));
      update_shear();
    }
  }
  solution.deflection = accumulated(start[state::w], h, solution.slope);
  solution.end = {start[state::w] + total_of(h, solution.slope), start[state::theta] + total_of(h, curvature),
                  start[state::V] + piece.foundation * total_of(h, solution.deflection),
                  start[state::M] - total_of(h, solution.shear)};
  return solution;
}

}  // namespace pcrit
