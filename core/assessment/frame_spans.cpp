#include "assessment/frame_spans.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "buckling/braces.h"
#include "frames/principal_bars.h"
#include "sections/arithmetic.h"
#include "sections/axes.h"
#include "sections/heights.h"
#include "twist/member.h"

namespace pcrit {
namespace {

using frames::JoinedBars;
using frames::Placed;

/// In a plane frame a line goes on through a shallow kink, as if it were straight.
std::optional<std::size_t> onward_in_line(const StatedFrame& frame, std::size_t bar, std::size_t node) {
  const std::vector<Bar>& bars = frame.layout.frame.bars;
  const std::optional<std::size_t> next = frame.bracing.continuation(bar, node);
  const bool goes_on = next && frame.bracing.continuation(*next, node) == bar &&
                       (frames::released_at(bars[bar], node) | frames::released_at(bars[*next], node)).none() &&
                       (frame.is_plane() || frame.cosine_between(bar, *next) > frames::cosine_in_line) &&
                       frames::can_join(frame.layout, bar, *next);
  return goes_on ? next : std::nullopt;
}

/// The frame will show how well its joints hold. Here they must only leave no mechanism.
void hold_in_place(std::vector<NodeHold>& holds, Axis axis) {
  const auto stands = [&] {
    const auto lateral =
        std::ranges::count_if(holds, [axis](const NodeHold& hold) { return hold.restraint[axis].lateral > 0; });
    return lateral > 1 || (lateral == 1 && std::ranges::any_of(holds, [axis](const NodeHold& hold) {
                             return hold.restraint[axis].rotation > 0;
                           }));
  };
  for (const Restraint stronger : {pinned_end, fixed_end}) {
    if (stands()) {
      return;
    }
    for (NodeHold& hold : holds) {
      hold.restraint[axis] = hold.is_attached
                                 ? Restraint{rigid, std::max(hold.restraint[axis].rotation, stronger.rotation)}
                                 : hold.restraint[axis];
    }
  }
}

void add_stated_braces(const StatedFrame& frame, const JoinedBars& run, Supports& sideways, Member& member) {
  for (const Placed& placed : run.bars) {
    if (const Supports* own = frame.supports_of(placed.bar); own != nullptr) {
      for (const Brace& brace : own->braces) {
        sideways.braces.push_back({placed.at(std::clamp(brace.at, 0.0, placed.length)), brace.restraint});
      }
      if (own->foundation > 0) {
        member.restraints.push_back(
            {.from = placed.start, .to = placed.start + placed.length, .lateral = own->foundation});
      }
    }
  }
}

void set_supports(const StatedFrame& frame, const JoinedBars& run, std::span<const NodeHold> holds, Member& member) {
  PerAxis<Supports> supports;
  for (const Axis axis : both_axes) {
    supports[axis] = {holds.front().restraint[axis], holds.back().restraint[axis]};
  }
  const Section& section = member.segments.front().section;
  const bool has_flanges = has_flange(section, Level::top_flange) || section.shape == Shape::properties;
  for (std::size_t index = 0; index < holds.size(); ++index) {
    const NodeHold& hold = holds[index];
    const double x = run.place_of(index);
    if (index == 0 || index + 1 == holds.size()) {
      const bool holds_itself = hold.restraint.z.lateral == rigid || hold.restraint.z.rotation == rigid;
      if (holds_itself ? hold.twist < rigid : hold.twist > 0) {
        member.restraints.push_back({.from = x, .to = x, .twist = hold.twist, .frees_twist = holds_itself});
      }
      continue;
    }
    if (hold.restraint.y != free_end) {
      supports.y.braces.push_back({x, hold.restraint.y});
    }
    // A tie may really lie on a flange, so it is a brace of no stated height.
    const bool is_brace = hold.twist < rigid && (has_flanges || frame.is_plane());
    if (const Restraint own{is_brace ? hold.restraint.z.lateral : 0, hold.restraint.z.rotation}; own != free_end) {
      supports.z.braces.push_back({x, own});
    }
    if (const double lateral = is_brace ? 0 : hold.restraint.z.lateral; lateral + hold.twist > 0) {
      member.restraints.push_back(
          {.from = x, .to = x, .lateral = lateral, .twist = hold.twist, .height = {Level::centroid}});
    }
  }
  add_stated_braces(frame, run, supports.z, member);
  member.supports = {supports.y, supports.z};
}

/// Neither principal plane of an angle is the frame's, so its braces count only through its flexural factors.
void set_supports_of_legs(std::span<const NodeHold> holds, Member& member) {
  const auto is_held = [](const NodeHold& hold) { return hold.is_attached && hold.restraint.z.lateral > 0; };
  const Supports cantilever = is_held(holds.front()) ? Supports{fixed_end} : Supports{free_end, fixed_end};
  member.supports.y = member.supports.z =
      is_held(holds.front()) && is_held(holds.back()) ? Supports{pinned_end, pinned_end} : cantilever;
}

/// One that lies so far from a stiff hold that the line between two of them leaves the section.
std::optional<std::size_t> unheld_kink(const StatedFrame& frame, const JoinedBars& run, const Member& member) {
  const Segment& first = member.segments.front();
  const double length = run.axes.length;
  const double own_stiffness = first.material.E * first.section.properties.I.z / cube(length);
  const Supports supports = braced_supports(member);
  if (supports.foundation * length > 2000 * own_stiffness) {
    return std::nullopt;
  }
  std::vector<double> held{0, length};
  for (const Brace& brace : supports.braces) {
    if (brace.restraint.lateral > 200 * own_stiffness) {
      held.push_back(brace.at);
    }
  }
  std::ranges::sort(held);
  std::vector<double> sags(held.size());
  for (std::size_t index = 1; index < run.bars.size(); ++index) {
    const double x = run.place_of(index);
    const auto above = std::ranges::upper_bound(held, x);
    const double kink = std::acos(frame.cosine_between(run.bars[index - 1].bar, run.bars[index].bar));
    double& sag = sags[static_cast<std::size_t>(above - held.begin())];
    sag += kink * (*above - x) * (x - *(above - 1)) / (*above - *(above - 1));
    if (sag > faces_of(first.section, Axis::y).top) {
      return run.nodes[index];
    }
  }
  return std::nullopt;
}

void describe_out_of_plane(const StatedFrame& frame, std::span<const NodeHold> holds, Member& member, Span& span) {
  const JoinedBars& run = span.bars;
  const std::vector<Bar>& bars = frame.layout.frame.bars;
  span.is_described = false;
  for (const Placed& placed : run.bars) {
    const Supports* own = frame.supports_of(placed.bar);
    span.is_described = span.is_described || own != nullptr || !bars[placed.bar].restraints.empty();
    span.has_other_flexure =
        span.has_other_flexure || (own != nullptr && (own->K || own->guy_k || run.bars.size() > 1));
  }
  for (const std::size_t index : {std::size_t{0}, run.bars.size()}) {
    if (frame.supports_of(run.bars[std::min(index, run.bars.size() - 1)].bar) == nullptr && holds[index].is_attached &&
        !frame.bracing.is_supported(run.nodes[index]) && !has_lateral_at(frame.layout.frame, run, index)) {
      span.open_end = run.nodes[index];
    }
  }
  for (std::size_t index = 1; index < run.bars.size(); ++index) {
    const auto holds_twist = [x = run.place_of(index), reach = 0.01 * run.axes.length](const SpatialRestraint& own) {
      return own.twist > 0 && own.from <= x + reach && own.to >= x - reach;
    };
    if (frame.bracing.is_supported(run.nodes[index]) && std::ranges::none_of(member.restraints, holds_twist)) {
      span.bare_support = run.nodes[index];
    }
  }
  span.open_kink = unheld_kink(frame, run, member);
  if (is_given_by_legs(bars[run.bars.front().bar])) {
    set_supports_of_legs(holds, member);
    span.has_other_flexure = true;
  }
}

Span span_along(const StatedFrame& frame, const frames::Run& along) {
  Span span{JoinedBars(frame.layout, along)};
  const JoinedBars& run = span.bars;
  std::vector<NodeHold> holds = holds_of(frame, run);
  span.has_free_end = !holds.front().is_attached || !holds.back().is_attached;
  hold_in_place(holds, Axis::y);
  Member member{.segments = run.segments(frame.layout.frame),
                .axes = Axes::principal,
                .restraints = run.restraints(frame.layout.frame)};
  const bool holds_twist =
      std::ranges::any_of(holds, [](const NodeHold& hold) { return hold.twist > 0 && !hold.in_doubt; }) ||
      std::ranges::any_of(member.restraints, [](const SpatialRestraint& own) { return own.twist > 0; });
  span.is_assumed = {holds.front().is_assumed, holds.back().is_assumed};
  span.in_doubt = {holds_twist && holds.front().in_doubt, holds_twist && holds.back().in_doubt};
  const bool states_holds =
      frame.is_plane() && (has_lateral(member.restraints) || std::ranges::any_of(run.bars, [&frame](const Placed& own) {
                             const Supports* supports = frame.supports_of(own.bar);
                             return supports != nullptr && !supports->K;
                           }));
  if (!states_holds) {
    hold_in_place(holds, Axis::z);
  }
  set_supports(frame, run, holds, member);
  if (frame.is_plane()) {
    describe_out_of_plane(frame, holds, member, span);
  }
  for (std::size_t index = 0; !frame.is_plane() && index < holds.size() && is_free_to_spin(member); ++index) {
    if (holds[index].is_attached) {
      member.restraints.push_back({.from = run.place_of(index), .to = run.place_of(index), .twist = rigid});
    }
  }
  span.member = std::make_shared<const Member>(std::move(member));
  return span;
}

void add_spans(const StatedFrame& frame, const frames::Onward& onward, std::vector<Span>& spans,
               std::vector<std::size_t>& index_of) {
  for (const frames::Run& run : frames::trace_runs(frame.layout, onward)) {
    for (const std::size_t bar : run.bars) {
      index_of[bar] = spans.size();
    }
    spans.push_back(span_along(frame, run));
  }
}

}  // namespace

FrameSpans::FrameSpans(const StatedFrame& frame) : line_of(frame.tasks.size()), span_of(frame.tasks.size()) {
  const auto onward = [&frame](std::size_t bar, std::size_t node) { return onward_in_line(frame, bar, node); };
  add_spans(frame, onward, lines, line_of);
  std::set<std::pair<std::size_t, std::size_t>> cuts;
  for (std::size_t line = 0; line < lines.size(); ++line) {
    const std::vector<NodeHold> holds = holds_of(frame, lines[line].bars);
    const auto ends_a_span = [&holds](const NodeHold& hold) {
      return hold.is_fork() || ((&hold == &holds.front() || &hold == &holds.back()) && hold.restraint.z.lateral > 0);
    };
    for (auto hold = holds.begin() + 1; hold + 1 != holds.end(); ++hold) {
      if (hold->is_fork() && std::any_of(holds.begin(), hold, ends_a_span) &&
          std::any_of(hold + 1, holds.end(), ends_a_span)) {
        cuts.emplace(line, lines[line].bars.nodes[static_cast<std::size_t>(hold - holds.begin())]);
      }
    }
  }
  const auto to_fork = [&](std::size_t bar, std::size_t node) {
    return cuts.contains({line_of[bar], node}) ? std::nullopt : onward(bar, node);
  };
  add_spans(frame, to_fork, spans, span_of);
}

}  // namespace pcrit
