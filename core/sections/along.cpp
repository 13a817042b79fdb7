#include "sections/along.h"

#include <algorithm>
#include <cmath>

#include "sections/arithmetic.h"
#include "sections/fields.h"
#include "sections/lattice.h"
#include "sections/properties.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

/// A value whose root of this power varies linearly.
double by_power_law(double start, double end, double power, double share) {
  if (start == end || power == 1) {
    return between(start, end, share);
  }
  if (start == 0) {
    return end * std::pow(share, power);
  }
  return start * std::pow(between(1, std::pow(end / start, 1 / power), share), power);
}

/// It and Iw follow the law of I. I / W, the distance to the outermost fibre, varies linearly, and so does I / Wpl.
Properties tapered_properties(const Properties& start, const Properties& end, double power, double share) {
  Properties here{.A = between(start.A, end.A, share),
                  .It = by_power_law(start.It, end.It, power, share),
                  .Iw = by_power_law(start.Iw, end.Iw, power, share)};
  for (const Axis axis : both_axes) {
    here.I[axis] = by_power_law(start.I[axis], end.I[axis], power, share);
    for (const auto modulus : {&Properties::W, &Properties::Wpl}) {
      if ((start.*modulus)[axis] > 0 && here.I[axis] > 0) {
        (here.*modulus)[axis] =
            here.I[axis] / between(start.I[axis] / (start.*modulus)[axis], end.I[axis] / (end.*modulus)[axis], share);
      }
    }
  }
  for_each_offset([share](const char*, double& value, double from, double to) { value = between(from, to, share); },
                  here, start, end);
  here.asymmetry.principal_angle = between(start.asymmetry.principal_angle, end.asymmetry.principal_angle, share);
  return here;
}

/// It and Iw follow the spacing by mechanics, unless an end states another value.
Properties tapered_lattice(const Section& start, const Section& end, PerAxis<double> spacing, double share) {
  const Lattice& lattice = *start.lattice;
  Properties here = built_up_properties(lattice, spacing);
  const Properties at_start = built_up_properties(lattice, start.spacing);
  const Properties at_end = built_up_properties(lattice, end.spacing);
  const auto is_stated = [](double value, double found) { return std::abs(value - found) > 1e-9 * found; };
  for (const auto constant : {&Properties::It, &Properties::Iw}) {
    if (is_stated(start.properties.*constant, at_start.*constant) ||
        is_stated(end.properties.*constant, at_end.*constant)) {
      here.*constant = by_power_law(start.properties.*constant, end.properties.*constant, 2, share);
    }
  }
  return here;
}

/// Of a segment whose two ends differ.
Properties properties_between(const Segment& segment, const Dimensions& size, double share) {
  const Section& start = segment.section;
  const Section& end = *segment.section_end;
  Properties here =
      start.shape == Shape::properties
          ? tapered_properties(start.properties, end.properties, segment.power == 0 ? 1 : segment.power, share)
      : start.shape == Shape::built_up
          ? tapered_lattice(start, end, {spacing_at(segment, Axis::y, share), spacing_at(segment, Axis::z, share)},
                            share)
          : properties_of(type_of(start), size);
  for_each_stated_area(
      [share](const char*, double& value, double from, double to) { value = between(from, to, share); }, here,
      start.properties, end.properties);
  return here;
}

bool has_one_section(const Segment& segment) {
  return !segment.section_end || same_section(segment.section, *segment.section_end);
}

}  // namespace

bool is_prismatic(const Segment& segment) {
  return !segment.rigidity && (segment.E_end == 0 || segment.E_end == segment.material.E) && has_one_section(segment);
}

bool is_prismatic(std::span<const Segment> segments) {
  return std::all_of(segments.begin(), segments.end(), [segments](const Segment& segment) {
    const Segment& first = segments.front();
    return is_prismatic(segment) &&
           (&segment == &first || (segment.material == first.material && same_section(segment.section, first.section)));
  });
}

Dimensions dimensions_at(const Segment& segment, double share) {
  Dimensions here = segment.section.dimensions;
  if (segment.section_end) {
    for_each_dimension([share](const char*, double& value, double end) { value = between(value, end, share); }, here,
                       segment.section_end->dimensions);
  }
  return here;
}

Section section_at(const Segment& segment, double share) {
  const Section& start = segment.section;
  if (has_one_section(segment)) {
    return start;
  }
  const Section& end = *segment.section_end;
  Section here = start;
  here.dimensions = dimensions_at(segment, share);
  here.has_principal_axes = start.has_principal_axes && end.has_principal_axes;
  here.stated_class = std::max(start.stated_class, end.stated_class);
  for (const Axis axis : both_axes) {
    here.stated_curve[axis] = std::max(start.stated_curve[axis], end.stated_curve[axis]);
    here.spacing[axis] = spacing_at(segment, axis, share);
  }
  here.properties = properties_between(segment, here.dimensions, share);
  here.plates = type_of(here).plates(here);
  return here;
}

Properties properties_at(const Segment& segment, double share) {
  return has_one_section(segment) ? segment.section.properties
                                  : properties_between(segment, dimensions_at(segment, share), share);
}

double modulus_at(const Segment& segment, double share) {
  return segment.E_end == 0 ? segment.material.E : between(segment.material.E, segment.E_end, share);
}

bool has_lacing(std::span<const Segment> segments, Axis axis) {
  return std::any_of(segments.begin(), segments.end(),
                     [axis](const Segment& segment) { return is_laced_about(segment.section, axis); });
}

double spacing_at(const Segment& segment, Axis axis, double share) {
  const double start = segment.section.spacing[axis];
  return segment.section_end ? between(start, segment.section_end->spacing[axis], share) : start;
}

double spacing_slope(const Segment& segment, Axis axis) {
  return (spacing_at(segment, axis, 1) - spacing_at(segment, axis, 0)) / segment.length;
}

double chord_secant(const Segment& segment) {
  return std::sqrt(1 + square(spacing_slope(segment, Axis::y) / 2) + square(spacing_slope(segment, Axis::z) / 2));
}

double mass_per_length(const Segment& segment, double share) {
  const Section section = section_at(segment, share);
  double area = section.properties.A * (section.lattice ? chord_secant(segment) : 1);
  for (const Axis axis : both_axes) {
    area += is_laced_about(section, axis) ? lacing_area(*section.lattice, section.spacing[axis]) : 0;
  }
  return segment.material.density * area;
}

SegmentPlace locate(std::span<const Segment> segments, double x) {
  double start = 0;
  std::size_t index = 0;
  for (; index + 1 < segments.size() && x >= start + segments[index].length; ++index) {
    start += segments[index].length;
  }
  return {&segments[index], std::clamp((x - start) / segments[index].length, 0.0, 1.0)};
}

}  // namespace pcrit
