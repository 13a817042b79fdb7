#pragma once

#include <deque>
#include <optional>

#include "assessment/frame_checks.h"
#include "assessment/motion_cases.h"

namespace pcrit {

/// Checks a frame's members through its motion. None may yield, and at each of its worst instants each must pass its
/// code as if those forces stayed. Only where its bow is in the motion does first yield stand for flexural buckling.
class MotionChecks {
 public:
  /// Both must outlive it. `at_peak` is for the held load with the peak, and the cases must have forces.
  MotionChecks(const FrameChecks& at_peak, const MotionCases& cases);

  [[nodiscard]] const MotionCases& cases() const { return cases_; }

  struct Worst {
    LoadResult result{};  ///< With the worst of each check over the instants.
    Extreme extreme = Extreme::stress;
    PerAxis<std::optional<FrameLength>> lengths{};  ///< Those of its checks.
  };
  [[nodiscard]] Worst of(const FrameUnit& unit) const;

  /// Puts the bar's forces through the motion into its result.
  void describe(std::size_t bar, Extreme governing, FrameMemberResult& result) const;

 private:
  /// Every bar at its instant of one Extreme.
  struct View {
    const FrameChecks* checks = nullptr;
    BarForces between_joints{};
  };

  [[nodiscard]] const FrameChecks& checks_for(const MotionCases::Instants& instants);
  [[nodiscard]] Load true_load(const FrameUnit& unit, const FrameChecks& checks,
                               const MotionCases::Instants& instants) const;
  [[nodiscard]] LoadResult at_instant(const FrameUnit& unit, Extreme extreme) const;
  void credit_inertia(const FrameUnit& unit, Extreme extreme, const Load& load, Load as_if_static,
                      LoadResult& result) const;
  [[nodiscard]] double highest_stress(std::size_t bar, const FrameChecks& checks,
                                      const MotionCases::Instants& instants) const;

  const FrameChecks& at_peak_;
  const MotionCases& cases_;
  std::deque<FrameChecks> own_checks_;  ///< Where the loads along the bars differ from those at the peak.
  std::vector<View> views_;
};

}  // namespace pcrit
