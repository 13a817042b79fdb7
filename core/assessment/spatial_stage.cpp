#include "assessment/spatial_stage.h"

#include <algorithm>
#include <cmath>

#include "assessment/load_case.h"
#include "codes/senses.h"
#include "codes/unstated_heights.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/axes.h"
#include "sections/shapes.h"
#include "twist/force_line.h"
#include "twist/forks.h"
#include "twist/member.h"
#include "twist/variants.h"

namespace pcrit {
namespace {

bool has_moments(const Load& load) {
  return largest_magnitude(load.moment.y) + largest_magnitude(load.moment.z) > 0 ||
         load.eccentricity != PerAxis<double>{};
}

bool is_flexural(ModeKind kind) { return kind == ModeKind::flexural_y || kind == ModeKind::flexural_z; }

/// The load in each other sense that it may have and that could matter.
std::vector<Load> other_senses(const Member& member, const Load& load) {
  std::vector<Load> loads;
  for (const Axis axis : both_axes) {
    const bool matters =
        (axis == Axis::y && depends_on_sense(member, load)) ||
        std::ranges::any_of(member.segments, [axis](const Segment& own) { return !is_symmetric(own.section, axis); });
    for (std::size_t index = loads.size() + 1;
         load.either_sense && matters && !load.moment[axis].empty() && index-- > 0;) {
      Load reversed = index == 0 ? load : loads[index - 1];
      reversed.moment[axis] = scaled(reversed.moment[axis], -1);
      for (SpanLoad& span : reversed.spans) {
        span.start[axis] = -span.start[axis];
        span.end[axis] = -span.end[axis];
      }
      loads.push_back(std::move(reversed));
    }
  }
  return loads;
}

bool stands_with_braces_on_a_flange(const SpatialTask& task, const Load& load) {
  return std::ranges::any_of(std::array{Level::top_flange, Level::bottom_flange}, [&](Level flange) {
    const std::optional<Member> moved = with_braces_on(task.input.member, flange);
    if (!moved) {
      return false;
    }
    const auto answer = task.analysis.methods.buckle(task.method, {*moved, load, false, task.input.flexural},
                                                     {.limit = deciding_factor});
    return answer.applies && answer.value.lowest() >= 1;
  });
}

/// Makes the factor a check of its own where it alone fails the member.
void add_spatial_check(const LoadCase& load_case, const SpatialMode& mode, LoadResult& result) {
  if (const Check* highest = governing_check(result); highest == nullptr || highest->utilisation <= 1) {
    Calculation calculation(result.findings, load_case.analysis.detail.steps);
    calculation.word("mode", name_of(mode.kind));
    calculation.given("alpha_cr", mode.alpha_cr, "", "on the whole load, with twist");
    calculation.conclude({CheckKind::spatial_buckling}, "elastic critical load, not a code clause", 1, mode.alpha_cr);
  }
}

/// In a mode below the load. Where that hangs on something that is not stated, a note says so instead.
bool surely_buckles(const SpatialTask& task, const SpatialMode& mode, const Load& worst, double best,
                    Calculation& notes) {
  const SpatialCase& input = task.input;
  const double lowest = mode.alpha_cr;
  if (!task.decides) {
    if (input.load.history.empty()) {
      notes.warn(concat("as it is described, it buckles with twist at a factor of ", lowest,
                        "; the stated values are relied on"));
    }
  } else if (input.load.sense_is_unknown && best >= 1) {
    if (!task.has_code) {
      notes.not_checked(
          concat("the other sense of its bending, in which it buckles at a factor of ", lowest, sense_cure));
    }
  } else if (lacks_warping(input.member.segments) && !is_flexural(mode.kind)) {
    notes.not_checked(lacks_warping_note);
  } else if (stands_with_braces_on_a_flange(task, worst)) {
    notes.not_checked(brace_height_note);
  } else {
    return true;
  }
  return false;
}

/// None where the design's keys say nothing of how its twist is held.
std::optional<Member> held_by_keys(const Member& given, const Design& keys) {
  if (!keys.twist_held_at_both_ends && !keys.ltb_restrained && !keys.torsion_restrained &&
      keys.ltb_length + keys.torsion_length == 0) {
    return std::nullopt;
  }
  Member stated = keys.twist_held_at_both_ends ? with_twist_held(given, *keys.twist_held_at_both_ends) : given;
  std::ranges::copy(held_as_stated(keys, given), std::back_inserter(stated.restraints));
  return stated;
}

}  // namespace

std::vector<SpatialRestraint> held_as_stated(const Design& keys, const Member& member) {
  if (keys.ltb_restrained || keys.torsion_restrained) {
    return twist_held_every(0, member);
  }
  const double length = length_of(member);
  std::vector<SpatialRestraint> restraints;
  for (const double spacing : {keys.ltb_length, keys.torsion_length}) {
    if (spacing > 0 && spacing <= 1.001 * length) {
      std::ranges::copy(twist_held_every(spacing, member), std::back_inserter(restraints));
      restraints.push_back({.to = length, .every = length, .twist = rigid});
    }
  }
  return restraints;
}

SpatialOutcome solve_spatial(const SpatialTask& task, Calculation& notes) {
  const Detail& detail = task.analysis.detail;
  const SpatialCase& input = task.input;
  const SpatialRequest request = detail.spatial
                                     ? SpatialRequest{task.modes, static_cast<std::size_t>(detail.shape_points)}
                                     : SpatialRequest{.limit = task.has_code ? deciding_factor : remarkable_factor};
  Answer<SpatialBuckling> answer = task.analysis.methods.buckle(task.method, input, request);
  if (!answer.applies) {
    if (!task.has_code) {
      notes.warn(concat("buckling with twist is not solved: ", answer.text));
    }
    return {};
  }
  const std::vector<Load> senses = other_senses(input.member, input.load);
  const Load* worst = &input.load;
  double best = answer.value.lowest();
  for (const Load& load : senses) {
    Answer<SpatialBuckling> other =
        task.analysis.methods.buckle(task.method, {input.member, load, false, input.flexural}, request);
    best = std::max(best, other.value.lowest());
    if (other.applies && other.value.lowest() < answer.value.lowest()) {
      answer = std::move(other);
      worst = &load;
    }
  }
  SpatialOutcome outcome{SpatialResult{task.method.id, std::move(answer.value)}};
  const double lowest = outcome.result->found.lowest();
  if (detail.spatial) {
    outcome.result->M_cr = critical_moment_of(
        input.member, *worst,
        ChosenTwistSolver(task.analysis.methods, task.method.id == own_spatial_id ? "" : task.method.id));
  }
  if (answer.outside_range && lowest < request.limit) {
    notes.warn(concat("buckling with twist: ", answer.text));
  }
  outcome.buckles = lowest < 1 && surely_buckles(task, outcome.result->found.modes.front(), *worst, best, notes);
  return outcome;
}

std::optional<double> critical_moment_of(const Member& member, const Load& load, const TwistSolver& solver) try {
  const Axis axis = largest_magnitude(load.moment.y) > 0 ? Axis::y : Axis::z;
  const double largest = largest_magnitude(load.moment[axis]);
  if (largest == 0) {
    return std::nullopt;
  }
  Load alone{.spans = load.spans, .holds_spans = true, .height = load.height};
  alone.moment[axis] = load.moment[axis];
  for (SpanLoad& span : alone.spans) {
    span.start[other(axis)] = span.end[other(axis)] = 0;
  }
  const double factor = solver.lowest_factor({member, alone, true});
  return factor < rigid ? std::optional(factor * largest) : std::nullopt;
} catch (const NotApplicable&) {
  return std::nullopt;
}

void note_idle_restraints(const Member& member, const Design& keys, bool has_code, Calculation& notes) {
  const auto note = [&](const char* text) { has_code ? notes.not_checked(text) : notes.warn(text); };
  const double length = length_of(member);
  for (const SpatialRestraint& restraint : member.restraints) {
    if (restraint.frees_twist &&
        (keys.twist_held_at_both_ends.value_or(false) || keys.ltb_length + keys.torsion_length > 0)) {
      note(
          "an end with `twist: free`, which design's twist_held, ltb_length or torsion_length takes as a fork: leave "
          "out one of them");
    }
    if (restraint.from != restraint.to || restraint.twist == 0 || restraint.twist == rigid) {
      continue;
    }
    const std::array<bool, 2> held = ends_holding_twist(member);
    if ((held[0] && restraint.from <= 1e-6 * length) || (held[1] && restraint.from >= (1 - 1e-6) * length)) {
      note(
          "a spring against twist at an end whose supports hold it anyway: to let it act, add a restraint there with "
          "`twist: free`");
    }
  }
}

void remark_on_twist(const SpatialBuckling& found, double flexural_factor, Calculation& notes) {
  if (found.lowest() < std::min(0.99 * flexural_factor, remarkable_factor)) {
    notes.warn(concat("twist comes first: the lowest mode is ", name_of(found.modes.front().kind), ", at a factor of ",
                      found.lowest()));
  }
}

void add_spatial_buckling(const LoadCase& load_case, LoadResult& result) {
  const Member& given = *load_case.twisting;
  const Analysis& analysis = load_case.analysis;
  const MemberTask& task = load_case.task;
  if (result.N <= 0 && !has_moments(load_case.load)) {
    return;
  }
  const Design keys = twist_keys_of(task.design.options);
  if (load_case.has_code() && !analysis.detail.spatial && task.providers.spatial_buckling.empty() &&
      load_case.surroundings == nullptr && keys.twist_held_at_both_ends.value_or(true) &&
      twist::surely_stands(given, load_case.load, deciding_factor)) {
    return;
  }
  expect(given.restraints.empty() || !given.supports.z || given.supports.z->K.value_or(1) <= 1, "restraints",
         "restraints need the ends of the supports about z; give them in place of a K above 1");
  const std::optional<Member> stated = held_by_keys(given, keys);
  const Member& member = stated ? *stated : given;
  if ((!given.restraints.empty() || !load_case.load.spans.empty()) && is_free_to_spin(member)) {
    throw BadInput(
        given.restraints.empty() ? "supports" : "restraints",
        "the member is free to spin about its length; fix an end sideways about z, or add a restraint with `twist`");
  }
  std::optional<Load> raised;
  if (is_stated(keys.load_height) && !is_stated(load_case.load.height) && keys.C2 == 0) {
    raised = load_case.load;
    raised->height = keys.load_height;
  }
  const Load& load = raised ? *raised : load_case.load;
  const std::optional<Axis> weaker = governing_axis(result);
  const auto factor_of = [&](Axis axis) {
    const bool stands_in =
        load_case.surroundings != nullptr && result.planes[axis] && !result.planes[axis]->alpha_cr.empty();
    return stands_in ? result.planes[axis]->alpha_cr.front() : 0;
  };
  Calculation notes(result.findings, false);
  note_idle_restraints(given, keys, load_case.has_code(), notes);
  const Method method =
      Choice(analysis.methods, MethodKind::spatial_buckling, task.providers.spatial_buckling).chosen();
  SpatialOutcome outcome = solve_spatial({analysis,
                                          method,
                                          {member, load, false, {factor_of(Axis::y), factor_of(Axis::z)}},
                                          static_cast<std::size_t>(task.modes),
                                          load_case.has_code(),
                                          load.history.empty() && !vouches_for_twist(keys)},
                                         notes);
  if (!outcome.result) {
    return;
  }
  if (outcome.buckles && !result.buckles) {
    result.buckles = true;
    add_spatial_check(load_case, outcome.result->found.modes.front(), result);
  }
  if (!load_case.has_code()) {
    remark_on_twist(outcome.result->found, weaker ? result.planes[*weaker]->alpha_cr.front() : rigid, notes);
  }
  result.spatial = std::move(outcome.result);
}

}  // namespace pcrit
