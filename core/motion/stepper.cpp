#include "motion/stepper.h"

#include <utility>

namespace pcrit::motion {
namespace {

/// What a step leaves of a vibration that is far too fast for it. At 30 steps a period, the damping is 0.002 %.
constexpr double spectral_radius = 0.7;
constexpr double alpha_m = (2 * spectral_radius - 1) / (spectral_radius + 1);
constexpr double alpha_f = spectral_radius / (spectral_radius + 1);
constexpr double gamma = 0.5 + alpha_f - alpha_m;
constexpr double beta = (gamma + 0.5) * (gamma + 0.5) / 4;
/// The share of the new acceleration in the weighted one.
constexpr double kappa = (1 - alpha_f) / (1 - alpha_m);

constexpr int most_passes = 12;
constexpr std::size_t most_factors = 24;

}  // namespace

/// Of the acceleration and the velocity with the coordinates, at the end of a step.
struct Stepper::Rates {
  explicit Rates(double step)
      : length(step), acceleration(1 / (step * step * beta * kappa)), velocity(gamma / (step * beta)) {}

  double length, acceleration, velocity;
};

Moment start_of(Pose pose) {
  const Field none = zeros(pose.y.size());
  return {std::move(pose), none, 0, none, none};
}

Stepper::Stepper(const MovingFrame& frame, Damping damping, double energy)
    : frame_(frame),
      damping_(damping),
      tolerance_(1e-9 * energy),
      predicted_(zeros(frame.coordinate_count())),
      known_(predicted_),
      forces_(predicted_),
      before_(predicted_),
      strains_(predicted_),
      inertia_(predicted_) {}

/// The steps of a history that is evenly sampled differ by rounding.
const std::pair<const double, LaneFactor>& Stepper::factor_for(double length) {
  if (const auto known = factors_.lower_bound(length * (1 - 1e-9));
      known != factors_.end() && known->first < length * (1 + 1e-9)) {
    return *known;
  }
  if (factors_.size() >= most_factors) {
    factors_.clear();
  }
  const Rates rates(length);
  return *factors_
              .emplace(length, frame_.factorise(rates.acceleration + damping_.of_mass * rates.velocity, rates.velocity,
                                                1 + damping_.of_stiffness * rates.velocity))
              .first;
}

/// Sets what the step gives if it ends without acceleration, and the forces that follow from that.
void Stepper::predict(const Moment& last, const Rates& rates, Moment& next) {
  const double h = rates.length;
  const double ahead = last.step > 0 ? h / last.step : 0;
  const double of_place = rates.acceleration + damping_.of_mass * rates.velocity;
  for (std::size_t i = 0; i < predicted_.size(); ++i) {
    next.weighted[i] = alpha_f / (1 - alpha_m) * last.acceleration[i] - alpha_m / (1 - alpha_m) * last.weighted[i];
    predicted_[i] =
        last.y[i] + h * last.velocity[i] + h * h * (0.5 - beta) * last.weighted[i] + h * h * beta * next.weighted[i];
    next.velocity[i] = last.velocity[i] + h * (1 - gamma) * last.weighted[i] + h * gamma * next.weighted[i];
    forces_[i] = damping_.of_mass * next.velocity[i] - of_place * predicted_[i];
    next.nonlinear[i] = last.nonlinear[i] + ahead * last.nonlinear_change[i];
  }
  frame_.mass().multiply(forces_, known_);
  for (std::size_t i = 0; i < predicted_.size() && (is_damped() || !frame_.viscosity().is_zero()); ++i) {
    forces_[i] = next.velocity[i] - rates.velocity * predicted_[i];
    known_[i] += frame_.viscosity().times(i, forces_);
  }
  for (std::size_t i = 0; i < predicted_.size() && is_damped(); ++i) {
    known_[i] += damping_.of_stiffness * frame_.stiffness().times(i, forces_);
  }
  next.N = last.N;
}

// One pass alone would slowly feed the fast modes.
bool Stepper::balance(const Flaws& flaws, const LaneFactor& factor, Moment& next) {
  for (int pass = 0; pass < most_passes; ++pass) {
    for (std::size_t i = 0; i < forces_.size(); ++i) {
      forces_[i] = known_[i] + next.nonlinear[i];
    }
    frame_.unbalanced(next.share, forces_, next.x);
    factor.solve(next.x);
    std::swap(before_, next.y);
    frame_.deform(flaws, next);
    Lanes work = Lanes::Zero();
    for (std::size_t i = 0; i < forces_.size() && pass > 0; ++i) {
      work += ((known_[i] + next.nonlinear[i] - forces_[i]) * (next.y[i] - before_[i])).abs();
    }
    if (pass > 0 && (work <= tolerance_).all()) {
      return true;
    }
  }
  return false;
}

void Stepper::finish(const Moment& last, const Rates& rates, Moment& next) {
  next.step = rates.length;
  for (std::size_t i = 0; i < predicted_.size(); ++i) {
    const Lanes beyond = next.y[i] - predicted_[i];
    next.acceleration[i] = rates.acceleration * beyond;
    next.weighted[i] += kappa * next.acceleration[i];
    next.velocity[i] += rates.velocity * beyond;
    next.change[i] = next.y[i] - last.y[i];
    next.nonlinear_change[i] = next.nonlinear[i] - last.nonlinear[i];
  }
  for (std::size_t i = 0; i < predicted_.size() && is_damped(); ++i) {
    strains_[i] = next.y[i] + damping_.of_stiffness * next.velocity[i];
    inertia_[i] = next.acceleration[i] + damping_.of_mass * next.velocity[i];
  }
  frame_.load_levers(next, strains(next), inertia(next));
}

bool Stepper::step(const Flaws& flaws, const Moment& last, double length, Moment& next) {
  const auto& [factorised, factor] = factor_for(length);
  const Rates rates(factorised);
  predict(last, rates, next);
  if (!balance(flaws, factor, next)) {
    return false;
  }
  finish(last, rates, next);
  return true;
}

}  // namespace pcrit::motion
