#include "analysis.h"

#include <algorithm>

#include "results.h"

namespace pcrit::adapter {
namespace {

/// A host's second-order analysis may still lack the bending between its nodes, so only the user can vouch for it.
void settle_order_of_moments(const Value& request, Model& model) {
  bool is_claimed = request["design"]["moments"].text == "second-order";
  for (const Value& member : request["members"].items) {
    is_claimed = is_claimed || member["design"]["moments"].text == "second-order";
  }
  if (is_claimed && !model.is_second_order) {
    throw Refusal("`design` says that the moments are second-order, but the host's analysis was first-order");
  }
  if (model.is_second_order && request["design"].has("code") && !request["design"].has("moments")) {
    model.warnings.emplace_back(
        "the host's analysis is second-order, but its moments are amplified as first-order ones; if they include "
        "the bending between nodes and the code's imperfections, say `moments: second-order` in `design`");
  }
}

std::vector<Model> models_of(const Value& request, const opensees::Ask& ask) {
  std::vector<Model> models;
  for (const Value& written : request["models"].items) {
    models.push_back(model_from(written));
  }
  if (models.empty()) {
    models.push_back(opensees::read_model(ask, request["members"]));
  }
  return models;
}

/// The input format cannot say that a section is missing or is not the host's, so the document could pass.
bool is_whole_story(const Job& job) {
  return std::none_of(job.descriptions.begin(), job.descriptions.end(), [&job](const Description& description) {
    return !description.not_checked.empty() &&
           (job.request["design"].has("code") || description.others["design"].has("code") ||
            description.alone["design"].has("code"));
  });
}

}  // namespace

Value analyse(const Library& library, Value request, const opensees::Ask& ask) {
  Job job{.units = units_of(library, request)};
  std::vector<Model> models = models_of(request, ask);
  job.descriptions = describe(models[0], request);
  compare_with_host(library, request, job.units, models[0], job.descriptions);
  find_unbraced_lengths(library, request, job.units, models[0], job.descriptions);
  for (Model& model : models) {
    settle_order_of_moments(request, model);
    job.loads.push_back(mesh(std::move(model), job.descriptions));
  }
  job.request = std::move(request);

  const std::string document = to_json(document_of(job)) + "\n";
  Value results = results_of(job, run_document(library, document, job.request["options"]));
  results.add("text", table_of(results));
  if (is_whole_story(job)) {
    results.add("document", document);
  }
  return results;
}

}  // namespace pcrit::adapter
