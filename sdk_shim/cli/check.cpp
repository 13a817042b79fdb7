#include <algorithm>
#include <cstdlib>
#include <vector>

#include "commands.h"
#include "input.h"
#include "output.h"
#include "progress.h"

namespace pcrit::cli {
namespace {

/// The documents, then the force table if there is one.
std::vector<Input> open_inputs(const Arguments& arguments) {
  std::vector<std::string> paths = arguments.files;
  if (!arguments.forces.empty()) {
    paths.push_back(arguments.forces);
  }
  if (std::count(paths.begin(), paths.end(), "-") > 1) {
    throw std::runtime_error("standard input (-) can be read only once");
  }
  return {paths.begin(), paths.end()};
}

void refuse_to_overwrite(const std::vector<Input>& inputs, const Arguments& arguments) {
  const std::filesystem::path output = path_of(arguments.output);
  std::error_code absent;
  // Asking Windows what kind of file a pipe is would use the pipe up.
  if (arguments.output == "-" || arguments.output.starts_with(R"(\\.\pipe\)") ||
      !std::filesystem::is_regular_file(output, absent)) {
    return;
  }
  const auto is_input = [&](const Input& input) { return input.is_same_as(output); };
  const auto is_plugin = [&](const std::string& plugin) {
    return std::filesystem::equivalent(path_of(plugin), output, absent);
  };
  if (std::any_of(inputs.begin(), inputs.end(), is_input) ||
      std::any_of(arguments.plugins.begin(), arguments.plugins.end(), is_plugin)) {
    throw std::runtime_error(arguments.output + " is an input of this run; give -o another name");
  }
}

bool wants_colour(const Arguments& arguments, const Output& output) {
  if (arguments.colour != "auto") {
    return arguments.colour == "always";
  }
  const char* refusal = std::getenv("NO_COLOR");
  return output.is_terminal() && terminal_is_capable() && (refusal == nullptr || *refusal == '\0');
}

std::vector<pcrit_option> run_options(const Arguments& arguments, bool colour) {
  std::vector<pcrit_option> options{{"jobs", nullptr, static_cast<double>(arguments.jobs)}};
  const auto word = [&](const char* name, const std::string& value) {
    if (!value.empty()) {
      options.push_back({name, value.c_str(), 0});
    }
  };
  const auto flag = [&](const char* name, bool is_set) {
    if (is_set) {
      options.push_back({name, nullptr, 1});
    }
  };
  word("format", arguments.format);
  word("member", arguments.member);
  word("encoding", arguments.encoding);
  word("forces_compression", arguments.forces_compression);
  word("forces_units", arguments.forces_units);
  word("forces_decimal", arguments.forces_decimal);
  word("forces_encoding", arguments.forces_encoding);
  word("positive_moment", arguments.positive_moment);
  flag("forces_skip_unknown", arguments.forces_skip_unknown);
  flag("compare", arguments.compare);
  flag("capacity", arguments.capacity);
  flag("governing", arguments.governing);
  flag("shapes", arguments.shapes);
  flag("history", arguments.history);
  flag("colour", colour);
  return options;
}

/// Where the plugin's callbacks deliver.
struct Console {
  Output output;
  ProgressBar bar{};
};

void connect(pcrit_run& run, Console& console) {
  run.context = &console;
  run.write = [](void* context, const char* bytes, std::uint64_t length) -> std::int32_t {
    auto& [output, bar] = *static_cast<Console*>(context);
    const std::string_view text(bytes, length);
    if (output.is_terminal() && !text.empty()) {
      bar.make_way(text.ends_with('\n'));
    }
    return output.write(text) ? 0 : 1;
  };
  run.diagnose = [](void* context, const pcrit_diagnostic* diagnostic) {
    static_cast<Console*>(context)->bar.make_way(true);
    complain(diagnostic->printed);
  };
  run.progress = [](void* context, double share_done) -> std::int32_t {
    static_cast<Console*>(context)->bar.update(share_done);
    return 0;
  };
}

int exit_status(const pcrit_tally& tally) {
  if (tally.errors > 0) {
    return exit_bad_input;
  }
  return tally.failed + tally.incomplete > 0 ? exit_not_passed : exit_passed;
}

}  // namespace

int check(const host::Registry& registry, const Arguments& arguments) {
  std::vector<Input> inputs = open_inputs(arguments);
  refuse_to_overwrite(inputs, arguments);
  Console console{Output(arguments.output)};
  const std::vector<pcrit_option> options = run_options(arguments, wants_colour(arguments, console.output));
  std::vector<pcrit_source> sources(inputs.size());
  std::transform(inputs.begin(), inputs.end(), sources.begin(), [](Input& input) { return input.source(); });

  pcrit_run run{};
  run.size = sizeof run;
  run.documents = sources.data();
  run.document_count = static_cast<std::uint32_t>(arguments.files.size());
  run.document_stride = sizeof(pcrit_source);
  run.forces = arguments.forces.empty() ? nullptr : &sources.back();
  run.providers = registry.providers().data();
  run.provider_count = static_cast<std::uint32_t>(registry.providers().size());
  run.provider_stride = sizeof(pcrit_provider);
  run.options = options.data();
  run.option_count = static_cast<std::uint32_t>(options.size());
  connect(run, console);

  pcrit_tally tally{};
  tally.size = sizeof tally;
  pcrit_message message{};
  const auto toolkit = registry.toolkit();
  const pcrit_status status = toolkit.table->run(toolkit.context, &run, &tally, &message);
  for (const Input& input : inputs) {
    input.throw_fault();
  }
  console.output.throw_fault();
  require_success(status, message);
  console.output.finish();
  return exit_status(tally);
}

}  // namespace pcrit::cli
