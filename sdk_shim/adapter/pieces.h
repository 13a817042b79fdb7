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
  double twist_length = 0;  ///< Zero leaves it to the library; see set_twist_lengths.
};

/// What meets at a node.
struct Joint {
  std::vector<std::size_t> members{};  ///< One entry for each end of a beam-column.
  bool is_held = false;                ///< By a support, a link, a spring or a truss.

  [[nodiscard]] bool is_plain() const { return !is_held && members.size() <= 2; }
};

std::vector<Joint> joints_of(const Model& model);

/// All of a member's stations, measured from its start.
std::vector<Station> stations_of(const Member& member, const Model& model);

/// Cuts at joints and kinks and, if `follows_force`, where the axial force steps. Adds the nodes that this needs.
std::vector<Piece> cut(const Member& member, const std::vector<Joint>& joints, bool follows_force, Model& model);

/// A support, link or truss along a physical member may hold it in one direction only, so the length that can twist
/// runs on past it, to where other beam-columns join or the twist is fixed.
void set_twist_lengths(std::size_t member, const std::vector<Joint>& joints, const Model& model,
                       std::vector<Piece>& pieces);

/// Sets forces to zero that are only the rounding error of the host's solution.
void clear_noise(Model& model);

}  // namespace pcrit::adapter
