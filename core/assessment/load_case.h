#pragma once

#include "assessment/methods.h"
#include "assessment/task.h"

namespace pcrit {

/// One member under one load, as each stage of its assessment sees it.
struct LoadCase {
  const Analysis& analysis;
  const MemberTask& task;
  const Surroundings* surroundings;  ///< Null for a member on its own.
  const Member& member;              ///< The task's, or that at one angle of a luffing range.
  const Load& load;                  ///< With a hook turned into the jib's force.
  PerAxis<bool> asks_deflection;
  std::string_view why_no_deflection{};       ///< Where the member's supports stand only for its critical loads.
  const Member* twisting = nullptr;           ///< The member with the supports that hold its twist; null in a frame.
  const TwistSolver* twist_solver = nullptr;  ///< A frame's, which its members share.

  [[nodiscard]] bool has_code() const { return !task.design.code.empty(); }
  [[nodiscard]] const Methods& methods() const { return analysis.methods; }
};

/// A member under a short load. The two cases have the whole load at its peak.
struct ShortCase {
  const LoadCase& given;
  const LoadCase& braced;  ///< With its restraints as braces.
  const Load& parts;       ///< The short load at its peak, and what is held.
};

// The stages. Each adds to the result; BadInput's subject is a path in the member, or starts with "load/".

/// A built-up member's chords between their nodes, elastically.
void add_chord_buckling(const LoadCase& load_case, LoadResult& result);
/// The code's checks, with the factors that the result's planes have.
void add_code_checks(const LoadCase& load_case, LoadResult& result);
/// After the code's checks, for a load that stays: the deflection and first yield, where the input asks.
void add_deflection(const LoadCase& load_case, LoadResult& result);
/// After all else: the factors with twist of a member on its own.
void add_spatial_buckling(const LoadCase& load_case, LoadResult& result);

/// After the code's checks, for a load with a history: the motion and first yield. It replaces the code's
/// checks of the peak by those of the motion, and says what it could not check.
void add_short_load(const ShortCase& short_case, LoadResult& result);

}  // namespace pcrit
