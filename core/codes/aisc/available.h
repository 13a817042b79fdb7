#pragma once

#include "codes/design.h"
#include "model/calculation.h"

namespace pcrit::aisc {

struct SafetyFactors {
  double phi, Omega;
};

inline constexpr SafetyFactors usual{0.9, 1.67};
inline constexpr SafetyFactors rupture{0.75, 2.0};
inline constexpr SafetyFactors stocky_web{1.0, 1.5};

/// B3: the available strength `Rc`, after the step `Rn`.
inline double available(double Rn, const char* unit, const Design& design, Calculation& calc,
                        SafetyFactors factors = usual) {
  if (design.code == Code::aisc_asd) {
    const double Omega = calc.given("Omega", factors.Omega);
    return calc.step("Rc", "{Rn} / {Omega}", Rn / Omega, unit, "(B3-2)");
  }
  const double phi = calc.given("phi", factors.phi);
  return calc.step("Rc", "{phi} * {Rn}", phi * Rn, unit, "(B3-1)");
}

}  // namespace pcrit::aisc
