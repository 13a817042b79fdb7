#include "pipeline/member_run.h"

#include <algorithm>
#include <string_view>
#include <utility>

#include "assessment/load_capacity.h"
#include "model/text.h"

namespace pcrit {
namespace {

void add_diagnostic(std::vector<Diagnostic>& diagnostics, Diagnostic fresh) {
  const auto is_same = [&](const Diagnostic& known) {
    return known.line == fresh.line && known.column == fresh.column && known.text == fresh.text;
  };
  constexpr std::size_t most_for_one_member = 20;
  if (diagnostics.size() < most_for_one_member && std::none_of(diagnostics.begin(), diagnostics.end(), is_same)) {
    diagnostics.push_back(std::move(fresh));
  }
}

/// A misspelt provider is an error, and an idle key a warning, even where no load would call for it.
void check_choices(const MemberJob& job, const Methods& methods, std::vector<Diagnostic>& diagnostics) {
  const MemberInput& input = job.input;
  for (const auto& [kind, id] : choices_of(input)) {
    try {
      if (!id.empty()) {
        static_cast<void>(methods.find(kind, id));
      }
    } catch (const BadInput& error) {
      diagnostics.push_back(job.document->diagnose(input.place, error.subject(), Severity::error, error.what()));
    }
  }
  const auto is_short = [](const LoadInput& load) { return !load.load.history.empty(); };
  if (input.member.damping > 0 && std::none_of(input.loads.begin(), input.loads.end(), is_short)) {
    diagnostics.push_back(job.document->diagnose(input.place, "damping", Severity::warning,
                                                 "damping has no effect, since no load has a ramp or a history"));
  }
  const auto feels_masses = [&](const LoadInput& own) { return is_short(own) || states_weight(own.load); };
  if (!input.member.masses.empty() && std::ranges::none_of(input.loads, feels_masses)) {
    diagnostics.push_back(
        job.document->diagnose(input.place, "masses", Severity::warning,
                               "the masses have no effect, since no load has a `self_weight`, a ramp or a history"));
  } else if (input.member.slope && std::ranges::none_of(input.loads, feels_masses)) {
    diagnostics.push_back(job.document->diagnose(input.place, "slope", Severity::warning,
                                                 "the slope has no effect, since no load has a `self_weight`"));
  }
}

Capacity capacity_under(const MemberJob& job, const Methods& methods, const LoadInput& load, const LoadResult& stated) {
  if (!job.not_checked.empty()) {
    return {.limit = Attempt{.status = Status::incomplete, .reason = "not checked: " + job.not_checked.front().text}};
  }
  return capacity_of(job.input, methods, load.load, load.states_eccentricity, stated);
}

/// Of loads that have a capacity, the one whose factor is least.
const LoadResult* least_capacity(std::span<const LoadResult> loads) {
  const auto factor_of = [](const LoadResult& load) {
    return !load.capacity ? rigid : load.capacity->passing ? load.capacity->passing->factor : 0;
  };
  const LoadResult& least = *std::ranges::min_element(loads, {}, factor_of);
  return least.capacity ? &least : nullptr;
}

}  // namespace

Diagnostic located(const MemberJob& job, const LoadInput& load, const BadInput& error) {
  const std::string_view subject = error.subject();
  if (subject != "load" && !subject.starts_with("load/")) {
    return job.document->diagnose(job.input.place, subject, Severity::error, error.what());
  }
  if (load.table_line > 0) {
    return {Severity::error, job.table_name, load.table_line, 1, concat("member '", job.input.id, "': ", error.what())};
  }
  return job.document->diagnose(load.place, subject.substr(std::min<std::size_t>(subject.size(), 5)), Severity::error,
                                error.what());
}

void choose_section(MemberJob& job, const Methods& methods) {
  MemberInput& input = job.input;
  if (input.choices.is_empty() || input.loads.empty() || job.sizing || has_error(input.diagnostics)) {
    return;
  }
  std::vector<SizingLoad> loads;
  loads.reserve(input.loads.size());
  for (const LoadInput& load : input.loads) {
    loads.push_back({load.id, load.load, load.states_eccentricity});
  }
  try {
    job.sizing = std::make_shared<const Sizing>(find_lightest(input, input.choices, loads, methods));
  } catch (const BadInput& error) {
    input.diagnostics.push_back(job.document->diagnose(input.place, error.subject(), Severity::error, error.what()));
    return;
  }
  input.member.segments.front().section = job.sizing->section;
  input.section_name = job.sizing->chosen.section;
  for (const std::string& warning : job.sizing->warnings) {
    input.diagnostics.push_back(job.document->diagnose(input.place, "section", Severity::warning, warning));
  }
}

MemberResult run_member(MemberJob& job, const Analysis& analysis) {
  choose_section(job, analysis.methods);
  const MemberInput& input = job.input;
  MemberResult result{input.id,           job.document->name(), Status::analysed, {},
                      job.loads_left_out, job.not_checked,      input.diagnostics};
  if (!has_error(result.diagnostics)) {
    check_choices(job, analysis.methods, result.diagnostics);
    if (input.loads.empty() && result.not_checked.empty()) {
      result.diagnostics.push_back(job.document->diagnose(
          input.place, "loads", Severity::error,
          concat("member '", input.id, "' has no loads; add `loads: [{id: ULS, N: 100 kN}]`, or give a force table")));
    }
  }
  if (!has_error(result.diagnostics)) {
    MemberAssessment member(input, analysis);
    result.loads.reserve(input.loads.size());
    for (const LoadInput& load : input.loads) {
      try {
        LoadResult& found = result.loads.emplace_back(member.assess(load.load, load.states_eccentricity));
        found.id = load.id;
        if (load.asks_capacity || analysis.capacity) {
          found.capacity = std::make_shared<const Capacity>(capacity_under(job, analysis.methods, load, found));
          if (load.load.hook > 0 && job.not_checked.empty()) {
            found.load_chart = load_chart_of(input, analysis.methods, load.load, load.states_eccentricity);
          }
        }
        result.status = std::max(result.status, found.status());
        if (const auto row = job.row_warnings.find(load.table_line); row != job.row_warnings.end()) {
          merge_notes(found.findings, {.warnings = {row->second.begin(), row->second.end()}});
        }
      } catch (const BadInput& error) {
        add_diagnostic(result.diagnostics, located(job, load, error));
        result.status = Status::error;
      }
    }
  }
  if (result.status == Status::error || has_error(result.diagnostics)) {
    result.status = Status::error;
    result.loads.clear();
  } else {
    result.status = status_of({.not_checked = result.not_checked, .of_parts = result.status});
    result.sizing = job.sizing;
  }
  return result;
}

void keep_governing(MemberJob& job, MemberResult& result) {
  if (result.loads.size() < 2) {
    return;
  }
  const LoadResult* governing = governing_load(result.loads);
  const LoadResult* gravest = governing;
  for (const LoadResult& load : result.loads) {
    gravest = concern_of(load) > concern_of(*gravest) ? &load : gravest;
  }
  const LoadResult* weakest = least_capacity(result.loads);
  std::vector<LoadResult> results;
  std::vector<LoadInput> inputs;
  for (std::size_t index = 0; index < result.loads.size(); ++index) {
    if (&result.loads[index] == governing || &result.loads[index] == gravest || &result.loads[index] == weakest) {
      results.push_back(std::move(result.loads[index]));
      inputs.push_back(std::move(job.input.loads[index]));
    }
  }
  result.loads_left_out += result.loads.size() - results.size();
  result.loads = std::move(results);
  job.input.loads = std::move(inputs);
}

}  // namespace pcrit
