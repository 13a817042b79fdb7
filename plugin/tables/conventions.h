// A table's units, signs and axes: settled from its header and the user's options, and then stated.
#pragma once

#include <optional>
#include <string>

#include "reader/number.h"
#include "tables/force_table.h"
#include "tables/header.h"
#include "tables/records.h"

namespace pcrit::tables {

/// TableOptions, understood.
struct Stated {
  std::optional<double> sign{};  ///< Of compression.
  double top_sign = 0;           ///< As in ForceCase.
  std::string force{}, length{}, moment{};
  DecimalMark mark = DecimalMark::either;
};
Parsed<Stated> understand(const TableOptions& options);

/// Takes the columns' units from a row that holds only units, and says whether it was one.
bool take_unit_row(Header& header, const Record& record);

struct ColumnFault {
  std::size_t column = 0;
  std::string text{};
};

/// Gives each numeric column its unit, with the sign of compression in N's. Returns what forbids reading the rows.
std::optional<ColumnFault> settle(Header& header, const Stated& stated);

/// Notes what was assumed and which columns are unused. False if one of those may load the members.
bool report_assumptions(const Header& header, const Stated& stated, DecimalMark mark, int line, Findings& findings);

}  // namespace pcrit::tables
