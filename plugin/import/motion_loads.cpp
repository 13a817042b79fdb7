#include <algorithm>
#include <cmath>
#include <map>

#include "import/motion.h"

namespace pcrit::imports {
namespace {

/// Of a length or of a force: what rounding leaves.
constexpr double rounding_trace = 1e-9;

/// Turning a load from local axes leaves traces, which may lie out of a plane frame.
Vector6 without_traces(Vector6 values) {
  for (const std::size_t first : {0U, 3U}) {
    const double size = std::hypot(values.at(first), values.at(first + 1), values.at(first + 2));
    for (double& value : std::span(values).subspan(first, 3)) {
      value = std::abs(value) > rounding_trace * size ? value : 0;
    }
  }
  return values;
}

Mapping component_keys(const Vector6& at_start, const Vector6& at_end) {
  const Vector6 start = without_traces(at_start);
  const Vector6 end = without_traces(at_end);
  Mapping keys;
  for (std::size_t k = 0; k < start.size(); ++k) {
    if (start[k] != 0 || end[k] != 0) {
      keys.add(component_names.at(k), start[k] == end[k] ? json_of(start[k]) : json_of(std::array{start[k], end[k]}));
    }
  }
  return keys;
}

/// With places along the member, and those on its nodes that are no joints. A load that goes on evenly is one.
std::vector<ElementLoad> loads_along(const PhysicalMember& member, const Model& model, bool held,
                                     const std::map<std::size_t, Vector6>& between_joints) {
  const double slack = rounding_trace * model.length_of(member);
  std::vector<ElementLoad> all;
  double x = 0;
  for (const Element& element : member.elements) {
    for (ElementLoad load : element.loads) {
      load.start += x;
      load.end += x;
      const auto before = std::ranges::find_if(all, [&](const ElementLoad& own) {
        return own.is_even() && load.is_even() && own.at_end == load.at_start && std::abs(own.end - load.start) < slack;
      });
      if (load.is_held == held && before != all.end()) {
        before->end = load.end;
      } else if (load.is_held == held) {
        all.push_back(load);
      }
    }
    x += norm(model.chord_of(element));
    if (const auto found = between_joints.find(element.to); found != between_joints.end()) {
      all.push_back({held, x, x, found->second, found->second});
    }
  }
  return all;
}

Vector6 intensity_at(const ElementLoad& load, double x) {
  Vector6 values{};
  for (std::size_t k = 0; k < values.size(); ++k) {
    values[k] = std::lerp(load.at_start[k], load.at_end[k], (x - load.start) / (load.end - load.start));
  }
  return values;
}

/// The part of a distributed load that lies on the piece; empty without one.
std::string spread_on(const Piece& piece, const ElementLoad& load) {
  const double slack = rounding_trace * piece.length;
  const double from = std::max(load.start, piece.start);
  const double to = std::min(load.end, piece.start + piece.length);
  if (!(to - from > slack)) {
    return "";
  }
  Mapping keys = component_keys(intensity_at(load, from), intensity_at(load, to));
  if (!keys.entries.empty()) {
    keys.add("from", from - piece.start > slack ? json_of(from - piece.start) : "");
    keys.add("to", to - piece.start < piece.length - slack ? json_of(to - piece.start) : "");
  }
  return keys.json();
}

std::string point_on(const Piece& piece, const ElementLoad& load) {
  Mapping keys = component_keys(load.at_start, load.at_start);
  if (!keys.entries.empty()) {
    keys.add("at", json_of(std::clamp(load.start - piece.start, 0.0, piece.length)));
  }
  return keys.json();
}

}  // namespace

Mapping loading_keys(const Model& model, bool held) {
  const std::vector<std::size_t> joints = used_nodes(model);
  std::map<std::size_t, Vector6> at_joints;
  std::map<std::size_t, Vector6> between_joints;
  for (const NodeLoad& load : model.node_loads) {
    if (load.is_held == held) {
      Vector6& sum = (std::ranges::binary_search(joints, load.node) ? at_joints : between_joints)[load.node];
      std::ranges::transform(sum, load.values, sum.begin(), std::plus());
    }
  }
  Mapping nodal;
  for (const auto& [node, values] : at_joints) {
    nodal.add(model.nodes[node].id, component_keys(values, values).json());
  }
  Mapping distributed;
  Mapping point;
  for (const PhysicalMember& member : model.members) {
    const std::vector<ElementLoad> loads = loads_along(member, model, held, between_joints);
    for (const Piece& piece : member.pieces) {
      std::vector<std::string> spread;
      std::vector<std::string> placed;
      for (const ElementLoad& load : loads) {
        const auto owner = std::ranges::upper_bound(member.pieces, load.start, {}, &Piece::start) - 1;
        if (load.start < load.end) {
          spread.push_back(spread_on(piece, load));
        } else if (owner->bar == piece.bar) {
          placed.push_back(point_on(piece, load));
        }
      }
      std::erase(spread, "");
      std::erase(placed, "");
      distributed.add(model.bars[piece.bar].id, json_list(spread));
      point.add(model.bars[piece.bar].id, json_list(placed));
    }
  }
  return {{"nodal", nodal.json()}, {"distributed", distributed.json()}, {"point", point.json()}};
}

Mapping short_load_keys(const Job& job, const Model& model) {
  Mapping keys = loading_keys(model, false);
  if (keys.entries.empty()) {
    refuse("no load is left to come and go: all that acts on the frame is `held`");
  }
  keys.merge(job.timing);
  keys.add("held", loading_keys(model, true).json());
  return keys;
}

}  // namespace pcrit::imports
