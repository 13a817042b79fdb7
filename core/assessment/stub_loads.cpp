#include "assessment/stub_loads.h"

#include <algorithm>
#include <cmath>

#include "codes/loaded_member.h"

namespace pcrit {
namespace {

using frames::inner;

/// What stands on a node or hangs from it, by one post, hanger or rigid arm, and turns with it.
class Appendage {
 public:
  Appendage(const StatedFrame& frame, const FrameLoad& load, std::span<const Load> loads, std::size_t root)
      : stated_(frame), frame_(frame.layout.frame), load_(load), loads_(loads), root_(root) {}

  /// Each returns the force that it hands on to the node.
  Vector3 add_bar(std::size_t bar, std::size_t node) {
    const frames::BarAxes& axes = stated_.layout.axes[bar];
    const Load& own = loads_[bar];
    Vector3 force = frames::times(-compression_at(own.axial, axes.length, axes.length / 2), axes.x);
    for (const Axis axis : both_axes) {
      const std::vector<Point>& moments = own.moment[axis];
      const double shear = moments.empty() ? 0 : (moments.back().value - moments.front().value) / axes.length;
      force = frames::minus(force, frames::times(shear, axes.deflection(axis)));
    }
    force = frames::times(frame_.bars[bar].from == node ? 1 : -1, force);
    const std::size_t tip = frames::far_end(frame_.bars[bar], node);
    first_bar_ = depth_ == 0 ? std::optional(bar) : first_bar_;
    add_part(node, tip, force);
    add_beyond(tip);
    return force;
  }

  Vector3 add_link(std::size_t index, std::size_t node) {
    const Link& link = frame_.links[index];
    const std::size_t tip = link.from == node ? link.to : link.from;
    Vector3 force = add_beyond(tip);
    for (const Action& action : load_) {
      if (action.kind == ActionKind::nodal && action.target == tip) {
        force = frames::plus(force, frames::translation_of(action.values));
      }
    }
    if (has_host_forces(load_) && std::ranges::all_of(stated_.bracing.bars_at(tip), [this](std::size_t bar) {
          return stated_.bracing.lies_along_link(bar);
        })) {
      unknown_.push_back(reach(root_, tip));
    }
    add_part(node, tip, force);
    return force;
  }

  /// Puts its load on the bar at the root whose local z it reaches along most, at the height that does the same work.
  void raise(const Vector3& force, std::span<Load> loads) const {
    const std::optional<std::size_t> carrier = find_carrier();
    if (!carrier) {
      return;
    }
    const frames::BarAxes& axes = stated_.layout.axes[*carrier];
    double fz = inner(force, axes.z);
    double work = 0;
    for (const auto& [arm, own] : parts_) {
      work += inner(arm, own) - inner(arm, axes.x) * inner(own, axes.x);
    }
    // A host does not say what its rigid arms carry, so it is all that the bars in line take there, on the worst tip.
    if (!unknown_.empty()) {
      const double rest = force_across(axes) - fz;
      work +=
          rest *
          inner(std::ranges::min(unknown_, {}, [&](const Vector3& arm) { return rest * inner(arm, axes.z); }), axes.z);
      fz += rest;
    }
    if (!(std::abs(fz) > 1e-9 * frames::norm(force))) {
      return;
    }
    const Bar& bar = frame_.bars[*carrier];
    const double at = bar.from == root_ ? 0 : length_of(bar.segments);
    const Section& section = (at == 0 ? bar.segments.front() : bar.segments.back()).section;
    loads[*carrier].spans.push_back(
        {at, at, {fz, 0}, {}, {Level::stated, work / fz - section.properties.asymmetry.shear_centre.z}});
  }

 private:
  [[nodiscard]] Vector3 reach(std::size_t from, std::size_t to) const {
    return frames::minus(frame_.nodes[to].position, frame_.nodes[from].position);
  }

  void add_part(std::size_t node, std::size_t tip, const Vector3& force) {
    parts_.emplace_back(reach(node, tip), force);
    tips_.push_back(reach(root_, tip));
  }

