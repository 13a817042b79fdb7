#pragma once

#include <boost/core/noncopyable.hpp>
#include <vector>

#include "model/spatial_buckling.h"
#include "pcrit/abi.h"

// Both sides of a call for buckling with twist. A member counts as one bar.

namespace pcrit {

/// The provider's side.
struct OwnSpatialCase {
  explicit OwnSpatialCase(const pcrit_spatial_case* input);
  [[nodiscard]] SpatialCase get() const { return {member, load, twisting_only, flexural}; }

  Member member;
  Load load;
  bool twisting_only = false;
  PerAxis<double> flexural{};
};

SpatialRequest spatial_request_from(const pcrit_spatial_buckling* result);
void write_spatial_buckling(const SpatialBuckling& found, std::size_t bars, pcrit_spatial_buckling* result);

/// The caller's room for an answer. It points into itself, so it stays where it is built.
class AbiSpatialBuckling : boost::noncopyable {
 public:
  AbiSpatialBuckling(const SpatialRequest& request, std::size_t bars);
  pcrit_spatial_buckling* get() { return &result_; }
  /// BadInput for an answer that cannot be right.
  [[nodiscard]] SpatialBuckling read() const;

 private:
  pcrit_spatial_buckling result_;
  std::size_t bars_;
  std::vector<double> factors_, shapes_, shares_;
  std::vector<std::uint32_t> kinds_;
};

/// A provider that passes each call on to the solver, which must outlive it.
pcrit_provider provider_for(const TwistSolver& solver);

/// The solver behind such a provider; null for any other.
const TwistSolver* solver_behind(const pcrit_provider& provider);

}  // namespace pcrit
