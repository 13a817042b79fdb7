#include "codes/senses.h"

#include <algorithm>

#include "sections/shapes.h"
#include "twist/variants.h"

namespace pcrit {
namespace {

bool is_open_about(const LoadedMember& loaded, Axis axis) {
  const Bending& bending = loaded.bending[axis];
  const auto is_asymmetric = [axis](const Segment& segment) {
    return !is_symmetric(segment.section, axis) || (segment.section_end && !is_symmetric(*segment.section_end, axis));
  };
  if (bending.peak == 0 || (!loaded.load.either_sense && bending.eccentric == 0)) {
    return false;
  }
  const TwistSetting& twist = *loaded.twist;
  return std::any_of(loaded.member.segments.begin(), loaded.member.segments.end(), is_asymmetric) ||
         (axis == Axis::y &&
          (depends_on_sense(twist.span, twist.span_load != nullptr ? *twist.span_load : loaded.load) ||
           (is_stated(loaded.design.load_height) && loaded.design.load_height != at_shear_centre &&
            loaded.design.C2 == 0)));
}

/// An eccentricity has no sign of its own.
void add_with_eccentricity(std::vector<Bending>& senses, Bending bending) {
  senses.push_back(bending);
  if (bending.eccentric != 0) {
    bending.eccentric = -bending.eccentric;
    bending.peak = std::max(largest_moment(bending, Fibre::top), largest_moment(bending, Fibre::bottom));
    senses.push_back(bending);
  }
}

}  // namespace

double largest_moment(const Bending& bending, Fibre compressed) {
  const double sign = compressed == Fibre::top ? 1 : -1;
  double largest = bending.diagram.empty() ? std::max(sign * bending.eccentric, 0.0) : 0;
  for (const Point& point : bending.diagram) {
    largest = std::max(largest, sign * (point.value + bending.eccentric));
  }
  return largest;
}

void add_moment(Bending& bending, double moment) {
  if (moment != 0) {
    bending.eccentric += moment;
    bending.added += moment;
    bending.peak = std::max(largest_moment(bending, Fibre::top), largest_moment(bending, Fibre::bottom));
  }
}

Senses::Senses(const LoadedMember& loaded) {
  PerAxis<std::vector<Bending>> senses;
  for (const Axis axis : both_axes) {
    Bending bending = loaded.bending[axis];
    if (!is_open_about(loaded, axis)) {
      senses[axis] = {bending};
      continue;
    }
    add_with_eccentricity(senses[axis], bending);
    if (loaded.load.either_sense && !bending.diagram.empty()) {
      reversed_[axis] = scaled(loaded.load.moment[axis], -1);
      bending.diagram = reversed_[axis];
      bending.eccentric = -bending.eccentric;
      bending.is_reversed = true;
      add_with_eccentricity(senses[axis], bending);
    }
  }
  for (const Bending& y : senses.y) {
    for (const Bending& z : senses.z) {
      all_.push_back({y, z});
    }
  }
}

bool has_open_sense(const LoadedMember& loaded) {
  return is_open_about(loaded, Axis::y) || is_open_about(loaded, Axis::z);
}

}  // namespace pcrit
