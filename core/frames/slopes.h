#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "frames/matrix.h"
#include "frames/pieces.h"
#include "frames/span_loading.h"

namespace pcrit::frames {

/// The slope along a bar, at the Gauss points of its pieces, from the rotation at `from` and the unit
/// strains. No stiffness is ever formed for a piece, so a very short one costs no accuracy.
class Slopes {
 public:
  explicit Slopes(const std::vector<Piece>& pieces);
  [[nodiscard]] std::size_t size() const { return slopes_.size(); }
  [[nodiscard]] std::vector<Samples> of(const Vector& strains) const;
  /// The transpose of `of`: the weighted sum of the slopes of each strain.
  [[nodiscard]] Vector weighed(const std::vector<Samples>& weights) const;
  /// The rotation of the section at a share of a piece, for each strain. Shear turns no section.
  [[nodiscard]] Vector rotation_at(std::span<const Piece> pieces, std::size_t piece, double share) const;
  [[nodiscard]] Vector rotation_at_from() const;
  [[nodiscard]] Vector rotation_at_to() const;

 private:
  /// Only a piece's first strain, a constant moment, turns one of its ends against the other.
  struct Span {
    std::size_t first, count;
    double turn;
  };

  std::vector<Span> spans_;
  std::vector<Samples> slopes_{Samples{}};  ///< The first stands for the rotation at `from`.
};

/// Weights that integrate the function times the slope over the bar.
template <class Function>
std::vector<Samples> weights_of(const std::vector<Piece>& pieces, Function function) {
  const GaussRule& rule = gauss_rule();
  std::vector<Samples> weights;
  for (const Piece& piece : pieces) {
    Samples& own = weights.emplace_back();
    for (std::size_t i = 0; i < gauss_count; ++i) {
      own[i] = piece.length * rule.weights[i] * function(piece.start + piece.length * rule.places[i]);
    }
  }
  return weights;
}

/// Weights that integrate the slope from `from` to x.
std::vector<Samples> weights_before(const std::vector<Piece>& pieces, double x);

/// The moment of each strain, in a column for each of these rising shares of the length.
Matrix unit_moments(const std::vector<Piece>& pieces, std::span<const double> places);

/// The loads' work on each strain, beyond the deflection at `from`.
Vector work_on_strains(const std::vector<Piece>& pieces, const Slopes& slopes, const SpanLoading& loading, Axis axis);

}  // namespace pcrit::frames
