#pragma once

#include <memory>
#include <span>
#include <vector>

#include "model/axis.h"
#include "model/height.h"

namespace pcrit {

/// A value at a place along the member, or at a time.
struct Point {
  double at = 0, value = 0;

  bool operator==(const Point&) const = default;
};

/// Forces that push towards the base.
struct AxialLoad {
  double N = 0;  ///< At the top.
  double q = 0;
  std::vector<Point> along{};

  bool operator==(const AxialLoad&) const = default;
};

/// A force across the member at one place, or per length from one place to another.
struct SpanLoad {
  double from = 0, to = 0;
  /// At `from` and at `to`, by the axis of their bending: y holds fz, and z holds fy. A point load has only the first.
  PerAxis<double> start{}, end{};
  Height height{};

  [[nodiscard]] bool is_point() const { return from == to; }
  bool operator==(const SpanLoad&) const = default;
};

struct Load {
  AxialLoad axial{};
  double hook = 0;  ///< Stands for axial.N on a rigged jib until `with_jib_force` replaces it.
  /// Internal moments from x = 0 to the top, straight between points; equal signs mean single curvature.
  /// A positive My compresses the side of positive z, and a positive Mz that of positive y.
  PerAxis<std::vector<Point>> moment{};
  PerAxis<double> shear{};  ///< The largest shear of the bending about each axis, where it is stated.
  double torque = 0;
  PerAxis<double> eccentricity{};
  std::vector<Point> history{};   ///< A short load: shares of it at rising times, and nothing after.
  bool either_sense = false;      ///< Each diagram may as well have the opposite sign.
  bool sense_is_unknown = false;  ///< With either_sense: just one sign is true, but the input does not say which.
  std::vector<SpanLoad> spans{};
  /// `moment`, `shear` and `torque` hold what the span loads cause, and the diagrams are exact at their points.
  bool holds_spans = false;
  Height height{};                     ///< Of span loads that state none, and of those that only the bends of My show.
  double self_weight = 0;              ///< A factor on the member's weight, until `written_out` turns that into forces.
  std::shared_ptr<const Load> held{};  ///< What stays as it is while the rest scales, or follows its history.
  double duration = 0;   ///< For how long a short load's motion is followed; zero until its largest is known.
  double side_load = 0;  ///< A share of the hook load that pulls a rigged jib's tip sideways.

  bool operator==(const Load&) const = default;
};

inline bool states_weight(const Load& load) {
  return load.self_weight != 0 || (load.held && states_weight(*load.held));
}

/// By an eccentricity or a moment.
bool is_bent_about(const Load& load, Axis axis);

enum class Side : bool { below, above };

/// The compression just below or above x.
double compression_at(const AxialLoad& load, double length, double x, Side side = Side::above);

struct ForceRange {
  double compression = 0, tension = 0;  ///< The largest of each; neither is negative.
};
ForceRange force_range(const AxialLoad& load, double length);

inline bool is_uniform(const AxialLoad& load) { return load.q == 0 && load.along.empty(); }

AxialLoad scaled(AxialLoad load, double factor);
AxialLoad sum_of(AxialLoad one, const AxialLoad& two);

/// Straight between the points, and zero outside them.
double value_at(std::span<const Point> points, double at);
double largest_magnitude(std::span<const Point> points);
/// Steps do not count.
double steepest_slope(std::span<const Point> points);
std::vector<Point> scaled(std::vector<Point> points, double factor);
/// Without the points that lie within `noise` of the line through their neighbours.
std::vector<Point> straightened(std::span<const Point> points, double noise);

/// All its forces, but not its hook or its held part.
Load scaled(Load load, double factor);

/// Of two diagrams over the same length, with the steps of both.
std::vector<Point> sum_of(std::span<const Point> one, std::span<const Point> two);

}  // namespace pcrit
