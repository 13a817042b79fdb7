// What the fuzzers run. Each function throws std::logic_error where a reader breaks its promise.
#pragma once

#include <stdexcept>
#include <string_view>

namespace pcrit::fuzz {

void quantity(std::string_view bytes);
void document(std::string_view bytes);
void table(std::string_view bytes);

inline void require(bool holds, const char* promise) {
  if (!holds) {
    throw std::logic_error(promise);
  }
}

}  // namespace pcrit::fuzz
