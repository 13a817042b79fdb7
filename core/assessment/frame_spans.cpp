#include "assessment/frame_spans.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "buckling/braces.h"
#include "frames/principal_bars.h"
#include "model/text.h"
#include "sections/axes.h"
#include "sections/heights.h"
#include "twist/member.h"

namespace pcrit {
namespace {

using frames::JoinedBars;
using frames::Placed;

/// What holds bars in line at one of their nodes.
struct NodeHold {
  PerAxis<Restraint> restraint{};
  double twist = 0;
  bool is_attached = false, is_assumed = false, in_doubt = false;

  [[nodiscard]] bool is_fork() const { return restraint.z.lateral == rigid && twist == rigid; }
};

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

class SpanBuilder {
 public:
  SpanBuilder(const frames::Layout& layout, const frames::Bracing& bracing, std::span<const MemberTask* const> tasks)
      : layout_(layout), frame_(layout.frame), bracing_(bracing), tasks_(tasks) {}

  /// In a plane frame a line goes on through a shallow kink, as if it were straight.
  [[nodiscard]] std::optional<std::size_t> onward(std::size_t bar, std::size_t node) const {
    const std::optional<std::size_t> next = bracing_.continuation(bar, node);
    const bool goes_on =
        next && bracing_.continuation(*next, node) == bar &&
        (frames::released_at(frame_.bars[bar], node) | frames::released_at(frame_.bars[*next], node)).none() &&
        (is_plane() || cosine_between(bar, *next) > frames::cosine_in_line) && frames::can_join(layout_, bar, *next) &&
        is_skew(frame_.bars[bar].segments) == is_skew(frame_.bars[*next].segments);
    return goes_on ? next : std::nullopt;
  }

  [[nodiscard]] std::vector<NodeHold> holds_of(const JoinedBars& run) const {
    std::vector<NodeHold> holds;
    for (std::size_t index = 0; index < run.nodes.size(); ++index) {
      const std::size_t bar = run.bars[std::min(index, run.bars.size() - 1)].bar;
      const bool is_end = index == 0 || index == run.bars.size();
      NodeHold& hold = holds.emplace_back(hold_by_frame(bar, run.nodes[index], is_end));
      if (is_plane()) {
        hold_out_of_plane(run, index, hold);
      }
    }
    return holds;
  }

  [[nodiscard]] Span span_of(const frames::Run& run) const {
    Span span{JoinedBars(layout_, run)};
    const JoinedBars& bars = span.bars;
    std::vector<NodeHold> holds = holds_of(bars);
    span.has_free_end = !holds.front().is_attached || !holds.back().is_attached;
    if (is_plane() && std::ranges::none_of(bars.bars, [this](const Placed& own) {
          return stated(own) != nullptr || !frame_.bars[own.bar].restraints.empty();
        })) {
      return span;
    }
    hold_in_place(holds, Axis::y);
    if (!is_plane()) {
      hold_in_place(holds, Axis::z);
    }
    Member member{.segments = bars.segments(frame_), .axes = Axes::principal, .restraints = bars.restraints(frame_)};
    const bool is_by_legs = is_given_by_legs(frame_.bars[bars.bars.front().bar]);
    set_supports(bars, holds, member);
    add_stated_supports(span, member);
    if (is_by_legs && is_plane()) {
      // Neither principal plane is the frame's, so the braces count only through the flexural factors.
      for (const Axis axis : both_axes) {
        const bool is_pinned =
            holds.front().restraint.z.lateral > 0 && holds.back().restraint.z.lateral > 0 && !span.has_free_end;
        member.supports[axis] = is_pinned                   ? Supports{pinned_end, pinned_end}
                                : holds.front().is_attached ? Supports{fixed_end}
                                                            : Supports{free_end, fixed_end};
      }
      span.has_other_flexure = true;
    }
    const bool holds_twist =
        std::ranges::any_of(holds, [](const NodeHold& hold) { return hold.twist > 0 && !hold.in_doubt; }) ||
        std::ranges::any_of(bars.restraints(frame_), [](const SpatialRestraint& own) { return own.twist > 0; });
    span.is_assumed = {holds.front().is_assumed, holds.back().is_assumed};
    span.in_doubt = {holds_twist && holds.front().in_doubt, holds_twist && holds.back().in_doubt};
    for (std::size_t index = 0; !is_plane() && index < holds.size() && is_free_to_spin(member); ++index) {
      if (holds[index].is_attached) {
        member.restraints.push_back({.from = bars.place_of(index), .to = bars.place_of(index), .twist = rigid});
      }
    }
    span.unheld = what_is_unheld(bars, holds, member);
    span.member = std::make_shared<const Member>(std::move(member));
    return span;
  }

 private:
  [[nodiscard]] bool is_plane() const { return frame_.plane != FramePlane::none; }
  [[nodiscard]] double cosine_between(std::size_t one, std::size_t two) const {
    return std::abs(frames::inner(layout_.axes[one].x, layout_.axes[two].x));
  }
  [[nodiscard]] const Supports* stated(const Placed& placed) const {
    const std::optional<Supports>& own = tasks_[placed.bar]->member.supports.z;
    return is_plane() && own ? &*own : nullptr;
  }

