#pragma once

#include <optional>

#include "model/spatial_buckling.h"

// A member as its `design` describes it, and as it may be where the input is silent.

namespace pcrit {

/// With the twist held at both ends, or freed at the one that is held less.
Member with_twist_held(Member member, bool at_both_ends);

/// Where a stated length between restraints, or zero for all along, holds the member's twist between its ends: at its
/// braces if they are at least that far apart, and else in even bays.
std::vector<SpatialRestraint> twist_held_every(double spacing, const Member& member);

/// With the braces, foundations and restraints of no stated height on the top or the bottom flange, or else on that
/// face. None where there are no such, or where they could not act there or would make no difference.
std::optional<Member> with_braces_on(const Member& member, Level flange);

/// A load and its reverse buckle it at different factors, for more than its section's own lack of symmetry.
bool depends_on_sense(const Member& member, const Load& load);

/// Like an I section, but given by properties without the Iw that such a section has.
bool lacks_warping(std::span<const Segment> segments);

/// Asks another solver once for each case, of the last few.
class RememberingSolver final : public TwistSolver {
 public:
  /// The other must outlive it.
  explicit RememberingSolver(const TwistSolver& solver) : solver_(solver) {}
  [[nodiscard]] double lowest_factor(const SpatialCase& input) const override;

 private:
  struct Known {
    Member member;
    Load load;
    bool twisting_only;
    PerAxis<double> flexural;
    double factor;
  };
  const TwistSolver& solver_;
  mutable std::vector<Known> known_;
};

}  // namespace pcrit
