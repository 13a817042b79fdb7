#include "codes/eurocode/buckling_curves.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string_view>

#include "codes/eurocode/classification.h"
#include "codes/eurocode/effective_section.h"
#include "sections/arithmetic.h"
#include "sections/grades.h"

namespace pcrit::eurocode {
namespace {

/// HEB 360 has h / b = 1.2 and HEM 400 has tf = 40 mm: rounding must not put them beyond the limit.
bool exceeds(double value, double limit) { return value > limit * (1 + 1e-9); }

PerAxis<Curve> curves_of_i(const Section& section, bool s460) {
  using enum Curve;
  using Pair = PerAxis<Curve>;
  const Dimensions& size = section.dimensions;
  if (exceeds(size.tf, 0.1)) {
    return s460 && section.made == Made::rolled ? Pair{c, c} : Pair{d, d};
  }
  if (section.made != Made::rolled) {
    return exceeds(size.tf, 0.04) ? Pair{c, d} : Pair{b, c};
  }
  if (exceeds(size.h, 1.2 * size.b) && !exceeds(size.tf, 0.04)) {
    return s460 ? Pair{a0, a0} : Pair{a, b};
  }
  return s460 ? Pair{a, a} : Pair{b, c};
}

Curve curve_of_tube(const Section& section, bool s460) {
  const Dimensions& size = section.dimensions;
  if (section.made == Made::welded && section.shape == Shape::rhs) {
    return std::min(size.h, size.b) < 30 * size.t ? Curve::c : Curve::b;  // The welds may be thick.
  }
  if (section.made == Made::cold || section.made == Made::welded) {
    return Curve::c;
  }
  return s460 ? Curve::a0 : Curve::a;
}

}  // namespace

Curve flexural_curve(const Steel& steel, Axis axis) {
  const Section& section = *steel.section;
  if (section.stated_curve[axis] != Curve::unstated) {
    return section.stated_curve[axis];
  }
  const Grade* grade = steel.material->grade;
  const bool s460 = grade != nullptr && std::string_view(grade->name) == "S460";
  switch (section.shape) {
    case Shape::i:
      return curves_of_i(section, s460)[axis];
    case Shape::chs:
    case Shape::rhs:
      return curve_of_tube(section, s460);
    case Shape::circle:
    case Shape::rectangle:
      return Curve::c;
    default:
      return Curve::d;
  }
}

Curve lateral_torsional_curve(const Section& section, bool as_rolled) {
  if (section.shape != Shape::i) {
    return Curve::d;
  }
  const bool deep = exceeds(section.dimensions.h, 2 * section.dimensions.b);
  if (section.made != Made::rolled) {
    return deep ? Curve::d : Curve::c;
  }
  if (as_rolled) {
    return deep ? Curve::c : Curve::b;
  }
  return deep ? Curve::b : Curve::a;
}

double record_curve(Curve curve, const char* source, Calculation& calc) {
  static constexpr std::array names{"", "a0", "a", "b", "c", "d"};
  calc.word("curve", names.at(static_cast<std::size_t>(curve)), source);
  return calc.given("alpha", imperfection_factor(curve), "", "table 6.1");
}

ColumnResistance column_resistance(const Steel& steel, const Forces& forces, Axis axis, double N_cr,
                                   const Design& design, Calculation& calc) {
  const double N_Rk = resisting_area(steel, classify(steel, forces, calc), calc) * steel.fy;
  const double lambda = calc.step("lambda", "sqrt({A_eff} * {fy} / {N_cr})", std::sqrt(N_Rk / N_cr), "", "(6.50)");
  const char* source = steel.section->stated_curve[axis] == Curve::unstated ? "table 6.2" : "stated";
  const Curve curve = flexural_curve(steel, axis);
  const double alpha = record_curve(curve, source, calc);
  calc.step("Phi", "0.5 * (1 + {alpha} * ({lambda} - 0.2) + {lambda}^2)",
            0.5 * (1 + alpha * (lambda - 0.2) + square(lambda)));
  const double chi = calc.step("chi", "min(1, 1 / ({Phi} + sqrt({Phi}^2 - {lambda}^2)))",
                               reduction_factor(curve, lambda), "", "(6.49)");
  const double gamma = calc.given("gamma_M1", design.gamma_M1);
  return {lambda, chi, N_Rk,
          calc.step("N_b_Rd", "{chi} * {A_eff} * {fy} / {gamma_M1}", chi * N_Rk / gamma, "N", "(6.47)")};
}

}  // namespace pcrit::eurocode