  /// Where it ends on other bars it is taken as pinned, and between its ends only where they hold it directly.
  [[nodiscard]] NodeHold hold_by_frame(std::size_t bar, std::size_t node, bool is_end) const {
    const Bar& own = frame_.bars[bar];
    const Directions released = is_end ? frames::released_at(own, node) : Directions{};
    const bool is_joined = bracing_.is_joined(bar, node, !is_end);
    NodeHold hold{.is_attached = is_joined || bracing_.is_supported(node)};
    if (own.axial_only) {
      return {{pinned_end, pinned_end}, rigid, true};
    }
    for (const Axis axis : both_axes) {
      const bool is_held = bracing_.holds_across(bar, node, axis) || (is_end && is_joined);
      if (!released[axis == Axis::y ? 2 : 1]) {
        hold.restraint[axis].lateral =
            is_held ? rigid : bracing_.support(node, false, layout_.axes[bar].deflection(axis));
      }
      if (!released[axis == Axis::y ? 4 : 5]) {
        hold.restraint[axis].rotation = bracing_.support(node, true, layout_.axes[bar].slope(axis));
      }
    }
    if (is_plane()) {
      return hold;
    }
    hold.twist = released[3]                       ? 0
                 : bracing_.holds_twist(bar, node) ? rigid
                                                   : bracing_.support(node, true, layout_.axes[bar].x);
    if (is_end && hold.twist == 0 && (hold.restraint.z.lateral == rigid || hold.restraint.z.rotation == rigid)) {
      hold.twist = rigid;
      hold.is_assumed = true;
      // `pinned` is how users write a base plate or a cleat.
      hold.in_doubt = released[3] || (frame_.nodes[node].fixed & Directions(0b111)).count() < 3;
    }
    return hold;
  }

  void hold_out_of_plane(const JoinedBars& run, std::size_t index, NodeHold& hold) const {
    const std::size_t node = run.nodes[index];
    const bool is_end = index == 0 || index == run.bars.size();
    const std::span<const Placed> beside = std::span(run.bars).subspan(index > 0 ? index - 1 : 0, is_end ? 1 : 2);
    const std::size_t bar = beside.front().bar;
    Restraint& sideways = hold.restraint.z = {};
    bool has_short_K = true;
    for (const Placed& placed : beside) {
      const Supports* own = stated(placed);
      has_short_K = has_short_K && own != nullptr && own->K.value_or(1) <= 1;
      if (own != nullptr && !own->K) {
        const Restraint end = frame_.bars[placed.bar].from == node ? own->base : own->top;
        sideways = {std::max(sideways.lateral, end.lateral), is_end ? end.rotation : 0};
      }
    }
    const Supports* first = stated(beside.front());
    if (is_end &&
        (first != nullptr ? first->K.has_value() : !has_lateral_at(run, index) || bracing_.is_supported(node))) {
      sideways = hold.is_attached ? pinned_end : free_end;
      sideways.rotation = hold.is_attached && !is_attached_at(run, run.bars.size() - index) ? rigid : 0;
    } else if (has_short_K && first->K && stated(beside.back())->K) {
      sideways = pinned_end;
    }
    const bool is_joint = bracing_.is_supported(node) || bracing_.is_joined(bar, node, true);
    if (is_end) {
      hold.twist = sideways.lateral == rigid || sideways.rotation == rigid ? rigid : 0;
      hold.in_doubt = hold.twist > 0 && !is_joint && bracing_.continuation(bar, node);
    } else if (!is_joint && cosine_between(bar, beside.back().bar) > frames::cosine_in_line) {
      sideways = {};  // The node only splits a member, whose pieces must each state supports.
    } else {
      hold.twist = sideways.lateral == rigid && bracing_.holds_twist(bar, node) ? rigid : 0;
    }
  }

  [[nodiscard]] bool is_attached_at(const JoinedBars& run, std::size_t index) const {
    return bracing_.is_supported(run.nodes[index]) ||
           bracing_.is_joined(run.bars[std::min(index, run.bars.size() - 1)].bar, run.nodes[index]);
  }

  [[nodiscard]] bool has_lateral_at(const JoinedBars& run, std::size_t index) const {
    const double x = run.place_of(index);
    return std::ranges::any_of(run.restraints(frame_), [&](const SpatialRestraint& own) {
      return own.lateral > 0 && own.from <= x + 0.01 * run.axes.length && own.to >= x - 0.01 * run.axes.length;
    });
  }

  void set_supports(const JoinedBars& run, std::span<const NodeHold> holds, Member& member) const {
    for (const Axis axis : both_axes) {
      member.supports[axis] = Supports{holds.front().restraint[axis], holds.back().restraint[axis]};
    }
    const bool has_flanges = has_flange(member.segments.front().section, Level::top_flange) ||
                             member.segments.front().section.shape == Shape::properties;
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
        member.supports.y->braces.push_back({x, hold.restraint.y});
      }
      // A tie may really lie on a flange, so it is a brace of no stated height.
      const bool is_brace = hold.twist < rigid && (has_flanges || is_plane());
      if (const Restraint own{is_brace ? hold.restraint.z.lateral : 0, hold.restraint.z.rotation}; own != free_end) {
        member.supports.z->braces.push_back({x, own});
      }
      if (const double lateral = is_brace ? 0 : hold.restraint.z.lateral; lateral + hold.twist > 0) {
        member.restraints.push_back(
            {.from = x, .to = x, .lateral = lateral, .twist = hold.twist, .height = {Level::centroid}});
      }
    }
  }

