#include "reader/load_reader.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <unordered_set>

#include "buckling/rigging.h"
#include "model/text.h"
#include "reader/geometry_reader.h"
#include "reader/spatial_reader.h"

namespace pcrit {
namespace {

constexpr auto load_keys = std::to_array<std::string_view>(
    {"id", "capacity", "held",         "ramp",      "history",      "duration",    "N",     "hook",
     "q",  "along",    "eccentricity", "side_load", "self_weight",  "distributed", "point", "My",
     "Mz", "Vy",       "Vz",           "T",         "either_sense", "height"});
constexpr Keys static_keys = Keys(load_keys).subspan(6);
constexpr Keys axial_keys = static_keys.first(4);
constexpr Keys transverse_keys = static_keys.subspan(6, 8);
constexpr auto along_keys = std::to_array<std::string_view>({"at", "N"});
constexpr auto moment_point_keys = std::to_array<std::string_view>({"at", "M"});
constexpr auto eccentricity_keys = std::to_array<std::string_view>({"about_y", "about_z"});

std::vector<Point> read_along(const Value& list, std::span<const Segment> segments) {
  std::vector<Point> points;
  for (const Value& item : list.items("a list of {at, N}", 1, limit::points)) {
    const Fields fields(item, along_keys, "a force along the member");
    points.push_back({read_position(fields.required("at", "3 m"), segments),
                      fields.required("N", "200 kN").quantity(dimension::force)});
  }
  std::stable_sort(points.begin(), points.end(), [](const Point& one, const Point& two) { return one.at < two.at; });
  return points;
}

std::vector<Point> read_moment_points(const Value& list, std::span<const Value> items,
                                      std::span<const Segment> segments) {
  const Watch watch(list.reading());
  std::vector<Point> points;
  for (const Value& item : items) {
    const Fields fields(item, moment_point_keys, "a point of a moment diagram");
    const Value at = fields.required("at", "3 m");
    const Point point{read_position(at, segments), fields.required("M", "20 kNm").quantity(dimension::moment)};
    if (watch.is_sound() && !points.empty() && point.at < points.back().at) {
      at.error("the points of a moment diagram must follow each other from the base to the top");
    }
    points.push_back(point);
  }
  const double length = length_of(segments);
  if (watch.is_sound() && (points.front().at != 0 || (length > 0 && points.back().at != length))) {
    list.error(
        concat("a moment diagram must cover the whole member: start it at 0 and end it at ", rounded(length, 7), " m"));
  }
  return points;
}

std::vector<Point> read_moment(const Value& value, std::span<const Segment> segments) {
  const double length = length_of(segments);
  if (value.is_scalar()) {
    const double moment = value.quantity(dimension::moment);
    return {{0, moment}, {length, moment}};
  }
  const std::vector<Value> items =
      value.items("[base, top], more moments evenly spaced, or a list of {at, M}", 2, limit::points);
  if (!items.empty() && items.front().is_map()) {
    return read_moment_points(value, items, segments);
  }
  std::vector<Point> points;
  for (const Value& item : items) {
    const double share = static_cast<double>(points.size()) / static_cast<double>(items.size() - 1);
    points.push_back({share * length, item.quantity(dimension::moment)});
  }
  return points;
}

std::vector<Point> read_history(const Value& list) {
  const Watch watch(list.reading());
  std::vector<Point> points;
  for (const Value& item : list.items("a list of two or more [time, share of the load]", 2, limit::history)) {
    const std::vector<Value> pair = item.items("[time, share of the load], such as [0.2 s, 1]", 2, 2);
    if (pair.empty()) {
      continue;
    }
    const Point point{pair[0].quantity(dimension::time, Range::not_negative), pair[1].quantity(dimension::none)};
    if (watch.is_sound() && !points.empty() && point.at <= points.back().at) {
      pair[0].error(concat("the times of a history must rise, but ", rounded(point.at, 7), " s follows ",
                           rounded(points.back().at, 7), " s; give a sudden change a short time"));
    }
    points.push_back(point);
  }
  return points;
}

void read_eccentricity(const Value& value, LoadInput& input) {
  const Fields fields(value, eccentricity_keys, "an eccentricity");
  for (const Axis axis : both_axes) {
    const Value offset = fields[axis == Axis::y ? "about_y" : "about_z"];
    input.states_eccentricity[axis] = input.states_eccentricity[axis] || static_cast<bool>(offset);
    input.load.eccentricity[axis] = offset.quantity(dimension::length);
  }
  if (fields.is_empty()) {
    fields.report_missing("`about_y` or `about_z`");
  }
}

void read_sense(const Value& value, Load& load) {
  load.sense_is_unknown = value.is_word("unknown");
  load.either_sense = load.sense_is_unknown || value.is_word("true") || value.is_word("yes");
  if (value && !load.either_sense && !value.is_word("false") && !value.is_word("no")) {
    value.expected("true or false, or unknown");
  }
}

bool has_any(const Fields& fields, Keys keys) {
  return std::any_of(keys.begin(), keys.end(), [&](std::string_view key) { return static_cast<bool>(fields[key]); });
}

void read_axial(const Fields& fields, const Member& member, bool knows_supports, Load& load) {
  load.axial = {fields["N"].quantity(dimension::force), fields["q"].quantity(dimension::force_per_length),
                read_along(fields["along"], member.segments)};
  if (const Value hook = fields["hook"]) {
    load.hook = hook.quantity(dimension::force, Range::positive);
    fields.refuse({"N"}, "follows from `hook`; keep one of them");
    if (knows_supports && !rigged_axis(member)) {
      fields.refuse(
          {"hook"},
          "needs a jib with a rigging: `guy: {tip, luffing_anchor, hoist_anchor, falls}`; otherwise give `N`");
    }
    load.side_load = fields["side_load"].quantity(dimension::none, Range::not_negative);
    if (load.side_load > 1) {
      fields["side_load"].expected("a share of the hook load up to 1, such as 0.05 or 5 %");
    }
  } else {
    fields.refuse({"side_load"}, "is a share of `hook`; without one, give a `point` load at the tip");
  }
}

/// The keys that a load shares with its `held`.
void read_forces(const Fields& fields, const Member& member, bool knows_supports, LoadInput& input) {
  read_axial(fields, member, knows_supports, input.load);
  input.load.spans = read_span_loads(fields, member.segments);
  read_bending(fields, member.segments, input.load);
  if (const Value eccentricity = fields["eccentricity"]) {
    read_eccentricity(eccentricity, input);
  }
  input.load.self_weight = fields["self_weight"].quantity(dimension::none, Range::not_negative);
  if (input.load.self_weight > 0 && !member.slope && knows_supports && !rigged_axis(member)) {
    fields.refuse({"self_weight"},
                  "needs the member's `slope` above the horizontal: 90 deg if it is upright, 0 if it is level");
  }
}

bool has_force(const Fields& fields) {
  return has_any(fields, axial_keys) || (has_any(fields, transverse_keys) && !fields["eccentricity"]);
}

void read_load(const Value& value, const Member& member, bool knows_supports, LoadInput& input) {
  const Fields fields(value, load_keys, "a load");
  input.place = {value.site()};
  input.asks_capacity = fields["capacity"].flag();
  if (const Value held = fields["held"]) {
    const Fields held_fields(held, static_keys, "`held`");
    LoadInput part;
    read_forces(held_fields, member, knows_supports, part);
    if (!has_force(held_fields)) {
      held_fields.report_missing("a force, such as `N: 200 kN` or `self_weight: 1`");
    }
    input.load.held = std::make_shared<const Load>(std::move(part.load));
    input.states_eccentricity = part.states_eccentricity;
  }
  read_forces(fields, member, knows_supports, input);
  Timing timing = read_timing(fields);
  input.load.history = std::move(timing.history);
  input.load.duration = timing.duration;
  const bool is_only_held = fields["held"] && !fields["eccentricity"] && !fields["ramp"] && !fields["history"];
  if (!has_force(fields) && !is_only_held) {
    fields.report_missing("an axial force, such as `N: 850 kN`");
  }
}

}  // namespace

Keys action_keys() { return Keys(load_keys).subspan(2); }

Timing read_timing(const Fields& fields) {
  Timing timing{.duration = fields["duration"].quantity(dimension::time, Range::positive)};
  if (const Value ramp = fields["ramp"]) {
    timing.history = {{0, 0}, {ramp.quantity(dimension::time, Range::positive), 1}};
    fields.refuse({"history"}, "and `ramp` both say how the force varies; keep one");
  } else if (const Value history = fields["history"]) {
    timing.history = read_history(history);
  } else {
    fields.refuse({"duration"}, "says for how long a short load's motion is followed; add a `ramp` or a `history`");
  }
  return timing;
}

Keys bending_keys() { return Keys(load_keys).last(7); }

void read_bending(const Fields& fields, std::span<const Segment> segments, Load& load) {
  const Watch watch(fields.map().reading());
  load.moment = {read_moment(fields["My"], segments), read_moment(fields["Mz"], segments)};
  load.shear = {std::abs(fields["Vz"].quantity(dimension::force)), std::abs(fields["Vy"].quantity(dimension::force))};
  load.torque = fields["T"].quantity(dimension::moment);
  read_sense(fields["either_sense"], load);
  load.height = read_height_along(fields, segments);
  const auto has_height = [](const SpanLoad& span) { return is_stated(span.height); };
  if (is_stated(load.height) && watch.is_sound() && steepest_slope(load.moment.y) == 0 && load.shear.y == 0 &&
      std::ranges::all_of(load.spans, has_height)) {
    fields["height"].warn(
        "`height` has no effect: it is that of span loads that give none, or that `Vz` or the bends of `My` show. An "
        "axial force off the centroid takes `eccentricity`");
  }
}

std::vector<std::string> read_load_ids(std::span<const Value> loads) {
  report_repeated_ids(loads);
  std::vector<std::string> ids(loads.size());
  std::transform(loads.begin(), loads.end(), ids.begin(), [](const Value& load) { return find_key(load, "id").id(); });
  if (std::find(ids.begin(), ids.end(), "") == ids.end()) {
    return ids;
  }
  const std::unordered_set<std::string> taken =
      ids.size() > 1 ? std::unordered_set(ids.begin(), ids.end()) : std::unordered_set<std::string>{};
  for (std::size_t index = 0; index < ids.size(); ++index) {
    if (ids[index].empty()) {
      ids[index] = concat(index + 1);
      while (taken.contains(ids[index])) {
        ids[index] += '\'';
      }
    }
  }
  return ids;
}

std::vector<LoadInput> read_loads(const Value& list, const Member& member, bool knows_supports) {
  const std::vector<Value> items = list.items("a list of loads, such as [{id: ULS1, N: 850 kN}]", 0, limit::loads);
  std::vector<std::string> ids = read_load_ids(items);
  std::vector<LoadInput> loads(items.size());
  for (std::size_t index = 0; index < items.size(); ++index) {
    loads[index].id = std::move(ids[index]);
    read_load(items[index], member, knows_supports, loads[index]);
  }
  return loads;
}

}  // namespace pcrit
