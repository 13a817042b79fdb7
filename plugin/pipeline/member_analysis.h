#pragma once

#include <optional>

#include "pipeline/load_case.h"

namespace pcrit {

/// Analyses and checks one member under any number of loads, on one thread.
/// Loads that differ only in size share one buckling solution.
class MemberAnalysis {
 public:
  /// The input must be free of errors, and outlive the analysis.
  MemberAnalysis(const MemberInput& input, const Analysis& analysis);

  /// BadInput's subject is a path in the member, or starts with "load/".
  LoadResult analyse(const LoadInput& load);

 private:
  const MemberInput& input_;
  const Analysis& analysis_;
  AbiMember abi_member_;
};

}  // namespace pcrit
