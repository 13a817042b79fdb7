#pragma once

#include <numbers>
#include <utility>

#include "dynamics/extremes.h"
#include "dynamics/pulse.h"

namespace pcrit {

inline constexpr double full_turn = 2 * std::numbers::pi;

/// A strut's lateral motion from rest, one ramp of the force after another.
class Motion {
 public:
  Motion(const Gauges& gauges, Effort& effort, Watching watching = {})
      : extremes_(gauges, effort, std::move(watching)), effort_(&effort) {}
  Motion(const Motion&) = delete;
  Motion& operator=(const Motion&) = delete;
  virtual ~Motion() = default;

  /// The ramp's forces are multiples of the critical load. It stops early past the limit of amplification.
  virtual void follow(const Ramp& ramp) = 0;
  /// The force vanishes at this time, and the strut vibrates on.
  virtual void release(double time) = 0;
  [[nodiscard]] virtual double amplification() const = 0;

  [[nodiscard]] const Extremes& extremes() const { return extremes_; }
  [[nodiscard]] const Response& response() { return extremes_.so_far(); }

 protected:
  Extremes& watch() { return extremes_; }
  void spend(double operations) { effort_->spend(operations); }

 private:
  Extremes extremes_;
  Effort* effort_;
};

}  // namespace pcrit
