#include "assessment/short_peak.h"

#include <vector>

#include "frames/geometry.h"
#include "model/text.h"

namespace pcrit {

void excuse_short_peak(ImperfectionChoice imperfections, FrameLoadResult& result) {
  if (result.instability || result.alpha_cr.empty() || !(result.alpha_cr.front() > 0 && result.alpha_cr.front() < 1)) {
    return;
  }
  Calculation notes(result.findings, false);
  result.buckles = false;
  if (imperfections.kind == ImperfectionChoice::Kind::none) {
    notes.not_checked(
        "buckling under the peak, which is above alpha_cr: with `imperfections: none`, nothing starts it");
  } else if (imperfections.kind == ImperfectionChoice::Kind::sway_in_load && result.alpha_sway.value_or(1) < 1) {
    notes.not_checked("sway under the peak, which is above alpha_sway: leave the sway's imperfection to pcrit");
  } else if (result.spatial && result.spatial->found.lowest() < 0.98 * result.alpha_cr.front()) {
    notes.not_checked(concat("buckling with twist at ", result.spatial->found.lowest(),
                             " times the peak, which the motion does not show"));
  } else {
    notes.warn("the peak is above alpha_cr, so the frame needs its inertia, and the load's times must be sure");
  }
}

void warn_of_short_load(const Frame& frame, Order order, const FrameLoad& load, FrameLoadResult& result) {
  Calculation notes(result.findings, false);
  if (order == Order::first) {
    notes.warn("`analysis: first-order` does not apply to a short load, whose motion is always to second order");
  }
  const std::size_t up = frames::vertical_of(frame.plane);
  std::vector<double> weights(frame.nodes.size());
  bool has_weight = false;
  for (const Action& action : load) {
    if (action.held && action.kind == ActionKind::nodal) {
      weights[action.target] -= action.values.at(up);
    }
    has_weight = has_weight || (action.held && action.kind != ActionKind::nodal && action.values.at(up) < 0);
  }
  if (!has_weight) {
    notes.warn("no weight is `held` on the members, though their sag grows as a bow does; add `self_weight: 1` there");
  }
  for (std::size_t node = 0; node < weights.size(); ++node) {
    if (weights[node] < 9.7 * frame.nodes[node].mass) {
      notes.warn(concat("`masses` have no weight, and less than that of the one at ", frames::node_name(frame, node),
                        " is `held` there"));
      break;
    }
  }
}

void merge_reversal(const FrameLoadResult& reversed, FrameLoadResult& result) {
  merge_notes(result.findings, reversed.findings);
  result.buckles = result.buckles || reversed.buckles;
  result.instability = result.instability ? result.instability : reversed.instability;
  for (std::size_t bar = 0; bar < result.members.size(); ++bar) {
    merge_results(result.members[bar].check, reversed.members[bar].check);
  }
}

}  // namespace pcrit
