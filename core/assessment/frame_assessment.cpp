#include "assessment/frame_assessment.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "assessment/frame_factors.h"
#include "assessment/frame_members.h"
#include "assessment/open_legs.h"
#include "assessment/short_peak.h"
#include "frames/principal_bars.h"
#include "model/text.h"

namespace pcrit {
namespace {

/// No member passes in a frame that buckles, or whose buckling is in doubt.
void settle_status(FrameLoadResult& result) {
  const std::vector<Note>& doubts = result.findings.not_checked;
  Evidence evidence{.not_checked = doubts, .buckles = result.buckles};
  for (FrameMemberResult& member : result.members) {
    LoadResult& check = member.check;
    if ((evidence.buckles || !doubts.empty()) && check.status() == Status::pass) {
      check.findings.not_checked.push_back(evidence.buckles ? "its forces, since the frame buckles under this load"
                                                            : doubts.front());
    }
    evidence.of_parts = std::max(evidence.of_parts, check.status());
  }
  result.status = status_of(evidence);
}

void warn_of_order(const FrameLoadResult& result, bool has_code, Calculation& notes) {
  if (result.alpha_sway.value_or(first_order_limit) < first_order_limit) {
    notes.warn(concat("the frame sways at alpha_cr = ", *result.alpha_sway,
                      ", below 10, so first-order moments are not enough: second-order effects count"));
  } else if (has_code && !result.alpha_cr.empty() && result.alpha_cr.front() < first_order_limit) {
    notes.warn(
        "alpha_cr is below 10, but not by sway: the members' checks allow for second-order effects between their "
        "ends, and first-order end moments are used");
  }
}

/// Infinite where the frame's factors hold it.
double own_factor(const FrameMemberResult& member, Axis axis) {
  if (const std::optional<FrameLength>& length = member.lengths[axis]) {
    return length->basis == LengthBasis::pinned && member.check.N > 0 ? length->N_cr / member.check.N : rigid;
  }
  const std::optional<PlaneResult>& plane = member.check.planes[axis];
  return plane && !plane->alpha_cr.empty() ? plane->alpha_cr.front() : rigid;
}

/// The frame's factors treat an axial-only member as straight, and a plane frame's know nothing out of its plane.
void add_own_buckling(const Frame& frame, FrameLoadResult& result, Calculation& notes) {
  const double of_frame = result.alpha_cr.empty() ? rigid : result.alpha_cr.front();
  OwnBuckling of_any{.factor = of_frame};
  OwnBuckling of_axial = of_any;
  for (std::size_t bar = 0; bar < result.members.size(); ++bar) {
    for (const Axis axis : both_axes) {
      const double factor = own_factor(result.members[bar], axis);
      if (factor < (1 - 1e-6) * of_any.factor) {
        of_any = {frame.bars[bar].id, axis, factor};
      }
      if (factor < (1 - 1e-6) * of_axial.factor && frame.bars[bar].axial_only) {
        of_axial = {frame.bars[bar].id, axis, factor};
      }
    }
  }
  if (of_axial.factor < of_frame) {
    notes.warn(concat("alpha_cr leaves out the axial-only members' own buckling, which comes first: ", of_axial.member,
                      " buckles at a factor of ", of_axial.factor, " about ", name_of(of_axial.axis)));
  }
  if (of_any.factor < of_frame) {
    result.own_buckling = std::move(of_any);
  }
}

void warn_of_legs(const Frame& frame, Calculation& notes) {
  const auto first_bent = [&frame](auto test) {
    return std::find_if(frame.bars.begin(), frame.bars.end(),
                        [&](const Bar& bar) { return !bar.axial_only && is_given_by_legs(bar) && test(bar); });
  };
  const bool is_plane = frame.plane != FramePlane::none;
  const auto unsaid = first_bent(
      [is_plane](const Bar& bar) { return bar.axes == Axes::unstated || (!is_plane && bar.z_axis == Vector3{}); });
  if (unsaid != frame.bars.end()) {
    notes.warn(concat("angles such as ", unsaid->id,
                      " are taken to have the leg h along local z and the leg b along local y; state their `axes`",
                      is_plane ? "" : " and `z_axis`"));
  }
  if (is_plane && first_bent([](const Bar&) { return true; }) != frame.bars.end()) {
    notes.warn(
        "an angle that is bent about a leg leaves the frame's plane: it is taken as free to, with Iy - Iyz^2 / Iz");
  }
}

bool has_idle_choice(const MemberTask* member) {
  return !member->providers.deflection.empty() || !member->providers.dynamic_amplification.empty() ||
         (!member->providers.effective_length.empty() && !member->member.supports.z);
}

}  // namespace

/// One assessment of a load, with the angles' legs pointing one way. Its parts refer to each other.
struct FrameAssessment::Pass {
  std::optional<SolverFrame> own_solver{};
  FrameLoadResult result{};
  std::optional<FrameChecks> checks{};
  std::optional<FrameMembers> members{};
};

FrameAssessment::FrameAssessment(FrameTask task, const Analysis& analysis)
    : task_(std::move(task)),
      principal_(with_principal_bars(task_.frame)),
      ways_(ways_of_legs(task_.frame)),
      analysis_(analysis),
      method_(Choice(analysis.methods, MethodKind::frame_buckling, task_.provider).chosen()),
      second_order_(Choice(analysis.methods, MethodKind::second_order, task_.second_order_provider).chosen()),
      motion_(Choice(analysis.methods, MethodKind::frame_motion, task_.motion_provider).chosen()),
      has_code_(std::any_of(task_.members.begin(), task_.members.end(),
                            [](const MemberTask* member) { return !member->design.code.empty(); })) {}

FrameLoadResult FrameAssessment::assess(const FrameLoad& load, std::span<const HostForces> host_forces,
                                        ImperfectionChoice imperfections, const Timing& timing) {
  if (timing.history.empty()) {
    return assess_ways(load, host_forces, imperfections, nullptr);
  }
  validate_short_load(load, timing);
  FrameLoadResult result = assess_moving(load, host_forces, imperfections, timing);
  for (const double share : lasting_shares(timing, result)) {
    merge_lasting(assess_ways(at_share(load, share), host_forces, imperfections, nullptr), share, result);
    settle_status(result);
  }
  if (const std::optional<double> longer = duration_to_confirm(timing, result)) {
    note_what_comes_later(assess_moving(load, host_forces, imperfections, {timing.history, *longer}), *longer, result);
    settle_status(result);
  }
  return result;
}

FrameLoadResult FrameAssessment::assess_moving(const FrameLoad& load, std::span<const HostForces> host_forces,
                                               ImperfectionChoice imperfections, const Timing& timing) {
  const auto assess_at = [&](double peak) {
    const ShortLoad moving{load, timing, task_.damping, motion_, static_cast<std::size_t>(task_.modes), peak};
    return assess_ways(at_share(load, peak), host_forces, imperfections, &moving);
  };
  const double peak = peak_of_history(timing.history).value;
  FrameLoadResult result = assess_at(peak);
  // A load that reverses has other factors and lengths that way.
  const double reversed =
      std::ranges::min(timing.history, {}, [peak](const Point& own) { return own.value / peak; }).value;
  if (reversed / peak < 0) {
    merge_verdicts(assess_at(reversed), result);
    settle_status(result);
  }
  return result;
}

FrameLoadResult FrameAssessment::assess_ways(const FrameLoad& load, std::span<const HostForces> host_forces,
                                             ImperfectionChoice imperfections, const ShortLoad* moving) {
  if (!solver_) {
    solver_ = std::make_unique<const SolverFrame>(principal_ ? *principal_ : task_.frame);
  }
  std::vector<const Load*> forces_of(task_.frame.bars.size());
  for (const HostForces& forces : host_forces) {
    forces_of[forces.bar] = &forces.load;
  }
  const std::unique_ptr<Pass> given = assess_with(nullptr, nullptr, load, forces_of, imperfections, moving);
  for (const LegWay& way : ways_) {
    note_other_way(task_.frame, way, assess_with(&way, given.get(), load, forces_of, imperfections, moving)->result,
                   given->result);
    settle_status(given->result);
  }
  return std::move(given->result);
}

bool FrameAssessment::is_second_order(const FrameLoad& load) const {
  return !has_host_forces(load) && (task_.order == Order::unstated ? has_code_ : task_.order == Order::second);
}

std::unique_ptr<FrameAssessment::Pass> FrameAssessment::assess_with(const LegWay* way, const Pass* given,
                                                                    const FrameLoad& load,
                                                                    std::span<const Load* const> host_forces,
                                                                    ImperfectionChoice imperfections,
                                                                    const ShortLoad* short_load) {
  auto pass = std::make_unique<Pass>();
  const SolverFrame& solver = way != nullptr ? pass->own_solver.emplace(way->frame) : *solver_;
  // In a drawing of many members each is small, and their points would fill the report.
  const int wanted = way != nullptr ? 0 : analysis_.detail.shape_points;
  const auto points = static_cast<std::size_t>(task_.frame.bars.size() > 200 ? std::min(wanted, 7) : wanted);
  const FrameLoad on_pieces = solver.tied.on_pieces(load);
  Answer<FrameBuckling> answer = analysis_.methods.buckle(
      method_, solver.tied.frame(), on_pieces, {static_cast<std::size_t>(task_.modes), true, points > 0, points});
  if (!answer.applies) {
    throw BadInput(key_of(method_.kind), concat("'", method_.id, "' does not cover this frame: ", answer.text));
  }
  FrameBuckling found = solver.tied.whole(std::move(answer.value), on_pieces);
  if (way != nullptr) {
    restate_for_bars(task_.frame, *way, found.bars);
  }
  FrameLoadResult& result = pass->result = {.alpha_cr = found.alpha_cr,
                                            .counted = static_cast<int>(found.counted),
                                            .counted_below = found.counted_below,
                                            .alpha_sway = found.alpha_sway,
                                            .shapes = std::move(found.shapes)};
  result.buckles = !result.alpha_cr.empty() && result.alpha_cr.front() < 1;
  if (!joints_) {
    joints_ = std::make_unique<const FrameJoints>(task_.frame, task_.members, analysis_, task_.spatial_provider);
  }
  const FrameChecks& checks =
      pass->checks.emplace(*joints_, solver.tied.given(), way, load, host_forces, std::move(found.bars));
  const FrameMembers& members = pass->members.emplace(
      FrameMembers::Input{checks, solver, load, imperfections, second_order_,
                          short_load != nullptr || is_second_order(load),
                          given != nullptr && given->members ? &*given->members : nullptr, short_load},
      result);
  add_notes(load, imperfections, answer, result);
  if (way == nullptr) {
    add_spatial_factors(joints_->twist, load, host_forces, checks.first_order().twist, task_.modes, result);
    add_statics(load, members.nominal_response(), result);
  }
  if (short_load != nullptr) {
    excuse_short_peak(imperfections, result);
    warn_of_short_load(task_.frame, task_.order, short_load->load, short_load->timing, result);
  }
  settle_status(result);
  return pass;
}

void FrameAssessment::add_statics(const FrameLoad& load, const FrameResponse* known, FrameLoadResult& result) const {
  if (!analysis_.detail.statics || has_host_forces(load) || result.dynamic) {
    return;
  }
  const frames::TiedFrame& tied = solver_->tied;
  Answer<std::vector<FrameResponse>> answer;
  if (known == nullptr) {
    answer = analysis_.methods.respond(second_order_, tied.frame(), tied.on_pieces(load),
                                       {.second_order = result.is_second_order, .points = 13});
    known = answer.value.empty() ? nullptr : &answer.value.front();
  }
  if (known == nullptr || known->ending != Ending::stands) {
    return;
  }
  FrameMode shape{known->displacements};
  for (const std::vector<BarPoint>& bar : known->bars) {
    std::ranges::transform(bar, std::back_inserter(shape.bars.emplace_back()), &BarPoint::shift);
  }
  shape = tied.whole(std::move(shape));
  FrameStatics& statics =
      result.statics.emplace(FrameStatics{std::move(shape.nodes), known->reactions, {}, std::move(shape.bars)});
  statics.reactions.resize(task_.frame.nodes.size());
  for (const frames::TiedFrame::Cut& cut : tied.cuts()) {
    Vector3& force = statics.restraints.emplace_back(RestraintForce{cut.bar}).force;
    for (const std::size_t anchor : cut.anchors) {
      force = frames::plus(force, frames::translation_of(known->reactions[anchor]));
    }
  }
}

void FrameAssessment::add_notes(const FrameLoad& load, ImperfectionChoice imperfections, const Reply& reply,
                                FrameLoadResult& result) const {
  Calculation notes(result.findings, false);
  const bool stands = result.alpha_cr.empty() || result.alpha_cr.front() > 0;
  if (!reply.text.empty()) {
    notes.warn(reply.text);
  }
  if (has_code_ && reply.outside_range && stands) {
    notes.not_checked(concat("buckling of the frame: '", method_.id, "' is outside its range"));
  }
  if (has_code_ && frames::lacks_link_forces(task_.frame, load)) {
    notes.not_checked(
        "the effect of rigid links' forces on buckling: add an axial_only member along each, with its `axial` force");
  }
  if (!result.is_second_order) {
    warn_of_order(result, has_code_, notes);
  }
  add_own_buckling(task_.frame, result, notes);
  if (principal_) {
    warn_of_legs(task_.frame, notes);
  }
  if (task_.order == Order::second && has_host_forces(load)) {
    notes.warn("`analysis` does not change a host's `axial` and `forces`; `moments: second-order` says that they are");
  }
  if (!has_code_ && !result.is_second_order && imperfections.kind != ImperfectionChoice::Kind::none &&
      (imperfections.kind != ImperfectionChoice::Kind::automatic || imperfections.sway + imperfections.bow > 0)) {
    notes.warn("`imperfections` do nothing without a code or `analysis: second-order`");
  }
  if (analysis_.compare) {
    notes.warn("`compare` shows no other providers for a frame's factors and lengths");
  }
  if (std::any_of(task_.members.begin(), task_.members.end(), has_idle_choice)) {
    notes.warn("a frame uses only its frame_buckling provider, and effective_length for a member's own `supports`");
  }
}

}  // namespace pcrit
