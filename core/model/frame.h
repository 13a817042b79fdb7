#pragma once

#include <algorithm>
#include <array>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "model/member.h"

namespace pcrit {

using Vector3 = std::array<double, 3>;
/// In the order of `direction_names`.
using Vector6 = std::array<double, 6>;
using Directions = std::bitset<6>;

inline constexpr std::array<const char*, 6> direction_names{"ux", "uy", "uz", "rx", "ry", "rz"};

enum class FramePlane : std::uint8_t { none, xz, xy, yz };
/// From FramePlane::xz on.
inline constexpr std::array<std::string_view, 3> plane_names{"xz", "xy", "yz"};

struct FrameNode {
  std::string id{};
  Vector3 position{};
  Directions fixed{};
  Vector6 springs{};
  double mass = 0;  ///< It moves with the node, and has no weight.
};

struct Bar {
  std::string id{};
  std::size_t from = 0, to = 0;
  Directions released_from{}, released_to{};  ///< In local axes.
  bool axial_only = false;
  Vector3 z_axis{};  ///< All zero for the default.
  std::vector<Segment> segments{};
  Axes axes = Axes::unstated;
  bool legs_either_way = false;                ///< Its z_axis does not give the sign of its Iyz.
  std::vector<SpatialRestraint> restraints{};  ///< To the ground.
  bool tension_only = false;                   ///< An axial-only bar that goes slack.
};

/// Springs and ties between two nodes, in global axes.
struct Link {
  std::size_t from = 0, to = 0;
  Directions tied{};
  bool is_rigid = false;  ///< Tied rotations of `from` carry `to` round it, as on a rigid body.
  Vector6 springs{};
};

struct Frame {
  FramePlane plane = FramePlane::none;
  std::vector<FrameNode> nodes{};
  std::vector<Bar> bars{};
  std::vector<Link> links{};
};

enum class ActionKind : std::uint8_t {
  nodal = 1,    ///< Six global components on a node.
  distributed,  ///< Three global components per length of a bar.
  axial,        ///< A bar's compression at each end, from the host's analysis.
  varying,      ///< Three global components per length at one place along a bar, then three at another.
  point,        ///< Six global components at one place along a bar.
};

inline constexpr std::array<const char*, 6> component_names{"fx", "fy", "fz", "mx", "my", "mz"};

/// All that the reader, the ABI, the checks of input and the reports know of a kind of action.
struct ActionType {
  ActionKind kind;
  const char *key, *example;
  bool is_on_node;
  std::size_t value_count;
  std::size_t components;  ///< Its values go through so many of `component_names`, once or twice.
};

inline constexpr auto action_types = std::to_array<ActionType>({
    {ActionKind::nodal, "nodal", "a map of nodes to forces, such as {B: {fz: -100 kN}}", true, 6, 6},
    {ActionKind::distributed, "distributed", "a map of members to loads, such as {C1: {fx: 2 kN/m}}", false, 3, 3},
    {ActionKind::axial, "axial", "a map of members to compressions, such as {C1: 100 kN}", false, 2, 0},
    {ActionKind::varying, "distributed", "", false, 6, 3},
    {ActionKind::point, "point", "a map of members to forces, such as {B1: {at: 2 m, fz: -50 kN}}", false, 6, 6},
});

inline const ActionType& type_of(ActionKind kind) { return action_types.at(static_cast<std::size_t>(kind) - 1); }

struct Action {
  ActionKind kind = ActionKind::nodal;
  std::size_t target = 0;
  bool held = false;  ///< It stays as it is while the rest of the load scales.
  Vector6 values{};
  Height height{};          ///< Along the local z of its bar, or of the bars in line at its node.
  double from = 0, to = 0;  ///< The places of a varying load, from its bar's start. A point load has the first.
};

using FrameLoad = std::vector<Action>;

inline FrameLoad scaled(FrameLoad load, double factor) {
  for (Action& action : load) {
    for (double& value : action.values) {
      value *= factor;
    }
  }
  return load;
}

inline bool has_host_forces(const FrameLoad& load) {
  return std::any_of(load.begin(), load.end(), [](const Action& action) { return action.kind == ActionKind::axial; });
}

}  // namespace pcrit
