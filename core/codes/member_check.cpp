#include "codes/member_check.h"

#include <algorithm>

#include "codes/aisc/check.h"
#include "codes/assumptions.h"
#include "codes/built_up.h"
#include "codes/eurocode/check.h"
#include "codes/scope.h"

namespace pcrit {

void check_member(const Member& member, const Load& load, PerAxis<double> alpha_cr, const Design& design,
                  Calculation& calc) {
  const std::optional<double> fy = least_yield_strength(member, design, calc);
  if (!fy) {
    return;
  }
  LoadedMember loaded = load_member(member, load, alpha_cr, design, *fy);
  settle_scope(loaded, *fy, calc);
  const Stations stations(loaded);
  if (design.code == Code::en1993) {
    eurocode::warn_of_first_order_moments(loaded, calc);
  }
  if (std::any_of(member.segments.begin(), member.segments.end(),
                  [](const Segment& segment) { return segment.section.shape == Shape::built_up; })) {
    check_built_up(loaded, stations, calc);
  } else {
    const CodeRules rules = design.code == Code::en1993 ? eurocode::check : aisc::check;
    rules(loaded, stations, calc);
    note_decisive_assumptions(loaded, stations, rules, calc);
  }
}

}  // namespace pcrit
