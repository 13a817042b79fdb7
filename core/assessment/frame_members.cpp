#include "assessment/frame_members.h"

#include <algorithm>
#include <utility>

#include "codes/loaded_member.h"
#include "model/text.h"

namespace pcrit {
namespace {

/// EN 1993-1-1 5.2.2(5), and B2 = 1.5 in AISC's appendix 7: beyond this, amplified forces are not good enough.
constexpr double most_growth = 1.5;

/// The checks had forces and lengths of their own, but the result shows the frame's. `sideways` is for a plane frame.
void show_frame_lengths(const Frame& frame, double first_order_N, std::optional<PlaneResult> sideways,
                        FrameMemberResult& member) {
  for (const Axis axis : both_axes) {
    std::optional<PlaneResult>& plane = member.check.planes[axis];
    if (const std::optional<FrameLength>& length = member.lengths[axis]; plane && length) {
      plane = {"frame", {length->N_cr / first_order_N}, length->N_cr, length->K, length->L_cr};
    } else if (frames::covers(frame, axis)) {
      plane.reset();
    }
  }
  if (sideways) {
    member.check.planes.z = std::move(sideways);
  }
}

PerAxis<double> factors_of(const PerAxis<std::optional<FrameLength>>& lengths, double times) {
  return {lengths.y ? times * lengths.y->K : 0, lengths.z ? times * lengths.z->K : 0};
}

std::optional<PlaneResult> sideways_of(const std::optional<LoadResult>& of_unit, const FrameUnit& unit, const Bar& bar,
                                       double N) {
  if (!of_unit) {
    return std::nullopt;
  }
  return (unit.joined_bar ? result_for_bar(*of_unit, bar, N) : *of_unit).planes.z;
}

std::string account_of(const Instability& found) {
  const std::string where = concat(" at ", rounded(found.factor, 3), " times the load",
                                   found.imperfection == "none" ? "" : ", with the imperfection " + found.imperfection);
  switch (found.ending) {
    case Ending::too_far:
      return "the frame turns by more than 0.5 rad" + where;
    case Ending::no_convergence:
      return "the analysis does not converge" + where;
    case Ending::stands:
    case Ending::unstable:
      break;
  }
  return "the frame loses its stability" + where;
}

}  // namespace

FrameMembers::FrameMembers(const Input& input, FrameLoadResult& result)
    : input_(input),
      result_(result),
      analysis_(input.checks.joints().twist.analysis),
      has_second_order_host_(has_host_forces(input.load) &&
                             std::ranges::all_of(input.checks.joints().twist.frame.tasks, [](const MemberTask* task) {
                               return task->design.code.empty() || states_second_order(*task);
                             })) {
  for (const MemberTask* task : input.checks.joints().twist.frame.tasks) {
    usual_rules_ = rules_of(*task).value_or(usual_rules_);
  }
  result.is_second_order = input.is_second_order;
  result.members.resize(input.checks.first_order().found.size());
  for (const FrameUnit& unit : input.checks.joints().units) {
    input.short_load != nullptr ? add_moving(unit) : add(unit);
  }
  add_notes();
}

const FrameResponse* FrameMembers::nominal_response() const {
  const auto own = std::ranges::find(analyses_, Code::en1993, &ForceCases::rules);
  return input_.is_second_order && own != analyses_.end() ? &own->response(0) : nullptr;
}

std::optional<Code> FrameMembers::rules_of(const MemberTask& task) const {
  const Methods& methods = analysis_.methods;
  return task.design.code.empty()
             ? std::nullopt
             : std::optional(methods.traits_of(methods.find(MethodKind::member_check, task.design.code)).analysis);
}

ForceCases::Input FrameMembers::input_for(Code rules) {
  const FrameChecks& checks = input_.checks;
  if (has_host_forces(input_.load) && !stand_in_) {
    stand_in_ = stand_in_for(input_.frame, checks.solver_loads(), has_second_order_host_);
  }
  return {input_.frame,
          checks.joints().twist.frame.tasks,
          stand_in_ ? stand_in_->load : input_.load,
          checks.first_order().found,
          stand_in_ ? stand_in_->first_order : std::span<const BarResult>(),
          rules,
          input_.imperfections};
}

/// Where a host's first-order moments do not tell how the frame is bent.
double FrameMembers::unknown_growth(Code rules) const {
  const bool is_unknown = stand_in_ && !stand_in_->has_moments && !has_second_order_host_;
  return is_unknown && result_.alpha_sway ? amplification(*result_.alpha_sway / stability_factor({.code = rules})) : 1;
}

const WorstCases& FrameMembers::cases_for(Code rules) {
  const auto has_rules = [rules](const WorstCases& own) { return own.cases().rules() == rules; };
  if (const auto known = std::ranges::find_if(cases_, has_rules); known != cases_.end()) {
    return *known;
  }
  ForceCases::Input input = input_for(rules);
  if (const FrameMembers* like = input_.like) {
    const auto lender = std::ranges::find_if(like->cases_, has_rules);
    input.like = lender != like->cases_.end() ? &lender->cases() : nullptr;
  }
  const ForceCases& analysed = analyses_.emplace_back(input, analysis_.methods, input_.method);
  return cases_.emplace_back(input_.checks, analysed, unknown_growth(rules));
}

const ForceCases& FrameMembers::nominal_for(Code rules) {
  if (const auto known = std::ranges::find(nominal_, rules, &ForceCases::rules); known != nominal_.end()) {
    return *known;
  }
  ForceCases::Input input = input_for(rules);
  input.choice = {ImperfectionChoice::Kind::none};
  input.is_nominal = true;
  return nominal_.emplace_back(input, analysis_.methods, input_.method);
}

LoadResult FrameMembers::to_first_order(const FrameUnit& unit, std::optional<Code> rules) {
  const FrameChecks& checks = input_.checks;
  const BarForces& forces = checks.first_order();
  if (!rules || result_.buckles) {
    return checks.check(unit, forces, ForceOrder::first);
  }
  const PerAxis<std::optional<FrameLength>> lengths = lengths_of(unit, forces.loads, forces.found);
  const bool sways = std::ranges::any_of(both_axes, [&](Axis axis) { return lengths[axis] && lengths[axis]->sways; });
  // AISC's B1 Mnt + B2 Mlt stands for the moment of this analysis, in which only the sway's part grows with the sway.
  const ForceCases* nominal =
      *rules != Code::en1993 && sways && !states_second_order(checks.task_of(unit)) ? &nominal_for(*rules) : nullptr;
  std::optional<Load> grown;
  if (nominal != nullptr && nominal->has_forces(0) && unknown_growth(*rules) == 1) {
    grown = checks.load_of(unit, [nominal](std::size_t bar) { return nominal->bent(0, bar); });
    grown->axial = unit.bars.load(forces.loads).axial;
  }
  LoadResult result =
      grown ? checks.check(unit, forces, ForceOrder::grown, &*grown) : checks.check(unit, forces, ForceOrder::first);
  if (result.status() != Status::pass) {
    return result;
  }
  const WorstCases& cases = cases_for(*rules);
  const char* cure = has_second_order_host_ ? ""
                     : stand_in_            ? "; give second-order `axial` and `forces`, with `moments: second-order`"
                                            : "; use `analysis: second-order`";
  Calculation notes(result.findings, false);
  const Load load = unit.bars.load(forces.loads);
  if (unknown_growth(*rules) > most_growth && !(load.moment.y.empty() && load.moment.z.empty())) {
    notes.not_checked(concat("second-order forces: the frame sways at a factor of ", *result_.alpha_sway,
                             ", and the signs of the moments in `forces` do not show how it is bent", cure));
  } else if (const std::optional<WorstCases::Worst> worst = cases.beyond(unit, result)) {
    const Check* highest = governing_check(worst->result);
    if (highest != nullptr && highest->utilisation > 1) {
      notes.not_checked(
          concat(has_second_order_host_ ? "the forces of the imperfections" : "second-order forces",
                 ", with which it fails at ", rounded(highest->utilisation, 3), " (imperfection ",
                 cases.imperfection_of(*worst), ")",
                 has_second_order_host_ ? "; if the host's analysis has them, state `imperfections`" : cure));
    } else {
      merge_notes(result.findings, {.not_checked = worst->result.findings.not_checked});
    }
  }
  return result;
}

void FrameMembers::add(const FrameUnit& unit) {
  const FrameChecks& checks = input_.checks;
  const std::optional<Code> rules = rules_of(checks.task_of(unit));
  const WorstCases* cases = input_.is_second_order ? &cases_for(rules.value_or(usual_rules_)) : nullptr;
  std::optional<WorstCases::Worst> worst = cases != nullptr ? cases->of(unit) : std::nullopt;
  LoadResult checked = worst              ? std::move(worst->result)
                       : cases != nullptr ? checks.check(unit, checks.first_order(), ForceOrder::first)
                                          : to_first_order(unit, rules);
  const WorstCases* beside =
      cases == nullptr && rules && analysis_.detail.second_order && !result_.buckles && input_.like == nullptr
          ? &cases_for(*rules)
          : nullptr;
  const std::optional<WorstCases::Worst> shown = beside != nullptr ? beside->of(unit) : std::nullopt;
  share_out(unit, std::move(checked), worst ? &worst->lengths : nullptr, [&](std::size_t bar, FrameMemberResult& own) {
    checks.describe(bar, worst ? cases->forces_of(*worst, bar) : checks.first_order().found[bar], own);
    own.imperfection = worst ? cases->imperfection_of(*worst) : "";
    if (const Check* highest = shown ? governing_check(shown->result) : nullptr) {
      FrameMemberResult bent;
      checks.describe(bar, beside->forces_of(*shown, bar), bent);
      own.second_order = {highest->id, highest->utilisation, beside->imperfection_of(*shown), bent.check.N,
                          bent.largest_moment};
    }
  });
}

void FrameMembers::share_out(const FrameUnit& unit, LoadResult checked,
                             const PerAxis<std::optional<FrameLength>>* lengths,
                             const std::function<void(std::size_t bar, FrameMemberResult&)>& describe) {
  const FrameChecks& checks = input_.checks;
  const Frame& frame = checks.joints().layout.frame;
  const std::optional<LoadResult> plain = lengths != nullptr ? checks.sideways_to_first_order(unit) : std::nullopt;
  if (unit.joined_bar) {
    checked.findings.warnings.emplace_back(concat("it is checked as one member with the bars in line from node ",
                                                  frames::node_name(frame, unit.bars.nodes.front()), " to ",
                                                  frames::node_name(frame, unit.bars.nodes.back())));
  }
  for (const frames::Placed& placed : unit.bars.bars) {
    FrameMemberResult& own = result_.members[placed.bar];
    own.lengths = checks.first_order().found[placed.bar].lengths;
    describe(placed.bar, own);
    const double N = own.check.N;
    own.check = unit.joined_bar ? result_for_bar(checked, frame.bars[placed.bar], N) : std::exchange(checked, {});
    own.check.id = frame.bars[placed.bar].id;
    own.check.N = N;
    if (lengths != nullptr) {
      const bool has_code = !checks.task_of(unit).design.code.empty();
      own.K_check = has_code ? factors_of(*lengths, unit.bars.axes.length / placed.length) : PerAxis<double>{};
      const double first_N = force_range(checks.first_order().loads[placed.bar].axial, placed.length).compression;
      show_frame_lengths(frame, first_N, sideways_of(plain, unit, frame.bars[placed.bar], first_N), own);
    }
    Calculation notes(own.check.findings, false);
    explain_long_lengths(own.lengths, notes);
  }
}

void FrameMembers::add_notes() {
  Calculation notes(result_.findings, false);
  for (const ForceCases& analysed : analyses_) {
    result_.sway = input_.is_second_order ? std::max(result_.sway, analysed.sway()) : 0;
    if (const Reply& reply = analysed.reply(); !reply.text.empty()) {
      reply.outside_range ? notes.not_checked(concat("second-order forces: ", reply.text)) : notes.warn(reply.text);
    }
    std::optional<Instability> found = analysed.instability();
    if (!found) {
      continue;
    }
    if (found->ending == Ending::unstable && input_.is_second_order) {
      notes.warn("to second order, " + account_of(*found));
      result_.buckles = true;
    } else {
      notes.not_checked("second-order forces: " + account_of(*found));
    }
    if (!result_.instability || found->factor < result_.instability->factor) {
      result_.instability = std::move(found);
    }
  }
  for (const MotionCases& cases : motions_) {
    add_motion_notes(cases);
  }
  if (input_.imperfections.bow > 0 && input_.checks.joints().twist.frame.is_plane()) {
    notes.warn("the stated `bow` lies in the frame's plane; out of it, the members have their code's");
  }
  if (!(analyses_.empty() && motions_.empty()) && input_.imperfections.kind == ImperfectionChoice::Kind::none &&
      input_.checks.joints().twist.has_code) {
    notes.warn("with `imperfections: none`, bracing gets no force from the crookedness of what it holds");
  }
}

}  // namespace pcrit
