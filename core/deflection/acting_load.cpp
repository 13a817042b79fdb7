#include "deflection/acting_load.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <utility>

#include "buckling/rigging.h"
#include "deflection/span_statics.h"
#include "model/errors.h"
#include "sections/weight.h"

namespace pcrit {
namespace {

/// An eccentricity is that of the whole force at both ends. What one cannot say of the parts' moments goes into the
/// second's diagram.
double joint_eccentricity(const Load& one, Load& two, Axis axis, double length) {
  if (one.eccentricity[axis] == two.eccentricity[axis]) {
    return one.eccentricity[axis];
  }
  struct End {
    double force, moment;
  };
  const auto end_at = [&](double x, Side side) {
    const double first = compression_at(one.axial, length, x, side);
    const double second = compression_at(two.axial, length, x, side);
    const double force = std::abs(first + second) > 1e-9 * std::abs(first) ? first + second : 0;
    return End{force, first * one.eccentricity[axis] + second * two.eccentricity[axis]};
  };
  const End base = end_at(0, Side::above);
  const End top = end_at(length, Side::below);
  double joint = 0;
  if (base.force != 0 && top.force != 0) {
    const auto [less, more] = std::ranges::minmax({base.moment / base.force, top.moment / top.force}, {},
                                                  [](double arm) { return std::abs(arm); });
    if (std::abs(more - less) <= 0.001 * std::abs(more)) {
      return more;
    }
    joint = std::abs(more - less) <= 0.2 * std::abs(more) ? less : 0;
  }
  const std::array rest{Point{0, base.moment - joint * base.force}, Point{length, top.moment - joint * top.force}};
  if (largest_magnitude(rest) > 0) {
    two.moment[axis] = sum_of(two.moment[axis], rest);
  }
  return joint;
}

/// Gives the span loads their load's height. True if the load's own is still needed.
bool hand_down_height(Load& load) {
  bool is_needed = !load.moment.y.empty() || load.shear.y != 0;
  for (SpanLoad& span : load.spans) {
    span.height = is_stated(span.height) ? span.height : load.height;
    is_needed = is_needed || !is_stated(span.height);
  }
  return is_needed;
}

Height joint_height(Load& one, Load& two) {
  const bool first = hand_down_height(one);
  const bool second = hand_down_height(two);
  if (!first || !second || one.height == two.height) {
    return second ? two.height : one.height;
  }
  return is_stated(one.height) && is_stated(two.height) ? Height{Level::worst} : Height{};
}

/// The first load with the forces of the second.
Load with_forces_of(Load sum, Load more, double length) {
  for (const Axis axis : both_axes) {
    const auto shear_of = [axis](const Load& load) {
      return std::max(std::abs(load.shear[axis]), steepest_slope(load.moment[axis]));
    };
    sum.eccentricity[axis] = joint_eccentricity(sum, more, axis, length);
    more.shear[axis] = sum.shear[axis] != 0 || more.shear[axis] != 0 ? shear_of(sum) + shear_of(more) : 0;
  }
  sum.height = joint_height(sum, more);
  sum.shear = more.shear;
  sum.moment = {sum_of(sum.moment.y, more.moment.y), sum_of(sum.moment.z, more.moment.z)};
  sum.torque = std::abs(sum.torque) + std::abs(more.torque);
  sum.axial = sum_of(std::move(sum.axial), more.axial);
  sum.spans.insert(sum.spans.end(), more.spans.begin(), more.spans.end());
  return sum;
}

bool has_diagram(const Load& load, Axis axis) {
  return !load.moment[axis].empty() || std::ranges::any_of(load.spans, [axis](const SpanLoad& span) {
    return span.start[axis] != 0 || span.end[axis] != 0;
  });
}

std::vector<Load> senses_of_part(Load part) {
  const bool is_open = std::exchange(part.either_sense, false);
  part.sense_is_unknown = false;
  std::vector<Load> senses{part};
  for (const Axis axis : both_axes) {
    for (std::size_t index = senses.size(); is_open && has_diagram(part, axis) && index-- > 0;) {
      Load reversed = senses[index];
      reversed.moment[axis] = scaled(std::move(reversed.moment[axis]), -1);
      for (SpanLoad& span : reversed.spans) {
        span.start[axis] = -span.start[axis];
        span.end[axis] = -span.end[axis];
      }
      senses.push_back(std::move(reversed));
    }
  }
  return senses;
}

}  // namespace

std::vector<Load> in_each_sense(const Load& load) {
  if (!load.held) {
    return senses_of_part(load);
  }
  std::vector<Load> senses;
  for (const Load& held : senses_of_part(*load.held)) {
    for (Load& rest : senses_of_part(load)) {
      rest.held = std::make_shared<const Load>(held);
      senses.push_back(std::move(rest));
    }
  }
  return senses;
}

Load in_its_one_sense(Load load) {
  if (!has_parts(load)) {
    return load;
  }
  std::vector<Load> senses = in_each_sense(load);
  expect(senses.size() == 1, "load/either_sense", "with a weight or a held part, only `assess` tries both senses");
  return std::move(senses.front());
}

Load written_out(const Member& member, Load load) {
  if (load.held) {
    load.held = std::make_shared<const Load>(written_out(member, *load.held));
  }
  load = with_jib_force(member, std::move(load));
  const double factor = std::exchange(load.self_weight, 0);
  if (factor == 0) {
    return load;
  }
  expect(member.slope.has_value(), "load/self_weight",
         "`self_weight` needs the member's `slope` above the horizontal: 90 deg if it is upright, 0 if it is level");
  Load weight = own_weight(member, *member.slope, factor);
  // The weight has no eccentricity of its own, but the end that carries it has.
  weight.eccentricity = load.eccentricity;
  return with_forces_of(std::move(load), std::move(weight), length_of(member));
}

Load acting_together(Load load, double length, double share) {
  const std::shared_ptr<const Load> held = std::exchange(load.held, nullptr);
  load = scaled(std::move(load), share);
  return held ? with_forces_of(std::move(load), *held, length) : load;
}

Load with_span_forces_apart(const Member& member, Load load) {
  if (load.held) {
    load.held = std::make_shared<const Load>(with_span_forces(member, *load.held));
  }
  return with_span_forces(member, std::move(load));
}

Load whole_load(const Member& member, Load load) {
  if (has_parts(load)) {
    load = acting_together(written_out(member, in_its_one_sense(std::move(load))), length_of(member));
  }
  return with_span_forces(member, std::move(load));
}

}  // namespace pcrit
