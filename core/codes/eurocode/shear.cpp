#include "codes/eurocode/shear.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "codes/eurocode/classification.h"

namespace pcrit::eurocode {
namespace {

/// 6.2.6(3) with eta = 1.
double shear_area(const Section& section, Axis axis) {
  const Dimensions& size = section.dimensions;
  const double A = section.properties.A;
  switch (section.shape) {
    case Shape::i:
      if (axis == Axis::z) {
        return 2 * size.b * size.tf;
      }
      return section.made == Made::rolled ? A - 2 * size.b * size.tf + (size.tw + 2 * size.r) * size.tf
                                          : (size.h - 2 * size.tf) * size.tw;
    case Shape::rhs:
      return A * (axis == Axis::y ? size.h : size.b) / (size.b + size.h);
    case Shape::chs:
      return 2 * A / std::numbers::pi;
    case Shape::properties:
      return section.properties.shear_area[axis];
    default:
      return 2 * A / 3;
  }
}

/// The plate between the flanges that can buckle in shear; empty where there is none.
Plate shear_panel(const Section& section, Axis axis) {
  const Dimensions& size = section.dimensions;
  if (section.shape == Shape::rhs) {
    return {(axis == Axis::y ? size.h : size.b) - 2 * size.t, size.t};
  }
  return section.shape == Shape::i && axis == Axis::y ? Plate{size.h - 2 * size.tf, size.tw} : Plate{0, 1};
}

}  // namespace

Outcome shear_at(const Station& station, Axis axis, const LoadedMember& loaded, Calculation& calc) {
  const Design& design = loaded.design;
  const Section& section = *station.steel.section;
  const double V = calc.given("V_Ed", shear_of(station, axis), "N");
  const double fy = calc.given("fy", station.steel.fy, "Pa");
  const Plate web = shear_panel(section, axis);
  const double epsilon = epsilon_of(station.steel);
  if (web.c <= 72 * epsilon * web.t) {
    const double Av = calc.given("Av", shear_area(section, axis), "m2", "6.2.6(3)");
    const double gamma = calc.given("gamma_M0", design.gamma_M0);
    return {"EN 1993-1-1 6.2.6", V,
            calc.step("V_Rd", "{Av} * {fy} / (sqrt(3) * {gamma_M0})", Av * fy / (std::numbers::sqrt3 * gamma), "N",
                      "(6.18)"),
            "N"};
  }
  calc.given("epsilon", epsilon);
  calc.given("hw", web.c, "m");
  calc.given("tw", web.t, "m");
  const double webs = calc.given("webs", section.shape == Shape::rhs ? 2 : 1);
  const double lambda = calc.step("lambda_w", "{hw} / (86.4 * {tw} * {epsilon})", web.c / (86.4 * web.t * epsilon), "",
                                  "(5.5): stiffeners at the supports only");
  const double chi = calc.step("chi_w", "0.83 / {lambda_w}", 0.83 / lambda, "", "table 5.1, non-rigid end post");
  const double gamma = calc.given("gamma_M1", design.gamma_M1);
  const double V_Rd = calc.step("V_Rd", "{webs} * {chi_w} * {hw} * {tw} * {fy} / (sqrt(3) * {gamma_M1})",
                                webs * chi * web.c * web.t * fy / (std::numbers::sqrt3 * gamma), "N", "(5.2)");
  if (V > 0.2 * V_Rd) {
    calc.warn("the web can buckle in shear: its resistance assumes stiffeners at the supports");
  }
  return {"EN 1993-1-5 5.2", V, V_Rd, "N"};
}

StressLimits torsion_limits(const Steel& steel, const LoadedMember& loaded) {
  const double f = steel.fy / loaded.design.gamma_M0;
  double tau = f;
  for (const Axis axis : both_axes) {
    const Plate wall = shear_panel(*steel.section, axis);
    if (steel.section->shape == Shape::rhs && wall.c > 72 * epsilon_of(steel) * wall.t) {
      tau = std::min(tau, 0.83 * 86.4 * epsilon_of(steel) * wall.t / wall.c * steel.fy / loaded.design.gamma_M1);
    }
  }
  return {tau / std::numbers::sqrt3, f};
}

}  // namespace pcrit::eurocode
