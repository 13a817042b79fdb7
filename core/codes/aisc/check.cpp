#include "codes/aisc/check.h"

#include <algorithm>

#include "codes/aisc/bending.h"
#include "codes/aisc/compression.h"
#include "codes/aisc/shear.h"
#include "codes/tension.h"
#include "codes/twisting.h"

namespace pcrit::aisc {
namespace {

/// Pr / Pc about each axis. Torsional buckling counts with z.
PerAxis<double> check_compression(const LoadedMember& loaded, const Stations& stations, Calculation& calc) {
  PerAxis<double> shares;
  for (const Axis axis : both_axes) {
    if (loaded.alpha_cr[axis] > 0) {
      const Outcome outcome = column_strength(loaded, stations, "AISC 360-22 E3, E7", calc, [&](Calculation& trial) {
        return trial.given("alpha_cr", loaded.alpha_cr[axis]);
      });
      shares[axis] = conclude(axis == Axis::y ? "flexural_buckling_y" : "flexural_buckling_z", outcome, calc);
    }
  }
  if (needs_torsional_check(loaded, stations, calc)) {
    std::optional<double> N_cr;
    const Outcome outcome = column_strength(loaded, stations, "AISC 360-22 E4, E7", calc, [&](Calculation& trial) {
      if (!N_cr || trial.keeps_steps()) {
        N_cr = torsional_critical_force(loaded, stations, trial);
      }
      return trial.step("alpha_cr", "{N_cr_T} / {Pr}", *N_cr / loaded.compression);
    });
    shares.z = std::max(shares.z, conclude("torsional_buckling", outcome, calc));
  }
  return shares;
}

void check_h1(const char* id, const char* clause, double axial, PerAxis<double> bending, Calculation& calc) {
  const double p = calc.given("p", axial, "", "Pr / Pc");
  const double m = calc.given("m_y", bending.y, "", "Mr / Mc, from bending_y");
  const double sum = m + calc.given("m_z", bending.z, "", "Mr / Mc, from bending_z");
  calc.conclude(id, clause,
                p >= 0.2 ? calc.step("u", "{p} + 8 / 9 * ({m_y} + {m_z})", p + 8.0 / 9 * sum, "", "(H1-1a)")
                         : calc.step("u", "{p} / 2 + {m_y} + {m_z}", p / 2 + sum, "", "(H1-1b)"),
                1);
}

}  // namespace

void check(const LoadedMember& loaded, const Stations& stations, Calculation& calc) {
  const PerAxis<double> compression = check_compression(loaded, stations, calc);
  const bool unloaded = loaded.compression == 0 && !is_bent(loaded);
  const double tension = loaded.tension > 0 || unloaded ? utilisation(check_tension(loaded, stations, calc)) : 0;
  PerAxis<double> bending;
  for (const Axis axis : both_axes) {
    bending[axis] = loaded.bending[axis].peak > 0 ? check_bending(loaded, stations, axis, calc) : 0;
  }
  if (is_bent(loaded)) {
    if (compression.y > 0) {
      check_h1("interaction_y", "AISC 360-22 H1.1", compression.y, bending, calc);
    }
    if (compression.z > 0 || (tension == 0 && std::min(bending.y, bending.z) > 0)) {
      check_h1("interaction_z", "AISC 360-22 H1.1", compression.z, bending, calc);
    }
    if (tension > 0) {
      check_h1("interaction_tension", "AISC 360-22 H1.2", tension, bending, calc);
    }
  }
  const double shear = check_shear(loaded, stations, shear_at, calc);
  if (loaded.torque > 0) {
    const double normal = std::max({compression.y, compression.z, tension}) + bending.y + bending.z;
    check_torque(loaded, stations, torsion_limits, {normal, shear}, calc);
  }
}

}  // namespace pcrit::aisc
