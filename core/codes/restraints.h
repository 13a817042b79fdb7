#pragma once

#include "codes/loaded_member.h"

namespace pcrit {

// What the supports imply for the rules of a code, on the safe side where they do not say.

/// One end can move sideways past the other.
bool sways(const LoadedMember& loaded, Axis axis);

/// Something holds the member between its ends, so the whole moment diagram does not belong to one buckle.
bool is_braced_within(const LoadedMember& loaded, Axis axis);

/// Each end is held sideways or in rotation, as far as the supports show.
bool holds_both_ends(const LoadedMember& loaded, Axis axis);

}  // namespace pcrit
