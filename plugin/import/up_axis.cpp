// Which of its axes a model stands on.

#include <algorithm>
#include <cmath>

#include "import/description.h"
#include "model/text.h"

namespace pcrit::imports {
namespace {

constexpr auto global_axis_names = std::to_array<std::string_view>({"x", "y", "z"});

/// The nodes that the ground holds along the axis, itself or through links.
std::vector<bool> grounded_along(const Model& model, std::size_t axis) {
  std::vector<bool> grounded;
  for (const FrameNode& node : model.nodes) {
    grounded.push_back(node.fixed[axis] || node.springs.at(axis) != 0);
  }
  for (bool has_grown = true; std::exchange(has_grown, false);) {
    for (const Link& link : model.links) {
      if ((link.tied[axis] || link.springs.at(axis) != 0) && grounded[link.from] != grounded[link.to]) {
        grounded[link.from] = grounded[link.to] = has_grown = true;
      }
    }
  }
  return grounded;
}

/// The force of a node on the element's end there. The shears have no signs, but the moments' slopes do.
Vector3 end_force(const Model& model, const Element& element, bool is_start) {
  const std::vector<Station>& all = element.stations;
  const Station& end = is_start ? all.front() : all.back();
  const auto is_apart = [&](const Station& at) { return std::abs(at.x - end.x) > 1e-6 * all.back().x; };
  const Station& next = is_start ? *std::find_if(all.begin(), all.end() - 1, is_apart)
                                 : *std::find_if(all.rbegin(), all.rend() - 1, is_apart);
  const auto shear = [&](Axis axis) {
    return std::copysign(end.V[axis], (next.M[axis] - end.M[axis]) * (next.x - end.x));
  };
  const Vector3 x = unit(model.chord_of(element));
  return (is_start ? 1 : -1) *
         (end.N * x + shear(Axis::y) * element.z_axis + shear(Axis::z) * cross(element.z_axis, x));
}

double reaction_along(const Model& model, std::size_t axis) {
  const std::vector<bool> grounded = grounded_along(model, axis);
  double sum = 0;
  for (const PhysicalMember& member : model.members) {
    for (const Element& element : std::span(member.elements).first(member.is_active ? member.elements.size() : 0)) {
      sum += grounded[element.from] ? end_force(model, element, true).at(axis) : 0;
      sum += grounded[element.to] ? end_force(model, element, false).at(axis) : 0;
    }
  }
  for (const Strut& strut : model.struts) {
    sum += strut.N * unit(model.chord_of(strut)).at(axis) *
           ((grounded[strut.from] ? 1 : 0) - (grounded[strut.to] ? 1 : 0));
  }
  return sum;
}

/// All that holds it along the axis is in its lowest quarter.
bool stands_on(const Model& model, std::size_t axis) {
  const auto level = [axis](const FrameNode& node) { return node.position.at(axis); };
  const double lowest = level(std::ranges::min(model.nodes, {}, level));
  const double height = level(std::ranges::max(model.nodes, {}, level)) - lowest;
  return std::ranges::all_of(model.nodes, [&](const FrameNode& node) {
    return !(node.fixed[axis] || node.springs.at(axis) != 0) || level(node) - lowest < height / 4;
  });
}

/// Wind may outweigh a light frame, so its supports count before the size of its loads.
std::size_t axis_by_loads(const Job& job) {
  const Model& first = job.models[0];
  Vector3 largest{};
  for (const Model& model : job.models) {
    for (std::size_t axis = 0; axis < largest.size(); ++axis) {
      const bool is_kept = frames::directions_in(model.plane)[axis];
      largest[axis] = std::max(largest[axis], is_kept ? std::abs(reaction_along(model, axis)) : 0);
    }
  }
  const auto rank = [&](std::size_t axis) {
    return std::pair(stands_on(first, axis) && largest.at(axis) > 1e-3 * norm(largest), largest.at(axis));
  };
  const std::size_t found = std::ranges::max(std::array{2U, 1U, 0U}, {}, rank);
  // A host's habit gives way only to the other usual axis, and only if the model does not stand on its own.
  const bool breaks_habit = found != 0 && rank(found).first && first.usual_up && !stands_on(first, *first.usual_up);
  return first.usual_up && !breaks_habit ? *first.usual_up : found;
}

}  // namespace

std::optional<std::size_t> read_up(const Item& up) {
  const auto* found = std::ranges::find_if(global_axis_names, [&](std::string_view name) { return up.is_word(name); });
  if (up && found == global_axis_names.end()) {
    refuse("`up` must be the model's axis that points up: x, y or z");
  }
  return up ? std::optional(static_cast<std::size_t>(found - global_axis_names.begin())) : std::nullopt;
}

std::size_t settle_up(Job& job) {
  const Model& first = job.models[0];
  const std::optional<std::size_t> stated = read_up(job.motion()["up"] ? job.motion()["up"] : job.request["up"]);
  const std::size_t vertical = frames::vertical_of(first.plane);
  const Directions kept = frames::directions_in(first.plane);
  if (stated && !kept[*stated]) {
    refuse(concat("`up` must lie in the plane ", first.plane_name()));
  }
  // Only a code's imperfections and a motion have an up.
  const auto is_checked = [](const Description& own) { return !own.code.empty(); };
  if (!job.motion() && std::ranges::none_of(job.descriptions, is_checked)) {
    return vertical;
  }
  if (const std::size_t usual = first.usual_up.value_or(vertical);
      first.is_plane() && (usual == vertical || !kept[usual])) {
    return stated.value_or(vertical);
  }
  const std::size_t up = stated ? *stated : axis_by_loads(job);
  for (Model& model : job.models) {
    if (!stated && up != model.usual_up) {
      model.warnings.push_back(
          concat("by its loads and supports, the model's ", global_axis_names.at(up),
                 " axis is taken to point up, and its sway is tried across that; else state `up`"));
    }
  }
  return up;
}

}  // namespace pcrit::imports
