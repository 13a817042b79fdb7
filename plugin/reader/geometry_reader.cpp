#include "reader/geometry_reader.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/text.h"
#include "reader/choices_reader.h"
#include "reader/paths.h"
#include "reader/smooth_stations.h"
#include "sections/along.h"
#include "sections/needle.h"
#include "sections/properties.h"

namespace pcrit {
namespace {

constexpr auto segment_keys =
    std::to_array<std::string_view>({"length", "section", "section_end", "power", "material"});

/// Of a length that someone converted to another unit and rounded, and of one that only we did.
constexpr double typed_rounding = 1e-5;
constexpr double computed_rounding = 1e-12;

void validate_at(const Segment& segment, const Value& map, const Definitions& definitions) {
  try {
    validate(segment);
  } catch (const BadInput& fault) {
    report(fault, map, definitions);
  }
}

/// One end of a segment, and where the file gives it.
struct StatedEnd {
  const Value& value;
  const Section& section;
};

/// To the core an I of zero is a needle's end or one that is not known. Only the file tells which was meant.
void check_zero_inertia(StatedEnd own, const Section& other, bool is_inside, const Definitions& definitions) {
  for (const Axis axis : both_axes) {
    if (own.section.properties.I[axis] > 0) {
      continue;
    }
    const std::string key = concat("I", name_of(axis));
    const Reached stated = follow(own.value, key, definitions);
    const bool tapers = other.properties.I[axis] > 0;
    if (stated.steps == 0 && tapers) {
      own.value.error(concat(key, " is given at only one end of the taper; give it at both, or at neither"));
    } else if (stated.steps > 0 && !tapers) {
      stated.value.error(concat(stated.value.subject(), " must be above zero, but for one end of a taper"));
    } else if (stated.steps > 0 && is_inside) {
      stated.value.error(zero_inside_member);
    } else {
      continue;
    }
    return;
  }
}

/// Which ends of a segment lie inside the member.
struct Joints {
  bool at_start = false, at_end = false;
};

void check_zero_inertia(StatedEnd start, StatedEnd end, Joints joints, const Definitions& definitions) {
  const Watch watch(start.value.reading());
  check_zero_inertia(start, end.section, joints.at_start, definitions);
  if (watch.is_sound() && end.value) {
    check_zero_inertia(end, start.section, joints.at_end, definitions);
  }
}

void add_name(std::string& names, const std::string& name) {
  constexpr std::size_t longest = 60;
  if (names.empty()) {
    names = name;
  } else if (names.size() < longest && !names.ends_with(name)) {
    names += concat(" + ", names.size() + name.size() < longest ? name : "...");
  }
}

/// The keys that a member of one piece shares with a segment. True if they are sound.
/// `choices` is null where the section cannot be chosen.
bool read_sections(const Fields& fields, const Definitions& definitions, Segment& segment, std::string& names,
                   Joints joints, SectionChoices* choices = nullptr) {
  const Watch watch(fields.map().reading());
  const Value value = fields.required("section", "HEB 200");
  std::optional<SectionInput> start = choices != nullptr && find_key(value, "lightest")
                                          ? read_choices(value, definitions, *choices)
                                          : read_section(value, definitions);
  segment.power = fields["power"].quantity(dimension::none, Range::positive);
  const Value end_value = fields["section_end"];
  if (!end_value) {
    fields.refuse({"power"}, "describes a taper; add a `section_end`, or remove it");
  } else if (start || find_key(end_value, "shape") || !find_key(end_value, "spacing")) {
    if (auto end = read_section(end_value, definitions, start ? &*start : nullptr); end && start) {
      segment.section_end = std::move(end->section);
      start->name += end->name == start->name ? ", tapered" : concat(" to ", end->name);
    }
  }
  if (start) {
    segment.section = std::move(start->section);
    add_name(names, start->name);
  }
  if (watch.is_sound()) {
    check_zero_inertia({value, segment.section}, {end_value, segment.section_end.value_or(segment.section)}, joints,
                       definitions);
  }
  return watch.is_sound();
}

void read_one_piece(const Fields& fields, const Definitions& definitions, std::optional<double> distance,
                    MemberInput& input) {
  Segment& segment = input.member.segments.emplace_back();
  const std::optional<Material> material = read_material(fields.required("material", "S355"), definitions);
  segment.material = material.value_or(Material{});
  segment.length = distance ? *distance : fields.required("length", "6 m").span();
  SectionChoices* choices = distance || fields["section_end"] ? nullptr : &input.choices;
  if (read_sections(fields, definitions, segment, input.section_name, {}, choices) && material && segment.length > 0) {
    validate_at(segment, fields.map(), definitions);
  }
}

/// In a frame the nodes set the length: the `open` segment takes what the others leave.
void fit_between_nodes(const Value& list, double distance, std::optional<std::size_t> open,
                       std::vector<Segment>& segments) {
  const double stated = length_of(segments);
  const double rest = distance - stated;
  Segment& last = segments[open.value_or(segments.size() - 1)];
  if (open ? rest <= typed_rounding * distance
           : std::abs(rest) > 10 * typed_rounding * distance || last.length + rest <= 0) {
    list.error(concat(list.subject(), open ? " that have a length" : "", " reach ", rounded(stated, 7),
                      " m, but the nodes are ", rounded(distance, 7), " m apart; ",
                      open ? "that leaves nothing for the other" : "make them agree"));
  } else {
    last.length += rest;
  }
}

void read_segments(const Fields& member, const Definitions& definitions, std::optional<double> distance,
                   MemberInput& input) {
  const Watch watch(member.map().reading());
  const std::optional<Material> common = read_material(member["material"], definitions);
  const std::vector<Value> items =
      member["segments"].items("a list of {length, section} from the base", 1, limit::segments);
  std::vector<Segment>& segments = input.member.segments;
  std::optional<std::size_t> open;
  bool has_lengths = !items.empty();
  for (const Value& item : items) {
    const Fields fields(item, segment_keys, "a segment");
    Segment& segment = segments.emplace_back();
    if (distance && !open && !fields["length"]) {
      open = segments.size() - 1;
    } else {
      segment.length = fields.required("length", "4 m").quantity(dimension::length, Range::positive);
      has_lengths = has_lengths && segment.length > 0;
    }
    const Value own = member["material"] ? fields["material"] : fields.required("material", "S355");
    segment.material = (own ? read_material(own, definitions) : common).value_or(Material{});
    read_sections(fields, definitions, segment, input.section_name, {&item != &items.front(), &item != &items.back()});
  }
  if (!has_lengths || distance == 0.0) {
    segments.clear();
  } else if (distance) {
    fit_between_nodes(member["segments"], *distance, open, segments);
  }
  if (watch.is_sound()) {
    for (std::size_t index = 0; index < segments.size(); ++index) {
      validate_at(segments[index], items[index], definitions);
    }
  }
}

struct Station {
  double at = 0, E = 0;
  Section section{};
};

Station read_station(const Value& item) {
  const Watch watch(item.reading());
  const Fields fields(item, station_keys(), "a station");
  Station station{fields.required("at", "2 m").quantity(dimension::length, Range::not_negative),
                  fields["E"].quantity(dimension::stress, Range::positive)};
  read_properties(fields, station.section);
  try {
    station.section = watch.is_sound() ? completed(station.section) : Section{};
  } catch (const BadInput& fault) {
    report(fault, item, {});
  }
  return station;
}

/// Two stations at one place are a step.
void check_station_order(std::span<const Value> items, std::span<const Station> stations) {
  if (stations.front().at != 0) {
    find_key(items.front(), "at").error("the first station must be at 0, the member's base");
  }
  for (std::size_t index = 1; index < stations.size(); ++index) {
    const double rounding = computed_rounding * stations.back().at;
    const double step = stations[index].at - stations[index - 1].at;
    const bool may_be_step =
        index > 1 && index + 1 < stations.size() && stations[index].at > stations[index - 2].at + rounding;
    if (step < -rounding || (step <= rounding && !may_be_step)) {
      find_key(items[index], "at").error("stations must rise from the base; only two at a step may share a place");
    }
  }
}

void read_stations(const Fields& member, const Definitions& definitions, std::optional<double> distance,
                   MemberInput& input) {
  const Watch watch(member.map().reading());
  const std::vector<Value> items = member["stations"].items("a list of two or more {at, A, I}", 2, limit::segments + 1);
  const bool is_smooth = member["smooth"].flag();
  std::vector<Station> stations(items.size());
  std::transform(items.begin(), items.end(), stations.begin(), read_station);
  if (watch.is_sound()) {
    check_station_order(items, stations);
  }
  const bool all_have_E =
      std::all_of(items.begin(), items.end(), [](const Value& item) { return static_cast<bool>(find_key(item, "E")); });
  const double modulus = all_have_E && watch.is_sound() ? stations.front().E : 0;
  const Material material =
      read_material(all_have_E ? member["material"] : member.required("material", "S355"), definitions, modulus)
          .value_or(Material{});
  if (!watch.is_sound()) {
    return;
  }
  input.section_name = concat(stations.size(), " stations");
  const auto modulus_at = [&](const Station& station) { return station.E > 0 ? station.E : material.E; };
  for (std::size_t index = 0; index + 1 < stations.size(); ++index) {
    const Station& start = stations[index];
    const Station& end = stations[index + 1];
    if (end.at - start.at > computed_rounding * stations.back().at) {
      Segment& segment =
          input.member.segments.emplace_back(Segment{end.at - start.at, material, start.section, end.section, 1});
      segment.material.E = modulus_at(start);
      segment.E_end = modulus_at(end) == modulus_at(start) ? 0 : modulus_at(end);
      check_zero_inertia({items[index], start.section}, {items[index + 1], end.section},
                         {index > 0, index + 2 < stations.size()}, definitions);
      if (!watch.is_sound()) {
        return;
      }
      validate_at(segment, items[index], definitions);
    }
  }
  if (distance > 0.0) {
    fit_between_nodes(member["stations"], *distance, std::nullopt, input.member.segments);
  }
  try {
    if (is_smooth && watch.is_sound()) {
      input.member.segments = smoothed(input.member.segments);
    }
  } catch (const BadInput& fault) {
    report(fault, member.map(), definitions);
  }
}

void read_straight(const Fields& fields, bool knows_sections, std::vector<Segment>& segments) {
  static constexpr auto words = std::to_array<std::string_view>({"axis", "top-flange", "bottom-flange"});
  const auto straight = static_cast<Straight>(fields["straight"].choice(words).value_or(0));
  const Watch watch(fields.map().reading());
  for (Segment& segment : segments) {
    segment.straight = straight;
    if (straight != Straight::axis && knows_sections && segment.length > 0 && watch.is_sound()) {
      validate_at(segment, fields.map(), {});
    }
  }
}

}  // namespace

void read_geometry(const Fields& fields, const Definitions& definitions, std::optional<double> distance,
                   MemberInput& input) {
  const Watch watch(fields.map().reading());
  if (distance) {
    fields.refuse({"length"}, "follows from the nodes in a frame; remove it");
  } else if (fields["segments"] || fields["stations"]) {
    fields.refuse({"length"}, "follows from the segments or stations; remove it");
  }
  if (!fields["stations"]) {
    fields.refuse({"smooth"}, "says how `stations` are joined; give those, or remove it");
  }
  if (fields["segments"]) {
    fields.refuse({"section", "section_end", "power"}, "belongs inside each of the `segments`");
    fields.refuse({"stations"}, "and `segments` both give the geometry; keep one");
    read_segments(fields, definitions, distance, input);
  } else if (fields["stations"]) {
    fields.refuse({"section", "section_end", "power"},
                  "does not go with `stations`, which give the properties; remove one");
    read_stations(fields, definitions, distance, input);
  } else {
    read_one_piece(fields, definitions, distance, input);
  }
  read_straight(fields, watch.is_sound(), input.member.segments);
}

double read_position(const Value& value, std::span<const Segment> segments) {
  const double at = value.quantity(dimension::length, Range::not_negative);
  const double length = length_of(segments);
  if (length == 0) {
    return at;
  }
  if (at > length * (1 + typed_rounding)) {
    value.error(concat("this place, ", rounded(at, 7), " m from the base, is beyond the top of the member at ",
                       rounded(length, 7), " m"));
    return at;
  }
  // 19.685 ft is the top of 6 m.
  if (at > length * (1 - typed_rounding)) {
    return length;
  }
  double step = 0;
  for (const Segment& segment : segments) {
    step += segment.length;
    if (std::abs(at - step) <= computed_rounding * length) {
      return step;
    }
  }
  return at;
}

Axes read_axes(const Value& value) {
  static constexpr auto words = std::to_array<std::string_view>({"legs", "principal"});
  const std::optional<std::size_t> index = value.choice(words);
  return index ? static_cast<Axes>(*index + 1) : Axes::unstated;
}

}  // namespace pcrit
