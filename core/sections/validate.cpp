#include <algorithm>
#include <cmath>

#include "model/errors.h"
#include "model/text.h"
#include "sections/along.h"
#include "sections/arithmetic.h"
#include "sections/fields.h"
#include "sections/heights.h"
#include "sections/needle.h"
#include "sections/properties.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

void check_at_both_ends(const char* key, double start, double end) {
  if ((start == 0) != (end == 0)) {
    throw BadInput(concat(start == 0 ? "section_end/" : "section/", key),
                   concat(key, " is given at only one end of the taper; give it at both, or at neither"));
  }
}

void check_follows_dimensions(const Section& section, const char* place) {
  const Properties computed = properties_of(section);
  const auto check = [place](const char* key, double value, double found) {
    if (std::abs(value - found) > 1e-9 * std::abs(found)) {
      throw BadInput(
          concat(place, '/', key),
          concat("in a tapered shape ", key, " follows the dimensions; remove it, or give both ends by properties"));
    }
  };
  for_each_computed_property(check, section.properties, computed);
  for_each_offset(check, section.properties, computed);
}

/// An I that is zero at one end only makes a needle. Any other property is then missing.
void check_properties_at_both_ends(Properties start, Properties end) {
  for (const Axis axis : both_axes) {
    if ((start.I[axis] == 0) != (end.I[axis] == 0)) {
      const char* tip = start.I[axis] == 0 ? "section" : "section_end";
      if (std::max({start.W[axis], start.Wpl[axis], end.W[axis], end.Wpl[axis]}) > 0) {
        throw BadInput(tip, concat("I", name_of(axis), " is zero at one end of the taper, where a modulus has no ",
                                   "meaning; give I at both ends, or remove W and Wpl from both"));
      }
      expect(start.asymmetry.principal_angle == 0 && end.asymmetry.principal_angle == 0, tip,
             "a taper whose axes are turned needs Iy and Iz above zero at both ends");
    }
  }
  start.I = end.I;
  for_each_computed_property(check_at_both_ends, start, end);
}

void check_taper(const Section& start, const Section& end, double power) {
  expect(start.shape == end.shape, "section_end",
         "both ends of a taper must have the same shape, or both be given by properties");
  expect(start.made == end.made, "section_end/made",
         "both ends of a taper must be made the same way; give each the same `made`");
  expect(start.shape != Shape::built_up || same_lattice(*start.lattice, *end.lattice), "section_end",
         "only the spacing of a built-up section can taper; for other parts, start a new segment");
  expect(start.shape != Shape::properties || power != 0 || start.properties.I == end.properties.I, "section_end",
         "a taper of properties needs `power: n`, with which I^(1/n) varies linearly: "
         "2 for a lattice or a deep I, 3 for a thin tube, 4 for a solid cone");
  expect(start.connectors == end.connectors, "section_end/connectors",
         "both ends of a taper must have the same connectors");
  check_at_both_ends("class", start.stated_class, end.stated_class);
  for_each_stated_area(check_at_both_ends, start.properties, end.properties);
  if (!has_dimensions(start)) {
    check_at_both_ends("t", start.dimensions.t, end.dimensions.t);
    check_properties_at_both_ends(start.properties, end.properties);
  } else if (!same_section(start, end)) {
    check_follows_dimensions(start, "section");
    check_follows_dimensions(end, "section_end");
  }
}

void check_power(const Segment& segment) {
  if (segment.power == 0) {
    return;
  }
  expect(segment.power >= 0.1 && segment.power <= 100, "power", "power must lie between 0.1 and 100");
  expect(segment.section_end.has_value(), "power", "power describes a taper; add a section_end, or remove it");
  expect(segment.section.shape == Shape::properties, "power",
         "a shape tapers by its dimensions; remove power, or give both ends by properties");
}

}  // namespace

void validate(const Segment& segment) {
  expect(segment.straight == Straight::axis ||
             has_flange(segment.section,
                        segment.straight == Straight::top_flange ? Level::top_flange : Level::bottom_flange),
         "straight", "this section has no such flange to keep straight");
  const Section& section = segment.section;
  expect(is_positive(segment.length), "length", "the length must be a positive, finite number");
  expect(is_positive_or_zero(segment.E_end), "E_end", "E_end must be a positive, finite number");
  if (segment.material.E == 0 && (!segment.rigidity || section.shape == Shape::built_up || segment.E_end != 0)) {
    throw BadInput("material", "the segment needs a material");
  }
  if (section.properties.A == 0 && (!segment.rigidity || segment.section_end)) {
    throw BadInput("section", "the segment needs a section");
  }
  check_power(segment);
  if (segment.section_end) {
    check_taper(section, *segment.section_end, segment.power);
    if (!segment.rigidity && (is_needle(segment, Axis::y) || is_needle(segment, Axis::z))) {
      check_needle_power(segment.power, "power");
    }
  }
  expect(section.properties.shear_area == PerAxis<double>{} || segment.material.G != 0, "material",
         "a section with a shear area needs a material with G or nu");
  if (section.shape == Shape::built_up && section.lattice->panel > segment.length * (1 + 1e-9)) {
    throw BadInput("section/panel", concat("the panel (", section.lattice->panel, " m) is longer than the ",
                                           segment.length, " m of member that it laces; shorten the panel"));
  }
}

}  // namespace pcrit
