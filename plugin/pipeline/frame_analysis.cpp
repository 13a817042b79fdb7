#include "pipeline/frame_analysis.h"

#include <algorithm>
#include <string_view>

#include "assessment/load_capacity.h"
#include "model/text.h"

namespace pcrit {
namespace {

FrameTask task_of(const FrameInput& input) {
  FrameTask task{input.frame,
                 {},
                 input.providers.frame_buckling,
                 input.modes,
                 input.providers.spatial_buckling,
                 input.providers.second_order,
                 input.order,
                 input.providers.frame_motion,
                 input.damping};
  for (const MemberInput& member : input.members) {
    task.members.push_back(&member);
  }
  return task;
}

Diagnostic located_in_frame(const FrameInput& input, const Document& document, Place load, const BadInput& fault) {
  const std::string_view subject = fault.subject();
  for (std::size_t index = 0; index < input.offsets.size(); ++index) {
    if (subject == "nodes/" + input.frame.nodes[input.stated_nodes().size() + index].id) {
      const Offset& offset = input.offsets[index];
      return document.diagnose(input.members[offset.bar].place, concat("offsets/", offset.end), Severity::error,
                               fault.what());
    }
  }
  if (subject == "load" || subject.starts_with("load/")) {
    return document.diagnose(load, subject.substr(std::min<std::size_t>(subject.size(), 5)), Severity::error,
                             fault.what());
  }
  return document.diagnose(input.place, subject, Severity::error, fault.what());
}

/// Returns the fault, if there is one.
std::optional<Diagnostic> add_load(FrameAssessment& run, const FrameInput& input, const FrameLoadInput& load,
                                   const Document& document, const Analysis& analysis, FrameResult& result) {
  try {
    const FrameLoad actions = combined_actions(input, load);
    FrameLoadResult& found =
        result.loads.emplace_back(run.assess(actions, load.host_forces, load.imperfections, load.timing));
    if (load.asks_capacity || analysis.capacity) {
      found.capacity = std::make_shared<const Capacity>(capacity_of(
          task_of(input), analysis.methods, actions, load.host_forces, load.imperfections, load.timing, found));
    }
    found.id = load.id;
    result.status = std::max(result.status, found.status);
    return std::nullopt;
  } catch (const MemberFault& fault) {
    const MemberInput& member = input.members[fault.bar];
    return document.diagnose(member.place, fault.subject(), Severity::error,
                             concat("member '", member.id, "' under load '", load.id, "': ", fault.what()));
  } catch (const BadInput& fault) {
    Diagnostic located = located_in_frame(input, document, load.place, fault);
    if (located.text.find("this load") != std::string::npos) {
      located.text = concat("load '", load.id, "': ", located.text);
    }
    return located;
  }
}

}  // namespace

FrameResult analyse_frame(const FrameInput& input, const Document& document, const Analysis& analysis,
                          const std::function<void(double share)>& progress) {
  FrameResult result{.id = input.id, .file = document.name(), .diagnostics = input.diagnostics};
  std::vector<Diagnostic>& diagnostics = result.diagnostics;
  try {
    std::optional<FrameAssessment> run;
    if (!has_error(diagnostics)) {
      result.provider = run.emplace(task_of(input), analysis).provider();
    }
    for (std::size_t index = 0; run && index < input.loads.size(); ++index) {
      progress(static_cast<double>(index) / static_cast<double>(input.loads.size()));
      const std::optional<Diagnostic> fault = add_load(*run, input, input.loads[index], document, analysis, result);
      const auto is_same = [&fault](const Diagnostic& known) {
        return known.line == fault->line && known.column == fault->column && known.severity == Severity::error;
      };
      if (fault && std::none_of(diagnostics.begin(), diagnostics.end(), is_same)) {
        diagnostics.push_back(*fault);
      }
    }
  } catch (const BadInput& fault) {
    diagnostics.push_back(located_in_frame(input, document, input.place, fault));
  }
  if (has_error(diagnostics)) {
    result.status = Status::error;
    result.loads.clear();
  }
  return result;
}

}  // namespace pcrit
