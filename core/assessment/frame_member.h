#pragma once

#include <optional>

#include "assessment/methods.h"
#include "model/frame.h"

namespace pcrit {

/// A K above this needs a word of explanation.
inline constexpr double long_K = 2.5;

/// One member of a frame under one load, with what the frame's analysis found.
struct FrameMemberCase {
  const Frame& frame;
  const Bar& bar;
  const MemberTask& task;
  const Load& load;
  PerAxis<std::optional<FrameLength>> lengths;
  Surroundings surroundings;  ///< But for what follows from the lengths.
  const TwistSolver& twist_solver;
  std::optional<double> alpha_sway{};
  std::optional<double> sideways_factor{};  ///< Out of a plane frame, by the restraints of its line.
  std::optional<std::size_t> open_node{};   ///< Whose hold out of the plane is still to be stated.
  bool is_from_host = false;                ///< The load has a host's axial forces, so only the host knows the rest.
  bool has_host_axial = false;              ///< Some of them are this member's.
  bool has_host_forces = false;             ///< So are its moments, shears and torque.
};

/// Checks the member with its own forces and effective lengths. BadInput's subject is a path in the member.
LoadResult check_frame_member(const FrameMemberCase& member, const Analysis& analysis);

void explain_long_lengths(const PerAxis<std::optional<FrameLength>>& lengths, Calculation& notes);

}  // namespace pcrit
