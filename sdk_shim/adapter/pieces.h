#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "model.h"

namespace pcrit::adapter {

/// A part of a member that is one bar of the frame: straight, joined to nothing between its ends, and with
/// an axial force that varies linearly.
struct Piece {
  double start = 0, length = 0;  ///< Along the member.
  std::size_t from = 0, to = 0;
  std::size_t first_element = 0;
  std::array<Directions, 2> released{};
  std::array<double, 2> N{};  ///< At the ends of a line that is nowhere below the host's compression.
  double overstated = 0;      ///< How far that line lies above it at the most.
  std::vector<std::pair<std::size_t, Stretch>> stretches{};  ///< With the index of each one's element.
  std::vector<Station> stations{};
};

/// For each node, whether anything holds or meets a member that runs through it.
std::vector<bool> joints_of(const Model& model);

/// All of a member's stations, measured from its start.
std::vector<Station> stations_of(const Member& member, const Model& model);

/// Cuts at joints and kinks and, if `follows_force`, where the axial force steps. Adds the nodes that this needs.
std::vector<Piece> cut(const Member& member, const std::vector<bool>& joints, bool follows_force, Model& model);

/// Sets forces to zero that are only the rounding error of the host's solution.
void clear_noise(Model& model);

}  // namespace pcrit::adapter
