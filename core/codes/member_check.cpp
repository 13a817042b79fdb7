#include "codes/member_check.h"

#include <algorithm>

#include "buckling/braces.h"
#include "codes/aisc/check.h"
#include "codes/assumptions.h"
#include "codes/built_up.h"
#include "codes/eurocode/check.h"
#include "codes/load_plane.h"
#include "codes/scope.h"
#include "codes/senses.h"
#include "codes/unstated_heights.h"
#include "model/text.h"
#include "sections/needle.h"
#include "twist/forks.h"
#include "twist/member.h"
#include "twist/variants.h"

namespace pcrit {
namespace {

void apply_rules(const LoadedMember& loaded, Calculation& calc) {
  const Stations stations(loaded);
  if (loaded.design.code == Code::en1993) {
    eurocode::warn_of_first_order_moments(loaded, calc);
  }
  if (std::any_of(loaded.member.segments.begin(), loaded.member.segments.end(),
                  [](const Segment& segment) { return segment.section.shape == Shape::built_up; })) {
    const LoadedMember shown = with_braces_that_hold(loaded, stations, check_built_up, calc);
    check_built_up(shown, stations, calc);
    note_unstated_heights(shown, stations, check_built_up, calc);
  } else {
    const CodeRules rules = loaded.design.code == Code::en1993 ? eurocode::check : aisc::check;
    LoadedMember twisted = loaded;
    twisted.torque += added_torque(loaded, stations);
    const LoadedMember shown = with_braces_that_hold(twisted, stations, rules, calc);
    rules(shown, stations, calc);
    check_load_plane(shown, stations, rules, calc);
    note_decisive_assumptions(shown, stations, rules, calc);
    note_unstated_heights(shown, stations, rules, calc);
  }
}

/// What is not checked in any sense keeps the member from passing. Where just one sign is true, it cannot fail by the
/// other.
void apply_in_worst_sense(LoadedMember loaded, Calculation& calc) {
  struct Rated {
    double highest = -1;
    const PerAxis<Bending>* bending = nullptr;
  };
  const Senses senses(loaded);
  std::array<Rated, 4> by_signs;
  for (const PerAxis<Bending>& bending : senses.all()) {
    loaded.bending = bending;
    Findings findings;
    Calculation trial(findings, false);
    apply_rules(loaded, trial);
    Rated& own = by_signs.at((bending.y.is_reversed ? 1 : 0) + (bending.z.is_reversed ? 2 : 0));
    if (const double highest = highest_utilisation(findings); highest > own.highest) {
      own = {highest, &bending};
    }
    for (Note& gap : findings.not_checked) {
      calc.not_checked(std::move(gap));
    }
  }
  const Rated& worst = *std::ranges::max_element(by_signs, {}, &Rated::highest);
  const Rated& best = *std::ranges::min_element(
      by_signs, {}, [](const Rated& own) { return std::pair(own.bending == nullptr, own.highest); });
  const bool decides = loaded.load.sense_is_unknown && worst.highest > 1 && best.highest <= 1;
  loaded.bending = *(decides ? best : worst).bending;
  apply_rules(loaded, calc);
  if (decides) {
    calc.not_checked(
        concat("the other sense of its bending, in which it fails at ", rounded(worst.highest, 3), sense_cure));
  } else {
    calc.warn("the sense of its bending matters and is not known, so the worse sense is checked");
  }
}

}  // namespace

void check_member(const Member& member, const Load& load, PerAxis<double> alpha_cr, const Design& design,
                  Calculation& calc, const Surroundings* frame, const TwistSolver* solver) {
  if (has_needle(member.segments, Axis::y) || has_needle(member.segments, Axis::z)) {
    calc.not_checked("the code's checks: they need a real section all along, and I falls to zero at an end");
    return;
  }
  const std::optional<double> fy = least_yield_strength(member, design, calc);
  if (!fy) {
    return;
  }
  const std::optional<Member> braced =
      member.restraints.empty() ? std::nullopt : std::optional(with_restraints_as_braces(member));
  LoadedMember loaded = load_member(braced ? *braced : member, load, alpha_cr, design, *fy);
  const OwnTwistSolver own;
  const TwistSolver& chosen = solver != nullptr ? *solver : own;
  const RememberingSolver remembering(chosen);
  const bool has_span = frame != nullptr && frame->span;
  const Member& span = has_span ? *frame->span : member;
  // Trials ask for the same case again, but a plain one is solved sooner than it is kept.
  const bool is_quick = twist::is_between_forks(span, has_span && frame->span_load ? *frame->span_load : load);
  const bool has_own_K = has_span && !frame->holds.z && member.supports.z && member.supports.z->K;
  const TwistSetting twist{is_quick ? chosen : remembering,
                           span,
                           has_span ? frame->span_load.get() : nullptr,
                           has_span ? frame->moment_shares : MomentShares{},
                           has_span ? frame->in_doubt : std::array{false, false},
                           has_span && !has_own_K};
  loaded.twist = &twist;
  settle_scope(loaded, *fy, calc);
  if (has_open_sense(loaded)) {
    apply_in_worst_sense(loaded, calc);
  } else {
    apply_rules(loaded, calc);
  }
}

}  // namespace pcrit
