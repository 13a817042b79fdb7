#pragma once

#include <deque>
#include <optional>

#include "assessment/host_loads.h"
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
    const FrameMembers* like;  ///< Null, or those of the frame with its legs as they are given.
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
  void add_notes();

  Input input_;
  FrameLoadResult& result_;
  const Analysis& analysis_;
  std::optional<StandIn> stand_in_;
  bool has_second_order_host_;
  Code usual_rules_ = Code::en1993;  ///< For the forces of a member without a code.
  std::deque<ForceCases> analyses_, nominal_;
  std::deque<WorstCases> cases_;
};

}  // namespace pcrit