  Vector3 add_beyond(std::size_t node) {
    Vector3 force{};
    // A stub of so many bars is a structure of its own, whose far parts no longer turn with the root.
    if (parts_.size() + depth_ > 200) {
      return force;
    }
    ++depth_;
    for (const std::size_t bar : stated_.bracing.bars_at(node)) {
      if (stated_.bracing.hangs_from(bar, node) && !stated_.bracing.lies_along_link(bar)) {
        force = frames::plus(force, add_bar(bar, node));
      }
    }
    for (const std::size_t link : stated_.bracing.links_at(node)) {
      force = stated_.bracing.link_hangs_from(link, node) ? frames::plus(force, add_link(link, node)) : force;
    }
    --depth_;
    return force;
  }

  [[nodiscard]] std::optional<std::size_t> find_carrier() const {
    std::optional<std::size_t> carrier;
    double nearest = 0.1;
    for (const std::size_t bar : stated_.bracing.bars_at(root_)) {
      // What goes on in line from a bar twists with it as a part of its span.
      if (frame_.bars[bar].axial_only ||
          (first_bar_ && (bar == first_bar_ || stated_.bracing.continuation(bar, root_) == first_bar_))) {
        continue;
      }
      for (const Vector3& tip : tips_) {
        if (const double along = std::abs(inner(tip, stated_.layout.axes[bar].z)) / frames::norm(tip);
            along > nearest) {
          nearest = along;
          carrier = bar;
        }
      }
    }
    return carrier;
  }

  /// Along the local z, on the bars in line at the root, from the slopes of their diagrams.
  [[nodiscard]] double force_across(const frames::BarAxes& line) const {
    double force = 0;
    for (const std::size_t bar : stated_.bracing.bars_at(root_)) {
      const frames::BarAxes& axes = stated_.layout.axes[bar];
      const Bending bending{.diagram = loads_[bar].moment.y, .slope = steepest_slope(loads_[bar].moment.y)};
      if (std::abs(inner(axes.x, line.x)) > 0.866) {
        force +=
            inner(axes.z, line.z) * (frame_.bars[bar].from == root_ ? slope_at(bending, 0, Side::above)
                                                                    : -slope_at(bending, axes.length, Side::below));
      }
    }
    return force;
  }

  const StatedFrame& stated_;
  const Frame& frame_;
  const FrameLoad& load_;
  std::span<const Load> loads_;
  std::size_t root_;
  std::size_t depth_ = 0;
  std::optional<std::size_t> first_bar_;            ///< None where it starts with a link.
  std::vector<std::pair<Vector3, Vector3>> parts_;  ///< Each bar's or link's reach, and the force that it carries.
  std::vector<Vector3> tips_, unknown_;             ///< From the root.
};

/// In a plane frame, a post may be tied in the plane and still be free to fall out of it. A K does not say at which
/// end.
bool stands_on(const StatedFrame& frame, std::size_t bar, std::size_t node) {
  const std::size_t far = frames::far_end(frame.layout.frame.bars[bar], node);
  return frame.bracing.hangs_from(bar, node) ||
         (!frame.bracing.hangs_from(bar, far) && frame.stands_free_from(bar, node) &&
          frame.bracing.support(far, false, frame.layout.axes[bar].x) == 0);
}

}  // namespace

void add_loads_on_stubs(const StatedFrame& stated, const FrameLoad& load, std::span<Load> loads) {
  for (std::size_t node = 0; node < stated.layout.frame.nodes.size(); ++node) {
    for (const std::size_t bar : stated.bracing.bars_at(node)) {
      if (stands_on(stated, bar, node) && !stated.bracing.lies_along_link(bar)) {
        Appendage post(stated, load, loads, node);
        post.raise(post.add_bar(bar, node), loads);
      }
    }
    for (const std::size_t link : stated.bracing.links_at(node)) {
      if (stated.bracing.link_hangs_from(link, node) && stated.layout.frame.links[link].is_rigid) {
        Appendage arm(stated, load, loads, node);
        arm.raise(arm.add_link(link, node), loads);
      }
    }
  }
}

}  // namespace pcrit
