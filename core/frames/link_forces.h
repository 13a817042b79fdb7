#pragma once

#include <optional>
#include <span>
#include <vector>

#include "frames/sparse_factor.h"
#include "frames/unknowns.h"

namespace pcrit::frames {

/// Finds what the links carry: Lagrange's multipliers of their constraints, from the equilibrium of their followers.
class LinkForces {
 public:
  /// Both must outlive it.
  LinkForces(const Frame& frame, const Unknowns& unknowns);
  LinkForces(const LinkForces&) = delete;
  LinkForces& operator=(const LinkForces&) = delete;
  ~LinkForces() = default;

  /// On the `to` end of each link, in the directions that it ties. They are taken out of the forces on the freedoms,
  /// which leaves what the supports take.
  [[nodiscard]] std::vector<Vector6> take_from(std::span<double> unbalanced) const;

 private:
  const Frame& frame_;
  const std::vector<Constraint>& constraints_;
  std::vector<bool> follows_;
  std::optional<Pattern> pattern_;
  std::optional<SparseFactor> factor_;
};

/// Along its lever, from the force on its `to` end; zero without a lever.
double compression_of(const Frame& frame, const Link& link, const Vector3& force);

}  // namespace pcrit::frames
