#include "buckling/lattice_range.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>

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
constexpr double excess_worth_saying = 0.02;
/// As far as `taper_margin` is known to make up for it.
constexpr double excess_out_of_range = 0.09;
constexpr double battened_excess_out_of_range = 0.03;

void add_sentence(std::string& text, const std::string& sentence) { text += text.empty() ? sentence : "; " + sentence; }

/// Compression makes the chords between battens rack more, by 3 (1 - v cot v) / v^2 with v = (a / 2) sqrt(P / EI).
/// This bounds the share by which that lowers the critical load.
double batten_excess(const Column& column, double N_cr) {
  double excess = 0;
  for (const Segment& segment : column.segments) {
    if (!is_laced_about(segment.section, column.axis) || segment.section.lattice->lacing != Lacing::battens) {
      continue;
    }
    const Lattice& lattice = *segment.section.lattice;
    const double force_over_E = N_cr / segment.material.E;
    const double v = std::min(std::sqrt(3 * force_over_E * chord_racking(lattice)), std::numbers::pi / 2);
    const double h = std::max(spacing_at(segment, column.axis, 0), spacing_at(segment, column.axis, 1));
    const double racking = chord_racking(lattice) * 3 * (1 - v / std::tan(v)) / square(v) + h * batten_racking(lattice);
    const double smeared = 1 / shear_stiffness_over_E(lattice, h);
    excess = std::max(excess, (racking - smeared) * std::min(force_over_E, 1 / smeared));
  }
  return excess;
}

}  // namespace

bool has_tapering_chords(std::span<const Segment> segments, Axis axis) {
  return std::any_of(segments.begin(), segments.end(), [axis](const Segment& segment) {
    return is_laced_about(segment.section, axis) && chord_secant(segment) > 1;
  });
}

std::optional<double> taper_excess(const Column& column, double alpha_cr) {
  if (!has_tapering_chords(column.segments, column.axis)) {
    return 0;
  }
  const std::vector<BentShape> modes = mode_shapes(column, {&alpha_cr, 1});
  if (modes.empty()) {
    return std::nullopt;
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
  const double N_cr = factors.alpha_cr.front() * force_range(column.load, column.length).compression;
  const double of_battens = batten_excess(column, N_cr);
  if (of_battens > excess_worth_saying) {
    add_sentence(factors.caution,
                 concat("N_cr may be up to ", rounded(100 * of_battens, 2),
                        " % too high, since it is near the chords' own buckling load between battens"));
  }
  const std::optional<double> excess = taper_excess(column, factors.alpha_cr.front());
  if (!excess) {
    add_sentence(
        factors.outside_range,
        "N_cr is the shear stiffness of one section of a taper, and may be too high; model the bars as a frame");
  } else if (*excess > excess_worth_saying) {
    const bool is_outside = *excess > (of_battens > 0 ? battened_excess_out_of_range : excess_out_of_range);
    add_sentence(is_outside ? factors.outside_range : factors.caution,
                 concat("N_cr is about ", rounded(100 * *excess, 2),
                        " % too high, since it leaves out the forces that the inclined chords put into the lacing",
                        is_outside ? "; model the bars as a frame" : "; the codes' checks allow for that"));
  }
}

}  // namespace pcrit
