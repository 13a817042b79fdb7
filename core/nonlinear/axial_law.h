#pragma once

namespace pcrit::nonlinear {

/// How a bar's ends come together under its compression N.
struct AxialLaw {
  double flexibility = 0;
  double surplus = 0, critical_force = 0;  ///< As in BarImperfection.

  [[nodiscard]] double shortening(double N) const;
  [[nodiscard]] double stiffness(double N) const;
  /// The inverse of `shortening`. It stays below the critical force.
  [[nodiscard]] double force(double shortened) const;
};

}  // namespace pcrit::nonlinear
