#include "buckling/chord_buckling.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "sections/along.h"
#include "sections/arithmetic.h"
#include "sections/lattice.h"

namespace pcrit {
namespace {

struct ChordForces {
  double force, critical;
};

ChordForces chord_forces(const ChordPlace& place, Calculation& calculation) {
  const Segment& segment = *place.segment;
  const Lattice& lattice = *segment.section.lattice;
  calculation.given("x", place.x, "m");
  const double chords = calculation.given("n", lattice.chords, "", "chords");
  const double secant = calculation.given("sec_beta", chord_secant(segment), "", "the chord's inclination");
  double sum = calculation.given("N", place.N, "N");
  sum += 2 * calculation.given("My", place.moment.y, "Nm") /
         calculation.given("h_y", spacing_at(segment, Axis::y, place.share), "m");
  if (lattice.chords == 4) {
    sum += 2 * calculation.given("Mz", place.moment.z, "Nm") /
           calculation.given("h_z", spacing_at(segment, Axis::z, place.share), "m");
  }
  const double force =
      calculation.step("N_ch",
                       lattice.chords == 4 ? "({N} + 2 * {My} / {h_y} + 2 * {Mz} / {h_z}) * {sec_beta} / {n}"
                                           : "({N} + 2 * {My} / {h_y}) * {sec_beta} / {n}",
                       sum * secant / chords, "N");
  const double E = calculation.given("E", modulus_at(segment, place.share), "Pa");
  const double I = calculation.given("I_ch", chord_inertia(lattice), "m4",
                                     chord_axis(lattice) == Axis::y ? "about the chord's y" : "about the chord's z");
  const double a = calculation.given("a", node_spacing(lattice), "m",
                                     lattice.lacing == Lacing::v ? "two panels of V lacing" : "one panel");
  return {force, calculation.step("N_cr_ch", "pi^2 * {E} * {I_ch} / ({a} * {sec_beta})^2",
                                  square(std::numbers::pi / (a * secant)) * E * I, "N", "Euler")};
}

double chord_utilisation(const ChordPlace& place) {
  Findings none;
  Calculation unrecorded(none, false);
  const ChordForces forces = chord_forces(place, unrecorded);
  return forces.force / forces.critical;
}

/// Calls visit(x, side) at a stretch's ends, at each force and corner of a diagram within it, and at even steps.
template <class Visit>
void visit_places(double start, double end, const Load& load, int steps, Visit visit) {
  visit(start, Side::above);
  visit(end, Side::below);
  for (const std::vector<Point>* points : {&load.axial.along, &load.moment.y, &load.moment.z}) {
    for (const Point& point : *points) {
      if (point.at > start && point.at < end) {
        visit(point.at, Side::below);
        visit(point.at, Side::above);
      }
    }
  }
  for (int step = 1; step < steps; ++step) {
    visit(between(start, end, static_cast<double>(step) / steps), Side::above);
  }
}

/// The larger side of a step in the diagram, and its end's value just beyond its end.
double diagram_size(std::span<const Point> diagram, double x) {
  double size = std::abs(value_at(diagram, x));
  for (const Point& point : diagram) {
    size = std::abs(point.at - x) <= 1e-9 * x ? std::max(size, std::abs(point.value)) : size;
  }
  return size;
}

}  // namespace

MomentSize first_order_moment(const Load& load) {
  if (load.moment.y.empty() && load.moment.z.empty() && load.eccentricity == PerAxis<double>{}) {
    return {};
  }
  return [&load](Axis axis, double x, Side) {
    return diagram_size(load.moment[axis], x) + std::abs(load.axial.N * load.eccentricity[axis]);
  };
}

std::optional<ChordPlace> weakest_chord(std::span<const Segment> segments, const Load& load, const MomentSize& moment) {
  const double length = length_of(segments);
  std::optional<ChordPlace> weakest;
  double highest = 0;
  double start = 0;
  for (const Segment& segment : segments) {
    const auto consider = [&](double x, Side side) {
      ChordPlace place{&segment, x, (x - start) / segment.length, compression_at(load.axial, length, x, side)};
      for (const Axis axis : both_axes) {
        place.moment[axis] = moment && is_laced_about(segment.section, axis) ? moment(axis, x, side) : 0;
      }
      if (const double utilisation = chord_utilisation(place); utilisation > highest) {
        highest = utilisation;
        weakest = place;
      }
    };
    if (segment.section.shape == Shape::built_up) {
      // Without moments, N / E is greatest at an end or at a force.
      visit_places(start, start + segment.length, load, moment ? 128 : 1, consider);
    }
    start += segment.length;
  }
  return weakest;
}

void check_chord(const ChordPlace& place, Calculation& calculation) {
  const ChordForces forces = chord_forces(place, calculation);
  calculation.conclude("chord_buckling", "elastic buckling of a chord between its nodes", forces.force, forces.critical,
                       "N");
}

double chord_factor(std::span<const Segment> segments, const Load& load) {
  if (!has_lacing(segments, Axis::y)) {
    return 0;
  }
  const std::optional<ChordPlace> place = weakest_chord(segments, load, first_order_moment(load));
  return place ? 1 / chord_utilisation(*place) : 0;
}

}  // namespace pcrit
