#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace pcrit {

/// A key of `design`, other than `code`: a word, or a number in SI where the word is empty.
struct DesignOption {
  std::string name{};
  std::string word{};
  double number = 0;

  bool operator==(const DesignOption&) const = default;
};

enum class DesignValue : std::uint8_t { word, factor, length, area, moment, force };

struct DesignKey {
  const char* name;
  DesignValue value;       ///< Numbers are positive.
  std::string_view words;  ///< Separated by spaces; taken besides a number, or alone.
};

/// Every key that one of the codes takes.
std::span<const DesignKey> design_keys();

/// Whether the member_check provider with this id is one of ours and refuses the key.
bool refuses_design_key(std::string_view code, std::string_view key);

}  // namespace pcrit
