#include <array>

#include "model/text.h"
#include "reader/characters.h"
#include "reader/frame_reader.h"
#include "reader/number.h"
#include "reader/spelling.h"

namespace pcrit {
namespace {

constexpr auto imperfection_keys = std::to_array<std::string_view>({"sway", "bow"});

/// Of a text such as 1/300 or L/300; none for a text of another form.
std::optional<ParsedNumber> divisor_of(std::string_view text, std::string_view numerator) {
  const std::size_t stroke = text.find('/');
  return stroke != std::string_view::npos && same_name(text.substr(0, stroke), numerator)
             ? std::optional(parse_number(text.substr(stroke + 1)))
             : std::nullopt;
}

/// Zero for `auto`. A sway is an angle, whose numerator is 1; a bow's is L.
double read_imperfection(const Value& value, std::string_view numerator, std::string_view wanted) {
  constexpr double least_divisor = 20;
  constexpr double most_divisor = 10'000;
  const std::string_view text = value.raw();
  if (value.is_word("auto")) {
    return 0;
  }
  double size = 0;
  if (const std::optional<ParsedNumber> divisor = divisor_of(text, numerator)) {
    if (divisor->fault != NumberFault::none) {
      value.error(explanation(divisor->fault, text));
      return 0;
    }
    size = divisor->value > 0 ? 1 / divisor->value : 0;
  } else {
    Parsed<double> parsed = parse_quantity(text, dimension::none);
    parsed = parsed.fault.empty() ? parsed : parse_quantity(text, dimension::angle);
    if (numerator != "1" || !parsed.fault.empty()) {
      value.expected(wanted);
      return 0;
    }
    size = parsed.value;
  }
  if (size < 1 / most_divisor || size > 1 / least_divisor) {
    value.error(concat(value.subject(), " must lie between ", numerator, '/', most_divisor, " and ", numerator, '/',
                       least_divisor, ", but is ", in_quotes(text),
                       size == 0 ? "; for none at all write `imperfections: none`" : ""));
    return 0;
  }
  return size;
}

}  // namespace

ImperfectionChoice read_imperfections(const Value& value, ImperfectionChoice inherited) {
  using Kind = ImperfectionChoice::Kind;
  if (value.is_word("auto") || value.is_word("none")) {
    return {value.is_word("none") ? Kind::none : Kind::automatic};
  }
  if (!value.is_map()) {
    if (value) {
      value.expected("auto, none, or a map such as {sway: 1/300, bow: L/300}");
    }
    return inherited;
  }
  const Fields fields(value, imperfection_keys, "`imperfections`");
  if (fields.is_empty()) {
    fields.report_missing("`sway` or `bow`");
  }
  ImperfectionChoice choice = inherited.kind == Kind::none ? ImperfectionChoice{} : inherited;
  if (const Value sway = fields["sway"]) {
    const bool is_in_load = same_name(sway.raw(), "in-load");
    choice.kind = is_in_load ? Kind::sway_in_load : Kind::automatic;
    choice.sway = is_in_load ? 0 : read_imperfection(sway, "1", "an angle such as 1/300 or 0.0033, in-load, or auto");
  }
  if (const Value bow = fields["bow"]) {
    choice.bow = read_imperfection(bow, "L", "a share of the length such as L/300, or auto");
  }
  return choice;
}

}  // namespace pcrit
