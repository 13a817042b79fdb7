#include "assessment/frame_member.h"

#include <algorithm>
#include <cmath>
#include <string_view>

#include "assessment/member_assessment.h"
#include "buckling/column.h"
#include "buckling/exact.h"
#include "frames/geometry.h"
#include "frames/principal_bars.h"
#include "model/text.h"
#include "sections/along.h"
#include "sections/arithmetic.h"
#include "sections/axes.h"

namespace pcrit {
namespace {

const DesignOption* find_option(const DesignInput& design, std::string_view name) {
  const auto found = std::find_if(design.options.begin(), design.options.end(),
                                  [name](const DesignOption& option) { return same_word(option.name, name); });
  return found == design.options.end() ? nullptr : &*found;
}

Surroundings surroundings_of(const FrameMemberCase& member) {
  Surroundings frame = member.surroundings;
  for (const Axis axis : both_axes) {
    frame.holds[axis] = frames::covers(member.frame, axis);
    frame.sways[axis] = member.lengths[axis] && member.lengths[axis]->sways && member.order == ForceOrder::first;
  }
  frame.is_grown = member.order >= ForceOrder::grown;
  frame.holds_bows = member.order == ForceOrder::bowed;
  if (frame.holds.z && is_given_by_legs(member.bar)) {
    frame.continues.y = frame.continues.z = frame.continues.y || frame.continues.z;
  }
  if (member.sideways_factor) {
    frame.holds.z = true;
    frame.sways.z = frame.has_free_end;
    frame.continues.z = true;
  }
  return frame;
}

/// What the member's load refers to. Only a host's forces can be in doubt, since we find the others.
Axes axes_of_load(const FrameMemberCase& member) {
  if (member.has_host_forces) {
    return member.bar.axes;
  }
  return member.frame.plane != FramePlane::none && is_given_by_legs(member.bar) ? Axes::legs : Axes::principal;
}

/// A length that is the member's own between two pins is given as those, so that a code knows its mode too.
Supports supports_for(const FrameMemberCase& member, Axis axis, const FrameLength& length) {
  const std::vector<Segment>& segments = member.task.member.segments;
  const AxialLoad& load = member.load.axial;
  const double compression = force_range(load, length_of(segments)).compression;
  if (member.order == ForceOrder::at_joints && length.basis == LengthBasis::pinned && compression > 0 &&
      !is_skew(segments) && (!is_prismatic(segments) || has_lacing(segments, axis) || !load.along.empty())) {
    Member pinned{segments};
    pinned.supports[axis] = Supports{pinned_end, pinned_end};
    if (std::abs(critical_factors(make_column(pinned, axis, load), 1).alpha_cr.at(0) * compression / length.N_cr - 1) <
        0.02) {
      return {pinned_end, pinned_end};
    }
  }
  return {.K = length.K};
}

/// The member on its own, held by the frame's effective lengths.
MemberTask detached(const FrameMemberCase& member, bool is_compressed) {
  MemberTask task = member.task;
  task.member.axes = axes_of_load(member);
  task.providers = {.effective_length = task.member.supports.z ? task.providers.effective_length : ""};
  for (const Axis axis : both_axes) {
    if (const std::optional<FrameLength>& length = member.lengths[axis]) {
      task.member.supports[axis] = supports_for(member, axis, *length);
    } else if (!is_compressed && frames::covers(member.frame, axis) && frames::has_rigidity(member.bar, axis)) {
      task.member.supports[axis] = Supports{.K = 1};
    }
  }
  if (member.sideways_factor) {
    task.member.restraints.clear();
    task.member.supports.z = Supports{.K = 1};
    if (is_compressed && *member.sideways_factor < rigid) {
      task.member.supports.z->K =
          effective_length(make_column(task.member, Axis::z, member.load.axial), *member.sideways_factor).K;
    }
  } else if (member.frame.plane == FramePlane::none) {
    task.member.restraints.clear();
  }
  if (member.order == ForceOrder::bowed) {
    task.member.restraints.clear();
    for (const Axis axis : both_axes) {
      task.member.supports[axis] =
          frames::has_rigidity(member.bar, axis) ? std::optional(Supports{.K = 1e-3}) : std::nullopt;
    }
  }
  // These moments are ours, whatever the user took them for.
  if (member.order == ForceOrder::at_joints && !member.is_from_host) {
    std::erase_if(task.design.options, [](const DesignOption& option) { return same_word(option.name, "moments"); });
  }
  return task;
}

bool is_bent(const Load& load) { return !load.moment.y.empty() || !load.moment.z.empty(); }

void note_what_the_host_left_out(const FrameMemberCase& member, Calculation& notes) {
  if (!member.has_host_axial) {
    notes.not_checked("its axial force: `axial` does not list this member; give its force, even if it is 0");
  }
  if (!member.has_host_forces && !member.bar.axial_only) {
    notes.not_checked("bending, shear and torsion: `axial` gives no moments; add the member to the load's `forces`");
  }
}

void note_what_is_unknown(const FrameMemberCase& member, const Load& load, double N, Calculation& notes) {
  const bool has_code = !member.task.design.code.empty();
  for (const Axis axis : both_axes) {
    if (N > 0 && frames::covers(member.frame, axis) && !member.lengths[axis]) {
      notes.not_checked(concat(
          "the member's own buckling about ", name_of(axis),
          frames::has_rigidity(member.bar, axis) ? ": the frame's provider gave no length" : ": give its section's I"));
    }
  }
  const bool knows_lateral_restraint = frames::covers(member.frame, Axis::z) || member.task.member.supports.z ||
                                       member.sideways_factor ||
                                       (N <= 0 && find_option(member.task.design, "ltb_length") != nullptr);
  if (has_code && !knows_lateral_restraint && (N > 0 || is_bent(load))) {
    notes.not_checked(
        "buckling out of the frame's plane: say what holds the member, by `supports: {z: pinned-pinned}` and any "
        "`restraints`");
  }
  if (member.open_node && (N > 0 || is_bent(load))) {
    const std::string text = concat("buckling out of the frame's plane: say what holds node ",
                                    frames::node_name(member.frame, *member.open_node),
                                    member.surroundings.has_free_end
                                        ? ", by `supports` for z, such as fixed-free where the joint clamps it sideways"
                                        : ", by a lateral restraint there or by `supports: {z: pinned-pinned}`");
    has_code ? notes.not_checked(text) : notes.warn(text);
  }
  const std::optional<Supports>& stated = member.task.member.supports.z;
  if ((N > 0 || is_bent(load)) && member.surroundings.span_load && stated && !stated->K) {
    notes.warn(
        "`supports` for z hold it at its own two nodes against flexural buckling, though it goes on past one, and "
        "twists "
        "together with the bars in line; to say what really holds them, give `restraints` in their place");
  }
  if (has_code && member.is_from_host) {
    note_what_the_host_left_out(member, notes);
  }
}

LoadResult assess_detached(const FrameMemberCase& member, double N, const Analysis& analysis) {
  const Surroundings frame = surroundings_of(member);
  LoadResult result =
      MemberAssessment(detached(member, N > 0), analysis, &frame, &member.twist_solver).assess(member.load);
  for (const Axis axis : both_axes) {
    if (!result.planes[axis]) {
      continue;
    }
    if (member.lengths[axis]) {
      result.planes[axis]->provider = "frame";
    } else if (axis == Axis::z && member.sideways_factor) {
      result.planes.z->provider = "exact";
    } else if (frame.holds[axis]) {
      result.planes[axis].reset();
    }
  }
  return result;
}

}  // namespace

bool states_second_order(const MemberTask& task) {
  const DesignOption* moments = find_option(task.design, "moments");
  return moments != nullptr && same_word(moments->word, "second-order");
}

void explain_long_lengths(const PerAxis<std::optional<FrameLength>>& lengths, Calculation& notes) {
  for (const Axis axis : both_axes) {
    const std::optional<FrameLength>& length = lengths[axis];
    if (!length || length->K <= long_K) {
      continue;
    }
    if (length->basis == LengthBasis::bound) {
      notes.warn({concat("about ", name_of(axis), ", K = ", rounded(length->K, 3),
                         " is only a safe bound: the member is too lightly loaded to take part in a computed mode; "
                         "more `modes` shorten it"),
                  NoteKind::long_length, axis});
    } else if (length->basis == LengthBasis::mode) {
      notes.warn({concat("about ", name_of(axis), ", K = ", rounded(length->K, 3), " is long since mode ", length->mode,
                         " buckles the frame when this member is lightly loaded, at ",
                         rounded(100 / square(length->K), 2), " % of the Euler load of its own length"),
                  NoteKind::long_length, axis});
    }
  }
}

LoadResult check_frame_member(const FrameMemberCase& member, const Analysis& analysis) {
  const MemberTask& task = member.task;
  const Load& load = member.load;
  const bool has_code = !task.design.code.empty();
  const bool has_own_checks =
      has_code || task.member.supports.z || member.sideways_factor || has_lacing(task.member.segments, Axis::y);
  const double N = stated_force(force_range(load.axial, length_of(task.member)));
  LoadResult result = has_own_checks ? assess_detached(member, N, analysis) : LoadResult{.N = N};
  if (is_skew(member.bar.segments)) {
    result.axes = {member.bar.axes, principal_angles(member.bar.segments).middle()};
  }
  Calculation notes(result.findings, false);
  note_what_is_unknown(member, load, N, notes);
  if (has_code && member.order == ForceOrder::first && !member.is_from_host && states_second_order(task)) {
    notes.not_checked(
        "second-order forces: those of `analysis: first-order` are not; leave out that, or `moments: second-order`");
  }
  for (const Axis axis : both_axes) {
    result.buckles = result.buckles || (member.lengths[axis] && member.lengths[axis]->N_cr < N);
  }
  return result;
}

}  // namespace pcrit
