#include "model/load.h"

#include <algorithm>
#include <cmath>

namespace pcrit {

double compression_at(const AxialLoad& load, double length, double x, Side side) {
  double force = load.N + load.q * (length - x);
  for (const Point& point : load.along) {
    if (point.at > x || (point.at == x && side == Side::below)) {
      force += point.value;
    }
  }
  return force;
}

ForceRange force_range(const AxialLoad& load, double length) {
  if (is_uniform(load)) {
    return {std::max(load.N, 0.0), std::max(-load.N, 0.0)};
  }
  ForceRange range;
  const auto include = [&](double x, Side side) {
    const double force = compression_at(load, length, x, side);
    range.compression = std::max(range.compression, force);
    range.tension = std::max(range.tension, -force);
  };
  include(0, Side::above);
  include(length, Side::below);
  double applied = std::abs(load.N) + std::abs(load.q) * length;
  for (const Point& point : load.along) {
    applied += std::abs(point.value);
    if (point.at > 0 && point.at < length) {
      include(point.at, Side::below);
      include(point.at, Side::above);
    }
  }
  // Forces that cancel leave rounding, which is neither compression nor tension.
  const double rounding = 1e-14 * applied;
  return {range.compression > rounding ? range.compression : 0, range.tension > rounding ? range.tension : 0};
}

AxialLoad scaled(AxialLoad load, double factor) {
  load.N *= factor;
  load.q *= factor;
  for (Point& point : load.along) {
    point.value *= factor;
  }
  return load;
}

double value_at(std::span<const Point> points, double at) {
  if (points.empty() || at < points.front().at || at > points.back().at) {
    return 0;
  }
  const auto after =
      std::lower_bound(points.begin(), points.end(), at, [](const Point& point, double x) { return point.at < x; });
  if (after->at == at) {
    return after->value;
  }
  const Point& before = *(after - 1);
  return std::lerp(before.value, after->value, (at - before.at) / (after->at - before.at));
}

double largest_magnitude(std::span<const Point> points) {
  double largest = 0;
  for (const Point& point : points) {
    largest = std::max(largest, std::abs(point.value));
  }
  return largest;
}

}  // namespace pcrit
