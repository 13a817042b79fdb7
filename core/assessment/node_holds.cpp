#include "assessment/node_holds.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "sections/arithmetic.h"
#include "twist/section_line.h"

namespace pcrit {
namespace {

using frames::JoinedBars;
using frames::Placed;

/// A spring of this many times a bar's own stiffness in twist is within about 2 % of a fork.
constexpr double as_good_as_rigid = 100;

void hold_twist(const StatedFrame& frame, std::size_t bar, std::size_t node, bool is_end, NodeHold& hold) {
  const frames::Bracing& bracing = frame.bracing;
  const frames::BarAxes& axes = frame.layout.axes[bar];
  const Directions released = is_end ? frames::released_at(frame.layout.frame.bars[bar], node) : Directions();
  if (!released[3]) {
    hold.twist = bracing.holds_twist(bar, node) ? rigid : bracing.support(node, true, axes.x);
  }
  if (is_end && hold.twist == 0 && (hold.restraint.z.lateral == rigid || hold.restraint.z.rotation == rigid)) {
    // Users free the twist of a pin or a roller to keep torsion out of their statics.
    hold.twist = rigid;
    hold.is_assumed = released[3] || bracing.support(node, false, axes.y) == rigid;
    hold.in_doubt = released[3] && !released[4];
  }
}

/// Where it ends on other bars it is taken as pinned, and between its ends only where they hold it directly.
NodeHold hold_by_frame(const StatedFrame& frame, std::size_t bar, std::size_t node, bool is_end) {
  const frames::Bracing& bracing = frame.bracing;
  const frames::BarAxes& axes = frame.layout.axes[bar];
  const Bar& own = frame.layout.frame.bars[bar];
  if (own.axial_only) {
    return {{pinned_end, pinned_end}, rigid, true};
  }
  const Directions released = is_end ? frames::released_at(own, node) : Directions();
  const bool is_joined = bracing.is_joined(bar, node, !is_end);
  NodeHold hold{.is_attached = is_joined || bracing.is_supported(node)};
  for (const Axis axis : both_axes) {
    const bool is_held = bracing.holds_across(bar, node, axis) || (is_end && is_joined);
    if (!released[axis == Axis::y ? 2 : 1]) {
      hold.restraint[axis].lateral = is_held ? rigid : bracing.support(node, false, axes.deflection(axis));
    }
    if (!released[axis == Axis::y ? 4 : 5]) {
      hold.restraint[axis].rotation = bracing.support(node, true, axes.slope(axis));
    }
  }
  if (!frame.is_plane()) {
    hold_twist(frame, bar, node, is_end, hold);
  }
  return hold;
}

double least_rigidity_about_z(const Bar& bar) {
  double least = rigid;
  for (const Segment& segment : bar.segments) {
    least = std::min({least, segment.material.E * segment.section.properties.I.z,
                      segment.material.E * segment.section_end.value_or(segment.section).properties.I.z});
  }
  return least;
}

/// Of the rigidly joined bars of a plane frame, which bend out of its plane as the run twists.
double twist_held_by_neighbours(const StatedFrame& frame, std::span<const Placed> beside, std::size_t node) {
  const std::vector<Bar>& bars = frame.layout.frame.bars;
  const std::size_t bar = beside.front().bar;
  double stiffness = 0;
  for (const std::size_t end : frame.bracing.joint_of(node)) {
    for (const std::size_t other : frame.bracing.bars_at(end)) {
      if (!bars[other].axial_only && !frames::released_at(bars[other], end)[4] &&
          !frame.bracing.hangs_from(other, end) && !frame.stands_free_from(other, end)) {
        stiffness += frame.cosine_between(bar, other) > 0.866
                         ? 0
                         : 3 * least_rigidity_about_z(bars[other]) / frame.layout.axes[other].length *
                               (1 - square(frame.cosine_between(bar, other)));
      }
    }
  }
  double own = 0;
  for (const Placed& placed : beside) {
    const Segment& segment = bars[placed.bar].segments.front();
    const Properties& section = segment.section.properties;
    own += (twist::shear_modulus_at(segment, 0) * section.It +
            square(std::numbers::pi / placed.length) * segment.material.E * section.Iw) /
           placed.length;
  }
  return frames::released_at(bars[bar], node)[4]                ? 0
         : stiffness >= as_good_as_rigid * own && stiffness > 0 ? rigid
                                                                : stiffness;
}

bool is_attached_at(const StatedFrame& frame, const JoinedBars& run, std::size_t index) {
  return frame.bracing.is_supported(run.nodes[index]) ||
         frame.bracing.is_joined(run.bars[std::min(index, run.bars.size() - 1)].bar, run.nodes[index]);
}

/// A K says that its bar is held at this node if K L reaches no farther than the bars in a straight line behind it.
bool is_held_by_K(const StatedFrame& frame, const JoinedBars& run, std::size_t index, std::size_t beside,
                  bool is_kink) {
  const Supports* own = frame.supports_of(run.bars[beside].bar);
  double reach = run.bars[beside].length;
  const std::size_t step = beside < index ? static_cast<std::size_t>(-1) : 1;
  for (std::size_t k = beside + step;
       is_kink && k < run.bars.size() &&
       frame.cosine_between(run.bars[beside].bar, run.bars[k].bar) > frames::cosine_in_line;
       k += step) {
    reach += run.bars[k].length;
  }
  return own != nullptr && own->K && *own->K * run.bars[beside].length <= 1.001 * reach;
}

/// Only a cantilever that could not stand otherwise is taken as clamped out of the plane too.
bool needs_clamp(const StatedFrame& frame, const JoinedBars& run, std::size_t index) {
  const auto props_it = [&](const SpatialRestraint& each) {
    return each.lateral == rigid && (index == 0 ? each.to : run.axes.length - each.from) > 0.01 * run.axes.length;
  };
  return !is_attached_at(frame, run, run.bars.size() - index) &&
         !has_lateral_at(frame.layout.frame, run, run.bars.size() - index) &&
         std::ranges::none_of(run.restraints(frame.layout.frame), props_it);
}

/// What the supports of the bars beside the node say of it.
Restraint stated_at(const StatedFrame& frame, std::span<const Placed> beside, std::size_t node) {
  Restraint sideways;
  for (const Placed& placed : beside) {
    if (const Supports* own = frame.supports_of(placed.bar); own != nullptr && !own->K) {
      const Restraint end = frame.layout.frame.bars[placed.bar].from == node ? own->base : own->top;
      sideways = {std::max(sideways.lateral, end.lateral), beside.size() == 1 ? end.rotation : 0};
    }
  }
  return sideways;
}

void hold_within(const StatedFrame& frame, const JoinedBars& run, std::size_t index, NodeHold& hold) {
  const frames::Bracing& bracing = frame.bracing;
  const std::size_t node = run.nodes[index];
  const std::span<const Placed> beside = std::span(run.bars).subspan(index - 1, 2);
  const std::size_t bar = beside.front().bar;
  const bool is_kink = frame.cosine_between(bar, beside.back().bar) <= frames::cosine_in_line;
  const bool by_K =
      is_held_by_K(frame, run, index, index - 1, is_kink) && is_held_by_K(frame, run, index, index, is_kink);
  // A node that only splits a member holds nothing, though each piece must state supports.
  const bool can_hold = is_kink || bracing.is_supported(node) || bracing.is_joined(bar, node, true);
  hold.restraint.z = !can_hold ? free_end : by_K ? pinned_end : stated_at(frame, beside, node);
  const bool is_on_support = bracing.support(node, false, frame.layout.axes[bar].z) == rigid;
  hold.twist =
      is_on_support && hold.restraint.z.lateral == rigid ? rigid : twist_held_by_neighbours(frame, beside, node);
}

void hold_out_of_plane(const StatedFrame& frame, const JoinedBars& run, std::size_t index, NodeHold& hold) {
  const frames::Bracing& bracing = frame.bracing;
  const std::size_t node = run.nodes[index];
  if (index > 0 && index < run.bars.size()) {
    hold_within(frame, run, index, hold);
    return;
  }
  const std::span<const Placed> beside = std::span(run.bars).subspan(index > 0 ? index - 1 : 0, 1);
  const std::size_t bar = beside.front().bar;
  const bool is_joint = bracing.is_supported(node) || bracing.is_joined(bar, node, true);
  Restraint& sideways = hold.restraint.z = stated_at(frame, beside, node);
  const Supports* own = frame.supports_of(bar);
  if (own != nullptr ? own->K.has_value()
                     : !has_lateral_at(frame.layout.frame, run, index) || bracing.is_supported(node)) {
    sideways = hold.is_attached ? pinned_end : free_end;
    sideways.rotation = hold.is_attached && needs_clamp(frame, run, index) ? rigid : 0;
  }
  const bool is_fork = sideways.lateral == rigid || sideways.rotation == rigid;
  hold.twist = is_fork ? rigid : twist_held_by_neighbours(frame, beside, node);
  hold.in_doubt = is_fork && ((!is_joint && bracing.continuation(bar, node)) || bracing.is_spliced_by_arm(bar, node));
}

}  // namespace

const Supports* StatedFrame::supports_of(std::size_t bar) const {
  const std::optional<Supports>& own = tasks[bar]->member.supports.z;
  return is_plane() && own ? &*own : nullptr;
}

bool StatedFrame::stands_free_from(std::size_t bar, std::size_t node) const {
  const Supports* own = supports_of(bar);
  return own != nullptr &&
         (own->K ? *own->K >= 2
                 : (layout.frame.bars[bar].from == node ? own->top : own->base).lateral == 0 && own->braces.empty());
}

double StatedFrame::cosine_between(std::size_t one, std::size_t two) const {
  return std::min(std::abs(frames::inner(layout.axes[one].x, layout.axes[two].x)), 1.0);
}

std::vector<NodeHold> holds_of(const StatedFrame& frame, const JoinedBars& run) {
  std::vector<NodeHold> holds;
  for (std::size_t index = 0; index < run.nodes.size(); ++index) {
    const std::size_t bar = run.bars[std::min(index, run.bars.size() - 1)].bar;
    NodeHold& hold =
        holds.emplace_back(hold_by_frame(frame, bar, run.nodes[index], index == 0 || index == run.bars.size()));
    if (frame.is_plane()) {
      hold_out_of_plane(frame, run, index, hold);
    }
  }
  return holds;
}

bool has_lateral_at(const Frame& frame, const JoinedBars& run, std::size_t index) {
  const double x = run.place_of(index);
  return std::ranges::any_of(run.restraints(frame), [&](const SpatialRestraint& own) {
    return own.lateral > 0 && own.from <= x + 0.01 * run.axes.length && own.to >= x - 0.01 * run.axes.length;
  });
}

}  // namespace pcrit
