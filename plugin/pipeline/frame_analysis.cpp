#include "pipeline/frame_analysis.h"

#include <algorithm>
#include <limits>
#include <string_view>
#include <utility>

#include "frames/geometry.h"
#include "marshal/frame_to_abi.h"
#include "model/errors.h"
#include "model/text.h"
#include "pipeline/frame_member.h"
#include "pipeline/member_run.h"

namespace pcrit {
namespace {

constexpr const char* frame_provider_key = "providers/frame_buckling";

/// Located from its member's place, which leads on to the keys that the member inherits.
struct MemberFault : BadInput {
  MemberFault(std::size_t index, const BadInput& fault) : BadInput(fault), bar(index) {}

  std::size_t bar;
};

FrameRequest request_for(const FrameInput& input, const Detail& detail) {
  // In a drawing of many members each is small, and their points would fill the report.
  const int points = input.frame.bars.size() > 200 ? std::min(detail.shape_points, 7) : detail.shape_points;
  return {static_cast<std::size_t>(input.modes), true, points > 0, static_cast<std::size_t>(points)};
}

/// No member passes in a frame that buckles, or whose buckling is in doubt.
void settle_status(FrameLoadResult& result) {
  const bool buckles = !result.alpha_cr.empty() && result.alpha_cr.front() < 1;
  const bool is_in_doubt = !result.not_checked.empty();
  for (FrameMemberResult& member : result.members) {
    LoadResult& check = member.check;
    if ((buckles || is_in_doubt) && check.status == Status::pass) {
      check.status = Status::incomplete;
      check.findings.not_checked.push_back(buckles ? "its forces, since the frame buckles under this load"
                                                   : result.not_checked.front());
    }
    result.status = std::max(result.status, check.status);
  }
  if (buckles || is_in_doubt) {
    result.status = std::max(result.status, buckles ? Status::fail : Status::incomplete);
  }
}

class FrameRun {
 public:
  FrameRun(const FrameInput& input, const Analysis& analysis)
      : input_(input),
        analysis_(analysis),
        provider_(analysis.providers.get(
            PCRIT_KIND_FRAME_BUCKLING,
            input.providers.frame_buckling.empty() ? "lanczos" : input.providers.frame_buckling, frame_provider_key)),
        abi_frame_(input.frame),
        has_code_(std::any_of(input.members.begin(), input.members.end(),
                              [](const MemberInput& member) { return !member.design.code.empty(); })) {}

  [[nodiscard]] std::string_view provider() const { return provider_.id; }

  /// BadInput's subject is a path in the frame, or starts with "load".
  FrameLoadResult analyse(const FrameLoadInput& load) {
    AbiFrameBuckling room(input_.frame, request_for(input_, analysis_.detail));
    const AbiFrameLoad abi_load(load.actions);
    const Answer answer = ask(provider_, table_of<pcrit_frame_buckling_table>(provider_).solve, abi_frame_.get(),
                              abi_load.get(), room.get());
    if (!answer.applies()) {
      throw BadInput(frame_provider_key, concat("'", provider_.id, "' does not cover this frame: ", answer.text));
    }
    FrameBuckling found = room.read();
    FrameLoadResult result{.id = load.id,
                           .alpha_cr = found.alpha_cr,
                           .counted = static_cast<int>(found.counted),
                           .counted_below = found.counted_below,
                           .alpha_sway = found.alpha_sway,
                           .shapes = std::move(found.shapes)};
    add_members(load, found, result);
    add_notes(load, answer, result);
    settle_status(result);
    return result;
  }

 private:
  void add_members(const FrameLoadInput& load, const FrameBuckling& found, FrameLoadResult& result) {
    const Frame& frame = input_.frame;
    if (spans_.empty()) {
      spans_ = has_code_ ? spans_of(frame) : std::vector<BarSpan>(frame.bars.size());
    }
    std::vector<const Load*> host_forces(frame.bars.size());
    for (const HostForces& forces : load.host_forces) {
      host_forces[forces.bar] = &forces.load;
    }
    std::vector<bool> has_axial(frame.bars.size());
    for (const Action& action : load.actions) {
      if (action.kind == ActionKind::axial) {
        has_axial[action.target] = true;
      }
    }
    const bool is_from_host = has_host_forces(load.actions);
    for (std::size_t bar = 0; bar < frame.bars.size(); ++bar) {
      try {
        result.members.push_back(
            check_frame_member({frame, frame.bars[bar], input_.members[bar], found.bars[bar], spans_[bar],
                                found.alpha_sway, is_from_host, has_axial[bar], host_forces[bar]},
                               analysis_));
      } catch (const BadInput& fault) {
        throw MemberFault(bar, fault);
      }
    }
  }

