#pragma once

#include <pcrit/abi.h>

#include <exception>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "value.h"

namespace pcrit::adapter {

class Cancelled : public std::exception {};

/// The loaded providers, among them pcrit's toolkit.
struct Library {
  std::span<const pcrit_provider> providers{};
  /// Asked now and then during a run, which ends with Cancelled when it says so.
  std::function<bool()> is_cancelled{};
};

struct Outcome {
  Value result{};
  std::vector<std::string> warnings{};
};

/// The document call. Errors in the document become a Refusal that names the members at fault.
Outcome run_document(const Library& library, const std::string& document, const Value& options);

}  // namespace pcrit::adapter
