#pragma once

#include <span>

#include "model/member.h"

namespace pcrit {

/// Checks that a segment with complete sections and material can be built: its taper, its panel, and
/// a G wherever there is a shear area. BadInput names the segment's key at fault.
void validate(const Segment& segment);

/// The same section, material and EI all along.
bool is_prismatic(const Segment& segment);
bool is_prismatic(std::span<const Segment> segments);

/// `share` runs from 0 at the segment's start to 1 at its end.
Section section_at(const Segment& segment, double share);
Properties properties_at(const Segment& segment, double share);
Dimensions dimensions_at(const Segment& segment, double share);
double modulus_at(const Segment& segment, double share);

/// Some segment is laced or battened about this axis; every built-up one is about y.
bool has_lacing(std::span<const Segment> segments, Axis axis);
/// Of a built-up segment's chords, and its rise for each metre.
double spacing_at(const Segment& segment, Axis axis, double share);
double spacing_slope(const Segment& segment, Axis axis);
/// A chord's length for each metre of the member: 1 unless the spacing tapers.
double chord_secant(const Segment& segment);

/// With a lattice's lacing or battens; zero without a density.
double mass_per_length(const Segment& segment, double share);

struct SegmentPlace {
  const Segment* segment;
  double share;
};

/// Where x lies; a step between segments belongs to the upper one.
SegmentPlace locate(std::span<const Segment> segments, double x);

}  // namespace pcrit
