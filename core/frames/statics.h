#pragma once

#include <vector>

#include "frames/structure.h"
#include "model/frame_buckling.h"

namespace pcrit::frames {

struct Statics {
  std::vector<EndForces> bars{};
  std::vector<double> links{};         ///< The compression along each rigid link's lever.
  std::vector<Vector3> link_forces{};  ///< On the `to` end of each link, in the directions that it ties.
  Vector movements{};                  ///< By freedom; empty for a host's forces alone.
};

/// The share of its stiffness that a slack bar keeps, so that the matrix stays regular.
inline constexpr double slack_stiffness = 1e-8;

/// First-order forces from the actions, with a host's axial forces added. They are exact for every kind of
/// bar, and those that are only rounding are zero. BadInput for a moment on a joint that is free to turn.
Statics solve_statics(const Structure& structure, const FrameLoad& load, const std::vector<bool>& is_slack = {});

}  // namespace pcrit::frames
