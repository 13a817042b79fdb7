#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "frames/geometry.h"

namespace pcrit::frames {

/// What holds each bar of a sound frame at its nodes, as far as their neighbourhood shows. A bar that only goes on from
/// it holds nothing, nor does a stub: one that hangs from the node and leads to no support.
class Bracing {
 public:
  /// The layout must outlive it.
  explicit Bracing(const Layout& layout);

  /// The bar that goes on straightest from this one, through a kink of less than 30 degrees.
  [[nodiscard]] std::optional<std::size_t> continuation(std::size_t bar, std::size_t node) const;
  /// Another bar goes on from it beyond a short rigid arm, and no support or third bar is at that joint.
  [[nodiscard]] bool is_spliced_by_arm(std::size_t bar, std::size_t node) const;
  /// A bar of its shape goes on within 15 degrees.
  [[nodiscard]] bool has_bar_in_line(std::size_t bar, std::size_t node) const;

  /// A support, a floor or another bar holds it in the plane of its bending about this axis.
  [[nodiscard]] bool holds_across(std::size_t bar, std::size_t node, Axis axis) const;
  /// Anything there has some stiffness in that plane, however little.
  [[nodiscard]] bool resists_across(std::size_t bar, std::size_t node, Axis axis) const;
  /// A support does, or another bar by its bending. In a plane frame, any support or rigidly joined bar.
  [[nodiscard]] bool holds_twist(std::size_t bar, std::size_t node) const;
  /// The stiffness of the node's own support against a shift or a turn in a direction.
  [[nodiscard]] double support(std::size_t node, bool turns, const Vector3& direction) const;
  /// A link or another bar is there that leads to a support; with `beside_line`, other than the one that goes on.
  [[nodiscard]] bool is_joined(std::size_t bar, std::size_t node, bool beside_line = false) const;
  [[nodiscard]] bool is_supported(std::size_t node) const { return is_supported_[node]; }

  [[nodiscard]] std::span<const std::size_t> bars_at(std::size_t node) const { return bars_at_[node]; }
  /// The node, and those that short rigid arms make one joint with it.
  [[nodiscard]] std::span<const std::size_t> joint_of(std::size_t node) const { return joints_[hub_of_[node]]; }
  [[nodiscard]] bool hangs_from(std::size_t bar, std::size_t node) const { return root_of_[bar] == node; }
  [[nodiscard]] std::span<const std::size_t> links_at(std::size_t node) const { return links_at_[node]; }
  /// Like a stub, the link leads from this node to nothing but loads.
  [[nodiscard]] bool link_hangs_from(std::size_t link, std::size_t node) const { return link_root_of_[link] == node; }
  /// An axial-only bar beside a rigid link, which only tells its force.
  [[nodiscard]] bool lies_along_link(std::size_t bar) const;

 private:
  void join_by_arms();
  void mark_stubs_from(std::size_t node);
  template <class Test>
  [[nodiscard]] bool has_neighbour(std::size_t bar, std::size_t node, Test test) const;
  [[nodiscard]] bool is_held(std::size_t node, std::size_t first_direction, const Vector3& direction) const;
  [[nodiscard]] bool is_plane() const { return layout_.frame.plane != FramePlane::none; }

  const Layout& layout_;
  std::vector<std::vector<std::size_t>> bars_at_, links_at_;
  /// Of a stub: its node on the side of the supports.
  std::vector<std::optional<std::size_t>> root_of_, link_root_of_;
  std::vector<bool> is_supported_, is_linked_;
  std::vector<Directions> held_;
  std::vector<std::size_t> hub_of_;               ///< The node that carries it on a short arm, or itself.
  std::vector<std::vector<std::size_t>> joints_;  ///< By hub.
};

}  // namespace pcrit::frames
