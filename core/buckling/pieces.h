#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "buckling/gauss_rule.h"
#include "buckling/stretches.h"

namespace pcrit {

/// A length of column so short that its series converges without cancellation, and that it cannot
/// buckle by itself with both ends fixed. The second is what lets roots be counted at its ends alone.
struct Piece {
  double start = 0, length = 0;
  Restraint brace_at_start{};
  gauss::Values compliance{};         ///< 1 / EI.
  gauss::Values shear_flexibility{};  ///< 1 / S.
  gauss::Values force{};
  double foundation = 0;
  bool is_uniform = false;        ///< In its section and its force.
  bool repeats_previous = false;  ///< It has the same transfer matrix.
  bool has_shear = false, has_varying_force = false;
  bool starts_at_pin = false;  ///< Then the solution with a moment at the start is never called for.
  double phase_squared = 0;    ///< Bounds (wave number * length)^2 for all factors up to the highest.
  double growth = 0;           ///< Bounds the exponent by which solutions grow along it.
  std::size_t first_term = 0;  ///< Of its series, among those that Transfers keeps.
  double tip_distance = 0;     ///< From a Tip to the piece's far end; zero beyond the tip's reach.
  double tip_step = 0;         ///< 2 - p in a tip's last piece, whose compliance is that at its thick end.

  /// Only then are the coefficients of the series free of the factor.
  [[nodiscard]] bool has_series() const { return !has_shear && foundation == 0; }
  /// Krutii's own case: a varying section under a constant force.
  [[nodiscard]] bool has_plain_series() const { return has_series() && !is_uniform && !has_varying_force; }
};

enum class PieceUse : std::uint8_t {
  roots,   ///< Only the values at the ends matter.
  shapes,  ///< The values inside are interpolated too.
};

/// Cuts the stretches for factors up to `highest_factor`; none if that would take too many pieces.
std::optional<std::vector<Piece>> cut_into_pieces(const Column& column, std::span<const Stretch> stretches,
                                                  double highest_factor, PieceUse use);

}  // namespace pcrit
