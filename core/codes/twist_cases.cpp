#include "codes/twist_cases.h"

#include <algorithm>
#include <cmath>

#include "codes/moment_factors.h"
#include "codes/senses.h"
#include "sections/along.h"
#include "twist/force_line.h"
#include "twist/member.h"
#include "twist/variants.h"

namespace pcrit {
namespace {

/// Good enough for what the loads' height does: a cantilever from the more bent end, or else forks.
Supports ends_that_K_stands_for(const LoadedMember& loaded, double length) {
  const std::optional<Supports>& in_plane = loaded.twist->span.supports.y;
  const bool knows_ends = in_plane && !in_plane->K;
  if (knows_ends ? in_plane->base != free_end && in_plane->top != free_end : length < 1.5 * loaded.length) {
    return {pinned_end, pinned_end};
  }
  const Bending& bending = loaded.bending.y;
  const bool is_top_free =
      knows_ends ? in_plane->top == free_end
                 : std::abs(moment_at(bending, 0)) >= std::abs(moment_at(bending, loaded.length, Side::below));
  return is_top_free ? Supports{fixed_end} : Supports{free_end, fixed_end};
}

/// The span with the design's keys and the guesses; none where it is the span as it is.
std::optional<Member> changed_span(const LoadedMember& loaded, TwistModel model) {
  const Member& given = loaded.twist->span;
  const std::optional<bool> both_ends = loaded.design.twist_held_at_both_ends;
  std::optional<Member> span =
      loaded.guesses.braces != Level::unstated ? with_braces_on(given, loaded.guesses.braces) : std::nullopt;
  const auto own = [&]() -> Member& { return span ? *span : span.emplace(given); };
  const std::optional<Supports>& sideways = given.supports.z ? given.supports.z : given.supports.y;
  if (model.only_forks) {
    own().supports = {Supports{pinned_end, pinned_end}, Supports{pinned_end, pinned_end}};
    own().restraints.clear();
  } else if (const double length = length_by_K(loaded, Axis::z); length > 0 && (!sideways || sideways->K)) {
    own().supports.y = own().supports.z = ends_that_K_stands_for(loaded, length);
  } else if (both_ends && (!*both_ends || ends_holding_twist(given) != std::array{true, true})) {
    span = with_twist_held(own(), *both_ends);
  }
  for (const std::size_t end : {0U, 1U}) {
    if (loaded.guesses.ends_twist && loaded.twist->in_doubt[end] && !both_ends) {
      const double at = end == 0 ? 0 : length_of(given);
      own().restraints.push_back({.from = at, .to = at, .frees_twist = true});
    }
  }
  if (model.every > 0) {
    std::ranges::copy(twist_held_every(model.every, given), std::back_inserter(own().restraints));
    span = is_free_to_spin(*span) ? with_twist_held(*span, true) : *span;
  }
  return span;
}

double factor_of(const LoadedMember& loaded, const Load& load, TwistModel model) {
  const std::optional<Member> changed = changed_span(loaded, model);
  const bool is_compressed = load.axial != AxialLoad{};
  return loaded.twist->solver.lowest_factor(
      {changed ? *changed : loaded.twist->span, load, true, is_compressed ? loaded.alpha_cr : PerAxis<double>{}});
}

const Load& span_load_of(const LoadedMember& loaded) {
  return loaded.twist->span_load != nullptr ? *loaded.twist->span_load : loaded.load;
}

Load moment_alone(const LoadedMember& loaded, Axis axis, MomentAs kind) {
  const Load& given = span_load_of(loaded);
  const Bending& bending = loaded.bending[axis];
  const double length = length_of(loaded.twist->span);
  const double sign = bending.is_reversed ? -1 : 1;
  Load load{.holds_spans = true};
  std::vector<Point>& diagram = load.moment[axis];
  diagram = scaled(given.moment[axis], sign);
  if (bending.eccentric != 0 || diagram.empty()) {
    diagram = sum_of(diagram, std::array{Point{0, bending.eccentric}, Point{length, bending.eccentric}});
  }
  if (kind == MomentAs::uniform || largest_magnitude(diagram) == 0) {
    const bool is_on_top = largest_moment(bending, Fibre::top) >= largest_moment(bending, Fibre::bottom);
    diagram = {{0, is_on_top ? bending.peak : -bending.peak}, {length, is_on_top ? bending.peak : -bending.peak}};
    return load;
  }
  for (const SpanLoad& span : given.spans) {
    if (span.start[axis] != 0 || span.end[axis] != 0) {
      SpanLoad& own = load.spans.emplace_back(
          SpanLoad{span.from, span.to, {}, {}, kind == MomentAs::given ? span.height : Height{}});
      own.start[axis] = sign * span.start[axis];
      own.end[axis] = sign * span.end[axis];
    }
  }
  if (kind == MomentAs::given) {
    load.height = is_stated(given.height) ? given.height : loaded.design.load_height;
    load.height = !is_stated(load.height) && loaded.guesses.loads_at_worst ? Height{Level::worst} : load.height;
  }
  return load;
}

/// An even load on the span, with this moment at its middle, in place of the diagram.
Load as_even_load(Load load, Axis axis, double M, double length) {
  load.moment[axis] = {{0, 0}, {length / 2, M}, {length, 0}};
  load.spans = {{0, length}};
  load.spans.front().start[axis] = load.spans.front().end[axis] = -8 * M / (length * length);
  return load;
}

/// A span of one section has one critical value all along. Otherwise each member has its own share.
bool is_rated_as_one(const LoadedMember& loaded) {
  return loaded.twist->span_load != nullptr && is_prismatic(loaded.twist->span.segments);
}

double share_of_frame(const LoadedMember& loaded) {
  return loaded.guesses.loads_at_worst ? loaded.twist->shares.at_worst : loaded.twist->shares.as_given;
}

std::array<bool, 2> ends_that_twist(const LoadedMember& loaded) {
  const std::optional<Member> changed = changed_span(loaded, {});
  const std::array<bool, 2> held = ends_holding_twist(changed ? *changed : loaded.twist->span);
  return {!held[0], !held[1]};
}

}  // namespace

bool has_forks(const LoadedMember& loaded) {
  const std::optional<bool> stated = loaded.design.twist_held_at_both_ends;
  return stated ? *stated : length_by_K(loaded, Axis::z) == 0 && ends_that_twist(loaded) == std::array{false, false};
}

bool is_plain_span(const LoadedMember& loaded, Axis sideways) {
  const Member& span = loaded.twist->span;
  const std::optional<Supports>& supports =
      span.supports[sideways] ? span.supports[sideways] : span.supports[other(sideways)];
  const bool is_pinned = !supports || supports->K ||
                         (supports->base.lateral == rigid && supports->top.lateral == rigid &&
                          (!span.supports[sideways] || (supports->braces.empty() && supports->foundation == 0)));
  return loaded.twist->span_load == nullptr && share_of_frame(loaded) == 1 && span.restraints.empty() && is_pinned &&
         has_forks(loaded);
}

double twisting_length(const LoadedMember& loaded) {
  return std::max(loaded.design.torsion_length > 0 ? loaded.design.torsion_length : length_of(loaded.twist->span),
                  loaded.length);
}

double length_by_K(const LoadedMember& loaded, Axis sideways) {
  const std::optional<bool> both_ends = loaded.design.twist_held_at_both_ends;
  const Member& member = loaded.member;
  const double whole = length_of(loaded.twist->span);
  const std::optional<Supports>& supports =
      member.supports[sideways] ? member.supports[sideways] : member.supports[other(sideways)];
  if (loaded.twist->is_of_frame || (supports && !supports->K) || both_ends.value_or(false)) {
    return 0;
  }
  const double length = supports && !both_ends ? *supports->K * loaded.length : rigid;
  return length > 1.001 * whole ? std::min(length, 2 * whole) : 0;
}

double solved_moment(const LoadedMember& loaded, Axis axis, MomentAs moment, TwistModel model) {
  const auto solve = [&](const Load& load) {
    const double largest = is_rated_as_one(loaded) ? largest_magnitude(load.moment[axis]) : loaded.bending[axis].peak;
    return share_of_frame(loaded) * factor_of(loaded, load, model) * largest;
  };
  const Bending& bending = loaded.bending[axis];
  if (moment != MomentAs::uniform && diagram_is_whole(bending)) {
    return solve(moment_alone(loaded, axis, moment));
  }
  const Load load = moment_alone(loaded, axis, MomentAs::uniform);
  const bool reverses =
      std::min(largest_moment(bending, Fibre::top), largest_moment(bending, Fibre::bottom)) > 0.01 * bending.peak;
  const double uniform = reverses ? std::min(solve(load), solve(scaled(load, -1))) : solve(load);
  if (moment != MomentAs::given || !has_raised_loads(loaded, axis)) {
    return uniform;
  }
  // A stated shear beyond the diagram's slope means loads that it does not show. Its shape then gains nothing, but
  // their height still costs: as for those that it shows, or for an even load, in proportion to its moment.
  Load raised = moment_alone(loaded, axis, MomentAs::given);
  Load centred = moment_alone(loaded, axis, MomentAs::centred);
  double weight = 1;
  if (end_moment_ratio(bending, loaded.length)) {
    const double M = load.moment[axis].front().value;
    raised = as_even_load(std::move(raised), axis, M, length_of(loaded.twist->span));
    centred = as_even_load(std::move(centred), axis, M, length_of(loaded.twist->span));
    weight = std::min((bending.shear - bending.slope) * loaded.length / (4 * bending.peak), 1.0);
  }
  const double low = solve(raised);
  const double high = solve(centred);
  return low < high && high < rigid ? uniform * std::lerp(1.0, low / high, weight) : std::min(uniform, low);
}

double solved_force(const LoadedMember& loaded, TwistModel model) {
  const Load load{.axial = span_load_of(loaded).axial};
  return factor_of(loaded, load, model) * (is_rated_as_one(loaded)
                                               ? force_range(load.axial, length_of(loaded.twist->span)).compression
                                               : loaded.compression);
}

double solved_factor(const LoadedMember& loaded, Axis axis) {
  Load load = moment_alone(loaded, axis, MomentAs::given);
  // What the frame takes from the critical moment, or adds to it, counts as in Dunkerley's sum.
  const double share = share_of_frame(loaded);
  const double of_frame = share == 1 ? 0 : (1 / share - 1) / factor_of(loaded, load, {});
  load.axial = span_load_of(loaded).axial;
  return 1 / (1 / factor_of(loaded, load, {}) + std::max(of_frame, 0.0));
}

bool has_braces_off_centre(const LoadedMember& loaded) {
  return loaded.guesses.braces != Level::unstated ||
         std::ranges::any_of(loaded.twist->span.restraints, [](const SpatialRestraint& own) {
           return own.lateral > 0 && own.twist < rigid && is_stated(own.height) && own.height != at_shear_centre;
         });
}

bool has_raised_loads(const LoadedMember& loaded, Axis axis) {
  const auto is_raised = [](Height height) { return is_stated(height) && height != at_shear_centre; };
  const Load& load = span_load_of(loaded);
  return is_raised(load.height) || is_raised(loaded.design.load_height) ||
         std::ranges::any_of(load.spans, is_raised, &SpanLoad::height) ||
         (loaded.guesses.loads_at_worst && has_loads_of_unstated_height(loaded, axis));
}

bool has_loads_of_unstated_height(const LoadedMember& loaded, Axis axis) {
  const Load& load = span_load_of(loaded);
  return !is_stated(loaded.design.load_height) && loaded.design.M_cr == 0 &&
         ((!is_stated(load.height) && !diagram_is_whole(loaded.bending[axis])) ||
          twist::has_unstated_heights(load, axis, length_of(loaded.twist->span), ends_that_twist(loaded)));
}

}  // namespace pcrit
