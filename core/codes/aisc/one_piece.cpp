#include "codes/aisc/one_piece.h"

#include <algorithm>
#include <cmath>

#include "codes/aisc/bending.h"
#include "codes/aisc/compression.h"
#include "codes/aisc/elements.h"
#include "codes/aisc/shear.h"
#include "codes/aisc/unsymmetric.h"
#include "codes/tension.h"
#include "codes/twisting.h"
#include "sections/shapes.h"

namespace pcrit::aisc {
namespace {

/// E4 leaves it out.
bool is_stocky_angle(const Station& station) {
  const Section& section = *station.steel.section;
  const Dimensions& size = section.dimensions;
  return section.shape == Shape::angle && std::max(size.h, size.b) <= 0.71 * limit_scale(station.steel) * size.t;
}

bool is_off_centre(const Station& station) {
  return station.steel.section->properties.asymmetry.shear_centre != PerAxis<double>{};
}

/// Pr / Pc about each axis. Torsional buckling counts with z.
PerAxis<double> check_compression(const LoadedMember& loaded, const Stations& stations, const MinorMode& minor,
                                  Calculation& calc) {
  PerAxis<double> shares;
  for (const Axis axis : both_axes) {
    if (loaded.alpha_cr[axis] > 0) {
      const bool is_modified = axis == Axis::z && minor.factor;
      const char* clause = is_modified ? minor.clause : "AISC 360-22 E3, E7";
      const Outcome outcome = column_strength(loaded, stations, clause, calc, [&](Calculation& trial) {
        return is_modified ? minor.factor(trial) : trial.given("alpha_cr", loaded.alpha_cr[axis]);
      });
      shares[axis] = conclude({CheckKind::flexural_buckling, axis}, outcome, calc);
    }
  }
  const bool is_stated = loaded.design.N_cr_T > 0;
  if ((is_stated || !std::ranges::all_of(stations.sections(), is_stocky_angle)) &&
      needs_torsional_check(loaded, stations, calc)) {
    const bool couples = !is_stated && std::ranges::any_of(stations.sections(), is_off_centre);
    std::optional<double> N_cr;
    const auto factor = [&](Calculation& trial) {
      if (!N_cr || trial.keeps_steps()) {
        N_cr = twisting_force(loaded, stations, trial);
      }
      return trial.step("alpha_cr", couples ? "{N_cr_TF} / {Pr}" : "{N_cr_T} / {Pr}", *N_cr / loaded.compression);
    };
    const Outcome outcome = column_strength(loaded, stations, "AISC 360-22 E4, E7", calc, factor, true);
    shares.z = std::max(shares.z, conclude({CheckKind::torsional_buckling}, outcome, calc));
  }
  return shares;
}

/// A round section bends about the axis of the resultant.
double sum_of_moments(PerAxis<double> m, bool round) { return round ? std::hypot(m.y, m.z) : m.y + m.z; }

void check_h1(CheckType type, const char* clause, double axial, PerAxis<double> bending, bool round,
              Calculation& calc) {
  const double p = calc.given("p", axial, "", "Pr / Pc");
  calc.given("m_y", bending.y, "", "Mr / Mc, from bending_y");
  calc.given("m_z", bending.z, "", "Mr / Mc, from bending_z");
  const bool is_skew = round && bending.y > 0 && bending.z > 0;
  const double m = sum_of_moments(bending, is_skew);
  const double u =
      p >= 0.2 ? calc.step("u", is_skew ? "{p} + 8 / 9 * sqrt({m_y}^2 + {m_z}^2)" : "{p} + 8 / 9 * ({m_y} + {m_z})",
                           p + 8.0 / 9 * m, "", "(H1-1a)")
               : calc.step("u", is_skew ? "{p} / 2 + sqrt({m_y}^2 + {m_z}^2)" : "{p} / 2 + {m_y} + {m_z}", p / 2 + m,
                           "", "(H1-1b)");
  calc.conclude(type, clause, u, 1);
}

}  // namespace

void check_one_piece(const LoadedMember& loaded, const Stations& stations, const MinorMode& minor, Calculation& calc) {
  const PerAxis<double> compression = check_compression(loaded, stations, minor, calc);
  const bool unloaded = loaded.compression == 0 && !is_bent(loaded);
  const double tension = loaded.tension > 0 || unloaded ? utilisation(check_tension(loaded, stations, calc)) : 0;
  PerAxis<BendingShare> shares;
  for (const Axis axis : both_axes) {
    if (loaded.bending[axis].peak > 0) {
      shares[axis] = check_bending(loaded, stations, axis, calc);
    }
  }
  const PerAxis<double> bending{shares.y.highest, shares.z.highest};
  const std::span<const Station> sections = stations.sections();
  const bool round = std::all_of(sections.begin(), sections.end(),
                                 [](const Station& station) { return is_round(*station.steel.section); });
  if (is_bent(loaded) && std::ranges::any_of(sections, goes_by_h2)) {
    const double p = std::max(compression.y, compression.z);
    if (p > 0 || (tension == 0 && std::min(bending.y, bending.z) > 0)) {
      check_h2({CheckKind::interaction, Axis::z}, loaded, stations, p, shares, calc);
    }
    if (tension > 0) {
      check_h2({CheckKind::interaction_tension}, loaded, stations, -tension, shares, calc);
    }
  } else if (is_bent(loaded)) {
    if (compression.y > 0) {
      check_h1({CheckKind::interaction, Axis::y}, "AISC 360-22 H1.1", compression.y, bending, round, calc);
    }
    if (compression.z > 0 || (tension == 0 && std::min(bending.y, bending.z) > 0)) {
      check_h1({CheckKind::interaction, Axis::z}, "AISC 360-22 H1.1", compression.z, bending, round, calc);
    }
    if (tension > 0) {
      check_h1({CheckKind::interaction_tension}, "AISC 360-22 H1.2", tension, bending, round, calc);
    }
  }
  check_shear(loaded, stations, shear_at, calc);
  if (loaded.torque > 0) {
    const auto normal = [&](std::size_t station, Calculation& /*calc*/) {
      return std::max({compression.y, compression.z, tension}) +
             std::min(sum_of_moments({shares.y.at(station), shares.z.at(station)}, round),
                      sum_of_moments(bending, round));
    };
    check_torque(loaded, stations, {torsion_limits, shear_at, normal}, calc);
  }
}

}  // namespace pcrit::aisc
