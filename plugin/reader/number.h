#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace pcrit {

/// With `either`, 6.5 and 6,5 are the same, 1.200 is 1.2, and 1,200 is ambiguous.
enum class DecimalMark : std::uint8_t { either, point, comma };

enum class NumberFault : std::uint8_t { none, not_a_number, ambiguous, out_of_range };

struct ParsedNumber {
  double value = 0;
  NumberFault fault = NumberFault::none;
};

/// Reads a finite number from the start of ASCII text and removes it, whatever the host's locale.
/// Thousands may be grouped: 1 200, 1'200, 1,200.5, 1.200,5. Exponents: 2.1e5, 2.1x10^5.
ParsedNumber take_number(std::string_view& text, DecimalMark mark = DecimalMark::either);

/// The whole of a UTF-8 text as one number. Blanks around it, and Unicode spaces and signs in it, are fine.
ParsedNumber parse_number(std::string_view text, DecimalMark mark = DecimalMark::either);

/// Whether the text starts with a number such as 6,5.
bool starts_with_decimal_comma(std::string_view text);
/// Whether it starts with a number such as 1.200, in which the point would mark thousands where 6,5 is written.
bool starts_with_thousands_point(std::string_view text);

/// What is wrong with the text, and what to do.
std::string explanation(NumberFault fault, std::string_view text);

}  // namespace pcrit
