// The loader as a C function, for the Python package alone. It is no part of the ABI.
#include <pcrit/detail/paths.h>
#include <pcrit/registry.h>

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>

/// Loads plugins for the life of the process and returns their providers, or null after writing why not.
extern "C" PCRIT_EXPORT const pcrit_provider* pcrit_load_plugins(const char* const* paths, std::uint32_t path_count,
                                                                 std::uint32_t* provider_count, pcrit_write_fn write) {
  try {
    auto registry = std::make_unique<pcrit::host::Registry>();
    for (const char* path : std::span(paths, path_count)) {
      registry->load(pcrit::host::path_of(path));
    }
    *provider_count = static_cast<std::uint32_t>(registry->providers().size());
    return registry.release()->providers().data();
  } catch (const std::exception& error) {
    write(nullptr, error.what(), std::string_view(error.what()).size());
    return nullptr;
  }
}
