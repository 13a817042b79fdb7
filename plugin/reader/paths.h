#pragma once

#include <cstddef>
#include <string_view>

#include "model/errors.h"
#include "reader/definitions.h"

namespace pcrit {

struct Reached {
  Value value{};
  std::size_t steps = 0;  ///< How many parts of the path were found.
};

/// Follows a path in the model's terms, such as "segments/0/section/panel", as far as the document has it.
/// It passes over parts that the document's shorter forms leave out, and goes on into named sections and materials.
Reached follow(const Value& start, std::string_view path, const Definitions& definitions);

/// Reports what the core refuses at the key that it names.
void report(const BadInput& fault, const Value& start, const Definitions& definitions);

}  // namespace pcrit
