#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/load.h"
#include "model/member.h"

namespace pcrit {

/// What a check of first yield on the gross section cannot see.
struct YieldScreen {
  bool has_slender_plates = false, is_built_up = false;
  std::vector<std::string> could_govern{};
};

/// The most that the motion asks of a member.
struct YieldDemand {
  const Load& peak;                ///< With what is held, and the forces of its span loads.
  std::optional<Load> reversed{};  ///< The same, where the history is most reversed.
  double My = 0;
  double utilisation = 0;  ///< Of first yield.
  PerAxis<double> share_of_critical{};
};

YieldScreen screen_for_yield(const Member& member, const YieldDemand& demand);

}  // namespace pcrit
