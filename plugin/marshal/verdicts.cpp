#include "marshal/verdicts.h"

#include <algorithm>
#include <limits>

#include "marshal/frame_from_abi.h"
#include "marshal/guard.h"

namespace pcrit {
namespace {

std::uint32_t status_to_abi(Status status) { return PCRIT_VERDICT_ANALYSED + static_cast<std::uint32_t>(status); }

template <class Verdict>
void send_to_sink(const Findings& findings, const Verdict* verdict) {
  if (const pcrit_check_sink* sink = read_known(verdict, "verdict").sink; sink != nullptr) {
    send_findings(findings, sink_from(sink));
  }
}

pcrit_verdict verdict_of(const LoadResult& result, const PerAxis<std::optional<FrameLength>>& lengths,
                         const pcrit_verdict* target) {
  const pcrit_verdict given = read_known(target, "verdict");
  auto verdict = sized<pcrit_verdict>();
  verdict.sink = given.sink;
  verdict.diagram = given.diagram;
  verdict.diagram_capacity = given.diagram_capacity;
  verdict.status = status_to_abi(result.status());
  if (const Check* check = governing_check(result); check != nullptr) {
    verdict.check = check->id;
    verdict.utilisation = check->utilisation;
  }
  verdict.N = result.N;
  for (const Axis axis : both_axes) {
    const auto index = static_cast<std::size_t>(axis);
    if (lengths[axis]) {
      verdict.N_cr[index] = lengths[axis]->N_cr;
      verdict.K[index] = lengths[axis]->K;
    } else if (result.planes[axis] && !result.planes[axis]->alpha_cr.empty()) {
      verdict.N_cr[index] = result.planes[axis]->N_cr;
      verdict.K[index] = result.planes[axis]->K;
    }
  }
  return verdict;
}

void write_bar_verdict(const FrameMemberResult& member, const Vector3& restraint_force, pcrit_verdict* target) {
  pcrit_verdict verdict = verdict_of(member.check, member.lengths, target);
  for (const Axis axis : both_axes) {
    verdict.largest_moment[static_cast<std::size_t>(axis)] = member.largest_moment[axis];
    verdict.K_check[static_cast<std::size_t>(axis)] = member.K_check[axis];
  }
  std::ranges::copy(restraint_force, verdict.restraint_force);
  copy_text(verdict.imperfection, member.imperfection);
  if (const std::optional<MemberMotion>& motion = member.dynamic) {
    verdict.largest_tension = motion->largest_tension;
    verdict.time_of_largest = motion->time;
    verdict.amplification = motion->amplification.value_or(0);
  }
  verdict.diagram_count = verdict.diagram != nullptr ? static_cast<std::uint32_t>(member.diagram.size()) : 0;
  for (std::size_t k = 0; k < verdict.diagram_count && verdict.diagram_count <= verdict.diagram_capacity; ++k) {
    verdict.diagram[k].at = member.diagram[k].at;
    write_section_forces(member.diagram[k].forces, verdict.diagram[k].forces);
  }
  write_sized(target, verdict);
}

void write_analysis(const FrameLoadResult& result, pcrit_frame_verdict& verdict) {
  verdict.sway = result.sway;
  verdict.order = result.is_second_order ? PCRIT_ORDER_SECOND : PCRIT_ORDER_FIRST;
  verdict.has_statics = result.statics ? 1 : 0;
  if (result.statics) {
    write_rows(result.statics->displacements, verdict.displacements);
    write_rows(result.statics->reactions, verdict.reactions);
  }
  const FrameDynamics none;
  const FrameDynamics& dynamics = result.dynamic ? *result.dynamic : none;
  verdict.period = dynamics.periods.empty() ? 0 : dynamics.periods.front();
  verdict.load_period = dynamics.load_period;
  verdict.duration = dynamics.duration;
  const std::optional<Instability>& found = result.instability;
  verdict.ending = found ? static_cast<std::uint32_t>(found->ending) : 0;
  verdict.factor = found ? found->factor : 0;
  verdict.has_shape = found && !found->shape.nodes.empty() && verdict.node_shape != nullptr ? 1 : 0;
  copy_text(verdict.imperfection, found ? found->imperfection : std::string_view());
  if (found) {
    write_rows(found->shape.nodes, verdict.node_shape);
  }
}

Vector3 restraint_force_of(const FrameLoadResult& result, std::size_t bar) {
  const auto all = result.statics ? std::span(result.statics->restraints) : std::span<const RestraintForce>();
  const auto own = std::ranges::lower_bound(all, bar, {}, &RestraintForce::bar);
  return own != all.end() && own->bar == bar ? own->force : Vector3{};
}

}  // namespace

bool wants_diagram(const pcrit_verdict* verdict) {
  const pcrit_verdict given = read_sized(verdict, "verdict");
  counted(given.diagram, given.diagram_capacity, "verdict/diagram");
  return given.diagram != nullptr;
}

void write_verdict(const LoadResult& result, pcrit_verdict* target) {
  send_to_sink(result.findings, target);
  write_sized(target, verdict_of(result, {}, target));
}

void write_frame_verdict(const FrameLoadResult& result, const Strided<pcrit_verdict>& bars,
                         pcrit_frame_verdict* target) {
  // Sending can fail, and a call that fails must leave no bar with a verdict.
  send_to_sink(result.findings, target);
  for (std::size_t bar = 0; bar < bars.size(); ++bar) {
    send_to_sink(result.members[bar].check.findings, bars.at(bar));
  }
  pcrit_frame_verdict verdict = read_known(target, "verdict");
  verdict.status = status_to_abi(result.status);
  verdict.alpha_cr = result.alpha_cr.empty() ? std::numeric_limits<double>::infinity() : result.alpha_cr.front();
  verdict.alpha_spatial = result.spatial ? result.spatial->found.lowest() : std::numeric_limits<double>::quiet_NaN();
  verdict.utilisation = 0;
  for (std::size_t bar = 0; bar < result.members.size(); ++bar) {
    const FrameMemberResult& member = result.members[bar];
    if (bar < bars.size()) {
      write_bar_verdict(member, restraint_force_of(result, bar), bars.at(bar));
    }
    verdict.utilisation = std::max(verdict.utilisation, concern_of(member.check).utilisation);
  }
  write_analysis(result, verdict);
  write_sized(target, verdict);
}

}  // namespace pcrit
