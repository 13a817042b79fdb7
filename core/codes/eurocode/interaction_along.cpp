#include <algorithm>
#include <cmath>

#include "codes/eurocode/buckling_curves.h"
#include "codes/eurocode/classification.h"
#include "codes/eurocode/effective_section.h"
#include "codes/eurocode/interaction.h"
#include "codes/second_order_forces.h"
#include "codes/twist_cases.h"
#include "codes/twisting.h"
#include "sections/shapes.h"

namespace pcrit::eurocode {
namespace {

/// M_II / M_Rd at each station.
std::vector<double> bending_shares(const LoadedMember& loaded, std::span<const Station> stations, Axis axis) {
  std::vector<double> shares(stations.size());
  if (loaded.bending[axis].peak == 0) {
    return shares;
  }
  Scratch scratch;
  std::vector<double> resistances;
  resistances.reserve(stations.size());
  for (const Station& station : stations) {
    const int section_class = classify(station.steel, station.forces, scratch.calc());
    resistances.push_back(resisting_modulus(station.steel, section_class, axis, scratch.calc()) * station.steel.fy /
                          loaded.design.gamma_M1);
  }
  const std::vector<BendingForces> forces = second_order_forces(loaded, stations, axis, resistances);
  for (std::size_t i = 0; i < stations.size(); ++i) {
    shares[i] = std::abs(forces[i].M) / resistances[i];
  }
  return shares;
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
  PerAxis<std::vector<double>> bending;
};

double highest_of(const std::vector<double>& shares) { return *std::ranges::max_element(shares); }

/// (6.2) at every section. Buckling sideways takes in the whole length, so the moment that causes it counts at its
/// most.
Outcome sum_at_sections(const AlongMember& member, Axis axis, Calculation& calc) {
  const std::span<const Station> all = member.stations.all();
  const LateralBuckling& lateral = member.buckling.lateral[other(axis)];
  const double tipping = lateral.susceptible ? highest_of(member.bending[other(axis)]) / lateral.chi : 0;
  return worst_of(all, calc, [&](const Station& station, Calculation& trial) {
    const auto i = static_cast<std::size_t>(&station - all.data());
    const double twisting = axis == Axis::z ? column_share(member.buckling.torsional, i) : 0;
    const double n = trial.given("n", std::max(column_share(member.buckling.flexural[axis], i), twisting), "",
                                 "N / N_Rd with the imperfection's M / M_Rd, from the buckling check");
    PerAxis<double> m;
    for (const Axis about : both_axes) {
      const bool tips = about != axis && lateral.susceptible;
      m[about] = trial.given(about == Axis::y ? "m_y" : "m_z", tips ? tipping : member.bending[about][i], "",
                             tips ? "the highest second-order moment over chi_LT W fy / gamma_M1"
                                  : "the second-order moment over W fy / gamma_M1");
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
  double use = 0;
  double place = 0;
  Curve curve = member.buckling.lateral[in_plane].curve;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (const double own = column_share(member.buckling.flexural[in_plane], i) + member.bending[in_plane][i];
        own > use) {
      use = own;
      place = all[i].x;
    }
    curve = std::max(curve, flexural_curve(all[i].steel, axis));
  }
  calc.given("x", place, "m", "the section that is used most in the plane");
  calc.given("u_in_plane", use, "", "N / N_Rd + M / M_Rd, with the second-order moments and the imperfection");
  const double gamma = calc.given("gamma_M1", member.loaded.design.gamma_M1);
  const double ultimate = calc.step("alpha_ult_k", "{gamma_M1} / {u_in_plane}", gamma / use);
  const double critical = record_factor_out_of_plane(member, axis, calc);
  const double lambda =
      calc.step("lambda_op", "sqrt({alpha_ult_k} / {alpha_cr_op})", std::sqrt(ultimate / critical), "", "(6.64)");
  record_curve(curve, "the lower of those for flexural and lateral-torsional buckling", calc);
  const double chi = calc.given("chi_op", reduction_factor(curve, lambda), "", "6.3.4(4)a");
  const double sideways = calc.given("m_sideways", highest_of(member.bending[axis]), "",
                                     "the highest second-order moment over W fy / gamma_M1");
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
      {bending_shares(loaded, stations.all(), Axis::y), bending_shares(loaded, stations.all(), Axis::z)}};
  double highest = 0;
  for (const Axis axis : both_axes) {
    const bool tips = buckling.lateral[other(axis)].susceptible;
    if (!buckling.flexural[axis] && !(tips && loaded.bending[axis].peak > 0)) {
      continue;
    }
    // Either will do. The general method counts a column's imperfections in both planes, which wastes a lightly bent
    // one.
    Scratch scratch;
    const bool is_general = tips && buckling.flexural.y && buckling.flexural.z &&
                            utilisation(general_method(member, axis, scratch.calc())) <
                                utilisation(sum_at_sections(member, axis, scratch.calc()));
    const Outcome outcome = is_general ? general_method(member, axis, calc) : sum_at_sections(member, axis, calc);
    highest = std::max(highest, conclude({CheckKind::interaction, axis}, outcome, calc));
  }
  return highest;
}

}  // namespace pcrit::eurocode
