#include "dynamics/coupled_motion.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <algorithm>
#include <array>
#include <cmath>
#include <complex>

#include "dynamics/one_mode.h"
#include "dynamics/trapezoid.h"
#include "sections/arithmetic.h"

namespace pcrit {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;
using ModeSolver = Eigen::SelfAdjointEigenSolver<MatrixXd>;

template <class Dense>
std::span<const double> entries_of(const Dense& dense) {
  return {dense.data(), static_cast<std::size_t>(dense.size())};
}

/// q'' + 2 decay q' + frequency^2 q = 0, after this time. It may be overdamped.
ModeState freely_after(ModeState start, double frequency, double decay, double time) {
  const double excess = square(decay) - square(frequency);
  const std::complex<double> root = std::sqrt(std::complex<double>(excess != 0 ? excess : 1e-16 * square(decay)));
  const std::complex<double> slow = std::exp((root - decay) * time);
  const std::complex<double> fast = std::exp((-root - decay) * time);
  const double even = (slow + fast).real() / 2;
  const double odd = ((slow - fast) / root).real() / 2;
  return {start.q * even + (start.speed + decay * start.q) * odd,
          start.speed * even - (decay * start.speed + square(frequency) * start.q) * odd};
}

class CoupledMotion final : public Motion {
 public:
  CoupledMotion(const CoupledModes& modes, const CoupledCase& own, const Following& following, Effort& effort)
      : Motion(own.gauges, effort, following.watch),
        modes_(&modes),
        own_(&own),
        size_(static_cast<Index>(modes.frequencies.size())),
        frequency_(VectorXd::Map(modes.frequencies.data(), size_)),
        stiffness_(frequency_.cwiseAbs2()),
        force_(VectorXd::Map(own.force.data(), size_)),
        second_force_(VectorXd::Map(modes.second_force.data(), size_)),
        G_(MatrixXd::Map(modes.G.data(), size_, size_)),
        y_(VectorXd::Zero(size_)),
        speed_(y_),
        slowest_(frequency_.minCoeff()),
        longest_step_(following.longest_step * modes.omega),
        until_(following.until) {}

  void stand_under(double p) {
    y_ = p * softened(p).solve(force_ + p * second_force_);
    watch().see(0, p, entries_of(y_));
  }

  void follow(const Ramp& ramp) override;
  void release(double time) override;
  [[nodiscard]] double amplification() const override { return extremes().amplification(p_, entries_of(y_)); }

 private:
  /// The static shape under a force that changes at a steady rate: its lag behind the damping, and its speed.
  struct Centre {
    VectorXd place, speed;
  };

  [[nodiscard]] Eigen::LLT<MatrixXd> softened(double p) const;
  [[nodiscard]] Centre centre_at(double p, double rate) const;
  [[nodiscard]] double leap_span(double p, double rate, double done, double left) const;
  bool leap(double time, double p, double rate, double span);
  double step(double p, double rate, double left);
  double ring_down(double time, double phase);

