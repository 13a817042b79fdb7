#pragma once

#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "model/load.h"
#include "model/member.h"
#include "reader/fields.h"

// Heights, restraints and span loads. The segments may be those that a fault has left.

namespace pcrit {

std::vector<Value> one_or_more_maps(const Value& value, std::string_view wanted, std::size_t least);
/// The map's `from` and `to`, which are the member's ends unless stated. `advice` is for a stretch without length.
std::pair<double, double> read_stretch(const Fields& fields, std::span<const Segment> segments,
                                       std::string_view advice);
/// One force per length, or [start, end].
std::pair<double, double> read_intensities(const Value& value);

/// The map's `height`, of something that acts between two places.
Height read_height_over(const Fields& fields, std::span<const Segment> segments, double from, double to);
/// The map's `height`, of something that acts all along the segments, or at a node where there are none.
Height read_height_along(const Fields& fields, std::span<const Segment> segments);

/// One for each entry, or for each place in its `at`.
std::vector<SpatialRestraint> read_restraints(const Value& value, std::span<const Segment> segments);

/// A load's `distributed` and then its `point`, one for each entry.
std::vector<SpanLoad> read_span_loads(const Fields& load, std::span<const Segment> segments);

}  // namespace pcrit
