// The part of the registry that accepts, refuses and finds providers.
#include <pcrit/detail/released_sizes.h>
#include <pcrit/registry.h>

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <deque>
#include <new>

namespace pcrit::host {
namespace {

char lower_case(char letter) { return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter; }

/// Input files may write an id in any letter case, so ids that differ only in case are one id.
template <class Providers>
const pcrit_provider* find_in(const Providers& providers, std::uint32_t kind, std::string_view id) {
  for (const pcrit_provider& provider : providers) {
    const std::string_view own = provider.id;
    if (provider.kind == kind && std::equal(own.begin(), own.end(), id.begin(), id.end(),
                                            [](char a, char b) { return lower_case(a) == lower_case(b); })) {
      return &provider;
    }
  }
  return nullptr;
}

/// The plugin's struct in our size: what its release lacks is zero.
template <class Struct>
Struct in_our_size(const void* theirs, const std::string& owner) {
  std::uint32_t size = 0;
  std::memcpy(&size, theirs, sizeof size);
  if (!detail::is_possible_size<Struct>(size)) {
    const std::string name = detail::Released<Struct>::name;
    throw PluginError(owner + " gives its " + name + " a size of " + std::to_string(size) +
                      " bytes, which no release has had; set `size` to sizeof(" + name + ")");
  }
  Struct ours{};
  std::memcpy(&ours, theirs, std::min<std::size_t>(size, sizeof ours));
  ours.size = sizeof ours;
  return ours;
}

bool has_required_functions(const pcrit_provider& provider, const std::string& name) {
  switch (provider.kind) {
    case PCRIT_KIND_EFFECTIVE_LENGTH:
      return in_our_size<pcrit_effective_length_table>(provider.table, name).solve != nullptr;
    case PCRIT_KIND_DYNAMIC_AMPLIFICATION:
      return in_our_size<pcrit_dynamic_amplification_table>(provider.table, name).solve != nullptr;
    case PCRIT_KIND_DEFLECTION:
      return in_our_size<pcrit_deflection_table>(provider.table, name).solve != nullptr;
    case PCRIT_KIND_MEMBER_CHECK:
      return in_our_size<pcrit_member_check_table>(provider.table, name).check != nullptr;
    case PCRIT_KIND_FRAME_BUCKLING:
      return in_our_size<pcrit_frame_buckling_table>(provider.table, name).solve != nullptr;
    case PCRIT_KIND_SPATIAL_BUCKLING:
      return in_our_size<pcrit_spatial_buckling_table>(provider.table, name).solve != nullptr;
    case PCRIT_KIND_SECOND_ORDER:
      return in_our_size<pcrit_second_order_table>(provider.table, name).solve != nullptr;
    case PCRIT_KIND_FRAME_MOTION:
      return in_our_size<pcrit_frame_motion_table>(provider.table, name).solve != nullptr;
    default: {
      const auto toolkit = in_our_size<pcrit_toolkit_table>(provider.table, name);
      return toolkit.version != nullptr && toolkit.run != nullptr && toolkit.print != nullptr &&
             toolkit.find_section != nullptr && toolkit.station != nullptr;
    }
  }
}

bool is_one_word(std::string_view id) {
  return !id.empty() && std::all_of(id.begin(), id.end(), [](unsigned char c) { return c > ' ' && c != 0x7F; });
}

/// One call of a plugin's entry. A deque, because what `find` returned must outlive later additions.
struct Registration {
  std::deque<pcrit_provider> providers{};
  pcrit_status status = PCRIT_OK;
  std::string fault{};
};

void accept(Registration& registration, const pcrit_provider* offered) {
  if (offered == nullptr) {
    throw PluginError("a provider is null");
  }
  auto provider = in_our_size<pcrit_provider>(offered, "a provider");
  if (provider.kind == 0 || provider.id == nullptr || !is_one_word(provider.id)) {
    throw PluginError("a provider needs a kind, and an id without spaces");
  }
  if (kind_name(provider.kind).empty()) {
    return;  // From a later release.
  }
  const std::string name = "the " + std::string(kind_name(provider.kind)) + " provider '" + provider.id + "'";
  if (provider.table == nullptr || !has_required_functions(provider, name)) {
    throw PluginError(name + " needs a table with its functions set");
  }
  if (find_in(registration.providers, provider.kind, provider.id) != nullptr) {
    throw PluginError(name + " is registered already");
  }
  provider.title = provider.title == nullptr ? "" : provider.title;
  provider.citation = provider.citation == nullptr ? "" : provider.citation;
  registration.providers.push_back(provider);
}

pcrit_status add_provider(void* context, const pcrit_provider* offered) noexcept {
  auto& registration = *static_cast<Registration*>(context);
  if (registration.status != PCRIT_OK) {
    return registration.status;
  }
  try {
    try {
      accept(registration, offered);
    } catch (const PluginError& error) {
      registration.fault = error.what();
      registration.status = PCRIT_BAD_INPUT;
    }
  } catch (const std::bad_alloc&) {
    registration.status = PCRIT_OUT_OF_MEMORY;
  }
  return registration.status;
}

const pcrit_provider* find_provider(void* context, std::uint32_t kind, const char* id) noexcept {
  return id == nullptr ? nullptr : find_in(static_cast<Registration*>(context)->providers, kind, id);
}

std::string refusal(pcrit_status status, const std::string& message) {
  if (!message.empty()) {
    return message;
  }
  return status == PCRIT_NOT_APPLICABLE ? "it does not serve ABI version " + std::to_string(PCRIT_ABI_VERSION)
                                        : "its entry returned status " + std::to_string(status);
}

}  // namespace

std::string_view kind_name(std::uint32_t kind) {
  constexpr std::string_view names[] = {
      "",        "effective_length", "dynamic_amplification", "deflection",  "member_check", "frame_buckling",
      "toolkit", "spatial_buckling", "second_order",          "frame_motion"};
  return kind < std::size(names) ? names[kind] : "";
}

std::string Registry::add(pcrit_entry_fn entry, const std::string& name) {
  Registration registration{{providers_.begin(), providers_.end()}};
  const pcrit_registry registry{sizeof registry, &registration, add_provider, find_provider};
  pcrit_message message{};
  const pcrit_status status = entry(PCRIT_ABI_VERSION, &registry, &message);
  std::string text(message.text, std::find(std::begin(message.text), std::end(message.text), '\0'));

  if (registration.status == PCRIT_OUT_OF_MEMORY) {
    throw std::bad_alloc();
  }
  if (registration.status != PCRIT_OK || status != PCRIT_OK) {
    throw PluginError("cannot use the plugin " + name + ": " +
                      (registration.status != PCRIT_OK ? registration.fault : refusal(status, text)));
  }
  if (registration.providers.size() == providers_.size()) {
    throw PluginError("cannot use the plugin " + name + ": it registers no provider of a kind that this host knows");
  }
  providers_ = std::vector<pcrit_provider>(registration.providers.begin(), registration.providers.end());
  return text;
}

const pcrit_provider* Registry::find(std::uint32_t kind, std::string_view id) const {
  return find_in(providers_, kind, id);
}

const pcrit_provider& Registry::required(std::uint32_t kind, std::string_view id) const {
  const pcrit_provider* provider = find(kind, id);
  if (provider == nullptr) {
    throw PluginError("no " + std::string(kind_name(kind)) + " provider '" + std::string(id) + "' is registered");
  }
  return *provider;
}

}  // namespace pcrit::host
