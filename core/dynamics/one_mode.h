#pragma once

#include "dynamics/airy.h"
#include "dynamics/motion.h"
#include "dynamics/strut.h"

namespace pcrit {

/// Of the buckling mode alone, at the stations that can govern.
Gauges one_mode_gauges(const Strut& strut);

/// Kordecki's (2.7) in closed form: the undamped motion in the buckling mode.
class OneModeMotion final : public Motion {
 public:
  OneModeMotion(const Gauges& gauges, double omega, Effort& effort, Watching watching = {})
      : Motion(gauges, effort, std::move(watching)), omega_(omega) {}

  void follow(const Ramp& ramp) override;
  void release(double time) override;
  /// Takes up a state that is known otherwise.
  void jump_to(double time, double p, ModeState state);
  [[nodiscard]] double amplification() const override { return 1 + state_.q; }

 private:
  void step(double time, double span, double p, double rate);
  void see(double time, double p, double q) { watch().see(time, p, {&q, 1}); }

  double omega_;
  ModeState state_;
};

}  // namespace pcrit
