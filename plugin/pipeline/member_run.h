#pragma once

#include <map>
#include <string>

#include "model/errors.h"
#include "reader/document.h"
#include "reports/outcomes.h"

namespace pcrit {

/// A member with all its loads, and where they came from.
struct MemberJob {
  const Document* document = nullptr;
  MemberInput input{};
  std::string table_name{};
  std::map<int, std::vector<std::string>> row_warnings{};  ///< By the table's line.
  std::size_t loads_left_out = 0;
  std::vector<Note> not_checked{};
  std::shared_ptr<const Sizing> sizing{};
};

/// Locates what the analysis refused: in the member, its load, or the force table's row.
Diagnostic located(const MemberJob& job, const LoadInput& load, const BadInput& error);

/// Gives a member with `lightest` its section, once it has all its loads. A second call does nothing.
void choose_section(MemberJob& job, const Methods& methods);

/// The member's result under each of its loads, with its section chosen. Faults become its diagnostics.
MemberResult run_member(MemberJob& job, const Analysis& analysis);

/// Drops the loads that neither govern, give the member its status nor have the least capacity, from the result and
/// the job alike.
void keep_governing(MemberJob& job, MemberResult& result);

}  // namespace pcrit
