#include "import/run_model.h"

#include <algorithm>

#include "import/motion.h"
#include "import/opensees/domain.h"
#include "import/outcome.h"
#include "marshal/registry.h"
#include "marshal/sized.h"
#include "model/errors.h"
#include "pipeline/host_output.h"
#include "pipeline/run_request.h"
#include "pipeline/source.h"
#include "reader/frame_reader.h"
#include "reader/settings.h"

namespace pcrit::imports {
namespace {

constexpr auto request_keys =
    std::to_array<std::string_view>({"units", "design", "providers", "modes", "imperfections", "up", "members",
                                     "sections", "grades", "models", "motion", "held"});

/// A host's second-order analysis may still lack the bending between its nodes, so only the user can vouch for it.
void settle_order_of_moments(const Job& job, Model& model) {
  const Item design = job.request["design"];
  const auto claims = [](const Description& own) { return own.statement["design"]["moments"].is_word("second-order"); };
  if (!model.is_second_order &&
      (design["moments"].is_word("second-order") || std::ranges::any_of(job.descriptions, claims))) {
    refuse("`design` says that the moments are second-order, but the host's analysis was first-order");
  }
  if (model.is_second_order && design["code"] && !design["moments"]) {
    model.warnings.emplace_back(
        "the host's analysis is second-order, but its moments are amplified as first-order ones; if they include "
        "the bending between nodes and the code's imperfections, say `moments: second-order` in `design`");
  }
}

/// A document has no unit of time, so that one is read here.
void read_hosts_units(const Item& units, Job& job) {
  if (!units["time"]) {
    job.units = read_units(units).value_or(BareUnits());
    return;
  }
  const Parsed<Unit> time = parse_unit(units["time"].raw(), dimension::time);
  if (!time.fault.empty()) {
    refuse("`time` in `units` must be a unit of time, such as s or ms");
  }
  job.time_unit = in_si(1, time.value);
  const ParsedText others(job.units_without_time());
  job.units = read_units(others.root).value_or(BareUnits());
  others.require_sound();
}

std::string analyse(const pcrit_run& run, const ParsedText& request, pcrit_ask_fn ask, HostOutput& host) {
  const RunOptions options = run_options_from(run);
  if (options.report.format != "json" || !options.member.empty() || run.forces != nullptr) {
    refuse("a model's result is JSON and whole, with the host's forces; for other reports, run its `document`");
  }
  if (options.capacity) {
    refuse("for the largest factor that passes, check the `document` of the model's result with `capacity`");
  }
  const Registry methods(providers_from(run.providers, run.provider_count, run.provider_stride));
  const Analysis analysis{methods,
                          {.shape_points = options.report.shapes ? 41 : 0,
                           .history = options.report.history,
                           .spatial = true,
                           .second_order = true},
                          options.compare};
  Job job{analysis, request.root};
  const Item units = Fields(request.root, request_keys, "the request")["units"];
  request.require_sound();
  if (!units["length"] || !units["force"]) {
    refuse("give the model's units: a length and a force, such as m and kN");
  }
  read_hosts_units(units, job);
  if (job.motion()) {
    read_motion(job);
  }
  read_imperfections(job.request["imperfections"], {});  // Here a fault has its place in the request.
  job.models = read_models(job.request["models"]);
  request.require_sound();
  if (job.models.empty() == (ask == nullptr)) {
    refuse("give either `models` in the request, or a function that asks OpenSees");
  }
  if (job.request["held"] && (ask == nullptr || job.motion())) {
    refuse("`held` names patterns of OpenSees, and in a motion it is a key of `motion`");
  }
  if (ask != nullptr) {
    const opensees::Interpreter interpreter{
        [&](const std::string& command) { return ask(run.context, command.c_str()); }, [&host] { host.progress(0); }};
    job.models.push_back(opensees::read_domain(interpreter, job.request));
  }
  describe_members(job);
  request.require_sound();
  fit_to_host(job);
  const std::size_t up = settle_up(job);
  for (Model& model : job.models) {
    host.progress(0);
    take_ties(job, model);
    if (job.motion()) {
      require_movable(job, model);
      settle_masses(job, model);
    } else {
      settle_order_of_moments(job, model);
    }
    stand_upright(up, model);
    cut_members(job, model);
    share_out_restraints(job, model);
  }
  const Outcome outcome = assess_model(job, options.jobs, [&host](double share) { host.progress(share); });
  request.require_sound();
  return json_of(job, outcome);
}

}  // namespace
}  // namespace pcrit::imports

void pcrit::run_model(const pcrit_run& run, pcrit_ask_fn ask) {
  HostOutput host(run);
  const Strided sources(run.documents, run.document_count, run.document_stride, "documents");
  if (sources.size() != 1) {
    throw BadInput("documents", "a model has one document: the request");
  }
  HostSource source(sources.at(0), "documents");
  imports::ParsedText request(source.read_all(limit::file_bytes), source.name());
  try {
    host.write(imports::analyse(run, request, ask, host));
  } catch (const BadInput& fault) {
    if (!has_error(request.diagnostics)) {
      request.diagnostics.push_back({Severity::error, source.name(), 0, 0, fault.what()});
    }
    host.add_diagnostics(request.diagnostics);
    throw;
  }
  host.progress(1);
  host.flush();
}
