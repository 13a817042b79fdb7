#include "assessment/member_assessment.h"

#include <algorithm>
#include <utility>

#include "assessment/frame_member.h"
#include "assessment/held_factors.h"
#include "assessment/yield_check.h"
#include "buckling/braces.h"
#include "buckling/rigging.h"
#include "deflection/acting_load.h"
#include "deflection/span_statics.h"
#include "dynamics/pulse.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/along.h"
#include "sections/axes.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

/// A hook as the jib's force, span loads with their forces, and a short load at the size of its peak; none for any
/// other.
std::optional<Load> restated_load(const Member& member, const Load& load) {
  if (load.hook == 0 && load.history.empty() && (load.spans.empty() || load.holds_spans)) {
    return std::nullopt;
  }
  if (load.held) {
    return load;  // Its parts are restated when they are put together.
  }
  const Load on_member = with_span_forces(member, load.hook == 0 ? load : with_jib_force(member, load));
  return load.history.empty() ? on_member : at_its_peak(on_member, length_of(member));
}

/// Makes the critical load a check of its own where it would govern the others, or fail the member alone.
void add_overall_buckling(const LoadCase& load_case, LoadResult& result) {
  const std::optional<Axis> axis = governing_axis(result);
  if (!axis) {
    return;
  }
  const PlaneResult& plane = *result.planes[*axis];
  const Check* highest = governing_check(result);
  const bool stands_beside_others = highest != nullptr && !load_case.has_code();
  result.buckles = plane.alpha_cr.front() < 1;
  const bool fails_alone = result.buckles && (highest == nullptr || highest->utilisation <= 1);
  if (stands_beside_others || fails_alone) {
    Calculation calculation(result.findings, load_case.analysis.detail.steps);
    calculation.word("axis", name_of(*axis));
    calculation.given("N", result.N, "N");
    calculation.given("alpha_cr", plane.alpha_cr.front());
    calculation.step("N_cr", "{alpha_cr} * {N}", plane.N_cr, "N");
    calculation.conclude({CheckKind::overall_buckling}, "elastic critical load, not a code clause", result.N,
                         plane.N_cr, "N");
  }
}

void warn_of_large_bow(const LoadCase& load_case, LoadResult& result) {
  const auto is_checked = [&result](Axis axis) { return !result.planes[axis] || has_first_yield(result, axis); };
  if (result.N > 0 && !bow_is_within_curves(load_case.member) && !has_lacing(load_case.member.segments, Axis::y) &&
      !(is_checked(Axis::y) && is_checked(Axis::z))) {
    result.findings.warnings.emplace_back(
        "the code's buckling curves allow for a bow of about L/1000; the larger stated bow is not in them");
  }
}

void warn_of_connectors(const LoadCase& load_case, LoadResult& result) {
  const std::vector<Segment>& segments = load_case.member.segments;
  if (result.N > 0 && std::any_of(segments.begin(), segments.end(),
                                  [](const Segment& segment) { return is_double(segment.section); })) {
    result.findings.warnings.emplace_back(
        "the critical loads take the two halves as one section; a code's checks allow for their connectors");
  }
}

/// A frame's bar may be one piece of a longer member.
void check_connector_spacing(const LoadCase& load_case, LoadResult& result) {
  const double length = length_of(load_case.member);
  for (const Segment& segment : load_case.member.segments) {
    if (const double spacing = segment.section.connectors.spacing; spacing > length * (1 + 1e-9)) {
      const std::string text =
          concat("the connectors' spacing (", spacing, " m) is longer than the member (", length, " m)");
      if (load_case.surroundings == nullptr) {
        throw BadInput("section/connectors", text + "; with none between its ends, give its length");
      }
      Calculation(result.findings, false).warn(text);
    }
  }
}

/// A short load's margin is small, and the sag can take all of it.
void warn_of_weight(const Member& member, const Load& load, LoadResult& result) {
  if (load.history.empty()) {
    return;
  }
  if (load.self_weight != 0) {
    result.findings.warnings.emplace_back(
        "this `self_weight` comes and goes with the short load; the weight that stays belongs in `held`");
  } else if (member.slope && std::abs(std::cos(*member.slope)) > 1e-9 && !states_weight(load)) {
    result.findings.warnings.emplace_back(
        "the member slopes, but its weight is left out, and its sag grows under a short load as a bow does: add "
        "`held: {self_weight: 1}`");
  } else if (!states_weight(load) && std::ranges::any_of(member.masses, [](Point mass) { return mass.value > 0; })) {
    result.findings.warnings.emplace_back(
        "the `masses` move with the member, but their weight is left out: add `held: {self_weight: 1}`");
  }
}

}  // namespace

LoadResult run_stages(const LoadCase& stated, BucklingStage& buckling) {
  const std::optional<Load> whole =
      stated.load.held ? std::optional(with_span_forces(stated.member, acting_together(stated.member, stated.load)))
                       : std::nullopt;
  const LoadCase given{stated.analysis,
                       stated.task,
                       stated.surroundings,
                       stated.member,
                       whole ? *whole : stated.load,
                       stated.asks_deflection,
                       stated.why_no_deflection,
                       stated.twisting,
                       stated.twist_solver};
  const std::optional<Member> braced =
      given.member.restraints.empty() ? std::nullopt : std::optional(with_restraints_as_braces(given.member));
  const LoadCase load_case{given.analysis,
                           given.task,
                           given.surroundings,
                           braced ? *braced : given.member,
                           given.load,
                           given.asks_deflection,
                           given.why_no_deflection};
  const Load& acting = load_case.load;
  LoadResult result{.N = stated_force(force_range(acting.axial, length_of(load_case.member)))};
  buckling.add_to(load_case, result);
  check_connector_spacing(load_case, result);
  add_chord_buckling(load_case, result);
  if (load_case.has_code()) {
    add_code_checks(given, result);
  }
  if (acting.history.empty()) {
    add_deflection(load_case, result);
    add_overall_buckling(load_case, result);
  } else {
    add_short_load({given, load_case, stated.load}, result);
  }
  if (given.twisting != nullptr) {
    add_spatial_buckling(given, result);
  }
  if (load_case.has_code()) {
    warn_of_large_bow(load_case, result);
  } else {
    warn_of_connectors(load_case, result);
  }
  result.is_judged = load_case.has_code() || (!acting.history.empty() && has_first_yield(result));
  return result;
}

