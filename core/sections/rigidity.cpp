#include "sections/rigidity.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "model/errors.h"
#include "model/text.h"
#include "sections/along.h"
#include "sections/arithmetic.h"
#include "sections/lattice.h"
#include "sections/needle.h"
#include "sections/properties.h"
#include "sections/shapes.h"

namespace pcrit {
namespace {

double root_of(double value, double power) {
  if (power == 2) {
    return std::sqrt(value);
  }
  if (power == 4) {
    return std::sqrt(std::sqrt(value));
  }
  return power == 1 ? value : std::pow(value, 1 / power);
}

const Section& end_of(const Segment& segment) { return segment.section_end ? *segment.section_end : segment.section; }

bool modulus_varies(const Segment& segment) { return segment.E_end != 0 && segment.E_end != segment.material.E; }

/// Golden-section search, narrow enough for a peak that is a corner.
double peak_between(const RigidityLaw& law, double low, double high) {
  constexpr double ratio = 1 / std::numbers::phi;
  double left = between(high, low, ratio);
  double right = between(low, high, ratio);
  double at_left = law.flexural(left);
  double at_right = law.flexural(right);
  while (high - low > 1e-13) {
    if (at_left < at_right) {
      low = left;
      left = right;
      at_left = at_right;
      right = between(low, high, ratio);
      at_right = law.flexural(right);
    } else {
      high = right;
      right = left;
      at_right = at_left;
      left = between(high, low, ratio);
      at_left = law.flexural(left);
    }
  }
  return std::max(at_left, at_right);
}

/// Follows up each sample that tops its neighbours. One just inside each end shows a peak next to that end.
double highest_peak(const RigidityLaw& law, int intervals) {
  const auto place = [intervals](int index) {
    constexpr double inside = 1e-7;
    return index > intervals ? 1 : std::clamp(static_cast<double>(index) / intervals, inside, 1 - inside);
  };
  double previous_place = 0;
  double previous = law.flexural(0);
  double here = law.flexural(place(0));
  double highest = std::max(previous, here);
  for (int index = 0; index <= intervals; ++index) {
    const double next = law.flexural(place(index + 1));
    if (here > previous && here >= next) {
      highest = std::max(highest, peak_between(law, previous_place, place(index + 1)));
    }
    highest = std::max(highest, next);
    previous_place = place(index);
    previous = here;
    here = next;
  }
  return highest;
}

}  // namespace

RigidityLaw::RigidityLaw(const Segment& segment, Axis axis) : segment_(&segment), axis_(axis) {
  const Section& start = segment.section;
  const Section& end = end_of(segment);
  if (segment.rigidity) {
    form_ = Form::callback;
  } else if (!segment.section_end) {
    form_ = Form::constant;
  } else if (has_dimensions(start) && start.shape != Shape::circle) {
    form_ = start.dimensions == end.dimensions ? Form::constant : Form::dimensions;
  } else if (start.properties.I[axis] != end.properties.I[axis]) {
    form_ = Form::power;
    // A cone is Krutii's fourth power (4), and a lattice's I goes as its spacing squared.
    const double power_of_shape = start.shape == Shape::circle ? 4 : 2;
    power_ = start.shape == Shape::properties ? segment.power : power_of_shape;
    const bool starts_at_zero = start.properties.I[axis] == 0;
    inertia_ = (starts_at_zero ? end : start).properties.I[axis];
    start_root_ = starts_at_zero ? 0 : 1;
    end_root_ = root_of(end.properties.I[axis] / inertia_, power_);
  }
}

double RigidityLaw::flexural(double share) const {
  const Segment& segment = *segment_;
  const double E = segment.E_end == 0 ? segment.material.E : between(segment.material.E, segment.E_end, share);
  switch (form_) {
    case Form::constant:
      return E * segment.section.properties.I[axis_];
    case Form::power:
      return E * inertia_ * raised(start_root_ * (1 - share) + end_root_ * share, power_);
    case Form::dimensions:
      return E * inertia_of(type_of(segment.section), dimensions_at(segment, share), axis_);
    default:
      return from_callback(share);
  }
}

double RigidityLaw::from_callback(double share) const {
  const double x = share * segment_->length;
  const double EI = segment_->rigidity(axis_, x);
  if (!is_positive(EI) && !(EI == 0 && (share == 0 || share == 1) && is_needle(*segment_, axis_))) {
    throw BadInput("rigidity", concat("the callback gave EI = ", EI, " about ", name_of(axis_), " at x = ", x,
                                      " m; it must be positive and finite"));
  }
  return EI;
}

double RigidityLaw::shear_flexibility(double share) const {
  const Section& start = segment_->section;
  const Section& end = end_of(*segment_);
  if (is_laced_about(start, axis_)) {
    const double spacing = spacing_at(*segment_, axis_, share);
    return 1 / (modulus_at(*segment_, share) * shear_stiffness_over_E(*start.lattice, spacing));
  }
  const double area = between(start.properties.shear_area[axis_], end.properties.shear_area[axis_], share);
  return area == 0 ? 0 : 1 / (segment_->material.G * area);
}

bool RigidityLaw::is_constant() const {
  return form_ == Form::constant && !modulus_varies(*segment_) &&
         segment_->section.properties.shear_area[axis_] == end_of(*segment_).properties.shear_area[axis_];
}

bool RigidityLaw::has_shear() const {
  return segment_->section.properties.shear_area[axis_] > 0 || is_laced_about(segment_->section, axis_);
}

std::optional<double> RigidityLaw::kink() const {
  const Section& start = segment_->section;
  if (!is_laced_about(start, axis_) || start.lattice->lacing != Lacing::battens) {
    return std::nullopt;
  }
  const double rise = end_of(*segment_).spacing[axis_] - start.spacing[axis_];
  const double share = rise == 0 ? 0 : (spacing_at_batten_limit(*start.lattice) - start.spacing[axis_]) / rise;
  return share > 0 && share < 1 ? std::optional(share) : std::nullopt;
}

double RigidityLaw::largest() const {
  if (form_ == Form::callback) {
    return highest_peak(*this, 64);
  }
  // I of a shape is a quartic, so few samples tell its peaks apart.
  if (form_ == Form::dimensions || (form_ == Form::power && modulus_varies(*segment_))) {
    return highest_peak(*this, 6);
  }
  return std::max(flexural(0), flexural(1));
}

double largest_rigidity(std::span<const Segment> segments, Axis axis) {
  double largest = 0;
  for (const Segment& segment : segments) {
    largest = std::max(largest, RigidityLaw(segment, axis).largest());
  }
  return largest;
}

}  // namespace pcrit
