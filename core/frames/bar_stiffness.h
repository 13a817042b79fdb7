#pragma once

#include <array>
#include <span>

#include "model/load.h"
#include "model/member.h"

namespace pcrit {

struct BarStiffness {
  std::array<std::array<double, 12>, 12> matrix{};  ///< In local axes: the six directions at each end.
  int clamped_modes = 0;                            ///< Wittrick and Williams's J0, over both axes.
  bool has_torsion = false;                         ///< Without G or It, the rows of rx are zero.
};

/// The exact stiffness of a bar under an axial force. Its segments need E and A.
BarStiffness bar_stiffness(std::span<const Segment> segments, const AxialLoad& load);

}  // namespace pcrit
