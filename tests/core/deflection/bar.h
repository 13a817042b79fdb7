#pragma once

#include <numbers>

#include "deflection/deflection.h"
#include "support/builders.h"
#include "support/checks.h"

namespace pcrit::test {

using std::numbers::pi;

inline constexpr double L = 4;
inline constexpr double EI = 210e9 * 2e-5;
inline constexpr double euler = pi * pi * EI / (L * L);

inline const Supports cantilever{.base = fixed_end, .top = free_end};
inline const Supports pinned{.base = pinned_end, .top = pinned_end};

/// With W = 2e-4 m3 and fy = 355 MPa.
inline Segment yielding(Segment segment) {
  segment.material.fy = 355e6;
  segment.section.properties.W = {2e-4, 2e-4};
  return segment;
}

/// A column of the standard bar.
inline Column bar(const Supports& supports, double N) {
  static const std::vector<Segment> segments{yielding(prism(L, 2e-5))};
  return {segments, Axis::y, L, supports, {.N = N}};
}

}  // namespace pcrit::test
