#include "assessment/frame_checks.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "assessment/frame_imperfections.h"
#include "buckling/braces.h"
#include "deflection/span_statics.h"
#include "frames/bar_loads.h"
#include "frames/diagram.h"
#include "frames/principal_bars.h"
#include "sections/along.h"
#include "sections/axes.h"
#include "sections/rigidity.h"

namespace pcrit {
namespace {

/// A beam that has no compression to first order is not made a column by the trace that its turning gives it.
bool has_only_a_trace(const Bar& bar, const Load& first_order, const Load& load) {
  const double length = length_of(bar.segments);
  if (bar.axial_only || force_range(first_order.axial, length).compression > 0) {
    return false;
  }
  const Segment& first = bar.segments.front();
  double least = std::min(squash_load(bar.segments), 1e-3 * first.material.E * first.section.properties.A);
  for (const Axis axis : both_axes) {
    if (frames::has_rigidity(bar, axis)) {
      least = std::min(least, square(std::numbers::pi / length) * largest_rigidity(bar.segments, axis));
    }
  }
  const ForceRange range = force_range(load.axial, length);
  return range.compression < 5e-3 * least && (range.compression > 0 || first_order.axial == AxialLoad{}) &&
         range.tension < 5e-3 * least;
}

/// The user had no reason to state the net area of a member that only the imperfections stretch. It passes if it does
/// with a third of its area, which is less than any usual connection leaves.
std::optional<MemberTask> with_holes(const MemberTask& task, const Load& load, const Load& first_order,
                                     const LoadResult& result) {
  const std::vector<Segment>& segments = task.member.segments;
  const double before = force_range(first_order.axial, length_of(segments)).tension;
  const std::vector<DesignOption>& options = task.design.options;
  if (force_range(load.axial, length_of(segments)).tension <= before || before > 0.05 * squash_load(segments) ||
      !is_prismatic(segments) || std::ranges::find(options, "net_area", &DesignOption::name) != options.end() ||
      std::ranges::none_of(result.findings.checks,
                           [](const Check& own) { return own.type.kind == CheckKind::tension; })) {
    return std::nullopt;
  }
  MemberTask holed = task;
  holed.design.options.push_back({.name = "net_area", .number = segments.front().section.properties.A / 3});
  return holed;
}

}  // namespace

FrameJoints::FrameJoints(const Frame& frame, std::span<const MemberTask* const> members, const Analysis& analysis,
                         std::string_view spatial_provider)
    : layout{frame, frames::axes_of(frame)},
      bracing(layout),
      units(units_of(layout, members)),
      spliced(layout, bracing),
      twist({layout, bracing, members}, analysis, spatial_provider) {}

FrameChecks::FrameChecks(const FrameJoints& joints, const Frame& solved, const LegWay* way, const FrameLoad& load,
                         std::span<const Load* const> host_forces, std::vector<BarResult> first_order)
    : joints_(joints),
      frame_(joints.layout.frame),
      solved_(solved),
      way_(way),
      load_(load),
      host_forces_(host_forces),
      spans_(frames::span_loading({solved, frames::axes_of(solved)}, load)),
      heights_(frame_.bars.size()),
      has_axial_(frame_.bars.size()) {
  frames::add_span_loads(joints.layout, load, heights_);
  for (const Action& action : load) {
    if (action.kind == ActionKind::axial) {
      has_axial_[action.target] = true;
    }
  }
  first_order_ = placed(std::move(first_order));
  first_order_.twist.shares = joints.twist.shares_under(first_order_.twist.bars);
}

FrameChecks::FrameChecks(const FrameChecks& like, const FrameLoad& load)
    : joints_(like.joints_),
      frame_(like.frame_),
      solved_(like.solved_),
      way_(like.way_),
      load_(load),
      host_forces_(like.host_forces_),
      spans_(frames::span_loading({solved_, frames::axes_of(solved_)}, load)),
      heights_(frame_.bars.size()),
      has_axial_(like.has_axial_),
      first_order_(like.first_order_) {
  frames::add_span_loads(joints_.layout, load, heights_);
}

bool FrameChecks::has_legs_load(std::size_t bar) const {
  return is_given_by_legs(frame_.bars[bar]) && (frame_.plane != FramePlane::none || host_forces_[bar] != nullptr);
}

/// From the legs to the solver's axes in space.
double FrameChecks::angle_of(std::size_t bar) const {
  return (way_ != nullptr && way_->mirrored[bar] ? -1 : 1) * principal_angles(frame_.bars[bar].segments).middle();
}

/// In space the solver's forces are about the principal axes, but a host's are about the bar's own.
Load FrameChecks::load_of(std::size_t bar, const BarResult& found) const {
  const bool is_space = frame_.plane == FramePlane::none;
  const double length = length_of(frame_.bars[bar].segments);
  Load load = frames::load_of_bar(found, spans_[bar], length);
  if (is_space && has_legs_load(bar)) {
    load = turned(std::move(load), -angle_of(bar));
  }
  if (!first_order_.loads.empty() && has_only_a_trace(frame_.bars[bar], first_order_.loads[bar], load)) {
    load.axial = {};
  }
  load = frames::with_host_forces(std::move(load), host_forces_[bar]);
  load.spans.insert(load.spans.end(), heights_[bar].spans.begin(), heights_[bar].spans.end());
  load.torque += is_space ? span_torque(joints_.twist.frame.tasks[bar]->member, load) : 0;
  if (is_space && !has_legs_load(bar) && is_given_by_legs(frame_.bars[bar])) {
    load = turned(std::move(load), 0);  // Its moments are turned already, but not its span loads.
  }
  load.either_sense = load.either_sense || (way_ != nullptr && has_open_legs(frame_, frame_.bars[bar]));
  return load;
}

BarForces FrameChecks::placed(std::vector<BarResult> found) const {
  BarForces forces{std::move(found)};
  std::vector<Load>& principal = forces.twist.bars;
  for (std::size_t bar = 0; bar < frame_.bars.size(); ++bar) {
    const Load& own = forces.loads.emplace_back(load_of(bar, forces.found[bar]));
    principal.push_back(has_legs_load(bar) ? turned(own, principal_angles(frame_.bars[bar].segments).middle()) : own);
  }
  joints_.twist.add_heights(load_, principal);
  for (std::size_t bar = 0; bar < principal.size(); ++bar) {
    if (!has_legs_load(bar)) {
      forces.loads[bar].spans = principal[bar].spans;
      forces.loads[bar].height = principal[bar].height;
    }
  }
  return forces;
}

BarForces FrameChecks::forces_of(std::vector<BarResult> found) const {
  BarForces forces = placed(std::move(found));
  forces.twist.shares = first_order_.twist.shares;
  return forces;
}

Load FrameChecks::load_of(const FrameUnit& unit, const std::function<BarResult(std::size_t bar)>& of_bar) const {
  return unit.bars.load([&](const frames::Placed& placed) {
    Load load = load_of(placed.bar, of_bar(placed.bar));
    load.spans = first_order_.loads[placed.bar].spans;
    load.height = first_order_.loads[placed.bar].height;
    return load;
  });
}

std::vector<Load> FrameChecks::solver_loads() const {
  std::vector<Load> loads = first_order_.loads;
  for (std::size_t bar = 0; bar < loads.size() && frame_.plane == FramePlane::none; ++bar) {
    if (has_legs_load(bar)) {
      loads[bar] = turned(std::move(loads[bar]), angle_of(bar));
    }
  }
  return loads;
}

const MemberTask& FrameChecks::task_of(const FrameUnit& unit) const {
  return unit.joined_task ? *unit.joined_task : *joints_.twist.frame.tasks[unit.bars.bars.front().bar];
}

Surroundings FrameChecks::surroundings_of(const FrameUnit& unit, ForceOrder order) const {
  const frames::Bracing& bracing = joints_.bracing;
  Surroundings around;
  for (const std::size_t end : {0U, 1U}) {
    const std::size_t bar = (end == 0 ? unit.bars.bars.front() : unit.bars.bars.back()).bar;
    const std::size_t node = end == 0 ? unit.bars.nodes.front() : unit.bars.nodes.back();
    around.in_line.at(end) = bracing.has_bar_in_line(bar, node);
    for (const Axis axis : both_axes) {
      around.continues[axis] =
          around.continues[axis] ||
          (order == ForceOrder::first ? bracing.continuation(bar, node) && !bracing.holds_across(bar, node, axis)
                                      : goes_on_unheld(joints_.layout, bracing, bar, node, axis));
    }
  }
  around.continues.z = around.continues.z || has_lateral(unit.bars.restraints(frame_));
  return around;
}

FrameMemberCase FrameChecks::case_of(const FrameUnit& unit, const MemberTask& task, const Load& load,
                                     const BarForces& forces, ForceOrder order) const {
  const FrameTwist& twist = joints_.twist;
  const std::span<const frames::Placed> bars = unit.bars.bars;
  const std::size_t first = bars.front().bar;
  FrameMemberCase member{frame_,
                         unit.joined_bar ? *unit.joined_bar : frame_.bars[first],
                         task,
                         load,
                         lengths_of(unit, forces.loads, forces.found),
                         surroundings_of(unit, order),
                         twist.remembering,
                         order};
  twist.describe(forces.twist, first, bars.size(), member.surroundings);
  member.sideways_factor = twist.sideways_factor(forces.twist, first);
  if (order == ForceOrder::at_joints && member.surroundings.continues.y && frame_.plane != FramePlane::none &&
      !task.design.code.empty()) {
    const Methods& methods = twist.analysis.methods;
    const Code rules = methods.traits_of(methods.find(MethodKind::member_check, task.design.code)).analysis;
    member.surroundings.moment_factor.y = joints_.spliced.moment_factor(first, Axis::y, load, forces.loads, rules);
  }
  member.open_node = twist.open_node(first);
  member.is_from_host = has_host_forces(load_);
  member.has_host_axial = std::ranges::all_of(bars, [&](const frames::Placed& own) { return has_axial_[own.bar]; });
  member.has_host_forces =
      std::ranges::all_of(bars, [&](const frames::Placed& own) { return host_forces_[own.bar] != nullptr; });
  return member;
}

LoadResult FrameChecks::check(const FrameUnit& unit, const BarForces& forces, ForceOrder order, const Load* load,
                              const PerAxis<std::optional<FrameLength>>* lengths) const try {
  const Analysis& analysis = joints_.twist.analysis;
  const Load whole = load != nullptr ? *load : unit.bars.load(forces.loads);
  const auto check_as = [&](const MemberTask& task) {
    FrameMemberCase member = case_of(unit, task, whole, forces, order);
    member.lengths = lengths != nullptr ? *lengths : member.lengths;
    return check_frame_member(member, analysis);
  };
  LoadResult result = check_as(task_of(unit));
  if (order == ForceOrder::at_joints && result.status() == Status::incomplete) {
    const std::optional<MemberTask> holed =
        with_holes(task_of(unit), whole, unit.bars.load(first_order_.loads), result);
    if (holed && check_as(*holed).status() == Status::pass) {
      result.findings.not_checked.clear();
      result.findings.warnings.emplace_back(
          "no net_area is given, but its tension needs less than a third of the section");
    }
  }
  return result;
} catch (const BadInput& fault) {
  throw MemberFault(unit.bars.bars.front().bar, fault);
}

std::optional<LoadResult> FrameChecks::sideways_to_first_order(const FrameUnit& unit) const try {
  if (frame_.plane == FramePlane::none) {
    return std::nullopt;
  }
  const Load load{.axial =
                      unit.bars.axial([this](const frames::Placed& own) { return first_order_.loads[own.bar].axial; })};
  if (force_range(load.axial, unit.bars.axes.length).compression == 0) {
    return std::nullopt;
  }
  MemberTask task = task_of(unit);
  task.design = {};
  return check_frame_member(case_of(unit, task, load, first_order_, ForceOrder::first), joints_.twist.analysis);
} catch (const BadInput& fault) {
  throw MemberFault(unit.bars.bars.front().bar, fault);
}

Load FrameChecks::shown_load(std::size_t bar, const BarResult& forces) const {
  Load load = load_of(bar, forces);
  return frame_.plane == FramePlane::none && has_legs_load(bar) ? turned(std::move(load), angle_of(bar)) : load;
}

void FrameChecks::describe(std::size_t bar, const BarResult& forces, FrameMemberResult& result) const {
  const double length = length_of(frame_.bars[bar].segments);
  const Load load = shown_load(bar, forces);
  result.check.N = stated_force(force_range(load.axial, length));
  result.largest_moment = {largest_magnitude(load.moment.y), largest_magnitude(load.moment.z)};
  if (joints_.twist.analysis.detail.statics && !has_host_forces(load_) && host_forces_[bar] == nullptr) {
    result.diagram = frames::Diagram(forces, spans_[bar], length).points();
  }
}

}  // namespace pcrit
