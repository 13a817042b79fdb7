#pragma once

#include <cmath>
#include <optional>
#include <span>

#include "buckling/pieces.h"
#include "sections/needle.h"

namespace pcrit {

/// The end of a column at which EI falls to zero. Its last hair is one piece, solved by Bessel functions.
/// It refers to the stretch, which must outlive it.
class Tip {
 public:
  /// None where EI does not vanish at that end.
  static std::optional<Tip> of(const Column& column, std::span<const Stretch> stretches, TaperEnd end);

  /// The x at this distance from the end, and the reverse.
  [[nodiscard]] double place(double distance) const { return std::abs(at_ - distance); }
  [[nodiscard]] double distance(double x) const { return std::abs(at_ - x); }
  /// Within this distance EI is as good as a pure power.
  [[nodiscard]] double reach() const { return reach_; }
  /// 1 / EI, free of the rounding of x near the top.
  [[nodiscard]] double compliance(double distance) const;

  /// Above this factor even the shortest last piece might buckle by itself; infinite without compression.
  [[nodiscard]] double highest_factor() const;
  /// The length of the last piece for factors up to this one, which is `reach` halved some times; none if none will do.
  [[nodiscard]] std::optional<double> length_for(double factor) const;
  [[nodiscard]] Piece piece(double length) const;

 private:
  Tip(const Column& column, const Stretch& stretch, TaperEnd end);

  [[nodiscard]] double shear_flexibility() const {
    return stretch_->law.shear_flexibility(end_ == TaperEnd::base ? 0 : 1);
  }
  /// The compression times length^2 / EI, for a unit compression.
  [[nodiscard]] double slenderness(double length) const;

  const Stretch* stretch_;
  TaperEnd end_;
  double at_, power_, foundation_, reach_, shortest_;
};

/// The lower `highest_factor` of the column's tips; infinite without one.
double tip_limit(const Column& column, std::span<const Stretch> stretches);

/// The uniform piece that has the stiffness of a tip's last one at this factor.
Piece as_uniform(Piece tip, double factor);

}  // namespace pcrit
