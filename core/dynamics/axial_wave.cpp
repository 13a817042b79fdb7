#include "dynamics/axial_wave.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <numbers>
#include <utility>

#include "sections/along.h"

namespace pcrit {
namespace {

/// How many times longer the axial period is with the lacing and the masses. A heavy mass at the top gives
/// 2 pi sqrt(M L / EA), against the bare rod's 4 sqrt(m L / EA).
double axial_slowing(const Member& member) {
  if (member.masses.empty() && !has_lacing(member.segments, Axis::y)) {
    return 1;
  }
  double bare = 0;
  double whole = 0;
  for (const Segment& segment : member.segments) {
    bare += segment.length * segment.material.density * section_at(segment, 0.5).properties.A;
    whole += segment.length * mass_per_length(segment, 0.5);
  }
  for (const Point& mass : member.masses) {
    whole += std::numbers::pi * std::numbers::pi / 4 * mass.value * mass.at / length_of(member);
  }
  return bare > 0 ? std::sqrt(whole / bare) : 1;
}

constexpr std::size_t rod_cells = 32;

/// Each cell is a spring below its node.
struct Rod {
  std::array<double, rod_cells + 1> stiffness{}, force{};  ///< With an empty cell above the top.
  std::array<double, rod_cells> mass{};
};

Rod rod_of(const Member& member, const AxialLoad& peak) {
  constexpr int samples = 8;
  const double length = length_of(member);
  const double cell = length / rod_cells;
  Rod rod;
  for (std::size_t i = 0; i < rod_cells; ++i) {
    double flexibility = 0;
    for (int sample = 0; sample < samples; ++sample) {
      const auto [segment, share] = locate(member.segments, cell * (static_cast<double>(i) + (sample + 0.5) / samples));
      flexibility += cell / samples / (modulus_at(*segment, share) * section_at(*segment, share).properties.A);
      if (const bool is_upper = 2 * sample >= samples; is_upper || i > 0) {
        rod.mass.at(is_upper ? i : i - 1) += cell / samples * mass_per_length(*segment, share);
      }
    }
    rod.stiffness.at(i) = 1 / flexibility;
    rod.force.at(i) = compression_at(peak, length, cell * (static_cast<double>(i) + 0.5));
  }
  for (const Point& mass : member.masses) {
    if (const auto node = static_cast<std::size_t>(std::lround(mass.at / cell)); node > 0) {
      rod.mass.at(node - 1) += mass.value;
    }
  }
  return rod;
}

/// The mean share over one stretch of time after another.
class MeanShares {
 public:
  explicit MeanShares(const Pulse& pulse) : ramps_(pulse.ramps) {}

  double between(double from, double to) {
    while (!ramps_.empty() && ramps_.front().end <= from) {
      ramps_ = ramps_.subspan(1);
    }
    double impulse = 0;
    for (auto ramp = ramps_.begin(); ramp != ramps_.end() && ramp->start < to; ++ramp) {
      const double first = std::max(from, ramp->start);
      const double last = std::min(to, ramp->end);
      impulse += (last - first) * ramp->after((first + last) / 2 - ramp->start);
    }
    return impulse / (to - from);
  }

 private:
  std::span<const Ramp> ramps_;
};

/// A few waves may all add up. Many come with every phase, and then add as their squares do, unless they are in tune.
class Waves {
 public:
  explicit Waves(const Vibration& vibration) : vibration_(vibration) {}

  void add(double time, std::complex<double> wave) {
    const double phase = vibration_.omega * (time - std::exchange(time_, time));
    const double kept = std::exp(-vibration_.damping * phase);
    sum_ = kept * sum_ + std::abs(wave);
    squares_ = kept * kept * squares_ + std::norm(wave);
    double likely = 2 * std::sqrt(squares_);
    for (std::size_t k = 0; k < in_tune_.size(); ++k) {
      // The frequency is known only to a tenth.
      in_tune_[k] = in_tune_[k] * std::polar(kept, (0.9 + 0.025 * static_cast<double>(k)) * phase) + wave;
      likely = std::max(likely, 1.25 * std::abs(in_tune_[k]));
    }
    largest_ = std::max(largest_, std::min(sum_, likely));
  }
  [[nodiscard]] double largest() const { return largest_; }

