#include "frames/stretching.h"

#include <algorithm>

#include "frames/joined_bars.h"
#include "frames/quadrature.h"
#include "sections/along.h"

namespace pcrit::frames {
namespace {

/// Over the segment, of a function of its share and its section's properties that is linear if it is prismatic.
template <class Function>
double integral_along(const Segment& segment, Function function) {
  if (!segment.section_end && segment.E_end == 0) {
    return segment.length * function(0.5, segment.section.properties);
  }
  return segment.length *
         integral([&](double share) { return function(share, section_at(segment, share).properties); }, 0, 1);
}

}  // namespace

AxialStiffness axial_stiffness(std::span<const Segment> segments) {
  double flexibility = 0;
  double first_moment = 0;
  double start = 0;
  for (const Segment& segment : segments) {
    const auto per_length = [&segment](double share, const Properties& section) {
      return 1 / (modulus_at(segment, share) * section.A);
    };
    flexibility += integral_along(segment, per_length);
    first_moment += integral_along(segment, [&](double share, const Properties& section) {
      return (start + share * segment.length) * per_length(share, section);
    });
    start += segment.length;
  }
  return {1 / flexibility, first_moment / (flexibility * start)};
}

double torsional_stiffness(std::span<const Segment> segments) {
  double flexibility = 0;
  for (const Segment& segment : segments) {
    if (segment.material.G == 0 || segment.section.properties.It == 0) {
      return 0;
    }
    flexibility += integral_along(
        segment, [&segment](double, const Properties& section) { return 1 / (segment.material.G * section.It); });
  }
  return 1 / flexibility;
}

double axial_load_at_from(const Bar& bar, const SpanLoading& loading) {
  const double length = length_of(bar.segments);
  if (loading.along.empty() || bar.released_from[0] || bar.released_to[0]) {
    return bar.released_to[0] ? axial_load_before(loading, length, Side::above) : 0;
  }
  // The bar keeps its length, so this is the mean of the loads before each place, weighted by the flexibility.
  std::vector<double> places{0, length};
  for (const SpanLoad& load : loading.along) {
    places.insert(places.end(), {load.from, load.to});
  }
  for (std::size_t count = 1; count < bar.segments.size(); ++count) {
    places.push_back(places[count == 1 ? 0 : places.size() - 1] + bar.segments[count - 1].length);
  }
  std::ranges::sort(places);
  const GaussRule& rule = gauss_rule();
  double flexibility = 0;
  double sum = 0;
  for (std::size_t k = 1; k < places.size(); ++k) {
    for (std::size_t i = 0; i < gauss_count && places[k] > places[k - 1]; ++i) {
      const double x = between(places[k - 1], places[k], rule.places[i]);
      const auto [segment, share] = locate(bar.segments, x);
      const double A = segment->section_end ? section_at(*segment, share).properties.A : segment->section.properties.A;
      const double own = rule.weights[i] * (places[k] - places[k - 1]) / (modulus_at(*segment, share) * A);
      flexibility += own;
      sum += own * axial_load_before(loading, x, Side::above);
    }
  }
  return sum / flexibility;
}

double torque_at_from(const Bar& bar, const SpanLoading& loading) {
  const double length = length_of(bar.segments);
  double sum = 0;
  for (const Point& torque : loading.torques) {
    if (bar.released_to[3] || (torque.at <= 1e-9 * length && !bar.released_from[3])) {
      sum += torque.value;
    } else if (!bar.released_from[3] && torque.at < (1 - 1e-9) * length) {
      sum += torque.value * torsional_stiffness(bar.segments) /
             torsional_stiffness(segments_between(bar.segments, torque.at, length));
    }
  }
  return sum;
}

}  // namespace pcrit::frames
