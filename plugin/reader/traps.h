#pragma once

#include <optional>
#include <string_view>

#include "reader/source_text.h"

namespace pcrit {

/// Looks through the text for what yaml-cpp would swallow, report obscurely or spend all memory on: control
/// characters, tab indentation, quotes and brackets that are not closed, and endless brackets.
std::optional<TextFault> find_trap(std::string_view text);

/// Where the document starts, if it is all in brackets as JSON is.
std::optional<std::size_t> opening_bracket(std::string_view text);

}  // namespace pcrit
