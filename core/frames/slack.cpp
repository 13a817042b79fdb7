#include "frames/slack.h"

#include <algorithm>
#include <cmath>

#include "frames/mechanisms.h"
#include "model/errors.h"
#include "model/text.h"

namespace pcrit::frames {
namespace {

struct Slackness {
  std::vector<bool> bars;
  Statics statics{};
  std::optional<std::size_t> overrun{};  ///< A slack bar that the load pushes together without limit.
};

/// The tension that each tension-only bar would have, were it taut; zero for any other.
Vector stretching_forces(const Structure& structure, const Vector& movements) {
  const std::vector<Bar>& bars = structure.layout.frame.bars;
  Vector forces(bars.size());
  for (std::size_t bar = 0; bar < bars.size(); ++bar) {
    const Element& element = structure.mesh.elements[structure.mesh.bars[bar].stretching];
    if (bars[bar].tension_only && !element.rows.empty()) {
      const NodePair& row = element.rows.front();
      forces[bar] = dot(row, ends_of(element, movements)) * norm({row[0], row[1], row[2]});
    }
  }
  return forces;
}

double largest_force(const Layout& layout, const Statics& statics) {
  double largest = 0;
  for (std::size_t bar = 0; bar < statics.bars.size(); ++bar) {
    for (const SectionForces& end : {statics.bars[bar].from, statics.bars[bar].to}) {
      largest = std::max({largest, std::abs(end.N), std::hypot(end.shear.y, end.shear.z),
                          std::hypot(end.moment.y, end.moment.z) / layout.axes[bar].length});
    }
  }
  return largest;
}

/// All the bars that are wrong change at once. Should that cycle, the first alone does, which always ends (Murty).
Slackness find_slackness(const Structure& structure, const FrameLoad& load) {
  constexpr std::size_t at_once = 12;
  const std::size_t count = structure.layout.frame.bars.size();
  Slackness found{std::vector<bool>(count)};
  for (std::size_t pass = 0; pass < at_once + 20 * count; ++pass) {
    found.statics = solve_statics(structure, load, found.bars);
    if (found.statics.movements.empty()) {
      return found;
    }
    const Vector forces = stretching_forces(structure, found.statics.movements);
    const double largest = largest_force(structure.layout, found.statics);
    bool changes = false;
    for (std::size_t bar = 0; bar < count && !(changes && pass >= at_once); ++bar) {
      if (found.bars[bar] ? forces[bar] > 1e-6 * largest : forces[bar] < -1e-10 * largest) {
        found.bars[bar] = !found.bars[bar];
        changes = true;
      }
    }
    if (!changes) {
      const auto most = std::ranges::min_element(forces);
      const bool is_overrun = -slack_stiffness * *most > 1e-5 * largest;
      found.overrun = is_overrun ? std::optional(static_cast<std::size_t>(most - forces.begin())) : std::nullopt;
      return found;
    }
  }
  throw BadInput("load", "it cannot be settled which tension_only members go slack; check their stiffness");
}

/// With the forces that stand for a sway of the whole frame.
FrameLoad with_sway(const Layout& layout, const Statics& statics, const Vector3& sway, FrameLoad load) {
  const std::size_t up = vertical_of(layout.frame.plane);
  for (std::size_t bar = 0; bar < statics.bars.size(); ++bar) {
    const double N = std::max((statics.bars[bar].from.N + statics.bars[bar].to.N) / 2, 0.0);
    const Vector3 force = times(N * layout.axes[bar].x[up], sway);
    load.push_back({.target = layout.frame.bars[bar].to, .values = {force[0], force[1], force[2]}});
    load.push_back({.target = layout.frame.bars[bar].from, .values = {-force[0], -force[1], -force[2]}});
  }
  return load;
}

/// For each bar, in how many of the two senses of a slight sway it is taut. One that lets the frame fall has none.
std::vector<int> senses_taut(const Structure& structure, const FrameLoad& load, const Statics& statics,
                             const Vector3& direction) {
  constexpr double slight_sway = 1.0 / 200;
  std::vector<int> counts(statics.bars.size());
  for (const double angle : {slight_sway, -slight_sway}) {
    const Slackness swayed =
        find_slackness(structure, with_sway(structure.layout, statics, times(angle, direction), load));
    for (std::size_t bar = 0; bar < counts.size(); ++bar) {
      counts[bar] += swayed.overrun == bar ? -2 : swayed.bars[bar] ? 0 : 1;
    }
  }
  return counts;
}

/// Where both bars of a cross are slack, whichever way their panel buckles tightens one.
void tighten_crosses(const Layout& layout, Vector& shares) {
  const Frame& frame = layout.frame;
  std::vector<std::size_t> slack;
  for (std::size_t bar = 0; bar < shares.size(); ++bar) {
    if (frame.bars[bar].tension_only && shares[bar] == 0) {
      slack.push_back(bar);
    }
  }
  const auto middle_of = [&frame](std::size_t bar) {
    return times(0.5, plus(frame.nodes[frame.bars[bar].from].position, frame.nodes[frame.bars[bar].to].position));
  };
  for (const std::size_t one : slack) {
    const auto crosses = [&](std::size_t two) {
      const Vector3 apart = minus(middle_of(one), middle_of(two));
      return inner(apart, apart) < square(0.1 * layout.axes[one].length) &&
             std::abs(inner(layout.axes[one].x, layout.axes[two].x)) < 0.99;
    };
    shares[one] = std::ranges::any_of(slack, crosses) ? 0.5 : 0;
  }
}

Vector stiffness_shares(const Structure& structure, const FrameLoad& load) {
  const Layout& layout = structure.layout;
  const Statics statics = find_slackness(structure, load).statics;
  Vector shares(layout.axes.size());
  if (statics.movements.empty()) {
    // A host's forces say only whether the bar is taut now, or slack, or on the point of either.
    for (std::size_t bar = 0; bar < shares.size(); ++bar) {
      const double N = std::min(statics.bars[bar].from.N, statics.bars[bar].to.N);
      shares[bar] = N < 0 ? 1 : N == 0 ? 0.5 : 0;
    }
    // The statics take the least compression for rounding, but it says that the bar is slack.
    for (const Action& action : load) {
      if (action.kind == ActionKind::axial && std::min(action.values[0], action.values[1]) > 0) {
        shares[action.target] = 0;
      }
    }
    return shares;
  }
  // Each bar goes by the direction that it lies nearer to.
  Vector nearest(shares.size(), -1);
  for (const Vector3& direction : sway_directions(layout)) {
    const std::vector<int> counts = senses_taut(structure, load, statics, direction);
    for (std::size_t bar = 0; bar < shares.size(); ++bar) {
      if (const double along = std::abs(inner(layout.axes[bar].x, direction)); along > nearest[bar]) {
        nearest[bar] = along;
        shares[bar] = std::max(counts[bar], 0) / 2.0;
      }
    }
  }
  tighten_crosses(layout, shares);
  return shares;
}

}  // namespace

bool has_tension_only(const Frame& frame) { return std::ranges::any_of(frame.bars, &Bar::tension_only); }

std::vector<bool> slack_bars(const Structure& structure, const FrameLoad& load) {
  const Frame& frame = structure.layout.frame;
  if (!has_tension_only(frame)) {
    return {};
  }
  Slackness found = find_slackness(structure, load);
  if (!found.overrun) {
    return std::move(found.bars);
  }
  const std::size_t freedom = most_moved(structure.layout, found.statics.movements);
  throw BadInput(concat("members/", *found.overrun, "/tension_only"),
                 concat("the frame is a mechanism once member ", bar_name(frame, *found.overrun), " goes slack: node ",
                        node_name(frame, freedom / 6), " is then free in ", direction_names[freedom % 6],
                        "; add a bar that is stretched by this load, or let this one take compression"));
}

std::optional<Frame> as_it_stands(const Structure& structure, const FrameLoad& load) {
  if (!has_tension_only(structure.layout.frame)) {
    return std::nullopt;
  }
  Frame frame = structure.layout.frame;
  const Vector shares = stiffness_shares(structure, load);
  for (std::size_t bar = 0; bar < shares.size(); ++bar) {
    for (Segment& segment : frame.bars[bar].tension_only ? frame.bars[bar].segments : std::span<Segment>()) {
      segment.material.E *= std::max(shares[bar], 1e-6);
      segment.E_end *= std::max(shares[bar], 1e-6);
    }
    frame.bars[bar].tension_only = false;
  }
  return frame;
}

}  // namespace pcrit::frames
