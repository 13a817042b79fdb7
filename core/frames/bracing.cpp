#include "frames/bracing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "sections/arithmetic.h"

namespace pcrit::frames {
namespace {

constexpr double least_cosine_of_kink = 0.866;

/// A truss's web members meet its chords more steeply.
constexpr double least_cosine_of_chord = 0.966;

/// A restraint holds a direction if it lies within 60 degrees of it.
constexpr double least_cosine_of_hold = 0.5;

/// Of a bar's length: a rigid arm up to this is a part of the joint.
constexpr double longest_arm = 0.15;

}  // namespace

Bracing::Bracing(const Layout& layout)
    : layout_(layout),
      bars_at_(bars_at_nodes(layout.frame)),
      links_at_(layout.frame.nodes.size()),
      root_of_(layout.frame.bars.size()),
      link_root_of_(layout.frame.links.size()),
      is_linked_(layout.frame.nodes.size()) {
  const Frame& frame = layout.frame;
  for (const FrameNode& node : frame.nodes) {
    held_.push_back(node.fixed & directions_in(frame.plane));
    is_supported_.push_back(held_.back().any() || node.springs != Vector6{});
  }
  for (std::size_t index = 0; index < frame.links.size(); ++index) {
    // A rigid offset may lead to nothing but a load, and a spring may be soft; a floor holds its plane.
    const Link& link = frame.links[index];
    for (const std::size_t node : {link.from, link.to}) {
      held_[node] |= is_diaphragm(link) && !is_plane() ? link.tied : Directions{};
      links_at_[node].push_back(index);
    }
  }
  for (std::size_t node = 0; node < frame.nodes.size(); ++node) {
    mark_stubs_from(node);
  }
  for (std::size_t node = 0; node < frame.nodes.size(); ++node) {
    is_linked_[node] =
        std::ranges::any_of(links_at_[node], [&](std::size_t link) { return !link_hangs_from(link, node); });
  }
  join_by_arms();
}

bool Bracing::lies_along_link(std::size_t bar) const {
  const Bar& own = layout_.frame.bars[bar];
  return own.axial_only && std::ranges::any_of(links_at_[own.from], [&](std::size_t index) {
           const Link& link = layout_.frame.links[index];
           return link.is_rigid && (link.from == own.to || link.to == own.to);
         });
}

void Bracing::join_by_arms() {
  const Frame& frame = layout_.frame;
  hub_of_.resize(frame.nodes.size());
  std::iota(hub_of_.begin(), hub_of_.end(), 0);
  for (const Link& link : frame.links) {
    const double arm = norm(lever_of(frame, link));
    const auto is_far_longer = [&](std::size_t bar) { return arm <= longest_arm * layout_.axes[bar].length; };
    if (link.is_rigid && link.tied.all() && !bars_at_[link.to].empty() &&
        std::ranges::all_of(bars_at_[link.to], is_far_longer)) {
      hub_of_[link.to] = link.from;
      const Directions fixed = frame.nodes[link.from].fixed & directions_in(frame.plane);
      held_[link.to] |= fixed;
      is_supported_[link.to] = is_supported_[link.to] || fixed.any();
    }
  }
  joints_.resize(frame.nodes.size());
  for (std::size_t node = 0; node < frame.nodes.size(); ++node) {
    joints_[hub_of_[node]].push_back(node);
  }
}

void Bracing::mark_stubs_from(std::size_t node) {
  const Frame& frame = layout_.frame;
  const auto is_live = [this](std::size_t bar) { return !root_of_[bar] && !lies_along_link(bar); };
  const auto is_live_link = [this](std::size_t link) { return !link_root_of_[link]; };
  while (!is_supported_[node] &&
         std::ranges::count_if(bars_at_[node], is_live) + std::ranges::count_if(links_at_[node], is_live_link) == 1) {
    if (const auto bar = std::ranges::find_if(bars_at_[node], is_live); bar != bars_at_[node].end()) {
      node = far_end(frame.bars[*bar], node);
      root_of_[*bar] = node;
      continue;
    }
    const std::size_t index = *std::ranges::find_if(links_at_[node], is_live_link);
    const Link& link = frame.links[index];
    if (is_diaphragm(link) && !is_plane()) {
      return;
    }
    node = link.from == node ? link.to : link.from;
    link_root_of_[index] = node;
    for (const std::size_t bar : bars_at_[node]) {
      const bool is_its_strut =
          lies_along_link(bar) && far_end(frame.bars[bar], node) == (link.from == node ? link.to : link.from);
      root_of_[bar] = is_its_strut ? std::optional(node) : root_of_[bar];
    }
  }
}

std::optional<std::size_t> Bracing::continuation(std::size_t bar, std::size_t node) const {
  std::optional<std::size_t> next;
  double straightest = least_cosine_of_kink;
  for (const std::size_t other : bars_at_[node]) {
    const double cosine = -inner(leaving(layout_, bar, node), leaving(layout_, other, node));
    if (cosine > straightest && !layout_.frame.bars[other].axial_only && !layout_.frame.bars[bar].axial_only) {
      straightest = cosine;
      next = other;
    }
  }
  return next;
}

bool Bracing::has_bar_in_line(std::size_t bar, std::size_t node) const {
  const auto shape_at_node = [&](std::size_t index) {
    const Bar& own = layout_.frame.bars[index];
    return (own.from == node ? own.segments.front() : own.segments.back()).section.shape;
  };
  return std::ranges::any_of(bars_at_[node], [&](std::size_t other) {
    return -inner(leaving(layout_, bar, node), leaving(layout_, other, node)) > least_cosine_of_chord &&
           shape_at_node(other) == shape_at_node(bar);
  });
}

template <class Test>
bool Bracing::has_neighbour(std::size_t bar, std::size_t node, Test test) const {
  const std::optional<std::size_t> next = continuation(bar, node);
  return std::ranges::any_of(joint_of(node), [&](std::size_t end) {
    return std::ranges::any_of(bars_at_[end], [&](std::size_t other) {
      const bool goes_on =
          end == node ? other == next
                      : -inner(leaving(layout_, bar, node), leaving(layout_, other, end)) > least_cosine_of_kink;
      return other != bar && !goes_on && !hangs_from(other, end) && test(other, end);
    });
  });
}

bool Bracing::is_spliced_by_arm(std::size_t bar, std::size_t node) const {
  const std::span<const std::size_t> joint = joint_of(node);
  return std::ranges::any_of(joint, [&](std::size_t end) { return end != node && !bars_at_[end].empty(); }) &&
         std::ranges::none_of(joint, [this](std::size_t end) { return is_supported_[end]; }) && is_linked_[node] &&
         !has_neighbour(bar, node, [](std::size_t, std::size_t) { return true; });
}

bool Bracing::is_held(std::size_t node, std::size_t first_direction, const Vector3& direction) const {
  double held = 0;
  for (std::size_t k = 0; k < 3; ++k) {
    held = held_[node][first_direction + k] ? std::hypot(held, direction[k]) : held;
  }
  return held > least_cosine_of_hold;
}

bool Bracing::holds_across(std::size_t bar, std::size_t node, Axis axis) const {
  const Vector3& across = layout_.axes[bar].deflection(axis);
  return is_held(node, 0, across) || has_neighbour(bar, node, [&](std::size_t other, std::size_t) {
           return std::abs(inner(layout_.axes[other].x, across)) > least_cosine_of_hold;
         });
}

bool Bracing::resists_across(std::size_t bar, std::size_t node, Axis axis) const {
  const Vector3& across = layout_.axes[bar].deflection(axis);
  const auto resists = [&](std::size_t other, std::size_t) {
    const Bar& own = layout_.frame.bars[other];
    const Directions hinged = own.released_from & own.released_to;
    const BarAxes& axes = layout_.axes[other];
    const double by_bending = std::hypot(hinged[4] ? 0 : inner(axes.z, across), hinged[5] ? 0 : inner(axes.y, across));
    return std::max(std::abs(inner(axes.x, across)), own.axial_only ? 0 : by_bending) > 0.05;
  };
  return is_linked_[node] || support(node, false, across) > 0 || has_neighbour(bar, node, resists);
}

bool Bracing::holds_twist(std::size_t bar, std::size_t node) const {
  const Vector3& twist = layout_.axes[bar].x;
  const auto resists_by_bending = [&](std::size_t other, std::size_t end) {
    const Bar& own = layout_.frame.bars[other];
    const Directions released = released_at(own, end);
    if (own.axial_only || is_plane()) {
      return !own.axial_only && !released[4];
    }
    return std::hypot(released[4] ? 0 : inner(layout_.axes[other].y, twist),
                      released[5] ? 0 : inner(layout_.axes[other].z, twist)) > least_cosine_of_hold;
  };
  return (is_plane() ? is_held(node, 0, layout_.axes[bar].z) : is_held(node, 3, twist)) ||
         has_neighbour(bar, node, resists_by_bending);
}

double Bracing::support(std::size_t node, bool turns, const Vector3& direction) const {
  if (is_held(node, turns ? 3 : 0, direction)) {
    return rigid;
  }
  double stiffness = 0;
  for (std::size_t k = 0; k < 3; ++k) {
    stiffness += layout_.frame.nodes[node].springs[k + (turns ? 3 : 0)] * square(direction[k]);
  }
  return stiffness;
}

bool Bracing::is_joined(std::size_t bar, std::size_t node, bool beside_line) const {
  const std::optional<std::size_t> next = beside_line ? std::nullopt : continuation(bar, node);
  return is_linked_[node] || (next && !hangs_from(*next, node)) ||
         has_neighbour(bar, node, [](std::size_t, std::size_t) { return true; });
}

}  // namespace pcrit::frames
