#include "buckling/ledwon.h"

#include <cmath>
#include <numbers>

#include "model/errors.h"
#include "sections/arithmetic.h"
#include "sections/lattice.h"
#include "sections/rigidity.h"

namespace pcrit {
namespace {

/// The length of the half wave that the paper assumes, over the member's.
double half_wave(const Supports& supports) {
  if (is_plain(supports, pinned_end, pinned_end)) {
    return 1;  // (24)
  }
  if (is_plain(supports, fixed_end, fixed_end)) {
    return 0.5;  // (26)
  }
  if (is_plain(supports, fixed_end, free_end) || is_plain(supports, free_end, fixed_end)) {
    return 2;  // (27)
  }
  throw NotApplicable("Ledwoń's formulas cover pinned-pinned, fixed-fixed and fixed-free, with no other support");
}

/// 1 / S as the paper has it. Its (36) and (37) load every strut with the whole shear, as in N lacing.
double flexibility_by_ledwon(const Segment& segment, Axis axis) {
  const double by_mechanics = RigidityLaw(segment, axis).shear_flexibility(0);  // (30), (34), (38), (40)
  if (!is_laced_about(segment.section, axis)) {
    return by_mechanics;
  }
  const Lattice& lattice = *segment.section.lattice;
  if (lattice.lacing == Lacing::v) {
    throw NotApplicable("Ledwoń has no formula for V lacing");
  }
  if (lattice.lacing != Lacing::x_struts && lattice.lacing != Lacing::k) {
    return by_mechanics;
  }
  const double h = segment.section.spacing[axis];
  const double d = diagonal_length(lattice, h);
  const double Ad = lattice.planes * lattice.diagonal->properties.A;
  const double As = lattice.planes * lattice.strut->properties.A;
  const double diagonals = lattice.lacing == Lacing::k ? 2 * cube(d) / Ad : cube(d) / (2 * Ad);
  return (cube(h) / As + diagonals) / (segment.material.E * lattice.panel * square(h));  // (36), (37)
}

struct UniformBar {
  double EI, flexibility;
};

UniformBar uniform_bar(const Column& column) {
  const Segment& first = column.segments.front();
  const UniformBar bar{RigidityLaw(first, column.axis).flexural(0), flexibility_by_ledwon(first, column.axis)};
  for (const Segment& segment : column.segments) {
    const RigidityLaw law(segment, column.axis);
    if (!law.is_constant() || std::abs(law.flexural(0) - bar.EI) > 1e-10 * bar.EI ||
        std::abs(flexibility_by_ledwon(segment, column.axis) - bar.flexibility) > 1e-10 * bar.flexibility) {
      throw NotApplicable("Ledwoń's formulas need the same stiffness all along the member");
    }
  }
  return bar;
}

bool is_at_batten_limit(const Section& section, Axis axis) {
  return is_laced_about(section, axis) && section.lattice->lacing == Lacing::battens &&
         section.spacing[axis] < spacing_at_batten_limit(*section.lattice);
}

}  // namespace

CriticalFactors ledwon_factor(const Column& column) {
  const double K = half_wave(column.supports);
  const UniformBar bar = uniform_bar(column);
  if (!is_uniform(column.load)) {
    throw NotApplicable("Ledwoń's formulas need one force at the top, and none along the member");
  }
  if (column.load.N <= 0) {
    return {};
  }
  const double euler = square(std::numbers::pi / (K * column.length)) * bar.EI;
  CriticalFactors factors{.alpha_cr = {1 / (1 / euler + bar.flexibility) / column.load.N}};
  if (K != 1 && bar.flexibility > 0) {
    factors.outside_range =
        "Ledwoń derives (30) to (40) for pinned ends only; here they take the length of (26) or (27)";
  }
  if (is_at_batten_limit(column.segments.front().section, column.axis)) {
    factors.caution =
        "the battens are so stiff that S is held to the chords' Euler load, which Ledwoń's (40) would exceed";
  }
  return factors;
}

}  // namespace pcrit
