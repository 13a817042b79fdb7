#include "model/load.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace pcrit {

bool is_bent_about(const Load& load, Axis axis) {
  return load.eccentricity[axis] != 0 || largest_magnitude(load.moment[axis]) > 0;
}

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

AxialLoad sum_of(AxialLoad one, const AxialLoad& two) {
  one.N += two.N;
  one.q += two.q;
  one.along.insert(one.along.end(), two.along.begin(), two.along.end());
  std::erase_if(one.along, [](const Point& point) { return point.value == 0; });
  std::ranges::stable_sort(one.along, {}, &Point::at);
  return one;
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

double steepest_slope(std::span<const Point> points) {
  double slope = 0;
  for (std::size_t i = 1; i < points.size(); ++i) {
    if (points[i].at > points[i - 1].at) {
      slope = std::max(slope, std::abs(points[i].value - points[i - 1].value) / (points[i].at - points[i - 1].at));
    }
  }
  return slope;
}

std::vector<Point> scaled(std::vector<Point> points, double factor) {
  for (Point& point : points) {
    point.value *= factor;
  }
  return points;
}

std::vector<Point> straightened(std::span<const Point> points, double noise) {
  std::vector<Point> kept;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (i > 0 && i + 1 < points.size()) {
      const Point& before = kept.back();
      const Point& after = points[i + 1];
      const double share = after.at > before.at ? (points[i].at - before.at) / (after.at - before.at) : 0;
      if (std::abs(points[i].value - std::lerp(before.value, after.value, share)) <= noise) {
        continue;
      }
    }
    kept.push_back(points[i]);
  }
  return kept;
}

Load scaled(Load load, double factor) {
  load.axial = scaled(std::move(load.axial), factor);
  load.torque *= factor;
  load.self_weight *= factor;
  for (const Axis axis : both_axes) {
    load.shear[axis] *= factor;
    load.moment[axis] = scaled(std::move(load.moment[axis]), factor);
    for (SpanLoad& span : load.spans) {
      span.start[axis] *= factor;
      span.end[axis] *= factor;
    }
  }
  return load;
}

std::vector<Point> sum_of(std::span<const Point> one, std::span<const Point> two) {
  std::vector<Point> sum;
  const auto next_place = [](std::span<const Point> points, std::size_t index) {
    return index < points.size() ? points[index].at : std::numeric_limits<double>::infinity();
  };
  const auto take = [](std::span<const Point> points, std::size_t& index, double at) {
    if (index < points.size() && points[index].at == at) {
      return points[index++].value;
    }
    return index > 0 && points[index - 1].at == at ? points[index - 1].value : value_at(points, at);
  };
  for (std::size_t i = 0, j = 0; i < one.size() || j < two.size();) {
    const double at = std::min(next_place(one, i), next_place(two, j));
    sum.push_back({at, take(one, i, at) + take(two, j, at)});
  }
  return sum;
}

}  // namespace pcrit