  void add_stated_supports(Span& span, Member& member) const {
    for (const Placed& placed : span.bars.bars) {
      const Supports* own = stated(placed);
      if (own == nullptr) {
        continue;
      }
      span.has_other_flexure = span.has_other_flexure || own->K || own->guy_k || span.bars.bars.size() > 1;
      for (const Brace& brace : own->braces) {
        member.supports.z->braces.push_back({placed.at(std::clamp(brace.at, 0.0, placed.length)), brace.restraint});
      }
      if (own->foundation > 0) {
        member.restraints.push_back(
            {.from = placed.start, .to = placed.start + placed.length, .lateral = own->foundation});
      }
    }
  }

  /// An end on other bars needs a word, and so does a kink that lies too far from a restraint to be taken as straight.
  [[nodiscard]] std::string what_is_unheld(const JoinedBars& run, std::span<const NodeHold> holds,
                                           const Member& member) const {
    if (!is_plane()) {
      return {};
    }
    std::vector<double> held{0, run.axes.length};
    for (const Brace& brace : braced_supports(member).braces) {
      held.push_back(brace.at);
    }
    std::ranges::sort(held);
    const double half_depth = faces_of(member.segments.front().section, Axis::y).top;
    std::vector<double> sags(held.size());
    for (std::size_t index = 0; index < holds.size(); ++index) {
      const Placed& placed = run.bars[std::min(index, run.bars.size() - 1)];
      const bool is_end = index == 0 || index == run.bars.size();
      bool is_open = is_end && stated(placed) == nullptr && holds[index].is_attached &&
                     !bracing_.is_supported(run.nodes[index]) && !has_lateral_at(run, index);
      if (!is_end && member.supports.z->foundation == 0) {
        const double x = run.place_of(index);
        const auto above = std::ranges::upper_bound(held, x);
        const double kink = std::acos(std::min(cosine_between(run.bars[index - 1].bar, placed.bar), 1.0));
        is_open = (sags[static_cast<std::size_t>(above - held.begin())] +=
                   kink * (*above - x) * (x - *(above - 1)) / (*above - *(above - 1))) > half_depth;
      }
      if (is_open) {
        return concat("buckling out of the frame's plane: say what holds node ",
                      frames::node_name(frame_, run.nodes[index]),
                      ", by a lateral restraint there or by `supports: {z: pinned-pinned}`");
      }
    }
    return {};
  }

  const frames::Layout& layout_;
  const Frame& frame_;
  const frames::Bracing& bracing_;
  std::span<const MemberTask* const> tasks_;
};

void add_spans(const SpanBuilder& builder, const std::vector<frames::Run>& runs, std::vector<Span>& spans,
               std::vector<std::size_t>& index_of) {
  for (const frames::Run& run : runs) {
    for (const std::size_t bar : run.bars) {
      index_of[bar] = spans.size();
    }
    spans.push_back(builder.span_of(run));
  }
}

}  // namespace

FrameSpans::FrameSpans(const frames::Layout& layout, const frames::Bracing& bracing,
                       std::span<const MemberTask* const> tasks)
    : line_of(tasks.size()), span_of(tasks.size()) {
  const SpanBuilder builder(layout, bracing, tasks);
  const auto onward = [&builder](std::size_t bar, std::size_t node) { return builder.onward(bar, node); };
  add_spans(builder, frames::trace_runs(layout, onward), lines, line_of);
  std::set<std::pair<std::size_t, std::size_t>> cuts;
  for (std::size_t line = 0; line < lines.size(); ++line) {
    const std::vector<NodeHold> holds = builder.holds_of(lines[line].bars);
    const auto is_held = [](const NodeHold& hold) { return hold.restraint.z.lateral > 0; };
    for (auto hold = holds.begin() + 1; hold + 1 != holds.end(); ++hold) {
      const auto is_end_or_fork = [&](const NodeHold& other) {
        return other.is_fork() || ((&other == &holds.front() || &other == &holds.back()) && is_held(other));
      };
      if (hold->is_fork() && std::any_of(holds.begin(), hold, is_end_or_fork) &&
          std::any_of(hold + 1, holds.end(), is_end_or_fork)) {
        cuts.emplace(line, lines[line].bars.nodes[static_cast<std::size_t>(hold - holds.begin())]);
      }
    }
  }
  const auto to_fork = [&](std::size_t bar, std::size_t node) {
    return cuts.contains({line_of[bar], node}) ? std::nullopt : onward(bar, node);
  };
  add_spans(builder, frames::trace_runs(layout, to_fork), spans, span_of);
}

}  // namespace pcrit
