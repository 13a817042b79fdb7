#include "codes/eurocode/joints.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <vector>

#include "codes/eurocode/buckling_curves.h"
#include "codes/eurocode/classification.h"
#include "codes/eurocode/effective_section.h"
#include "codes/open_sections.h"
#include "codes/restraints.h"
#include "sections/arithmetic.h"
#include "sections/axes.h"
#include "sections/shapes.h"

namespace pcrit::eurocode {
namespace {

/// The whole length without braces.
double longest_panel(const LoadedMember& loaded, Axis axis) {
  std::vector<double> nodes{0, loaded.length};
  if (const auto& supports = loaded.member.supports[axis]) {
    for (const Brace& brace : supports->braces) {
      nodes.push_back(brace.at);
    }
  }
  std::ranges::sort(nodes);
  std::adjacent_difference(nodes.begin(), nodes.end(), nodes.begin());
  return std::ranges::max(nodes);
}

/// The clause allows for the fixity of the ends, so only braces, and a lacing bar's K_lacing, shorten the member.
double web_buckling_length(const LoadedMember& loaded, const Steel& steel, Axis axis) {
  if (loaded.alpha_cr[axis] == 0) {
    return 0;
  }
  const double length = std::numbers::pi * std::sqrt(steel.E * steel.section->properties.I[axis] /
                                                     (loaded.alpha_cr[axis] * loaded.compression));
  return loaded.design.is_part ? length : std::max(length, longest_panel(loaded, axis));
}

}  // namespace

bool is_fixed_web_angle(const LoadedMember& loaded, const Stations& stations) {
  const Connection connection = loaded.design.connection;
  // No key about twist or sway gives a free end something to take the moment N e.
  const Design no_keys;
  const LoadedMember supported = recast(loaded, loaded.member, no_keys);
  const auto has_free_end = [&](Axis axis) {
    return loaded.design.free_end[axis].value_or(!loaded.design.is_part && sways(supported, axis) &&
                                                 !holds_both_ends(supported, axis)) ||
           (sways(loaded, axis) && !loaded.design.twist_held_at_both_ends.value_or(true));
  };
  return stations.prismatic() && stations.all().front().steel.section->shape == Shape::angle &&
         std::ranges::none_of(both_axes, has_free_end) &&
         (connection == Connection::welded || connection == Connection::two_bolts ||
          connection == Connection::three_bolts);
}

ColumnBuckling check_web_angle(const LoadedMember& loaded, const Steel& steel, Axis axis, Calculation& calc) {
  const Section& section = *steel.section;
  const bool minor = axis == Axis::z;
  const double N = calc.given("N_Ed", loaded.compression, "N", "the largest compression");
  const double alpha_cr = calc.given("alpha_cr", loaded.alpha_cr[axis]);
  const double N_cr = calc.step("N_cr", "{alpha_cr} * {N_Ed}", alpha_cr * N, "N");
  const double N_Rk = resisting_area(steel, classify(steel, {.N = N}, calc), calc) * steel.fy;
  const PerAxis<double> legs = inertia_of_legs(section);
  const double E = calc.given("E", steel.E, "Pa");
  const double I = minor ? calc.given("I", section.properties.I.z, "m4", "about the minor principal axis")
                         : calc.given("I", std::min(legs.y, legs.z), "m4", "the lesser about the legs' axes");
  const double length =
      calc.given("L", std::max(web_buckling_length(loaded, steel, Axis::z), web_buckling_length(loaded, steel, axis)),
                 "m", "between joints or braces, or the buckling length if that is longer");
  const double plain = calc.step("lambda_L", "{L} / pi * sqrt({A_eff} * {fy} / ({E} * {I}))",
                                 length / std::numbers::pi * std::sqrt(N_Rk / (E * I)));
  double lambda = calc.step("lambda", minor ? "0.35 + 0.7 * {lambda_L}" : "0.5 + 0.7 * {lambda_L}",
                            (minor ? 0.35 : 0.5) + 0.7 * plain, "", minor ? "(BB.1)" : "after (BB.1) (pcrit)");
  const bool needs_fixity = N > record_reduction(steel, axis, plain, Scratch().calc()) * N_Rk / loaded.design.gamma_M1;
  const auto& supports = loaded.member.supports[axis];
  const bool is_chord = loaded.design.is_chord || (supports && supports->braces.size() > 1);
  if (loaded.design.is_chord && lambda < plain && needs_fixity) {
    calc.warn("another angle goes on in line, so this one is taken as a chord, without the end fixity of BB.1.2");
  }
  if (lambda < plain && (is_chord || length > 1.001 * loaded.length)) {
    lambda = calc.step("lambda", "{lambda_L}", plain, "",
                       "no gain from fixity for a chord, or where the ends are not held (pcrit)");
  }
  const double chi = record_reduction(steel, axis, lambda, calc);
  const double gamma = calc.given("gamma_M1", loaded.design.gamma_M1);
  const double N_b_Rd = calc.step("N_b_Rd", "min({chi} * {A_eff} * {fy}, {N_cr}) / {gamma_M1}",
                                  std::min(chi * N_Rk, N_cr) / gamma, "N", "(6.47), and at most N_cr (pcrit)");
  if (!loaded.design.is_part && N <= N_b_Rd && needs_fixity) {
    calc.warn(
        "the angle needs the end fixity that BB.1.2 gives a web member between chords; a chord or leg has none, and "
        "takes `connection: concentric`");
  }
  calc.conclude({CheckKind::flexural_buckling, axis}, "EN 1993-1-1 6.3.1, BB.1.2", N, N_b_Rd, "N");
  return {lambda, N / N_b_Rd};
}

PerAxis<double> eccentricity_of_leg(const Section& angle, Axis leg) {
  const Plate& plate = angle.plates[leg];
  PerAxis<double> at = plate.to;
  at[other(leg)] -= plate.width / 2;
  at[leg] -= plate.t;
  at = Turn(principal_angle(angle))(at);
  return {at.z, at.y};
}

double connector_flexibility(const LoadedMember& loaded, const Stations& stations) {
  double largest = 0;
  for (const Station& station : stations.sections()) {
    const Section& section = *station.steel.section;
    if (is_double(section)) {
      const Pair pair = pair_of(section, loaded.design);
      const double spacing = loaded.design.is_part ? std::min(pair.spacing, loaded.length) : pair.spacing;
      if (spacing > close_spacing * pair.i_min) {
        largest = std::max(largest,
                           square(spacing / pair.i_min / std::numbers::pi) / (station.steel.E * section.properties.A));
      }
    }
  }
  return largest;
}

}  // namespace pcrit::eurocode
