#pragma once

#include <optional>
#include <string>
#include <vector>

#include "dynamics/response.h"

namespace pcrit {

struct DynamicsWanted {
  bool yield_forces = false;
  std::size_t history_points = 0;
};

/// A bowed member under a short load. An amplification is the total deflection over the bow, at the bow's crest.
struct Amplification {
  double Omega = 0;
  double period = 0;     ///< Of the slowest vibration about the standing state.
  double largest_N = 0;  ///< With what is held, and any overshoot of the axial wave.
  Response response{};
  std::optional<double> static_amplification{}, yield_force{}, static_yield_force{};
  std::vector<MotionPoint> history{};
  std::string outside_range{}, caution{};
};

// The load must be written out. BadInput without a mass or a bow, or for times that do not rise. NotApplicable for a
// given K, or a load that never moves the member sideways.

/// The coupled system (2.5), with shapes added until it converges, and the member's damping.
Amplification modal(const Member& member, const Load& load, Axis axis, const DynamicsWanted& wanted = {});
/// The buckling mode alone, (2.7), in closed form. NotApplicable with a held load.
Amplification kordecki(const Member& member, const Load& load, Axis axis, const DynamicsWanted& wanted = {});
/// (3.13). NotApplicable but for a ramp to the critical load; it gives neither a history nor yield forces.
Amplification kordecki_asymptotic(const Member& member, const Load& load, Axis axis, const DynamicsWanted& wanted = {});

}  // namespace pcrit
