#pragma once

#include "reader/definitions.h"
#include "reader/inputs.h"
#include "reader/settings.h"

namespace pcrit {

/// Faults go to the value's reading.
void read_member(const Value& value, const Definitions& definitions, const Settings& settings, MemberInput& input);

double read_share_of_critical(const Value& value);
double read_mass(const Value& value);

}  // namespace pcrit
