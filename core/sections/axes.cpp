#include "sections/axes.h"

#include <algorithm>

#include "model/errors.h"
#include "sections/arithmetic.h"
#include "sections/properties.h"

namespace pcrit {

double principal_angle(const Inertia& inertia) { return std::atan2(-2 * inertia.Iyz, inertia.I.y - inertia.I.z) / 2; }

Inertia turned(const Inertia& inertia, double angle) {
  if (angle == 0) {
    return inertia;
  }
  const double mean = (inertia.I.y + inertia.I.z) / 2;
  const PerAxis<double> mohr = Turn(-2 * angle)({(inertia.I.y - inertia.I.z) / 2, inertia.Iyz});
  return {{mean + mohr.y, mean - mohr.y}, mohr.z};
}

Inertia inertia_about_legs(const Section& section) {
  return turned(Inertia{section.properties.I}, -principal_angle(section));
}

double unrestrained_inertia(const Section& section, Axis axis) {
  const Inertia legs = inertia_about_legs(section);
  return legs.I[axis] - (legs.Iyz == 0 ? 0 : square(legs.Iyz) / legs.I[other(axis)]);
}

AngleRange principal_angles(std::span<const Segment> segments) {
  AngleRange range{rigid, -rigid};
  for (const Segment& segment : segments) {
    for (const Section* section : {&segment.section, segment.section_end ? &*segment.section_end : &segment.section}) {
      const double angle = segment.rigidity ? 0 : principal_angle(*section);
      range = {std::min(range.least, angle), std::max(range.most, angle)};
    }
  }
  return range;
}

bool is_skew(std::span<const Segment> segments) {
  const AngleRange range = principal_angles(segments);
  return range.least < 0 || range.most > 0;
}

std::vector<Segment> with_inertia(std::span<const Segment> segments, PerAxis<double> (*inertia)(const Section&)) {
  const auto plain = [inertia](const Section& section) {
    const Properties& own = section.properties;
    const double shear_area = std::min(own.shear_area.y, own.shear_area.z);
    const double stated = shear_area > 0 ? shear_area : std::max(own.shear_area.y, own.shear_area.z);
    return completed({.properties = {.A = own.A, .I = inertia(section), .It = own.It, .shear_area = {stated, stated}}});
  };
  std::vector<Segment> result(segments.begin(), segments.end());
  for (Segment& segment : result) {
    if (!is_skew({&segment, 1})) {
      continue;
    }
    if (segment.section_end) {
      // A shape's I is at most of the fourth degree in its dimensions, and a higher power gives less between the ends.
      segment.power = segment.power > 0 ? segment.power : 4;
      segment.section_end = plain(*segment.section_end);
    }
    segment.section = plain(segment.section);
  }
  return result;
}

Load turned(Load load, double angle) {
  const Turn turn(angle);
  if (load.held) {
    load.held = std::make_shared<const Load>(turned(*load.held, angle));
  }
  // A diagram's slope turns with it. What a stated shear has beyond that has no sign.
  PerAxis<double> excess;
  for (const Axis axis : both_axes) {
    excess[axis] = std::max(std::abs(load.shear[axis]) - steepest_slope(load.moment[axis]), 0.0);
  }
  excess = turn.of_sizes(excess);
  load.moment = {sum_of(scaled(load.moment.y, turn.cosine), scaled(load.moment.z, -turn.sine)),
                 sum_of(scaled(load.moment.z, turn.cosine), scaled(load.moment.y, turn.sine))};
  for (const Axis axis : both_axes) {
    load.shear[axis] = excess[axis] > 0 ? steepest_slope(load.moment[axis]) + excess[axis] : 0;
  }
  load.eccentricity = turn.of_bending(load.eccentricity);
  // Heights go by the old z. Any but the shear centre's is taken at its worst.
  const auto height_of = [&load](const SpanLoad& span) { return is_stated(span.height) ? span.height : load.height; };
  Height height = load.spans.empty() ? load.height : height_of(load.spans.front());
  for (const SpanLoad& span : load.spans) {
    height = height_of(span) == height || !is_stated(height)
                 ? height
                 : Height{is_stated(height_of(span)) ? Level::worst : Level::unstated};
  }
  load.height = height.level == Level::stated && height.above != 0 ? Height{Level::worst} : height;
  load.spans.clear();
  return load;
}

bool depends_on_axes(const Member& member, const Load& load) {
  const auto is_bent = [&load](Axis axis) {
    return largest_magnitude(load.moment[axis]) > 0 || load.shear[axis] != 0 || load.eccentricity[axis] != 0;
  };
  if (load.held && depends_on_axes(member, *load.held)) {
    return true;
  }
  return is_skew(member.segments) && (member.supports.y != member.supports.z || is_bent(Axis::y) || is_bent(Axis::z));
}

void require_principal_axes(const Member& member, const Load& load) {
  expect(member.axes == Axes::principal || !depends_on_axes(member, load), "axes",
         "this call works in the section's principal axes: give the supports and moments about those and set `axes` to "
         "principal, or call `assess`, which takes them about the legs");
}

}  // namespace pcrit
