#pragma once

#include <numbers>

#include "dynamics/amplification.h"
#include "support/builders.h"
#include "support/checks.h"

namespace pcrit::test {

using std::numbers::pi;

inline constexpr double L = 12;
inline constexpr double EI = 210e9 * 2e-5;
inline constexpr double euler = pi * pi * EI / (L * L);
/// Of the pinned strut.
inline const double omega = pi * pi / (L * L) * std::sqrt(EI / (7850 * 0.005));

/// With A = 0.005 m2, W = 2e-4 m3, fy = 355 MPa and a bow of L / 500.
inline Member strut(const Supports& supports = {.base = pinned_end, .top = pinned_end}) {
  Segment segment = prism(L, 2e-5);
  segment.material.fy = 355e6;
  segment.section.properties.W = {2e-4, 2e-4};
  Member member = member_of({segment}, supports);
  member.bow = L / 500;
  return member;
}

inline Load ramp(double N, double time) { return {.axial = {.N = N}, .history = {{0, 0}, {time, 1}}}; }

/// On the pinned strut.
inline Load ramp_of(double Omega, double p) { return ramp(p * euler, p * std::sqrt(Omega) / omega); }

/// Multiples of the pinned strut's critical load, at radians of its vibration.
inline Load pulse_of(std::vector<Point> history) {
  for (Point& point : history) {
    point.at /= omega;
  }
  return {.axial = {.N = euler}, .history = std::move(history)};
}

}  // namespace pcrit::test
