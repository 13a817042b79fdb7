#include "frames/span_loading.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "model/errors.h"
#include "model/text.h"
#include "sections/along.h"
#include "sections/weight.h"

namespace pcrit::frames {
namespace {

Vector3 last_three(const Vector6& values) { return {values[3], values[4], values[5]}; }

/// Zero where it is only rounding.
double part_along(const Vector3& force, const Vector3& direction) {
  const double part = inner(force, direction);
  return std::abs(part) > 1e-12 * norm(force) ? part : 0;
}

void add_forces(const BarAxes& axes, SpanLoad place, const Vector3& start, const Vector3& end, SpanLoading& loading) {
  const auto add = [&place](PerAxis<double> first, PerAxis<double> second, std::vector<SpanLoad>& loads) {
    if (first != PerAxis<double>{} || second != PerAxis<double>{}) {
      loads.push_back({place.from, place.to, first, second, place.height});
    }
  };
  add({part_along(start, axes.z), part_along(start, axes.y)}, {part_along(end, axes.z), part_along(end, axes.y)},
      loading.across);
  add({-part_along(start, axes.x), 0}, {-part_along(end, axes.x), 0}, loading.along);
}

void add_couples(const BarAxes& axes, double at, const Vector3& moment, SpanLoading& loading) {
  const auto add = [&](const Vector3& direction, std::vector<Point>& couples) {
    if (const double part = part_along(moment, direction); part != 0) {
      couples.push_back({at, part});
    }
  };
  add(axes.slope(Axis::y), loading.couples.y);
  add(axes.slope(Axis::z), loading.couples.z);
  add(axes.x, loading.torques);
}

/// Each half of the load goes to its two Gauss points, which keeps the work of the compression to the fourth order.
void add_lumps(const SpanLoad& load, double length, std::vector<Point>& steps) {
  const int parts = load.to - load.from > 0.3 * length ? 2 : 1;
  for (int part = 0; part < parts; ++part) {
    for (const double place : {0.5 - 0.5 / std::numbers::sqrt3, 0.5 + 0.5 / std::numbers::sqrt3}) {
      const double share = (part + place) / parts;
      steps.push_back({between(load.from, load.to, share) / length,
                       between(load.start.y, load.end.y, share) * (load.to - load.from) / (2 * parts)});
    }
  }
}

}  // namespace

SpanLoading scaled_loading(SpanLoading loading, double factor) {
  for (std::vector<SpanLoad>* loads : {&loading.across, &loading.along}) {
    for (SpanLoad& load : *loads) {
      load.start = {factor * load.start.y, factor * load.start.z};
      load.end = {factor * load.end.y, factor * load.end.z};
    }
  }
  for (std::vector<Point>* couples : {&loading.couples.y, &loading.couples.z, &loading.torques}) {
    *couples = scaled(std::move(*couples), factor);
  }
  return loading;
}

std::vector<SpanLoading> span_loading(const Layout& layout, const FrameLoad& load) {
  std::vector<SpanLoading> bars(layout.axes.size());
  for (const Action& action : load) {
    if (type_of(action.kind).is_on_node || action.kind == ActionKind::axial) {
      continue;
    }
    const BarAxes& axes = layout.axes[action.target];
    const double length = length_of(layout.frame.bars[action.target].segments);
    const double from = std::clamp(action.from, 0.0, length);
    const Vector3 force = translation_of(action.values);
    SpanLoading& own = bars[action.target];
    if (action.kind == ActionKind::distributed) {
      add_forces(axes, {.from = 0, .to = length, .height = action.height}, force, force, own);
    } else if (action.kind == ActionKind::point) {
      add_forces(axes, {.from = from, .to = from, .height = action.height}, force, {}, own);
      add_couples(axes, from, last_three(action.values), own);
    } else if (const double to = std::min(action.to, length); to > from) {
      add_forces(axes, {.from = from, .to = to, .height = action.height}, force, last_three(action.values), own);
    }
  }
  return bars;
}

double axial_load_before(const SpanLoading& loading, double x, Side side) {
  double sum = 0;
  for (const SpanLoad& load : loading.along) {
    if (load.is_point()) {
      sum += load.from < x || (load.from == x && side == Side::above) ? load.start.y : 0;
    } else if (const double covered = std::min(x, load.to) - load.from; covered > 0) {
      sum += covered * between(load.start.y, load.end.y, covered / (load.to - load.from) / 2);
    }
  }
  return sum;
}

double sum_before(std::span<const Point> couples, double x, Side side) {
  double sum = 0;
  for (const Point& couple : couples) {
    sum += couple.at < x || (couple.at == x && side == Side::above) ? couple.value : 0;
  }
  return sum;
}

Compression compression_along(const SpanLoading& loading, double length, double from, double to) {
  Compression force{from, to};
  for (const SpanLoad& load : loading.along) {
    if (load.is_point() && load.from <= 0) {
      force.from -= load.start.y;
    } else if (load.is_point() && load.from >= length) {
      force.to += load.start.y;
    } else if (load.is_point()) {
      force.steps.push_back({load.from / length, load.start.y});
    } else if (load.from > 0 || load.to < length || load.start != load.end) {
      add_lumps(load, length, force.steps);
    }
  }
  std::ranges::sort(force.steps, {}, &Point::at);
  return force;
}

FrameLoad own_weight(const Frame& frame, double factor) {
  const std::size_t up = vertical_of(frame.plane);
  FrameLoad load;
  for (std::size_t index = 0; index < frame.bars.size(); ++index) {
    const Bar& bar = frame.bars[index];
    double start = 0;
    for (const Segment& segment : bar.segments) {
      if (!(segment.material.density > 0)) {
        throw BadInput(concat("members/", index, "/material"),
                       concat("`self_weight` needs the `density` of member ", bar_name(frame, index)));
      }
      const auto weight_at = [&](double share) { return -factor * standard_gravity * mass_per_length(segment, share); };
      // The straight line with the weight and the moment of a parabola.
      const double sag = (2 * weight_at(0.5) - weight_at(0) - weight_at(1)) / 3;
      if (bar.tension_only) {
        // It hangs as a cable does, so its weight bends it by next to nothing.
        const double weight = segment.length * ((weight_at(0) + weight_at(1)) / 2 + sag);
        const double share = (start + segment.length / 2) / length_of(bar.segments);
        load.emplace_back(Action{.target = bar.from}).values[up] = (1 - share) * weight;
        load.emplace_back(Action{.target = bar.to}).values[up] = share * weight;
        start += segment.length;
        continue;
      }
      const bool is_even = bar.segments.size() == 1 && !segment.section_end;
      Action& own = load.emplace_back(Action{.kind = is_even ? ActionKind::distributed : ActionKind::varying,
                                             .target = index,
                                             .height = {Level::centroid}});
      own.values[up] = weight_at(0) + sag;
      if (!is_even) {
        own.values[3 + up] = weight_at(1) + sag;
        own.from = start;
        own.to = start + segment.length;
      }
      start += segment.length;
    }
  }
  return load;
}

}  // namespace pcrit::frames
