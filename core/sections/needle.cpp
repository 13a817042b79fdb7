#include "sections/needle.h"

#include <algorithm>
#include <cmath>

#include "model/errors.h"
#include "model/text.h"
#include "sections/rigidity.h"

namespace pcrit {

bool vanishes_at(const Segment& segment, Axis axis, TaperEnd end) {
  if (segment.rigidity) {
    return segment.rigidity(axis, end == TaperEnd::base ? 0 : segment.length) == 0 &&
           segment.rigidity(axis, segment.length / 2) > 0;
  }
  if (!segment.section_end) {
    return false;
  }
  const double at_base = segment.section.properties.I[axis];
  const double at_top = segment.section_end->properties.I[axis];
  return end == TaperEnd::base ? at_base == 0 && at_top > 0 : at_top == 0 && at_base > 0;
}

bool has_needle(std::span<const Segment> segments, Axis axis) {
  return std::any_of(segments.begin(), segments.end(),
                     [axis](const Segment& segment) { return is_needle(segment, axis); });
}

double needle_power(const Segment& segment, Axis axis, TaperEnd end) {
  if (!segment.rigidity) {
    return segment.power;
  }
  const RigidityLaw law(segment, axis);
  const auto near_tip = [&](double share) { return law.flexural(end == TaperEnd::base ? share : 1 - share); };
  const double power = std::log2(near_tip(0x1p-19) / near_tip(0x1p-20));
  // A square must not slip through by the error of this measure.
  return std::abs(power - 2) < 1e-3 ? 2 : power;
}

// By Hardy's inequality, a tip with EI = c x^2 holds up to N = c / 4, and a sharper one holds nothing.
void check_needle_power(double power, const char* key) {
  if (power >= 2) {
    throw BadInput(key, concat("EI falls to zero as the power ", rounded(power, 3), " of the distance from the end, ",
                               power == 2 ? "so a force there can buckle the very tip, which has no mode"
                                          : "so any compression there buckles the very tip",
                               "; give the end its real I, or use a power below 2"));
  }
}

}  // namespace pcrit
