#include "assessment/skew_member.h"

#include <algorithm>
#include <utility>

#include "buckling/braces.h"
#include "deflection/acting_load.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/axes.h"

namespace pcrit {
namespace {

/// The load in principal axes, in each way that it may act. Whether the bending about the two legs adds up about one
/// principal axis or about the other depends on their signs.
std::vector<Load> principal_loads(const Load& load, AngleRange angles) {
  std::vector<Load> senses{load};
  const auto add_reversed = [&senses](auto reverse) {
    for (std::size_t index = senses.size(); index-- > 0;) {
      Load reversed = senses[index];
      reverse(reversed);
      senses.push_back(std::move(reversed));
    }
  };
  if (load.either_sense && largest_magnitude(load.moment.y) > 0 && largest_magnitude(load.moment.z) > 0) {
    add_reversed([](Load& each) { each.moment.z = scaled(each.moment.z, -1); });
  }
  const PerAxis<double> held = load.held ? load.held->eccentricity : PerAxis<double>{};
  if ((load.eccentricity.y != 0 || held.y != 0) && (load.eccentricity.z != 0 || held.z != 0)) {
    add_reversed([](Load& each) {
      each.eccentricity.z = -each.eccentricity.z;
      if (each.held) {
        Load standing = *each.held;
        standing.eccentricity.z = -standing.eccentricity.z;
        each.held = std::make_shared<const Load>(std::move(standing));
      }
    });
  }
  std::vector<Load> loads;
  for (const Load& sense : senses) {
    loads.push_back(turned(sense, angles.least));
    if (angles.most > angles.least) {
      loads.push_back(turned(sense, angles.most));
    }
  }
  return loads;
}

MemberTask in_principal_axes(const LoadCase& given) {
  MemberTask task{given.member, {}, given.task.design, given.task.providers, given.task.modes};
  task.member.axes = Axes::principal;
  return task;
}

LoadResult read_as_principal(const LoadCase& given, Solutions& solutions) {
  const MemberTask task = in_principal_axes(given);
  return run_stages({given.analysis,
                     task,
                     given.surroundings,
                     task.member,
                     given.load,
                     given.asks_deflection,
                     {},
                     given.twisting != nullptr ? &task.member : nullptr,
                     given.twist_solver},
                    solutions.as_given);
}

/// A space frame's lengths are about the principal axes already.
bool has_leg_supports(const LoadCase& given) {
  const bool is_in_space = given.surroundings != nullptr && given.surroundings->holds.z;
  return !is_in_space && given.member.supports.y != given.member.supports.z;
}

/// A pinned bar with the same critical load can bend less than the member, so it serves only where a K is all we have.
std::string_view why_no_deflection(const LoadCase& given) {
  const auto is_length = [&given](Axis axis) { return !given.member.supports[axis] || given.member.supports[axis]->K; };
  if (!has_leg_supports(given) || given.surroundings != nullptr || (is_length(Axis::y) && is_length(Axis::z))) {
    return {};
  }
  return "no deflection is found where the supports differ between the legs; model the member as a space frame";
}

LoadResult read_as_legs(const LoadCase& given, Solutions& solutions) {
  MemberTask task = in_principal_axes(given);
  std::optional<LegSupports::Equivalent> held;
  if (has_leg_supports(given)) {
    expect(given.load.history.empty(), "supports",
           "a short load needs the same supports about both legs, or supports about the principal axes with `axes: "
           "principal`");
    held = solutions.legs.equivalent(given);
    task.member.supports = held->supports;
    task.providers.effective_length.clear();
  }
  const bool asks_deflection = given.asks_deflection.y || given.asks_deflection.z;
  std::optional<LoadResult> worst;
  Findings gaps;
  for (const Load& load :
       principal_loads(with_span_forces_apart(given.member, given.load), principal_angles(task.member.segments))) {
    LoadResult result = run_stages({given.analysis,
                                    task,
                                    held ? &held->surroundings : given.surroundings,
                                    task.member,
                                    load,
                                    {asks_deflection, asks_deflection},
                                    why_no_deflection(given),
                                    given.twisting == nullptr ? nullptr
                                    : held                    ? held->surroundings.span.get()
                                                              : &task.member,
                                    given.twist_solver},
                                   held ? solutions.equivalent : solutions.as_given);
    merge_notes(gaps, {.not_checked = result.findings.not_checked});
    if (!worst || governs_over(result, *worst)) {
      worst = std::move(result);
    }
  }
  merge_notes(worst->findings, gaps);
  if (held) {
    merge_notes(worst->findings, held->findings);
    for (const Axis axis : both_axes) {
      if (std::optional<PlaneResult>& plane = worst->planes[axis]) {
        plane->provider = "legs";
        plane->guy_k = held->guy_k[axis];
      }
    }
  }
  return std::move(*worst);
}

bool is_in_doubt(const LoadCase& given) {
  return given.member.axes == Axes::unstated &&
         (has_leg_supports(given) ||
          depends_on_axes({.segments = given.member.segments}, with_span_forces_apart(given.member, given.load)));
}

}  // namespace

LoadResult assess_skew(const LoadCase& given, Solutions& solutions) {
  const Member& member = given.member;
  const bool is_by_legs =
      member.axes != Axes::principal && depends_on_axes(member, with_span_forces_apart(member, given.load));
  expect(member.axes == Axes::principal || !has_lateral(member.restraints), "restraints",
         "an angle's lateral restraints need `axes: principal`; or give them as braces of its supports");
  LoadResult result = is_by_legs ? read_as_legs(given, solutions) : read_as_principal(given, solutions);
  Calculation notes(result.findings, false);
  if (is_by_legs && is_in_doubt(given)) {
    notes.warn("`axes` is not given, so y and z of the supports and loads are taken along the legs");
    if (result.status() == Status::pass && read_as_principal(given, solutions).status() != Status::pass) {
      notes.not_checked(
          "the member if y and z of its supports and loads are the principal axes, where it would not pass: state "
          "`axes: legs` or `axes: principal`");
    }
  }
  const AngleRange angles = principal_angles(member.segments);
  if (angles.twists()) {
    notes.not_checked(concat("the coupling of the two planes, since the principal axes turn by ",
                             rounded((angles.most - angles.least) / one_degree, 2),
                             " deg along the member: model its pieces as a space frame"));
  }
  result.axes = {member.axes, angles.middle()};
  return result;
}

}  // namespace pcrit
