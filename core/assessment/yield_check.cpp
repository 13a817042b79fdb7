#include "assessment/yield_check.h"

#include <algorithm>
#include <cmath>

#include "model/text.h"

namespace pcrit {

bool bow_is_within_curves(const Member& member) { return member.bow <= 1.001e-3 * length_of(member); }

void note_own_critical_load(Calculation& calculation, const PlaneResult& plane) {
  if (plane.provider != "exact" && plane.provider != "given") {
    calculation.warn(concat("deflections follow from the member itself, not from the N_cr of `", plane.provider, "`"));
  }
}

void conclude_first_yield(Calculation& calculation, Axis axis, const FirstYield& yield, double other_stress,
                          bool as_resultant) {
  calculation.given("x", yield.at, "m", "the worst section, from the base");
  const double N = calculation.given("N", yield.N, "N");
  const double M = calculation.given("M", yield.M, "Nm", "with the deflection's share");
  const double A = calculation.given("A", yield.A, "m2");
  const double W = calculation.given("W", yield.W, "m3", "elastic");
  const char* formula = "{N} / {A} + {M} / {W}";
  if (other_stress > 0) {
    calculation.given("sigma_other", other_stress, "Pa", "from bending about the other axis, without a bow");
    formula =
        as_resultant ? "{N} / {A} + sqrt(({M} / {W})^2 + {sigma_other}^2)" : "{N} / {A} + {M} / {W} + {sigma_other}";
  }
  const double stress = calculation.step(
      "sigma", formula, as_resultant ? N / A + std::hypot(M / W, other_stress) : N / A + M / W + other_stress, "Pa");
  calculation.conclude({CheckKind::first_yield, axis}, "First yield: an elastic analysis, not a code clause", stress,
                       calculation.given("fy", yield.fy, "Pa", "without a partial factor"), "Pa");
}

bool has_first_yield(const LoadResult& result, std::optional<Axis> axis) {
  return std::any_of(result.findings.checks.begin(), result.findings.checks.end(), [axis](const Check& check) {
    return check.type.kind == CheckKind::first_yield && (!axis || check.type.axis == axis);
  });
}

}  // namespace pcrit
