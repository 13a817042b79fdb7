#include "pipeline/frame_member.h"

#include <algorithm>
#include <array>
#include <limits>
#include <string_view>

#include "buckling/lattice_range.h"
#include "frames/geometry.h"
#include "model/notes.h"
#include "model/text.h"
#include "pipeline/frame_member_load.h"
#include "pipeline/member_analysis.h"
#include "sections/along.h"
#include "sections/arithmetic.h"

namespace pcrit {
namespace {

const DesignOption* find_option(const DesignInput& design, std::string_view name) {
  const auto found = std::find_if(design.options.begin(), design.options.end(),
                                  [name](const DesignOption& option) { return same_word(option.name, name); });
  return found == design.options.end() ? nullptr : &*found;
}

/// Returns whether the user had left it open.
bool default_to(DesignInput& design, DesignOption option) {
  const bool is_open = find_option(design, option.name) == nullptr;
  if (is_open) {
    design.options.push_back(std::move(option));
  }
  return is_open;
}

bool is_eurocode(const DesignInput& design) { return same_word(design.code, "EN1993-1-1"); }

/// Someone else's check would refuse keys that it does not know.
bool takes_our_keys(const DesignInput& design) {
  return is_eurocode(design) || same_word(design.code, "AISC360-LRFD") || same_word(design.code, "AISC360-ASD");
}

void default_twist_span(const FrameMemberCase& member, DesignInput& design, Calculation& notes) {
  const BarSpan& span = member.span;
  const std::optional<Supports>& stated = member.input.member.supports.z;
  if (!stated || span.has_free_end) {
    default_to(design, {"twist_held", span.has_free_end ? "one-end" : "both-ends"});
  }
  if (!span.is_part) {
    return;
  }
  const DesignOption* held = find_option(design, "twist_held");
  const bool is_free = held != nullptr ? same_word(held->word, "one-end")
                                       : stated && (is_cantilever(*stated) || stated->K.value_or(0) > 1);
  const double length = (is_free ? 2 : 1) * span.twist_length;
  const bool sets_torsion = default_to(design, {"torsion_length", "", length});
  if (default_to(design, {"ltb_length", "", length}) || sets_torsion) {
    notes.warn(
        concat("the member goes on past a node that does not restrain it, so torsion_length and ltb_length "
               "are taken as ",
               length, " m unless stated"));
  }
}

/// What a code cannot see from a K alone.
void describe_restraints(const FrameMemberCase& member, const Load& load, DesignInput& design, Calculation& notes) {
  default_twist_span(member, design, notes);
  // A K of the user's own, about an axis that the frame does not cover, may lack the lacing's shear.
  const std::optional<Supports>& stated = member.input.member.supports.z;
  if (!(stated && stated->K && has_lacing(member.bar.segments, Axis::z))) {
    default_to(design, {"K_includes_shear", "yes"});
  }
  for (const Axis axis : both_axes) {
    const std::optional<FrameLength>& length = member.found.lengths[axis];
    if (frames::covers(member.frame, axis)) {
      default_to(design, {concat("sway_", name_of(axis)), length && length->sways ? "yes" : "no"});
    }
    // A piece's own diagram says nothing of the span's.
    if (member.span.continues[axis] && !load.moment[axis].empty()) {
      default_to(design, {concat("Cm_", name_of(axis)), "", 1});
    }
  }
  if (member.span.is_part && is_eurocode(design) && !same_word(find_option(design, "ltb_length")->word, "restrained") &&
      find_option(member.input.design, "ltb_length") == nullptr) {
    default_to(design, {"Cm_LT", "", 1});
  }
}

/// The member on its own, held by the frame's effective lengths.
MemberInput detached(const FrameMemberCase& member, bool is_compressed) {
  MemberInput input = member.input;
  input.providers = {.effective_length = input.member.supports.z ? input.providers.effective_length : ""};
  for (const Axis axis : both_axes) {
    if (const std::optional<FrameLength>& length = member.found.lengths[axis]) {
      input.member.supports[axis] = Supports{.K = length->K};
    } else if (!is_compressed && frames::covers(member.frame, axis) && frames::has_rigidity(member.bar, axis)) {
      input.member.supports[axis] = Supports{.K = 1};
    }
  }
  return input;
}

bool is_bent(const Load& load) { return !load.moment.y.empty() || !load.moment.z.empty(); }

void note_what_is_unknown(const FrameMemberCase& member, const Load& load, double N, Calculation& notes) {
  const bool has_code = !member.input.design.code.empty();
  for (const Axis axis : both_axes) {
    if (N > 0 && frames::covers(member.frame, axis) && !member.found.lengths[axis]) {
      notes.not_checked(concat(
          "the member's own buckling about ", name_of(axis),
          frames::has_rigidity(member.bar, axis) ? ": the frame's provider gave no length" : ": give its section's I"));
    }
  }
  const bool knows_lateral_restraint = frames::covers(member.frame, Axis::z) || member.input.member.supports.z ||
                                       (N <= 0 && find_option(member.input.design, "ltb_length") != nullptr);
  if (has_code && !knows_lateral_restraint && (N > 0 || is_bent(load))) {
    notes.not_checked(
        "buckling out of the frame's plane: say what holds the member, as in `supports: {z: pinned-pinned}`");
  }
  const std::optional<Supports>& stated = member.input.member.supports.z;
  if (N > 0 && member.span.is_part && stated && !stated->K) {
    notes.warn(
        "`supports` for z hold it at its own two nodes, though it goes on past one; if nothing holds that node out of "
        "the plane, give `supports: {z: {K: ...}}` for the whole unbraced length");
  }
  if (has_code && member.is_from_host && !member.has_host_axial) {
    notes.not_checked("its axial force: `axial` does not list this member; give its force, even if it is 0");
  }
  if (has_code && member.is_from_host && member.host_forces == nullptr && !member.bar.axial_only) {
    notes.not_checked("bending, shear and torsion: `axial` gives no moments; add the member to the load's `forces`");
  }
}

void explain_long_lengths(const FrameMemberCase& member, Calculation& notes) {
  constexpr double long_K = 2.5;
  for (const Axis axis : both_axes) {
    const std::optional<FrameLength>& length = member.found.lengths[axis];
    if (!length || length->K <= long_K) {
      continue;
    }
    if (length->basis == LengthBasis::bound) {
      notes.warn(concat("about ", name_of(axis), ", K = ", rounded(length->K, 3),
                        " is only a safe bound: the member is too lightly loaded to take part in a computed mode; "
                        "more `modes` shorten it"));
    } else if (length->basis == LengthBasis::mode) {
      notes.warn(concat("about ", name_of(axis), ", K = ", rounded(length->K, 3), " is long since mode ", length->mode,
                        " buckles the frame when this member is lightly loaded, at ",
                        rounded(100 / square(length->K), 2), " % of the Euler load of its own length"));
    }
  }
}

/// The lowest factor at which the member's own check takes it to sway; infinite if it does not.
double own_sway_factor(const FrameMemberCase& member, double N) {
  double factor = std::numeric_limits<double>::infinity();
  for (const Axis axis : both_axes) {
    const std::optional<FrameLength>& length = member.found.lengths[axis];
    if (N > 0 && length && length->basis == LengthBasis::mode && length->sways) {
      factor = std::min(factor, length->N_cr / N);
    }
  }
  return factor;
}

/// The utilisation that grows with the frame's sway. Between two hinges, bending and shear do not.
double exposed_to_sway(const Bar& bar, const Load& load, const LoadResult& result) {
  const Directions hinged = frames::released_at(bar, bar.from) & frames::released_at(bar, bar.to);
  const bool is_simple = is_bent(load) && (hinged[4] || load.moment.y.empty()) && (hinged[5] || load.moment.z.empty());
  constexpr std::array<std::string_view, 10> of_bending{
      "interaction_y", "interaction_z", "interaction_torsional", "interaction_tension",
      "bending_y",     "bending_z",     "cross_section",         "lateral_torsional_buckling",
      "shear_y",       "shear_z"};
  double exposed = 0;
  for (const Check& check : result.findings.checks) {
    if (!is_simple || std::find(of_bending.begin(), of_bending.end(), check.id) == of_bending.end()) {
      exposed = std::max(exposed, check.utilisation);
    }
  }
  return exposed;
}

/// A member's check holds the sway of its own mode only. It must have a margin for the rest of the frame's.
void note_second_order(const FrameMemberCase& member, const Load& load, LoadResult& result, Calculation& notes) {
  const DesignInput& design = member.input.design;
  const DesignOption* moments = find_option(design, "moments");
  if (moments != nullptr && same_word(moments->word, "second-order")) {
    if (!member.is_from_host) {
      notes.not_checked(
          "second-order forces: those from `nodal` and `distributed` are first-order; give `axial` and `forces` "
          "instead, or leave out `moments: second-order`");
    }
    return;
  }
  // AISC 360-22 has no factor above which sway may be left out, and appendix 8 takes ASD's loads 1.6 times.
  const bool is_aisc = takes_our_keys(design) && !is_eurocode(design);
  if (!member.alpha_sway || (!is_aisc && *member.alpha_sway >= first_order_limit)) {
    return;
  }
  const double level = same_word(design.code, "AISC360-ASD") ? 1.6 : 1;
  // EN 1993-1-1 5.2.2(5), and B2 = 1.5 in AISC's appendix 7: below this, amplified forces are not good enough.
  const double limit = 3 * level;
  const double alpha = *member.alpha_sway;
  const double own = own_sway_factor(member, result.N);
  const bool covers_sway = own <= alpha * (1 + 1e-6);
  const char* cure = "; give second-order `axial` and `forces`, with `moments: second-order`";
  if (alpha < limit && (!covers_sway || is_bent(load))) {
    notes.not_checked(concat("second-order forces: the frame sways at a factor of ", alpha, ", below ", limit, cure));
  } else if (const Check* highest = governing_check(result); !covers_sway && highest != nullptr) {
    const double growth = (1 - level / own) / (1 - level / alpha);
    if (highest->utilisation + (growth - 1) * exposed_to_sway(member.bar, load, result) > 1) {
      notes.not_checked(concat("second-order forces: the frame's sway may amplify them by ", growth,
                               ", which this member cannot take", cure));
    }
  }
}

LoadResult analyse_detached(const FrameMemberCase& member, const Load& load, double N, const Analysis& analysis) {
  MemberInput input = detached(member, N > 0);
  Findings own;
  if (takes_our_keys(input.design)) {
    Calculation notes(own, false);
    describe_restraints(member, load, input.design, notes);
  } else if (!input.design.code.empty() && member.span.is_part) {
    own.warnings.emplace_back("the member goes on past a node that does not restrain it; the check is not told so");
  }
  LoadResult result = MemberAnalysis(input, analysis).analyse({.load = load});
  // These notes speak to a user who chose the supports; the frame's own take their place.
  for (const Axis axis : both_axes) {
    std::erase(result.findings.not_checked, lacks_supports_note(axis));
    if (frames::covers(member.frame, axis)) {
      std::erase(result.findings.warnings, concat("about ", name_of(axis), ", ", given_K_caution));
      if (!member.found.lengths[axis]) {
        result.planes[axis].reset();
      } else {
        result.planes[axis]->provider = "frame";
      }
    }
  }
  merge_notes(result.findings, own);
  if (input.design.code.empty() && result.status == Status::incomplete && result.findings.not_checked.empty()) {
    result.status = Status::analysed;
  }
  return result;
}

}  // namespace

FrameMemberResult check_frame_member(const FrameMemberCase& member, const Analysis& analysis) {
  const MemberInput& input = member.input;
  const double length = length_of(input.member);
  const bool has_code = !input.design.code.empty();
  const bool has_own_checks = has_code || input.member.supports.z || has_lacing(input.member.segments, Axis::y);
  const Load load = load_of_bar(member.found.forces, length, member.host_forces);
  const ForceRange range = force_range(load.axial, length);
  const double N = range.compression > 0 || range.tension == 0 ? range.compression : -range.tension;

  LoadResult result = has_own_checks ? analyse_detached(member, load, N, analysis) : LoadResult{.N = N};
  result.id = input.id;
  Calculation notes(result.findings, false);
  note_what_is_unknown(member, load, N, notes);
  explain_long_lengths(member, notes);
  if (has_code && result.status != Status::fail) {
    note_second_order(member, load, result, notes);
  }
  if (!result.findings.not_checked.empty()) {
    result.status = std::max(result.status, Status::incomplete);
  }
  for (const Axis axis : both_axes) {
    if (member.found.lengths[axis] && member.found.lengths[axis]->N_cr < N) {
      result.status = Status::fail;
    }
  }
  return {member.found.lengths, std::move(result)};
}

}  // namespace pcrit
