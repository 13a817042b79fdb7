#pragma once

#include <span>
#include <vector>

#include "model/load.h"
#include "model/member.h"
#include "pcrit/abi.h"

// Heights, restraints and span loads, to and from the ABI.

namespace pcrit {

Height height_from(const pcrit_height& height);
std::vector<SpatialRestraint> restraints_from(const pcrit_member& member, std::span<const Segment> segments);
void read_spans(const pcrit_load& given, std::span<const Segment> segments, Load& load);

pcrit_height height_to_abi(Height height);
pcrit_spatial_restraint spatial_restraint_to_abi(const SpatialRestraint& restraint);
pcrit_span_load span_to_abi(const SpanLoad& load);

}  // namespace pcrit
