#include "codes/shear_and_torque.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "sections/arithmetic.h"

namespace pcrit {
namespace {

/// Beyond this share of its resistance, an open section twists enough to turn My into Mz.
constexpr double small_torque = 0.2;

const char* torsion_clause(const Design& design) {
  return design.code == Code::en1993 ? "EN 1993-1-1 6.2.7" : "AISC 360-22 H3";
}

bool resists_by_shear_flow(const Station& station) {
  const Shape shape = station.steel.section->shape;
  return shape == Shape::chs || shape == Shape::rhs || shape == Shape::circle;
}

/// The torque for a unit St Venant shear stress.
double torsion_modulus(const Section& section) {
  const Dimensions& size = section.dimensions;
  switch (section.shape) {
    case Shape::rhs:
      return 2 * size.t *
             ((size.h - size.t) * (size.b - size.t) - (4 - std::numbers::pi) * square((size.r + size.r_inner) / 2));
    case Shape::i:
      return section.properties.It / std::max(size.tf, size.tw);
    case Shape::rectangle:
      return section.properties.It / std::min(size.h, size.b);
    default:
      return section.properties.It / (size.d / 2);
  }
}

Outcome torque_at(const Steel& steel, const LoadedMember& loaded, StressLimits limits, Calculation& calc) {
  const Section& section = *steel.section;
  const double T = calc.given("T", loaded.torque, "Nm");
  const double Wt = calc.given("Wt", torsion_modulus(section), "m3", "St Venant torsion");
  const double tau = calc.given("tau_Rd", limits.shear, "Pa", "with the walls' shear buckling");
  if (section.shape != Shape::i) {
    return {torsion_clause(loaded.design), T, calc.step("T_Rd", "{Wt} * {tau_Rd}", Wt * tau, "Nm"), "Nm"};
  }
  // Whatever restrains warping, the bimoment of a torque T is at most T min(a, L).
  const Properties& own = section.properties;
  const Dimensions& size = section.dimensions;
  const double a = calc.given("a", std::min(std::sqrt(steel.E * own.Iw / (steel.G * own.It)), loaded.length), "m",
                              "sqrt(E Iw / (G It)), at most the length");
  const double Ww = calc.given("Ww", own.Iw / (size.b * (size.h - size.tf) / 4), "m4", "warping modulus");
  const double f = calc.given("f_Rd", limits.normal, "Pa");
  return {"elastic bound on torsion (pcrit)", T,
          calc.step("T_Rd", "1 / (1 / ({Wt} * {tau_Rd}) + {a} / ({Ww} * {f_Rd}))", 1 / (1 / (Wt * tau) + a / (Ww * f)),
                    "Nm", "both kinds of torsion at their largest"),
          "Nm"};
}

void combine_with_torque(const Design& design, bool closed, double share, OtherEffects others, Calculation& calc) {
  if (closed && design.code != Code::en1993 && share <= 0.2) {
    return;  // H3.2 neglects it.
  }
  const double torque = calc.given("u_T", share, "", "torsion");
  const double normal = calc.given("u_NM", others.normal, "", "the highest from axial force and bending");
  const double shear = calc.given("u_V", others.shear, "", "the highest from shear");
  if (!closed) {
    calc.conclude("interaction_torque", "linear sum (pcrit)",
                  calc.step("u", "max({u_NM}, {u_V}) + {u_T}", std::max(normal, shear) + torque), 1);
  } else if (design.code != Code::en1993) {
    calc.conclude("interaction_torque", "AISC 360-22 H3.2",
                  calc.step("u", "{u_NM} + ({u_V} + {u_T})^2", normal + square(shear + torque), "", "(H3-6)"), 1);
  } else {
    calc.conclude("interaction_torque", torsion_clause(design),
                  calc.step("u", "max({u_V} + {u_T}, sqrt({u_NM}^2 + {u_T}^2))",
                            std::max(shear + torque, std::sqrt(square(normal) + square(torque))), "", "(6.28), (6.1)"),
                  1);
  }
}

}  // namespace

double shear_of(const Station& station, Axis axis) {
  const Shape shape = station.steel.section->shape;
  const PerAxis<double>& V = station.forces.V;
  return shape == Shape::chs || shape == Shape::circle ? std::sqrt(square(V.y) + square(V.z)) : V[axis];
}

double check_shear(const LoadedMember& loaded, const Stations& stations, ShearRule rule, Calculation& calc) {
  double highest = 0;
  for (const Axis axis : both_axes) {
    if (loaded.bending[axis].shear > 0) {
      const Outcome outcome = worst_of(stations.all(), calc, [&](const Station& station, Calculation& trial) {
        return rule(station, axis, loaded, trial);
      });
      highest = std::max(highest, conclude(axis == Axis::y ? "shear_z" : "shear_y", outcome, calc));
    }
  }
  return highest;
}

void check_torque(const LoadedMember& loaded, const Stations& stations, StressRule limits, OtherEffects others,
                  Calculation& calc) {
  const Design& design = loaded.design;
  const std::span<const Station> sections = stations.sections();
  const bool closed = std::all_of(sections.begin(), sections.end(), resists_by_shear_flow);
  Outcome outcome{torsion_clause(design), loaded.torque, design.torque_resistance, "Nm"};
  if (design.torque_resistance > 0) {
    calc.given("T", loaded.torque, "Nm");
    calc.given("T_Rd", design.torque_resistance, "Nm", "stated");
  } else if (std::any_of(sections.begin(), sections.end(),
                         [](const Station& station) { return station.steel.section->shape == Shape::properties; })) {
    calc.not_checked("torque on a section given by properties: give design's torque_resistance");
    return;
  } else {
    outcome = worst_of(sections, calc, [&](const Station& station, Calculation& trial) {
      return torque_at(station.steel, loaded, limits(station.steel, loaded), trial);
    });
    if (!closed && utilisation(outcome) > small_torque) {
      calc.discard_steps();
      calc.not_checked(
          "more than a small torque on an open section: analyse its warping and give design's torque_resistance");
      return;
    }
  }
  combine_with_torque(design, closed, conclude("torsion", outcome, calc), others, calc);
}

}  // namespace pcrit
