#pragma once

#include <span>

#include "model/member.h"

namespace pcrit {

/// A segment's bending and shear stiffness about one axis, cheap to build and to sample.
/// It refers to the segment, which must outlive it.
class RigidityLaw {
 public:
  RigidityLaw(const Segment& segment, Axis axis);

  /// EI. BadInput if a host's callback gives anything but a positive, finite number.
  [[nodiscard]] double flexural(double share) const;
  /// 1 / S, and zero where shear deformation does not count.
  [[nodiscard]] double shear_flexibility(double share) const;

  [[nodiscard]] bool is_constant() const;
  [[nodiscard]] bool has_shear() const;

 private:
  const Segment* segment_;
  Axis axis_;
};

/// The largest EI, to which K refers, wherever along the member it lies.
double largest_rigidity(std::span<const Segment> segments, Axis axis);

}  // namespace pcrit
