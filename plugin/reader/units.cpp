#include "reader/units.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "model/member.h"
#include "model/text.h"
#include "reader/characters.h"
#include "reader/number.h"

namespace pcrit {
namespace {

constexpr double inch = 0.0254;
constexpr double foot = 0.3048;
constexpr double pound = 0.45359237;
constexpr double gravity = 9.80665;
constexpr double pound_force = pound * gravity;

struct UnitSymbol {
  std::string_view name;
  Unit unit;
};

constexpr auto unit_symbols = std::to_array<UnitSymbol>({
    {"m", {dimension::length}},
    {"kN", {dimension::force, 1, 3}},
    {"mm", {dimension::length, 1, -3}},
    {"cm", {dimension::length, 1, -2}},
    {"dm", {dimension::length, 1, -1}},
    {"in", {dimension::length, 254, -4}},
    {"inch", {dimension::length, 254, -4}},
    {"inches", {dimension::length, 254, -4}},
    {"\"", {dimension::length, 254, -4}},
    {"ft", {dimension::length, 3048, -4}},
    {"foot", {dimension::length, 3048, -4}},
    {"feet", {dimension::length, 3048, -4}},
    {"'", {dimension::length, 3048, -4}},
    {"N", {dimension::force}},
    {"daN", {dimension::force, 1, 1}},
    {"MN", {dimension::force, 1, 6}},
    {"mN", {dimension::force, 1, -3}},
    {"GN", {dimension::force, 1, 9}},
    {"kgf", {dimension::force, gravity}},
    {"kp", {dimension::force, gravity}},
    {"tf", {dimension::force, gravity, 3}},
    {"lbf", {dimension::force, pound_force}},
    {"lb", {dimension::force, pound_force}},
    {"lbs", {dimension::force, pound_force}},
    {"kip", {dimension::force, pound_force, 3}},
    {"kips", {dimension::force, pound_force, 3}},
    {"plf", {dimension::force_per_length, pound_force / foot}},
    {"klf", {dimension::force_per_length, pound_force / foot, 3}},
    {"Pa", {dimension::stress}},
    {"kPa", {dimension::stress, 1, 3}},
    {"MPa", {dimension::stress, 1, 6}},
    {"GPa", {dimension::stress, 1, 9}},
    {"psi", {dimension::stress, pound_force / inch / inch}},
    {"ksi", {dimension::stress, pound_force / inch / inch, 3}},
    {"psf", {dimension::stress, pound_force / foot / foot}},
    {"ksf", {dimension::stress, pound_force / foot / foot, 3}},
    {"kg", {dimension::mass}},
    {"g", {dimension::mass, 1, -3}},
    {"t", {dimension::mass, 1, 3}},
    {"tonne", {dimension::mass, 1, 3}},
    {"lbm", {dimension::mass, pound}},
    {"slug", {dimension::mass, pound_force / foot}},
    {"pcf", {dimension::density, pound / foot / foot / foot}},
    {"s", {dimension::time}},
    {"sec", {dimension::time}},
    {"ms", {dimension::time, 1, -3}},
    {"us", {dimension::time, 1, -6}},
    {"min", {dimension::time, 60}},
    {"rad", {dimension::angle}},
    {"mrad", {dimension::angle, 1, -3}},
    {"deg", {dimension::angle, one_degree}},
    {"degree", {dimension::angle, one_degree}},
    {"degrees", {dimension::angle, one_degree}},
    {"%", {dimension::none, 1, -2}},
});

struct QuantityKind {
  Dimension dimension;
  std::string_view name, example;
};

constexpr auto quantity_kinds = std::to_array<QuantityKind>({
    {dimension::none, "a plain number", ""},
    {dimension::length, "a length", "6 m"},
    {dimension::area, "an area", "78.1 cm2"},
    {dimension::section_modulus, "a section modulus", "570 cm3"},
    {dimension::second_moment, "a second moment of area", "5696 cm4"},
    {dimension::warping, "a warping constant", "171000 cm6"},
    {dimension::force, "a force", "850 kN"},
    {dimension::moment, "a moment", "20 kNm"},
    {dimension::force_per_length, "a force per length", "2 kN/m"},
    {dimension::stress, "a force per area", "355 MPa"},
    {dimension::rotational_stiffness, "a moment per angle", "8000 kNm/rad"},
    {dimension::rotational_foundation, "a moment per angle and length", "3 kNm/rad/m"},
    {dimension::warping_stiffness, "a warping stiffness", "50 kNm3"},
    {dimension::warping_foundation, "a warping stiffness per length", "10 kNm2"},
    {dimension::density, "a mass per volume", "7850 kg/m3"},
    {dimension::time, "a time", "0.2 s"},
    {dimension::angle, "an angle", "45 deg"},
    {dimension::mass, "a mass", "500 kg"},
});

QuantityKind kind_of(Dimension dimension) {
  for (const QuantityKind& kind : quantity_kinds) {
    if (kind.dimension == dimension) {
      return kind;
    }
  }
  return {dimension, "another kind of quantity", ""};
}

void multiply(Unit& unit, const Unit& by, int power) {
  unit.dimension.length += power * by.dimension.length;
  unit.dimension.force += power * by.dimension.force;
  unit.dimension.time += power * by.dimension.time;
  unit.dimension.angle += power * by.dimension.angle;
  unit.factor *= power == 1 || by.factor == 1 ? by.factor : std::pow(by.factor, power);
  unit.decade += power * by.decade;
}

const Unit* find_symbol(std::string_view name) {
  for (const UnitSymbol& symbol : unit_symbols) {
    if (symbol.name == name) {
      return &symbol.unit;
    }
  }
  for (const UnitSymbol& symbol : unit_symbols) {
    if (symbol.name.size() == name.size() && same_word(symbol.name, name) && !same_word(name, "MN")) {
      return &symbol.unit;
    }
  }
  return nullptr;
}

/// One symbol, or a force and a length run together as in kNm. The power belongs to the last.
bool multiply_by_word(Unit& unit, std::string_view word, int power, int side, bool pounds_are_mass) {
  if (const Unit* symbol =
          find_symbol(pounds_are_mass && (same_word(word, "lb") || same_word(word, "lbs")) ? "lbm" : word)) {
    multiply(unit, *symbol, side * power);
    return true;
  }
  for (std::size_t split = 1; split < std::min<std::size_t>(word.size(), 8); ++split) {
    const Unit* first = find_symbol(word.substr(0, split));
    const Unit* second = first == nullptr ? nullptr : find_symbol(word.substr(split));
    if (second != nullptr && first->dimension == dimension::force && second->dimension == dimension::length) {
      multiply(unit, *first, side);
      multiply(unit, *second, side * power);
      return true;
    }
  }
  return false;
}

std::string unknown_word(std::string_view word) {
  if (same_word(word.substr(0, 2), "mn")) {
    return concat("the unit ", in_quotes(word), " is ambiguous: write MN for meganewtons, or mN for millinewtons");
  }
  if (same_word(word.substr(0, 3), "ton")) {
    return concat(
        "the unit ", in_quotes(word),
        " is ambiguous: a ton may be metric, short or long; write tf (9.80665 kN), kN or kip, or t for a mass");
  }
  return concat("unknown unit ", in_quotes(word));
}

std::string_view take_word(std::string_view& text) {
  std::size_t length = 0;
  while (length < text.size() && !is_digit(text[length]) &&
         std::string_view(" *.-/^()").find(text[length]) == std::string_view::npos) {
    ++length;
  }
  const std::string_view word = text.substr(0, length);
  text.remove_prefix(length);
  return word;
}

int take_power(std::string_view& text) {
  std::size_t at = text.starts_with('^') ? 1 : 0;
  at += text.starts_with("**") ? 2U : 0U;
  const bool is_negative = byte_at(text, at) == '-';
  at += is_negative ? 1U : 0U;
  if (!is_digit(byte_at(text, at)) || text[at] == '0') {
    return 1;
  }
  const int power = text[at] - '0';
  text.remove_prefix(at + 1);
  return is_negative ? -power : power;
}

/// Factors joined by * . - or a space, then any number of divisors, each one factor or several in parentheses.
Parsed<Unit> parse_product(std::string_view whole, bool pounds_are_mass) {
  Parsed<Unit> unit;
  std::string_view text = whole;
  int side = 1;
  bool in_parentheses = false;
  for (std::string_view word = take_word(text); !word.empty(); word = take_word(text)) {
    if (!multiply_by_word(unit.value, word, take_power(text), side, pounds_are_mass)) {
      return {{}, unknown_word(word)};
    }
    if (in_parentheses && text.starts_with(')')) {
      in_parentheses = false;
      text.remove_prefix(1);
    }
    text = trimmed(text);
    if ((text.empty() || text == ".") && !in_parentheses) {
      return unit;
    }
    if (text.starts_with('/') && !in_parentheses) {
      side = -1;
      text = trimmed(text.substr(1));
      in_parentheses = text.starts_with('(');
      text.remove_prefix(in_parentheses ? 1 : 0);
    } else if (side < 0 && !in_parentheses) {
      break;
    } else if (text.find_first_of("*.-") == 0) {
      text = trimmed(text.substr(1));
    }
  }
  return {{}, concat("cannot read the unit ", in_quotes(whole))};
}

/// A stiffness may leave out its "per radian".
bool fits(Dimension found, Dimension expected) {
  return found == expected || (expected.angle < 0 && found == Dimension{expected.length, expected.force});
}

std::string mismatch(std::string_view text, Dimension found, Dimension expected) {
  std::string fault = concat("the unit ", in_quotes(text), " measures ", kind_of(found).name, ", but this must be ",
                             described(expected));
  if (found == Dimension{expected.length - 1, expected.force, expected.time + 2, expected.angle}) {
    fault += "; for a weight write kgf or tf in place of kg or t";
  }
  return fault;
}

Parsed<double> bare_in_si(std::string_view text, double number, Dimension expected, const BareUnits& bare) {
  if (number == 0 || expected == dimension::none) {
    return {number};
  }
  if (expected == dimension::angle) {
    return {0, concat(in_quotes(text), " needs a unit: deg or rad")};
  }
  if (!bare.are_stated || (expected.length != 0 && !bare.length) || (expected.force != 0 && !bare.force)) {
    return {0, concat(in_quotes(text), " needs a unit: write ", described(expected),
                      ", or state `units: {length: m, force: kN}` at the top of the file")};
  }
  Unit unit;
  multiply(unit, bare.length.value_or(Unit{}), expected.length);
  multiply(unit, bare.force.value_or(Unit{}), expected.force);
  return {in_si(number, unit)};
}

/// Goes on from the first number of "3/8 in" or "1 1/2 in". Other fractions, such as 6/7, more likely list two values.
double with_fraction(double number, bool is_negative, std::string_view& text) {
  std::string_view rest = text;
  double whole = 0;
  double numerator = std::abs(number);
  if (is_digit(byte_at(rest, 0))) {
    whole = numerator;
    numerator = take_number(rest).value;
  }
  if (!rest.starts_with('/') || !is_digit(byte_at(rest, 1))) {
    return number;
  }
  rest.remove_prefix(1);
  const double denominator = take_number(rest).value;
  if (numerator == 0 || numerator >= denominator || 64 / denominator != std::floor(64 / denominator) ||
      whole != std::floor(whole)) {
    return number;
  }
  text = trimmed(rest);
  return (whole + numerator / denominator) * (is_negative ? -1 : 1);
}

}  // namespace

double in_si(double number, const Unit& unit) {
  double scale = 1;
  for (int count = std::abs(unit.decade); count > 0; --count) {
    scale *= 10;
  }
  return unit.decade < 0 ? number * unit.factor / scale : number * unit.factor * scale;
}

std::string described(Dimension dimension) {
  const QuantityKind kind = kind_of(dimension);
  return concat(kind.name, kind.example.empty() ? "" : ", such as ", kind.example);
}

Parsed<Unit> parse_unit(std::string_view text, std::optional<Dimension> expected) {
  const std::string plain = is_ascii(text) ? std::string{} : with_plain_signs(text);
  Parsed<Unit> unit = parse_product(trimmed(plain.empty() ? text : plain), false);
  if (!expected) {
    return unit;
  }
  if (!unit.fault.empty()) {
    unit.fault += concat("; this must be ", described(*expected));
    return unit;
  }
  if (!fits(unit.value.dimension, *expected)) {
    unit = parse_product(trimmed(plain.empty() ? text : plain),
                         *expected == dimension::density || *expected == dimension::mass);
  }
  if (!fits(unit.value.dimension, *expected)) {
    unit.fault = mismatch(text, unit.value.dimension, *expected);
  }
  return unit;
}

Parsed<double> parse_quantity(std::string_view text, std::optional<Dimension> expected, const BareUnits& bare) {
  const std::string plain = is_ascii(text) ? std::string{} : with_plain_signs(text);
  std::string_view rest = trimmed(plain.empty() ? text : plain);
  const bool is_negative = rest.starts_with('-');
  const ParsedNumber parsed = take_number(rest);
  if (parsed.fault != NumberFault::none) {
    const bool says_enough = parsed.fault == NumberFault::ambiguous || !expected;
    return {0, concat(explanation(parsed.fault, text), says_enough ? "" : concat("; write ", described(*expected)))};
  }
  rest = trimmed(rest);
  const double number = expected == dimension::length ? with_fraction(parsed.value, is_negative, rest) : parsed.value;
  Parsed<double> quantity;
  if (rest.empty()) {
    quantity = bare_in_si(text, number, expected.value_or(dimension::none), bare);
  } else {
    Parsed<Unit> unit = parse_unit(rest, expected);
    quantity = {in_si(number, unit.value), std::move(unit.fault)};
  }
  if (quantity.fault.empty() && number != 0 && !std::isnormal(quantity.value)) {
    return {0, explanation(NumberFault::out_of_range, text)};
  }
  return quantity;
}

}  // namespace pcrit
