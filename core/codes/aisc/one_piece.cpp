#include "codes/aisc/one_piece.h"

#include <algorithm>
#include <cmath>
#include <vector>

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

/// Pr / Pc.
struct AxialShare {
  double highest = 0;
  std::vector<double> along{};  ///< At each station of a bent member that is not prismatic.
};

/// About each axis. Torsional buckling counts with z.
PerAxis<AxialShare> check_compression(const LoadedMember& loaded, const Stations& stations, const MinorMode& minor,
                                      Calculation& calc) {
  const AxialShare none{.along =
                            std::vector<double>(stations.prismatic() || !is_bent(loaded) ? 0 : stations.all().size())};
  PerAxis<AxialShare> shares{none, none};
  for (const Axis axis : both_axes) {
    if (loaded.alpha_cr[axis] > 0) {
      const bool is_modified = axis == Axis::z && minor.factor;
      const char* clause = is_modified ? minor.clause : "AISC 360-22 E3, E7";
      const auto factor = [&](Calculation& trial) {
        return is_modified ? minor.factor(trial) : trial.given("alpha_cr", loaded.alpha_cr[axis]);
      };
      const Outcome outcome = column_strength(loaded, stations, clause, calc, factor, false, shares[axis].along);
      shares[axis].highest = conclude({CheckKind::flexural_buckling, axis}, outcome, calc);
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
    const Outcome outcome = column_strength(loaded, stations, "AISC 360-22 E4, E7", calc, factor, true, shares.z.along);
    shares.z.highest = std::max(shares.z.highest, conclude({CheckKind::torsional_buckling}, outcome, calc));
  }
  return shares;
}

/// A round section bends about the axis of the resultant.
double sum_of_moments(PerAxis<double> m, bool round) { return round ? std::hypot(m.y, m.z) : m.y + m.z; }

Outcome h1_sum(const char* clause, double axial, PerAxis<double> bending, bool round, Calculation& calc) {
  const double p = calc.given("p", axial, "", "Pr / Pc");
  calc.given("m_y", bending.y, "", "Mr / Mc, as in bending_y");
  calc.given("m_z", bending.z, "", "Mr / Mc, as in bending_z");
  const bool is_skew = round && bending.y > 0 && bending.z > 0;
  const double m = sum_of_moments(bending, is_skew);
  const double u =
      p >= 0.2 ? calc.step("u", is_skew ? "{p} + 8 / 9 * sqrt({m_y}^2 + {m_z}^2)" : "{p} + 8 / 9 * ({m_y} + {m_z})",
                           p + 8.0 / 9 * m, "", "(H1-1a)")
               : calc.step("u", is_skew ? "{p} / 2 + sqrt({m_y}^2 + {m_z}^2)" : "{p} / 2 + {m_y} + {m_z}", p / 2 + m,
                           "", "(H1-1b)");
  return {clause, u};
}

/// H1.1, with each section's own force and moments where the member is not prismatic.
Outcome h1_with_compression(const Stations& stations, const AxialShare& axial, const PerAxis<BendingShare>& bending,
                            bool round, Calculation& calc) {
  if (stations.prismatic()) {
    return h1_sum("AISC 360-22 H1.1", axial.highest, {bending.y.highest, bending.z.highest}, round, calc);
  }
  const std::span<const Station> all = stations.all();
  return worst_of(all, calc, [&](const Station& station, Calculation& trial) {
    const auto i = static_cast<std::size_t>(&station - all.data());
    return h1_sum("AISC 360-22 H1.1, section by section (pcrit)", axial.along[i], {bending.y.at(i), bending.z.at(i)},
                  round, trial);
  });
}

}  // namespace

void check_one_piece(const LoadedMember& loaded, const Stations& stations, const MinorMode& minor, Calculation& calc) {
  const PerAxis<AxialShare> columns = check_compression(loaded, stations, minor, calc);
  const PerAxis<double> compression{columns.y.highest, columns.z.highest};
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
  double highest = std::max({compression.y, compression.z, tension, bending.y, bending.z});
  const auto include = [&highest](double share) { highest = std::max(highest, share); };
  const bool is_biaxial_beam = tension == 0 && std::min(bending.y, bending.z) > 0;
  if (is_bent(loaded) && std::ranges::any_of(sections, goes_by_h2)) {
    const double p = std::max(compression.y, compression.z);
    if (p > 0 || is_biaxial_beam) {
      include(check_h2({CheckKind::interaction, Axis::z}, loaded, stations, p, shares, calc));
    }
    if (tension > 0) {
      include(check_h2({CheckKind::interaction_tension}, loaded, stations, -tension, shares, calc));
    }
  } else if (is_bent(loaded)) {
    for (const Axis axis : both_axes) {
      if (compression[axis] > 0 || (axis == Axis::z && is_biaxial_beam)) {
        include(conclude({CheckKind::interaction, axis},
                         h1_with_compression(stations, columns[axis], shares, round, calc), calc));
      }
    }
    if (tension > 0) {
      include(
          conclude({CheckKind::interaction_tension}, h1_sum("AISC 360-22 H1.2", tension, bending, round, calc), calc));
    }
  }
  include(check_shear(loaded, stations, shear_at, calc));
  if (loaded.torque > 0) {
    const auto normal = [&](std::size_t station, Calculation& /*calc*/) {
      return std::max({compression.y, compression.z, tension}) +
             std::min(sum_of_moments({shares.y.at(station), shares.z.at(station)}, round),
                      sum_of_moments(bending, round));
    };
    check_torque(loaded, stations, {torsion_limits, shear_at, normal}, highest, calc);
  }
}

}  // namespace pcrit::aisc
