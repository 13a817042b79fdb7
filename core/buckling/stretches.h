#pragma once

#include <span>
#include <vector>

#include "buckling/column.h"
#include "sections/rigidity.h"

namespace pcrit {

/// A length of column with no step, brace or point force inside it.
struct Stretch {
  RigidityLaw law;
  const Segment* segment;
  double segment_start;
  double start, end;
  double force_at_start, q;
  Restraint brace_at_start;

  [[nodiscard]] double share_at(double x) const;
  [[nodiscard]] double force_at(double x) const { return force_at_start - q * (x - start); }
};

/// From the base up, also cut at `more_cuts`.
std::vector<Stretch> stretches_of(const Column& column, std::span<const double> more_cuts = {});

/// The factor at which the compression first reaches the shear stiffness somewhere; infinite without shear.
/// No critical factor is higher, since a kink at that place then costs no energy.
double shear_limit(std::span<const Stretch> stretches);

/// A factor within this share of the shear limit counts as the limit.
inline constexpr double shear_limit_gap = 8e-10;

}  // namespace pcrit
