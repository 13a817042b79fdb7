#pragma once

#include "codes/loaded_member.h"

namespace pcrit {

// What the supports imply for the rules of a code, on the safe side where they do not say.

/// One end can move sideways past the other.
bool sways(const LoadedMember& loaded, Axis axis);

/// Something holds the member between its ends, so the whole moment diagram does not belong to one buckle.
bool is_braced_within(const LoadedMember& loaded, Axis axis);

struct TwistSpan {
  double length = 0;           ///< Zero where the supports give no safe value.
  bool between_forks = false;  ///< The whole member, held against twist at both ends.
  const char* basis = "";
};

/// The length between restraints to twist, for sideways bending about `axis`. Lateral braces do not count.
TwistSpan twist_span(const LoadedMember& loaded, Axis axis, double stated_length);

}  // namespace pcrit
