#pragma once

#include <array>
#include <span>
#include <vector>

#include "model/member.h"

// What a member's `restraints` are to the flexural methods, in which nothing twists.

namespace pcrit {

/// Where a restraint that is not continuous acts.
std::vector<double> places_of(const SpatialRestraint& restraint);

/// The stretches between a member's ends and the rigid restraints of its twist; none where it is held all along.
std::vector<std::array<double, 2>> stretches_that_twist(const Member& member);

/// The lateral ones as braces. One that is continuous becomes a row, at most `spacing` apart.
std::vector<Brace> braces_for(std::span<const SpatialRestraint> restraints, double spacing);

bool has_lateral(std::span<const SpatialRestraint> restraints);

/// The supports about z with those braces. BadInput where they are only a K.
Supports braced_supports(const Member& member);

/// The member with such supports, and no restraints.
Member with_restraints_as_braces(Member member);

}  // namespace pcrit
