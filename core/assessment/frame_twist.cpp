#include "assessment/frame_twist.h"

#include <algorithm>
#include <cmath>

#include "assessment/frame_checks.h"
#include "assessment/joint_factors.h"
#include "assessment/spatial_stage.h"
#include "assessment/stub_loads.h"
#include "buckling/column.h"
#include "buckling/exact.h"
#include "codes/twisting.h"
#include "frames/principal_bars.h"
#include "twist/force_line.h"
#include "twist/member.h"

namespace pcrit {
namespace {

using frames::Placed;

/// The moments that can tip it over, with their loads.
Load tipping_moments(const Load& load, std::span<const Segment> segments) {
  Load alone{.spans = load.spans, .holds_spans = true, .height = load.height};
  for (const Axis axis : both_axes) {
    if (std::ranges::any_of(segments, [axis](const Segment& own) { return can_buckle_laterally(own.section, axis); })) {
      alone.moment[axis] = load.moment[axis];
      continue;
    }
    for (SpanLoad& span : alone.spans) {
      span.start[axis] = span.end[axis] = 0;
    }
  }
  return alone;
}

double factor_of_moments(const Member& member, const Load& load, const TwistSolver& solver) try {
  const Load alone = tipping_moments(load, member.segments);
  return alone.moment.y.empty() && alone.moment.z.empty() ? rigid : solver.lowest_factor({member, alone, true});
} catch (const NotApplicable&) {
  return rigid;
}

std::vector<Design> twist_keys(std::span<const MemberTask* const> tasks) {
  std::vector<Design> keys;
  for (const MemberTask* task : tasks) {
    Design& own = keys.emplace_back(twist_keys_of(task->design.options));
    own.ltb_restrained = own.ltb_restrained || own.M_cr + own.N_cr_T > 0;
    own.load_height = own.C2 > 0 ? at_shear_centre : own.load_height;
  }
  return keys;
}

/// From one along its span.
SpatialRestraint twist_hold_on(const Placed& placed, const SpatialRestraint& hold) {
  const auto on_bar = [&placed](double x) {
    return std::clamp(placed.is_reversed ? placed.start + placed.length - x : x - placed.start, 0.0, placed.length);
  };
  const auto [from, to] = std::minmax({on_bar(hold.from), on_bar(hold.to)});
  return {.from = from, .to = to, .twist = rigid};
}

bool has_restraints(const Frame& frame, const Placed& placed) { return !frame.bars[placed.bar].restraints.empty(); }

}  // namespace

FrameTwist::FrameTwist(const StatedFrame& stated, const Analysis& of_run, std::string_view provider)
    : frame(stated),
      analysis(of_run),
      method(Choice(of_run.methods, MethodKind::spatial_buckling, provider).chosen()),
      solver(of_run.methods, provider),
      keys(twist_keys(stated.tasks)),
      has_code(std::ranges::any_of(stated.tasks, [](const MemberTask* task) { return !task->design.code.empty(); })) {
  for (const Span& line : spans.lines) {
    const auto restrained = std::ranges::find_if(
        line.bars.bars, [this](const Placed& own) { return has_restraints(frame.layout.frame, own); });
    if (restrained != line.bars.bars.end() && is_free_to_spin(as_stated(line))) {
      throw MemberFault(restrained->bar, BadInput("restraints",
                                                  "the member is free to spin about its length; give it `supports: {z: "
                                                  "pinned-pinned}`, or add a restraint with `twist`"));
    }
  }
}

/// Along the span, and only on this bar.
std::vector<SpatialRestraint> FrameTwist::stated_holds(const Span& span, const Placed& placed) const {
  const Design& own = keys[placed.bar];
  const double length = span.bars.axes.length;
  std::vector<SpatialRestraint> holds = held_as_stated(own, *span.member);
  const bool holds_ends = std::erase_if(holds, [](const SpatialRestraint& each) { return each.every > 0; }) > 0 ||
                          own.twist_held_at_both_ends.value_or(false);
  for (const std::size_t end : {0U, 1U}) {
    // Where other bars hold the end, the ground would hold those too.
    if (holds_ends && (span.is_assumed[end] || !ends_holding_twist(*span.member)[end])) {
      holds.push_back({.from = end == 0 ? 0 : length, .to = end == 0 ? 0 : length, .twist = rigid});
    }
  }
  std::erase_if(holds, [&](const SpatialRestraint& each) {
    return each.to < placed.start - 1e-9 * length || each.from > placed.start + placed.length + 1e-9 * length;
  });
  for (SpatialRestraint& each : holds) {
    each.from = std::clamp(each.from, placed.start, placed.start + placed.length);
    each.to = std::clamp(each.to, placed.start, placed.start + placed.length);
  }
  return holds;
}

Member FrameTwist::as_stated(const Span& span) const {
  Member member = *span.member;
  for (const Placed& placed : span.bars.bars) {
    std::ranges::copy(stated_holds(span, placed), std::back_inserter(member.restraints));
  }
  return member;
}

Frame FrameTwist::as_stated(bool holds_assumed_ends) const {
  Frame stated = frame.layout.frame;
  for (const Span& span : spans.spans) {
    const std::vector<Placed>& bars = span.bars.bars;
    for (const Placed& placed : stated.bars[bars.front().bar].axial_only ? std::span<const Placed>() : bars) {
      std::vector<SpatialRestraint> holds = stated_holds(span, placed);
      for (const std::size_t end : {0U, 1U}) {
        if (holds_assumed_ends && span.is_assumed[end] && &placed == (end == 0 ? &bars.front() : &bars.back())) {
          holds.push_back({.from = span.bars.place_of(end * bars.size()),
                           .to = span.bars.place_of(end * bars.size()),
                           .twist = rigid});
        }
      }
      for (const SpatialRestraint& hold : holds) {
        stated.bars[placed.bar].restraints.push_back(twist_hold_on(placed, hold));
      }
    }
  }
  return stated;
}

void FrameTwist::add_heights(const FrameLoad& load, std::span<Load> bars) const {
  add_loads_on_stubs(frame, load, bars);
  for (std::size_t bar = 0; bar < bars.size(); ++bar) {
    Load& own = bars[bar];
    own.height = is_stated(own.height) || keys[bar].C2 > 0 ? own.height : keys[bar].load_height;
  }
}

std::vector<MomentShares> FrameTwist::shares_under(std::span<const Load> bars) const {
  std::vector<MomentShares> shares(spans.spans.size());
  if (!has_code) {
    return shares;
  }
  std::vector<Load> worst(bars.begin(), bars.end());
  bool differs = false;
  for (const Span& span : spans.spans) {
    const Load whole = span.bars.load(bars);
    for (const Placed& placed :
         twist::has_unstated_heights(whole, Axis::y, span.bars.axes.length, {span.has_free_end, span.has_free_end})
             ? span.bars.bars
             : std::span<const Placed>()) {
      worst[placed.bar].height = is_stated(worst[placed.bar].height) ? worst[placed.bar].height : Height{Level::worst};
      differs = true;
    }
  }
  // A frame that bears out its spans with the loads at their worst does so with them at the shear centre.
  const auto [at_worst, is_lowered] = moment_shares(worst);
  const bool is_raised = std::ranges::any_of(at_worst, [](double share) { return share > 1; });
  const std::vector<double> as_given = differs && (is_lowered || is_raised) ? moment_shares(bars).first : at_worst;
  for (std::size_t span = 0; span < as_given.size(); ++span) {
    shares[span] = {as_given[span], at_worst[span]};
  }
  return shares;
}

std::pair<std::vector<double>, bool> FrameTwist::moment_shares(std::span<const Load> loads) const {
  const std::vector<Bar>& bars = frame.layout.frame.bars;
  std::vector<double> own;
  std::vector<double> factors;
  std::vector<std::optional<double>> of_lines(spans.lines.size());
  for (const Span& span : spans.spans) {
    const std::size_t index = spans.line_of[span.bars.bars.front().bar];
    const Span& line = spans.lines[index];
    const bool is_part = line.bars.bars.size() > span.bars.bars.size();
    own.push_back(is_part || !frame.is_plane() ? factor_of_moments(as_stated(span), span.bars.load(loads), solver)
                                               : rigid);
    factors.push_back(own.back());
    // Its neighbours in line may steady it, up to the factor of them all.
    if (is_part && own.back() < harmless_factor) {
      if (!of_lines[index]) {
        of_lines[index] = factor_of_moments(as_stated(line), line.bars.load(loads), solver);
      }
      factors.back() =
          *of_lines[index] > 1.001 * own.back() && *of_lines[index] < rigid ? *of_lines[index] : own.back();
    }
  }
  std::vector<double> shares(own.size(), 1);
  if (!frame.is_plane() && std::ranges::any_of(own, [](double factor) { return factor < rigid; })) {
    const Frame stated = as_stated(true);
    const Frame held = with_principal_bars(stated).value_or(stated);
    shares = shares_of_frame(factors, spans.span_of, [&](std::span<const double> tried) {
      std::vector<Load> scaled_loads;
      std::vector<const Load*> forces;
      scaled_loads.reserve(bars.size());
      for (std::size_t bar = 0; bar < bars.size(); ++bar) {
        forces.push_back(&scaled_loads.emplace_back(
            scaled(tipping_moments(loads[bar], bars[bar].segments), tried[spans.span_of[bar]])));
      }
      return analysis.methods.buckle(method, held, {}, forces, {.modes = 8, .shares = true, .limit = 1}).value;
    });
  }
  const bool is_lowered = std::ranges::any_of(shares, [](double share) { return share < 1; });
  for (std::size_t span = 0; span < shares.size(); ++span) {
    shares[span] *= own[span] < rigid ? factors[span] / own[span] : 1;
  }
  return {std::move(shares), is_lowered};
}

void FrameTwist::describe(const Loaded& loaded, std::size_t bar, std::size_t bar_count, Surroundings& around) const {
  const Span& span = spans.spans[spans.span_of[bar]];
  around.has_free_end = span.has_free_end;
  around.span = span.member;
  if (span.bars.bars.size() > bar_count) {
    around.span_load = std::make_shared<const Load>(span.bars.load(loaded.bars));
  }
  around.moment_shares = loaded.shares[spans.span_of[bar]];
  around.in_doubt = span.in_doubt;
}

std::optional<double> FrameTwist::sideways_factor(const Loaded& loaded, std::size_t bar) const {
  const Span& line = spans.lines[spans.line_of[bar]];
  if (!frame.is_plane() || frame.supports_of(bar) != nullptr ||
      std::ranges::none_of(line.bars.bars,
                           [this](const Placed& own) { return has_restraints(frame.layout.frame, own); })) {
    return std::nullopt;
  }
  const std::vector<double> factors =
      critical_factors(make_column(*line.member, Axis::z, line.bars.load(loaded.bars).axial), 1).alpha_cr;
  return factors.empty() ? rigid : factors.front();
}

std::optional<std::size_t> FrameTwist::open_node(std::size_t bar) const {
  const Span& line = spans.lines[spans.line_of[bar]];
  const bool states_length = keys[bar].ltb_restrained || keys[bar].ltb_length > 0;
  if (!line.is_described) {
    return std::nullopt;
  }
  if (frame.supports_of(bar) != nullptr) {
    return states_length ? std::nullopt : spans.spans[spans.span_of[bar]].open_kink;
  }
  return line.open_end ? line.open_end : line.open_kink;
}

}  // namespace pcrit
