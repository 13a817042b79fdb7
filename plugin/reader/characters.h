#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace pcrit {

constexpr bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_letter(char byte) { return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z'); }
constexpr bool is_blank(char byte) { return byte == ' ' || byte == '\t'; }
constexpr bool is_control(char byte) { return static_cast<unsigned char>(byte) < 0x20 || byte == '\x7f'; }
/// A byte of UTF-8 that does not start a character.
constexpr bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80; }
constexpr char lower_case(char byte) { return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte; }

/// The byte at this place, or zero beyond the end.
constexpr char byte_at(std::string_view text, std::size_t at) { return at < text.size() ? text[at] : '\0'; }

bool is_ascii(std::string_view text);
std::string_view trimmed(std::string_view text);

struct Character {
  char32_t code = 0;
  std::size_t length = 0;  ///< In bytes; 0 where they are not UTF-8.
};
Character first_character(std::string_view text);
/// How many bytes from the start are valid UTF-8.
std::size_t utf8_length(std::string_view bytes);
void append_utf8(std::string& text, char32_t code);

/// With non-breaking and thin spaces as ordinary ones, and without invisible characters.
std::string with_plain_spaces(std::string_view text);
/// Also with the signs that word processors put into numbers, units and names (− – × · ² ⁴ ° ’) in ASCII.
std::string with_plain_signs(std::string_view text);

/// 'text', cut short if it is long, for a message.
std::string in_quotes(std::string_view text);

}  // namespace pcrit
