#pragma once

#include <span>

#include "frames/span_loading.h"

namespace pcrit::frames {

struct AxialStiffness {
  double stiffness;
  double share_at_from;  ///< Of an even axial load, between ends that are both held.
};

/// The segments must have E and A.
AxialStiffness axial_stiffness(std::span<const Segment> segments);

/// St Venant's, without warping; zero where G or It is lacking.
double torsional_stiffness(std::span<const Segment> segments);

/// What the `from` end takes of the loads along the bar, and of its torques, while both ends are held.
double axial_load_at_from(const Bar& bar, const SpanLoading& loading);
double torque_at_from(const Bar& bar, const SpanLoading& loading);

}  // namespace pcrit::frames
