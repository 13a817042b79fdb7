#include "assessment/jib_assessment.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <numbers>
#include <utility>

#include "deflection/acting_load.h"
#include "deflection/loaded_jib.h"
#include "dynamics/axial_wave.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/axes.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

/// A side load pulls either way, which matters only beside something else that has a side.
bool has_a_side(const Member& member, const Load& load, Axis sideways) {
  const auto is_lopsided = [sideways](const Segment& segment) {
    return !is_symmetric(segment.section, sideways) ||
           (segment.section_end && !is_symmetric(*segment.section_end, sideways));
  };
  const auto is_sideways = [sideways](const SpanLoad& span) {
    return span.start[sideways] != 0 || span.end[sideways] != 0;
  };
  return !load.moment[sideways].empty() || load.eccentricity[sideways] != 0 ||
         std::ranges::any_of(load.spans, is_sideways) || std::ranges::any_of(member.segments, is_lopsided) ||
         (load.held && has_a_side(member, *load.held, sideways));
}

/// Each has its own rope forces.
std::vector<Load> senses_on_jib(const Member& member, const Load& load) {
  std::vector<Load> senses = in_each_sense(load);
  const bool is_held_aside = load.held && load.held->side_load != 0;
  if ((load.side_load != 0 || is_held_aside) && has_a_side(member, load, rigged_axis(member).value())) {
    for (std::size_t index = senses.size(); index-- > 0;) {
      Load reversed = senses[index];
      reversed.side_load = -reversed.side_load;
      if (is_held_aside) {
        Load held = *reversed.held;
        held.side_load = -held.side_load;
        reversed.held = std::make_shared<const Load>(std::move(held));
      }
      senses.push_back(std::move(reversed));
    }
  }
  return senses;
}

Ropes ropes_of(const Member& rigged, const RopeForces& forces) {
  const Rigging& rigging = rigging_of(rigged);
  return {angle_of(rigging), rigging.tip.horizontal, forces.luffing_rope, forces.hoist_rope};
}

class JibAssessment {
 public:
  JibAssessment(const MemberTask& task, const Analysis& analysis, const AssessGuyed& assess)
      : task_(task), analysis_(analysis), assess_(assess), sideways_(rigged_axis(task.member).value()) {}

  [[nodiscard]] LoadResult at_its_angle(const Member& rigged, const Load& load) const {
    if (!is_more_than_a_hook(load)) {
      LoadResult result = assess_(rigged, load, {});
      result.ropes = ropes_of(rigged, LoadedJib(rigged, load).ropes());
      return result;
    }
    std::optional<LoadResult> worst;
    Findings gaps;
    for (const Load& sense : senses_on_jib(rigged, load)) {
      LoadResult result = in_one_sense(rigged, sense);
      merge_notes(gaps, {.not_checked = result.findings.not_checked});
      if (!worst || governs_over(result, *worst)) {
        worst = std::move(result);
      }
    }
    merge_notes(worst.value().findings, gaps);
    return std::move(*worst);
  }

  [[nodiscard]] LoadResult through_its_range(const Load& load) const {
    LoadResult worst;
    std::vector<LuffingPoint> points;
    Findings gaps;
    for (const double angle : task_.luffing_angles) {
      LoadResult result;
      try {
        result = at_its_angle(luffed_to(task_.member, angle), load);
      } catch (const BadInput& error) {
        throw BadInput(error.subject(), concat("with the jib at ", angle / one_degree, " deg, ", error.what()));
      }
      points.push_back(luffing_point(angle, load, result));
      // What was not checked at any angle keeps the whole range from passing.
      merge_notes(gaps, {.not_checked = result.findings.not_checked});
      if (points.size() == 1 || governs_over(result, worst)) {
        worst = std::move(result);
        worst.worst_angle = points.size() - 1;
      }
    }
    merge_notes(worst.findings, gaps);
    worst.luffing = std::move(points);
    return worst;
  }

 private:
  [[nodiscard]] LoadResult in_one_sense(const Member& rigged, const Load& load) const {
    const LoadedJib jib(rigged, load);
    const RopeBalance balance = jib.balance();
    if (balance.tautens == 0 && !states_weight(load)) {
      // No hook load would tauten it, so the rigging is at fault.
      in_guy(sideways_, [&] { return jib_forces(rigging_of(rigged), length_of(rigged)); });
    }
    LoadResult result;
    if (balance.slackens <= balance.tautens) {
      result =
          assess_(jib.member(), jib.load(), [&jib](const AxialLoad& axial) { return jib.under_tip_force(axial.N); });
      if (load.side_load != 0 || (load.held && load.held->side_load != 0)) {
        add_sway(jib, result);
      }
    }
    check_luffing_rope(balance, result);
    weigh_swing(jib, result);
    result.ropes = ropes_of(rigged, jib.ropes());
    return result;
  }

