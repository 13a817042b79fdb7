#include <algorithm>
#include <array>

#include "model/text.h"
#include "reader/frame_reader.h"
#include "reader/supports_reader.h"

namespace pcrit {
namespace {

constexpr auto spring_keys = std::to_array<std::string_view>({"ux", "uy", "uz", "rx", "ry", "rz", "from", "to"});
constexpr Keys direction_keys = Keys(spring_keys).first(6);
constexpr auto rigid_link_keys = std::to_array<std::string_view>({"from", "to", "directions"});
constexpr auto diaphragm_keys = std::to_array<std::string_view>({"nodes", "normal"});
constexpr auto normal_words = std::to_array<std::string_view>({"x", "y", "z"});

constexpr Directions translations{0b000111};
constexpr Directions all_directions{0b111111};

void read_stiffnesses(const Fields& fields, Directions& fixed, Vector6& springs) {
  bool has_any = false;
  for (std::size_t index = 0; index < springs.size(); ++index) {
    const Value value = fields[direction_keys[index]];
    const double stiffness =
        read_stiffness(value, index < 3 ? dimension::force_per_length : dimension::rotational_stiffness);
    fixed[index] = stiffness == rigid;
    springs[index] = stiffness == rigid ? 0 : stiffness;
    has_any = has_any || value;
  }
  if (!has_any) {
    fields.report_missing("a direction, such as `ux: fixed` or `ry: 8000 kNm/rad`");
  }
}

Link link_between(const Value& from, const Value& to, const FrameNames& nodes) {
  const auto first = nodes.find(from);
  const auto second = nodes.find(to);
  if (first && first == second) {
    to.error("this joins a node to itself; name two different nodes");
  }
  return {.from = first.value_or(0), .to = second.value_or(0)};
}

Link read_spring(const Value& value, const FrameNames& nodes) {
  const Fields fields(value, spring_keys, "a spring");
  const Value from = fields.required("from", "A");
  Link link = link_between(from, fields.required("to", "B"), nodes);
  read_stiffnesses(fields, link.tied, link.springs);
  return link;
}

Link read_rigid_link(const Value& value, const FrameNames& nodes) {
  const Fields fields(value, rigid_link_keys, "a rigid link");
  const Value from = fields.required("from", "A");
  Link link = link_between(from, fields.required("to", "B"), nodes);
  const Value directions = fields["directions"];
  link.is_rigid = true;
  link.tied = directions ? read_directions(directions) : all_directions;
  if (directions.is_list() && directions.tree().child_count(directions.node()) == 0) {
    directions.error("this link ties no direction; name some, or leave `directions` out to tie all six");
  }
  return link;
}

void read_diaphragm(const Value& value, const FrameNames& nodes, std::vector<Link>& links) {
  const Fields fields(value, diaphragm_keys, "a diaphragm");
  const std::size_t normal = fields["normal"].choice(normal_words).value_or(2);
  const Directions tied = Directions(translations).reset(normal).set(3 + normal);
  const std::vector<Value> names =
      fields.required("nodes", "[B, C, D]").items("a list of two or more nodes", 2, limit::frame_items);
  const auto leader = names.empty() ? std::nullopt : nodes.find(names.front());
  for (std::size_t index = 1; index < names.size(); ++index) {
    const auto follower = nodes.find(names[index]);
    if (follower && follower == leader) {
      names[index].error("the first node of a diaphragm is named again; name each node once");
    }
    links.push_back({.from = leader.value_or(0), .to = follower.value_or(0), .tied = tied, .is_rigid = true});
  }
}

}  // namespace

Directions read_directions(const Value& list) {
  Directions directions;
  for (const Value& item : list.items("a list of directions, such as [ry, rz]", 0, 6)) {
    if (const auto index = item.choice(direction_keys)) {
      if (directions[*index]) {
        item.error(concat(direction_keys[*index], " is named twice; name each direction once"));
      }
      directions.set(*index);
    }
  }
  return directions;
}

void read_node_supports(const Value& map, const FrameNames& nodes, Frame& frame) {
  std::vector<std::string_view> named_as(frame.nodes.size());
  for (const Value& value : named_values(map, "a map of nodes to supports, such as {A: fixed}", limit::frame_items)) {
    FrameNode unknown;
    const auto index = nodes.find(value.key());
    FrameNode& node = index ? frame.nodes[*index] : unknown;
    if (index && !named_as[*index].empty() && named_as[*index] != value.key().raw()) {
      value.key().error("this node has a support already, under another spelling; keep one");
    } else if (index) {
      named_as[*index] = value.key().raw();
    }
    if (value.is_map()) {
      read_stiffnesses(Fields(value, direction_keys, "a node's support"), node.fixed, node.springs);
    } else if (value.is_word("fixed") || value.is_word("pinned")) {
      node.fixed = value.is_word("fixed") ? all_directions : translations;
    } else {
      value.expected("fixed, pinned, or directions such as {ux: fixed, ry: 8000 kNm/rad}");
    }
  }
}

std::vector<Link> read_links(const Fields& frame, const FrameNames& nodes) {
  std::vector<Link> links;
  for (const Value& item : frame["springs"].items("a list of {from, to, ux ... rz}", 0, limit::frame_items)) {
    links.push_back(read_spring(item, nodes));
  }
  for (const Value& item : frame["rigid_links"].items("a list of {from, to}", 0, limit::frame_items)) {
    links.push_back(read_rigid_link(item, nodes));
  }
  for (const Value& item : frame["diaphragms"].items("a list of {nodes, normal}", 0, limit::frame_items)) {
    read_diaphragm(item, nodes, links);
  }
  return links;
}

}  // namespace pcrit
