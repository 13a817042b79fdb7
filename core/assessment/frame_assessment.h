#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "assessment/frame_checks.h"
#include "assessment/motion_cases.h"

namespace pcrit {

struct FrameTask {
  const Frame& frame;
  std::vector<const MemberTask*> members;  ///< One for each bar, with supports only about an axis that the user states.
  std::string_view provider;
  int modes;
  std::string_view spatial_provider{}, second_order_provider{};
  Order order = Order::unstated;
  std::string_view motion_provider{};
  double damping = 0;
};

/// Analyses and buckles a frame under any number of loads, and checks its members.
class FrameAssessment {
 public:
  /// What the arguments refer to must outlive it.
  FrameAssessment(FrameTask task, const Analysis& analysis);

  [[nodiscard]] std::string_view provider() const { return method_.id; }

  /// BadInput's subject is a path in the frame, or starts with "load". A short load's factors are those of its peak.
  FrameLoadResult assess(const FrameLoad& load, std::span<const HostForces> host_forces,
                         ImperfectionChoice imperfections = {}, const Timing& timing = {});

 private:
  struct Pass;
  FrameLoadResult assess_moving(const FrameLoad& load, std::span<const HostForces> host_forces,
                                ImperfectionChoice imperfections, const Timing& timing);
  /// With the angles' legs every way. `moving` is null for a static load, and else `load` is its peak.
  FrameLoadResult assess_ways(const FrameLoad& load, std::span<const HostForces> host_forces,
                              ImperfectionChoice imperfections, const ShortLoad* moving);
  /// `way` is null for the frame as it is given, and else `given` is that frame's pass.
  std::unique_ptr<Pass> assess_with(const LegWay* way, const Pass* given, const FrameLoad& load,
                                    std::span<const Load* const> host_forces, ImperfectionChoice imperfections,
                                    const ShortLoad* short_load);
  [[nodiscard]] bool is_second_order(const FrameLoad& load) const;
  void add_statics(const FrameLoad& load, const FrameResponse* known, FrameLoadResult& result) const;
  void add_notes(const FrameLoad& load, ImperfectionChoice imperfections, const Reply& reply,
                 FrameLoadResult& result) const;

  FrameTask task_;
  std::optional<Frame> principal_;  ///< What the providers get, where the frame has angles.
  std::vector<LegWay> ways_;
  const Analysis& analysis_;
  Method method_, second_order_, motion_;
  bool has_code_;
  std::unique_ptr<const SolverFrame> solver_;
  std::unique_ptr<const FrameJoints> joints_;
};

}  // namespace pcrit
