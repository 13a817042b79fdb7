#pragma once

#include <span>
#include <vector>

#include "assessment/solver_frame.h"
#include "assessment/task.h"
#include "codes/design.h"
#include "nonlinear/imperfections.h"

namespace pcrit {

/// One load on a frame, and the code whose rules its second-order analysis follows.
struct OrderCase {
  const SolverFrame& frame;
  std::span<const MemberTask* const> members;
  const FrameLoad& load;             ///< On the pieces, at the level of the analysis.
  std::span<const BarResult> found;  ///< The given bars' effective lengths.
  Code rules;
  ImperfectionChoice choice;
  /// For a frame that moves, which bows every chord that it compresses: each piece's largest compression, and each
  /// chord's bow, or zero for the usual one.
  std::span<const double> compressions{}, bows{};

  [[nodiscard]] bool moves() const { return !compressions.empty(); }
};

/// A code's imperfections, placed on the tied frame.
struct FrameImperfections {
  std::vector<nonlinear::NamedImperfection> of_joints{};  ///< The first is the perfect frame.
  std::vector<Imperfection> bows{};                       ///< None unless a member counts on its neighbours.
  double sway = 0;
  double joint_factor = rigid;        ///< Of the lowest mode that moves joints.
  std::vector<double> compression{};  ///< Each bar's largest, to first order.
  /// For each chord: its critical force between two pins, and the highest factor that the imperfections vouch for.
  std::vector<double> pinned_forces{}, highest_factors{};
};

FrameImperfections imperfections_of(const OrderCase& input);

/// The least A fy along the bar; infinite without an fy.
double squash_load(std::span<const Segment> segments);

}  // namespace pcrit
