#include "sections/heights.h"

#include <algorithm>
#include <cmath>

#include "model/errors.h"
#include "model/text.h"
#include "sections/arithmetic.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

/// Leaves room for lengths that were rounded, or found from a frame's nodes.
constexpr double end_tolerance = 1e-6;

void validate_places(double from, double to, double length, const char* what) {
  for (const double at : {from, to}) {
    if (!(at >= -end_tolerance * length && at <= (1 + end_tolerance) * length)) {
      throw BadInput(from == to   ? "at"
                     : at == from ? "from"
                                  : "to",
                     concat(what, " at ", at, " m is outside the member, which is ", length, " m long"));
    }
  }
  expect(to >= from, "to", "`to` must lie beyond `from`");
}

}  // namespace

bool has_flange(const Section& section, Level side) {
  switch (section.shape) {
    case Shape::i:
    case Shape::unequal_i:
    case Shape::channel:
    case Shape::double_channel:
    case Shape::rhs:
      return true;
    case Shape::tee:
    case Shape::double_angle:
      return side == Level::top_flange;
    case Shape::properties:
    case Shape::chs:
    case Shape::circle:
    case Shape::rectangle:
    case Shape::built_up:
    case Shape::angle:
      break;
  }
  return false;
}

Faces faces_of(const Section& section, Axis axis) {
  if (has_dimensions(section)) {
    const Geometry geometry = geometry_of(section);
    return {geometry.top[axis], geometry.bottom[axis]};
  }
  // Without a modulus, a rectangle's: flanged sections are shallower for their radius of gyration.
  const Properties& own = section.properties;
  const double reach = own.W[axis] > 0 ? own.I[axis] / own.W[axis] : std::sqrt(3 * own.I[axis] / own.A);
  return {reach, reach};
}

double height_above_shear_centre(Height height, const Section& section) {
  const double centre = section.properties.asymmetry.shear_centre.z;
  switch (height.level) {
    case Level::top_flange:
    case Level::worst:
      return faces_of(section, Axis::y).top - centre;
    case Level::bottom_flange:
      return -faces_of(section, Axis::y).bottom - centre;
    case Level::centroid:
      return -centre;
    case Level::unstated:
    case Level::stated:
      break;
  }
  return height.above;
}

void validate(Height height, std::span<const Segment> segments, double from, double to) {
  expect(std::isfinite(height.above) && (height.above == 0 || height.level == Level::stated), "height",
         "a height is a finite length, or a level without one");
  if (height.level != Level::top_flange && height.level != Level::bottom_flange) {
    return;
  }
  double start = 0;
  for (const Segment& segment : segments) {
    const double end = start + segment.length;
    const bool is_touched = from == to ? from >= start && from <= end : from < end && to > start;
    if (is_touched && !has_flange(segment.section, height.level)) {
      throw BadInput("height", concat("this section (", type_of(segment.section).name, ") has no ",
                                      height.level == Level::top_flange ? "top" : "bottom",
                                      " flange; give the height as a length above the shear centre"));
    }
    start = end;
  }
}

void validate(const SpatialRestraint& restraint, std::span<const Segment> segments) {
  const double length = length_of(segments);
  validate_places(restraint.from, restraint.to, length, "the restraint");
  validate(restraint.height, segments, restraint.from, restraint.to);
  expect(restraint.height.level != Level::worst, "height", "only a load can be at its worst height");
  expect(restraint.lateral >= 0, "lateral", "a spring cannot be negative");
  expect(restraint.twist >= 0, "twist", "a spring cannot be negative");
  expect(restraint.warping >= 0, "warping", "a spring cannot be negative");
  expect(restraint.every == 0 || (restraint.every >= length / 500 && restraint.every <= (1 + end_tolerance) * length),
         "every",
         "`every` must lie between a 500th of the member's length and all of it; without places a restraint is "
         "continuous");
  expect(restraint.warping < rigid || !restraint.is_continuous(), "warping",
         "warping can be fixed only at places; give `at`");
  const bool is_at_end =
      restraint.from == restraint.to && std::min(restraint.from, length - restraint.from) <= end_tolerance * length;
  expect(!restraint.frees_twist || is_at_end, "twist",
         "only an end holds twist by itself, so only an end can be freed");
}

void validate(const SpanLoad& load, std::span<const Segment> segments) {
  validate_places(load.from, load.to, length_of(segments), "the load");
  validate(load.height, segments, load.from, load.to);
  expect(!load.is_point() || load.end == PerAxis<double>{}, "at", "a point load has one value in each direction");
}

}  // namespace pcrit
