#include "codes/member_check.h"

#include <algorithm>

#include "codes/aisc/check.h"
#include "codes/assumptions.h"
#include "codes/built_up.h"
#include "codes/eurocode/check.h"
#include "codes/load_plane.h"
#include "codes/scope.h"
#include "codes/senses.h"
#include "sections/needle.h"

namespace pcrit {
namespace {

void apply_rules(const LoadedMember& loaded, Calculation& calc) {
  const Stations stations(loaded);
  if (loaded.design.code == Code::en1993) {
    eurocode::warn_of_first_order_moments(loaded, calc);
  }
  if (std::any_of(loaded.member.segments.begin(), loaded.member.segments.end(),
                  [](const Segment& segment) { return segment.section.shape == Shape::built_up; })) {
    check_built_up(loaded, stations, calc);
  } else {
    const CodeRules rules = loaded.design.code == Code::en1993 ? eurocode::check : aisc::check;
    LoadedMember twisted = loaded;
    twisted.torque += added_torque(loaded, stations);
    rules(twisted, stations, calc);
    check_load_plane(twisted, stations, rules, calc);
    note_decisive_assumptions(twisted, stations, rules, calc);
  }
}

/// What is not checked in any sense keeps the member from passing.
void apply_in_worst_sense(LoadedMember loaded, Calculation& calc) {
  const Senses senses(loaded);
  const PerAxis<Bending>* worst = &senses.all().front();
  double highest = 0;
  for (const PerAxis<Bending>& bending : senses.all()) {
    loaded.bending = bending;
    Findings findings;
    Calculation trial(findings, false);
    apply_rules(loaded, trial);
    for (const Check& check : findings.checks) {
      if (!(check.utilisation <= highest)) {
        highest = check.utilisation;
        worst = &bending;
      }
    }
    for (Note& gap : findings.not_checked) {
      calc.not_checked(std::move(gap));
    }
  }
  loaded.bending = *worst;
  apply_rules(loaded, calc);
  calc.warn("the section is not symmetric and the sense of its bending is not known, so the worse sense is checked");
}

}  // namespace

void check_member(const Member& member, const Load& load, PerAxis<double> alpha_cr, const Design& design,
                  Calculation& calc) {
  if (has_needle(member.segments, Axis::y) || has_needle(member.segments, Axis::z)) {
    calc.not_checked("the code's checks: they need a real section all along, and I falls to zero at an end");
    return;
  }
  const std::optional<double> fy = least_yield_strength(member, design, calc);
  if (!fy) {
    return;
  }
  LoadedMember loaded = load_member(member, load, alpha_cr, design, *fy);
  settle_scope(loaded, *fy, calc);
  if (has_open_sense(loaded)) {
    apply_in_worst_sense(loaded, calc);
  } else {
    apply_rules(loaded, calc);
  }
}

}  // namespace pcrit
