#pragma once

#include <optional>
#include <span>
#include <vector>

#include "twist/joints.h"

namespace pcrit::twist {

struct FrameForces : OtherForces {
  std::vector<double> torques{};  ///< With their signs, which a host's have not.
};

/// The first-order forces of a part of the load, with the bars slack that the whole of it leaves so.
FrameForces forces_under(const frames::Layout& layout, const FrameLoad& part, const FrameLoad& whole,
                         std::span<const Load* const> added);

/// The frame with the stiffness that its tension-only bars have under the load; none without any.
std::optional<Frame> standing_frame(const Frame& frame, const FrameLoad& load);

}  // namespace pcrit::twist
