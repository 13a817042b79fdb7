// A frame's imperfections and weight take Z as up, and a host's model in space may stand on any axis.

#include <algorithm>

#include "import/motion.h"
#include "model/text.h"

namespace pcrit::imports {
namespace {

constexpr auto global_axis_names = std::to_array<std::string_view>({"x", "y", "z"});

/// Each turn takes x to y, y to z and z to x, so the axes stay right-handed.
template <std::size_t count>
void turn_axes(std::array<double, count>& values, std::size_t turns) {
  const std::array<double, count> before = values;
  for (std::size_t k = 0; k < count; ++k) {
    values.at(k / 3 * 3 + (k + turns) % 3) = before.at(k);
  }
}

void turn_axes(Directions& directions, std::size_t turns) {
  const Directions before = directions;
  for (std::size_t k = 0; k < before.size(); ++k) {
    directions[k / 3 * 3 + (k + turns) % 3] = before[k];
  }
}

}  // namespace

void stand_upright(const Job& job, Model& model) {
  const Item up = job.motion()["up"];
  const std::size_t vertical = frames::vertical_of(model.plane);
  if (model.is_plane()) {
    if (up && !up.is_word(global_axis_names.at(vertical))) {
      refuse(concat("in the plane ", model.plane_name(), ", `up` can only be ", global_axis_names.at(vertical)));
    }
    return;
  }
  const auto* const found = std::ranges::find_if(global_axis_names, [&](std::string_view name) { return up.is_word(name); });
  if (found == global_axis_names.end()) {
    refuse("say which of the model's axes points `up`: x, y or z. The frame's sway is tried across it");
  }
  model.turns = vertical - static_cast<std::size_t>(found - global_axis_names.begin());
  const auto turn = [&model](auto&... values) { (turn_axes(values, model.turns), ...); };
  for (FrameNode& node : model.nodes) {
    turn(node.position, node.fixed, node.springs);
  }
  for (Link& link : model.links) {
    turn(link.tied, link.springs);
  }
  for (NodeLoad& load : model.node_loads) {
    turn(load.values);
  }
  for (PhysicalMember& member : model.members) {
    for (Element& element : member.elements) {
      turn(element.z_axis);
      for (ElementLoad& load : element.loads) {
        turn(load.at_start, load.at_end);
      }
    }
  }
}

void turn_back(const Model& model, FrameLoadResult& result) {
  const auto turn = [&model](auto& values) { turn_axes(values, 3 - model.turns); };
  for (FrameMode& mode : result.shapes) {
    std::ranges::for_each(mode.nodes, turn);
    for (std::vector<Vector3>& points : mode.bars) {
      std::ranges::for_each(points, turn);
    }
  }
  if (result.dynamic) {
    for (std::vector<Bounds>* all : {&result.dynamic->displacements, &result.dynamic->reactions}) {
      for (Bounds& bounds : *all) {
        turn(bounds.least);
        turn(bounds.greatest);
      }
    }
  }
}

}  // namespace pcrit::imports
