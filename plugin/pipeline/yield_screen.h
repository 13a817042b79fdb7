#pragma once

#include <string>
#include <vector>

#include "model/load.h"
#include "model/member.h"

namespace pcrit {

/// What a check of first yield on the gross section cannot see.
struct YieldScreen {
  bool has_slender_plates = false, is_built_up = false;
  std::vector<std::string> could_govern{};
  std::vector<std::string> assumed{};  ///< Where the input says too little to tell.
};

/// Under the load at its peak, and the largest moment about y.
YieldScreen screen_for_yield(const Member& member, const AxialLoad& peak, double My);

}  // namespace pcrit
