#include "assessment/motion_checks.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "assessment/section_stress.h"
#include "assessment/worst_case.h"
#include "codes/loaded_member.h"
#include "codes/twisting.h"
#include "frames/principal_bars.h"
#include "model/text.h"
#include "sections/axes.h"

namespace pcrit {
namespace {

/// So short a length leaves no flexural buckling in a code's checks.
constexpr double no_length = 1e-3;

constexpr const char* credit_note =
    "first yield with the code's bow stands for its flexural buckling; if these forces stayed, it would fail";

bool is_of_twisting(const Check& check) {
  return check.type.kind == CheckKind::lateral_torsional_buckling || check.type.kind == CheckKind::torsional_buckling;
}

/// The motion has no twist, so it stands for the buckling about z only of a member that is far from tipping.
bool is_far_from_tipping(const Section& section, const LoadResult& result) {
  return !can_buckle_by_twisting(section) || std::ranges::none_of(result.findings.checks, [](const Check& check) {
    const auto& [kind, axis] = check.type;
    return (kind == CheckKind::lateral_torsional_buckling || (kind == CheckKind::bending && axis != Axis::z)) &&
           check.utilisation > 0.1;
  });
}

/// Inertia acts at the centroid, and is all that can bend the diagram of a member whose loads have their heights.
void centre_inertia(const FrameJoints& joints, BarForces& forces) {
  for (std::size_t bar = 0; bar < forces.loads.size(); ++bar) {
    const Bar& own = joints.layout.frame.bars[bar];
    const auto has_height = [](const SpanLoad& span) { return is_stated(span.height); };
    if (!joints.bracing.has_bar_in_line(bar, own.from) && !joints.bracing.has_bar_in_line(bar, own.to) &&
        !is_stated(forces.loads[bar].height) && std::ranges::all_of(forces.loads[bar].spans, has_height)) {
      forces.loads[bar].height = forces.twist.bars[bar].height = {Level::centroid};
    }
  }
}

}  // namespace

MotionChecks::MotionChecks(const FrameChecks& at_peak, const MotionCases& cases) : at_peak_(at_peak), cases_(cases) {
  for (std::size_t extreme = 0; extreme < extreme_count; ++extreme) {
    const MotionCases::Instants& instants = cases.at(static_cast<Extreme>(extreme));
    const FrameChecks& checks = checks_for(instants);
    views_.push_back({&checks, checks.forces_of(instants.forces->between_joints(0))});
    centre_inertia(checks.joints(), views_.back().between_joints);
  }
}

const FrameChecks& MotionChecks::checks_for(const MotionCases::Instants& instants) {
  const auto acts_on_a_bar = [](const Action& own) {
    return !own.held && (!type_of(own.kind).is_on_node || is_stated(own.height));
  };
  return std::ranges::any_of(instants.load, acts_on_a_bar) ? own_checks_.emplace_back(at_peak_, instants.load)
                                                           : at_peak_;
}

/// In the principal axes.
Load MotionChecks::true_load(const FrameUnit& unit, const FrameChecks& checks,
                             const MotionCases::Instants& instants) const {
  Load load = checks.load_of(unit, [&](std::size_t bar) { return instants.forces->bent(0, bar); });
  const Frame& frame = at_peak_.joints().layout.frame;
  const Bar& first = frame.bars[unit.bars.bars.front().bar];
  return frame.plane != FramePlane::none && is_given_by_legs(first)
             ? turned(std::move(load), principal_angles(first.segments).middle())
             : load;
}

/// For a result that fails: checks again without the flexural buckling that is in the motion, one axis after the
/// other. `load` has the true forces.
void MotionChecks::credit_inertia(const FrameUnit& unit, Extreme extreme, const Load& load, Load as_if_static,
                                  LoadResult& result) const {
  const View& view = views_[static_cast<std::size_t>(extreme)];
  const double N = force_range(load.axial, unit.bars.axes.length).compression;
  const Section& section = view.checks->task_of(unit).member.segments.front().section;
  PerAxis<std::optional<FrameLength>> lengths = lengths_of(unit, view.between_joints.loads, view.between_joints.found);
  PerAxis<bool> has_credit{};
  for (const Axis axis : both_axes) {
    const auto has_its_bow = [&](const frames::Placed& own) { return N <= cases_.force_with_its_bow(own.bar, axis); };
    if (result.status() != Status::fail || !lengths[axis] || !std::ranges::all_of(unit.bars.bars, has_its_bow) ||
        (axis == Axis::z && !is_far_from_tipping(section, result))) {
      continue;
    }
    const FrameLength own = *lengths[axis];
    lengths[axis] = {LengthBasis::bound, no_length * own.K, 0, own.N_cr / square(no_length), no_length * own.L_cr};
    as_if_static.moment[axis] = load.moment[axis];
    has_credit[axis] = true;
    LoadResult credited = view.checks->check(unit, view.between_joints, ForceOrder::at_joints, &as_if_static, &lengths);
    std::vector<Check>& checks = credited.findings.checks;
    std::erase_if(checks, [&](const Check& check) {
      return check.type.kind == CheckKind::flexural_buckling && check.type.axis && has_credit[*check.type.axis];
    });
    for (const Check& check : result.findings.checks) {
      if (axis == Axis::z && is_of_twisting(check)) {
        keep_worst(checks, check);
      }
    }
    result.findings = std::move(credited.findings);
    result.findings.warnings.emplace_back(credit_note);
    result.buckles = credited.buckles;
  }
}

LoadResult MotionChecks::at_instant(const FrameUnit& unit, Extreme extreme) const {
  const View& view = views_[static_cast<std::size_t>(extreme)];
  const MotionCases::Instants& instants = cases_.at(extreme);
  const FrameChecks& checks = *view.checks;
  const MemberTask& task = checks.task_of(unit);
  const Load load = true_load(unit, checks, instants);
  // The bar's own inertia has a shear that its end moments and loads do not show.
  Load between = unit.bars.load(view.between_joints.loads);
  for (const Axis axis : both_axes) {
    between.shear[axis] = std::max(between.shear[axis], steepest_slope(between.moment[axis]));
  }
  LoadResult result = checks.check(unit, view.between_joints, ForceOrder::at_joints, &between);
  credit_inertia(unit, extreme, load, std::move(between), result);
  if (extreme == Extreme::stress && !task.design.code.empty() && !is_skew(task.member.segments)) {
    for (const Check& check : section_checks(checks, unit, view.between_joints, load)) {
      keep_worst(result.findings.checks, check);
    }
  }
  Findings of_yield;
  Calculation calculation(of_yield, checks.joints().twist.analysis.detail.steps);
  calculation.given("t", instants.when[unit.bars.bars.front().bar].time, "s");
  check_first_yield(task.member.segments, load, stability_factor({.code = cases_.rules()}), !task.design.code.empty(),
                    calculation);
  merge_results(result, {.findings = std::move(of_yield)});
  return result;
}

MotionChecks::Worst MotionChecks::of(const FrameUnit& unit) const {
  const std::size_t first = unit.bars.bars.front().bar;
  std::optional<Worst> worst;
  std::vector<std::pair<std::size_t, double>> seen;
  for (std::size_t index = 0; index < extreme_count; ++index) {
    const auto extreme = static_cast<Extreme>(index);
    const MotionCases::When& when = cases_.at(extreme).when[first];
    if ((worst && when.value <= 0) || std::ranges::count(seen, std::pair(when.index, when.time)) > 0) {
      continue;
    }
    seen.emplace_back(when.index, when.time);
    const BarForces& forces = views_[index].between_joints;
    Worst found{at_instant(unit, extreme), extreme, lengths_of(unit, forces.loads, forces.found)};
    if (worst && concern_of(found.result).utilisation <= concern_of(worst->result).utilisation) {
      std::swap(found, *worst);
    }
    if (worst) {
      merge_results(found.result, worst->result);
      if (std::ranges::count(worst->result.findings.warnings, Note(credit_note)) > 0) {
        Calculation(found.result.findings, false).warn(credit_note);
      }
    }
    worst = std::move(found);
  }
  return std::move(worst).value();
}

double MotionChecks::highest_stress(std::size_t bar, const FrameChecks& checks,
                                    const MotionCases::Instants& instants) const {
  const frames::Layout& layout = at_peak_.joints().layout;
  const FrameUnit alone{frames::JoinedBars(layout, {{bar}, {layout.frame.bars[bar].from, layout.frame.bars[bar].to}})};
  const std::optional<SectionStress> worst =
      worst_section(layout.frame.bars[bar].segments, true_load(alone, checks, instants));
  return worst ? worst->stress : 0;
}

void MotionChecks::describe(std::size_t bar, Extreme governing, FrameMemberResult& result) const {
  const double length = at_peak_.joints().layout.axes[bar].length;
  const auto resultant = [](const Load& load) {
    double most = 0;
    for (const Axis axis : both_axes) {
      for (const Point& point : load.moment[axis]) {
        most = std::max(most, std::hypot(point.value, value_at(load.moment[other(axis)], point.at)));
      }
    }
    return most;
  };
  MemberMotion motion{.time = cases_.at(Extreme::stress).when[bar].time};
  PerAxis<double> moments;
  ForceRange range;
  for (std::size_t index = 0; index < extreme_count; ++index) {
    const Load load =
        views_[index].checks->shown_load(bar, cases_.at(static_cast<Extreme>(index)).forces->bent(0, bar));
    const ForceRange own = force_range(load.axial, length);
    range = {std::max(range.compression, own.compression), std::max(range.tension, own.tension)};
    moments = {std::max(moments.y, largest_magnitude(load.moment.y)),
               std::max(moments.z, largest_magnitude(load.moment.z))};
    motion.largest_moment = std::max(motion.largest_moment, resultant(load));
  }
  motion.largest_N = range.compression;
  motion.largest_tension = range.tension;
  if (const MotionCases::Instants* still = cases_.still()) {
    const Load load = at_peak_.shown_load(bar, still->forces->bent(0, bar));
    motion.static_N = stated_force(force_range(load.axial, length));
    motion.static_moment = resultant(load);
    const double moving = highest_stress(bar, *views_.front().checks, cases_.at(Extreme::stress));
    if (const double at_rest = highest_stress(bar, at_peak_, *still); at_rest > 1e-6 * moving && moving > 0) {
      motion.amplification = moving / at_rest;
    }
  }
  views_[static_cast<std::size_t>(governing)].checks->describe(bar, cases_.at(governing).forces->bent(0, bar), result);
  result.check.N = stated_force(range);
  result.largest_moment = moments;
  result.imperfection = cases_.name(cases_.at(governing).when[bar].index);
  result.dynamic = motion;
}

}  // namespace pcrit
