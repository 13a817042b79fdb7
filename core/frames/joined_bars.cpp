#include "frames/joined_bars.h"

#include <algorithm>
#include <cmath>

#include "buckling/braces.h"
#include "frames/principal_bars.h"
#include "sections/along.h"
#include "sections/axes.h"
#include "sections/properties.h"
#include "sections/shapes.h"

namespace pcrit::frames {
namespace {

/// Reversing this local axis changes the bar.
bool is_one_sided(const Bar& bar, Axis reversed) {
  return std::ranges::any_of(bar.segments, [reversed](const Segment& segment) {
    return !is_symmetric(segment.section, other(reversed)) || principal_angle(segment.section) != 0 ||
           (segment.section_end && !is_symmetric(*segment.section_end, other(reversed)));
  });
}

Segment as_placed(Segment segment, const Placed& placed) {
  if (placed.sense.z < 0 && segment.straight != Straight::axis) {
    segment.straight = segment.straight == Straight::top_flange ? Straight::bottom_flange : Straight::top_flange;
  }
  if (placed.is_reversed) {
    if (segment.section_end) {
      std::swap(segment.section, *segment.section_end);
    }
    if (segment.E_end > 0) {
      std::swap(segment.material.E, segment.E_end);
    }
    if (segment.rigidity) {
      segment.rigidity = [own = segment.rigidity, length = segment.length](Axis axis, double x) {
        return own(axis, length - x);
      };
    }
  }
  return segment;
}

/// A load has one q, so what a bar's own differs by acts at points.
AxialLoad joined_axial(const JoinedBars& joined, std::span<const Load> loads) {
  const auto q_of = [&](const Placed& placed) { return (placed.is_reversed ? -1 : 1) * loads[placed.bar].axial.q; };
  const auto force_at = [&](const Placed& placed, bool is_top) {
    return loads[placed.bar].axial.N + (is_top == placed.is_reversed ? loads[placed.bar].axial.q * placed.length : 0);
  };
  AxialLoad axial{.N = force_at(joined.bars.back(), true)};
  double noise = 0;
  for (const Placed& placed : joined.bars) {
    axial.q += q_of(placed) * placed.length / joined.axes.length;
    noise = std::max(noise, 1e-8 * std::max(std::abs(force_at(placed, true)), std::abs(force_at(placed, false))));
  }
  const int lumps = joined.bars.size() <= 100 ? 8 : 1;
  for (std::size_t k = 0; k < joined.bars.size(); ++k) {
    const Placed& placed = joined.bars[k];
    if (const double jump = k > 0 ? force_at(joined.bars[k - 1], true) - force_at(placed, false) : 0;
        std::abs(jump) > noise) {
      axial.along.push_back({placed.start, jump});
    }
    const double rest = (q_of(placed) - axial.q) * placed.length;
    for (int lump = 0; std::abs(rest) > noise && lump < lumps; ++lump) {
      axial.along.push_back({placed.start + (lump + 0.5) * placed.length / lumps, rest / lumps});
    }
  }
  return axial;
}

void add_span(SpanLoad span, const Placed& placed, std::vector<SpanLoad>& spans) {
  span = {placed.at(span.from), placed.at(span.to), span.start, span.end, placed.height(span.height)};
  if (span.from > span.to) {
    std::swap(span.from, span.to);
    std::swap(span.start, span.end);
  }
  for (const Axis axis : both_axes) {
    span.start[axis] *= placed.sense[other(axis)];
    span.end[axis] *= placed.sense[other(axis)];
  }
  const auto goes_on = std::ranges::find_if(spans, [&](const SpanLoad& earlier) {
    const auto is_alike = [&](PerAxis<double> values) {
      return std::hypot(values.y - span.start.y, values.z - span.start.z) <= 1e-9 * std::hypot(values.y, values.z);
    };
    return !span.is_point() && !earlier.is_point() && std::abs(earlier.to - span.from) <= 1e-9 * placed.length &&
           earlier.height == span.height && is_alike(earlier.start) && is_alike(earlier.end) && is_alike(span.end);
  });
  if (goes_on != spans.end()) {
    goes_on->to = span.to;
  } else {
    spans.push_back(span);
  }
}

}  // namespace

Height Placed::height(Height own) const {
  if (sense.z < 0 && (own.level == Level::top_flange || own.level == Level::bottom_flange)) {
    return {own.level == Level::top_flange ? Level::bottom_flange : Level::top_flange};
  }
  return {own.level, sense.z * own.above};
}

bool can_join(const Layout& layout, std::size_t one, std::size_t two) {
  const Frame& frame = layout.frame;
  const auto may_reverse = [&](Axis axis) {
    return (axis == Axis::y && frame.plane != FramePlane::none) ||
           (!is_one_sided(frame.bars[one], axis) && !is_one_sided(frame.bars[two], axis));
  };
  const double along_y = inner(layout.axes[one].y, layout.axes[two].y);
  return std::abs(along_y) > cosine_in_line && is_skew(frame.bars[one].segments) == is_skew(frame.bars[two].segments) &&
         is_given_by_legs(frame.bars[one]) == is_given_by_legs(frame.bars[two]) &&
         (along_y > 0 || may_reverse(Axis::y)) &&
         (inner(layout.axes[one].z, layout.axes[two].z) > 0 || may_reverse(Axis::z));
}

JoinedBars::JoinedBars(const Layout& layout, const Run& run) : nodes(run.nodes) {
  const Frame& frame = layout.frame;
  // A section that is one-sided keeps its own axes.
  const std::size_t lead = *std::ranges::min_element(run.bars, {}, [&frame](std::size_t bar) {
    return std::pair(!is_one_sided(frame.bars[bar], Axis::y) && !is_one_sided(frame.bars[bar], Axis::z), bar);
  });
  std::vector<std::size_t> order = run.bars;
  if (frame.bars[lead].from != nodes[static_cast<std::size_t>(std::ranges::find(order, lead) - order.begin())]) {
    std::ranges::reverse(order);
    std::ranges::reverse(nodes);
  }
  axes = layout.axes[lead];
  axes.length = 0;
  for (std::size_t k = 0; k < order.size(); ++k) {
    Placed placed{order[k], axes.length, length_of(frame.bars[order[k]].segments),
                  frame.bars[order[k]].from != nodes[k]};
    placed.sense.y = inner(layout.axes[order[k]].y, axes.y) > 0 ? 1 : -1;
    placed.sense.z = placed.is_reversed ? -placed.sense.y : placed.sense.y;
    axes.length += placed.length;
    bars.push_back(placed);
  }
}

std::vector<Segment> JoinedBars::segments(const Frame& frame) const {
  std::vector<Segment> joined;
  for (const Placed& placed : bars) {
    const std::vector<Segment>& own = frame.bars[placed.bar].segments;
    for (std::size_t k = 0; k < own.size(); ++k) {
      Segment segment = as_placed(own[placed.is_reversed ? own.size() - 1 - k : k], placed);
      if (k == 0 && !joined.empty() && is_prismatic(segment) && is_prismatic(joined.back()) &&
          joined.back().material == segment.material && joined.back().straight == segment.straight &&
          same_section(joined.back().section, segment.section)) {
        joined.back().length += segment.length;
      } else {
        joined.push_back(std::move(segment));
      }
    }
  }
  return joined;
}

std::vector<SpatialRestraint> JoinedBars::restraints(const Frame& frame) const {
  std::vector<SpatialRestraint> joined;
  for (const Placed& placed : bars) {
    for (SpatialRestraint restraint : frame.bars[placed.bar].restraints) {
      if (restraint.every > 0) {
        restraint.to = places_of(restraint).back();
      }
      const double from = placed.at(std::clamp(restraint.from, 0.0, placed.length));
      const double to = placed.at(std::clamp(restraint.to, 0.0, placed.length));
      restraint.from = std::min(from, to);
      restraint.to = std::max(from, to);
      restraint.height = placed.height(restraint.height);
      restraint.frees_twist =
          restraint.frees_twist && std::min(restraint.from, axes.length - restraint.from) <= 1e-6 * axes.length;
      // A row becomes its places, since its spacing may be too fine for the whole length.
      for (const double place : places_of(restraint)) {
        joined.push_back(restraint);
        if (restraint.every > 0) {
          joined.back().from = joined.back().to = place;
          joined.back().every = 0;
        }
      }
    }
  }
  return joined;
}

std::vector<Point> JoinedBars::diagram(const std::function<std::vector<Point>(const Placed&)>& of_bar) const {
  constexpr std::size_t most_points = 2000;
  std::vector<Point> joined;
  for (const Placed& placed : bars) {
    std::vector<Point> own = of_bar(placed);
    if (own.empty()) {
      own = {{0, 0}, {placed.length, 0}};
    }
    if (placed.is_reversed) {
      std::ranges::reverse(own);
    }
    for (const Point& point : own) {
      joined.push_back({std::clamp(placed.at(point.at), placed.start, placed.start + placed.length), point.value});
    }
    joined[joined.size() - own.size()].at = placed.start;
    joined.back().at = placed.start + placed.length;
  }
  const double peak = largest_magnitude(joined);
  for (double noise = 1e-9; peak > 0; noise *= 4) {
    joined = straightened(joined, noise * peak);
    if (joined.size() <= most_points) {
      return joined;
    }
  }
  return {};
}

Load JoinedBars::load(std::span<const Load> loads) const {
  if (bars.size() == 1) {
    return loads[bars.front().bar];
  }
  Load joined{.axial = joined_axial(*this, loads), .holds_spans = true};
  for (const Axis axis : both_axes) {
    joined.moment[axis] = diagram(
        [&](const Placed& placed) { return scaled(loads[placed.bar].moment[axis], placed.sense[other(axis)]); });
  }
  for (const Placed& placed : bars) {
    const Load& own = loads[placed.bar];
    joined.shear = {std::max(joined.shear.y, own.shear.y), std::max(joined.shear.z, own.shear.z)};
    joined.torque = std::max(joined.torque, own.torque);
    joined.either_sense = joined.either_sense || own.either_sense;
    joined.sense_is_unknown = joined.sense_is_unknown || own.sense_is_unknown;
    for (SpanLoad span : own.spans) {
      span.height = is_stated(span.height) ? span.height : own.height;
      add_span(span, placed, joined.spans);
    }
  }
  joined.height = bars.front().height(loads[bars.front().bar].height);
  if (std::ranges::any_of(
          bars, [&](const Placed& placed) { return placed.height(loads[placed.bar].height) != joined.height; })) {
    joined.height = {};
  }
  return joined;
}

std::vector<Segment> segments_between(std::span<const Segment> segments, double from, double to) {
  std::vector<Segment> part;
  double start = 0;
  for (const Segment& whole : segments) {
    const double low = std::max(from - start, 0.0);
    const double high = std::min(to - start, whole.length);
    start += whole.length;
    if (high - low <= 1e-9 * (to - from)) {
      continue;
    }
    Segment& own = part.emplace_back(whole);
    own.length = high - low;
    if (whole.section_end) {
      own.section = section_at(whole, low / whole.length);
      own.section_end = section_at(whole, high / whole.length);
    }
    if (whole.E_end > 0) {
      own.material.E = modulus_at(whole, low / whole.length);
      own.E_end = modulus_at(whole, high / whole.length);
    }
    if (whole.rigidity) {
      own.rigidity = [of_whole = whole.rigidity, low](Axis axis, double x) { return of_whole(axis, low + x); };
    }
  }
  return part;
}

}  // namespace pcrit::frames
