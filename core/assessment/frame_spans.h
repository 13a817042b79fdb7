#pragma once

#include <array>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "assessment/task.h"
#include "frames/bracing.h"
#include "frames/joined_bars.h"

namespace pcrit {

/// Bars in line as one member in its principal axes, with supports and restraints that stand for the frame.
struct Span {
  frames::JoinedBars bars;
  std::shared_ptr<const Member> member{};  ///< Null where nothing says what holds it out of a plane frame.
  bool has_free_end = false;
  /// That end is taken to hold the twist, as a member's does, though the frame does not; and whether that must be
  /// tried.
  std::array<bool, 2> is_assumed{}, in_doubt{};
  bool has_other_flexure = false;  ///< Its bars' own supports about z say more than the member's do.
  std::string unheld{};            ///< What its bars without supports of their own still need to state.
};

/// How a frame's bars twist together.
struct FrameSpans {
  /// One task for each bar. The layout must outlive it.
  FrameSpans(const frames::Layout& layout, const frames::Bracing& bracing, std::span<const MemberTask* const> tasks);

  std::vector<Span> lines;  ///< Whole runs of bars in line.
  std::vector<Span> spans;  ///< Their parts from fork to fork. An overhang stays with the part before it.
  std::vector<std::size_t> line_of, span_of;  ///< For each bar.
};

}  // namespace pcrit
