#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "model/member.h"

namespace pcrit {

/// A segment's bending and shear stiffness about one axis, cheap to build and to sample.
/// It refers to the segment, which must outlive it.
class RigidityLaw {
 public:
  RigidityLaw(const Segment& segment, Axis axis);

  /// EI. BadInput if a host's callback gives anything but a positive, finite number, or zero at a needle's end.
  [[nodiscard]] double flexural(double share) const;
  /// 1 / S, and zero where shear deformation does not count.
  [[nodiscard]] double shear_flexibility(double share) const;

  [[nodiscard]] bool is_constant() const;
  [[nodiscard]] bool has_shear() const;
  /// The share at which 1 / S has a corner: where tapering battens reach their limit.
  [[nodiscard]] std::optional<double> kink() const;

  /// The largest EI of the segment.
  [[nodiscard]] double largest() const;

 private:
  enum class Form : std::uint8_t { constant, power, dimensions, callback };

  [[nodiscard]] double from_callback(double share) const;

  const Segment* segment_;
  Axis axis_;
  Form form_ = Form::constant;  ///< Of I; E may vary besides.
  /// I = inertia (start_root (1 - share) + end_root share)^power.
  double inertia_ = 0, power_ = 0, start_root_ = 1, end_root_ = 1;
};

/// The largest EI, to which K refers, wherever along the member it lies.
double largest_rigidity(std::span<const Segment> segments, Axis axis);

}  // namespace pcrit