 private:
  Vibration vibration_;
  double time_ = 0, sum_ = 0, squares_ = 0, largest_ = 0;
  std::array<std::complex<double>, 9> in_tune_{};
};

}  // namespace

// On a uniform rod each corner of a history leaves a wave of its change of rate times the travel time, and each jump
// one of its own size.
double waves_of_corners(const Pulse& pulse, const Vibration& vibration) {
  Waves waves(vibration);
  waves.add(pulse.ramps.front().start, pulse.ramps.front().from);
  double rate = 0;
  for (const Ramp& ramp : pulse.ramps) {
    const bool is_jump = ramp.duration() < 2 * vibration.travel;
    const double before = std::exchange(rate, is_jump ? 0 : ramp.rate());
    waves.add(ramp.start, {0, (before - rate) * vibration.travel});
    waves.add((ramp.start + ramp.end) / 2, is_jump ? ramp.to - ramp.from : 0);
  }
  waves.add(pulse.end(), {0, rate * vibration.travel});
  return waves.largest();
}

std::string why_too_sudden(const Pulse& pulse, const Member& member) {
  return why_too_sudden(pulse, member.segments, axial_slowing(member));
}

// Central differences at the limit of their stability, which are exact on a uniform rod.
AxialRinging axial_ringing(const Member& member, const AxialLoad& peak, const Pulse& pulse) {
  const ForceRange range = force_range(peak, length_of(member));
  const double largest = std::max(range.compression, range.tension);
  if (largest == 0) {
    return {};
  }
  const bool is_sudden = !why_too_sudden(pulse, member).empty();
  const double travel = wave_time(member.segments) * axial_slowing(member);
  const double waves = waves_of_corners(pulse, {travel, std::numbers::pi / (2 * travel)});
  const AxialRinging bound{waves + std::abs(pulse.ramps.back().to), std::max(1.0, -pulse.lowest) + waves, 4 * travel,
                           is_sudden, waves};
  if (!is_sudden && bound.reach < 1.4) {
    return bound;
  }
  const Rod rod = rod_of(member, scaled(peak, 1 / largest));
  double step = rigid;
  for (std::size_t i = 0; i < rod_cells; ++i) {
    step = std::min(step, std::sqrt(2 * rod.mass[i] / (rod.stiffness[i] + rod.stiffness[i + 1])));
  }
  AxialRinging ringing{.reach = std::max(1.0, -pulse.lowest), .period = bound.period, .is_sudden = is_sudden};
  const double start = pulse.ramps.front().start;
  const double steps = std::ceil((pulse.end() - start + 8 * ringing.period) / step);
  if (steps > 1e6) {
    return bound;
  }

  MeanShares shares(pulse);
  std::array<double, rod_cells + 1> force{};
  std::array<double, rod_cells + 1> speed{};  // Towards the base, which is the first.
  for (std::size_t count = 0; count < static_cast<std::size_t>(steps); ++count) {
    const double time = start + step * static_cast<double>(count);
    const double share = shares.between(time - step, time + step);
    for (std::size_t i = 0; i < rod_cells; ++i) {
      ringing.reach = std::max(ringing.reach, std::abs(force[i]));
      ringing.departure = std::max(ringing.departure, std::abs(force[i] - share * rod.force[i]));
      speed[i + 1] += step / rod.mass[i] * (share * (rod.force[i] - rod.force[i + 1]) + force[i + 1] - force[i]);
    }
    for (std::size_t i = 0; i < rod_cells; ++i) {
      force[i] += step * rod.stiffness[i] * (speed[i + 1] - speed[i]);
    }
  }
  ringing.overshoot = ringing.reach - std::max(1.0, -pulse.lowest);
  return ringing;
}

}  // namespace pcrit
