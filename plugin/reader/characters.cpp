#include "reader/characters.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <optional>

#include "model/text.h"

namespace pcrit {
namespace {

struct Substitute {
  std::u32string_view characters;
  std::string_view plain;
};

constexpr std::array<Substitute, 2> space_substitutes{{
    {U"\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000", " "},
    {U"\u00AD\u200B\u200E\u200F\u2060\uFEFF", ""},
}};

constexpr std::array<Substitute, 8> sign_substitutes{{
    {U"\u2010\u2011\u2012\u2013\u2014\u2212\uFE63\uFF0D", "-"},
    {U"\u00D7\u2715\u0445\u0425", "x"},  // With the Cyrillic letter that Russian keyboards give.
    {U"\u00B7\u2022\u2219\u22C5", "*"},
    {U"\u00B0\u00BA", "deg"},
    {U"\u00B5\u03BC", "u"},
    {U"\u2019\u2032\u02BC", "'"},
    {U"\u201D\u2033", "\""},
    {U"\u2044\u2215", "/"},
}};

constexpr std::u32string_view superscripts = U"\u2070\u00B9\u00B2\u00B3\u2074\u2075\u2076\u2077\u2078\u2079\u207B";

std::size_t ascii_length(std::string_view bytes) {
  std::size_t at = 0;
  for (std::uint64_t eight = 0; at + sizeof eight <= bytes.size(); at += sizeof eight) {
    std::memcpy(&eight, bytes.data() + at, sizeof eight);
    if ((eight & 0x8080808080808080U) != 0) {
      break;
    }
  }
  while (at < bytes.size() && static_cast<unsigned char>(bytes[at]) < 0x80) {
    ++at;
  }
  return at;
}

template <class Table>
std::optional<std::string_view> substitute_for(char32_t code, const Table& table) {
  for (const Substitute& substitute : table) {
    if (substitute.characters.find(code) != std::u32string_view::npos) {
      return substitute.plain;
    }
  }
  return std::nullopt;
}

/// Copies the text, offering each character beyond ASCII to `replace`, which appends to the copy or declines.
template <class Replace>
std::string substituted(std::string_view text, Replace replace) {
  std::string copy;
  copy.reserve(text.size());
  for (std::size_t at = 0; at < text.size();) {
    if (static_cast<unsigned char>(text[at]) < 0x80) {
      copy += text[at++];
      continue;
    }
    const Character character = first_character(text.substr(at));
    if (character.length == 0) {
      copy += ' ';  // yaml-cpp gives the escapes of U+0085 and U+00A0 as single bytes.
    } else if (const auto space = substitute_for(character.code, space_substitutes)) {
      copy += *space;
    } else if (!replace(character.code, at, copy)) {
      copy += text.substr(at, character.length);
    }
    at += std::max<std::size_t>(character.length, 1);
  }
  return copy;
}

}  // namespace

bool is_ascii(std::string_view text) { return ascii_length(text) == text.size(); }

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) {
    text.remove_prefix(1);
  }
  while (!text.empty() && is_blank(text.back())) {
    text.remove_suffix(1);
  }
  return text;
}

Character first_character(std::string_view text) {
  const unsigned lead = static_cast<unsigned char>(byte_at(text, 0));
  if (lead < 0x80) {
    return {lead, text.empty() ? 0U : 1U};
  }
  const std::size_t length = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (lead < 0xC2 || lead > 0xF4) {
    return {};
  }
  char32_t code = lead & (0x7FU >> length);
  for (std::size_t at = 1; at < length; ++at) {
    if (!is_continuation(byte_at(text, at))) {
      return {};
    }
    code = code << 6U | (static_cast<unsigned char>(text[at]) & 0x3FU);
  }
  constexpr std::array<char32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
  if (code < smallest[length] || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) {
    return {};
  }
  return {code, length};
}

std::size_t utf8_length(std::string_view bytes) {
  for (std::size_t at = 0;;) {
    at += ascii_length(bytes.substr(at));
    const std::size_t length = first_character(bytes.substr(at)).length;
    if (length == 0) {
      return at;
    }
    at += length;
  }
}

void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  unsigned following = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
  text += static_cast<char>((0xFF80U >> following | code >> (6 * following)) & 0xFFU);
  while (following-- > 0) {
    text += static_cast<char>(0x80U | (code >> (6 * following) & 0x3FU));
  }
}

std::string with_plain_spaces(std::string_view text) {
  return substituted(text, [](char32_t /*code*/, std::size_t /*at*/, std::string& /*copy*/) { return false; });
}

std::string with_plain_signs(std::string_view text) {
  std::size_t exponent_end = std::string_view::npos;
  return substituted(text, [&](char32_t code, std::size_t at, std::string& copy) {
    if (const std::size_t digit = superscripts.find(code); digit != std::u32string_view::npos) {
      // The caret keeps 10² from becoming 102.
      copy += at == exponent_end ? "" : "^";
      copy += "0123456789-"[digit];
      exponent_end = at + first_character(text.substr(at)).length;
      return true;
    }
    const auto sign = substitute_for(code, sign_substitutes);
    copy += sign.value_or("");
    return sign.has_value();
  });
}

std::string in_quotes(std::string_view text) {
  std::size_t length = std::min<std::size_t>(text.size(), 80);
  while (length > 0 && is_continuation(byte_at(text, length))) {
    --length;
  }
  return concat('\'', text.substr(0, length), length < text.size() ? "...'" : "'");
}

}  // namespace pcrit
