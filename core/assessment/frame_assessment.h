#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "assessment/frame_twist.h"
#include "assessment/frame_units.h"
#include "assessment/methods.h"
#include "assessment/task.h"
#include "frames/leg_ways.h"
#include "model/errors.h"

namespace pcrit {

/// Its subject is a path in one of a frame's members.
struct MemberFault : BadInput {
  MemberFault(std::size_t index, const BadInput& fault) : BadInput(fault), bar(index) {}

  std::size_t bar;
};

struct FrameTask {
  const Frame& frame;
  std::vector<const MemberTask*> members;  ///< One for each bar, with supports only about an axis that the user states.
  std::string_view provider;
  int modes;
  std::string_view spatial_provider{}, second_order_provider{};
  Order order = Order::unstated;
};

/// Buckles a frame under any number of loads, and checks its members.
class FrameAssessment {
 public:
  /// What the arguments refer to must outlive it.
  FrameAssessment(FrameTask task, const Analysis& analysis);

  [[nodiscard]] std::string_view provider() const { return method_.id; }

  /// BadInput's subject is a path in the frame, or starts with "load".
  FrameLoadResult assess(const FrameLoad& load, std::span<const HostForces> host_forces,
                         ImperfectionChoice imperfections = {});

 private:
  /// `way` is null for the frame as it is given.
  FrameLoadResult assess_with(const LegWay* way, const FrameLoad& load, std::span<const HostForces> host_forces);
  [[nodiscard]] std::vector<Load> loads_of_bars(const FrameLoad& load, std::span<const Load* const> host_forces,
                                                const FrameBuckling& found) const;
  [[nodiscard]] Surroundings surroundings_of(const FrameUnit& unit) const;
  FrameTwist::Loaded add_members(const FrameLoad& load, std::span<const Load* const> host_forces,
                                 const FrameBuckling& found, bool is_trial, FrameLoadResult& result);
  void add_notes(const FrameLoad& load, const Reply& reply, FrameLoadResult& result) const;

  FrameTask task_;
  std::optional<Frame> principal_;  ///< What the provider gets, where the frame has angles.
  std::vector<LegWay> ways_;
  const Analysis& analysis_;
  Method method_;
  bool has_code_;

  /// It needs a frame that has proved sound.
  struct Joints {
    Joints(const FrameTask& task, const Analysis& analysis);
    frames::Layout layout;
    frames::Bracing bracing;
    std::vector<FrameUnit> units;
    FrameTwist twist;
  };
  std::unique_ptr<const Joints> joints_;
};

}  // namespace pcrit
