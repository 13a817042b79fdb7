// Loads pcrit plugins and keeps their providers, for hosts in C++17 or later. Link pcrit_loader.
#ifndef PCRIT_REGISTRY_H
#define PCRIT_REGISTRY_H

#include <pcrit/abi.h>

#include <cstdint>
#include <filesystem>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace pcrit::host {

/// A plugin could not be loaded, or a provider is not there. The text says why.
class PluginError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Such as "effective_length"; empty for a kind that this header does not know.
std::string_view kind_name(std::uint32_t kind);

/// The running program's file, with symbolic links resolved.
std::filesystem::path program_location();

/// A provider's table and the context that its functions take.
template <class Table>
struct Service {
  const Table* table = nullptr;
  void* context = nullptr;
};

/// Threads may share its const functions. It unloads its plugins in reverse order.
class Registry {
 public:
  Registry();
  Registry(const Registry&) = delete;
  Registry& operator=(const Registry&) = delete;
  ~Registry();

  /// Adds all of a plugin's providers, or throws and adds none. A relative path starts from the working
  /// directory, never from a search path. Returns the plugin's caution, which is usually empty.
  std::string load(const std::filesystem::path& library);
  /// The same for providers that are linked into the host. `name` is for messages.
  std::string add(pcrit_entry_fn entry, const std::string& name);

  /// In the order of registration, as pcrit_run takes them; good until the next `load` or `add`.
  [[nodiscard]] const std::vector<pcrit_provider>& providers() const { return providers_; }
  /// Null if there is none. Letter case does not count.
  [[nodiscard]] const pcrit_provider* find(std::uint32_t kind, std::string_view id) const;

  // These throw if there is no such provider.
  [[nodiscard]] Service<pcrit_toolkit_table> toolkit() const {
    return service<pcrit_toolkit_table>(PCRIT_KIND_TOOLKIT, "pcrit");
  }
  [[nodiscard]] Service<pcrit_effective_length_table> effective_length(std::string_view id) const {
    return service<pcrit_effective_length_table>(PCRIT_KIND_EFFECTIVE_LENGTH, id);
  }
  [[nodiscard]] Service<pcrit_dynamic_amplification_table> dynamic_amplification(std::string_view id) const {
    return service<pcrit_dynamic_amplification_table>(PCRIT_KIND_DYNAMIC_AMPLIFICATION, id);
  }
  [[nodiscard]] Service<pcrit_deflection_table> deflection(std::string_view id) const {
    return service<pcrit_deflection_table>(PCRIT_KIND_DEFLECTION, id);
  }
  [[nodiscard]] Service<pcrit_member_check_table> member_check(std::string_view id) const {
    return service<pcrit_member_check_table>(PCRIT_KIND_MEMBER_CHECK, id);
  }
  [[nodiscard]] Service<pcrit_frame_buckling_table> frame_buckling(std::string_view id) const {
    return service<pcrit_frame_buckling_table>(PCRIT_KIND_FRAME_BUCKLING, id);
  }
  [[nodiscard]] Service<pcrit_spatial_buckling_table> spatial_buckling(std::string_view id) const {
    return service<pcrit_spatial_buckling_table>(PCRIT_KIND_SPATIAL_BUCKLING, id);
  }
  [[nodiscard]] Service<pcrit_second_order_table> second_order(std::string_view id) const {
    return service<pcrit_second_order_table>(PCRIT_KIND_SECOND_ORDER, id);
  }
  [[nodiscard]] Service<pcrit_frame_motion_table> frame_motion(std::string_view id) const {
    return service<pcrit_frame_motion_table>(PCRIT_KIND_FRAME_MOTION, id);
  }

 private:
  struct Library;

  [[nodiscard]] const pcrit_provider& required(std::uint32_t kind, std::string_view id) const;

  template <class Table>
  [[nodiscard]] Service<Table> service(std::uint32_t kind, std::string_view id) const {
    const pcrit_provider& provider = required(kind, id);
    return {static_cast<const Table*>(provider.table), provider.context};
  }

  std::vector<std::unique_ptr<Library>> libraries_;
  std::vector<pcrit_provider> providers_;
};

}  // namespace pcrit::host

#endif
