#pragma once

#include <functional>
#include <span>

#include "assessment/methods.h"

namespace pcrit {

/// The member whose critical loads go with an axial load. A jib's k changes as its hook grows beside a held weight.
using MemberUnder = std::function<Member(const AxialLoad&)>;
/// Assesses a member whose k is known, or follows from its rigging alone. `under` may be empty.
using AssessGuyed = std::function<LoadResult(const Member&, const Load&, const MemberUnder& under)>;

/// A rigged jib at each angle of its range: its ropes, and what they and its weight do to it. The worst angle's result.
LoadResult assess_jib(const MemberTask& task, const Analysis& analysis, const Load& load, const AssessGuyed& assess);

}  // namespace pcrit
