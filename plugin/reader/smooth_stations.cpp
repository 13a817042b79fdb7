#include "reader/smooth_stations.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "model/errors.h"
#include "sections/along.h"

namespace pcrit {
namespace {

/// A parabolic spindle is then within 4e-6 of its critical load.
constexpr std::size_t smooth_segments = 500;

/// The straight line of I between two stations.
struct Secant {
  double length, start, end;

  [[nodiscard]] double slope() const { return (end - start) / length; }
};

Secant secant_of(const Segment& segment, Axis axis) {
  return {segment.length, segment.section.properties.I[axis],
          segment.section_end.value_or(segment.section).properties.I[axis]};
}

/// At one end of `own`, between its neighbours on that side and on the other. It is the slope of the parabola through
/// three stations, limited so that the cubic cannot overshoot (Fritsch and Carlson).
double slope_at_station(const Secant& own, const std::optional<Secant>& beside, const std::optional<Secant>& opposite) {
  if (!beside && !opposite) {
    return own.slope();
  }
  const Secant& third = beside ? *beside : *opposite;
  const double bend = (third.slope() - own.slope()) * own.length / (own.length + third.length);
  const double slope = own.slope() + (beside ? bend : -bend);
  const double neighbour = beside ? beside->slope() : own.slope();
  if (slope * own.slope() <= 0 || slope * neighbour <= 0) {
    return 0;
  }
  return std::copysign(std::min({std::abs(slope), 3 * std::abs(own.slope()), 3 * std::abs(neighbour)}), slope);
}

/// Hermite's cubic for I along one segment.
class InertiaCurve {
 public:
  InertiaCurve(std::span<const Segment> segments, std::size_t index, Axis axis)
      : own_(secant_of(segments[index], axis)) {
    std::optional<Secant> below;
    std::optional<Secant> above;
    if (index > 0 && secant_of(segments[index - 1], axis).end == own_.start) {
      below = secant_of(segments[index - 1], axis);
    }
    if (index + 1 < segments.size() && secant_of(segments[index + 1], axis).start == own_.end) {
      above = secant_of(segments[index + 1], axis);
    }
    start_slope_ = slope_at_station(own_, below, above);
    end_slope_ = slope_at_station(own_, above, below);
    const auto is_blunt = [this](double I, double slope) {
      return I > 0 || std::abs(slope) >= std::abs(own_.slope()) / 10;
    };
    expect(is_blunt(own_.start, start_slope_) && is_blunt(own_.end, end_slope_), "smooth",
           "a smooth curve through these stations meets I = 0 with next to no slope, so the very tip would buckle; "
           "give the end its real I");
  }

  [[nodiscard]] double at(double share) const {
    const double bulge = (1 - share) * (start_slope_ - own_.slope()) - share * (end_slope_ - own_.slope());
    return std::lerp(own_.start, own_.end, share) + own_.length * share * (1 - share) * bulge;
  }

 private:
  Secant own_;
  double start_slope_ = 0, end_slope_ = 0;
};

}  // namespace

std::vector<Segment> smoothed(std::span<const Segment> segments) {
  const double length = length_of(segments);
  // Each segment has one part at least, and stations that are close already need no more.
  const auto spare = static_cast<double>(smooth_segments - std::min(segments.size(), smooth_segments));
  std::vector<Segment> result;
  for (std::size_t index = 0; index < segments.size(); ++index) {
    const Segment& whole = segments[index];
    const PerAxis<InertiaCurve> curves{{segments, index, Axis::y}, {segments, index, Axis::z}};
    const auto section = [&](double share) {
      Section here = section_at(whole, share);
      here.properties.I = {curves.y.at(share), curves.z.at(share)};
      return here;
    };
    const int parts = is_prismatic(whole) ? 1 : 1 + static_cast<int>(spare * whole.length / length + 1e-9);
    for (int part = 0; part < parts; ++part) {
      const double from = static_cast<double>(part) / parts;
      const double to = static_cast<double>(part + 1) / parts;
      Segment& segment = result.emplace_back(whole);
      segment.length = whole.length / parts;
      segment.section = section(from);
      segment.section_end = section(to);
      segment.material.E = modulus_at(whole, from);
      segment.E_end = whole.E_end == 0 ? 0 : modulus_at(whole, to);
    }
  }
  return result;
}

}  // namespace pcrit
