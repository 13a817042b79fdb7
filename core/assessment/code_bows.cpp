#include "assessment/code_bows.h"

#include <algorithm>
#include <numbers>

#include "assessment/member_assessment.h"
#include "codes/eurocode/buckling_curves.h"
#include "codes/eurocode/classification.h"
#include "codes/loaded_member.h"
#include "model/errors.h"
#include "sections/along.h"
#include "sections/arithmetic.h"
#include "sections/grades.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

bool yields_before_its_plates_buckle(const Segment& segment, double fy) {
  const Section& section = segment.section;
  if (section.shape == Shape::properties) {
    return section.stated_class > 0 && section.stated_class < 4;
  }
  Scratch scratch;
  return eurocode::classify({&section, &segment.material, segment.material.E, 0, fy}, {.N = 1}, scratch.calc()) < 4;
}

/// Zero where its code does not say.
double pinned_resistance(const MemberTask& of_bar, const Segment& segment, Axis axis, const Methods& methods) try {
  MemberTask task{{{segment}}, {}, of_bar.design};
  task.member.supports = {Supports{pinned_end, pinned_end}, Supports{pinned_end, pinned_end}};
  std::erase_if(task.design.options, [](const DesignOption& option) { return option.name.ends_with("_length"); });
  const Analysis plain{methods};
  for (const Check& check : MemberAssessment(task, plain).assess({.axial = {.N = 1}}).findings.checks) {
    if (check.type == CheckType{CheckKind::flexural_buckling, axis} && check.utilisation > 0) {
      return 1 / check.utilisation;
    }
  }
  return 0;
} catch (const BadInput&) {
  return 0;  // The member's own check tells of the fault.
}

// Perry's formula, solved for the bow.
double bow_of(const MemberTask& task, const Segment& segment, Axis axis, Code rules, const Methods& methods) {
  const Section& section = segment.section;
  const Properties& own = section.properties;
  const double fy = yield_strength(segment.material, section).value_or(0);
  if (fy == 0 || own.W[axis] == 0 || section.shape == Shape::built_up || is_double(section) ||
      !is_doubly_symmetric(section) || !yields_before_its_plates_buckle(segment, fy)) {
    return 0;
  }
  const double N_cr = square(std::numbers::pi / segment.length) * segment.material.E * own.I[axis];
  double in_cores = 0;
  if (task.design.code.empty()) {
    in_cores = imperfection_factor(eurocode::flexural_curve({&section, &segment.material}, axis)) *
               (std::sqrt(own.A * fy / N_cr) - 0.2);
  } else if (const double N = stability_factor({.code = rules}) * pinned_resistance(task, segment, axis, methods);
             N > 0) {
    in_cores = (own.A * fy / N - 1) * (1 - N / (stiffness_under(rules) * N_cr));
  } else {
    return 0;
  }
  return std::clamp(in_cores * own.W[axis] / own.A, segment.length / 1000, segment.length / 20);
}

}  // namespace

std::vector<double> code_bows(const SolverFrame& frame, std::span<const MemberTask* const> members, Code rules,
                              const Methods& methods) {
  const SolverFrame::Parts& parts = frame.parts();
  std::vector<double> bows;
  for (const nonlinear::Chord& chord : parts.chords.all) {
    const std::optional<std::size_t> owner = parts.owners[chord.bar(0)];
    const auto is_alike = [&](const frames::Placed& own) {
      return parts.owners[own.bar] && members[*parts.owners[own.bar]]->design == members[*owner]->design;
    };
    const std::vector<Segment> segments = chord.bars.segments(frame.tied.frame());
    Segment whole = segments.front();
    whole.length = chord.length();
    const bool is_even = owner && std::ranges::all_of(chord.bars.bars, is_alike) && is_prismatic(segments) &&
                         !frame.tied.frame().bars[chord.bar(0)].tension_only;
    bows.push_back(is_even ? bow_of(*members[*owner], whole, chord.axis, rules, methods) : 0);
  }
  return bows;
}

}  // namespace pcrit
