#include "tables/envelope.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

namespace pcrit::tables {
namespace {

/// The moments that may act at one place.
struct Bounds {
  double at = 0;
  double low = std::numeric_limits<double>::infinity(), high = -std::numeric_limits<double>::infinity();

  void include(double moment) {
    low = std::min(low, moment);
    high = std::max(high, moment);
  }
  [[nodiscard]] double size() const { return std::max(high, -low); }
};

/// Takes in a side's rows at the bounds' place, or its straight line past it, and moves `next` beyond them.
void include_side(const EnvelopeSide& side, Axis axis, std::size_t& next, Bounds& bounds) {
  const auto& stations = side.stations;
  const std::size_t first = next;
  for (; next < stations.size() && stations[next].at - bounds.at < same_place; ++next) {
    bounds.include(stations[next].moment[axis]);
  }
  if (next == first && next > 0 && next < stations.size()) {
    const auto& [below, above] = std::pair(stations[next - 1], stations[next]);
    bounds.include(std::lerp(below.moment[axis], above.moment[axis], (bounds.at - below.at) / (above.at - below.at)));
  }
}

/// At the stations of either side.
std::vector<Bounds> bounds_between(const EnvelopeSide& first, const EnvelopeSide& second, Axis axis) {
  const auto place = [](const EnvelopeSide& side, std::size_t index) {
    return index < side.stations.size() ? side.stations[index].at : 1;
  };
  std::vector<Bounds> all;
  all.reserve(first.stations.size());
  for (std::size_t one = 0, two = 0; one < first.stations.size() || two < second.stations.size();) {
    Bounds& bounds = all.emplace_back();
    bounds.at = std::min(place(first, one), place(second, two));
    include_side(first, axis, one, bounds);
    include_side(second, axis, two, bounds);
  }
  all.back().at = 1;
  return all;
}

/// The largest size of moment at every place, in single curvature. No diagram between the bounds is worse for a section
/// or for C1, and a certain double curvature still shows as a waist. It may hide a span load: see `fullest_span`.
MomentSigns draw_worst(const std::vector<Bounds>& all, std::vector<Point>& moments) {
  moments.clear();
  Bounds whole;
  double widest = 0;
  for (const Bounds& bounds : all) {
    whole.include(bounds.low);
    whole.include(bounds.high);
    widest = std::max(widest, bounds.high - bounds.low);
  }
  const double peak = whole.size();
  if (peak == 0) {
    return MomentSigns::kept;
  }
  constexpr double rounding = 1e-6;
  if (widest <= rounding * peak) {  // Only one diagram fits, and it keeps its signs.
    for (const Bounds& bounds : all) {
      moments.push_back({bounds.at, (bounds.low + bounds.high) / 2});
    }
    return MomentSigns::kept;
  }
  const Bounds* below = nullptr;
  for (const Bounds& above : all) {
    const double before = below == nullptr ? 0 : below->low + below->high;
    const double after = above.low + above.high;
    if (before * after < 0) {  // The other bound takes over.
      const double share = before / (before - after);
      if (std::min(share, 1 - share) * (above.at - below->at) > least_piece) {
        moments.push_back({std::lerp(below->at, above.at, share), std::lerp(below->high, above.high, share)});
      }
    }
    moments.push_back({above.at, above.size()});
    below = &above;
  }
  return signs_of_sizes(whole.low, whole.high);
}

EnvelopeSlopes slopes_between(const std::vector<Bounds>& all) {
  EnvelopeSlopes slopes;
  for (std::size_t index = 1; index < all.size(); ++index) {
    const auto& [below, above] = std::pair(all[index - 1], all[index]);
    const double change = std::max(std::abs(above.high - below.high), std::abs(above.low - below.low));
    slopes.certain = std::max(slopes.certain, change / (above.at - below.at));
  }
  if (all.size() == 2) {
    slopes.straight = std::max(all[0].high - all[1].low, all[1].high - all[0].low);
  }
  return slopes;
}

/// The largest shear at one end and the least at the other may belong to one combination.
void bound_span_load(const EnvelopeSide& first, const EnvelopeSide& second, Axis axis, ForceCase& force_case) {
  const auto [base_low, base_high] = std::minmax(first.base_shear[axis], second.base_shear[axis]);
  const auto [top_low, top_high] = std::minmax(first.top_shear[axis], second.top_shear[axis]);
  const double change = std::max(std::abs(base_low - top_low), std::abs(base_high - top_high));
  if (change > shear_rounding * force_case.load.shear[axis]) {
    force_case.transverse[axis] = std::max(base_high - top_low, top_high - base_low);
  } else {
    force_case.envelope[axis].reversing_shear = std::max(std::min(base_high, -base_low), 0.0);
  }
}

/// The most that a diagram lies beyond its chord, towards `sign`.
double bulge_of(const std::vector<Point>& moments, double sign) {
  double bulge = 0;
  for (const Point& point : moments) {
    bulge = std::max(bulge, sign * (point.value - std::lerp(moments.front().value, moments.back().value, point.at)));
  }
  return bulge;
}

/// High in the span and low at the ends, as far as the slope allows. No slope is given where the table has no shears.
std::vector<Point> draw_fullest(const std::vector<Bounds>& all, std::optional<double> known_slope) {
  std::vector<Point> moments;
  moments.reserve(all.size());
  for (const Bounds& bounds : all) {
    moments.push_back({bounds.at, bounds.high});
  }
  const double middle = value_at(moments, 0.5);
  const double of_uniform_load = 4 * (middle - (all.front().low + all.back().low) / 2);
  const double slope = std::max(slopes_between(all).certain, known_slope.value_or(of_uniform_load));
  const double base = std::clamp(middle - slope / 2, all.front().low, all.front().high);
  const double top = std::clamp(middle - slope / 2, all.back().low, all.back().high);
  for (std::size_t index = 0; index < all.size(); ++index) {
    const auto& [at, low, high] = all[index];
    moments[index].value = std::clamp(std::min(base + slope * at, top + slope * (1 - at)), low, high);
  }
  return moments;
}

}  // namespace

EnvelopeSide side_of(const Diagram& diagram, const Header& header) {
  const auto& sections = diagram.sections;
  EnvelopeSide side{.load = diagram.load,
                    .axial = axial_range(diagram),
                    .base_shear = sections.front().shear,
                    .top_shear = sections.back().shear,
                    .signs = diagram.signs,
                    .span = diagram.span,
                    .line = diagram.line,
                    .marking = diagram.marking,
                    .is_max = diagram.kind == CaseKind::envelope_max,
                    .has_only_ends = diagram.has_only_ends,
                    .has_end_actions = header.layout == Layout::staad,
                    .is_sign_assumed = header.is_sign_assumed,
                    .has_major_shear = header.has(Role::Vz)};
  const bool is_turned = header.columns[*header.place(Role::N)].unit.factor < 0;
  side.has_negative_force = is_turned ? side.axial.most > 0 : side.axial.least < 0;
  side.stations.reserve(sections.size());
  for (const SectionForces& section : sections) {
    side.stations.push_back({section.at, section.moment});
    side.torque = std::max(side.torque, std::abs(section.torque));
    for (const Axis axis : both_axes) {
      side.largest_shear[axis] = std::max(side.largest_shear[axis], std::abs(section.shear[axis]));
      side.has_negative_force = side.has_negative_force || (!side.has_end_actions && section.moment[axis] < 0);
    }
  }
  side.has_varying_shear = std::any_of(sections.begin(), sections.end(), [&](const SectionForces& section) {
    return std::abs(section.shear.y - side.base_shear.y) > shear_rounding * side.largest_shear.y;
  });
  return side;
}

bool bends_more(const EnvelopeSide& side, const EnvelopeSide& other) {
  const auto is_within = [](const EnvelopeSide::Station& ours, const EnvelopeSide::Station& theirs) {
    return std::abs(ours.moment.y) <= std::abs(theirs.moment.y) && std::abs(ours.moment.z) <= std::abs(theirs.moment.z);
  };
  return side.stations.size() == other.stations.size() &&
         !std::equal(side.stations.begin(), side.stations.end(), other.stations.begin(), is_within);
}

void join_sides(const EnvelopeSide& first, const EnvelopeSide& second, ForceCase& force_case) {
  Load& load = force_case.load;
  load = {.moment = std::move(load.moment), .torque = std::max(first.torque, second.torque)};
  force_case.is_faulty = false;
  force_case.is_sign_assumed = first.is_sign_assumed || second.is_sign_assumed;
  force_case.transverse = {};
  for (const Axis axis : both_axes) {
    const std::vector<Bounds> bounds = bounds_between(first, second, axis);
    const MomentSigns drawn = draw_worst(bounds, load.moment[axis]);
    const bool has_signs = first.signs[axis] == MomentSigns::kept && second.signs[axis] == MomentSigns::kept;
    force_case.signs[axis] = has_signs ? drawn : MomentSigns::both;
    force_case.envelope[axis] = slopes_between(bounds);
    load.shear[axis] = std::max(first.largest_shear[axis], second.largest_shear[axis]);
    if (first.has_only_ends || second.has_only_ends) {
      bound_span_load(first, second, axis, force_case);
    }
  }
}

std::vector<Point> fullest_span(const EnvelopeSide& first, const EnvelopeSide& second, const ForceCase& joined,
                                double sign) {
  const std::vector<Point>& worst = joined.load.moment.y;
  const double shear = joined.load.shear.y;
  if (worst.empty() || (shear > 0 && !first.has_varying_shear && !second.has_varying_shear)) {
    return {};
  }
  std::vector<Bounds> all = bounds_between(first, second, Axis::y);
  if (all.size() == 2) {  // `load_on` adds the span load, which would only fill a waist.
    const auto end = [sign](const Bounds& bounds) { return Point{bounds.at, sign > 0 ? bounds.low : bounds.high}; };
    return worst.size() > 2 && joined.transverse.y > 0 ? std::vector{end(all[0]), end(all[1])} : std::vector<Point>{};
  }
  if (sign < 0) {
    for (Bounds& bounds : all) {
      bounds = {bounds.at, -bounds.high, -bounds.low};
    }
  }
  const double span = std::max(first.span, second.span);
  std::vector<Point> moments = draw_fullest(all, first.has_major_shear ? std::optional(shear * span) : std::nullopt);
  constexpr double rounding = 1e-3;
  const double shown = std::max(bulge_of(worst, 1), bulge_of(worst, -1)) + rounding * largest_magnitude(worst);
  if (span == 0 || bulge_of(moments, 1) <= shown) {
    return {};
  }
  for (Point& point : moments) {
    point.value = sign * point.value + 0.0;  // Not -0.
  }
  return moments;
}

}  // namespace pcrit::tables
