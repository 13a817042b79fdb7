#include "assessment/bare_check.h"

#include <utility>

#include "assessment/member_assessment.h"
#include "deflection/acting_load.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/along.h"

namespace pcrit {
namespace {

/// Leaves room for a factor that is rounded, or comes from an approximate method.
constexpr double same_factor_within = 0.01;

void hold_by_factor(Member& member, const Load& load, Axis axis, double alpha_cr) {
  member.supports[axis] = Supports{.K = 1};
  if (axis == Axis::z) {
    std::erase_if(member.restraints, [](const SpatialRestraint& restraint) { return restraint.lateral > 0; });
  }
  member.supports[axis]->K = effective_length(make_column(member, axis, load.axial), alpha_cr).K;
}

/// A host that knows a factor need not describe the supports, and a frame may hold the member less than they say.
LoadResult assess_with_factors(MemberTask task, const Load& stated, PerAxis<double> alpha_cr, const Methods& methods) {
  const Load load = acting_together(task.member, written_out(task.member, stated));
  const double N = force_range(load.axial, length_of(task.member)).compression;
  for (const Axis axis : both_axes) {
    if (!task.member.supports[axis] && N > 0) {
      hold_by_factor(task.member, load, axis, alpha_cr[axis]);
    }
  }
  LoadResult result = MemberAssessment(task, {methods}).assess(stated);
  bool is_held_less = false;
  for (const Axis axis : both_axes) {
    if (N > 0 && alpha_cr[axis] * N < (1 - same_factor_within) * result.planes[axis]->N_cr) {
      hold_by_factor(task.member, load, axis, alpha_cr[axis]);
      is_held_less = true;
    }
  }
  if (is_held_less) {
    const Findings found = MemberAssessment(task, {methods}).assess(stated).findings;
    result.findings.checks.insert(result.findings.checks.end(), found.checks.begin(), found.checks.end());
    merge_notes(result.findings, found);
  }
  return result;
}

bool is_beyond_code(CheckKind kind) {
  return kind == CheckKind::first_yield || kind == CheckKind::chord_buckling || kind == CheckKind::overall_buckling ||
         kind == CheckKind::spatial_buckling;
}

}  // namespace

bool needs_assessment(const Member& member, const Load& load) {
  return member.bow > 0 || load.eccentricity != PerAxis<double>{} || !load.history.empty() ||
         has_lacing(member.segments, Axis::y);
}

void name_what_only_assessment_covers(MemberTask task, const Load& load, PerAxis<double> alpha_cr,
                                      const Methods& methods, Findings& findings) {
  if (status_of({findings.checks, findings.not_checked}) != Status::analysed) {
    return;
  }
  Calculation notes(findings, false);
  const auto name = [&notes](std::string_view what) { notes.not_checked(concat("what only `assess` covers: ", what)); };
  try {
    task.member.axes = Axes::principal;
    const LoadResult whole = assess_with_factors(std::move(task), load, alpha_cr, methods);
    for (const Check& check : whole.findings.checks) {
      if (check.utilisation > 1 && (is_beyond_code(check.type.kind) || !load.history.empty())) {
        name(concat(check.id, ", which fails at ", rounded(check.utilisation, 3)));
      }
    }
    for (const Note& gap : whole.findings.not_checked) {
      name(gap.text);
    }
  } catch (const BadInput& fault) {
    name(fault.what());
  }
}

}  // namespace pcrit
