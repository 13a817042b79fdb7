#pragma once

#include <array>

#include "model/spatial_buckling.h"

namespace pcrit {

/// A member's lowest modes with twist. The load holds its spans. NotApplicable says what is lacking.
SpatialBuckling buckle_with_twist(const SpatialCase& input, const SpatialRequest& request);

/// The same method, for the rules of a code.
class OwnTwistSolver final : public TwistSolver {
 public:
  [[nodiscard]] double lowest_factor(const SpatialCase& input) const override;
};

/// Whether its start and its end hold the twist rigidly, by their supports or by a restraint. A K above 1 holds
/// neither.
std::array<bool, 2> ends_holding_twist(const Member& member);

/// Its supports and restraints are known, and nothing keeps it from turning as a whole about a line along it.
bool is_free_to_spin(const Member& member);

}  // namespace pcrit
