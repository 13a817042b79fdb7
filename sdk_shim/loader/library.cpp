// The part of the registry that opens and closes shared libraries.
#include <pcrit/registry.h>

#include <boost/dll/runtime_symbol_info.hpp>
#include <boost/dll/shared_library.hpp>
#include <system_error>
#include <type_traits>

namespace pcrit::host {
namespace {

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
  const std::string name = library.string();
  auto opened = std::make_unique<Library>();
  std::filesystem::path path;
  try {
    path = std::filesystem::absolute(library);
    opened->handle.load(path, boost::dll::load_mode::rtld_now | boost::dll::load_mode::rtld_local);
  } catch (const std::system_error& error) {
    throw PluginError("cannot load the plugin " + name + ": " + reason_for(error, path.string()));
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
