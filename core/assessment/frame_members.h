#pragma once

#include <deque>
#include <optional>

#include "assessment/host_loads.h"
#include "assessment/motion_checks.h"
#include "assessment/worst_case.h"

namespace pcrit {

/// The results of all a frame's members under one load. To second order they are checked on those forces. To first
/// order, a member passes only if it also would to second order.
class FrameMembers {
 public:
  struct Input {
    const FrameChecks& checks;
    const SolverFrame& frame;
    const FrameLoad& load;
    ImperfectionChoice imperfections;
    Method method;
    bool is_second_order;
    const FrameMembers* like;     ///< Null, or those of the frame with its legs as they are given.
    const ShortLoad* short_load;  ///< Null, or that of which `load` is the peak.
  };

  /// Adds them to the result, which has the frame's factors. What the input refers to must outlive it.
  FrameMembers(const Input& input, FrameLoadResult& result);

  /// Of the perfect frame with its whole stiffness, on the pieces, if that was analysed.
  [[nodiscard]] const FrameResponse* nominal_response() const;

 private:
  [[nodiscard]] std::optional<Code> rules_of(const MemberTask& task) const;
  const WorstCases& cases_for(Code rules);
  const ForceCases& nominal_for(Code rules);
  [[nodiscard]] ForceCases::Input input_for(Code rules);
  [[nodiscard]] double unknown_growth(Code rules) const;
  LoadResult to_first_order(const FrameUnit& unit, std::optional<Code> rules);
  void add(const FrameUnit& unit);
  void add_moving(const FrameUnit& unit);
  /// `describe` puts a bar's forces into its result. `lengths` are those of checks on second-order forces, or null.
  void share_out(const FrameUnit& unit, LoadResult checked, const PerAxis<std::optional<FrameLength>>* lengths,
                 const std::function<void(std::size_t bar, FrameMemberResult&)>& describe);
  void add_notes();
  void add_motion_notes(const MotionCases& cases);

  Input input_;
  FrameLoadResult& result_;
  const Analysis& analysis_;
  std::optional<StandIn> stand_in_;
  bool has_second_order_host_;
  Code usual_rules_ = Code::en1993;  ///< For the forces of a member without a code.
  std::deque<ForceCases> analyses_, nominal_;
  std::deque<WorstCases> cases_;
  std::deque<MotionCases> motions_;
  std::deque<MotionChecks> motion_checks_;
};

}  // namespace pcrit
