#pragma once

#include <array>
#include <vector>

#include "dynamics/extremes.h"
#include "dynamics/ritz_basis.h"

namespace pcrit {

/// One bow in one sense, with the loads.
struct CoupledCase {
  std::size_t bow = 0;
  std::vector<double> force{};
  Gauges gauges{};
};

/// What sets the steps: the first buckling mode's squared frequency is at_rest - p softening.
struct Pace {
  double at_rest = 1, softening = 1;
  double least = 0;  ///< For the higher bows and the other plane.
};

/// Kordecki's system (2.5) for the movement from the standing state, in that state's modes of vibration, with time in
/// radians of `omega`: y'' + 2 damping frequency y' + (frequency^2 - p G) y = p force + p^2 second_force.
/// Where the loads bend the member about its other axis too, that plane's modes follow the first's.
struct CoupledModes {
  double omega = 0, damping = 0;
  std::vector<double> frequencies{};
  std::vector<double> G{};
  std::vector<double> second_force{};
  std::array<double, 2> softenings{0, 1};  ///< The least and the most of G over frequency^2, with zero between them.
  Pace pace{};
  std::vector<CoupledCase> cases{};

  /// The p at which the member buckles.
  [[nodiscard]] double critical() const { return softenings[1] > 0 ? 1 / softenings[1] : rigid; }
};

/// `across` is null unless the other plane is bent. NotApplicable where the held loads buckle the member.
CoupledModes coupled_modes(const RitzBasis& basis, const RitzBasis* across, double damping);
/// The buckling mode alone, under a plain load.
CoupledModes single_mode(const Strut& strut, double damping);

}  // namespace pcrit
