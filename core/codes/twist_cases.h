#pragma once

#include <optional>

#include "codes/loaded_member.h"

// The cases that the rules put to the solver: the length that twists, under one part of the load, with the guesses of a
// trial. Each throws NotApplicable where it cannot be solved.

namespace pcrit {

/// Both ends of the length that twists hold it.
bool has_forks(const LoadedMember& loaded);

/// The member alone is that length, pinned or fixed sideways at both forks, and nothing holds it between them.
bool is_plain_span(const LoadedMember& loaded, Axis sideways);

/// Of the length that twists, or that stated for torsion if it is longer.
double twisting_length(const LoadedMember& loaded);

/// The length between forks that a K above 1 or a lack of supports stands for; zero where the supports can be solved.
double length_by_K(const LoadedMember& loaded, Axis sideways);

/// What holds the twist.
struct TwistModel {
  bool only_forks = false;  ///< In place of all the supports and restraints.
  double every = 0;         ///< Besides them, at this spacing.
};

enum class MomentAs : std::uint8_t { given, centred, uniform };

/// The elastic critical value of the largest moment about an axis, under that moment alone. It may be infinite.
double solved_moment(const LoadedMember& loaded, Axis axis, MomentAs moment = MomentAs::given, TwistModel model = {});

/// Likewise of the largest compression, in the lowest mode that twists.
double solved_force(const LoadedMember& loaded, TwistModel model = {});

/// The factor on the axial force and the moment about an axis together.
double solved_factor(const LoadedMember& loaded, Axis axis);

/// It can twist about them, as stated or guessed.
bool has_braces_off_centre(const LoadedMember& loaded);

/// Some loads of this moment act off the shear centre, as stated or guessed.
bool has_raised_loads(const LoadedMember& loaded, Axis axis);

/// Some may do so, since their height is not stated.
bool has_loads_of_unstated_height(const LoadedMember& loaded, Axis axis);

}  // namespace pcrit
