#pragma once

#include <span>
#include <vector>

#include "model/load.h"
#include "model/member.h"
#include "reader/fields.h"

// Heights, restraints and span loads. The segments may be those that a fault has left.

namespace pcrit {

/// The map's `height`, of something that acts all along the segments, or at a node where there are none.
Height read_height_along(const Fields& fields, std::span<const Segment> segments);

/// One for each entry, or for each place in its `at`.
std::vector<SpatialRestraint> read_restraints(const Value& value, std::span<const Segment> segments);

/// A load's `distributed` and then its `point`, one for each entry.
std::vector<SpanLoad> read_span_loads(const Fields& load, std::span<const Segment> segments);

}  // namespace pcrit
