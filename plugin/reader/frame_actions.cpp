#include "reader/frame_actions.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

#include "frames/bar_loads.h"
#include "frames/span_loading.h"
#include "frames/validate.h"
#include "model/text.h"
#include "reader/geometry_reader.h"
#include "reader/paths.h"
#include "reader/spatial_reader.h"

namespace pcrit {
namespace {

constexpr auto nodal_keys = std::to_array<std::string_view>({"height", "fx", "fy", "fz", "mx", "my", "mz"});
constexpr auto line_load_keys = std::to_array<std::string_view>({"fx", "fy", "fz", "from", "to", "axes", "height"});
constexpr auto bar_point_keys =
    std::to_array<std::string_view>({"at", "fx", "fy", "fz", "mx", "my", "mz", "axes", "height"});
constexpr auto load_axes_words = std::to_array<std::string_view>({"global", "local", "projected"});

void require_component(const Fields& fields) {
  if (std::ranges::none_of(component_names, [&](const char* key) { return static_cast<bool>(fields[key]); })) {
    fields.report_missing("a component, such as `fz`");
  }
}

Vector6 read_components(const Fields& fields) {
  Vector6 values{};
  for (std::size_t index = 0; index < values.size(); ++index) {
    values.at(index) = fields[component_names.at(index)].quantity(index < 3 ? dimension::force : dimension::moment);
  }
  require_component(fields);
  return values;
}

Vector6 read_end_forces(const Value& value) {
  if (!value.is_list()) {
    const double force = value.quantity(dimension::force);
    return {force, force};
  }
  const std::vector<Value> ends = value.items("a compression, or one at each end as [from, to]", 2, 2);
  return ends.empty() ? Vector6{} : Vector6{ends[0].quantity(dimension::force), ends[1].quantity(dimension::force)};
}

/// The values are two vectors.
void turn_from_local(const Fields& fields, FramePlane plane, const frames::BarAxes& axes, Action& action) {
  const Vector6 local = action.values;
  // A plane frame's members have their local x and z in its plane.
  const Directions in_plane = frames::directions_in(plane == FramePlane::none ? plane : FramePlane::xz);
  Directions refused;
  for (std::size_t index = 0; index < local.size(); ++index) {
    const std::size_t component = index % type_of(action.kind).components;
    if (const char* name = component_names.at(component);
        local.at(index) != 0 && !in_plane[component] && !refused[component]) {
      refused.set(component);
      fields[name].error(
          concat("local ", name, " acts out of the frame's plane, in which a member takes fx, fz and my"));
    }
    const std::size_t k = index % 3;
    const auto own = std::span(local).subspan(index - k, 3);
    action.values.at(index) = frames::directions_in(plane)[component]
                                  ? own[0] * axes.x.at(k) + own[1] * axes.y.at(k) + own[2] * axes.z.at(k)
                                  : 0;
  }
}

void spread_from_projection(const Fields& fields, const Vector3& along, Vector6& values) {
  for (std::size_t k = 0; k < 3; ++k) {
    const double share = std::hypot(along.at((k + 1) % 3), along.at((k + 2) % 3));
    if (const char* name = component_names.at(k); share < 1e-6 && (values.at(k) != 0 || values.at(k + 3) != 0)) {
      fields[name].warn(concat("this ", name, " has no effect: the member lies along it, and has no projection"));
    }
    values.at(k) *= share;
    values.at(k + 3) *= share;
  }
}

}  // namespace

ActionReader::ActionReader(const Value& map, const Frame& frame, const FrameNames& nodes, const FrameNames& bars)
    : map_(map), frame_(frame), nodes_(nodes), bars_(bars), is_sound_(map.reading().faults == 0) {}

void ActionReader::read(const Fields& fields, Loading& loading) {
  FrameLoad& actions = loading.actions;
  const auto each = [&](ActionKind kind, auto visit) {
    const ActionType& type = type_of(kind);
    for_each_named(fields[type.key], type.example, type.is_on_node ? nodes_ : bars_, visit);
  };
  each(ActionKind::nodal,
       [&](const Value& value, std::optional<std::size_t> node) { actions.push_back(read_nodal(value, node)); });
  each(ActionKind::distributed, [&](const Value& value, std::optional<std::size_t> bar) {
    for (const Value& item : one_or_more_maps(value, "a load such as {fz: -4 kN/m}, or a list of them", 1)) {
      actions.push_back(read_distributed(item, bar));
    }
  });
  each(ActionKind::point, [&](const Value& value, std::optional<std::size_t> bar) {
    for (const Value& item : one_or_more_maps(value, "a load such as {at: 3 m, fz: -20 kN}, or a list of them", 1)) {
      actions.push_back(read_point(item, bar));
    }
  });
  each(ActionKind::axial, [&](const Value& value, std::optional<std::size_t> bar) {
    actions.push_back({.kind = ActionKind::axial, .target = bar.value_or(0), .values = read_end_forces(value)});
  });
  loading.self_weight = read_self_weight(fields["self_weight"]);
}

void ActionReader::judge_nodal_heights(const Value& of_case, const FrameLoad& actions) {
  const auto has_height = [](const Action& own) { return own.kind == ActionKind::nodal && is_stated(own.height); };
  if (map_.reading().faults > 0 || std::ranges::none_of(actions, has_height) || layout() == nullptr) {
    return;
  }
  std::vector<Load> unused(frame_.bars.size());
  try {
    frames::add_span_loads(*layout(), actions, unused);
  } catch (const BadInput& fault) {
    report(fault, of_case, {});
  }
}

std::span<const Segment> ActionReader::segments_of(std::optional<std::size_t> bar) const {
  return bar ? frame_.bars[*bar].segments : std::span<const Segment>{};
}

const frames::Layout* ActionReader::layout() {
  try {
    if (is_sound_ && !layout_) {
      frames::validate_layout(frame_);
      layout_.emplace(frames::Layout{frame_, frames::axes_of(frame_)});
    }
  } catch (const BadInput& fault) {
    is_sound_ = false;
    report(fault, map_, {});
  }
  return layout_ ? &*layout_ : nullptr;
}

Action ActionReader::read_nodal(const Value& value, std::optional<std::size_t> node) const {
  const Watch watch(value.reading());
  const Fields fields(value, nodal_keys, "a nodal load");
  const Action action{
      .target = node.value_or(0), .values = read_components(fields), .height = read_height_along(fields, {})};
  if (node && watch.is_sound()) {
    judge(fields, action);
  }
  return action;
}

Action ActionReader::read_distributed(const Value& value, std::optional<std::size_t> bar) {
  const Watch watch(value.reading());
  const Fields fields(value, line_load_keys, "a distributed load");
  const std::span<const Segment> segments = segments_of(bar);
  Action action{.kind = ActionKind::varying, .target = bar.value_or(0)};
  Vector6& values = action.values;
  for (std::size_t k = 0; k < 3; ++k) {
    std::tie(values.at(k), values.at(k + 3)) = read_intensities(fields[component_names.at(k)]);
  }
  require_component(fields);
  std::tie(action.from, action.to) = read_stretch(fields, segments, "a force at one place goes under `point`");
  action.height = read_height_over(fields, watch.is_sound() ? segments : segments_of({}), action.from, action.to);
  const auto given = static_cast<LoadAxes>(fields["axes"].choice(load_axes_words).value_or(0));
  if (bar && watch.is_sound()) {
    make_global(fields, given, action);
  }
  if (action.from == 0 && action.to == length_of(segments) &&
      std::equal(values.begin(), values.begin() + 3, values.begin() + 3)) {
    return {ActionKind::distributed, action.target, false, {values[0], values[1], values[2]}, action.height};
  }
  return action;
}

Action ActionReader::read_point(const Value& value, std::optional<std::size_t> bar) {
  const Watch watch(value.reading());
  const Fields fields(value, bar_point_keys, "a point load");
  const std::span<const Segment> segments = segments_of(bar);
  Action action{.kind = ActionKind::point, .target = bar.value_or(0), .values = read_components(fields)};
  action.from = action.to = read_position(fields.required("at", "3 m"), segments);
  action.height = read_height_over(fields, watch.is_sound() ? segments : segments_of({}), action.from, action.to);
  const auto given = static_cast<LoadAxes>(fields["axes"].choice(Keys(load_axes_words).first(2)).value_or(0));
  if (bar && watch.is_sound()) {
    make_global(fields, given, action);
  }
  return action;
}

void ActionReader::make_global(const Fields& fields, LoadAxes given, Action& action) {
  if (const frames::Layout* known = given != LoadAxes::global ? layout() : nullptr) {
    const frames::BarAxes& axes = known->axes[action.target];
    given == LoadAxes::local ? turn_from_local(fields, frame_.plane, axes, action)
                             : spread_from_projection(fields, axes.x, action.values);
  }
  judge(fields, action);
}

/// The core's path does not tell which entry of a list or which case gave the action, but it ends in the key.
void ActionReader::judge(const Fields& fields, const Action& action) const {
  try {
    if (is_sound_) {
      frames::validate_load(frame_, {action});
    }
  } catch (const BadInput& fault) {
    const Value value = fields[std::string_view(fault.subject()).substr(fault.subject().rfind('/') + 1)];
    (value ? value : fields.map()).error(fault.what());
  }
}

double ActionReader::read_self_weight(const Value& value) {
  const double factor = value.quantity(dimension::none);
  if (factor < 0) {
    value.error("`self_weight` must not be negative: a positive factor acts downwards");
  }
  try {
    if (factor > 0 && is_sound_ && !std::exchange(is_weighed_, true)) {
      static_cast<void>(frames::own_weight(frame_, 1));
    }
  } catch (const BadInput& fault) {
    report(fault, map_, {});
  }
  return factor;
}

}  // namespace pcrit