  void check_luffing_rope(RopeBalance balance, LoadResult& result) const {
    const bool is_slack = balance.slackens > balance.tautens;
    if (!is_slack && (balance.slackens == 0 || result.findings.checks.empty())) {
      return;
    }
    Calculation calculation(result.findings, analysis_.detail.steps);
    calculation.given("S1_less", balance.slackens, "N", "of the loads that pull the jib up and back");
    calculation.given("S1_more", balance.tautens, "N", "of those that hold it out");
    calculation.step("S1", "{S1_more} - {S1_less}", balance.tautens - balance.slackens, "N");
    calculation.conclude({}, "equilibrium of the tip: a rope cannot push", balance.slackens, balance.tautens, "N");
    result.findings.checks.back().id = "slack_rope";
    calculation.warn(is_slack ? "the luffing rope goes slack and the jib falls back, so nothing else is checked"
                              : "part of the load slackens the luffing rope; check it with the least weight too");
  }

  /// The jib's vibration adds to what its span loads put on the ropes, at most as that of a mass on a spring.
  void weigh_swing(const LoadedJib& jib, LoadResult& result) const {
    const std::optional<PlaneResult>& plane = result.planes[other(sideways_)];
    if (!jib.load().held || !plane || !plane->dynamic || !plane->dynamic->period) {
      return;
    }
    const Pulse pulse = make_pulse(jib.load().history, {1, 1});
    const double omega = 2 * std::numbers::pi / *plane->dynamic->period;
    const double waves = waves_of_corners(pulse, {1 / omega, omega, jib.member().damping});
    if (const RopeBalance swung = jib.balance({waves * std::abs(pulse.peak_share), 1});
        swung.slackens > swung.tautens) {
      result.findings.not_checked.emplace_back(
          "the luffing rope, which may go slack as the jib vibrates: its span loads come or go too fast");
    }
  }

  /// For the report. The checks find their own second-order moments.
  void add_sway(const LoadedJib& jib, LoadResult& result) const {
    std::optional<PlaneResult>& plane = result.planes[sideways_];
    if (analysis_.wants_only_verdict || !plane || plane->deflection || !jib.load().history.empty() ||
        is_skew(jib.member().segments)) {
      return;
    }
    const Methods& methods = analysis_.methods;
    const Load whole = whole_load(jib.member(), jib.load());
    const Answer<DeflectionResult> found =
        methods.deflect(methods.find(MethodKind::deflection, "second-order"), {jib.member(), whole, sideways_},
                        analysis_.detail.shape_points);
    if (found.applies) {
      plane->deflection.emplace(found.value).first_yield.reset();
    }
  }

  [[nodiscard]] LuffingPoint luffing_point(double angle, const Load& load, const LoadResult& result) const {
    const std::optional<PlaneResult>& guyed = result.planes[sideways_];
    LuffingPoint point{.angle = angle,
                       .guy_k = guyed ? guyed->guy_k.value_or(0) : 0,
                       .N = result.N,
                       .status = result.status(),
                       .ropes = result.ropes.value()};
    if (const std::optional<Axis> axis = governing_axis(result)) {
      point.axis = *axis;
      point.N_cr = result.planes[*axis]->N_cr;
      point.alpha_cr = result.planes[*axis]->alpha_cr.front();
      if (load.hook != 0) {
        point.hook_at_buckling = point.alpha_cr * load.hook;
      }
    }
    if (const Check* check = governing_check(result); check != nullptr) {
      point.utilisation = check->utilisation;
    }
    return point;
  }

  const MemberTask& task_;
  const Analysis& analysis_;
  const AssessGuyed& assess_;
  Axis sideways_;
};

}  // namespace

LoadResult assess_jib(const MemberTask& task, const Analysis& analysis, const Load& load, const AssessGuyed& assess) {
  expect(!task.member.slope, "slope", "a rigged jib's slope follows from its `tip` or `luffing`; leave `slope` out");
  const JibAssessment jib(task, analysis, assess);
  LoadResult result = task.luffing_angles.empty() ? jib.at_its_angle(task.member, load) : jib.through_its_range(load);
  if (!states_weight(load)) {
    result.findings.warnings.emplace_back(
        "the load states no `self_weight`, so the jib's weight and the ropes' share of it count only as far as the "
        "stated forces hold them");
  }
  return result;
}

}  // namespace pcrit
