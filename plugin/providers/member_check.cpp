#include "codes/member_check.h"

#include <array>
#include <cmath>
#include <vector>

#include "marshal/from_abi.h"
#include "marshal/guard.h"
#include "marshal/sized.h"
#include "model/errors.h"
#include "providers/built_in.h"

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

void send_check(const Check& check, const pcrit_check_sink& sink) {
  std::vector<pcrit_step> steps;
  steps.reserve(check.steps.size());
  for (const Step& step : check.steps) {
    steps.push_back(
        {step.name, step.formula, step.source, step.unit, *step.word != '\0' ? step.word : nullptr, step.value});
  }
  const pcrit_check sent{sizeof(pcrit_check), static_cast<std::uint32_t>(steps.size()),
                         steps.data(),        check.id,
                         check.clause,        check.unit,
                         check.demand,        check.resistance,
                         check.utilisation};
  sink.check(sink.context, &sent);
}

void send_findings(const Findings& findings, const pcrit_check_sink& sink) {
  for (const Check& check : findings.checks) {
    if (!std::isfinite(check.utilisation) || !std::isfinite(check.resistance)) {
      throw BadInput("load", "the forces and sizes are too far apart to compute with; check their units");
    }
  }
  for (const Check& check : findings.checks) {
    send_check(check, sink);
  }
  for (const std::string& warning : findings.warnings) {
    sink.note(sink.context, PCRIT_NOTE_WARNING, warning.c_str());
  }
  for (const std::string& gap : findings.not_checked) {
    sink.note(sink.context, PCRIT_NOTE_NOT_CHECKED, gap.c_str());
  }
}

template <Code code>
pcrit_status check_by(void* /*context*/, const pcrit_check_case* input, const pcrit_check_sink* output,
                      pcrit_message* message) {
  return guarded(message, [&] {
    const pcrit_check_case given = read_sized(input, "input");
    const pcrit_check_sink sink = read_sized(output, "sink");
    if (sink.check == nullptr || sink.note == nullptr) {
      throw BadInput("sink", "the sink needs both callbacks: a verdict cannot be read without its notes");
    }
    const Design design = read_design(code, options_from(given.options, given.option_count));
    const Member member = member_from(given.member);
    const Load load = load_from(given.load, member);
    Findings findings;
    findings.checks.reserve(10);
    Calculation calc(findings, sink.wants_steps != 0);
    check_member(member, load, critical_factors_from(given), design, calc);
    send_findings(findings, sink);
    return PCRIT_OK;
  });
}

template <Code code>
constexpr pcrit_member_check_table check_table{sizeof(pcrit_member_check_table), check_by<code>};

template <Code code>
constexpr pcrit_provider check_provider(const char* id, const char* title, const char* citation) {
  return {sizeof(pcrit_provider), PCRIT_KIND_MEMBER_CHECK, id, title, citation, &check_table<code>, nullptr};
}

constexpr const char* aisc_citation = "ANSI/AISC 360-22, Specification for Structural Steel Buildings";

constexpr std::array check_providers{
    check_provider<Code::en1993>("EN1993-1-1", "Eurocode 3 member checks",
                                 "EN 1993-1-1:2005, with EN 1993-1-5:2006 for slender plates"),
    check_provider<Code::aisc_lrfd>("AISC360-LRFD", "AISC member checks, load and resistance factor design",
                                    aisc_citation),
    check_provider<Code::aisc_asd>("AISC360-ASD", "AISC member checks, allowable strength design", aisc_citation)};

}  // namespace

std::span<const pcrit_provider> member_check_providers() { return check_providers; }

}  // namespace pcrit
