#include "codes/stations.h"

#include <algorithm>
#include <cmath>

#include "sections/along.h"
#include "sections/grades.h"

namespace pcrit {
namespace {

constexpr double intervals_along_member = 64;

Steel steel_of(const Section& section, const Material& material, double E) {
  // Only the middle of a doubly tapering bar can be beyond the grade's table when its ends are not.
  const double fy =
      yield_strength(material, section).value_or(material.grade != nullptr ? material.grade->thick.fy : 0);
  return {&section, &material, E, material.G > 0 ? material.G : E / 2.6, fy};
}

bool force_is_nearly_uniform(const LoadedMember& loaded) {
  const AxialLoad& axial = loaded.load.axial;
  double change = std::abs(axial.q) * loaded.length;
  for (const Point& point : axial.along) {
    change += point.at > 0 && point.at < loaded.length ? std::abs(point.value) : 0;
  }
  return change <= 0.2 * loaded.compression || loaded.compression == 0;
}

/// Where forces or diagrams jump or kink, in rising order.
std::vector<double> breaks_of(const LoadedMember& loaded) {
  std::vector<double> breaks;
  for (const std::span<const Point> points :
       {std::span<const Point>(loaded.load.axial.along), loaded.bending.y.diagram, loaded.bending.z.diagram}) {
    for (const Point& point : points) {
      breaks.push_back(point.at);
    }
  }
  for (const Axis axis : both_axes) {
    if (const auto& supports = loaded.member.supports[axis]) {
      for (const Brace& brace : supports->braces) {
        breaks.push_back(brace.at);
      }
    }
  }
  std::sort(breaks.begin(), breaks.end());
  breaks.erase(std::unique(breaks.begin(), breaks.end()), breaks.end());
  return breaks;
}

/// From just above `start` to just below `end`.
void add_stretch(std::vector<Station>& stations, const Segment& segment, double start, double end, double spacing) {
  const int intervals = static_cast<int>(std::max(std::ceil((end - start) / spacing - 1e-9), 1.0));
  for (int i = 0; i < intervals; ++i) {
    stations.push_back({start + (end - start) * i / intervals, Side::above, &segment});
  }
  stations.push_back({end, Side::below, &segment});
}

}  // namespace

Stations::Stations(const LoadedMember& loaded, bool all_along)
    : prismatic_(is_prismatic(loaded.member.segments)), uniform_(prismatic_ && force_is_nearly_uniform(loaded)) {
  const Segment& first = loaded.member.segments.front();
  const bool dense = all_along || !uniform_ || first.section.shape == Shape::built_up;
  if (dense || !loaded.load.axial.along.empty() || loaded.bending.y.diagram.size() > 2 ||
      loaded.bending.z.diagram.size() > 2) {
    list(loaded, dense);
    return;
  }
  const Steel steel = steel_of(first.section, first.material, first.material.E);
  ends_ = {Station{0, Side::above, &first, steel, forces_at(loaded, 0, Side::above)},
           Station{loaded.length, Side::below, &first, steel, forces_at(loaded, loaded.length, Side::below)}};
}

void Stations::list(const LoadedMember& loaded, bool dense) {
  const std::vector<double> breaks = breaks_of(loaded);
  const double spacing = dense ? loaded.length / intervals_along_member : loaded.length;
  std::vector<double> shares;
  double start = 0;
  for (const Segment& segment : loaded.member.segments) {
    const double end = start + segment.length;
    double from = start;
    for (auto next = std::upper_bound(breaks.begin(), breaks.end(), start); next != breaks.end() && *next < end;
         ++next) {
      add_stretch(listed_, segment, from, *next, spacing);
      from = *next;
    }
    add_stretch(listed_, segment, from, end, spacing);
    for (std::size_t i = shares.size(); i < listed_.size(); ++i) {
      shares.push_back(std::clamp((listed_[i].x - start) / segment.length, 0.0, 1.0));
    }
    start = end;
  }
  tapered_.reserve(prismatic_ ? 0 : listed_.size());  // Stations point into it.
  for (std::size_t i = 0; i < listed_.size(); ++i) {
    Station& station = listed_[i];
    const Segment& segment = *station.segment;
    const Section& section =
        !prismatic_ && segment.section_end ? tapered_.emplace_back(section_at(segment, shares[i])) : segment.section;
    station.steel = steel_of(section, segment.material, modulus_at(segment, shares[i]));
    station.forces = forces_at(loaded, station.x, station.side);
  }
}

}  // namespace pcrit
