// The loader and the adapter as C functions, for the Python package alone. They are no part of the ABI.
#include <pcrit/registry.h>

#include <cstdint>
#include <memory>
#include <new>
#include <string>

#include "analysis.h"

namespace {

using pcrit::adapter::opensees::Command;

/// Takes a command as words joined by spaces. The answer lasts until the next call; null means failure.
using AskFn = const char* (*)(const char* command);
using CancelledFn = std::int32_t (*)();

std::optional<std::string> ask_python(AskFn ask, CancelledFn is_cancelled, const Command& command) {
  if (is_cancelled() != 0 && command[0] != "getParamValue" && command[0] != "remove") {
    throw pcrit::adapter::Cancelled();
  }
  std::string words;
  for (const std::string& word : command) {
    words.append(word).append(" ");
  }
  const char* answer = ask(words.c_str());
  return answer == nullptr ? std::nullopt : std::optional<std::string>(answer);
}

}  // namespace

/// Loads plugins for the life of the process and returns their providers, or null after writing why not.
extern "C" PCRIT_EXPORT const pcrit_provider* pcrit_load_plugins(const char* const* paths, std::uint32_t path_count,
                                                                 std::uint32_t* provider_count, pcrit_write_fn write) {
  try {
    auto registry = std::make_unique<pcrit::host::Registry>();
    for (const char* path : std::span(paths, path_count)) {
      registry->load(path);
    }
    *provider_count = static_cast<std::uint32_t>(registry->providers().size());
    return registry.release()->providers().data();
  } catch (const std::exception& error) {
    write(nullptr, error.what(), std::string_view(error.what()).size());
    return nullptr;
  }
}

/// Writes the result's JSON, or else the message of a failure.
extern "C" PCRIT_EXPORT pcrit_status pcrit_adapt(const pcrit_provider* providers, std::uint32_t provider_count,
                                                 const char* request, AskFn ask, CancelledFn is_cancelled,
                                                 pcrit_write_fn write) {
  using namespace pcrit::adapter;
  const auto finish = [&](pcrit_status status, std::string_view text) {
    write(nullptr, text.data(), text.size());
    return status;
  };
  try {
    const Library library{{providers, provider_count}, [&] { return is_cancelled() != 0; }};
    const auto ask_host = [&](const Command& command) { return ask_python(ask, is_cancelled, command); };
    return finish(PCRIT_OK, to_json(analyse(library, from_json(request), ask_host)));
  } catch (const Refusal& refusal) {
    return finish(PCRIT_BAD_INPUT, refusal.what());
  } catch (const Cancelled&) {
    return PCRIT_CANCELLED;
  } catch (const std::bad_alloc&) {
    return PCRIT_OUT_OF_MEMORY;
  } catch (const std::exception& error) {
    return finish(PCRIT_INTERNAL_ERROR, error.what());
  }
}
