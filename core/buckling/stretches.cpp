#include "buckling/stretches.h"

#include <algorithm>
#include <limits>

#include "model/math_policy.h"
// After the policy.
#include <boost/math/tools/minima.hpp>

namespace pcrit {
namespace {

/// The largest N / S along the stretch.
double largest_shear_ratio(const Stretch& stretch) {
  const auto ratio = [&](double x) { return stretch.force_at(x) * stretch.law.shear_flexibility(stretch.share_at(x)); };
  if (stretch.law.is_constant()) {
    return std::max(ratio(stretch.start), ratio(stretch.end));
  }
  constexpr int steps = 16;
  const auto ratio_at_step = [&](double step) { return ratio(std::lerp(stretch.start, stretch.end, step / steps)); };
  double best_step = 0;
  double best = ratio_at_step(0);
  for (int step = 1; step <= steps; ++step) {
    if (const double found = ratio_at_step(step); found > best) {
      best = found;
      best_step = step;
    }
  }
  const auto refined =
      boost::math::tools::brent_find_minima([&](double step) { return -ratio_at_step(step); },
                                            std::max(best_step - 1, 0.0), std::min<double>(best_step + 1, steps), 26);
  return std::max(best, -refined.second);
}

}  // namespace

double Stretch::share_at(double x) const { return std::clamp((x - segment_start) / segment->length, 0.0, 1.0); }

std::vector<Stretch> stretches_of(const Column& column, std::span<const double> more_cuts) {
  std::vector<double> cuts(more_cuts.begin(), more_cuts.end());
  for (const Brace& brace : column.supports.braces) {
    cuts.push_back(brace.at);
  }
  for (const Point& force : column.load.along) {
    cuts.push_back(force.at);
  }
  double reach = 0;
  for (const Segment& segment : column.segments) {
    if (const std::optional<double> kink =
            segment.section.lattice ? RigidityLaw(segment, column.axis).kink() : std::nullopt) {
      cuts.push_back(reach + *kink * segment.length);
    }
    reach += segment.length;
  }
  std::sort(cuts.begin(), cuts.end());

  // Half the distance at which make_column joins braces, so that each of them keeps a cut of its own.
  const double tolerance = same_place * column.length / 2;
  std::vector<Stretch> stretches;
  stretches.reserve(column.segments.size() + cuts.size());
  auto cut = cuts.begin();
  auto brace = column.supports.braces.begin();
  double segment_start = 0;
  for (const Segment& segment : column.segments) {
    const RigidityLaw law(segment, column.axis);
    const double segment_end = segment_start + segment.length;
    for (double start = segment_start; start < segment_end;) {
      cut = std::upper_bound(cut, cuts.end(), start + tolerance);
      const double end = cut != cuts.end() && *cut < segment_end - tolerance ? *cut : segment_end;
      Restraint restraint;
      if (brace != column.supports.braces.end() && brace->at <= start + tolerance) {
        restraint = (brace++)->restraint;
      }
      const double middle = (start + end) / 2;
      const double force = compression_at(column.load, column.length, middle) + column.load.q * (middle - start);
      stretches.push_back({law, &segment, segment_start, start, end, force, column.load.q, restraint});
      start = end;
    }
    segment_start = segment_end;
  }
  return stretches;
}

double shear_limit(std::span<const Stretch> stretches) {
  double ratio = 0;
  for (const Stretch& stretch : stretches) {
    if (stretch.law.has_shear()) {
      ratio = std::max(ratio, largest_shear_ratio(stretch));
    }
  }
  return ratio > 0 ? 1 / ratio : std::numeric_limits<double>::infinity();
}

}  // namespace pcrit
