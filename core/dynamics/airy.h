#pragma once

#include <array>

namespace pcrit {

// Kordecki's (2.7) while the force p varies linearly, for the movement q = T / c - 1 and in radians of the
// unloaded vibration: q'' + (1 - p) q = p. With x = (p - 1) / |p'|^(2/3) its solution is
// 1 + q = a Ai(x) + b Bi(x) + pi Hi(x) / |p'|^(2/3). The three terms cancel for a small or a nearly constant
// force, and overflow apart, so their sum is expanded as one function.

struct ModeState {
  double q = 0, speed = 0;
};

/// The solution's power series about one instant.
class AirySeries {
 public:
  /// Exact to rounding for `span` up to `reach`.
  AirySeries(ModeState start, double p, double rate, double span);
  static double reach(double p, double rate);

  /// `share` runs from 0 to 1 over the span.
  [[nodiscard]] ModeState at(double share) const;

 private:
  std::array<double, 26> terms_{};
  double span_;
};

/// The force below which the asymptotic expansions are exact to rounding: x < -16.
double asymptotic_below(double rate);

/// The state after any number of cycles, by those expansions.
ModeState airy_asymptotic(ModeState start, double p_start, double p_end, double span);

}  // namespace pcrit
