#pragma once

#include <algorithm>

#include "strut.h"
#include "support/runge_kutta.h"

namespace pcrit::test {

struct Direct {
  double at_peak_load = 1, largest = 1, time_of_largest = 0, utilisation = 0, largest_moment = 0;
};

/// The pinned strut's (2.7) by direct time integration, in steps of this many radians.
inline Direct integrate_directly(const Load& load, double damping = 0, double step = 0.004) {
  std::vector<std::array<Point, 2>> pieces;
  double peak = 0;
  for (std::size_t i = 1; i < load.history.size(); ++i) {
    pieces.push_back({load.history[i - 1], load.history[i]});
  }
  const double end = load.history.back().at;
  pieces.push_back({Point{end, 0}, Point{end + 7 / omega, 0}});

  Direct found;
  std::array<double, 2> state{};
  for (const std::array<Point, 2>& piece : pieces) {
    const double span = omega * (piece[1].at - piece[0].at);
    const auto force = [&](double at) {
      return load.axial.N / euler * (piece[0].value + (piece[1].value - piece[0].value) * at / span);
    };
    const auto slope = [&](double at, const std::array<double, 2>& q) {
      return std::array{q[1], force(at) * (1 + q[0]) - q[0] - 2 * damping * q[1]};
    };
    const auto see = [&](double at, double q) {
      if (std::abs(1 + q) > found.largest * (1 + 1e-12)) {
        found.largest = std::abs(1 + q);
        found.time_of_largest = piece[0].at + at / omega;
      }
      const double moment = euler * L / 500 * std::abs(q);
      found.largest_moment = std::max(found.largest_moment, moment);
      found.utilisation = std::max(found.utilisation, (euler * std::abs(force(at)) / 0.005 + moment / 2e-4) / 355e6);
    };
    const int steps = 200 + static_cast<int>(span / step);
    const double h = span / steps;
    peak = std::max(peak, force(0));
    see(0, state[0]);
    for (int i = 0; i < steps; ++i) {
      const std::array<double, 2> next = runge_kutta_step(state, i * h, h, slope);
      if (state[1] * next[1] < 0) {
        const double part = h * state[1] / (state[1] - next[1]);
        see(i * h + part, runge_kutta_step(state, i * h, part, slope)[0]);
      }
      state = next;
      see((i + 1) * h, state[0]);
    }
    if (force(span) > peak) {
      found.at_peak_load = 1 + state[0];
      peak = force(span);
    }
  }
  return found;
}

/// Rising, falling, level and nearly level pieces, tension and sudden starts.
inline Load random_pulse(Random& random, double longest) {
  std::vector<Point> history{{random.chance(0.5) ? 0 : 3.0, random.chance(0.7) ? 0 : random.between(0, 0.8)}};
  for (int i = 1 + random.below(4); i > 0; --i) {
    const double last = history.back().value;
    const double next = random.chance(0.3) && last < 0.95 ? last - 1e-9 * random.below(2) : random.between(-0.5, 1.1);
    history.push_back({history.back().at + random.log_between(0.05, std::max(last, next) > 1 ? 40 : longest), next});
  }
  history.push_back({history.back().at + 1, 0.3});
  return pulse_of(history);
}

}  // namespace pcrit::test
