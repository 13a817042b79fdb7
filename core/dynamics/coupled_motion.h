#pragma once

#include <memory>

#include "dynamics/coupled_modes.h"
#include "dynamics/motion.h"

namespace pcrit {

/// How a motion is to be followed. Times are in seconds.
struct Following {
  double longest_step = 0;
  double until = rigid;
  Watching watch{};
};

/// The modes, the case and the effort must outlive it.
std::unique_ptr<Motion> coupled_motion(const CoupledModes& modes, const CoupledCase& own, const Following& following,
                                       Effort& effort);

/// Under a force that stays, below the critical one.
Response response_at_rest(const CoupledModes& modes, const CoupledCase& own, double p, Effort& effort);

}  // namespace pcrit
