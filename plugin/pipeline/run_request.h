#pragma once

#include <pcrit/abi.h>

#include <string>
#include <vector>

#include "reports/report.h"
#include "tables/force_table.h"

namespace pcrit {

struct RunOptions {
  ReportOptions report{};
  TableOptions table{};
  unsigned jobs = 1;
  bool compare = false, governing = false, capacity = false;
  bool skips_unknown_rows = false;  ///< Rows of members that the documents lack are a warning, not an error.
  std::string member{};             ///< Only this member, frame or FRAME/MEMBER.
  std::string encoding{};
};

/// BadInput for an option that is unknown, or that would do nothing.
RunOptions run_options_from(const pcrit_run& run);

}  // namespace pcrit
