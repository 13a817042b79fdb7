#include "reader/number.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "model/text.h"
#include "reader/characters.h"

namespace pcrit {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

std::size_t end_of_digits(std::string_view text, std::size_t at) {
  while (is_digit(byte_at(text, at))) {
    ++at;
  }
  return at;
}

/// The digits of a number with the marks between them.
std::string_view leading_mantissa(std::string_view text) {
  std::size_t end = end_of_digits(text, 0);
  for (;;) {
    const char mark = byte_at(text, end);
    const std::size_t digits = end_of_digits(text, end + 1) - end - 1;
    const bool is_grouping = mark == ' ' || mark == '\'' || mark == '_';
    if (!(is_grouping && digits == 3 && end > 0) && !((mark == '.' || mark == ',') && digits > 0)) {
      // "6." is a number too.
      const bool ends_in_point = mark == '.' && end > 0 && text.substr(0, end).find_first_of(".,") == nowhere;
      return text.substr(0, end + (ends_in_point ? 1 : 0));
    }
    end += 1 + digits;
  }
}

/// Plain digits, or groups of three with one kind of mark between them.
bool is_whole_number(std::string_view digits) {
  const std::size_t first = end_of_digits(digits, 0);
  if (first == digits.size()) {
    return true;
  }
  if (first == 0 || first > 3 || digits.front() == '0') {
    return false;
  }
  for (std::size_t at = first; at < digits.size(); at += 4) {
    if (digits[at] != digits[first] || end_of_digits(digits, at + 1) != at + 4) {
      return false;
    }
  }
  return true;
}

std::size_t decimal_place(std::string_view mantissa, DecimalMark mark) {
  if (mark != DecimalMark::either) {
    return mantissa.find(mark == DecimalMark::point ? '.' : ',');
  }
  const std::size_t last = mantissa.find_last_of(".,");
  return last != nowhere && mantissa.find(mantissa[last]) == last ? last : nowhere;
}

/// Removes "e-5" or " x 10^-5" from the text and gives "-5".
std::string_view take_exponent(std::string_view& text) {
  std::size_t start = 1;
  if (lower_case(byte_at(text, 0)) != 'e') {
    const std::size_t times = text.find_first_not_of(' ');
    if (lower_case(byte_at(text, times)) != 'x' && byte_at(text, times) != '*') {
      return {};
    }
    const std::size_t ten = text.find_first_not_of(' ', times + 1);
    if (ten == nowhere || text.substr(ten, 3) != "10^") {
      return {};
    }
    start = ten + 3;
  }
  const std::size_t digits = start + (byte_at(text, start) == '-' || byte_at(text, start) == '+' ? 1 : 0);
  const std::size_t end = end_of_digits(text, digits);
  if (end == digits) {
    return {};
  }
  const std::string_view exponent = text.substr(start, end - start);
  text.remove_prefix(end);
  return exponent;
}

ParsedNumber assembled(std::string_view whole, std::string_view fraction, std::string_view exponent) {
  std::array<char, 128> buffer;
  if (whole.size() + fraction.size() + exponent.size() + 3 > buffer.size()) {
    return {0, NumberFault::out_of_range};
  }
  char* end = buffer.data();
  *end++ = '0';
  end = std::copy_if(whole.begin(), whole.end(), end, is_digit);
  *end++ = '.';
  end = std::copy(fraction.begin(), fraction.end(), end);
  if (!exponent.empty()) {
    *end++ = 'e';
    end = std::copy(exponent.begin(), exponent.end(), end);
  }
  ParsedNumber number;
  if (std::from_chars(buffer.data(), end, number.value).ec != std::errc{}) {
    return {0, NumberFault::out_of_range};
  }
  return number;
}

}  // namespace

ParsedNumber take_number(std::string_view& text, DecimalMark mark) {
  const bool is_negative = text.starts_with('-');
  std::string_view rest = is_negative || text.starts_with('+') ? trimmed(text.substr(1)) : text;
  const std::string_view mantissa = leading_mantissa(rest);
  rest.remove_prefix(mantissa.size());
  const std::size_t decimal = decimal_place(mantissa, mark);
  const std::string_view whole = mantissa.substr(0, decimal);
  const std::string_view fraction = decimal == nowhere ? std::string_view{} : mantissa.substr(decimal + 1);
  if (mantissa.empty() || !is_whole_number(whole) || end_of_digits(fraction, 0) != fraction.size()) {
    return {0, NumberFault::not_a_number};
  }
  const std::string_view exponent = take_exponent(rest);
  text = rest;
  if (mark == DecimalMark::either && byte_at(mantissa, decimal) == ',' && exponent.empty() &&
      is_whole_number(mantissa)) {
    return {0, NumberFault::ambiguous};
  }
  ParsedNumber number = assembled(whole, fraction, exponent);
  number.value = is_negative ? 0 - number.value : number.value;
  return number;
}

ParsedNumber parse_number(std::string_view text, DecimalMark mark) {
  const std::string plain = is_ascii(text) ? std::string{} : with_plain_signs(text);
  text = trimmed(plain.empty() ? text : plain);
  const ParsedNumber number = take_number(text, mark);
  return text.empty() ? number : ParsedNumber{0, NumberFault::not_a_number};
}

bool starts_with_decimal_comma(std::string_view text) {
  const std::string_view mantissa = leading_mantissa(text.substr(text.starts_with('-') ? 1 : 0));
  return byte_at(mantissa, decimal_place(mantissa, DecimalMark::either)) == ',';
}

bool starts_with_thousands_point(std::string_view text) {
  const std::string plain = with_plain_signs(text);
  text = std::string_view(plain).substr(std::min(plain.find_first_not_of("+- "), plain.size()));
  const std::string_view mantissa = leading_mantissa(text);
  text.remove_prefix(mantissa.size());
  return byte_at(mantissa, decimal_place(mantissa, DecimalMark::either)) == '.' && is_whole_number(mantissa) &&
         take_exponent(text).empty();
}

std::string explanation(NumberFault fault, std::string_view text) {
  if (fault == NumberFault::ambiguous) {
    std::string with_point(text);
    std::string without(text);
    std::replace(with_point.begin(), with_point.end(), ',', '.');
    std::erase(without, ',');
    return concat(in_quotes(text), " is ambiguous: the comma may mark thousands or decimals; write ",
                  in_quotes(without), " or ", in_quotes(with_point));
  }
  return concat(in_quotes(text), fault == NumberFault::out_of_range ? " is too large or too small for a finite number"
                                                                    : " is not a finite number");
}

}  // namespace pcrit
