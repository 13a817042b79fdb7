#include "codes/aisc/compression.h"

#include "codes/aisc/available.h"
#include "codes/aisc/elements.h"
#include "codes/column_curves.h"

namespace pcrit::aisc {
namespace {

/// Table E7.1.
struct Adjustment {
  double c1, c2;
};
constexpr Adjustment stiffened{0.18, 1.31};
constexpr Adjustment tube_wall{0.20, 1.38};
constexpr Adjustment unstiffened{0.22, 1.49};

/// (b - be) t by (E7-3). `stress_ratio` is sqrt(Fy / Fn).
double lost_area(Element element, double lambda_r, Adjustment adjustment, double stress_ratio) {
  const double lambda = slenderness(element);
  if (lambda <= lambda_r * stress_ratio) {
    return 0;
  }
  const double root = adjustment.c2 * lambda_r / lambda * stress_ratio;
  return element.b * element.t * std::max(0.0, 1 - (1 - adjustment.c1 * root) * root);
}

double effective_area(const Steel& steel, double Fn, Calculation& calc) {
  const Section& section = *steel.section;
  const double A = section.properties.A;
  const double scale = limit_scale(steel);
  const double ratio = std::sqrt(steel.fy / Fn);
  double lost = 0;
  if (section.shape == Shape::i) {
    const double flange_limit = is_rolled(section) ? 0.56 : 0.64 * std::sqrt(k_c(section));
    lost = lost_area(web(section), 1.49 * scale, stiffened, ratio) +
           4 * lost_area(half_flange(section), flange_limit * scale, unstiffened, ratio);
  } else if (section.shape == Shape::rhs) {
    for (const Axis axis : both_axes) {
      lost += 2 * (is_box(section) ? lost_area(wall(section, axis), 1.49 * scale, stiffened, ratio)
                                   : lost_area(wall(section, axis), 1.40 * scale, tube_wall, ratio));
    }
  } else if (section.shape == Shape::chs) {
    const double scaled = tube_slenderness(steel, calc);
    lost = scaled <= 0.11 ? 0 : A * std::max(0.0, 1.0 / 3 - 0.038 / scaled);  // (E7-7)
  } else if (section.shape == Shape::properties && section.properties.A_eff > 0) {
    return calc.given("Ae", section.properties.A_eff, "m2", "stated");
  }
  if (lost == 0) {
    return calc.step("Ae", "{Ag}", A, "m2", "no element is slender at this stress");
  }
  calc.given("A_lost", lost, "m2", section.shape == Shape::chs ? "(E7-7)" : "the sum of (b - be) t by (E7-3)");
  return calc.step("Ae", "{Ag} - {A_lost}", A - lost, "m2", "E7");
}

}  // namespace

double compressive_strength(const Steel& steel, double Fe, const Design& design, Calculation& calc) {
  const double Fy = calc.given("Fy", steel.fy, "Pa");
  const bool inelastic = Fy / Fe <= 2.25;
  const double Fn = calc.step("Fn", inelastic ? "0.658^({Fy} / {Fe}) * {Fy}" : "0.877 * {Fe}",
                              nominal_stress_ratio(Fy / Fe) * Fy, "Pa", inelastic ? "(E3-2)" : "(E3-3)");
  const double Ae = effective_area(steel, Fn, calc);
  return available(calc.step("Rn", "{Fn} * {Ae}", Fn * Ae, "N", "(E3-1), (E7-1)"), "N", design, calc);
}

}  // namespace pcrit::aisc
