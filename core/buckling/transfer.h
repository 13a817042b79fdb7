#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "buckling/pieces.h"

namespace pcrit {

// Along a piece under the compression P, with Engesser's shear force Q = V + P w':
//   w' = theta + Q / S,   theta' = M / EI,   M' = -Q,   V' = foundation * w.

/// Deflection w, rotation theta, and the forces V and M that do work on them.
using State = std::array<double, 4>;

namespace state {
inline constexpr std::size_t w = 0;
inline constexpr std::size_t theta = 1;
inline constexpr std::size_t V = 2;
inline constexpr std::size_t M = 3;
constexpr std::size_t force_on(std::size_t displacement) { return displacement + 2; }
}  // namespace state

/// The states at a piece's end that follow from each unit state at its start.
using Transfer = std::array<State, 4>;

inline State carried(const Transfer& transfer, const State& start) {
  State end{};
  for (std::size_t j = 0; j < 4; ++j) {
    for (std::size_t i = 0; i < 4; ++i) {
      end[i] += transfer[j][i] * start[j];
    }
  }
  return end;
}

/// Multiplies a state into numbers of like size, for a column of this length and flexibility.
inline State state_scales(double length, double compliance) {
  return {1 / length, 1, length * length * compliance, length * compliance};
}

/// The pieces' transfer matrices, for any factor up to the highest that they were cut for.
class Transfers {
 public:
  Transfers(std::vector<Piece> pieces, double highest_factor);

  [[nodiscard]] std::span<const Piece> pieces() const { return pieces_; }
  /// A 1 / EI that is typical of the column, to scale its states by.
  [[nodiscard]] double typical_compliance() const { return typical_compliance_; }
  [[nodiscard]] Transfer at(std::size_t piece, double factor) const;

 private:
  /// The coefficients of one power of the factor. Under a constant force they are those of w and theta at the
  /// end, for a unit M and then a unit V at the start. Otherwise each of three series has the whole end state.
  using Term = std::array<double, 4>;

  void expand(const Piece& piece);
  void expand_under_varying_force(const Piece& piece, const State& start);
  [[nodiscard]] Term summed(std::size_t first, std::size_t end, double factor) const;

  std::vector<Piece> pieces_;
  double highest_factor_;
  double typical_compliance_;
  std::vector<Term> terms_;
};

/// What acts on a piece besides its axial force, at its Gauss points.
struct Imposed {
  gauss::Values initial_slope{}, curvature{}, shear_strain{};
};

struct PieceSolution {
  gauss::Values deflection{}, slope{}, rotation{}, moment{}, shear{};
  State end{};
};

/// Sums the repeated integrals at one factor.
PieceSolution integrate(const Piece& piece, double factor, const State& start, const Imposed& imposed);

}  // namespace pcrit
