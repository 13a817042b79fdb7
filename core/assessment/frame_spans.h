#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "assessment/node_holds.h"

namespace pcrit {

/// Bars in line as one member in its principal axes, with supports and restraints that stand for the frame.
struct Span {
  frames::JoinedBars bars;
  std::shared_ptr<const Member> member{};
  bool is_described = true;  ///< Something says what holds it out of a plane frame. Otherwise its ends are guessed.
  bool has_free_end = false;
  std::array<bool, 2> is_assumed{}, in_doubt{};  ///< Of its ends, as in NodeHold.
  bool has_other_flexure = false;                ///< Its bars' own supports about z say more than the member's do.
  /// In a plane frame, a node whose hold is still to be stated: at an end of bars without supports, and at a kink.
  std::optional<std::size_t> open_end{}, open_kink{};
  std::optional<std::size_t> bare_support{};  ///< One between its ends, at which nothing holds the twist.
};

/// How a frame's bars twist together.
struct FrameSpans {
  explicit FrameSpans(const StatedFrame& frame);

  std::vector<Span> lines;  ///< Whole runs of bars in line.
  std::vector<Span> spans;  ///< Their parts from fork to fork. An overhang stays with the part before it.
  std::vector<std::size_t> line_of, span_of;  ///< For each bar.
};

}  // namespace pcrit
