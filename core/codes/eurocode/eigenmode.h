#pragma once

#include <optional>
#include <vector>

#include "codes/stations.h"

namespace pcrit::eurocode {

/// The outcome of 5.3.2(11): an imperfection in the shape of a mode, scaled at the critical section.
struct EigenmodeResult {
  const Station* critical = nullptr;
  double alpha_cr = 0;          ///< Of the mode that governs.
  double reduction = 1;         ///< Of the critical section's resistance by 6.3.1, where another section fails first.
  std::vector<double> along{};  ///< N / N_Rd + M / M_Rd at each station under the design load.
};

/// None where the modes are not known or not distinct, or the sections have no modulus.
std::optional<EigenmodeResult> eigenmode_imperfection(const LoadedMember& loaded, std::span<const Station> stations,
                                                      Axis axis);

}  // namespace pcrit::eurocode
