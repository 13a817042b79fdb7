#pragma once

#include <span>

#include "model/member.h"

namespace pcrit::frames {

struct AxialStiffness {
  double stiffness;
  double share_at_from;  ///< Of an even axial load, between ends that are both held.
};

/// The segments must have E and A.
AxialStiffness axial_stiffness(std::span<const Segment> segments);

/// St Venant's, without warping; zero where G or It is lacking.
double torsional_stiffness(std::span<const Segment> segments);

}  // namespace pcrit::frames
