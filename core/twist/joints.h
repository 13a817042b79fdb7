#pragma once

#include <array>
#include <span>
#include <vector>

#include "frames/joined_bars.h"
#include "frames/unknowns.h"
#include "twist/solution.h"

namespace pcrit::twist {

/// The forces in what is no beam, for the scaled or the held load.
struct OtherForces {
  std::vector<Load> bars{};
  std::vector<Vector3> links{};
};

/// Joins beams into a space frame, with its supports, springs, links and axial-only bars.
class Joints {
 public:
  /// One run for each beam. All must outlive it. The held forces may be empty.
  Joints(const frames::Layout& layout, std::span<const frames::JoinedBars> runs, std::span<const Beam> beams,
         const OtherForces& scaled, const OtherForces& held);

  /// The frame's unknowns. Those that nothing resists, such as the turns of a truss's joints, are held.
  [[nodiscard]] Freedoms freedoms() const;
  [[nodiscard]] std::vector<Part> join(std::span<const std::array<Node, 2>> ends, Freedoms& freedoms) const;

  /// The bar that each of the first parts stands for.
  [[nodiscard]] std::span<const std::size_t> straight_bars() const { return straight_; }
  /// How many parts there are whose work is that of axial forces: those, and then the links.
  [[nodiscard]] std::size_t axial_parts() const { return straight_.size() + layout_.frame.links.size(); }
  /// A node's shift or turn along a direction.
  [[nodiscard]] Combination along(std::size_t node, bool turns, const Vector3& direction) const;

 private:
  [[nodiscard]] Combination stretch(std::size_t from, std::size_t to, bool turns, const Vector3& direction) const;
  [[nodiscard]] Part straight_bar(std::size_t bar, Freedoms& freedoms) const;
  [[nodiscard]] Part link_part(std::size_t index, Freedoms& freedoms) const;
  void tie_end(std::size_t beam, std::size_t end, const Node& own, Freedoms& freedoms, std::vector<Part>& parts) const;
  void share_warping(std::span<const std::array<Node, 2>> ends, Freedoms& freedoms) const;

  const frames::Layout& layout_;
  std::span<const frames::JoinedBars> runs_;
  std::span<const Beam> beams_;
  const OtherForces &scaled_, &held_;
  frames::Unknowns unknowns_;
  std::vector<std::size_t> straight_;
};

/// The bar at one end of a run.
inline std::size_t end_bar(const frames::JoinedBars& run, std::size_t end) {
  return (end == 0 ? run.bars.front() : run.bars.back()).bar;
}
inline std::size_t end_node(const frames::JoinedBars& run, std::size_t end) {
  return end == 0 ? run.nodes.front() : run.nodes.back();
}

}  // namespace pcrit::twist
