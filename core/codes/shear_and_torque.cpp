#include "codes/shear_and_torque.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "sections/shapes.h"

namespace pcrit {
namespace {

/// Beyond this share of its resistance, an open section twists enough to turn My into Mz.
constexpr double small_torque = 0.2;
/// AISC 360 H3.2.
constexpr double neglected_torque = 0.2;

/// Up to this share of its resistance, a torque is the rounding of an analysis more often than a load.
constexpr double slight_torque = 0.01;

const char* torsion_clause(const Design& design) {
  return design.code == Code::en1993 ? "EN 1993-1-1 6.2.7" : "AISC 360-22 H3";
}

Outcome torque_at(const Steel& steel, const LoadedMember& loaded, StressLimits limits, Calculation& calc) {
  const Section& section = *steel.section;
  const double T = calc.given("T", loaded.torque, "Nm");
  const Torsion moduli = type_of(section).torsion_moduli(section);
  const double Wt = calc.given("Wt", moduli.uniform, "m3", "St Venant torsion");
  const double tau = calc.given("tau_Rd", limits.shear, "Pa", "with the walls' shear buckling");
  if (moduli.warping == 0) {
    return {torsion_clause(loaded.design), T, calc.step("T_Rd", "{Wt} * {tau_Rd}", Wt * tau, "Nm"), "Nm"};
  }
  // Whatever restrains warping, the bimoment of a torque T is at most T min(a, L).
  const Properties& own = section.properties;
  const double a = calc.given("a", std::min(std::sqrt(steel.E * own.Iw / (steel.G * own.It)), loaded.length), "m",
                              "sqrt(E Iw / (G It)), at most the length");
  const double Ww = calc.given("Ww", moduli.warping, "m4", "warping modulus");
  const double f = calc.given("f_Rd", limits.normal, "Pa");
  return {"elastic bound on torsion (pcrit)", T,
          calc.step("T_Rd", "1 / (1 / ({Wt} * {tau_Rd}) + {a} / ({Ww} * {f_Rd}))", 1 / (1 / (Wt * tau) + a / (Ww * f)),
                    "Nm", "both kinds of torsion at their largest"),
          "Nm"};
}

Outcome combined_with_torque(const Station& station, double others, const LoadedMember& loaded,
                             const TorqueRules& rules, Calculation& calc) {
  const double torque = calc.given("u_T", torque_share(station.steel, loaded, rules.limits), "", "torsion");
  const double normal = calc.given("u_NM", others, "", "from axial force and bending");
  const double shear = calc.given(
      "u_V",
      std::max(shear_share(station, Axis::y, loaded, rules.shear), shear_share(station, Axis::z, loaded, rules.shear)),
      "", "the higher from shear");
  if (!resists_by_shear_flow(*station.steel.section)) {
    return {"linear sum (pcrit)", calc.step("u", "max({u_NM}, {u_V}) + {u_T}", std::max(normal, shear) + torque)};
  }
  if (loaded.design.code != Code::en1993) {
    return torque <= neglected_torque
               ? Outcome{}
               : Outcome{"AISC 360-22 H3.2",
                         calc.step("u", "{u_NM} + ({u_V} + {u_T})^2", normal + square(shear + torque), "", "(H3-6)")};
  }
  return {torsion_clause(loaded.design),
          calc.step("u", "max({u_V} + {u_T}, sqrt({u_NM}^2 + {u_T}^2))",
                    std::max(shear + torque, std::hypot(normal, torque)), "", "(6.28), (6.1)")};
}

/// It joins the other forces only where it decides the verdict, so that it does not take the name of their check.
Outcome beside_slight_torque(double torque, double combined, double untwisted, Calculation& calc) {
  calc.given("u_T", torque, "", "torsion");
  calc.given("u_rest", untwisted, "", "the highest of the other checks");
  calc.given("u_section", combined, "", "with the other forces at the worst section");
  const double sum = calc.step("u_sum", "min({u_section}, {u_rest} + {u_T})", std::min(combined, untwisted + torque));
  if (untwisted <= 1 && sum > 1) {
    return {"a slight torque that decides (pcrit)", calc.step("u", "{u_sum}", sum)};
  }
  return {"a slight torque, on its own (pcrit)", calc.step("u", "{u_T}", torque, "", "it does not change the verdict")};
}

/// None for a section given by properties without a stated resistance.
std::optional<Outcome> torsion_at(const Steel& steel, const LoadedMember& loaded, StressRule limits,
                                  Calculation& calc) {
  const Design& design = loaded.design;
  if (design.torque_resistance > 0) {
    const double T = calc.given("T", loaded.torque, "Nm");
    return Outcome{torsion_clause(design), T, calc.given("T_Rd", design.torque_resistance, "Nm", "stated"), "Nm"};
  }
  if (!has_dimensions(*steel.section)) {
    return std::nullopt;
  }
  return torque_at(steel, loaded, limits(steel, loaded), calc);
}

bool is_beyond_bound(const Steel& steel, const Design& design, const Outcome& torsion) {
  return design.torque_resistance == 0 && !resists_by_shear_flow(*steel.section) && utilisation(torsion) > small_torque;
}

/// Null where every section's torque can be checked.
const char* why_torque_is_unchecked(const LoadedMember& loaded, const Stations& stations, StressRule limits) {
  Scratch scratch;
  for (const Station& station : stations.sections()) {
    const std::optional<Outcome> torsion = torsion_at(station.steel, loaded, limits, scratch.calc());
    if (!torsion) {
      return "torque on a section given by properties: give design's torque_resistance";
    }
    if (is_beyond_bound(station.steel, loaded.design, *torsion)) {
      return "more than a small torque on an open section: analyse its warping and give design's torque_resistance";
    }
  }
  return nullptr;
}

}  // namespace

double shear_of(const Station& station, Axis axis) {
  const PerAxis<double>& V = station.forces.V;
  return type_of(*station.steel.section).is_round ? std::sqrt(square(V.y) + square(V.z)) : V[axis];
}

double check_shear(const LoadedMember& loaded, const Stations& stations, ShearRule rule, Calculation& calc) {
  double highest = 0;
  for (const Axis axis : both_axes) {
    if (loaded.bending[axis].shear > 0) {
      const Outcome outcome = worst_of(stations.all(), calc, [&](const Station& station, Calculation& trial) {
        return rule(station, axis, loaded, trial);
      });
      highest = std::max(highest, conclude({CheckKind::shear, axis}, outcome, calc));
    }
  }
  return highest;
}

double shear_share(const Station& station, Axis axis, const LoadedMember& loaded, ShearRule rule) {
  Scratch scratch;
  return station.forces.V[axis] > 0 ? utilisation(rule(station, axis, loaded, scratch.calc())) : 0;
}

bool resists_by_shear_flow(const Section& section) {
  return form_of(section) == Form::closed || type_of(section).is_round;
}

double torque_share(const Steel& steel, const LoadedMember& loaded, StressRule limits) {
  if (loaded.torque == 0) {
    return 0;
  }
  Scratch scratch;
  const std::optional<Outcome> torsion = torsion_at(steel, loaded, limits, scratch.calc());
  return torsion && !is_beyond_bound(steel, loaded.design, *torsion) ? utilisation(*torsion) : 0;
}

void check_torque(const LoadedMember& loaded, const Stations& stations, const TorqueRules& rules, double untwisted,
                  Calculation& calc) {
  if (const char* reason = why_torque_is_unchecked(loaded, stations, rules.limits)) {
    calc.not_checked(reason);
    return;
  }
  const Outcome torsion = worst_of(stations.sections(), calc, [&](const Station& station, Calculation& trial) {
    return *torsion_at(station.steel, loaded, rules.limits, trial);
  });
  conclude({CheckKind::torsion}, torsion, calc);
  const std::span<const Station> all = stations.all();
  const Outcome combined = worst_of(all, calc, [&](const Station& station, Calculation& trial) {
    return combined_with_torque(station, rules.normal(static_cast<std::size_t>(&station - all.data()), trial), loaded,
                                rules, trial);
  });
  if (combined.demand > 0 && utilisation(torsion) > slight_torque) {
    conclude({CheckKind::interaction_torque}, combined, calc);
  } else if (combined.demand > 0) {
    calc.discard_steps();
    conclude({CheckKind::interaction_torque},
             beside_slight_torque(utilisation(torsion), utilisation(combined), untwisted, calc), calc);
  }
  calc.discard_steps();
}

}  // namespace pcrit
