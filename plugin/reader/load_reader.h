#pragma once

#include <span>
#include <string>
#include <vector>

#include "reader/fields.h"
#include "reader/inputs.h"

namespace pcrit {

/// The member's segments and supports must have been read. `knows_supports` is false after a fault in them.
std::vector<LoadInput> read_loads(const Value& list, const Member& member, bool knows_supports);

/// A load's keys but for its id and `capacity`.
Keys action_keys();

/// My, Mz, Vy, Vz and T, with their sense and the height of the span loads, which must have been read.
void read_bending(const Fields& fields, std::span<const Segment> segments, Load& load);
Keys bending_keys();

/// `ramp` or `history`, and `duration`.
Timing read_timing(const Fields& fields);

/// The loads' ids. One without is numbered by its place in the list.
std::vector<std::string> read_load_ids(std::span<const Value> loads);

}  // namespace pcrit
