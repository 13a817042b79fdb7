#include "reader/paths.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "reader/characters.h"

namespace pcrit {
namespace {

/// The model's word, and another key that may have given its value.
constexpr auto other_keys = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"segments", "stations"},
    {"section", "stations"},
    {"length", "segments"},
    {"length", "stations"},
    {"history", "ramp"},
    {"N", "hook"},
    {"Iy", "I"},
    {"Iz", "I"},
    {"Wy", "W"},
    {"Wz", "W"},
    {"Wpl_y", "Wpl"},
    {"Wpl_z", "Wpl"},
    {"shear_area_y", "shear_area"},
    {"shear_area_z", "shear_area"},
    {"G", "nu"},
    {"E_end", "E"},
    {"rigging", "guy"},
    {"guy_k", "guy"},
    {"bars", "members"},
    {"spans", "distributed"},
    {"spans", "point"},
});

std::optional<std::size_t> place_in(std::string_view part) {
  std::size_t place = 0;
  const auto [end, fault] = std::from_chars(part.data(), part.data() + part.size(), place);
  return fault == std::errc{} && end == part.data() + part.size() ? std::optional(place) : std::nullopt;
}

/// The entry that gave one of the model's restraints or span loads. Each key holds one map or a list of them, and an
/// entry gives one for each place in its `at`.
Value entry_of(const Value& owner, std::initializer_list<std::string_view> keys, std::size_t place) {
  const Tree& tree = owner.tree();
  for (const std::string_view key : keys) {
    const Value list = find_key(owner, key);
    const NodeId end = list ? tree.next(list.node()) : 0;
    for (NodeId item = list.node() + (list.is_list() ? 1 : 0); item < end; item = tree.next(item)) {
      const Value entry = list.is_list() ? Value(owner.reading(), item) : list;
      const Value at = find_key(entry, "at");
      const std::size_t count = at.is_list() ? tree.child_count(at.node()) : 1;
      if (place < count) {
        return entry;
      }
      place -= count;
    }
  }
  return {};
}

/// An item by its id or its place, or a node by its place.
Value child_of(const Value& parent, std::string_view part) {
  if (!parent.is_list() && !(parent.is_map() && parent.key().is_word("nodes"))) {
    return {};
  }
  std::optional<std::size_t> place = place_in(part);
  const Tree& tree = parent.tree();
  for (NodeId child = parent.node() + 1; child < tree.next(parent.node()); child = tree.next(child)) {
    const NodeId key = parent.is_map() ? std::exchange(child, tree.next(child)) : 0;
    const Value value(parent.reading(), child, key);
    if (place ? (*place)-- == 0 : parent.is_list() && find_key(value, "id").raw() == part) {
      return value;
    }
  }
  return {};
}

Value step_into(const Value& parent, std::string_view part) {
  if (const Value value = find_key(parent, part)) {
    return value;
  }
  for (const auto& [word, key] : other_keys) {
    if (const Value value = word == part ? find_key(parent, key) : Value{}) {
      return value;
    }
  }
  return child_of(parent, part);
}

template <class Input>
Value definition_of(const Value& name, const Named<Input>& named) {
  const auto index = named.index.find(name.raw());
  if (!index) {
    return {};
  }
  const NodeId key = named.entries[*index].key;
  return {name.reading(), name.tree().next(key), key};
}

/// Looks in the value, then in the entries that it names or extends.
Value step_through_names(Value value, std::string_view part, const Definitions& definitions) {
  const bool is_material = value.key().is_word("material");
  for (std::size_t depth = 0; value && depth <= limit::names_in_a_chain; ++depth) {
    if (const Value found = step_into(value, part)) {
      return found;
    }
    const Value name = value.is_map() ? find_key(value, "name") : value;
    value = is_material ? definition_of(name, definitions.materials) : definition_of(name, definitions.sections);
  }
  return {};
}

std::string_view take_part(std::string_view& path) {
  const std::string_view part = path.substr(0, path.find('/'));
  path.remove_prefix(std::min(part.size() + 1, path.size()));
  return part;
}

/// Takes the index that follows "restraints" or "spans" too.
Value step_to_entry(const Value& owner, std::string_view part, std::string_view& path) {
  const auto place = part == "restraints" || part == "spans" ? place_in(take_part(path)) : std::nullopt;
  if (!place) {
    return {};
  }
  return part == "spans" ? entry_of(owner, {"distributed", "point"}, *place) : entry_of(owner, {part}, *place);
}

bool may_be_left_out(std::string_view part) {
  constexpr std::array<std::string_view, 7> parts{"y", "z", "segments", "load", "member", "frame", "section"};
  return part.empty() || is_digit(part.front()) || std::find(parts.begin(), parts.end(), part) != parts.end();
}

}  // namespace

Reached follow(const Value& start, std::string_view path, const Definitions& definitions) {
  Reached reached{start};
  while (!path.empty()) {
    const std::string_view part = take_part(path);
    Value next = step_to_entry(reached.value, part, path);
    if (!next) {
      next = step_through_names(reached.value, part, definitions);
    }
    if (!next && part == "material") {
      next = find_key(start, part);  // A segment has the member's.
    }
    if (!next && reached.value.key().is_word("design")) {
      next = find_key(find_key(reached.value, "options"), part);
    }
    if (next) {
      reached = {next, reached.steps + 1};
    } else if (!may_be_left_out(part)) {
      break;
    }
  }
  return reached;
}

void report(const BadInput& fault, const Value& start, const Definitions& definitions) {
  follow(start, fault.subject(), definitions).value.error(fault.what());
}

}  // namespace pcrit
