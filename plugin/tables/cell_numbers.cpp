#include "tables/cell_numbers.h"

#include <array>
#include <cstdint>
#include <optional>

#include "model/text.h"
#include "reader/characters.h"

namespace pcrit::tables {
namespace {

/// Nearly every cell is a few digits with a mark. Up to 15 digits and their power of ten are exact doubles, so one
/// division rounds correctly (Clinger, 1990).
std::optional<double> plain_number(std::string_view text, char mark) {
  static constexpr std::array<double, 16> powers{1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
  const bool is_negative = text.starts_with('-');
  text.remove_prefix(is_negative ? 1 : 0);
  if (text.empty() || text.size() >= powers.size() || !is_digit(text.back())) {
    return std::nullopt;
  }
  std::int64_t digits = 0;
  std::size_t decimals = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (is_digit(text[at])) {
      digits = 10 * digits + (text[at] - '0');
    } else if (text[at] == mark && decimals == 0) {
      decimals = text.size() - at - 1;
    } else {
      return std::nullopt;
    }
  }
  return static_cast<double>(is_negative ? -digits : digits) / powers[decimals];
}

}  // namespace

DecimalMark evident_mark(std::string_view text) {
  const bool takes_point = parse_number(text, DecimalMark::point).fault == NumberFault::none;
  const bool takes_comma = parse_number(text, DecimalMark::comma).fault == NumberFault::none;
  if (takes_point == takes_comma) {
    return DecimalMark::either;
  }
  return takes_point ? DecimalMark::point : DecimalMark::comma;
}

ParsedNumber CellNumbers::read(std::string_view text) {
  if (mark_ == DecimalMark::either && text.find_first_of(".,") != std::string_view::npos) {
    mark_ = evident_mark(text);
    if (mark_ == DecimalMark::either) {
      const NumberFault fault = parse_number(text, DecimalMark::point).fault;
      return {0, fault == NumberFault::none ? NumberFault::ambiguous : fault};
    }
  }
  if (const auto number = plain_number(text, mark_ == DecimalMark::comma ? ',' : '.')) {
    return {*number};
  }
  return parse_number(text, mark_);
}

std::string CellNumbers::fault_in(std::string_view text, NumberFault fault) const {
  if (fault == NumberFault::ambiguous) {
    return concat(in_quotes(text),
                  " is ambiguous: its mark may stand for thousands or for decimals, and no other number tells; give "
                  "--forces-decimal point or --forces-decimal comma");
  }
  if (evident_mark(text) != DecimalMark::either) {
    return concat(in_quotes(text), " does not have this table's decimal ",
                  mark_ == DecimalMark::comma ? "comma" : "point", "; use one decimal mark throughout");
  }
  return concat(explanation(fault, text), "; write only the number, such as -850");
}

}  // namespace pcrit::tables
