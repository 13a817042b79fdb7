#include "library.h"

#include <algorithm>
#include <cstdint>
#include <new>

namespace pcrit::adapter {
namespace {

struct Collector {
  const Library& library;
  const std::string& document;
  std::string output{};
  std::vector<std::string> errors{}, warnings{};
  bool is_out_of_memory = false;
};

/// The user never saw the document, so a line is named by the id that it starts with.
std::string subject_of_line(std::string_view document, std::uint32_t line) {
  for (; line > 1 && document.find('\n') != std::string_view::npos; --line) {
    document.remove_prefix(document.find('\n') + 1);
  }
  constexpr std::string_view opening = R"(  {"id": ")";
  if (!document.starts_with(opening)) {
    return "";
  }
  document.remove_prefix(opening.size());
  return std::string(document.substr(0, document.find('"'))) + ": ";
}

std::int32_t collect_output(void* context, const char* bytes, std::uint64_t length) {
  auto& collector = *static_cast<Collector*>(context);
  try {
    collector.output.append(bytes, length);
  } catch (const std::exception&) {
    collector.is_out_of_memory = true;
  }
  return collector.is_out_of_memory ? 1 : 0;
}

void collect_diagnostic(void* context, const pcrit_diagnostic* diagnostic) {
  auto& collector = *static_cast<Collector*>(context);
  auto& texts = diagnostic->severity == PCRIT_SEVERITY_ERROR ? collector.errors : collector.warnings;
  try {
    const std::string text = subject_of_line(collector.document, diagnostic->line) + diagnostic->text;
    if (std::find(texts.begin(), texts.end(), text) == texts.end()) {
      texts.push_back(text);
    }
  } catch (const std::exception&) {
    collector.is_out_of_memory = true;
  }
}

std::int32_t poll_host(void* context, double /*share_done*/) {
  const Library& library = static_cast<Collector*>(context)->library;
  return library.is_cancelled && library.is_cancelled() ? 1 : 0;
}

const pcrit_provider& toolkit_of(const Library& library) {
  for (const pcrit_provider& provider : library.providers) {
    if (provider.kind == PCRIT_KIND_TOOLKIT) {
      return provider;
    }
  }
  throw Refusal("pcrit's own plugin is not loaded");
}

}  // namespace

Outcome run_document(const Library& library, const std::string& document, const Value& options) {
  std::vector<pcrit_option> settings;
  for (std::size_t i = 0; i < options.keys.size(); ++i) {
    const Value& value = options.items[i];
    settings.push_back({options.keys[i].c_str(), value.text.empty() ? nullptr : value.text.c_str(), value.number});
  }
  pcrit_source source{};
  source.size = sizeof source;
  source.name = "model";
  source.bytes = document.data();
  source.length = document.size();

  Collector collector{library, document};
  pcrit_run run{};
  run.size = sizeof run;
  run.documents = &source;
  run.document_count = 1;
  run.document_stride = sizeof source;
  run.providers = library.providers.data();
  run.provider_count = static_cast<std::uint32_t>(library.providers.size());
  run.provider_stride = sizeof(pcrit_provider);
  run.options = settings.data();
  run.option_count = static_cast<std::uint32_t>(settings.size());
  run.context = &collector;
  run.write = collect_output;
  run.diagnose = collect_diagnostic;
  run.progress = poll_host;

  pcrit_tally tally{};
  tally.size = sizeof tally;
  pcrit_message message{};
  const pcrit_provider& toolkit = toolkit_of(library);
  const pcrit_status status =
      static_cast<const pcrit_toolkit_table*>(toolkit.table)->run(toolkit.context, &run, &tally, &message);
  if (collector.is_out_of_memory || status == PCRIT_OUT_OF_MEMORY) {
    throw std::bad_alloc();
  }
  if (status == PCRIT_CANCELLED) {
    throw Cancelled();
  }
  if (status != PCRIT_OK) {
    throw Refusal(message.text);
  }
  if (tally.errors > 0) {
    std::string text;
    for (const std::string& error : collector.errors) {
      text.append(text.empty() ? "" : "\n").append(error);
    }
    throw Refusal(text);
  }
  return {from_json(collector.output), collector.warnings};
}

}  // namespace pcrit::adapter
