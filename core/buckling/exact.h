#pragma once

#include <string>
#include <vector>

#include "buckling/column.h"

namespace pcrit {

struct CriticalFactors {
  std::vector<double> alpha_cr{};  ///< Rising, with repeated roots repeated; empty without compression.
  std::string outside_range{};     ///< Why the factors are not to be trusted as usual, if so.
  std::string caution{};           ///< Worth saying, though the method holds.
};

/// The lowest critical factors by Krutii's series, counted so that none is skipped. Ignores supports.K.
CriticalFactors critical_factors(const Column& column, int modes);

/// How many critical factors lie below this one.
int count_below(const Column& column, double factor);

}  // namespace pcrit
