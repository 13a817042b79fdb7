#include "assessment/frame_assessment.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "assessment/frame_factors.h"
#include "assessment/frame_member.h"
#include "assessment/open_legs.h"
#include "buckling/braces.h"
#include "deflection/span_statics.h"
#include "frames/bar_loads.h"
#include "frames/geometry.h"
#include "frames/principal_bars.h"
#include "frames/ties.h"
#include "model/text.h"
#include "sections/axes.h"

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

/// The frame's factors treat an axial-only member as straight.
void warn_of_own_buckling(const FrameLoadResult& result, Calculation& notes) {
  const FrameMemberResult* weakest = nullptr;
  double lowest = result.alpha_cr.empty() ? std::numeric_limits<double>::infinity() : result.alpha_cr.front();
  for (const FrameMemberResult& member : result.members) {
    for (const Axis axis : both_axes) {
      const std::optional<FrameLength>& length = member.lengths[axis];
      if (length && length->basis == LengthBasis::pinned && length->N_cr < lowest * member.check.N) {
        lowest = length->N_cr / member.check.N;
        weakest = &member;
      }
    }
  }
  if (weakest != nullptr) {
    notes.warn(concat("alpha_cr leaves out the axial-only members' own buckling, which comes first: ",
                      weakest->check.id, " buckles at a factor of ", lowest));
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

void give_to_bars(const Frame& frame, const FrameUnit& unit, LoadResult checked, const FrameBuckling& found,
                  std::span<const Load> loads, FrameLoadResult& result) {
  if (unit.joined_bar) {
    checked.findings.warnings.emplace_back(concat("it is checked as one member with the bars in line from node ",
                                                  frames::node_name(frame, unit.bars.nodes.front()), " to ",
                                                  frames::node_name(frame, unit.bars.nodes.back())));
  }
  for (const frames::Placed& placed : unit.bars.bars) {
    FrameMemberResult& own = result.members[placed.bar];
    own.lengths = found.bars[placed.bar].lengths;
    own.check = !unit.joined_bar ? checked
                                 : result_for_bar(checked, frame.bars[placed.bar],
                                                  stated_force(force_range(loads[placed.bar].axial, placed.length)));
    own.check.id = frame.bars[placed.bar].id;
    Calculation notes(own.check.findings, false);
    explain_long_lengths(own.lengths, notes);
  }
}

bool has_idle_choice(const MemberTask* member) {
  return !member->providers.deflection.empty() || !member->providers.dynamic_amplification.empty() ||
         (!member->providers.effective_length.empty() && !member->member.supports.z);
}

}  // namespace

FrameAssessment::FrameAssessment(FrameTask task, const Analysis& analysis)
    : task_(std::move(task)),
      principal_(with_principal_bars(task_.frame)),
      ways_(ways_of_legs(task_.frame)),
      analysis_(analysis),
      method_(Choice(analysis.methods, MethodKind::frame_buckling, task_.provider).chosen()),
      has_code_(std::any_of(task_.members.begin(), task_.members.end(),
                            [](const MemberTask* member) { return !member->design.code.empty(); })) {}

FrameLoadResult FrameAssessment::assess(const FrameLoad& load, std::span<const HostForces> host_forces) {
  FrameLoadResult result = assess_with(nullptr, load, host_forces);
  for (const LegWay& way : ways_) {
    note_other_way(task_.frame, way, assess_with(&way, load, host_forces), result);
    settle_status(result);
  }
  return result;
}

FrameLoadResult FrameAssessment::assess_with(const LegWay* way, const FrameLoad& load,
                                             std::span<const HostForces> host_forces) {
  const Frame& given = principal_ ? *principal_ : task_.frame;
  // In a drawing of many members each is small, and their points would fill the report.
  const int wanted = way != nullptr ? 0 : analysis_.detail.shape_points;
  const auto points = static_cast<std::size_t>(task_.frame.bars.size() > 200 ? std::min(wanted, 7) : wanted);
  Reply reply;
  FrameBuckling found = solve_with_ties(
      way != nullptr ? way->frame : given, load, {static_cast<std::size_t>(task_.modes), true, points > 0, points},
      [&](const Frame& frame, const FrameLoad& on_frame, const FrameRequest& request) {
        Answer<FrameBuckling> answer = analysis_.methods.buckle(method_, frame, on_frame, request);
        if (!answer.applies) {
          throw BadInput(key_of(method_.kind), concat("'", method_.id, "' does not cover this frame: ", answer.text));
        }
        reply = answer;
        return std::move(answer.value);
      });
  if (way != nullptr) {
    restate_for_bars(task_.frame, *way, has_host_forces(load), found);
  }
  FrameLoadResult result{.alpha_cr = found.alpha_cr,
                         .counted = static_cast<int>(found.counted),
                         .counted_below = found.counted_below,
                         .alpha_sway = found.alpha_sway,
                         .shapes = std::move(found.shapes)};
  result.buckles = !result.alpha_cr.empty() && result.alpha_cr.front() < 1;
  if (!joints_) {
    joints_ = std::make_unique<const Joints>(task_, analysis_);
  }
  std::vector<const Load*> forces_of(task_.frame.bars.size());
  for (const HostForces& forces : host_forces) {
    forces_of[forces.bar] = &forces.load;
  }
  const FrameTwist::Loaded twist = add_members(load, forces_of, found, way != nullptr, result);
  add_notes(load, reply, result);
  if (way == nullptr) {
    add_spatial_factors(joints_->twist, load, forces_of, twist, task_.modes, result);
  }
  settle_status(result);
  return result;
}

FrameAssessment::Joints::Joints(const FrameTask& task, const Analysis& analysis)
    : layout{task.frame, frames::axes_of(task.frame)},
      bracing(layout),
      units(units_of(layout, task.members)),
      twist({layout, bracing, task.members}, analysis, task.spatial_provider) {}

/// In space the solver's forces are about the principal axes, but a host's are about the bar's own.
std::vector<Load> FrameAssessment::loads_of_bars(const FrameLoad& load, std::span<const Load* const> host_forces,
                                                 const FrameBuckling& found) const {
  const Frame& frame = task_.frame;
  std::vector<Load> loads;
  for (std::size_t index = 0; index < frame.bars.size(); ++index) {
    const Bar& bar = frame.bars[index];
    BarResult own = found.bars[index];
    if (frame.plane == FramePlane::none && host_forces[index] != nullptr && is_given_by_legs(bar)) {
      const Turn back(-principal_angles(bar.segments).middle());
      for (SectionForces* end : {&own.forces.from, &own.forces.to}) {
        end->shear = back.of_bending(end->shear);
        end->moment = back.of_bending(end->moment);
      }
    }
    loads.push_back(frames::load_of_bar(own, length_of(bar.segments), host_forces[index]));
  }
  frames::add_span_loads(joints_->layout, load, loads);
  for (std::size_t bar = 0; bar < loads.size(); ++bar) {
    loads[bar].torque += frame.plane == FramePlane::none ? span_torque(task_.members[bar]->member, loads[bar]) : 0;
    if (frame.plane == FramePlane::none && host_forces[bar] == nullptr && is_given_by_legs(frame.bars[bar])) {
      loads[bar] = turned(std::move(loads[bar]), 0);  // Its moments are turned already, but not its span loads.
    }
  }
  return loads;
}

Surroundings FrameAssessment::surroundings_of(const FrameUnit& unit) const {
  const frames::Bracing& bracing = joints_->bracing;
  Surroundings around;
  for (const std::size_t end : {0U, 1U}) {
    const std::size_t bar = (end == 0 ? unit.bars.bars.front() : unit.bars.bars.back()).bar;
    const std::size_t node = end == 0 ? unit.bars.nodes.front() : unit.bars.nodes.back();
    around.in_line.at(end) = bracing.has_bar_in_line(bar, node);
    for (const Axis axis : both_axes) {
      around.continues[axis] =
          around.continues[axis] || (bracing.continuation(bar, node) && !bracing.holds_across(bar, node, axis));
    }
  }
  around.continues.z = around.continues.z || has_lateral(unit.bars.restraints(task_.frame));
  return around;
}

FrameTwist::Loaded FrameAssessment::add_members(const FrameLoad& load, std::span<const Load* const> host_forces,
                                                const FrameBuckling& found, bool is_trial, FrameLoadResult& result) {
  const Frame& frame = task_.frame;
  const FrameTwist& twist = joints_->twist;
  const auto has_legs_load = [&](std::size_t bar) {
    return is_given_by_legs(frame.bars[bar]) && (frame.plane != FramePlane::none || host_forces[bar] != nullptr);
  };
  std::vector<Load> loads = loads_of_bars(load, host_forces, found);
  std::vector<Load> principal = loads;
  std::vector<bool> has_axial(frame.bars.size());
  for (const Action& action : load) {
    if (action.kind == ActionKind::axial) {
      has_axial[action.target] = true;
    }
  }
  for (std::size_t bar = 0; bar < loads.size(); ++bar) {
    if (has_legs_load(bar)) {
      principal[bar] = turned(loads[bar], principal_angles(frame.bars[bar].segments).middle());
    }
  }
  FrameTwist::Loaded loaded = twist.under(load, std::move(principal));
  for (std::size_t bar = 0; bar < loads.size(); ++bar) {
    if (!has_legs_load(bar)) {
      loads[bar] = loaded.bars[bar];
    }
    loads[bar].either_sense = loads[bar].either_sense || (is_trial && has_open_legs(frame, frame.bars[bar]));
  }
  result.members.resize(frame.bars.size());
  for (const FrameUnit& unit : joints_->units) {
    const std::span<const frames::Placed> bars = unit.bars.bars;
    const std::size_t first = bars.front().bar;
    const MemberTask& task = unit.joined_task ? *unit.joined_task : *task_.members[first];
    const Load whole = unit.bars.load(loads);
    LoadResult checked;
    try {
      FrameMemberCase member{frame,
                             unit.joined_bar ? *unit.joined_bar : frame.bars[first],
                             task,
                             whole,
                             lengths_of(unit, force_range(whole.axial, unit.bars.axes.length).compression, found.bars),
                             surroundings_of(unit),
                             twist.remembering,
                             found.alpha_sway};
      twist.describe(loaded, first, bars.size(), member.surroundings);
      member.sideways_factor = twist.sideways_factor(loaded, first);
      member.open_node = twist.open_node(first);
      member.is_from_host = has_host_forces(load);
      member.has_host_axial = std::ranges::all_of(bars, [&](const frames::Placed& own) { return has_axial[own.bar]; });
      member.has_host_forces =
          std::ranges::all_of(bars, [&](const frames::Placed& own) { return host_forces[own.bar] != nullptr; });
      checked = check_frame_member(member, analysis_);
    } catch (const BadInput& fault) {
      throw MemberFault(first, fault);
    }
    give_to_bars(frame, unit, std::move(checked), found, loads, result);
  }
  return loaded;
}

void FrameAssessment::add_notes(const FrameLoad& load, const Reply& reply, FrameLoadResult& result) const {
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
  warn_of_order(result, has_code_, notes);
  warn_of_own_buckling(result, notes);
  if (principal_) {
    warn_of_legs(task_.frame, notes);
  }
  if (has_code_) {
    notes.warn("no sway imperfection is added to the frame; the load must hold its equivalent forces");
  }
  if (analysis_.compare) {
    notes.warn("`compare` shows no other providers for a frame's factors and lengths");
  }
  if (std::any_of(task_.members.begin(), task_.members.end(), has_idle_choice)) {
    notes.warn("a frame uses only its frame_buckling provider, and effective_length for a member's own `supports`");
  }
}

}  // namespace pcrit
