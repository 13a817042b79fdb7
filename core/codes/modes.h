#pragma once

#include <vector>

#include "buckling/bending.h"
#include "codes/loaded_member.h"

namespace pcrit {

/// The supports are described, and not just summed up in a K.
bool has_known_supports(const LoadedMember& loaded, Axis axis);

/// The given critical factor over the exact one for the member's supports. Zero where they differ so much
/// that the given one must stand for other supports, whose modes are not known.
double given_over_exact(double given, double exact);

struct Mode {
  double alpha_cr;
  BentShape shape;
};

struct Modes {
  std::vector<Mode> usable{};  ///< Rising. It ends before two factors so close that their modes could mix.
  double next_alpha_cr = 0;    ///< No other mode lies below this.
};

/// At most `count` modes of the exact solution, with factors scaled so that the first is the given alpha_cr.
Modes lowest_modes(const LoadedMember& loaded, Axis axis, int count);

}  // namespace pcrit
