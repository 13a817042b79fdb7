#include "reports/common/safe_text.h"

#include <algorithm>
#include <array>
#include <span>

#include "reader/characters.h"

namespace pcrit::reports {
namespace {

struct CodeRange {
  unsigned first, last;
};

constexpr std::array<CodeRange, 7> unprintable_codes{
    {{0, 0x1F}, {0x7F, 0x9F}, {0x61C, 0x61C}, {0x200E, 0x200F}, {0x2028, 0x202E}, {0x2066, 0x2069}, {0xFFFE, 0xFFFF}}};

// The main blocks of combining marks, and of wide characters after Unicode Standard Annex 11.
constexpr std::array<CodeRange, 9> zero_width_codes{{{0x300, 0x36F},
                                                     {0x483, 0x489},
                                                     {0x1AB0, 0x1AFF},
                                                     {0x1DC0, 0x1DFF},
                                                     {0x200B, 0x200D},
                                                     {0x20D0, 0x20FF},
                                                     {0x3099, 0x309A},
                                                     {0xFE00, 0xFE0F},
                                                     {0xFEFF, 0xFEFF}}};
constexpr std::array<CodeRange, 10> wide_codes{{{0x1100, 0x115F},
                                                {0x2E80, 0x303E},
                                                {0x3041, 0xA4CF},
                                                {0xAC00, 0xD7A3},
                                                {0xF900, 0xFAFF},
                                                {0xFE30, 0xFE6F},
                                                {0xFF00, 0xFF60},
                                                {0xFFE0, 0xFFE6},
                                                {0x1F300, 0x1FAFF},
                                                {0x20000, 0x3FFFD}}};

bool is_among(std::span<const CodeRange> ranges, unsigned code) {
  return std::any_of(ranges.begin(), ranges.end(),
                     [&](const CodeRange& range) { return code >= range.first && code <= range.last; });
}

bool is_plain_ascii(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char letter) { return letter >= ' ' && letter <= '~'; });
}

/// Calls `visit(code, bytes)` for each character, with U+FFFD for a byte that starts none.
template <class Visit>
void each_character(std::string_view text, Visit visit) {
  while (!text.empty()) {
    const Character character = first_character(text);
    if (character.length > 0) {
      visit(character.code, text.substr(0, character.length));
      text.remove_prefix(character.length);
    } else {
      visit(0xFFFDU, "\xEF\xBF\xBD");
      text.remove_prefix(1);
    }
  }
}

}  // namespace

std::string valid_utf8(std::string_view text) {
  if (is_ascii(text)) {
    return std::string(text);
  }
  std::string result;
  each_character(text, [&](unsigned /*code*/, std::string_view bytes) { result += bytes; });
  return result;
}

std::string printable(std::string_view text) {
  if (is_plain_ascii(text)) {
    return std::string(text);
  }
  std::string result;
  each_character(text, [&](unsigned code, std::string_view bytes) {
    if (!is_among(unprintable_codes, code)) {
      result += bytes;
      return;
    }
    result += "\\u";
    for (const unsigned shift : {12U, 8U, 4U, 0U}) {
      result += std::string_view("0123456789abcdef")[(code >> shift) & 15U];
    }
  });
  return result;
}

std::string markup(std::string_view text) {
  constexpr std::string_view special = "&<>\"'";
  constexpr std::array entities{"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
  std::string result;
  for (const char letter : printable(text)) {
    const std::size_t index = special.find(letter);
    if (index == std::string_view::npos) {
      result += letter;
    } else {
      result += entities.at(index);
    }
  }
  return result;
}

std::size_t display_width(std::string_view text) {
  if (is_plain_ascii(text)) {
    return text.size();
  }
  std::size_t width = 0;
  each_character(text, [&](unsigned code, std::string_view /*bytes*/) {
    if (!is_among(zero_width_codes, code)) {
      width += is_among(wide_codes, code) ? 2 : 1;
    }
  });
  return width;
}

}  // namespace pcrit::reports
