#pragma once

#include <vector>

#include "marshal/second_order_to_abi.h"
#include "model/frame_motion.h"

// The caller's side of a call for a frame's motion. Each of these points into itself, so it stays where it is built.

namespace pcrit {

/// The frame, and what the request refers to, must outlive it.
class AbiMotionCase : boost::noncopyable {
 public:
  AbiMotionCase(const Frame& frame, const FrameLoad& load, const MotionRequest& request);

  [[nodiscard]] const pcrit_motion_case* get() const { return &case_; }

 private:
  AbiSecondOrderCase at_rest_;
  std::vector<pcrit_point> history_;
  std::vector<double> masses_;
  std::vector<std::uint32_t> groups_;
  pcrit_short_load short_load_{};
  pcrit_motion_case case_{};
};

/// Room for a provider's answer.
class AbiMotions : boost::noncopyable {
 public:
  AbiMotions(const Frame& frame, const MotionRequest& request);

  pcrit_frame_motion* get() { return &result_; }
  /// Frees the room as it goes. BadInput at "providers" for an answer that cannot be right, or is not all there.
  FrameMotions take();

 private:
  struct Room {
    std::vector<pcrit_bar_instant> instants;
    std::vector<pcrit_bar_point> points, still;
    std::vector<double> displacements, reactions;
    std::vector<pcrit_point> trace;
  };

  [[nodiscard]] FrameMotion read(const pcrit_motion& motion, const Room& room) const;

  std::size_t bars_, points_;
  double end_;  ///< Up to which a motion that stands must have been followed.
  std::vector<Room> rooms_;
  std::vector<pcrit_motion> motions_;
  std::vector<double> periods_;
  pcrit_frame_motion result_{};
};

}  // namespace pcrit
