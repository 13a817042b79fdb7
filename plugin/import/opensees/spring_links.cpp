// A frame's springs act along the global axes. Skew ones are the least of their stiffnesses in every direction, and a
// bar along each axis for the rest. Such a bar is given no force, so it has a spring's stiffness and no other.

#include <algorithm>
#include <cmath>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

/// OpenSees prints axes with six digits.
constexpr double along_an_axis = 1e-5;

/// Its translations or its rotations, as far as the model has them.
struct SpringGroup {
  std::size_t first = 0;
  std::vector<std::pair<Vector3, double>> axes{};  ///< With the stiffness along each.

  [[nodiscard]] double between(std::size_t i, std::size_t j) const {
    double sum = 0;
    for (const auto& [axis, stiffness] : axes) {
      sum += stiffness * axis.at(i) * axis.at(j);
    }
    return sum;
  }

  [[nodiscard]] bool is_skew() const {
    return std::ranges::any_of(std::array<std::size_t, 3>{0, 1, 2}, [this](std::size_t i) {
      const std::size_t j = (i + 1) % 3;
      return std::abs(between(i, j)) > along_an_axis * std::sqrt(between(i, i) * between(j, j));
    });
  }
};

SpringGroup group_of(const Spring& spring, std::size_t first, const Model& model) {
  const Directions kept = frames::directions_in(model.plane);
  SpringGroup group{first};
  for (std::size_t local = 0; local < 3; ++local) {
    Vector3 axis = spring.axes.at(local);
    for (std::size_t k = 0; k < axis.size(); ++k) {
      // Rounding leaves a trace of a right angle, which would make a lone spring skew.
      axis[k] = kept[first + k] && std::abs(axis[k]) > 1e-12 ? axis[k] : 0;
    }
    if (norm(axis) > 0) {
      group.axes.emplace_back(axis, spring.stiffness.at(first + local));
    }
  }
  return group;
}

/// The box round the host's nodes, and its longest element.
struct Extent {
  Vector3 middle{}, size{};
  double longest = 0;
};

Extent extent_of(const Domain& domain) {
  const auto own = std::span(domain.model.nodes).first(domain.model.own_nodes);
  Extent extent{.longest = longest_element(domain)};
  for (std::size_t k = 0; k < extent.middle.size(); ++k) {
    const auto [low, high] = std::ranges::minmax(own, {}, [k](const FrameNode& node) { return node.position.at(k); });
    extent.middle[k] = (low.position[k] + high.position[k]) / 2;
    extent.size[k] = high.position[k] - low.position[k];
  }
  return extent;
}

double largest_force(const Domain& domain) {
  double largest = 0;
  for (const Element& element : domain.elements) {
    for (const Station& at : element.stations) {
      largest = std::max(largest, std::hypot(at.N, at.V.y, at.V.z));
    }
  }
  return largest;
}

/// Ties have no lever, so the bar may lie anywhere. It must not add to the frame's height, which lessens its sway.
void add_spring_bar(Model& model, const Extent& extent, const Spring& spring, const Vector3& axis, Strut bar) {
  double length = extent.longest;
  for (std::size_t k = 0; k < axis.size(); ++k) {
    if (extent.size[k] > 0 && length * std::abs(axis[k]) > extent.size[k]) {
      length = std::max(extent.size[k] / std::abs(axis[k]), extent.longest / 10);
    }
  }
  const auto add_end = [&](std::size_t node, double side) {
    model.links.push_back({.from = node, .to = model.nodes.size(), .tied = bar.twists ? 0b111'111 : 0b000'111});
    model.nodes.push_back({concat(bar.id, " at ", model.nodes[node].id), extent.middle + (side * length / 2) * axis});
    return model.links.back().to;
  };
  bar.from = add_end(spring.from, -1);
  bar.to = add_end(spring.to, 1);
  model.struts.push_back(std::move(bar));
}

void add_spring_bars(Model& model, const Extent& extent, const Spring& spring, const SpringGroup& group, double least) {
  for (std::size_t i = 0; i < group.axes.size(); ++i) {
    if (const auto& [axis, stiffness] = group.axes[i]; stiffness > least) {
      add_spring_bar(model, extent, spring, unit(axis),
                     {.id = concat("spring ", spring.id, " (", group.first + i + 1, ')'),
                      .stiffness = (stiffness - least) * inner(axis, axis),
                      .twists = group.first > 0});
    }
  }
}

}  // namespace

void link_springs(Domain& domain, bool is_for_motion) {
  Model& model = domain.model;
  const Directions kept = frames::directions_in(model.plane);
  const Extent extent = extent_of(domain);
  // In a motion the bars do carry forces, and only a far stiffer spring across them hides how those topple them.
  const double least_in_motion = is_for_motion ? 1e3 * largest_force(domain) / extent.longest : 0;
  for (const Spring& spring : domain.springs) {
    Link link{.from = spring.from, .to = spring.to};
    for (const SpringGroup& group : {group_of(spring, 0, model), group_of(spring, 3, model)}) {
      const bool is_skew = group.is_skew();
      const double least = std::ranges::min(group.axes, {}, [](const auto& own) { return own.second; }).second;
      if (is_skew && group.first == 0 && least < least_in_motion) {
        refuse("element " + spring.id + ": its springs are skew to the global axes and not stiff in every direction, " +
               "which a motion cannot follow; model such a spring as a truss");
      }
      for (std::size_t k = 0; k < 3; ++k) {
        link.springs.at(group.first + k) = is_skew && kept[group.first + k] ? least : group.between(k, k);
      }
      if (is_skew) {
        add_spring_bars(model, extent, spring, group, least);
      }
    }
    if (link.springs != Vector6{}) {
      model.links.push_back(link);
    }
  }
}

}  // namespace pcrit::imports::opensees
