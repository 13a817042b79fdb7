#pragma once

#include <span>

#include "model/height.h"
#include "model/load.h"
#include "model/member.h"

namespace pcrit {

/// The section has a flange on that side: Level::top_flange or Level::bottom_flange.
bool has_flange(const Section& section, Level side);

/// From the centroid to the extreme fibres of bending about an axis, both positive. Properties give an estimate.
struct Faces {
  double top = 0, bottom = 0;
};
Faces faces_of(const Section& section, Axis axis);

/// Zero where it is not stated; the top face for the worst.
double height_above_shear_centre(Height height, const Section& section);

// BadInput's subject is the key at fault within the restraint or the load: "from", "to", "every", "height" and so on.

/// Refuses a flange's name where a segment between the two places has no such flange.
void validate(Height height, std::span<const Segment> segments, double from, double to);
void validate(const SpatialRestraint& restraint, std::span<const Segment> segments);
void validate(const SpanLoad& load, std::span<const Segment> segments);

}  // namespace pcrit
