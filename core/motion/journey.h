#pragma once

#include <array>
#include <optional>

#include "motion/records.h"
#include "motion/rest.h"

namespace pcrit::motion {

/// The sizes by which a motion's steps are chosen.
struct Scales {
  double finest_step = 0;  ///< Faster vibrations than it can follow are left to the method's damping.
  double longest_period = 0;
  const LinearDeflection& deflection;
  double peak = 1;  ///< The size of the largest share.
};

/// Follows the lanes from rest through a history and beyond it. A step halves where the strains bend away from a
/// straight line, and doubles where they have long kept to one. The steps end on the corners of the history.
class Journey {
 public:
  /// What the arguments refer to must outlive it.
  Journey(const Watches& watches, Stepper& stepper, const Scales& scales, Flaws flaws, Pose start);

  struct End {
    FrameMotion motion{};
    Vector furthest{};  ///< As in Records.
  };
  /// Only the first `used` lanes get an end; the others must be copies of them.
  std::array<End, lane_count> follow(const Timing& timing, std::size_t used);
  /// After `follow`: the stresses were still passing their records at the end.
  [[nodiscard]] bool is_unsettled() const { return is_unsettled_; }

 private:
  /// False where it is over.
  bool cross(Point from, Point to, double longest_step);
  bool try_step(Point end, double length, bool must_take);
  void follow_free(double duration);
  [[nodiscard]] double largest_strain(const Field& y) const;
  [[nodiscard]] double bend_of_step(double length);
  bool end_lanes_out_of_range();
  void end_lane(Eigen::Index lane, Ending ending);

  const MovingFrame& frame_;
  Stepper& stepper_;
  const Scales& scales_;
  Flaws flaws_;
  Moment last_, next_;
  Records records_;
  Vector per_energy_;  ///< From each bar's energy to the square of its mean strain.
  Field room_;
  double strain_;  ///< The order of size of the motion's.
  double step_ = rigid, jump_step_ = 0, highest_bend_ = 0;
  std::size_t quiet_steps_ = 0, patience_ = 4, step_count_ = 0;
  std::array<std::optional<End>, lane_count> ends_{};
  bool is_unsettled_ = false;
};

}  // namespace pcrit::motion
