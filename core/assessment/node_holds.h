#pragma once

#include <span>
#include <vector>

#include "assessment/task.h"
#include "frames/bracing.h"
#include "frames/joined_bars.h"

namespace pcrit {

/// What holds bars in line at one of their nodes.
struct NodeHold {
  PerAxis<Restraint> restraint{};
  double twist = 0;
  bool is_attached = false;
  bool is_assumed = false;  ///< An end is taken to hold the twist, as a member's does, though the model frees it.
  bool in_doubt = false;    ///< And no habit of modelling explains that.

  [[nodiscard]] bool is_fork() const { return restraint.z.lateral == rigid && twist == rigid; }
};

/// A frame with what its bars state of themselves.
struct StatedFrame {
  const frames::Layout& layout;
  const frames::Bracing& bracing;
  std::span<const MemberTask* const> tasks;

  [[nodiscard]] bool is_plane() const { return layout.frame.plane != FramePlane::none; }
  /// Out of a plane frame; null where the bar states none.
  [[nodiscard]] const Supports* supports_of(std::size_t bar) const;
  /// Its supports leave its other end free to move out of the plane.
  [[nodiscard]] bool stands_free_from(std::size_t bar, std::size_t node) const;
  [[nodiscard]] double cosine_between(std::size_t one, std::size_t two) const;
};

/// In space they are a first guess, which the whole frame must then bear out.
std::vector<NodeHold> holds_of(const StatedFrame& frame, const frames::JoinedBars& run);

/// One of the run's restraints holds it sideways at or next to that node.
bool has_lateral_at(const Frame& frame, const frames::JoinedBars& run, std::size_t index);

}  // namespace pcrit
