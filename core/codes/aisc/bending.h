#pragma once

#include <vector>

#include "codes/stations.h"

namespace pcrit::aisc {

/// Of the moments that compress one side of a prismatic member.
struct SenseShare {
  double highest = 0;  ///< Mr / Mc.
  double lowest = 0;   ///< Without amplification, and zero unless the side is compressed all along.
};

/// Mr / Mc.
struct BendingShare {
  double highest = 0;
  SenseShare top{}, bottom{};
  std::vector<double> along{};  ///< At least that at each station. A prismatic member has it only for H3.2.

  [[nodiscard]] double at(std::size_t station) const { return along.empty() ? highest : along[station]; }
};

/// The required moment about this axis, with its second-order growth, against chapter F.
BendingShare check_bending(const LoadedMember& loaded, const Stations& stations, Axis axis, Calculation& calc);

}  // namespace pcrit::aisc
