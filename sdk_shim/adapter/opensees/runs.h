#pragma once

#include <vector>

#include "opensees/domain.h"

namespace pcrit::adapter::opensees {

/// Gathers elements into physical members: those that `named` lists, and then each run of beam-columns in line.
/// A run ends at a hinge, at a turn of the section and where a third beam-column joins.
std::vector<Member> members_of(const Domain& domain, const Value& named);

}  // namespace pcrit::adapter::opensees
