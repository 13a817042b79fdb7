#pragma once

#include <concepts>
#include <string>
#include <string_view>

namespace pcrit {

/// A number rounded for people to read, whatever the host's locale.
std::string rounded(double value, int digits = 4);

inline void append(std::string& text, std::string_view part) { text += part; }
inline void append(std::string& text, char part) { text += part; }
inline void append(std::string& text, double part) { text += rounded(part); }
template <std::integral Integer>
void append(std::string& text, Integer part) {
  text += std::to_string(part);
}

/// Joins words and numbers into a message.
template <class... Parts>
std::string concat(const Parts&... parts) {
  std::string text;
  (append(text, parts), ...);
  return text;
}

/// Compares ASCII letters without regard to case.
bool same_word(std::string_view first, std::string_view second);

}  // namespace pcrit
