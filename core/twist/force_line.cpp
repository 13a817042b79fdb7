#include "twist/force_line.h"

#include <algorithm>
#include <cmath>

#include "deflection/first_order.h"
#include "deflection/span_statics.h"
#include "sections/arithmetic.h"

namespace pcrit::twist {
namespace {

/// A flange's name or a length says how far from the shear centre a support may act, but not that it helps.
Height height_of_support(Height of_loads, double force) {
  if (of_loads.level == Level::stated) {
    return {Level::stated, -std::copysign(of_loads.above, force)};
  }
  return of_loads.level == Level::top_flange || of_loads.level == Level::bottom_flange ? Height{Level::worst}
                                                                                       : of_loads;
}

bool is_raised(Height height) { return is_stated(height) && height != at_shear_centre; }

}  // namespace

ForceLine::ForceLine(const Load& load, double length, std::vector<Point> N, std::vector<Point> T,
                     const Bearings& bearings)
    : length_(length), N_(std::move(N)), T_(std::move(T)), spans_(load.spans) {
  for (SpanLoad span : spans_) {
    span.height = is_stated(span.height) ? span.height : load.height;
    if (is_raised(span.height)) {
      raised_.push_back(span);
    }
  }
  for (const Axis axis : both_axes) {
    const auto loads_plane = [axis](const SpanLoad& span) { return span.start[axis] != 0 || span.end[axis] != 0; };
    has_spans_[axis] = std::ranges::any_of(spans_, loads_plane);
    if (!has_spans_[axis] && load.moment[axis].empty()) {
      continue;
    }
    std::vector<Point> rest = load.moment[axis];
    if (rest.empty()) {
      rest = {{0, 0}, {length, 0}};
    }
    for (Point& point : rest) {
      point.value -= simple_bending(spans_, axis, length, point.at, Side::above).M;
    }
    rest_[axis] = straightened(rest, 1e-9 * largest_magnitude(load.moment[axis]));
    add_implied_loads(axis, load.height, bearings);
  }
}

void ForceLine::add_implied_loads(Axis axis, Height height, const Bearings& bearings) {
  const std::vector<Point>& rest = rest_[axis];
  for (std::size_t i = 0; i < rest.size(); ++i) {
    const double x = rest[i].at;
    if (i > 0 && x == rest[i - 1].at) {
      continue;
    }
    const bool is_top = x == rest.back().at;
    double force = diagram_at(rest, x, Side::below).shear - diagram_at(rest, x, Side::above).shear;
    if (i == 0 || is_top) {
      // The simple beam's own reaction, with the span loads at the very end left out.
      force += (is_top ? -1 : 1) *
               simple_bending(spans_, axis, length_, is_top ? length_ : 0, is_top ? Side::above : Side::below).V;
    }
    const auto is_here = [&](double at) { return std::abs(at - x) <= 1e-6 * length_; };
    SpanLoad implied{x, x, {}, {}, height};
    implied.start[axis] = force;
    if ((i == 0 && bearings.joints[0]) || (is_top && bearings.joints[1])) {
      implied.height = {Level::centroid};
    } else if (std::ranges::any_of(bearings.supports[axis], is_here)) {
      implied.height = height_of_support(height, force);
    }
    if (force != 0 && is_raised(implied.height)) {
      raised_.push_back(implied);
    }
  }
}

ThinForces ForceLine::at(double x, Side side) const {
  const auto inside = [&](const std::vector<Point>& diagram) {
    if (diagram.empty()) {
      return DiagramValue{};
    }
    const double place = std::clamp(x, diagram.front().at, diagram.back().at);
    return diagram_at(diagram, place,
                      place == diagram.back().at    ? Side::below
                      : place == diagram.front().at ? Side::above
                                                    : side);
  };
  ThinForces forces{inside(N_).moment, inside(T_).moment};
  for (const Axis axis : both_axes) {
    if (rest_[axis].empty()) {
      continue;
    }
    const DiagramValue rest = inside(rest_[axis]);
    const SpanBending simple = has_spans_[axis] ? simple_bending(spans_, axis, length_, x, side) : SpanBending{};
    forces.M[axis] = rest.moment + simple.M;
    forces.V[axis] = simple.V - rest.shear;
  }
  return forces;
}

std::vector<double> ForceLine::breaks() const {
  std::vector<double> places;
  for (const SpanLoad& span : spans_) {
    places.insert(places.end(), {span.from, span.to});
  }
  for (const std::vector<Point>* diagram : {&N_, &T_, &rest_.y, &rest_.z}) {
    for (const Point& point : straightened(*diagram, 1e-9 * largest_magnitude(*diagram))) {
      places.push_back(point.at);
    }
  }
  return places;
}

double height_work(const SpanLoad& load, double x, const ThinSection& section) {
  const double share = load.is_point() ? 0 : (x - load.from) / (load.to - load.from);
  double work = 0;
  for (const Axis axis : both_axes) {
    const Axis along = other(axis);
    const double force = between(load.start[axis], load.end[axis], share);
    double place = along == Axis::z ? section.level(load.height).at : section.centre.y.at;
    if (load.height.level == Level::worst) {
      place = force < 0 ? section.top[along].at : section.bottom[along].at;
    } else if (load.height.level == Level::centroid) {
      place = section.centroid[along].at;
    }
    work -= force * (place - section.centre[along].at);
  }
  return work;
}

std::vector<Point> compression_diagram(const AxialLoad& load, double length) {
  std::vector<double> places{0, length};
  for (const Point& force : load.along) {
    places.push_back(std::clamp(force.at, 0.0, length));
  }
  std::ranges::sort(places);
  std::vector<Point> diagram;
  for (std::size_t i = 1; i < places.size(); ++i) {
    if (places[i] > places[i - 1]) {
      diagram.push_back({places[i - 1], compression_at(load, length, places[i - 1], Side::above)});
      diagram.push_back({places[i], compression_at(load, length, places[i], Side::below)});
    }
  }
  return diagram;
}

bool has_unstated_heights(const Load& load, Axis axis, double length, std::array<bool, 2> loads_ends) {
  if (is_stated(load.height) ||
      (load.spans.empty() && load.moment[axis].size() <= 2 && !loads_ends[0] && !loads_ends[1])) {
    return false;
  }
  Load worst = load;
  worst.height = {Level::worst};
  const ForceLine line(worst, length, {}, {}, {});
  // Less than this moves no critical moment by a thousandth.
  double left = 1e-3 * largest_magnitude(load.moment[axis]) / length;
  for (const SpanLoad& each : line.raised_loads()) {
    const bool is_on_fork =
        each.is_point() && ((each.from <= 0 && !loads_ends[0]) || (each.from >= (1 - 1e-9) * length && !loads_ends[1]));
    if (each.height.level == Level::worst && !is_on_fork) {
      left -=
          (std::abs(each.start[axis]) + std::abs(each.end[axis])) * (each.is_point() ? 1 : (each.to - each.from) / 2);
    }
  }
  return left < 0;
}

}  // namespace pcrit::twist
