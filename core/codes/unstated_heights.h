#pragma once

#include "codes/trials.h"

// The heights of loads and braces, and the hold of a frame's joints, must not decide where they are not stated.

namespace pcrit {

/// The member as it is to be shown: with both at the shear centre, unless it fails so and holds with its braces on a
/// flange.
LoadedMember with_braces_that_hold(LoadedMember loaded, const Stations& stations, CodeRules rules, Calculation& calc);

/// Tries the worse cases of a member that holds, and names the key for each in which it does not.
void note_unstated_heights(const LoadedMember& loaded, const Stations& stations, CodeRules rules, Calculation& calc);

inline constexpr const char* brace_height_note =
    "buckling with twist, which depends on the height of the lateral braces: give them as `restraints`, with their "
    "`height` and "
    "any `twist`";

}  // namespace pcrit
