#include "frames/stretching.h"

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

}  // namespace pcrit::frames
