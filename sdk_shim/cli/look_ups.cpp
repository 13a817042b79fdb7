// The commands that print what the plugin knows.
#include <algorithm>
#include <cstring>

#include "commands.h"
#include "output.h"

namespace pcrit::cli {
namespace {

void print_topic(const host::Registry& registry, const char* topic, const char* filter, Output output) {
  const pcrit_write_fn write = [](void* context, const char* bytes, std::uint64_t length) -> std::int32_t {
    return static_cast<Output*>(context)->write({bytes, length}) ? 0 : 1;
  };
  pcrit_message message{};
  const auto toolkit = registry.toolkit();
  const pcrit_status status = toolkit.table->print(toolkit.context, topic, filter, write, &output, &message);
  output.throw_fault();
  require_success(status, message);
  output.finish();
}

std::string provider_entry(const pcrit_provider& provider, std::size_t id_width) {
  std::string entry = std::string("  ") + provider.id;
  entry.resize(id_width + 4, ' ');
  entry.append(provider.title).append("\n");
  if (*provider.citation != '\0') {
    entry.append(id_width + 4, ' ').append(provider.citation).append("\n");
  }
  return entry;
}

}  // namespace

void list_providers(const host::Registry& registry) {
  std::size_t id_width = 0;
  for (const pcrit_provider& provider : registry.providers()) {
    id_width = std::max(id_width, std::strlen(provider.id));
  }
  std::string text;
  for (std::uint32_t kind = PCRIT_KIND_EFFECTIVE_LENGTH; kind <= PCRIT_KIND_FRAME_MOTION; ++kind) {
    if (kind == PCRIT_KIND_TOOLKIT) {
      continue;
    }
    text.append(text.empty() ? "" : "\n").append(host::kind_name(kind)).append("\n");
    for (const pcrit_provider& provider : registry.providers()) {
      if (provider.kind == kind) {
        text += provider_entry(provider, id_width);
      }
    }
  }
  Output output("-");
  output.write(text);
  output.finish();
}

void list_sections(const host::Registry& registry, const Arguments& arguments) {
  print_topic(registry, "sections", arguments.text.empty() ? nullptr : arguments.text.c_str(), Output("-"));
}

void print_schema(const host::Registry& registry, const Arguments& arguments) {
  print_topic(registry, arguments.text == "result" ? "result-schema" : "input-schema", nullptr,
              Output(arguments.output));
}

void write_starter(const host::Registry& registry, const Arguments& arguments) {
  print_topic(registry, "starter", nullptr, Output(arguments.output, Existing::refuse));
  if (arguments.output == "-") {
    return;
  }
  // The starter's first line points editors to this file.
  const std::filesystem::path schema = path_of(arguments.output).replace_filename("input.schema.yaml");
  const bool is_needed = !exists(symlink_status(schema));
  if (is_needed) {
    print_topic(registry, "input-schema", nullptr, Output(name_of(schema), Existing::refuse));
  }
  complain("Wrote " + arguments.output + (is_needed ? " and, for your editor, " + name_of(schema) : "") +
           ". Next: pcrit check " + arguments.output);
}

}  // namespace pcrit::cli
