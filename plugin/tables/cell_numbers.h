#pragma once

#include <string>
#include <string_view>

#include "reader/number.h"

namespace pcrit::tables {

/// The mark under which alone the text is a number; `either` if it is one under both, or under neither.
DecimalMark evident_mark(std::string_view text);

/// Reads a table's numbers, which all have one decimal mark: the stated one, or the first that a number shows.
class CellNumbers {
 public:
  explicit CellNumbers(DecimalMark mark = DecimalMark::either) : mark_(mark) {}

  ParsedNumber read(std::string_view text);
  /// What is wrong with a text that `read` refused, and what to do.
  [[nodiscard]] std::string fault_in(std::string_view text, NumberFault fault) const;
  [[nodiscard]] DecimalMark mark() const { return mark_; }

 private:
  DecimalMark mark_;
};

}  // namespace pcrit::tables
