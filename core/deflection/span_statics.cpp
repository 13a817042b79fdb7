#include "deflection/span_statics.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "buckling/bending.h"
#include "buckling/braces.h"
#include "buckling/column.h"
#include "deflection/first_order.h"
#include "model/errors.h"
#include "model/text.h"
#include "sections/along.h"
#include "sections/arithmetic.h"
#include "sections/heights.h"

namespace pcrit {
namespace {

/// A parabola loses 0.1 % of its rise between so many points.
constexpr int diagram_parts = 32;

/// The sum of the loads below x, and their moment about x.
SpanBending from_base(std::span<const SpanLoad> spans, Axis axis, double x, Side side) {
  SpanBending sum;
  for (const SpanLoad& load : spans) {
    if (load.is_point()) {
      if (load.from < x || (load.from == x && side == Side::above)) {
        sum = {sum.M + load.start[axis] * (x - load.from), sum.V + load.start[axis]};
      }
    } else if (load.from < x) {
      const double reach = std::min(x, load.to) - load.from;
      const double first = load.start[axis];
      const double last = between(first, load.end[axis], reach / (load.to - load.from));
      const double force = (first + last) * reach / 2;
      sum = {sum.M + force * (x - load.from) - (first + 2 * last) * square(reach) / 6, sum.V + force};
    }
  }
  return sum;
}

bool loads_plane(const SpanLoad& load, Axis axis) { return load.start[axis] != 0 || load.end[axis] != 0; }

/// What the true supports add to the simple beam's moment: they carry its reactions, and bend it back into place.
BentShape redundant_bending(const Column& column, std::span<const SpanLoad> spans, const std::vector<double>& kinks) {
  const auto simple = [&](double x) { return simple_bending(spans, column.axis, column.length, x, Side::above); };
  const SpanBending whole = from_base(spans, column.axis, column.length, Side::above);
  const double on_base = whole.M / column.length;
  return bend(column, 0,
              {.curvature = [&](double x) { return simple(x).M * flexibility_at(column, x).bending; },
               .shear_strain = [&](double x) { return -simple(x).V * flexibility_at(column, x).shear; },
               .kinks = kinks,
               .at_ends = {column.supports.base.lateral == rigid ? 0 : on_base, 0,
                           column.supports.top.lateral == rigid ? 0 : whole.V - on_base, 0}});
}

std::vector<double> diagram_places(const Column& column, const Load& load, std::vector<double> places) {
  for (const Point& point : load.moment[column.axis]) {
    places.push_back(point.at);
  }
  for (const Brace& brace : restraints_of(column)) {
    places.push_back(brace.at);
  }
  const bool is_curved = column.supports.foundation > 0 || std::ranges::any_of(load.spans, [&](const SpanLoad& span) {
                           return !span.is_point() && loads_plane(span, column.axis);
                         });
  std::ranges::sort(places);
  const auto are_alike = [&](double one, double two) { return two - one <= 1e-9 * column.length; };
  places.erase(std::unique(places.begin(), places.end(), are_alike), places.end());
  places.back() = column.length;
  // Each stretch is curved by itself, so short ones need points of their own.
  std::vector<double> all{0};
  const double least_parts = places.size() <= diagram_parts ? 4 : 1;
  for (std::size_t i = 1; i < places.size(); ++i) {
    const double share = (places[i] - places[i - 1]) / column.length;
    const int parts = is_curved ? static_cast<int>(std::max(std::ceil(share * diagram_parts - 1e-9), least_parts)) : 1;
    for (int part = 1; part <= parts; ++part) {
      all.push_back(between(places[i - 1], places[i], static_cast<double>(part) / parts));
    }
  }
  return all;
}

void add_plane(const Member& member, Axis axis, Load& load) {
  if (!member.supports[axis] || member.supports[axis]->K) {
    throw BadInput("supports", concat("the moments of a span load need the member's ends about ", name_of(axis),
                                      ", such as pinned-pinned; a K does not tell them"));
  }
  const Column column = make_column(member, axis, {});
  std::vector<double> kinks;
  for (const SpanLoad& span : load.spans) {
    if (loads_plane(span, axis)) {
      kinks.insert(kinks.end(), {span.from, span.to});
    }
  }
  const std::optional<BentShape> redundant = is_plain(column.supports, pinned_end, pinned_end)
                                                 ? std::nullopt
                                                 : std::optional(redundant_bending(column, load.spans, kinks));
  double of_simple_beam = 0;  // Where a support takes a load whole, only the rounding of this shear is left.
  const auto of_spans = [&](double x, Side side) {
    const SpanBending simple = simple_bending(load.spans, axis, column.length, x, side);
    of_simple_beam = std::max(of_simple_beam, std::abs(simple.V));
    const BentState added = redundant ? redundant->at(x, side) : BentState{};
    return SpanBending{simple.M + added.moment, simple.V - added.shear};
  };
  double shear = 0;
  const auto whole = [&](double x, Side side) {
    const SpanBending own = of_spans(x, side);
    const DiagramValue given = diagram_at(load.moment[axis], x, side);
    shear = std::max({shear, std::abs(own.V - given.shear),
                      load.shear[axis] != 0 ? std::abs(own.V) + std::abs(load.shear[axis]) : 0});
    return SpanBending{own.M + given.moment, own.V - given.shear};
  };
  const std::vector<double> places = diagram_places(column, load, kinks);
  std::vector<Point> diagram;
  for (std::size_t i = 1; i < places.size(); ++i) {
    const SpanBending start = whole(places[i - 1], Side::above);
    const SpanBending end = whole(places[i], Side::below);
    if (diagram.empty() ||
        std::abs(diagram.back().value - start.M) > 1e-9 * shear * column.length + 1e-12 * std::abs(start.M)) {
      diagram.push_back({places[i - 1], start.M});
    }
    if (const double share = start.V / (start.V - end.V); share > 1e-3 && share < 1 - 1e-3) {
      const double peak = between(places[i - 1], places[i], share);
      diagram.push_back({peak, whole(peak, Side::above).M});
    }
    diagram.push_back({places[i], end.M});
  }
  const double rounding = 1e-11 * std::max(shear, of_simple_beam);
  for (Point& point : diagram) {
    point.value = std::abs(point.value) > rounding * column.length ? point.value : 0;
  }
  load.moment[axis] = std::move(diagram);
  load.shear[axis] = shear > rounding ? shear : 0;
}

double height_at(const Member& member, Height height, double x) {
  const SegmentPlace place = locate(member.segments, x);
  return height_above_shear_centre(height, section_at(*place.segment, place.share));
}

/// Of a sideways load about the shear centre, or about the restraints that take it.
double lever_of(const Member& member, const SpanLoad& span, Height of_load) {
  const double middle = (span.from + span.to) / 2;
  const double height = height_at(member, of_load, middle);
  double lever = std::abs(height);
  for (const SpatialRestraint& restraint : member.restraints) {
    const double apart = std::abs(height - height_at(member, restraint.height, middle));
    if (restraint.is_continuous() && restraint.from <= span.from && restraint.to >= span.to &&
        restraint.lateral == rigid && apart == 0) {
      return 0;
    }
    lever = restraint.lateral > 0 ? std::max(lever, apart) : lever;
  }
  return lever;
}

}  // namespace

SpanBending simple_bending(std::span<const SpanLoad> spans, Axis axis, double length, double x, Side side) {
  const SpanBending own = from_base(spans, axis, x, side);
  const double on_base = from_base(spans, axis, length, Side::above).M / length;
  return {own.M - on_base * x, own.V - on_base};
}

double span_torque(const Member& member, const Load& load) {
  if (std::ranges::none_of(load.spans, [](const SpanLoad& span) { return loads_plane(span, Axis::z); })) {
    return 0;
  }
  const auto is_held = [&](Restraint Supports::*end) {
    return member.supports.z && (*member.supports.z.*end).lateral == rigid;
  };
  double largest = 0;
  for (const auto& [from, to] : stretches_that_twist(member)) {
    std::array<double, 2> on_ends{};
    for (const SpanLoad& span : load.spans) {
      const double first = std::max(span.from, from);
      const double last = std::min(span.to, to);
      if (loads_plane(span, Axis::z) && first <= last) {
        const auto size_at = [&span](double x) {
          return between(std::abs(span.start.z), std::abs(span.end.z), (x - span.from) / (span.to - span.from));
        };
        const double middle = (first + last) / 2;
        const double torque = (span.is_point() ? std::abs(span.start.z) : size_at(middle) * (last - first)) *
                              lever_of(member, span, is_stated(span.height) ? span.height : load.height);
        on_ends = {on_ends[0] + torque * (to - middle) / (to - from),
                   on_ends[1] + torque * (middle - from) / (to - from)};
      }
    }
    const bool has_two_holds =
        (from > 0 || is_held(&Supports::base)) && (to < length_of(member) || is_held(&Supports::top));
    largest = std::max(largest, has_two_holds ? std::max(on_ends[0], on_ends[1]) : on_ends[0] + on_ends[1]);
  }
  return largest;
}

Load with_span_forces(const Member& member, Load load) {
  if (load.holds_spans || load.spans.empty()) {
    return load;
  }
  const double length = length_of(member);
  for (SpanLoad& span : load.spans) {
    span.from = std::clamp(span.from, 0.0, length);
    span.to = std::clamp(span.to, 0.0, length);
  }
  for (const Axis axis : both_axes) {
    if (std::ranges::any_of(load.spans, [axis](const SpanLoad& span) { return loads_plane(span, axis); })) {
      add_plane(member, axis, load);
    }
  }
  load.torque = std::abs(load.torque) + span_torque(member, load);
  load.holds_spans = true;
  return load;
}

Load without_heights(Load load) {
  load.spans.clear();
  load.holds_spans = false;
  load.height = {};
  return load;
}

}  // namespace pcrit
