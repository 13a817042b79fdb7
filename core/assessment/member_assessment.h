#pragma once

#include "assessment/jib_assessment.h"
#include "assessment/skew_member.h"

namespace pcrit {

/// Analyses and checks one member under any number of loads, on one thread.
class MemberAssessment {
 public:
  /// The arguments must outlive it.
  MemberAssessment(const MemberTask& task, const Analysis& analysis, const Surroundings* surroundings = nullptr,
                   const TwistSolver* twist_solver = nullptr)
      : task_(task), analysis_(analysis), surroundings_(surroundings), twist_solver_(twist_solver) {}

  /// BadInput's subject is a path in the member, or starts with "load/".
  LoadResult assess(const Load& load, PerAxis<bool> asks_deflection = {});

 private:
  [[nodiscard]] LoadResult assess_as(const Member& member, Solutions& solutions, const Load& load,
                                     PerAxis<bool> asks_deflection, const MemberUnder& under = {}) const;
  /// A load that is written out, and may have a held part.
  [[nodiscard]] LoadResult assess_parts(const Member& member, Solutions& solutions, const Load& stated,
                                        PerAxis<bool> asks_deflection, const MemberUnder& under) const;
  [[nodiscard]] LoadResult assess_whole(const Member& member, Solutions& solutions, const Load& load,
                                        PerAxis<bool> asks_deflection) const;
  [[nodiscard]] LoadResult critical_loads(const Member& given, const AxialLoad& axial, const MemberUnder& under) const;

  const MemberTask& task_;
  const Analysis& analysis_;
  const Surroundings* surroundings_;
  const TwistSolver* twist_solver_;
  Solutions solutions_;
};

}  // namespace pcrit
