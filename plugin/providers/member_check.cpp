#include "codes/member_check.h"

#include <array>
#include <cmath>
#include <vector>

#include "assessment/bare_check.h"
#include "deflection/acting_load.h"
#include "marshal/findings.h"
#include "marshal/from_abi.h"
#include "marshal/guard.h"
#include "marshal/registry.h"
#include "marshal/sized.h"
#include "marshal/spatial_calls.h"
#include "model/errors.h"
#include "providers/built_in.h"
#include "sections/axes.h"

namespace pcrit {
namespace {

PerAxis<double> critical_factors_from(const pcrit_check_case& input) {
  for (const double alpha_cr : input.alpha_cr) {
    if (finite(alpha_cr, "alpha_cr") < 0) {
      throw BadInput("alpha_cr", "a critical factor must be positive, or zero where there is none");
    }
  }
  return {input.alpha_cr[PCRIT_AXIS_Y], input.alpha_cr[PCRIT_AXIS_Z]};
}

/// A host's provider, for the checks.
class ProviderSolver final : public TwistSolver {
 public:
  explicit ProviderSolver(const pcrit_provider* provider)
      : methods_(providers_from(provider, 1, size_field(provider))), id_(provider->id) {}
  [[nodiscard]] double lowest_factor(const SpatialCase& input) const override {
    return ChosenTwistSolver(methods_, id_).lowest_factor(input);
  }

 private:
  Registry methods_;
  std::string_view id_;
};

Findings findings_of(const pcrit_check_case& given, const Member& member, const Load& load, const Design& design,
                     const Surroundings* frame, const pcrit_check_sink& sink) {
  const TwistSolver* solver = given.spatial != nullptr ? solver_behind(read_known(given.spatial, "spatial")) : nullptr;
  std::optional<ProviderSolver> of_host;
  if (given.spatial != nullptr && solver == nullptr) {
    expect(given.spatial->kind == PCRIT_KIND_SPATIAL_BUCKLING, "spatial",
           "this provider must be of PCRIT_KIND_SPATIAL_BUCKLING");
    solver = &of_host.emplace(given.spatial);
  }
  require_principal_axes(member, load);
  Findings findings;
  findings.checks.reserve(10);
  Calculation calc(findings, sink.wants_steps != 0);
  check_member(member, load, critical_factors_from(given), design, calc, frame, solver);
  for (const Check& check : findings.checks) {
    if (!std::isfinite(check.utilisation) || !std::isfinite(check.resistance)) {
      throw BadInput("load", "the forces and sizes are too far apart to compute with; check their units");
    }
  }
  return findings;
}

constexpr std::array code_ids{"EN1993-1-1", "AISC360-LRFD", "AISC360-ASD"};

/// A host that asks for the code's checks alone must learn what they leave out.
template <Code code>
pcrit_status check_alone(void* /*context*/, const pcrit_check_case* input, const pcrit_check_sink* output,
                         pcrit_message* message) {
  return guarded(message, [&] {
    const pcrit_check_case given = read_sized(input, "input");
    const pcrit_check_sink sink = sink_from(output);
    const std::vector<DesignOption> options = options_from(given.options, given.option_count);
    const Design design = read_design(code, options);
    const Member member = member_from(given.member);
    const Load stated = load_from(given.load, member);
    const Load load = whole_load(member, stated);
    const PerAxis<double> alpha_cr = critical_factors_from(given);
    Findings findings = findings_of(given, member, load, design, nullptr, sink);
    if (needs_assessment(member, load) || stated.held) {
      name_what_only_assessment_covers(
          {.member = member, .design = {code_ids.at(static_cast<std::size_t>(code)), options}}, stated, alpha_cr,
          Registry(built_in_methods()), findings);
    }
    send_findings(findings, sink);
    return PCRIT_OK;
  });
}

template <Code code>
pcrit_status check_in_assessment(void* /*context*/, const pcrit_check_case* input, const pcrit_surroundings* frame,
                                 const pcrit_check_sink* output, pcrit_message* message) {
  return guarded(message, [&] {
    const pcrit_check_case given = read_sized(input, "input");
    const pcrit_check_sink sink = sink_from(output);
    Design design = read_design(code, options_from(given.options, given.option_count));
    const Member member = member_from(given.member);
    const Load load = whole_load(member, load_from(given.load, member));
    const std::optional<Surroundings> around =
        frame != nullptr ? std::optional(surroundings_from(frame)) : std::nullopt;
    if (around) {
      complete_design(design, *around, member, load);
    }
    Findings findings = findings_of(given, member, load, design, around ? &*around : nullptr, sink);
    // The assessment knows why an axis has no factor.
    std::erase_if(findings.not_checked, [](const Note& note) { return note.kind == NoteKind::lacks_supports; });
    send_findings(findings, sink);
    return PCRIT_OK;
  });
}

template <Code code>
constexpr pcrit_member_check_table check_table{sizeof(pcrit_member_check_table), check_alone<code>,
                                               check_in_assessment<code>, static_cast<std::uint32_t>(code)};

template <Code code>
constexpr pcrit_provider check_provider(const char* title, const char* citation) {
  return {sizeof(pcrit_provider),
          PCRIT_KIND_MEMBER_CHECK,
          code_ids.at(static_cast<std::size_t>(code)),
          title,
          citation,
          &check_table<code>,
          nullptr};
}

constexpr const char* aisc_citation = "ANSI/AISC 360-22, Specification for Structural Steel Buildings";

constexpr std::array check_providers{
    check_provider<Code::en1993>("Eurocode 3 member checks",
                                 "EN 1993-1-1:2005, with EN 1993-1-5:2006 for slender plates"),
    check_provider<Code::aisc_lrfd>("AISC member checks, load and resistance factor design", aisc_citation),
    check_provider<Code::aisc_asd>("AISC member checks, allowable strength design", aisc_citation)};

}  // namespace

std::span<const pcrit_provider> member_check_providers() { return check_providers; }

}  // namespace pcrit
