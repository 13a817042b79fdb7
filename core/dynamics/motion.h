#pragma once

#include <cstdint>
#include <numbers>

#include "dynamics/extremes.h"
#include "dynamics/pulse.h"
#include "model/errors.h"

namespace pcrit {

inline constexpr double full_turn = 2 * std::numbers::pi;

/// A strut's lateral motion from rest, one ramp of the force after another.
class Motion {
 public:
  explicit Motion(const Gauges& gauges) : extremes_(gauges) {}
  Motion(const Motion&) = delete;
  Motion& operator=(const Motion&) = delete;
  virtual ~Motion() = default;

  /// The ramp's forces are multiples of the critical load. It stops early past the limit of amplification.
  virtual void follow(const Ramp& ramp) = 0;
  /// The force vanishes at this time, and the strut vibrates on.
  virtual void release(double time) = 0;
  [[nodiscard]] virtual double amplification() const = 0;

  [[nodiscard]] const Extremes& extremes() const { return extremes_; }

 protected:
  Extremes& watch() { return extremes_; }

  /// Bounds the work that one history can ask for.
  void count_step() {
    if (++steps_ > 2'000'000) {
      throw NotApplicable("the history takes too many steps to follow: give it fewer corners");
    }
  }

 private:
  Extremes extremes_;
  std::uint32_t steps_ = 0;
};

}  // namespace pcrit
