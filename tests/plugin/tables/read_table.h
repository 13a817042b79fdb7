#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "model/text.h"
#include "support/checks.h"
#include "tables/force_table.h"

namespace pcrit::test {

struct ReadTable {
  std::vector<ForceCase> cases{};
  std::string said{};
  int errors = 0;
  bool is_whole = false;
};

/// Feeds the bytes in pieces of the given size.
inline ReadTable read_table(std::string_view bytes, const TableOptions& options = {}, std::size_t piece = 4096) {
  ForceTable table(
      "f.csv",
      [&](char* buffer, std::size_t capacity) {
        const std::size_t count = bytes.copy(buffer, std::min(capacity, piece));
        bytes.remove_prefix(count);
        return count;
      },
      options);
  ReadTable result;
  for (ForceCase force_case; table.next(force_case);) {
    result.cases.push_back(force_case);
  }
  for (const Diagnostic& diagnostic : table.take_diagnostics()) {
    result.said += printed(diagnostic) + '\n';
    result.errors += diagnostic.severity == Severity::error ? 1 : 0;
  }
  result.is_whole = table.is_whole();
  return result;
}

/// A case in kN and kNm, such as "C1 ULS: N 850 My 0:20 1:-10 Vz 5".
inline std::string summary(const ForceCase& force_case) {
  std::string text = concat(force_case.member, ' ', force_case.id, ':');
  if (force_case.is_faulty) {
    return text + " faulty";
  }
  const Load& load = force_case.load;
  text += concat(" N ", rounded(load.axial.N / 1e3, 6));
  for (const Axis axis : both_axes) {
    text += load.moment[axis].empty() ? "" : concat(" M", name_of(axis));
    for (const Point& point : load.moment[axis]) {
      text += concat(' ', point.at, ':', point.value / 1e3);
    }
  }
  for (const Axis axis : both_axes) {
    text += load.shear[axis] == 0 ? "" : concat(" V", name_of(other(axis)), ' ', load.shear[axis] / 1e3);
  }
  return load.torque == 0 ? text : concat(text, " T ", load.torque / 1e3);
}

/// All the cases, then "errors" and "not whole" where they apply, with " | " between.
inline std::string summary(const ReadTable& table) {
  std::string text;
  const auto add = [&](const std::string& part) { text += text.empty() ? part : " | " + part; };
  for (const ForceCase& force_case : table.cases) {
    add(summary(force_case));
  }
  if (table.errors > 0) {
    add("errors");
  }
  if (!table.is_whole) {
    add("not whole");
  }
  return text;
}

inline std::string cases_in(std::string_view bytes, const TableOptions& options = {}) {
  return summary(read_table(bytes, options));
}

inline std::string said_of(std::string_view bytes, const TableOptions& options = {}) {
  return read_table(bytes, options).said;
}

}  // namespace pcrit::test
