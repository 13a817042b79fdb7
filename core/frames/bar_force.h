#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "model/load.h"
#include "sections/arithmetic.h"

namespace pcrit::frames {

/// A bar's compression, straight between its ends but for its steps.
struct Compression {
  double from = 0, to = 0;
  std::vector<Point> steps{};  ///< At rising shares of the length, each with the fall of the compression there.

  [[nodiscard]] double at(double share, Side side = Side::above) const {
    double all = 0;
    double ahead = 0;
    for (const Point& step : steps) {
      all += step.value;
      ahead += step.at > share || (step.at == share && side == Side::below) ? step.value : 0;
    }
    // Steps that cancel the force must leave no compression by their rounding.
    const double force = between(from - all, to, share) + ahead;
    return std::abs(force) > 1e-9 * std::max(std::abs(all), std::abs(ahead)) ? force : 0;
  }

  [[nodiscard]] double largest() const {
    double most = steps.empty() ? std::max(from, to) : std::max(at(0), at(1));
    for (const Point& step : steps) {
      most = std::max({most, at(step.at, Side::below), at(step.at)});
    }
    return most;
  }

  [[nodiscard]] double mean() const {
    double sum = between(from, to, 0.5);
    for (const Point& step : steps) {
      sum += step.value * (step.at - 0.5);
    }
    return sum;
  }

  [[nodiscard]] bool is_zero() const { return from == 0 && to == 0 && steps.empty(); }

  /// On a member of this length.
  [[nodiscard]] AxialLoad as_load(double length) const {
    AxialLoad load{to, from - to, steps};
    for (Point& force : load.along) {
      load.q -= force.value;
      force.at *= length;
    }
    load.q = std::abs(load.q) > 1e-9 * std::max(std::abs(to), std::abs(from)) ? load.q / length : 0;
    return load;
  }
};

struct BarForce {
  Compression scaled{}, held{};

  /// Of a stretch without steps.
  [[nodiscard]] Compression times(double factor) const {
    return {held.from + factor * scaled.from, held.to + factor * scaled.to};
  }
  [[nodiscard]] bool is_zero() const { return scaled.is_zero() && held.is_zero(); }
};

}  // namespace pcrit::frames
