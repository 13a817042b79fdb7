#pragma once

#include "assessment/frame_assessment.h"
#include "assessment/member_assessment.h"

// The largest factor on a member's or a frame's load, of which `stated` is the result. What is held stays as it is.
namespace pcrit {

Attempt attempt_of(const LoadResult& result);
Attempt attempt_of(const FrameLoadResult& result);

Capacity capacity_of(const MemberTask& task, const Methods& methods, const Load& load, PerAxis<bool> asks_deflection,
                     const LoadResult& stated);

/// At each angle of a rigged jib. Only the load's hook, with its side load, scales.
std::vector<ChartPoint> load_chart_of(const MemberTask& task, const Methods& methods, const Load& load,
                                      PerAxis<bool> asks_deflection);

Capacity capacity_of(const FrameTask& task, const Methods& methods, const FrameLoad& load,
                     std::span<const HostForces> host_forces, ImperfectionChoice imperfections, const Timing& timing,
                     const FrameLoadResult& stated);

}  // namespace pcrit
