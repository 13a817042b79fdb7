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
});

/// An item by its id or its place, or a node by its place.
Value child_of(const Value& parent, std::string_view part) {
  if (!parent.is_list() && !(parent.is_map() && parent.key().is_word("nodes"))) {
    return {};
  }
  std::size_t place = 0;
  const bool is_place = std::from_chars(part.data(), part.data() + part.size(), place).ptr == part.data() + part.size();
  const Tree& tree = parent.tree();
  for (NodeId child = parent.node() + 1; child < tree.next(parent.node()); child = tree.next(child)) {
    const NodeId key = parent.is_map() ? std::exchange(child, tree.next(child)) : 0;
    const Value value(parent.reading(), child, key);
    if (is_place ? place-- == 0 : parent.is_list() && find_key(value, "id").raw() == part) {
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

bool may_be_left_out(std::string_view part) {
  constexpr std::array<std::string_view, 7> parts{"y", "z", "segments", "load", "member", "frame", "section"};
  return part.empty() || is_digit(part.front()) || std::find(parts.begin(), parts.end(), part) != parts.end();
}

}  // namespace

Reached follow(const Value& start, std::string_view path, const Definitions& definitions) {
  Reached reached{start};
  while (!path.empty()) {
    const std::string_view part = path.substr(0, path.find('/'));
    path.remove_prefix(std::min(part.size() + 1, path.size()));
    Value next = step_through_names(reached.value, part, definitions);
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
