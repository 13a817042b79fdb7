#pragma once

#include <optional>

#include "assessment/methods.h"
#include "codes/design.h"

namespace pcrit {

/// Without a code, a factor with twist is worth a word up to this.
inline constexpr double remarkable_factor = 10;

/// No verdict can hang on a factor above this.
inline constexpr double deciding_factor = 1.05;

/// Where the design's stated lengths hold the member's twist. One that is no longer than the member holds its ends too.
std::vector<SpatialRestraint> held_as_stated(const Design& keys, const Member& member);

/// The user vouches for a critical value or a moment factor, so a solved factor cannot fail the member.
inline bool vouches_for_twist(const Design& keys) { return keys.M_cr + keys.N_cr_T + keys.C1 + keys.Cb > 0; }

/// A member or a line of a plane frame, with its design's lengths among its restraints.
struct SpatialTask {
  const Analysis& analysis;
  Method method;
  SpatialCase input;
  std::size_t modes = 1;
  bool has_code = false;
  bool decides = true;  ///< A factor below 1 can fail it.
};

struct SpatialOutcome {
  std::optional<SpatialResult> result{};
  bool buckles = false;
};

/// A factor below 1 fails, unless it hangs on something that is not stated: the notes then say what.
SpatialOutcome solve_spatial(const SpatialTask& task, Calculation& notes);

/// The critical value of the largest My, or else Mz, under that moment alone.
std::optional<double> critical_moment_of(const Member& member, const Load& load, const TwistSolver& solver);

/// Names the restraints that the supports or the design overrule.
void note_idle_restraints(const Member& member, const Design& keys, bool has_code, Calculation& notes);

/// Without a code, where twist comes before the flexural factor.
void remark_on_twist(const SpatialBuckling& found, double flexural_factor, Calculation& notes);

inline constexpr const char* lacks_warping_note =
    "buckling with twist, which comes before the full load without the warping stiffness: give the section's Iw";

}  // namespace pcrit
