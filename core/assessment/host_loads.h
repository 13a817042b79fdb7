#pragma once

#include <optional>
#include <span>
#include <vector>

#include "assessment/solver_frame.h"

namespace pcrit {

/// What a second-order analysis gets in place of a host's forces.
struct StandIn {
  FrameLoad load{};
  std::vector<BarResult> first_order{};  ///< Its own forces.
  bool has_moments = false;              ///< It bends the frame as the host's loads do.
};

/// The loads that these first-order forces are in equilibrium with, where they deform the frame as the forces say.
/// Otherwise it is those behind their axial part, and for second-order forces that part as a prestress.
/// `forces` has one load for each bar, in the solver's axes.
StandIn stand_in_for(const SolverFrame& frame, std::span<const Load> forces, bool is_second_order);

}  // namespace pcrit
