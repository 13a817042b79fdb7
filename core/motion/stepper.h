#pragma once

#include <map>

#include "motion/moving_frame.h"

namespace pcrit::motion {

/// Rayleigh's: C is a sum of multiples of M and K.
struct Damping {
  double of_mass = 0, of_stiffness = 0;
};

/// A pose with what the next step needs of the past.
struct Moment : Pose {
  Field weighted{};  ///< The method's own acceleration.
  /// Of the last step, for a guess at the next.
  double step = 0;
  Field change{}, nonlinear_change{};
};

/// At rest.
Moment start_of(Pose pose);

/// The generalised-alpha method of Chung and Hulbert (1993), in the form of Arnold and Bruls (2007), which balances the
/// forces at the end of each step. Only the linear part is factorised: inertia rules the slow modes and the bars' own
/// stiffness the fast ones, so the rest converges in a pass or two.
class Stepper {
 public:
  /// The frame must outlive it. `energy` is the order of size of that in the motion.
  Stepper(const MovingFrame& frame, Damping damping, double energy);

  /// `next` has its time and share, and fields of the right size. False where it does not converge.
  [[nodiscard]] bool step(const Flaws& flaws, const Moment& last, double length, Moment& next);

  /// After a step: the coordinates as the stiffness and as the mass take them, with the damping.
  [[nodiscard]] const Field& strains(const Moment& now) const { return is_damped() ? strains_ : now.y; }
  [[nodiscard]] const Field& inertia(const Moment& now) const { return is_damped() ? inertia_ : now.acceleration; }

 private:
  struct Rates;

  [[nodiscard]] bool is_damped() const { return damping_.of_mass > 0; }
  [[nodiscard]] const std::pair<const double, LaneFactor>& factor_for(double length);
  void predict(const Moment& last, const Rates& rates, Moment& next);
  [[nodiscard]] bool balance(const Flaws& flaws, const LaneFactor& factor, Moment& next);
  void finish(const Moment& last, const Rates& rates, Moment& next);

  const MovingFrame& frame_;
  Damping damping_;
  double tolerance_;
  std::map<double, LaneFactor> factors_;
  Field predicted_, known_, forces_, before_, strains_, inertia_;
};

}  // namespace pcrit::motion
