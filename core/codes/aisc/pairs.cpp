#include "codes/aisc/pairs.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "codes/aisc/one_piece.h"
#include "codes/open_sections.h"
#include "codes/parts.h"
#include "codes/restraints.h"
#include "codes/trials.h"
#include "codes/twist_cases.h"
#include "sections/arithmetic.h"
#include "sections/properties.h"
#include "sections/shapes.h"

namespace pcrit::aisc {
namespace {

/// Lc / r that alpha_cr stands for; zero without one.
double slenderness_at(const LoadedMember& loaded, const Steel& steel, Axis axis) {
  const double N_cr = loaded.alpha_cr[axis] * loaded.compression;
  return N_cr > 0 ? std::numbers::pi * std::sqrt(steel.E * steel.section->properties.A / N_cr) : 0;
}

/// E6.1: alpha_cr about z.
double factor_with_connectors(const LoadedMember& loaded, const Steel& steel, Calculation& calc) {
  const Pair pair = pair_of(*steel.section, loaded.design);
  const double alpha_0 = calc.given("alpha_0", loaded.alpha_cr.z, "", "as one section");
  const double whole = calc.given("Lc_r_o", slenderness_at(loaded, steel, Axis::z), "", "that alpha_0 stands for");
  const double part = calc.given("a_ri", pair.spacing / pair.i_min);
  const double back_to_back = steel.section->shape == Shape::double_angle ? 0.5 : 0.75;
  const double welded = part <= 40 ? 0 : back_to_back;
  const double K = calc.given("Ki", pair.is_snug_tight ? 1 : welded, "",
                              pair.is_snug_tight ? "(E6-1), snug-tight bolts" : "(E6-2), welded or pretensioned");
  const double modified =
      calc.step("Lc_r", "sqrt({Lc_r_o}^2 + ({Ki} * {a_ri})^2)", std::hypot(whole, K * part), "", "E6.1");
  return calc.step("alpha_cr", "{alpha_0} * ({Lc_r_o} / {Lc_r})^2", alpha_0 * square(whole / modified));
}

Outcome spacing_proportion(const LoadedMember& lowered, const Station& station, Calculation& calc) {
  const Steel& steel = station.steel;
  const double governing = std::max(slenderness_at(lowered, steel, Axis::y), slenderness_at(lowered, steel, Axis::z));
  if (!is_double(*steel.section) || governing == 0) {
    return {};
  }
  const Pair pair = pair_of(*steel.section, lowered.design);
  const double part = calc.given("a_ri", pair.spacing / pair.i_min);
  calc.given("Lc_r", governing, "", "the member's governing slenderness");
  return {"AISC 360-22 E6.2", part, calc.step("limit", "0.75 * {Lc_r}", 0.75 * governing)};
}

/// Half of the forces on one half, which is loaded through its back.
Part half_of(const LoadedMember& loaded, const Steel& steel, const Section& half, bool compressed) {
  const Properties& own = steel.section->properties;
  const double of_supports =
      std::max(length_by_K(loaded, Axis::z), (has_forks(loaded) ? 1 : 2) * length_of(loaded.twist->span));
  double length = std::max(loaded.length, loaded.design.ltb_length > 0 ? loaded.design.ltb_length : of_supports);
  for (const Axis axis : both_axes) {
    length = std::max(length, slenderness_at(loaded, steel, axis) * std::sqrt(own.I[axis] / own.A));
  }
  Part part{.section = &half,
            .length = length,
            .N = (compressed ? loaded.compression : -loaded.tension) / 2,
            .N_cr = euler_loads(half, steel.E, length),
            .M = {loaded.bending.y.peak / 2, loaded.bending.z.peak / 2},
            .V = {loaded.bending.y.shear / 2, loaded.bending.z.shear / 2},
            .torque = loaded.torque / 2,
            .design = design_of_part(loaded.design)};
  part.design.ltb_restrained = loaded.design.ltb_restrained;
  part.design.connection = Connection::welded;
  part.design.connected_leg = half.dimensions.h >= half.dimensions.b ? ConnectedLeg::longer : ConnectedLeg::shorter;
  part.design.truss = Truss::planar;
  if (half.shape == Shape::channel && compressed) {
    part.M.z += part.N * pair_of(*steel.section, loaded.design).distance / 2;
  }
  return part;
}

bool halves_hold_alone(const LoadedMember& loaded, const Stations& stations) {
  const std::span<const Station> sections = stations.sections();
  Section half;
  const auto rule = [&](std::size_t i, int variant, Calculation& /*calc*/) -> std::optional<Part> {
    const Section& pair = *sections[i].steel.section;
    if (!is_double(pair)) {
      return std::nullopt;
    }
    Dimensions size = pair.dimensions;
    size.gap = 0;
    half = completed({.shape = pair.shape == Shape::double_angle ? Shape::angle : Shape::channel,
                      .made = pair.made,
                      .dimensions = size});
    return half_of(loaded, sections[i].steel, half, variant == 0);
  };
  Findings findings;
  Calculation trial(findings, false);
  check_part({CheckKind::chord}, "", sections, loaded.tension > 0 ? 2 : 1, rule, trial);
  return findings.not_checked.empty() && highest_utilisation(findings) <= 1;
}

}  // namespace

void check_pair(const LoadedMember& loaded, const Stations& stations, Calculation& calc) {
  LoadedMember lowered = loaded;
  const Steel* weakest = nullptr;
  bool lacks_connectors = false;
  for (const Station& station : stations.sections()) {
    if (!is_double(*station.steel.section)) {
      continue;
    }
    const double spacing = station.steel.section->connectors.spacing;
    lacks_connectors = lacks_connectors || spacing == 0 || (spacing >= loaded.length && !loaded.design.is_part);
    if (Scratch scratch; spacing > 0 && loaded.alpha_cr.z > 0) {
      if (const double factor = factor_with_connectors(loaded, station.steel, scratch.calc());
          factor <= lowered.alpha_cr.z) {
        lowered.alpha_cr.z = factor;
        weakest = &station.steel;
      }
    }
  }
  MinorMode minor;
  if (weakest != nullptr) {
    minor = {"AISC 360-22 E3, E6, E7",
             [&](Calculation& trial) { return factor_with_connectors(loaded, *weakest, trial); }};
  }
  check_one_piece(lowered, stations, minor, calc);
  if (loaded.compression == 0 && !is_bent(loaded)) {
    return;
  }
  const Outcome proportion = worst_of(stations.sections(), calc, [&](const Station& station, Calculation& trial) {
    return spacing_proportion(lowered, station, trial);
  });
  const bool too_far_apart = utilisation(proportion) > 1;
  if (too_far_apart || lacks_connectors) {
    if (halves_hold_alone(loaded, stations)) {
      calc.warn("no connectors within the limit of E6.2 are stated, but the two halves carry the load each on its own");
    } else if (too_far_apart) {
      conclude({CheckKind::chord_slenderness}, proportion, calc);
    } else {
      calc.not_checked(
          "the two halves between their connectors, which could govern: give the section's `connectors`, with a "
          "spacing below the length");
    }
  }
  calc.discard_steps();
}

}  // namespace pcrit::aisc
