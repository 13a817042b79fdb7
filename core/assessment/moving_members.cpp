// A frame's members under a short load.

#include <algorithm>
#include <utility>

#include "assessment/code_bows.h"
#include "assessment/frame_members.h"
#include "model/text.h"

namespace pcrit {
namespace {

std::string account_of_motion(const Instability& found) {
  const std::string with = found.imperfection == "none" ? "" : ", with the imperfection " + found.imperfection;
  const bool is_held = found.factor == 0;
  switch (found.ending) {
    case Ending::too_far:
      return (is_held ? "the held loads alone turn the frame by more than 0.5 rad"
                      : "a member's slope passes 0.2 rad, and the motion is followed no further") +
             with;
    case Ending::no_convergence:
      return (is_held
                  ? "the analysis of the held loads does not converge"
                  : "the motion could not be followed in two million steps; give `damping` or a shorter `duration`") +
             with;
    case Ending::stands:
    case Ending::unstable:
      break;
  }
  return (is_held ? "the frame does not stand under the held loads alone" : "the frame snaps through") + with;
}

}  // namespace

void FrameMembers::add_moving(const FrameUnit& unit) {
  const FrameChecks& checks = input_.checks;
  const Code rules = rules_of(checks.task_of(unit)).value_or(usual_rules_);
  if (std::ranges::find(motions_, rules, &MotionCases::rules) == motions_.end()) {
    const ForceCases::Input at_peak = input_for(rules);
    const MotionCases& cases =
        motions_.emplace_back(at_peak, *input_.short_load, checks.joints().units,
                              code_bows(input_.frame, at_peak.members, rules, analysis_.methods), analysis_);
    if (cases.has_forces()) {
      motion_checks_.emplace_back(checks, cases);
    }
  }
  const auto moving =
      std::ranges::find(motion_checks_, rules, [](const MotionChecks& own) { return own.cases().rules(); });
  if (moving == motion_checks_.end()) {
    share_out(
        unit, checks.check(unit, checks.first_order(), ForceOrder::first), nullptr,
        [&](std::size_t bar, FrameMemberResult& own) { checks.describe(bar, checks.first_order().found[bar], own); });
    return;
  }
  MotionChecks::Worst worst = moving->of(unit);
  share_out(unit, std::move(worst.result), &worst.lengths,
            [&](std::size_t bar, FrameMemberResult& own) { moving->describe(bar, worst.extreme, own); });
}

void FrameMembers::add_motion_notes(const MotionCases& cases) {
  Calculation notes(result_.findings, false);
  result_.sway = std::max(result_.sway, cases.sway());
  result_.dynamic = cases.dynamics();
  if (const Reply& reply = cases.reply(); !reply.text.empty()) {
    reply.outside_range ? notes.not_checked(concat("the motion: ", reply.text)) : notes.warn(reply.text);
  }
  if (const std::optional<Instability>& found = cases.instability()) {
    if (found->ending == Ending::unstable) {
      notes.warn(account_of_motion(*found));
      result_.buckles = true;
    } else {
      notes.not_checked("the motion: " + account_of_motion(*found));
    }
    result_.instability = found;
  }
}

}  // namespace pcrit
