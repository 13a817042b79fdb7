#pragma once

#include "pipeline/buckling_stage.h"
#include "pipeline/load_case.h"

namespace pcrit {

/// Analyses and checks one member under any number of loads, on one thread.
class MemberAnalysis {
 public:
  /// The input must be free of errors, and outlive the analysis.
  MemberAnalysis(const MemberInput& input, const Analysis& analysis);

  /// BadInput's subject is a path in the member, or starts with "load/".
  LoadResult analyse(const LoadInput& load);

 private:
  [[nodiscard]] LoadResult analyse_as(const Member& member, const AbiMember& abi_member, BucklingStage& buckling,
                                      const LoadInput& load) const;
  [[nodiscard]] LoadResult analyse_luffing(const LoadInput& load) const;

  const MemberInput& input_;
  const Analysis& analysis_;
  AbiMember abi_member_;
  BucklingStage buckling_;
};

}  // namespace pcrit
