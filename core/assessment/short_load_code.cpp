#include "assessment/short_load_code.h"

#include <algorithm>
#include <cmath>

#include "assessment/buckling_stage.h"
#include "deflection/acting_load.h"
#include "deflection/span_statics.h"
#include "dynamics/demand.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/along.h"

namespace pcrit {
namespace {

LoadCase under(const LoadCase& load_case, const MemberTask& task, const Load& load) {
  return {load_case.analysis,    task, load_case.surroundings, load_case.member, load, {}, {}, nullptr,
          load_case.twist_solver};
}

bool is_of_a_part(CheckKind kind) {
  return kind == CheckKind::chord || kind == CheckKind::diagonal || kind == CheckKind::strut ||
         kind == CheckKind::batten || kind == CheckKind::chord_buckling;
}

/// It stands for the growth of a bow in the plane of its axis.
bool is_of_one_plane(CheckType type) {
  return type.axis && (type.kind == CheckKind::flexural_buckling || type.kind == CheckKind::interaction);
}

/// The motion follows what such a check allows for.
bool is_credited(CheckKind kind) {
  return kind == CheckKind::flexural_buckling || kind == CheckKind::interaction || kind == CheckKind::solid_segment ||
         (is_of_a_part(kind) && kind != CheckKind::chord_buckling);
}

LoadResult check_lasting(const ShortCase& short_case, Load load) {
  load.history.clear();
  load = with_span_forces(short_case.given.member, std::move(load));
  const MemberTask& task = short_case.given.task;
  LoadResult result{.N = stated_force(force_range(load.axial, length_of(short_case.given.member)))};
  BucklingStage().add_to(under(short_case.braced, task, load), result);
  add_code_checks(under(short_case.given, task, load), result);
  return result;
}

/// Inertia eases only the axial force. An overshoot raises all of the short load.
LoadResult check_equivalent(const ShortCase& short_case, double share) {
  if (share >= 1) {
    return check_as_lasting(short_case, share);
  }
  Load eased = short_case.parts;
  eased.axial = scaled(eased.axial, share);
  eased.eccentricity = {eased.eccentricity.y / share, eased.eccentricity.z / share};
  return check_lasting(short_case, acting_together(short_case.given.member, std::move(eased)));
}

/// The instants' moments are whole, so the code is given no critical load by which to raise them.
Findings check_instants(const ShortCase& short_case, const MemberTask& task, std::vector<Load> instants) {
  const std::vector<Segment>& segments = short_case.given.member.segments;
  Findings worst;
  for (Load& instant : instants) {
    instant.torque = short_case.given.load.torque;
    LoadResult result;
    if (has_lacing(segments, Axis::y) && !has_lacing(segments, Axis::z)) {
      result.planes.z = PlaneResult{.alpha_cr = {1e9}};  // Two chords need one, for buckling about their common axis.
    }
    add_chord_buckling(under(short_case.braced, task, instant), result);
    add_code_checks(under(short_case.given, task, instant), result);
    for (const Check& check : result.findings.checks) {
      keep_worst(worst.checks, check);
    }
    merge_notes(worst, result.findings);
  }
  return worst;
}

MotionDemand demand_with(const ShortCase& short_case, Axis axis, double bow) {
  Member member = short_case.braced.member;
  member.bow = bow;
  return demand_of_motion(member, short_case.parts, axis);
}

/// A milder bow than the code's would exaggerate what inertia gives, and understate a lattice's forces.
MotionDemand demand_for_code(const ShortCase& short_case, const LoadResult& result, Axis axis) {
  const Member& member = short_case.braced.member;
  const PlaneResult& plane = result.planes[axis].value();
  const bool is_laced = has_lacing(member.segments, axis);
  double bow = plane.alpha_cr.empty() ? 0 : plane.L_cr / (is_laced ? 500 : 200);
  if (const Check* flexural = flexural_check(result, axis); flexural != nullptr && !is_laced) {
    bow = bow_matching(short_case.braced, axis, flexural->resistance).value_or(bow);
  }
  MotionDemand demand = demand_with(short_case, axis, is_laced ? std::max(bow, member.bow) : member.bow);
  if (!is_laced && bow > member.bow) {
    demand.lasting_share = std::max(demand.lasting_share, demand_with(short_case, axis, bow).lasting_share);
  }
  return demand;
}

bool is_moving(const LoadResult& result, Axis axis) { return result.planes[axis] && result.planes[axis]->dynamic; }

/// Each plane's own checks come from its equivalent load, and the others from that of the plane nearer to buckling.
void add_equivalent_checks(const ShortCase& short_case, PerAxis<std::optional<double>> shares, LoadResult& result) {
  PerAxis<LoadResult> found;
  PerAxis<std::pair<double, double>> rank{{-1, 0}, {-1, 0}};
  for (const Axis axis : both_axes) {
    if (shares[axis]) {
      found[axis] = check_equivalent(short_case, *shares[axis]);
      const Check* flexural = flexural_check(found[axis], axis);
      const auto& plane = found[axis].planes[axis];
      const double nearness = plane && !plane->alpha_cr.empty() ? 1 / plane->alpha_cr.front() : 0;
      rank[axis] = {flexural != nullptr ? flexural->utilisation : nearness, *shares[axis]};
    }
  }
  const Axis leading = rank.z > rank.y ? Axis::z : Axis::y;
  for (const Axis axis : both_axes) {
    std::erase_if(found[axis].findings.checks, [&](const Check& check) {
      return axis != (is_of_one_plane(check.type) && shares[*check.type.axis] ? *check.type.axis : leading);
    });
    if (axis != leading) {
      found[axis].findings.not_checked.clear();
    }
    merge_results(result, found[axis]);
    if (shares[axis] && std::abs(*shares[axis] - 1) > 0.005) {
      result.findings.warnings.emplace_back(
          concat("about ", name_of(axis), ", the code's buckling checks take ", rounded(*shares[axis], 3),
                 " times the short load, which if it stayed would stress the member as the motion does"));
    }
  }
}

}  // namespace

bool may_rest_on_critical_load(CheckKind kind) {
  return kind != CheckKind::cross_section && kind != CheckKind::torsional_buckling &&
         kind != CheckKind::chord_buckling && kind != CheckKind::first_yield;
}

const Check* flexural_check(const LoadResult& result, Axis axis) {
  const auto found =
      std::ranges::find(result.findings.checks, CheckType{CheckKind::flexural_buckling, axis}, &Check::type);
  return found != result.findings.checks.end() && std::string_view(found->unit) == "N" ? &*found : nullptr;
}

std::optional<double> bow_matching(const LoadCase& load_case, Axis axis, double resistance) {
  const double length = length_of(load_case.member);
  const AxialLoad& axial = load_case.load.axial;
  const Load lasting{.axial = scaled(axial, resistance / force_range(axial, length).compression)};
  const Method theory = load_case.methods().find(MethodKind::deflection, "second-order");
  double bow = load_case.member.bow;
  // The worst section moves as the bow grows, and settles within a few rounds.
  for (int round = 0; round < 4; ++round) {
    const auto bent = load_case.methods().deflect(theory, {load_case.member, lasting, axis, bow}, 0);
    const FirstYield yield = bent.value.first_yield.value_or(FirstYield{});
    if (!(yield.M > 0)) {
      return std::nullopt;
    }
    bow = std::min(bow * (yield.fy - yield.N / yield.A) * yield.W / yield.M, length / 10);
    if (bow <= 0) {
      return 0;  // The code sees no buckling.
    }
  }
  return bow;
}

LoadResult check_as_lasting(const ShortCase& short_case, double share) {
  const bool is_held_alone = share == 0 && short_case.parts.held;
  return check_lasting(short_case, is_held_alone ? *short_case.parts.held
                                                 : acting_together(short_case.given.member, short_case.parts, share));
}

void check_through_motion(const ShortCase& short_case, bool credits_inertia, LoadResult& result) try {
  PerAxis<std::optional<double>> shares;
  std::vector<Load> instants;
  for (const Axis axis : both_axes) {
    if (is_moving(result, axis)) {
      const MotionDemand demand = demand_for_code(short_case, result, axis);
      shares[axis] = std::max(demand.lasting_share, credits_inertia ? 1e-3 : 1);
      instants.insert(instants.end(), demand.instants.begin(), demand.instants.end());
    }
  }
  const std::optional<Axis> weaker = governing_axis(result);
  const bool is_above_critical = weaker && result.planes[*weaker]->alpha_cr.front() < 1;
  std::erase_if(result.findings.checks, [&](const Check& check) {
    const CheckKind kind = check.type.kind;
    return is_credited(kind) || (is_above_critical && kind != CheckKind::other && may_rest_on_critical_load(kind));
  });
  add_equivalent_checks(short_case, shares, result);
  const Findings found = check_instants(short_case, short_case.given.task, std::move(instants));
  for (const Check& check : found.checks) {
    keep_worst(result.findings.checks, check);
  }
  merge_notes(result.findings, {.not_checked = found.not_checked});
} catch (const NotApplicable& reason) {
  result.findings.not_checked.emplace_back(concat("the code's checks through the motion: ", reason.what()));
}

void check_parts_through_motion(const ShortCase& short_case, LoadResult& result) try {
  const MemberTask task{.design = {"EN1993-1-1", {{"net_area", "gross", 0}}},
                        .providers = short_case.given.task.providers};
  for (const Axis axis : both_axes) {
    if (!is_moving(result, axis)) {
      continue;
    }
    const Findings found =
        check_instants(short_case, task, demand_with(short_case, axis, short_case.braced.member.bow).instants);
    for (const Check& check : found.checks) {
      if (is_of_a_part(check.type.kind)) {
        keep_worst(result.findings.checks, check);
      }
    }
    merge_notes(result.findings, {.not_checked = found.not_checked});
  }
  Calculation(result.findings, false)
      .warn("without a code, the chords and lacing take their resistances from EN 1993-1-1");
} catch (const NotApplicable& reason) {
  result.findings.not_checked.emplace_back(concat("the chords and lacing through the motion: ", reason.what()));
}

}  // namespace pcrit
