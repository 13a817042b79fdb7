// A host gives only the sum of its forces. So pcrit finds those of the loads that scale, and the rest of the host's
// axial forces is held, with whatever a temperature, a prestress or a second-order analysis has added to them.

#include <algorithm>

#include "import/motion.h"
#include "import/outcome.h"
#include "pipeline/frame_analysis.h"

namespace pcrit::imports {
namespace {

FrameLoadResult result_under(const FrameInput& input, const Document& document, const Analysis& analysis) {
  FrameResult result = analyse_frame(input, document, analysis, [](double /*share*/) {});
  std::vector<std::string> faults;
  for (const Diagnostic& diagnostic : result.diagnostics) {
    if (diagnostic.severity == Severity::error) {
      faults.push_back("with `held` loads: " + diagnostic.text);
    }
  }
  refuse_any(faults);
  return std::move(result.loads.at(0));
}

double compression_halfway(const FrameLoadResult& result, std::size_t bar) {
  const std::vector<DiagramPoint>& diagram = result.members.at(bar).diagram;
  const double half = diagram.back().at / 2;
  const auto after = std::ranges::upper_bound(diagram, half, {}, &DiagramPoint::at);
  const DiagramPoint& before = *(after - 1);
  return std::lerp(before.forces.N, after->forces.N, (half - before.at) / (after->at - before.at));
}

}  // namespace

void scale_the_rest(const Job& job, const FrameInput& hosts, const std::function<void()>& poll,
                    FrameLoadResult& result) {
  const Model& model = job.models[0];
  Mapping loading = loading_keys(model, false);
  if (loading.entries.empty()) {
    refuse("no load is left to scale: all that acts on the frame is `held`");
  }
  loading.add("held", loading_keys(model, true).json());
  const Document document("model", document_of(job, loading), {"utf-8", [&](double /*share*/) { poll(); }});
  FrameInput input = document.frame(0);
  input.order = Order::first;
  for (MemberInput& member : input.members) {
    member.design.code.clear();
  }
  const Analysis statics{job.analysis.methods, {.statics = true}};
  const FrameLoadResult whole = result_under(input, document, statics);
  const std::size_t first_strut = model.bars.size() - model.struts.size();
  const auto is_spring = [&model](const Strut& strut) { return !strut.is_arm && strut.from >= model.own_nodes; };
  std::optional<FrameLoadResult> scaling;
  if (std::ranges::any_of(model.struts, is_spring)) {
    FrameInput without_held = input;
    without_held.loads[0].held = {};
    scaling = result_under(without_held, document, statics);
  }
  poll();
  FrameLoadInput& load = input.loads[0];
  for (const Action& total : hosts.loads.at(0).actions) {
    const std::size_t bar = total.target;
    const Strut* strut = bar >= first_strut ? &model.struts[bar - first_strut] : nullptr;
    // The frame finds the forces in its rigid arms.
    double rest = strut != nullptr && strut->is_arm
                      ? 0
                      : (total.values[0] + total.values[1]) / 2 - compression_halfway(whole, bar);
    if (strut != nullptr && is_spring(*strut)) {
      // A bar that stands for a skew spring must have no force at any factor.
      const double own = compression_halfway(scaling.value(), bar);
      load.actions.push_back({.kind = ActionKind::axial, .target = bar, .values = {-own, -own}});
      rest += own;
    }
    load.held.actions.push_back({.kind = ActionKind::axial, .target = bar, .held = true, .values = {rest, rest}});
  }
  FrameLoadResult held = result_under(input, document, job.analysis);
  result.alpha_cr = std::move(held.alpha_cr);
  result.shapes = std::move(held.shapes);
  // Out of a plane frame, members buckle alone and under their whole forces.
  if (!model.is_plane()) {
    result.spatial = std::move(held.spatial);
  }
}

}  // namespace pcrit::imports