LoadResult MemberAssessment::assess(const Load& load, PerAxis<bool> asks_deflection) {
  try {
    if (!rigged_axis(task_.member)) {
      return assess_as(task_.member, solutions_, load, asks_deflection);
    }
    return assess_jib(task_, analysis_, load, [&](const Member& jib, const Load& forces, const MemberUnder& under) {
      Solutions own;
      return assess_as(jib, &jib == &task_.member ? solutions_ : own, forces, asks_deflection, under);
    });
  } catch (const NotApplicable& reason) {
    // A stage that cannot go on must not take the other members' results with it.
    throw BadInput("load", reason.what());
  }
}

LoadResult MemberAssessment::assess_as(const Member& member, Solutions& solutions, const Load& load,
                                       PerAxis<bool> asks_deflection, const MemberUnder& under) const {
  // A code takes an eccentricity in the worse sense by itself, and first yield does not.
  const bool is_judged_by_yield = !load.history.empty() || task_.design.code.empty();
  if (!has_parts(load) && !(load.either_sense && load.eccentricity != PerAxis<double>{} && is_judged_by_yield)) {
    LoadResult result = assess_whole(member, solutions, load, asks_deflection);
    warn_of_weight(member, load, result);
    return result;
  }
  std::optional<LoadResult> worst;
  Findings gaps;
  for (Load& sense : in_each_sense(load)) {
    LoadResult result = assess_parts(member, solutions, written_out(member, std::move(sense)), asks_deflection, under);
    merge_notes(gaps, {.not_checked = result.findings.not_checked});
    if (!worst || governs_over(result, *worst)) {
      worst = std::move(result);
    }
  }
  merge_notes(worst->findings, gaps);
  warn_of_weight(member, load, *worst);
  return std::move(*worst);
}

LoadResult MemberAssessment::critical_loads(const Member& given, const AxialLoad& axial,
                                            const MemberUnder& under) const {
  const Member member = under ? under(axial) : given;
  MemberTask bare{.member = member, .providers = {task_.providers.effective_length}, .modes = task_.modes};
  bare.member.bow = 0;
  const Analysis plain{analysis_.methods};
  const Load load{.axial = axial};
  const LoadCase load_case{plain, bare, surroundings_, bare.member, load, {}};
  Solutions solutions;
  return is_skew(member.segments) ? assess_skew(load_case, solutions) : run_stages(load_case, solutions.as_given);
}

LoadResult MemberAssessment::assess_parts(const Member& member, Solutions& solutions, const Load& stated,
                                          PerAxis<bool> asks_deflection, const MemberUnder& under) const {
  const double length = length_of(member);
  const bool is_short = !stated.history.empty();
  const Load load = is_short ? at_its_peak(stated, length) : stated;
  LoadResult result = assess_whole(member, solutions, is_short ? load : acting_together(member, load), asks_deflection);
  if (!load.held || load.held->axial == AxialLoad{}) {
    return result;
  }
  const AxialLoad& held = load.held->axial;
  if (force_range(held, length).compression > 0) {
    const LoadResult of_held = critical_loads(member, held, under);
    if (const auto axis = governing_axis(of_held); axis && of_held.planes[*axis]->alpha_cr.front() <= 1) {
      fail_by_held_part(of_held, analysis_.detail.steps, result);
      return result;
    }
  }
  const PlanesUnder planes_under = [&](const AxialLoad& axial) { return critical_loads(member, axial, under).planes; };
  if (!analysis_.wants_only_verdict && !scale_only_the_rest(held, load.axial, length, planes_under, result) &&
      result.N > 0) {
    result.findings.warnings.emplace_back("only the held loads compress the member, so alpha_cr is on the whole load");
  }
  return result;
}

LoadResult MemberAssessment::assess_whole(const Member& member, Solutions& solutions, const Load& load,
                                          PerAxis<bool> asks_deflection) const {
  const std::optional<Load> restated = restated_load(member, load);
  const Load& acting = restated ? *restated : load;
  const LoadCase load_case{analysis_,
                           task_,
                           surroundings_,
                           member,
                           acting,
                           asks_deflection,
                           {},
                           surroundings_ == nullptr ? &member : nullptr,
                           twist_solver_};
  LoadResult result =
      is_skew(member.segments) ? assess_skew(load_case, solutions) : run_stages(load_case, solutions.as_given);
  const bool finds_moments = (!load.spans.empty() && !load.holds_spans) || (load.held && !load.held->spans.empty());
  if (surroundings_ == nullptr && result.N > 0 && finds_moments && states_second_order(task_)) {
    result.findings.not_checked.emplace_back(
        "the growth of the moments of weight, side load and span loads, which are first-order ones: leave out "
        "`moments: second-order`");
  }
  return result;
}

}  // namespace pcrit
