#pragma once

#include <optional>
#include <vector>

#include "assessment/load_case.h"

namespace pcrit {

/// Fills a result's planes from the chosen provider. Loads that differ only in size share one solution.
class BucklingStage {
 public:
  void add_to(const LoadCase& load_case, LoadResult& result);

  /// The buckling of a load whose largest force is 1 N.
  struct Solution {
    AxialLoad unit_load{};
    PerAxis<std::optional<PlaneResult>> planes{};
    Findings findings{};
  };

 private:
  std::vector<Solution> solutions_;
};

/// All the stages in their order, for a member and load that are given in the principal axes.
LoadResult run_stages(const LoadCase& stated, BucklingStage& buckling);

}  // namespace pcrit
