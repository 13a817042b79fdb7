#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "motion/sections.h"
#include "motion/stepper.h"

namespace pcrit::motion {

/// What is the same for the records of any lanes. The frame must outlive it.
struct Watches {
  Watches(const MovingFrame& of_frame, const MotionRequest& request);

  const MovingFrame& frame;
  std::vector<BarWatch> bars;
  std::vector<BarSections> sections;
  std::vector<frames::Indices> groups;
  double stiffness;  ///< The share of the springs'.
  std::size_t trace_points;
};

/// Keeps the worst of a motion.
class Records {
 public:
  /// The watches must outlive it.
  explicit Records(const Watches& watches);

  /// `last` is the pose that it saw before, if there was one.
  void see(const Pose& last, const Pose& now, const Field& strains, const Field& inertia);

  struct Trend {
    bool may_lead;   ///< A stress has risen so fast that twice as much again would pass the highest of all.
    bool builds_up;  ///< That, or a lower one has risen briskly, as it does in tune with another member.
  };
  /// Since the last call.
  Trend trend();
  /// `now` is the last pose that it saw.
  [[nodiscard]] FrameMotion of(Eigen::Index lane, const Pose& now);
  /// The unknowns where the short load had done the most work.
  [[nodiscard]] Vector furthest(Eigen::Index lane) const { return lane_of(furthest_, lane); }

 private:
  struct Record {
    Lanes highest = Lanes::Constant(-rigid);
    unsigned rising = 0;  ///< A bit for each lane whose last pose is its record.
  };
  struct Range {
    Lanes least = Lanes::Constant(rigid), greatest = Lanes::Constant(-rigid);

    void take(const Lanes& value) {
      least = least.min(value);
      greatest = greatest.max(value);
    }
  };

  void keep(std::size_t group, std::size_t extreme, unsigned lanes, const Pose& pose);
  void see_nodes(const Pose& now, const Field& strains, const Field& inertia);
  void add_bounds(Eigen::Index lane, FrameMotion& motion) const;

  const Watches& watches_;
  std::vector<std::array<Record, extreme_count>> records_;                         ///< By group.
  std::array<std::vector<std::array<BarPose, extreme_count>>, lane_count> poses_;  ///< By bar.
  Field stress_before_;
  std::vector<Range> movements_, reactions_;
  Lanes most_work_ = Lanes::Constant(-1);
  std::optional<Lanes> first_work_;
  Field furthest_;
  Vector times_;
  Field trace_;
};

}  // namespace pcrit::motion
