#pragma once

#include <array>
#include <memory>

#include "codes/design.h"
#include "model/load.h"
#include "model/member.h"

namespace pcrit {

/// A frame gives this many times a span's own critical moment.
struct MomentShares {
  double as_given = 1;
  double at_worst = 1;  ///< With the loads of no stated height on the faces that they push on.
};

/// What a frame knows about one of its members, and a code cannot see from a K alone.
struct Surroundings {
  PerAxis<bool> holds{};  ///< The frame covers this axis, so the member's K is the frame's.
  PerAxis<bool> sways{};
  PerAxis<bool> continues{};      ///< Bending goes on past a node that does not hold it.
  bool has_free_end = false;      ///< The length that twists ends in the air.
  std::array<bool, 2> in_line{};  ///< A bar of its shape goes on straight from its start, and its end.

  /// The length that twists together with it, with supports and restraints that stand for the frame.
  std::shared_ptr<const Member> span{};
  std::shared_ptr<const Load> span_load{};  ///< Null where the span is no longer than the member.
  MomentShares moment_shares{};
  std::array<bool, 2> in_doubt{};  ///< That end of the span is taken to hold twist, though the frame does not.

  /// Where it continues: the Cm on its own largest moment that stands for the whole member's.
  PerAxis<double> moment_factor{1, 1};
  bool is_grown = false;    ///< The moments hold all that its deflection adds, between its ends too.
  bool holds_bows = false;  ///< So they do for its imperfections. Only its cross-sections are to be checked.
};

/// Fills in what the user left open.
void complete_design(Design& design, const Surroundings& frame, const Member& member, const Load& load);

}  // namespace pcrit
