#include "frames/diagram.h"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "deflection/span_statics.h"

namespace pcrit::frames {
namespace {

/// A parabola loses 0.1 % of its rise between so many points.
constexpr int parabola_parts = 32;
/// One finds the peak under an even load, and each further one gains a digit of the moment under a triangular load.
constexpr int peak_passes = 12;

bool loads_axis(const SpanLoad& load, Axis axis) { return load.start[axis] != 0 || load.end[axis] != 0; }

void sort_places(std::vector<double>& places) {
  std::ranges::sort(places);
  places.erase(std::unique(places.begin(), places.end()), places.end());
}

/// Not where one is as good as there already.
void add_place(std::vector<double>& places, double x, double length) {
  const auto next = std::ranges::lower_bound(places, x - 3e-8 * length);
  if (next != places.end() && *next > x + 3e-8 * length) {
    places.insert(next, x);
  }
}

double growth_at(std::span<const double> growth, double share) {
  if (growth.size() < 2) {
    return 0;
  }
  const double place = share * static_cast<double>(growth.size() - 1);
  const std::size_t below = std::min(static_cast<std::size_t>(place), growth.size() - 2);
  return between(growth[below], growth[below + 1], place - static_cast<double>(below));
}

}  // namespace

Diagram::Diagram(const BarResult& found, const SpanLoading& loading, double length)
    : found_(found), loading_(loading), length_(length), tilt_(loading.along.empty() ? PerAxis<double>{} : found.tilt) {
  double all_along = 0;
  for (const SpanLoad& load : loading.along) {
    all_along += load.is_point() ? std::abs(load.start.y)
                                 : (std::abs(load.start.y) + std::abs(load.end.y)) * (load.to - load.from) / 4;
  }
  for (const Axis axis : both_axes) {
    const double from = found.forces.from.moment[axis];
    const double to = found.forces.to.moment[axis];
    // A column's own weight must not curve its diagram by a trifle: the codes' moment factors need straight ones.
    if (std::abs(tilt_[axis]) * all_along * length / 4 < 2e-3 * std::max(std::abs(from), std::abs(to))) {
      tilt_[axis] = 0;
    }
    knots_[axis] = {{0, from}};
    for (std::size_t k = 1; axis == Axis::z && k < found.pieces.size(); ++k) {
      const double x = knots_.z.back().at + found.pieces[k - 1].length;
      knots_.z.push_back({x, found.pieces[k].forces.from.moment.z - of_loads(axis, x, Side::below).M});
    }
    knots_[axis].push_back({length, to});
  }
}

Diagram::Bending Diagram::of_loads(Axis axis, double x, Side side) const {
  const SpanBending across = simple_bending(loading_.across, axis, length_, x, side);
  const SpanBending along =
      tilt_[axis] == 0 ? SpanBending{} : simple_bending(loading_.along, Axis::y, length_, x, side);
  const double couples = sum_before(loading_.couples[axis], rigid, Side::above) / length_;
  const double M = across.M + tilt_[axis] * along.M;
  return {(x < length_ ? M : 0) + couples * x - sum_before(loading_.couples[axis], x, side),
          across.V + tilt_[axis] * along.V + couples};
}

Diagram::Bending Diagram::bending(Axis axis, double x, Side side) const {
  const std::vector<Point>& knots = knots_[axis];
  const auto end = std::partition_point(knots.begin() + 1, knots.end() - 1, [&](const Point& knot) {
    return side == Side::above ? knot.at <= x : knot.at < x;
  });
  const Point& start = *(end - 1);
  const Bending loads = of_loads(axis, x, side);
  return {between(start.value, end->value, (x - start.at) / (end->at - start.at)) + loads.M +
              growth_at(found_.growth[axis], x / length_),
          (end->value - start.value) / (end->at - start.at) + loads.V};
}

SectionForces Diagram::at(double x, Side side) const {
  const EndForces& ends = found_.forces;
  const double without_loads = ends.to.N + axial_load_before(loading_, length_, Side::above);
  SectionForces forces{.N = between(ends.from.N, without_loads, x / length_) - axial_load_before(loading_, x, side),
                       .torque = ends.from.torque - sum_before(loading_.torques, x, side)};
  for (const Axis axis : both_axes) {
    const Bending own = bending(axis, x, side);
    forces.moment[axis] = own.M;
    forces.shear[axis] = own.V;
  }
  return forces;
}

std::vector<double> Diagram::edges(Axis axis) const {
  std::vector<double> edges;
  for (const Point& knot : knots_[axis]) {
    edges.push_back(knot.at);
  }
  for (const SpanLoad& load : loading_.across) {
    if (loads_axis(load, axis)) {
      edges.insert(edges.end(), {load.from, load.to});
    }
  }
  for (const SpanLoad& load : tilt_[axis] != 0 ? loading_.along : std::span<const SpanLoad>()) {
    edges.insert(edges.end(), {load.from, load.to});
  }
  for (const Point& couple : loading_.couples[axis]) {
    edges.push_back(couple.at);
  }
  return edges;
}

std::vector<double> Diagram::places(Axis axis) const {
  std::vector<double> places = edges(axis);
  sort_places(places);
  const std::vector<double> stretches = places;
  const auto add_even = [&](double from, double to, double parts) {
    for (int part = 1; part < parts; ++part) {
      add_place(places, between(from, to, part / parts), length_);
    }
  };
  for (std::size_t k = 1; k < stretches.size(); ++k) {
    double low = stretches[k - 1];
    double high = stretches[k];
    const auto covers_it = [&](const SpanLoad& load) { return load.from <= low && load.to >= high; };
    const auto curves_it = [&](const SpanLoad& load) { return covers_it(load) && loads_axis(load, axis); };
    if (std::ranges::none_of(loading_.across, curves_it) &&
        (tilt_[axis] == 0 || std::ranges::none_of(loading_.along, covers_it))) {
      continue;
    }
    add_even(low, high, std::ceil(parabola_parts * std::sqrt((high - low) / length_) - 1e-6));
    const double first = bending(axis, low, Side::above).V;
    for (int pass = 0; pass < peak_passes && first * bending(axis, stretches[k], Side::below).V < 0; ++pass) {
      const double at_low = bending(axis, low, Side::above).V;
      const double peak = between(low, high, at_low / (at_low - bending(axis, high, Side::below).V));
      const double left = bending(axis, peak, Side::above).V / first;
      if (pass + 1 == peak_passes || std::abs(left) < 1e-6) {
        add_place(places, peak, length_);
        break;
      }
      (left > 0 ? low : high) = peak;
    }
  }
  add_even(0, length_, static_cast<double>(found_.growth[axis].size()) - 1);
  return places;
}

std::vector<Point> Diagram::moments(Axis axis) const {
  std::vector<Point> diagram;
  for (const double x : places(axis)) {
    const bool steps = std::ranges::find(loading_.couples[axis], x, &Point::at) != loading_.couples[axis].end();
    if (x > 0 && (steps || x == length_)) {
      diagram.push_back({x, bending(axis, x, Side::below).M});
    }
    if (x < length_) {
      diagram.push_back({x, bending(axis, x, Side::above).M});
    }
  }
  return diagram;
}

double Diagram::largest_shear(Axis axis) const {
  const bool changes_sign = std::ranges::any_of(
      loading_.across, [axis](const SpanLoad& load) { return load.start[axis] != load.end[axis] && !load.is_point(); });
  double largest = 0;
  for (const double x : changes_sign ? places(axis) : edges(axis)) {
    largest = std::max({largest, x > 0 ? std::abs(bending(axis, x, Side::below).V) : 0,
                        x < length_ ? std::abs(bending(axis, x, Side::above).V) : 0});
  }
  return largest;
}

double Diagram::largest_torque() const {
  double largest = std::max(std::abs(found_.forces.from.torque), std::abs(found_.forces.to.torque));
  for (const Point& torque : loading_.torques) {
    largest = std::max(largest, std::abs(at(torque.at, Side::above).torque));
  }
  return largest;
}

std::vector<DiagramPoint> Diagram::points() const {
  std::vector<double> steps = edges(Axis::y);
  std::ranges::copy(edges(Axis::z), std::back_inserter(steps));
  for (const SpanLoad& load : loading_.along) {
    steps.insert(steps.end(), {load.from, load.to});
  }
  for (const Point& torque : loading_.torques) {
    steps.push_back(torque.at);
  }
  sort_places(steps);
  std::vector<double> all = steps;
  for (const Axis axis : both_axes) {
    for (const double x : places(axis)) {
      add_place(all, x, length_);
    }
  }
  std::vector<DiagramPoint> points;
  for (const double x : all) {
    const SectionForces above = at(x, x < length_ ? Side::above : Side::below);
    if (x > 0 && std::ranges::binary_search(steps, x) && at(x, Side::below) != above) {
      points.push_back({x, at(x, Side::below)});
    }
    points.push_back({x, above});
  }
  return points;
}

PerAxis<std::vector<double>> growth_for(std::span<const PerAxis<double>> moments, BarResult found,
                                        const SpanLoading& loading, double length) {
  found.growth = {};
  const Diagram plain(found, loading, length);
  PerAxis<std::vector<double>> growth{std::vector<double>(moments.size()), std::vector<double>(moments.size())};
  PerAxis<double> largest;
  PerAxis<double> most;
  for (std::size_t k = 1; k + 1 < moments.size(); ++k) {
    const SectionForces own =
        plain.at(length * static_cast<double>(k) / static_cast<double>(moments.size() - 1), Side::below);
    for (const Axis axis : both_axes) {
      growth[axis][k] = moments[k][axis] - own.moment[axis];
      largest[axis] = std::max(largest[axis], std::abs(moments[k][axis]));
      most[axis] = std::max(most[axis], std::abs(growth[axis][k]));
    }
  }
  for (const Axis axis : both_axes) {
    growth[axis].resize(most[axis] > 1e-7 * largest[axis] ? moments.size() : 0);
  }
  return growth;
}

}  // namespace pcrit::frames
