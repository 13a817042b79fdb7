// The part of the registry that opens and closes shared libraries.
#include <pcrit/detail/paths.h>
#include <pcrit/registry.h>

#include <boost/dll/runtime_symbol_info.hpp>
#include <boost/dll/shared_library.hpp>
#include <system_error>
#include <type_traits>

namespace pcrit::host {
namespace {

#ifdef _WIN32

/// A plugin's own DLLs are looked for beside it.
constexpr boost::dll::load_mode::type load_mode = boost::dll::load_mode::load_with_altered_search_path;

/// Windows's words are in the local code page, and the same for a missing plugin and a missing DLL that it needs.
std::string reason_for(const std::system_error& error, const std::string& path) {
  constexpr int module_not_found = 126;
  constexpr int bad_format = 193;
  std::error_code unknown;
  if (!std::filesystem::is_regular_file(path_of(path), unknown)) {
    return "there is no such file";
  }
  if (error.code().value() == module_not_found) {
    return "a DLL that it needs is missing";
  }
  return error.code().value() == bad_format ? "it is not a DLL for 64-bit Windows"
                                            : "Windows error " + std::to_string(error.code().value());
}

#else

constexpr boost::dll::load_mode::type load_mode = boost::dll::load_mode::rtld_now | boost::dll::load_mode::rtld_local;

/// The system's own words, without Boost's wrapping and the path that we name ourselves.
std::string reason_for(const std::system_error& error, const std::string& path) {
  const std::string text = error.what();
  const std::size_t start = text.find(": ", text.find("(dlerror"));
  if (start == std::string::npos) {
    return error.code().message();
  }
  std::string reason = text.substr(start + 2, text.rfind(')') - start - 2);
  if (reason.starts_with(path + ": ")) {
    reason.erase(0, path.size() + 2);
  }
  return reason;
}

#endif

}  // namespace

struct Registry::Library {
  boost::dll::shared_library handle;
};

std::filesystem::path program_location() { return std::filesystem::weakly_canonical(boost::dll::program_location()); }

Registry::Registry() = default;

Registry::~Registry() {
  // A later plugin may hold tables of an earlier one.
  while (!libraries_.empty()) {
    libraries_.pop_back();
  }
}

std::string Registry::load(const std::filesystem::path& library) {
  const std::string name = name_of(library);
  auto opened = std::make_unique<Library>();
  std::filesystem::path path;
  try {
    path = std::filesystem::absolute(library);
    opened->handle.load(path, load_mode);
  } catch (const std::system_error& error) {
    throw PluginError("cannot load the plugin " + name + ": " + reason_for(error, name_of(path)));
  }
  if (!opened->handle.has(PCRIT_ENTRY_NAME)) {
    throw PluginError(name + " is not a pcrit plugin: it does not export " PCRIT_ENTRY_NAME);
  }
  // Nothing may fail between registering the providers and keeping their library.
  libraries_.reserve(libraries_.size() + 1);
  std::string caution = add(&opened->handle.get<std::remove_pointer_t<pcrit_entry_fn>>(PCRIT_ENTRY_NAME), name);
  libraries_.push_back(std::move(opened));
  return caution;
}

}  // namespace pcrit::host
