#include "pipeline/run_request.h"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <thread>
#include <utility>

#include "marshal/from_abi.h"
#include "model/errors.h"
#include "model/text.h"

namespace pcrit {
namespace {

template <class Value>
using NamedOptions = std::initializer_list<std::pair<std::string_view, Value*>>;

template <class Value>
Value* option_target(NamedOptions<Value> known, std::string_view name) {
  const auto found = std::find_if(known.begin(), known.end(), [&](const auto& entry) { return entry.first == name; });
  return found == known.end() ? nullptr : found->second;
}

unsigned whole_number(const DesignOption& option, unsigned highest) {
  if (!option.word.empty() || option.number < 0 || option.number > highest ||
      option.number != std::floor(option.number)) {
    throw BadInput(option.name, concat("the option ", option.name, " takes a whole number from 0 to ", highest));
  }
  return static_cast<unsigned>(option.number);
}

void set_option(RunOptions& options, const DesignOption& option) {
  auto* const word = option_target<std::string>({{"format", &options.report.format},
                                                 {"member", &options.member},
                                                 {"encoding", &options.encoding},
                                                 {"forces_compression", &options.table.compression},
                                                 {"forces_units", &options.table.units},
                                                 {"forces_decimal", &options.table.decimal},
                                                 {"forces_encoding", &options.table.encoding},
                                                 {"positive_moment", &options.table.positive_moment}},
                                                option.name);
  auto* const flag = option_target<bool>({{"compare", &options.compare},
                                          {"governing", &options.governing},
                                          {"capacity", &options.capacity},
                                          {"shapes", &options.report.shapes},
                                          {"history", &options.report.history},
                                          {"colour", &options.report.colour},
                                          {"forces_skip_unknown", &options.skips_unknown_rows}},
                                         option.name);
  if (word != nullptr) {
    if (option.word.empty()) {
      throw BadInput(option.name, concat("the option ", option.name, " takes a word"));
    }
    *word = option.word;
  } else if (flag != nullptr) {
    *flag = whole_number(option, 1) == 1;
  } else if (option.name == "jobs") {
    const unsigned jobs = whole_number(option, 1'000'000);
    options.jobs = jobs == 0 ? std::thread::hardware_concurrency() : jobs;
  } else {
    throw BadInput(option.name, concat("there is no option '", option.name, "'"));
  }
}

}  // namespace

RunOptions run_options_from(const pcrit_run& run) {
  RunOptions options;
  for (const DesignOption& option : options_from(run.options, run.option_count)) {
    set_option(options, option);
    if ((option.name.starts_with("forces_") || option.name == "positive_moment") && run.forces == nullptr) {
      throw BadInput(option.name, concat("the option ", option.name, " needs a force table"));
    }
  }
  return options;
}

}  // namespace pcrit
