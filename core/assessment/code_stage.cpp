#include "assessment/load_case.h"
#include "model/text.h"
#include "twist/variants.h"

namespace pcrit {
namespace {

/// There is nothing here that the member's K and its own ends do not say.
bool is_plain(const Surroundings& frame, const Load& load) {
  return !frame.span_load && frame.moment_shares.at_worst >= 1 && frame.in_doubt == std::array{false, false} &&
         !frame.has_free_end && !frame.sways.y && !frame.sways.z && (!frame.continues.y || load.moment.y.empty()) &&
         (!frame.continues.z || load.moment.z.empty());
}

}  // namespace

void add_code_checks(const LoadCase& load_case, LoadResult& result) {
  const Methods& methods = load_case.methods();
  const DesignInput& design = load_case.task.design;
  const Method code = methods.find(MethodKind::member_check, design.code);
  const auto lowest_factor = [&](Axis axis) {
    const auto& plane = result.planes[axis];
    return plane && !plane->alpha_cr.empty() ? plane->alpha_cr.front() : 0;
  };
  Findings& findings = result.findings;
  const std::size_t checks_before = findings.checks.size();
  findings.checks.reserve(checks_before + 8);
  const Surroundings* frame = load_case.surroundings;
  const ChosenTwistSolver chosen(methods, load_case.task.providers.spatial_buckling);
  const Reply reply = methods.check(code,
                                    {load_case.member,
                                     load_case.load,
                                     design.options,
                                     {lowest_factor(Axis::y), lowest_factor(Axis::z)},
                                     frame,
                                     load_case.twist_solver != nullptr ? *load_case.twist_solver : chosen},
                                    load_case.analysis.detail.steps, findings);

  Calculation notes(findings, false);
  const bool is_sure = reply.applies && !reply.outside_range;
  if (!is_sure && findings.not_checked.empty()) {
    notes.not_checked(concat(code.id, ": ", reply.text));
  } else if (findings.checks.size() == checks_before && findings.not_checked.empty()) {
    notes.not_checked(concat(code.id, " made no check of this load"));
  } else if (is_sure && !reply.text.empty()) {
    notes.warn(reply.text);
  }
  const Member& span = frame != nullptr && frame->span ? *frame->span : load_case.member;
  const bool has_heights = !span.restraints.empty() || depends_on_sense(span, load_case.load);
  if ((has_heights || (frame != nullptr && !is_plain(*frame, load_case.load))) &&
      !methods.traits_of(code).reads_surroundings) {
    notes.not_checked(concat(frame != nullptr ? "the frame's sway and restraints: '" : "the restraints and heights: '",
                             code.id, "' has no `check_in_assessment`, so it is not told of them"));
  }
}

}  // namespace pcrit
