#include "buckling/lattice_range.h"

#include <algorithm>
#include <cmath>

#include "buckling/bending.h"
#include "model/text.h"
#include "sections/along.h"
#include "sections/arithmetic.h"
#include "sections/lattice.h"
#include "sections/rigidity.h"

namespace pcrit {
namespace {

/// EN 1993-1-1 6.4.1(3).
constexpr double fewest_panels = 3;
constexpr double excess_worth_saying = 0.01;
constexpr double excess_out_of_range = 0.03;

void add_sentence(std::string& text, const std::string& sentence) { text += text.empty() ? sentence : "; " + sentence; }

}  // namespace

double taper_excess(const Column& column, double alpha_cr) {
  if (std::none_of(column.segments.begin(), column.segments.end(), [&column](const Segment& segment) {
        return is_laced_about(segment.section, column.axis) && chord_secant(segment) > 1;
      })) {
    return 0;
  }
  const std::vector<BentShape> modes = mode_shapes(column, {&alpha_cr, 1});
  if (modes.empty()) {
    return 0;  // Shear buckling of the weakest section alone, which no panel of finite length undercuts.
  }
  double smeared = 0;
  double inclined = 0;
  for (const BentShape::Sample& sample : modes.front().samples()) {
    const auto [segment, share] = locate(column.segments, sample.x);
    const RigidityLaw law(*segment, column.axis);
    const double M = sample.state.moment;
    const double bending = square(M) / law.flexural(share);
    double secant = 1;
    double web_shear = sample.state.shear;
    if (is_laced_about(segment->section, column.axis)) {
      // Inclined chords are longer, carry more, and take the shear M h' / h from the lacing or add it.
      secant = chord_secant(*segment);
      web_shear += M * spacing_slope(*segment, column.axis) / spacing_at(*segment, column.axis, share);
    }
    smeared += sample.weight * (bending + square(sample.state.shear) * law.shear_flexibility(share));
    inclined += sample.weight * (bending * cube(secant) + square(web_shear) * law.shear_flexibility(share));
  }
  return inclined / smeared - 1;
}

void add_lattice_range(const Column& column, CriticalFactors& factors) {
  double panels = 0;
  for (const Segment& segment : column.segments) {
    panels += is_laced_about(segment.section, column.axis) ? segment.length / segment.section.lattice->panel : 0;
  }
  if (panels == 0 || factors.alpha_cr.empty()) {
    return;
  }
  if (column.supports.K) {
    add_sentence(factors.caution, given_K_caution);
    return;
  }
  if (panels < fewest_panels - 1e-9) {
    add_sentence(factors.outside_range, concat("a shear stiffness stands for three panels or more, and there are only ",
                                               panels, "; model the bars as a frame"));
  }
  const double excess = taper_excess(column, factors.alpha_cr.front());
  if (excess > excess_worth_saying) {
    add_sentence(excess > excess_out_of_range ? factors.outside_range : factors.caution,
                 concat("N_cr is about ", rounded(100 * excess, 2),
                        " % too high, since it leaves out the forces that the inclined chords put into the lacing",
                        excess > excess_out_of_range ? "; model the bars as a frame" : ""));
  }
}

}  // namespace pcrit
