#include "sections/weight.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/errors.h"
#include "sections/along.h"
#include "sections/arithmetic.h"

namespace pcrit {
namespace {

/// A length over which the mass per length is straight.
struct MassStretch {
  double from, to, start, end;
};

std::vector<MassStretch> mass_stretches(std::span<const Segment> segments) {
  const double length = length_of(segments);
  std::vector<MassStretch> stretches;
  double start = 0;
  for (const Segment& segment : segments) {
    expect(segment.material.density > 0, "material/density", "`self_weight` needs the material's `density`");
    expect(mass_per_length(segment, 0.5) > 0, "section", "`self_weight` needs the section's area A");
    const int parts = segment.section_end ? static_cast<int>(std::ceil(12 * segment.length / length)) : 1;
    for (int part = 0; part < parts; ++part) {
      const auto mass_at = [&](double share) { return mass_per_length(segment, (part + share) / parts); };
      // The straight line with the weight and the moment of a parabola.
      const double sag = segment.section_end ? (2 * mass_at(0.5) - mass_at(0) - mass_at(1)) / 3 : 0;
      stretches.push_back({start + segment.length * part / parts, start + segment.length * (part + 1) / parts,
                           mass_at(0) + sag, mass_at(1) + sag});
    }
    start += segment.length;
  }
  return stretches;
}

/// An axial load is even, or at points. What exceeds the least mass per length is put at Gauss points, which keeps
/// its sum and its first two moments in each twelfth of the member.
AxialLoad weight_along(std::span<const MassStretch> stretches, std::span<const Point> masses) {
  AxialLoad weight{.q = std::numeric_limits<double>::infinity()};
  for (const MassStretch& stretch : stretches) {
    weight.q = std::min({weight.q, stretch.start, stretch.end});
  }
  const double length = stretches.back().to;
  for (const auto& [from, to, start, end] : stretches) {
    const int cells =
        std::max(start, end) > weight.q * (1 + 1e-12) ? static_cast<int>(std::ceil(11.9 * (to - from) / length)) : 0;
    for (int cell = 0; cell < cells; ++cell) {
      for (const double side : {-1, 1}) {
        const double share = (cell + 0.5 + side / std::sqrt(12.0)) / cells;
        weight.along.push_back(
            {between(from, to, share), (between(start, end, share) - weight.q) * (to - from) / (2 * cells)});
      }
    }
  }
  for (const Point& mass : masses) {
    if (mass.at >= length * (1 - 1e-12)) {
      weight.N += mass.value;
    } else if (mass.at > 0) {
      weight.along.push_back(mass);
    }
  }
  std::ranges::stable_sort(weight.along, {}, &Point::at);
  return weight;
}

}  // namespace

Load own_weight(const Member& member, double slope, double factor) {
  const std::vector<MassStretch> stretches = mass_stretches(member.segments);
  const auto pull = [factor](double share) { return std::abs(share) > 1e-12 ? factor * standard_gravity * share : 0; };
  Load weight;
  if (const double along = pull(std::sin(slope)); along != 0) {
    weight.axial = scaled(weight_along(stretches, member.masses), along);
  }
  if (const double across = -pull(std::cos(slope)); across != 0) {
    for (const auto& [from, to, start, end] : stretches) {
      weight.spans.push_back({from, to, {across * start, 0}, {across * end, 0}, {Level::centroid}});
    }
    for (const Point& mass : member.masses) {
      weight.spans.push_back({mass.at, mass.at, {across * mass.value, 0}, {}, {Level::centroid}});
    }
  }
  return weight;
}

}  // namespace pcrit
