#pragma once

#include <optional>
#include <vector>

#include "codes/eurocode/lateral_torsional.h"

namespace pcrit::eurocode {

/// The outcome of one check of the member as a column.
struct ColumnBuckling {
  double lambda = 0;
  double utilisation = 0;
  /// At each station, N / N_Rd with the imperfection's M / M_Rd. Empty where `utilisation` stands for all.
  std::vector<double> along{};
};

struct MemberBuckling {
  PerAxis<std::optional<ColumnBuckling>> flexural{};
  std::optional<ColumnBuckling> torsional{};
  PerAxis<LateralBuckling> lateral{};  ///< By the axis of the moment.
};

/// 6.3.3 with annex B, for a prismatic member. Returns the highest utilisation.
double check_interaction(const LoadedMember& loaded, const Steel& steel, const MemberBuckling& buckling,
                         Calculation& calc);

/// The same for any other member, section by section with second-order moments.
double check_interaction_along(const LoadedMember& loaded, const Stations& stations, const MemberBuckling& buckling,
                               Calculation& calc);

}  // namespace pcrit::eurocode
