#include <algorithm>
#include <cmath>

#include "codes/eurocode/buckling_curves.h"
#include "codes/eurocode/classification.h"
#include "codes/eurocode/effective_section.h"
#include "codes/eurocode/interaction.h"
#include "codes/eurocode/plastic_reserve.h"
#include "codes/second_order_forces.h"
#include "codes/shafts.h"
#include "codes/twist_cases.h"
#include "codes/twisting.h"
#include "sections/shapes.h"

namespace pcrit::eurocode {
namespace {

/// About one axis, at each station.
struct BendingAlong {
  std::vector<double> share;     ///< M_II / (k_pl M_Rd).
  std::vector<double> usable;    ///< k_pl.
  std::vector<double> in_shaft;  ///< The highest share in the station's shaft.
  double highest = 0;
};

BendingAlong bending_along(const LoadedMember& loaded, std::span<const Station> stations, Axis axis) {
  const std::vector<double> none(stations.size());
  BendingAlong along{none, std::vector(stations.size(), 1.0), none};
  if (loaded.bending[axis].peak == 0) {
    return along;
  }
  Scratch scratch;
  std::vector<double> moduli;
  std::vector<double> resistances;
  for (const Station& station : stations) {
    const int section_class = classify(station.steel, station.forces, scratch.calc());
    moduli.push_back(resisting_modulus(station.steel, section_class, axis, scratch.calc()));
    resistances.push_back(moduli.back() * station.steel.fy / loaded.design.gamma_M1);
  }
  const std::vector<BendingForces> forces = second_order_forces(loaded, stations, axis, resistances);
  // Moments that come as second-order ones do not show their growth, so that of the mode stands for it.
  const double alpha_cr = loaded.alpha_cr[axis];
  const double hidden = loaded.design.second_order_moments && alpha_cr > 0 ? 1 / alpha_cr : 0;
  for (std::size_t i = 0; i < stations.size(); ++i) {
    if (const double M = forces[i].M; M != 0) {
      const double stated = stations[i].forces.M[axis];
      const double growth = 1 - (forces[i].is_bound ? std::abs(stated) : stated) / M;
      along.usable[i] =
          std::min(1.0, modulus_at_limit_point(*stations[i].steel.section, axis, std::max(growth, hidden)) / moduli[i]);
      along.share[i] = std::abs(M) / (along.usable[i] * resistances[i]);
    }
  }
  along.in_shaft = highest_in_shafts(stations, along.share);
  along.highest = std::ranges::max(along.share);
  return along;
}

double column_share(const std::optional<ColumnBuckling>& buckling, std::size_t station) {
  if (!buckling) {
    return 0;
  }
  return buckling->along.empty() ? buckling->utilisation : buckling->along[station];
}

struct AlongMember {
  const LoadedMember& loaded;
  const Stations& stations;
  const MemberBuckling& buckling;
  PerAxis<BendingAlong> bending;
};

/// (6.2) at every section. Buckling sideways takes in the whole length: the moment that causes it counts at its most in
/// the shaft, and what it loses by chi_LT at its most in the member.
Outcome sum_at_sections(const AlongMember& member, Axis axis, Calculation& calc) {
  const std::span<const Station> all = member.stations.all();
  const LateralBuckling& lateral = member.buckling.lateral[other(axis)];
  return worst_of(all, calc, [&](const Station& station, Calculation& trial) {
    const auto i = static_cast<std::size_t>(&station - all.data());
    const double twisting = axis == Axis::z ? column_share(member.buckling.torsional, i) : 0;
    const double n = trial.given("n", std::max(column_share(member.buckling.flexural[axis], i), twisting), "",
                                 "N / N_Rd with the imperfection's M / M_Rd, from the buckling check");
    PerAxis<double> m;
    for (const Axis about : both_axes) {
      const BendingAlong& bending = member.bending[about];
      const char* name = about == Axis::y ? "m_y" : "m_z";
      if (about != axis && lateral.susceptible) {
        trial.given("m_shaft", bending.in_shaft[i], "", "the highest second-order M / M_Rd in this shaft");
        trial.given("m_member", bending.highest, "", "the highest in the member");
        trial.given("chi_LT", lateral.chi);
        m[about] = trial.step(name, "{m_shaft} + (1 / {chi_LT} - 1) * {m_member}",
                              bending.in_shaft[i] + (1 / lateral.chi - 1) * bending.highest);
      } else {
        trial.given(about == Axis::y ? "k_pl_y" : "k_pl_z", bending.usable[i], "",
                    "the share of W that is reached before yielding makes the member unstable");
        m[about] = trial.given(name, bending.share[i], "", "the second-order moment over k_pl W fy / gamma_M1");
      }
    }
    return Outcome{"EN 1993-1-1 5.2.2(7) and (6.2), by second-order analysis (pcrit)",
                   is_round(*station.steel.section) && m.y > 0 && m.z > 0
                       ? trial.step("u", "{n} + sqrt({m_y}^2 + {m_z}^2)", n + std::hypot(m.y, m.z))
                       : trial.step("u", "{n} + {m_y} + {m_z}", n + m.y + m.z)};
  });
}

/// Solved, unless a stated length or value stands for a part of it.
double record_factor_out_of_plane(const AlongMember& member, Axis axis, Calculation& calc) {
  const LoadedMember& loaded = member.loaded;
  const Design& design = loaded.design;
  const LateralBuckling& lateral = member.buckling.lateral[other(axis)];
  if (lateral.is_solved && design.ltb_length + design.torsion_length + design.N_cr_T == 0 &&
      !design.torsion_restrained) {
    return calc.given("alpha_cr_op", solved_factor(loaded, other(axis)), "", solved_basis);
  }
  double of_force = loaded.alpha_cr[axis];
  if (Scratch scratch; member.buckling.torsional) {
    of_force = std::min(of_force, twisting_force(loaded, member.stations, scratch.calc()) / loaded.compression);
  }
  calc.given("alpha_cr_N", of_force, "", "of the axial force alone");
  calc.given("alpha_cr_M", lateral.alpha_cr, "", "of the moment alone");
  return calc.step("alpha_cr_op", "1 / (1 / {alpha_cr_N} + 1 / {alpha_cr_M})",
                   1 / (1 / of_force + 1 / lateral.alpha_cr), "", "Dunkerley's sum");
}

/// 6.3.4, for buckling about this axis out of the plane of the other's moment.
Outcome general_method(const AlongMember& member, Axis axis, Calculation& calc) {
  const Axis in_plane = other(axis);
  const std::span<const Station> all = member.stations.all();
  std::vector<double> uses(all.size());
  Curve curve = member.buckling.lateral[in_plane].curve;
  for (std::size_t i = 0; i < all.size(); ++i) {
    uses[i] = column_share(member.buckling.flexural[in_plane], i) + member.bending[in_plane].share[i];
    curve = std::max(curve, flexural_curve(all[i].steel, axis));
  }
  const auto most = std::ranges::max_element(uses);
  const double use = *most;
  calc.given("x", all[static_cast<std::size_t>(most - uses.begin())].x, "m",
             "the section that is used most in the plane");
  calc.given("u_in_plane", use, "", "N / N_Rd + M / M_Rd, with the second-order moments and the imperfection");
  const double gamma = calc.given("gamma_M1", member.loaded.design.gamma_M1);
  const double ultimate = calc.step("alpha_ult_k", "{gamma_M1} / {u_in_plane}", gamma / use);
  const double critical = record_factor_out_of_plane(member, axis, calc);
  const double lambda =
      calc.step("lambda_op", "sqrt({alpha_ult_k} / {alpha_cr_op})", std::sqrt(ultimate / critical), "", "(6.64)");
  record_curve(curve, "the lower of those for flexural and lateral-torsional buckling", calc);
  const double chi = calc.given("chi_op", reduction_factor(curve, lambda), "", "6.3.4(4)a");
  const std::vector<double> in_shaft = highest_in_shafts(all, uses);
  double sideways = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    sideways = std::max(sideways, member.bending[axis].share[i] - (use - in_shaft[i]));
  }
  calc.given("m_sideways", sideways, "",
             "the highest second-order M / M_Rd, less what its shaft has to spare beside u_in_plane");
  return {"EN 1993-1-1 6.3.4",
          calc.step("u", "{u_in_plane} / {chi_op} + {m_sideways}", use / chi + sideways, "", "(6.63)")};
}

}  // namespace

double check_interaction_along(const LoadedMember& loaded, const Stations& stations, const MemberBuckling& buckling,
                               Calculation& calc) {
  const AlongMember member{
      loaded,
      stations,
      buckling,
      {bending_along(loaded, stations.all(), Axis::y), bending_along(loaded, stations.all(), Axis::z)}};
  double highest = 0;
  for (const Axis axis : both_axes) {
    const bool tips = buckling.lateral[other(axis)].susceptible;
    if (!buckling.flexural[axis] && !(tips && loaded.bending[axis].peak > 0)) {
      continue;
    }
    // The general method counts the imperfections of both planes, which wastes a column that is hardly bent.
    Scratch scratch;
    const bool is_general = tips && buckling.flexural.y && buckling.flexural.z &&
                            (buckling.lateral[other(axis)].alpha_cr < harmless_factor ||
                             utilisation(general_method(member, axis, scratch.calc())) <
                                 utilisation(sum_at_sections(member, axis, scratch.calc())));
    const Outcome outcome = is_general ? general_method(member, axis, calc) : sum_at_sections(member, axis, calc);
    highest = std::max(highest, conclude({CheckKind::interaction, axis}, outcome, calc));
  }
  return highest;
}

}  // namespace pcrit::eurocode
