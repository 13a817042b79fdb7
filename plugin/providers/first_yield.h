#pragma once

#include <pcrit/abi.h>

#include <optional>

#include "deflection/first_yield.h"

namespace pcrit {

inline pcrit_first_yield first_yield_to_abi(const std::optional<FirstYield>& yield) {
  if (!yield) {
    return {};
  }
  return {1, yield->at, yield->time, yield->N, yield->M, yield->A, yield->W, yield->fy, yield->utilisation()};
}

}  // namespace pcrit
