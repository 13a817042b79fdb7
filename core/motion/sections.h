#pragma once

#include <array>
#include <span>
#include <vector>

#include "motion/moving_frame.h"

// The forces in the sections of a moving bar.

namespace pcrit::motion {

using Measures = std::array<Lanes, extreme_count>;

/// Measures each Extreme of one bar at a few stations. Forces count as shares of those that yield the weakest section
/// near each. That only has to choose the instants, so a guess serves for an fy or a W that is missing.
class BarWatch {
 public:
  /// The frame must outlive it.
  BarWatch(const MovingFrame& frame, std::size_t index);

  /// Raises each measure to this bar's.
  void raise(const Pose& pose, Measures& measures) const;

 private:
  struct Station {
    std::array<double, 2> slopes;
    ByPart<double> uneven;
    PerAxis<ByPart<double>> moment;
    double per_force;
    PerAxis<double> per_moment;
  };

  void add_station(std::size_t place);

  const MovingBar& bar_;
  std::size_t index_, first_;
  std::vector<Station> stations_;
  SparseRows moments_;  ///< About y and z at each station in turn.
  bool is_round_;
  double per_euler_ = 0;
  ByPart<std::array<double, 2>> torques_{};  ///< Of the loads, at its ends.
};

/// One lane of a bar in a pose.
struct BarPose {
  void take(const MovingFrame& frame, std::size_t bar, const Pose& pose, Eigen::Index lane);

  double time = 0, share = 0, N = 0;
  std::array<double, 2> inertia{};  ///< What its mass adds to N, as multiples of `axial_slopes`.
  PerAxis<std::array<double, 2>> end_moments{};
  Vector y{};
};

/// Gives a bar's points, whose spacing is a whole number of its cells.
class BarSections {
 public:
  /// The bar must outlive it.
  BarSections(const MovingBar& bar, std::size_t points);
  [[nodiscard]] std::vector<BarPoint> of(const BarPose& pose) const;

 private:
  void add_bending(const BarPose& pose, Axis axis, std::vector<BarPoint>& points) const;

  const MovingBar& bar_;
  std::size_t stride_;
  ByPart<std::vector<SectionForces>> of_loads_;  ///< At each place, on two pins.
};

}  // namespace pcrit::motion
