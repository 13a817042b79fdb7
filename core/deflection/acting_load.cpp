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

/// An eccentricity is that of the whole force at both ends. This one gives the larger force the larger of the parts'
/// end moments, as a code takes it. What it leaves out at an end that can turn goes into the second's diagram.
double joint_eccentricity(const Member& member, const Load& one, Load& two, Axis axis) {
  if (one.eccentricity[axis] == two.eccentricity[axis]) {
    return one.eccentricity[axis];
  }
  const double length = length_of(member);
  std::array<double, 2> forces{};
  std::array<double, 2> moments{};
  for (const std::size_t end : {0U, 1U}) {
    const auto force_of = [&](const Load& load) {
      return compression_at(load.axial, length, end == 0 ? 0 : length, end == 0 ? Side::above : Side::below);
    };
    const double whole = force_of(one) + force_of(two);
    forces.at(end) = std::abs(whole) > 1e-9 * std::abs(force_of(one)) ? whole : 0;
    moments.at(end) = force_of(one) * one.eccentricity[axis] + force_of(two) * two.eccentricity[axis];
  }
  const auto size = [](double value) { return std::abs(value); };
  const double force = std::ranges::max(forces, {}, size);
  const double moment = std::ranges::max(moments, {}, size);
  const double joint = force != 0 ? moment / force : 0;
  std::array rest{Point{0, moments[0] - joint * forces[0]}, Point{length, moments[1] - joint * forces[1]}};
  if (const std::optional<Supports>& ends = member.supports[axis]; ends && !ends->K) {
    rest[1].value = ends->top.rotation == rigid ? 0 : rest[1].value;
    rest[0].value = is_cantilever(*ends) ? rest[1].value : (ends->base.rotation == rigid ? 0 : rest[0].value);
  }
  if (largest_magnitude(rest) > 1e-3 * std::abs(moment)) {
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
Load with_forces_of(const Member& member, Load sum, Load more) {
  sum.height = joint_height(sum, more);
  for (const Axis axis : both_axes) {
    const auto shear_of = [axis](const Load& load) {
      return std::max(std::abs(load.shear[axis]), steepest_slope(load.moment[axis]));
    };
    sum.eccentricity[axis] = joint_eccentricity(member, sum, more, axis);
    more.shear[axis] = sum.shear[axis] != 0 || more.shear[axis] != 0 ? shear_of(sum) + shear_of(more) : 0;
  }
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
  return with_forces_of(member, std::move(load), std::move(weight));
}

Load acting_together(const Member& member, Load load, double share) {
  const std::shared_ptr<const Load> held = std::exchange(load.held, nullptr);
  load = scaled(std::move(load), share);
  return held ? with_forces_of(member, std::move(load), *held) : load;
}

Load with_span_forces_apart(const Member& member, Load load) {
  if (load.held) {
    load.held = std::make_shared<const Load>(with_span_forces(member, *load.held));
  }
  return with_span_forces(member, std::move(load));
}

Load whole_load(const Member& member, Load load) {
  if (has_parts(load)) {
    load = acting_together(member, written_out(member, in_its_one_sense(std::move(load))));
  }
  return with_span_forces(member, std::move(load));
}

}  // namespace pcrit
