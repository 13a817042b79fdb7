#include "pipeline/providers.h"

#include <algorithm>
#include <array>
#include <new>
#include <span>

#include "marshal/guard.h"
#include "model/errors.h"
#include "model/text.h"

namespace pcrit {
namespace {

/// Someone else's provider may have filled the buffer to its end.
std::string bounded_text(std::span<const char> buffer) {
  return {buffer.begin(), std::find(buffer.begin(), buffer.end(), '\0')};
}

}  // namespace

const pcrit_provider& Providers::get(std::uint32_t kind, std::string_view id, const char* subject) const {
  const pcrit_provider* alike = nullptr;
  for (const pcrit_provider& provider : providers_) {
    if (provider.kind == kind && provider.id == id) {
      return provider;
    }
    alike = provider.kind == kind && same_word(provider.id, id) ? &provider : alike;
  }
  if (alike != nullptr) {
    return *alike;
  }
  std::string known;
  for (const pcrit_provider* provider : of_kind(kind)) {
    known += concat(known.empty() ? "" : ", ", provider->id);
  }
  throw BadInput(subject, concat("'", id, "' is not registered here; use one of ", known,
                                 ", or load the plugin that provides it"));
}

std::vector<const pcrit_provider*> Providers::of_kind(std::uint32_t kind) const {
  std::vector<const pcrit_provider*> found;
  for (const pcrit_provider& provider : providers_) {
    if (provider.kind == kind) {
      found.push_back(&provider);
    }
  }
  return found;
}

Answer answer_of(const pcrit_provider& provider, pcrit_status status, const pcrit_message& message) {
  std::string text = bounded_text(message.text);
  if (status != PCRIT_OK && text.empty()) {
    text = concat("the provider '", provider.id, "' gave no reason");
  }
  switch (status) {
    case PCRIT_OK:
    case PCRIT_OUT_OF_RANGE:
    case PCRIT_NOT_APPLICABLE:
      return {status, std::move(text)};
    case PCRIT_BAD_INPUT:
      throw BadInput(bounded_text(message.subject), text);
    case PCRIT_OUT_OF_MEMORY:
      throw std::bad_alloc();
    case PCRIT_CANCELLED:
      throw Cancelled();
    default:
      throw BadInput("providers", concat("the provider '", provider.id, "' failed: ", text));
  }
}

}  // namespace pcrit
