#pragma once

#include <numbers>
#include <vector>

#include "buckling/exact.h"
#include "support/builders.h"

namespace pcrit::test {

inline constexpr double strut_length = 6;
inline constexpr double strut_I = 2e-5;
inline constexpr double strut_EI = steel.E * strut_I;
inline constexpr double euler_load = std::numbers::pi * std::numbers::pi * strut_EI / (strut_length * strut_length);

inline Member strut(const Supports& supports) { return member_of({prism(strut_length, strut_I)}, supports); }

inline std::vector<double> factors_of(const Member& member, int modes, const AxialLoad& load = {.N = 1}) {
  return critical_factors(make_column(member, Axis::y, load), modes).alpha_cr;
}

struct LoadedMember {
  Member member;
  AxialLoad load;
};

/// Draws on every feature that the exact solver has. It is never a mechanism, and always compressed.
LoadedMember random_member(Random& random);

}  // namespace pcrit::test
