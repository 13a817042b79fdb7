#include "reader/spatial_reader.h"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "model/text.h"
#include "reader/characters.h"
#include "reader/geometry_reader.h"
#include "reader/paths.h"
#include "reader/spelling.h"
#include "reader/supports_reader.h"
#include "sections/heights.h"

namespace pcrit {
namespace {

constexpr auto level_words =
    std::to_array<std::string_view>({"top-flange", "bottom-flange", "shear-centre", "centroid"});
constexpr std::array<Height, 4> heights_of_words{Height{Level::top_flange}, Height{Level::bottom_flange},
                                                 at_shear_centre, Height{Level::centroid}};

constexpr auto restraint_keys =
    std::to_array<std::string_view>({"at", "every", "from", "to", "lateral", "twist", "warping", "height"});
constexpr auto distributed_keys = std::to_array<std::string_view>({"fy", "fz", "from", "to", "height"});
constexpr auto point_keys = std::to_array<std::string_view>({"at", "fy", "fz", "height"});

struct SpringKey {
  std::string_view name;
  double SpatialRestraint::*value;
  Dimension at_places, continuous;
  std::string_view unit_at_places, continuous_unit;
};

constexpr std::array held_springs{
    SpringKey{"lateral", &SpatialRestraint::lateral, dimension::force_per_length, dimension::stress, "kN/m", "kN/m2"},
    SpringKey{"twist", &SpatialRestraint::twist, dimension::rotational_stiffness, dimension::rotational_foundation,
              "kNm/rad", "kNm/rad/m"},
    SpringKey{"warping", &SpatialRestraint::warping, dimension::warping_stiffness, dimension::warping_foundation,
              "kNm3", "kNm2"}};

/// Reports the core's refusal at its key, unless it could follow from a fault in the map or the segments.
template <class Validate>
void validate_in(const Fields& fields, const Watch& watch, std::span<const Segment> segments, Validate validate) {
  const auto is_known = [](const Segment& segment) { return segment.length > 0 && segment.section.properties.A > 0; };
  try {
    if (watch.is_sound() && !segments.empty() && std::ranges::all_of(segments, is_known)) {
      validate();
    }
  } catch (const BadInput& fault) {
    report(fault, fields.map(), {});
  }
}

Height read_height(const Value& value) {
  if (!value) {
    return {};
  }
  if (value.is_scalar() && !is_letter(value.raw().front())) {
    return {Level::stated, value.quantity(dimension::length)};
  }
  for (std::size_t index = 0; index < level_words.size(); ++index) {
    if (same_name(value.raw(), level_words[index])) {
      return heights_of_words[index];
    }
  }
  if (same_name(value.raw(), "shear-center")) {
    return at_shear_centre;
  }
  value.expected(concat("a length above the shear centre, such as 150 mm, or ", alternatives(level_words)));
  return {};
}

double read_spring(const Value& value, const SpringKey& key, bool is_continuous) {
  const Dimension wanted = is_continuous ? key.continuous : key.at_places;
  const auto measures = [&](Dimension dimension) { return parse_quantity(value.raw(), dimension).fault.empty(); };
  if (!value.is_scalar() || measures(wanted) || !measures(is_continuous ? key.at_places : key.continuous)) {
    return read_stiffness(value, wanted);
  }
  value.error(is_continuous
                  ? concat(in_quotes(value.raw()), " is a spring at one place, but this restraint is continuous; add ",
                           "`at` or `every`, or give the stiffness per length, as in ", key.continuous_unit)
                  : concat(in_quotes(value.raw()), " is a stiffness per length, but this restraint acts at places; ",
                           "remove `at` or `every`, or give each spring, as in ", key.unit_at_places));
  return 0;
}

SpatialRestraint read_what_is_held(const Fields& fields) {
  const Watch watch(fields.map().reading());
  SpatialRestraint restraint{.height = read_height(fields["height"]), .frees_twist = fields["twist"].is_word("free")};
  bool does_something = restraint.frees_twist;
  for (const SpringKey& key : held_springs) {
    restraint.*key.value = read_spring(fields[key.name], key, !fields["at"] && !fields["every"]);
    does_something = does_something || restraint.*key.value > 0;
  }
  if (watch.is_sound() && !does_something) {
    fields.report_missing("something to hold: `lateral`, `twist` or `warping`, each `fixed` or a spring above zero");
  } else if (watch.is_sound() && fields["height"] && restraint.lateral == 0) {
    fields["height"].warn("`height` has no effect without `lateral`");
  }
  return restraint;
}

void add_restraints(const Value& item, std::span<const Segment> segments, std::vector<SpatialRestraint>& restraints) {
  const Watch watch(item.reading());
  const Fields fields(item, restraint_keys, "a restraint");
  SpatialRestraint restraint = read_what_is_held(fields);
  const auto add = [&] {
    validate_in(fields, watch, segments, [&] { validate(restraint, segments); });
    restraints.push_back(restraint);
  };
  const Value at = fields["at"];
  if (!at) {
    std::tie(restraint.from, restraint.to) = read_stretch(fields, segments, "for one place write `at`");
    restraint.every = fields["every"].span();
    add();
    return;
  }
  fields.refuse({"every", "from", "to"}, "and `at` both give the places; keep one");
  for (const Value& place :
       at.is_list() ? at.items("a place, or a list of places", 1, limit::points) : std::vector{at}) {
    restraint.from = restraint.to = read_position(place, segments);
    add();
  }
}

SpanLoad read_span_load(const Value& item, bool is_point, std::span<const Segment> segments) {
  const Watch watch(item.reading());
  const Fields fields(item, is_point ? Keys(point_keys) : Keys(distributed_keys),
                      is_point ? "a point load" : "a distributed load");
  SpanLoad load{.height = read_height(fields["height"])};
  if (is_point) {
    load.from = load.to = read_position(fields.required("at", "3 m"), segments);
    load.start = {fields["fz"].quantity(dimension::force), fields["fy"].quantity(dimension::force)};
  } else {
    std::tie(load.from, load.to) = read_stretch(fields, segments, "a force at one place goes under `point`");
    std::tie(load.start.y, load.end.y) = read_intensities(fields["fz"]);
    std::tie(load.start.z, load.end.z) = read_intensities(fields["fy"]);
  }
  if (!fields["fy"] && !fields["fz"]) {
    fields.report_missing(concat("`fz` or `fy`, such as `fz: ", is_point ? "-20 kN`" : "-4 kN/m`"));
  }
  validate_in(fields, watch, segments, [&] { validate(load, segments); });
  return load;
}

}  // namespace

std::vector<Value> one_or_more_maps(const Value& value, std::string_view wanted, std::size_t least) {
  return value.is_map() ? std::vector{value} : value.items(wanted, least, limit::points);
}

std::pair<double, double> read_stretch(const Fields& fields, std::span<const Segment> segments,
                                       std::string_view advice) {
  const Watch watch(fields.map().reading());
  const double length = length_of(segments);
  const double from = read_position(fields["from"], segments);
  const double to = fields["to"] ? read_position(fields["to"], segments) : length;
  if (watch.is_sound() && length > 0 && from >= to) {
    fields[fields["to"] ? "to" : "from"].error(concat("the stretch from ", rounded(from, 7), " m to ", rounded(to, 7),
                                                      " m is empty: `to` must lie beyond `from`; ", advice));
  }
  return {from, to};
}

std::pair<double, double> read_intensities(const Value& value) {
  if (!value.is_list()) {
    const double intensity = value.quantity(dimension::force_per_length);
    return {intensity, intensity};
  }
  const std::vector<Value> ends = value.items("a force per length, or [start, end]", 2, 2);
  if (ends.empty()) {
    return {};
  }
  return {ends[0].quantity(dimension::force_per_length), ends[1].quantity(dimension::force_per_length)};
}

Height read_height_over(const Fields& fields, std::span<const Segment> segments, double from, double to) {
  if (!fields["height"]) {
    return {};
  }
  const Watch watch(fields.map().reading());
  const Height height = read_height(fields["height"]);
  validate_in(fields, watch, segments, [&] { validate(height, segments, from, to); });
  return height;
}

Height read_height_along(const Fields& fields, std::span<const Segment> segments) {
  return read_height_over(fields, segments, 0, length_of(segments));
}

std::vector<SpatialRestraint> read_restraints(const Value& value, std::span<const Segment> segments) {
  std::vector<SpatialRestraint> restraints;
  for (const Value& item : one_or_more_maps(value, "a list such as [{at: 3 m, lateral: fixed, twist: fixed}]", 0)) {
    add_restraints(item, segments, restraints);
    if (restraints.size() > limit::points) {
      value.error(concat("these are more than ", limit::points, " restraints, which is the limit; use `every`"));
      break;
    }
  }
  return restraints;
}

std::vector<SpanLoad> read_span_loads(const Fields& load, std::span<const Segment> segments) {
  std::vector<SpanLoad> spans;
  for (const Value& item : one_or_more_maps(load["distributed"], "a list such as [{fz: -4 kN/m}]", 1)) {
    spans.push_back(read_span_load(item, false, segments));
  }
  for (const Value& item : one_or_more_maps(load["point"], "a list such as [{at: 3 m, fz: -20 kN}]", 1)) {
    spans.push_back(read_span_load(item, true, segments));
  }
  return spans;
}

}  // namespace pcrit