  void add_notes(const FrameLoadInput& load, const Answer& answer, FrameLoadResult& result) const {
    const Frame& frame = input_.frame;
    const bool stands = result.alpha_cr.empty() || result.alpha_cr.front() > 0;
    if (!answer.text.empty()) {
      result.warnings.push_back(answer.text);
    }
    if (has_code_ && answer.outside_range() && stands) {
      result.not_checked.push_back(concat("buckling of the frame: '", provider_.id, "' is outside its range"));
    }
    if (has_code_ && frames::lacks_link_forces(frame, load.actions)) {
      result.not_checked.emplace_back(
          "the effect of rigid links' forces on buckling: add an axial_only member along each, with its `axial` force");
    }
    add_order_warning(result);
    add_own_buckling_warning(result);
    if (has_code_) {
      result.warnings.emplace_back(
          "no sway imperfection is added to the frame; the load must hold its equivalent forces");
    } else if (frame.plane != FramePlane::none && !result.alpha_cr.empty()) {
      result.warnings.emplace_back("these are the factors in the frame's plane; it may buckle sooner out of it");
    }
    if (analysis_.compare) {
      result.warnings.emplace_back("`compare` shows no other providers for a frame's factors and lengths");
    }
    const auto has_idle_choice = [](const MemberInput& member) {
      return !member.providers.deflection.empty() || !member.providers.dynamic_amplification.empty() ||
             (!member.providers.effective_length.empty() && !member.member.supports.z);
    };
    if (std::any_of(input_.members.begin(), input_.members.end(), has_idle_choice)) {
      result.warnings.emplace_back(
          "a frame uses only its frame_buckling provider, and effective_length for a member's own `supports`");
    }
  }

  void add_order_warning(FrameLoadResult& result) const {
    if (result.alpha_sway.value_or(first_order_limit) < first_order_limit) {
      result.warnings.push_back(
          concat("the frame sways at alpha_cr = ", *result.alpha_sway,
                 ", below 10, so first-order moments are not enough: second-order effects count"));
    } else if (has_code_ && !result.alpha_cr.empty() && result.alpha_cr.front() < first_order_limit) {
      result.warnings.emplace_back(
          "alpha_cr is below 10, but not by sway: the members' checks allow for second-order effects between their "
          "ends, and first-order end moments are used");
    }
  }

  /// The frame's factors treat an axial-only member as straight.
  static void add_own_buckling_warning(FrameLoadResult& result) {
    const FrameMemberResult* weakest = nullptr;
    double lowest = result.alpha_cr.empty() ? std::numeric_limits<double>::infinity() : result.alpha_cr.front();
    for (const FrameMemberResult& member : result.members) {
      for (const Axis axis : both_axes) {
        const std::optional<FrameLength>& length = member.lengths[axis];
        if (length && length->basis == LengthBasis::pinned && length->N_cr < lowest * member.check.N) {
          lowest = length->N_cr / member.check.N;
          weakest = &member;
        }
      }
    }
    if (weakest != nullptr) {
      result.warnings.push_back(concat("alpha_cr leaves out the axial-only members' own buckling, which comes first: ",
                                       weakest->check.id, " buckles at a factor of ", lowest));
    }
  }

  const FrameInput& input_;
  const Analysis& analysis_;
  const pcrit_provider& provider_;
  AbiFrame abi_frame_;
  bool has_code_;
  std::vector<BarSpan> spans_;
};

Diagnostic located_in_frame(const FrameInput& input, const Document& document, Place load, const BadInput& fault) {
  const std::string_view subject = fault.subject();
  if (subject == "load" || subject.starts_with("load/")) {
    return document.diagnose(load, subject.substr(std::min<std::size_t>(subject.size(), 5)), Severity::error,
                             fault.what());
  }
  return document.diagnose(input.place, subject, Severity::error, fault.what());
}

/// Returns the fault, if there is one.
std::optional<Diagnostic> add_load(FrameRun& run, const FrameInput& input, const FrameLoadInput& load,
                                   const Document& document, FrameResult& result) {
  try {
    result.status = std::max(result.status, result.loads.emplace_back(run.analyse(load)).status);
    return std::nullopt;
  } catch (const MemberFault& fault) {
    const MemberInput& member = input.members[fault.bar];
    return document.diagnose(member.place, fault.subject(), Severity::error,
                             concat("member '", member.id, "' under load '", load.id, "': ", fault.what()));
  } catch (const BadInput& fault) {
    return located_in_frame(input, document, load.place, fault);
  }
}

}  // namespace

FrameResult analyse_frame(const FrameInput& input, const Document& document, const Analysis& analysis,
                          const std::function<void(double share)>& progress) {
  FrameResult result{.id = input.id, .file = document.name(), .diagnostics = input.diagnostics};
  std::vector<Diagnostic>& diagnostics = result.diagnostics;
  try {
    std::optional<FrameRun> run;
    if (!has_error(diagnostics)) {
      result.provider = run.emplace(input, analysis).provider();
    }
    for (std::size_t index = 0; run && index < input.loads.size(); ++index) {
      progress(static_cast<double>(index) / static_cast<double>(input.loads.size()));
      const std::optional<Diagnostic> fault = add_load(*run, input, input.loads[index], document, result);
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
