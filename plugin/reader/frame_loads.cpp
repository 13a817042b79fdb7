#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "reader/frame_reader.h"
#include "reader/load_reader.h"
#include "reader/spatial_reader.h"

namespace pcrit {
namespace {

constexpr auto frame_load_keys = [] {
  std::array<std::string_view, action_types.size() + 3> keys{};
  auto* next = std::transform(action_types.begin(), action_types.end(), keys.begin(),
                              [](const ActionType& type) { return type.key; });
  std::ranges::copy(std::array{"id", "forces", "held"}, next);
  return keys;
}();
constexpr Keys held_keys = Keys(frame_load_keys).first(action_types.size());
constexpr auto component_keys = std::apply(
    [](auto... names) {
      return std::array<std::string_view, sizeof...(names) + 1>{"height", names...};
    },
    component_names);

/// `segments` are those of its bar, where it has one.
void read_components(const Value& value, const ActionType& type, std::span<const Segment> segments, Action& action) {
  const bool is_nodal = type.is_on_node;
  const Keys keys = Keys(component_keys).subspan(1, type.value_count);
  const Fields fields(value, Keys(component_keys).first(type.value_count + 1),
                      is_nodal ? "a nodal load" : "a distributed load");
  const Dimension force = is_nodal ? dimension::force : dimension::force_per_length;
  for (std::size_t index = 0; index < keys.size(); ++index) {
    action.values.at(index) = fields[keys[index]].quantity(index < 3 ? force : dimension::moment);
  }
  action.height = read_height_along(fields, segments);
  if (std::ranges::none_of(keys, [&](std::string_view key) { return static_cast<bool>(fields[key]); })) {
    fields.report_missing("a component, such as `fz`");
  }
}

Vector6 read_end_forces(const Value& value) {
  if (!value.is_list()) {
    const double force = value.quantity(dimension::force);
    return {force, force};
  }
  const std::vector<Value> ends = value.items("a compression, or one at each end as [from, to]", 2, 2);
  return ends.empty() ? Vector6{} : Vector6{ends[0].quantity(dimension::force), ends[1].quantity(dimension::force)};
}

/// Visits the entries of a map whose keys are nodes or members.
template <class Visit>
void for_each_target(const Value& map, std::string_view wanted, const FrameNames& names, Visit visit) {
  std::unordered_map<std::size_t, std::string_view> named_as;
  for (const Value& value : named_values(map, wanted, limit::frame_items)) {
    const std::optional<std::size_t> target = names.find(value.key());
    if (target && named_as.try_emplace(*target, value.key().raw()).first->second != value.key().raw()) {
      value.key().error("this is given already, under another spelling; keep one");
    }
    visit(value, target);
  }
}

std::span<const Segment> segments_of(const Frame& frame, std::optional<std::size_t> bar) {
  return bar ? frame.bars[*bar].segments : std::span<const Segment>{};
}

void read_actions(const Fields& fields, bool held, const FrameNames& nodes, const FrameNames& bars, const Frame& frame,
                  FrameLoad& actions) {
  for (const ActionType& type : std::span(action_types).first(3)) {
    for_each_target(fields[type.key], type.example, type.is_on_node ? nodes : bars,
                    [&](const Value& value, std::optional<std::size_t> target) {
                      Action& action = actions.emplace_back(Action{type.kind, target.value_or(0), held});
                      if (type.components > 0) {
                        read_components(value, type, segments_of(frame, type.is_on_node ? std::nullopt : target),
                                        action);
                      } else {
                        action.values = read_end_forces(value);
                      }
                    });
  }
}

void read_frame_load(const Value& value, const FrameNames& nodes, const FrameNames& bars, const Frame& frame,
                     FrameLoadInput& load) {
  const Watch watch(value.reading());
  const Fields fields(value, frame_load_keys, "a frame's load");
  load.place = {value.site()};
  read_actions(fields, false, nodes, bars, frame, load.actions);
  if (load.actions.empty() && (watch.is_sound() || fields.is_empty())) {
    fields.report_missing("forces that scale: `nodal`, `distributed` or `axial`");
  }
  read_actions(Fields(fields["held"], held_keys, "`held`"), true, nodes, bars, frame, load.actions);
  if (!fields["axial"]) {
    fields.refuse({"forces"}, "are a host's results and go with its `axial` forces; otherwise pcrit finds them itself");
  }
  for_each_target(fields["forces"], "a map of members to {My, Mz, Vy, Vz, T}", bars,
                  [&](const Value& entry, std::optional<std::size_t> bar) {
                    HostForces forces{bar.value_or(0)};
                    read_bending(Fields(entry, bending_keys(), "a member's forces"), segments_of(frame, bar),
                                 forces.load);
                    load.host_forces.push_back(std::move(forces));
                  });
}

}  // namespace

std::vector<FrameLoadInput> read_frame_loads(const Value& list, const FrameNames& nodes, const FrameNames& bars,
                                             const Frame& frame) {
  const std::vector<Value> items = list.items("a list of one or more loads", 1, limit::loads);
  std::vector<std::string> ids = read_load_ids(items);
  std::vector<FrameLoadInput> loads(items.size());
  for (std::size_t index = 0; index < items.size(); ++index) {
    loads[index].id = std::move(ids[index]);
    read_frame_load(items[index], nodes, bars, frame, loads[index]);
  }
  return loads;
}

}  // namespace pcrit
