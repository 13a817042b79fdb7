#include "model/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace pcrit {

std::string rounded(double value, int digits) {
  std::array<char, 40> buffer{};
  char* const first = buffer.data();
  char* const last = first + buffer.size();
  const double size = std::abs(value);
  // 12346 reads better than 1.235e+04.
  if (size >= std::pow(10.0, digits) - 0.5 && size < 1e9) {
    return {first, std::to_chars(first, last, value, std::chars_format::fixed, 0).ptr};
  }
  return {first, std::to_chars(first, last, value == 0 ? 0.0 : value, std::chars_format::general, digits).ptr};
}

bool same_word(std::string_view first, std::string_view second) {
  const auto lower = [](char letter) { return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter; };
  return std::equal(first.begin(), first.end(), second.begin(), second.end(),
                    [&](char one, char two) { return lower(one) == lower(two); });
}

}  // namespace pcrit
