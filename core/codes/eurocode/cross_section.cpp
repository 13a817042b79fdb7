#include "codes/eurocode/cross_section.h"

#include <algorithm>
#include <cmath>

#include "codes/eurocode/classification.h"
#include "codes/eurocode/effective_section.h"
#include "codes/eurocode/shear.h"
#include "sections/arithmetic.h"

namespace pcrit::eurocode {
namespace {

/// What a shear above half its resistance leaves of the other resistances.
struct ShearLoss {
  double axial = 1;
  PerAxis<double> bending{1, 1};
};

/// 6.2.8 and 6.2.10. An I loses only its web to the web's shear; otherwise the whole section is weakened.
ShearLoss shear_loss(const Station& station, const LoadedMember& loaded) {
  const Section& section = *station.steel.section;
  ShearLoss left;
  for (const Axis axis : both_axes) {
    Scratch scratch;
    const double share = station.forces.V[axis] > 0 ? utilisation(shear_at(station, axis, loaded, scratch.calc())) : 0;
    if (share <= 0.5) {
      continue;
    }
    const double rho = std::min(square(2 * share - 1), 0.99);
    const Dimensions& size = section.dimensions;
    const double hw = size.h - 2 * size.tf;
    const Properties& own = section.properties;
    const bool web = section.shape == Shape::i && axis == Axis::y;
    left.axial *= 1 - rho * (web ? std::min(hw * size.tw / own.A, 1.0) : 1);
    left.bending.y *= 1 - rho * (web ? std::min(square(hw) * size.tw / 4 / own.Wpl.y, 1.0) : 1);
    left.bending.z *= 1 - rho * (web ? std::min(hw * square(size.tw) / 4 / own.Wpl.z, 1.0) : 1);
  }
  return left;
}

/// 6.2.9.1: the shares of the plastic moments that the axial force leaves, and the exponents of (6.41).
struct PlasticInteraction {
  PerAxis<double> left{}, power{1, 1};
};

PlasticInteraction interaction_of_i(const Section& section, double n, Calculation& calc) {
  const double A = section.properties.A;
  const double a = calc.given("a", std::clamp((A - 2 * section.dimensions.b * section.dimensions.tf) / A, 0.0, 0.5), "",
                              "(A - 2 b tf) / A, at most 0.5");
  return {
      {calc.step("k_Ny", "min(1, (1 - {n}) / (1 - 0.5 * {a}))", std::min(1.0, (1 - n) / (1 - 0.5 * a)), "", "(6.36)"),
       calc.step("k_Nz", "1 - (max(0, {n} - {a}) / (1 - {a}))^2", 1 - square(std::max(0.0, n - a) / (1 - a)), "",
                 "(6.38)")},
      {2, std::max(5 * n, 1.0)}};
}

PlasticInteraction interaction_of_rhs(const Section& section, double n, Calculation& calc) {
  const Dimensions& size = section.dimensions;
  const double A = section.properties.A;
  const double a_w =
      calc.given("a_w", std::clamp(1 - 2 * size.b * size.t / A, 0.0, 0.5), "", "(A - 2 b t) / A, at most 0.5");
  const double a_f =
      calc.given("a_f", std::clamp(1 - 2 * size.h * size.t / A, 0.0, 0.5), "", "(A - 2 h t) / A, at most 0.5");
  const double power = 1.66 / std::max(1 - 1.13 * square(n), 1.66 / 6);
  return {{calc.step("k_Ny", "min(1, (1 - {n}) / (1 - 0.5 * {a_w}))", std::min(1.0, (1 - n) / (1 - 0.5 * a_w)), "",
                     "(6.39)"),
           calc.step("k_Nz", "min(1, (1 - {n}) / (1 - 0.5 * {a_f}))", std::min(1.0, (1 - n) / (1 - 0.5 * a_f)), "",
                     "(6.40)")},
          {power, power}};
}

PlasticInteraction plastic_interaction(const Section& section, double n, Calculation& calc) {
  if (section.shape == Shape::i) {
    return interaction_of_i(section, n, calc);
  }
  if (section.shape == Shape::rhs) {
    return interaction_of_rhs(section, n, calc);
  }
  const bool bar = section.shape == Shape::rectangle;
  const double left = bar ? calc.step("k_Ny", "1 - {n}^2", 1 - square(n), "", "(6.32)")
                          : calc.step("k_Ny", "1 - {n}^1.7", 1 - std::pow(n, 1.7), "", "6.2.9.1(6)");
  calc.step("k_Nz", "{k_Ny}", left);
  return {{left, left}, {bar ? 1.0 : 2.0, bar ? 1.0 : 2.0}};
}

double raised(double base, double power) {
  if (power == 1 || power == 2 || base == 0) {
    return power == 2 ? square(base) : base;
  }
  return std::pow(base, power);
}

/// The least of the plastic rule and the linear sum, which is always allowed and stays finite as n nears 1.
Outcome combined(const Section& section, bool plastic, double n, PerAxis<double> m, Calculation& calc) {
  const double sum = calc.step("linear", "{n} + {m_y} + {m_z}", n + m.y + m.z, "", "(6.2)");
  if (!plastic || n >= 1 || section.shape == Shape::properties) {
    return {"EN 1993-1-1 6.2.9", sum};
  }
  const PlasticInteraction rule = plastic_interaction(section, n, calc);
  const double y = calc.step("m_Ny", "{m_y} / {k_Ny}", m.y / rule.left.y);
  const double z = calc.step("m_Nz", "{m_z} / {k_Nz}", m.z / rule.left.z);
  calc.given("power_y", rule.power.y);
  calc.given("power_z", rule.power.z);
  const double both = calc.step("biaxial", "{m_Ny}^{power_y} + {m_Nz}^{power_z}",
                                raised(y, rule.power.y) + raised(z, rule.power.z), "", "(6.41)");
  return {"EN 1993-1-1 6.2.9", calc.step("u", "min({linear}, max({n}, {m_Ny}, {m_Nz}, {biaxial}))",
                                         std::min(sum, std::max({n, y, z, both})))};
}

struct MomentNames {
  const char *M, *k_V, *M_Rd, *resistance, *m, *ratio;
};
constexpr PerAxis<MomentNames> moment_names{
    {"M_y_Ed", "k_Vy", "M_y_Rd", "{k_Vy} * {W_y} * {fy} / {gamma_M0}", "m_y", "{M_y_Ed} / {M_y_Rd}"},
    {"M_z_Ed", "k_Vz", "M_z_Rd", "{k_Vz} * {W_z} * {fy} / {gamma_M0}", "m_z", "{M_z_Ed} / {M_z_Rd}"}};

}  // namespace

Outcome cross_section_at(const Station& station, const LoadedMember& loaded, Calculation& calc) {
  const Steel& steel = station.steel;
  const Forces& forces = station.forces;
  const int section_class = classify(steel, forces, calc);
  const double f = steel.fy / calc.given("gamma_M0", loaded.design.gamma_M0);
  const ShearLoss left = shear_loss(station, loaded);
  const char* after_shear = "6.2.8: the share that the shear leaves";

  const double N = calc.given("N_Ed", std::abs(forces.N), "N");
  const double A = resisting_area(steel, forces.N > 0 ? section_class : 1, calc);
  calc.given("k_V", left.axial, "", after_shear);
  const double N_Rd = calc.step("N_Rd", "{k_V} * {A_eff} * {fy} / {gamma_M0}", left.axial * A * f, "N", "(6.10)");
  if (forces.M == PerAxis<double>{}) {
    return {"EN 1993-1-1 6.2.4", N, N_Rd, "N"};
  }
  const double n = calc.step("n", "{N_Ed} / {N_Rd}", N / N_Rd);

  PerAxis<double> m;
  for (const Axis axis : both_axes) {
    const MomentNames& names = moment_names[axis];
    if (forces.M[axis] == 0) {
      calc.given(names.m, 0);
      continue;
    }
    const double M = calc.given(names.M, std::abs(forces.M[axis]), "Nm");
    const double W = resisting_modulus(steel, section_class, axis, calc);
    calc.given(names.k_V, left.bending[axis], "", after_shear);
    const double M_Rd = calc.step(names.M_Rd, names.resistance, left.bending[axis] * W * f, "Nm", "6.2.5");
    if (N == 0 && forces.M[other(axis)] == 0) {
      return {"EN 1993-1-1 6.2.5", M, M_Rd, "Nm"};
    }
    m[axis] = calc.step(names.m, names.ratio, M / M_Rd);
  }
  return combined(*steel.section, section_class <= 2, n, m, calc);
}

}  // namespace pcrit::eurocode
