#pragma once

#include "reader/definitions.h"
#include "reader/inputs.h"
#include "reader/settings.h"

namespace pcrit {

/// Faults go to the value's reading.
void read_member(const Value& value, const Definitions& definitions, const Settings& settings, MemberInput& input);

}  // namespace pcrit
