#pragma once

#include <vector>

#include "frames/structure.h"
#include "model/frame_buckling.h"

namespace pcrit::frames {

struct Statics {
  std::vector<EndForces> bars{};
  std::vector<double> links{};         ///< The compression along each rigid link's lever.
  std::vector<Vector3> link_forces{};  ///< On the `to` end of each link, in the directions that it ties.
};

/// First-order forces from the actions, with a host's axial forces added. They are exact for every kind of
/// bar, and those that are only rounding are zero. BadInput for a moment on a joint that is free to turn.
Statics solve_statics(const Structure& structure, const FrameLoad& load);

}  // namespace pcrit::frames