  const CoupledModes* modes_;
  const CoupledCase* own_;
  Index size_;
  VectorXd frequency_, stiffness_, force_, second_force_;
  MatrixXd G_;
  VectorXd y_, speed_;
  double p_ = 0;
  double least_pace_ = 0;  ///< In the present ramp.
  double slowest_, longest_step_, until_;
  std::vector<double> room_;
};

// The step is warped so that the buckling mode's phase or growth comes out right to the fourth order.
double CoupledMotion::step(double p, double rate, double left) {
  const auto size = static_cast<double>(size_);
  spend(200 + size * (25 + size * (1.5 + size / 16)));
  const double growth = (p * G_.diagonal() - stiffness_).maxCoeff();
  const double at_rest = modes_->pace.at_rest;
  const double softening = modes_->pace.softening;
  const double pace = std::max(std::sqrt(std::max(std::abs(at_rest - p * softening), growth)), least_pace_);
  const double span = left / std::ceil(left * std::max(pace / 0.05, 1 / longest_step_));
  const double p_end = p + rate * span;
  const double quick = 2 / (span * (1 + (at_rest - softening * (p + p_end) / 2) * span * span / 12));

  const std::size_t count = modes_->frequencies.size();
  advance({*modes_, *own_, p, p_end, quick}, {y_.data(), count}, {speed_.data(), count}, room_);
  return span;
}

// A leap takes in two cycles or more, over which the margin to the critical load changes by a tenth at most.
// A ramp's first and last cycles are always stepped through, since its extremes lie there.
double CoupledMotion::leap_span(double p, double rate, double done, double left) const {
  double least_margin = 1;
  double span = left;
  for (const double softening : modes_->softenings) {
    const double margin = 1 - p * softening;
    const double change = std::abs(rate * softening);
    if (margin <= 0 || 250 * modes_->damping * change > slowest_ * square(margin)) {
      return 0;
    }
    least_margin = std::min(least_margin, margin);
    span = change > 0 ? std::min(span, 0.1 * margin / change) : span;
  }
  const double cycle = full_turn / (slowest_ * std::sqrt(0.9 * least_margin));
  span = std::min(span, left - cycle);
  return done >= cycle && span >= 2 * cycle ? span : 0;
}

Eigen::LLT<MatrixXd> CoupledMotion::softened(double p) const {
  MatrixXd matrix = -p * G_;
  matrix.diagonal() += stiffness_;
  return Eigen::LLT<MatrixXd>(matrix);
}

CoupledMotion::Centre CoupledMotion::centre_at(double p, double rate) const {
  const Eigen::LLT<MatrixXd> stiffness = softened(p);
  Centre centre{p * stiffness.solve(force_ + p * second_force_), {}};
  centre.speed = rate * stiffness.solve(force_ + 2 * p * second_force_ + G_.lazyProduct(centre.place));
  centre.place -= 2 * modes_->damping * stiffness.solve(frequency_.cwiseProduct(centre.speed));
  return centre;
}

// Under a slowly changing force the strut vibrates about its static shape, in the modes that it has under that
// force, and each keeps its energy over its frequency (Liouville and Green).
bool CoupledMotion::leap(double time, double p, double rate, double span) {
  spend(3000 + 5 * cube(static_cast<double>(size_)));
  const double half = rate * span / 2;
  MatrixXd stiffness = -(p + half) * G_;
  stiffness.diagonal() += stiffness_;
  const ModeSolver solver(stiffness);
  const MatrixXd& shapes = solver.eigenvectors();
  const VectorXd softening = half * shapes.cwiseProduct(G_.lazyProduct(shapes)).colwise().sum().transpose();
  if ((solver.eigenvalues() - softening.cwiseAbs()).minCoeff() <= 0) {
    return false;
  }
  const VectorXd decay = modes_->damping * shapes.cwiseAbs2().transpose().lazyProduct(frequency_);
  const double p_end = p + 2 * half;
  const Centre first = centre_at(p, rate);
  const Centre last = centre_at(p_end, rate);
  const VectorXd before = (solver.eigenvalues() + softening).cwiseSqrt();
  const VectorXd after = (solver.eigenvalues() - softening).cwiseSqrt();
  VectorXd q = shapes.transpose().lazyProduct((y_ - first.place).eval());
  VectorXd speed = shapes.transpose().lazyProduct(speed_ - first.speed);

  const auto see_swing = [&](double when, double force, const Centre& centre, const VectorXd& frequency) {
    MatrixXd swings = shapes;
    for (Index i = 0; i < size_; ++i) {
      swings.col(i) *= decay(i) < frequency(i) ? std::hypot(q(i), speed(i) / frequency(i)) : 0;
    }
    watch().see_vibration(when, force, entries_of(centre.place), entries_of(swings));
  };
  if ((decay.array() < before.array()).all()) {
    see_swing(time, p, first, before);
  }
  for (Index i = 0; i < size_; ++i) {
    const double mean =
        2 * (square(before(i)) + before(i) * after(i) + square(after(i))) / (3 * (before(i) + after(i)));
    const double in = std::sqrt(before(i) / mean);
    const double out = std::sqrt(mean / after(i));
    const ModeState state = freely_after({q(i) * in, speed(i) / in}, mean, decay(i), span);
    q(i) = state.q * out;
    speed(i) = state.speed / out;
  }
  if ((decay.array() < after.array()).all()) {
    see_swing(time + span / modes_->omega, p_end, last, after);
  }
  y_ = last.place + shapes.lazyProduct(q);
  speed_ = last.speed + shapes.lazyProduct(speed);
  return true;
}

void CoupledMotion::follow(const Ramp& ramp) {
  double left = modes_->omega * ramp.duration();
  const double rate = (ramp.to - ramp.from) / left;
  const auto now = [&] { return ramp.end - left / modes_->omega; };
  double p = ramp.from;
  double done = 0;
  least_pace_ = std::max(std::cbrt(std::abs(rate * modes_->pace.softening)), modes_->pace.least);
  watch().see(ramp.start, p, entries_of(y_));
  while (left > 0 && !extremes().is_past_limit()) {
    double span = leap_span(p, rate, done, left);
    if (span == 0 || !leap(now(), p, rate, span)) {
      span = step(p, rate, left);
    }
    done += span;
    left -= span;
    p = left > 0 ? p + rate * span : ramp.to;
    watch().see(now(), p, entries_of(y_));
  }
  p_ = p;
}

// Follows the free vibration through this phase of the slowest mode. Only the modes that are too fast for its steps
// count with their whole swing. Returns the time at its end.
double CoupledMotion::ring_down(double time, double phase) {
  const int looks = static_cast<int>(std::ceil(phase / 0.025));
  const double span = phase / (looks * slowest_);
  std::vector<std::array<ModeState, 2>> turns;
  for (const double frequency : modes_->frequencies) {
    const double decay = modes_->damping * frequency;
    turns.push_back({freely_after({1, 0}, frequency, decay, span), freely_after({0, 1}, frequency, decay, span)});
  }
  VectorXd centre = VectorXd::Zero(size_);
  VectorXd swing = centre;
  for (int look = 0; look < looks; ++look) {
    time += span / modes_->omega;
    for (Index i = 0; i < size_; ++i) {
      const auto& [by_place, by_speed] = turns[static_cast<std::size_t>(i)];
      const double place = y_(i);
      y_(i) = by_place.q * place + by_speed.q * speed_(i);
      speed_(i) = by_place.speed * place + by_speed.speed * speed_(i);
      if (frequency_(i) * span <= 0.5) {
        centre(i) = y_(i);
      } else if (look == 0 || modes_->damping > 0) {
        swing(i) = std::hypot(y_(i), speed_(i) / frequency_(i));
      }
    }
    watch().see(time, 0, entries_of(centre), entries_of(swing));
  }
  return time;
}

void CoupledMotion::release(double time) {
  const double damping = modes_->damping;
  // Over very many cycles the modes come to add up, and the duration makes no difference.
  const double phase = (until_ - time) * modes_->omega * slowest_;
  constexpr double first_swings = 8;
  if (phase < (damping > 0 ? first_swings : 30 * full_turn)) {
    if (phase > 0) {
      ring_down(time, phase);
    }
    return;
  }
  // Damped modes die away before they can all add up, so the first cycle is followed in time.
  if (damping > 0 && size_ > 1) {
    time = ring_down(time, first_swings);
  }
  const double slowing = std::sqrt(1 - square(damping));
  VectorXd swings(size_);
  double leading = 0;
  double delay = 0;
  for (Index i = 0; i < size_; ++i) {
    const double sine = (speed_(i) / frequency_(i) + damping * y_(i)) / slowing;
    const double crest = extremes().gauges().crest[static_cast<std::size_t>(i)];
    const double side = crest < 0 ? -1 : 1;
    // The phase at which the mode next has its crest on the bow's side, and that of its next turn on either.
    const double to_crest =
        std::fmod(std::atan2(side * sine, side * y_(i)) - std::asin(damping) + full_turn, full_turn);
    const double to_turn = std::fmod(to_crest, full_turn / 2);
    const double turn = std::hypot(y_(i), sine) * slowing * std::exp(-damping * to_turn / slowing);
    swings(i) = std::max(turn, std::abs(y_(i)));
    if (const double part = swings(i) * std::abs(crest); part > leading) {
      leading = part;
      delay = turn < std::abs(y_(i)) ? 0 : to_crest / (slowing * frequency_(i) * modes_->omega);
    }
  }
  const VectorXd rest = VectorXd::Zero(size_);
  watch().see(time + delay, 0, entries_of(rest), entries_of(swings));
}

}  // namespace

std::unique_ptr<Motion> coupled_motion(const CoupledModes& modes, const CoupledCase& own, const Following& following,
                                       Effort& effort) {
  return std::make_unique<CoupledMotion>(modes, own, following, effort);
}

Response response_at_rest(const CoupledModes& modes, const CoupledCase& own, double p, Effort& effort) {
  CoupledMotion motion(modes, own, {}, effort);
  motion.stand_under(p);
  return motion.response();
}

}  // namespace pcrit
