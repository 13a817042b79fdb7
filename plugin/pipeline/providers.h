#pragma once

#include <pcrit/abi.h>

#include <string>
#include <string_view>
#include <vector>

#include "marshal/sized.h"

namespace pcrit {

/// The host's registry, through which documents reach every provider, ours too.
class Providers {
 public:
  explicit Providers(std::vector<pcrit_provider> providers) : providers_(std::move(providers)) {}

  /// Takes an id in any letter case. BadInput at `subject` lists the ids that there are.
  [[nodiscard]] const pcrit_provider& get(std::uint32_t kind, std::string_view id, const char* subject) const;
  [[nodiscard]] std::vector<const pcrit_provider*> of_kind(std::uint32_t kind) const;

 private:
  std::vector<pcrit_provider> providers_;
};

template <class Table>
Table table_of(const pcrit_provider& provider) {
  return read_known(static_cast<const Table*>(provider.table), "providers");
}

/// How a provider's call ended, where it did not fail.
struct Answer {
  pcrit_status status = PCRIT_OK;
  std::string text{};  ///< Why it does not apply, why it is outside its range, or a caution.

  [[nodiscard]] bool applies() const { return status != PCRIT_NOT_APPLICABLE; }
  [[nodiscard]] bool outside_range() const { return status == PCRIT_OUT_OF_RANGE; }
};

/// Bad input and a provider's own failure become BadInput, so that other members still get their results.
Answer answer_of(const pcrit_provider& provider, pcrit_status status, const pcrit_message& message);

/// Calls `function(provider.context, arguments..., &message)`.
template <class Function, class... Arguments>
Answer ask(const pcrit_provider& provider, Function* function, Arguments... arguments) {
  if (function == nullptr) {
    return {PCRIT_NOT_APPLICABLE, "it does not offer this call"};
  }
  pcrit_message message;
  message.subject[0] = message.text[0] = '\0';
  const pcrit_status status = function(provider.context, arguments..., &message);
  return answer_of(provider, status, message);
}

}  // namespace pcrit
