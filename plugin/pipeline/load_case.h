#pragma once

#include "marshal/to_abi.h"
#include "pipeline/providers.h"
#include "reader/inputs.h"
#include "results/member_result.h"

namespace pcrit {

/// What is the same for every member of a run.
struct Analysis {
  const Providers& providers;
  Detail detail{};
  bool compare = false;
};

/// One member under one load, as each stage of its analysis sees it.
struct LoadCase {
  const Analysis& analysis;
  const MemberInput& input;
  const LoadInput& load_input;
  const Member& member;  ///< The input's, or that at one angle of a luffing range.
  const Load& load;      ///< With a hook turned into the jib's force.
  const AbiMember& abi_member;
  const AbiLoad& abi_load;
};

// The stages. Each adds to the result; BadInput's subject is a path in the member, or starts with "load/".

/// A built-up member's chords between their nodes, elastically.
void add_chord_buckling(const LoadCase& load_case, LoadResult& result);
/// The code's checks, with the factors that the result's planes have.
void add_code_checks(const LoadCase& load_case, LoadResult& result);
/// After the code's checks, for a load that stays: the deflection and first yield, where the input asks.
void add_deflection(const LoadCase& load_case, LoadResult& result);
/// After the code's checks, for a load with a history: the motion and first yield. It takes the code's
/// flexural buckling checks out where its own replaces them, and says what it could not check.
void add_short_load(const LoadCase& load_case, LoadResult& result);

}  // namespace pcrit
