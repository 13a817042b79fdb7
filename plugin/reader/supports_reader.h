#pragma once

#include "reader/inputs.h"
#include "reader/value.h"

namespace pcrit {

/// Sets the supports and the luffing angles of a member whose segments have been read.
void read_supports(const Value& value, MemberInput& input);

/// `fixed`, `free` or a stiffness. Absent is free.
double read_stiffness(const Value& value, Dimension dimension);

}  // namespace pcrit
