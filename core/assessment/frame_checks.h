#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "assessment/frame_member.h"
#include "assessment/frame_twist.h"
#include "assessment/frame_units.h"
#include "assessment/spliced_bars.h"
#include "frames/leg_ways.h"
#include "frames/span_loading.h"
#include "model/errors.h"

namespace pcrit {

/// Its subject is a path in one of a frame's members.
struct MemberFault : BadInput {
  MemberFault(std::size_t index, const BadInput& fault) : BadInput(fault), bar(index) {}

  std::size_t bar;
};

/// How a frame's members meet, for any number of loads. It needs a frame that has proved sound.
struct FrameJoints {
  FrameJoints(const Frame& frame, std::span<const MemberTask* const> members, const Analysis& analysis,
              std::string_view spatial_provider);

  frames::Layout layout;
  frames::Bracing bracing;
  std::vector<FrameUnit> units;
  SplicedBars spliced;
  FrameTwist twist;
};

/// Every bar's forces in one analysis.
struct BarForces {
  std::vector<BarResult> found{};  ///< With the lengths for the checks.
  std::vector<Load> loads{};       ///< As the members' checks take them.
  FrameTwist::Loaded twist{};
};

/// Checks a frame's members under one load, with the forces of any analysis of it.
class FrameChecks {
 public:
  /// What the arguments refer to must outlive it. `solved` is the frame that gave the forces, and `way` is null if that
  /// has the legs as they are given.
  FrameChecks(const FrameJoints& joints, const Frame& solved, const LegWay* way, const FrameLoad& load,
              std::span<const Load* const> host_forces, std::vector<BarResult> first_order);
  /// For other forces than the first-order ones, under a load that differs along the bars.
  FrameChecks(const FrameChecks& like, const FrameLoad& load);

  [[nodiscard]] const FrameJoints& joints() const { return joints_; }
  [[nodiscard]] const BarForces& first_order() const { return first_order_; }
  [[nodiscard]] BarForces forces_of(std::vector<BarResult> found) const;
  /// The unit's load, with other forces in its bars.
  [[nodiscard]] Load load_of(const FrameUnit& unit, const std::function<BarResult(std::size_t bar)>& of_bar) const;
  /// In the axes of the frame that was solved.
  [[nodiscard]] std::vector<Load> solver_loads() const;
  [[nodiscard]] const MemberTask& task_of(const FrameUnit& unit) const;

  /// `load` and `lengths` may stand in for the unit's own of these forces. MemberFault for a fault in the member.
  [[nodiscard]] LoadResult check(const FrameUnit& unit, const BarForces& forces, ForceOrder order,
                                 const Load* load = nullptr,
                                 const PerAxis<std::optional<FrameLength>>* lengths = nullptr) const;

  /// Without its code's checks, for its buckling out of a plane frame; none in space, or without compression.
  [[nodiscard]] std::optional<LoadResult> sideways_to_first_order(const FrameUnit& unit) const;

  /// In its principal axes, or about its leg in a plane frame.
  [[nodiscard]] Load shown_load(std::size_t bar, const BarResult& forces) const;
  /// Puts the bar's largest moments and, where they are wanted, its diagrams into its result.
  void describe(std::size_t bar, const BarResult& forces, FrameMemberResult& result) const;

 private:
  [[nodiscard]] FrameMemberCase case_of(const FrameUnit& unit, const MemberTask& task, const Load& load,
                                        const BarForces& forces, ForceOrder order) const;
  [[nodiscard]] bool has_legs_load(std::size_t bar) const;
  [[nodiscard]] double angle_of(std::size_t bar) const;
  [[nodiscard]] Load load_of(std::size_t bar, const BarResult& found) const;
  [[nodiscard]] BarForces placed(std::vector<BarResult> found) const;
  [[nodiscard]] Surroundings surroundings_of(const FrameUnit& unit, ForceOrder order) const;

  const FrameJoints& joints_;
  const Frame &frame_, &solved_;
  const LegWay* way_;
  const FrameLoad& load_;
  std::span<const Load* const> host_forces_;
  std::vector<frames::SpanLoading> spans_;  ///< In the solver's axes.
  std::vector<Load> heights_;               ///< Only the span loads of each bar, in its own axes.
  std::vector<bool> has_axial_;
  BarForces first_order_;
};

}  // namespace pcrit
