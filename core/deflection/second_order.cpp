#include "deflection/second_order.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "buckling/exact.h"
#include "deflection/first_order.h"
#include "model/errors.h"
#include "sections/along.h"
#include "sections/rigidity.h"

namespace pcrit {
namespace {

void require_below_critical(double alpha_cr) {
  if (alpha_cr <= 1 + 1e-9) {
    throw NotApplicable("linear second-order theory has no answer at or above the critical load");
  }
}

/// The disturbance of a column whose axis has this shape before the axial load comes on.
Disturbance crooked_as(const BentShape& shape, double length) {
  return {.initial_slope = [&shape](double x) { return shape.at(x).slope; },
          .kinks = {shape.cuts().begin(), shape.cuts().end()},
          .initial_top_deflection = shape.at(length).deflection};
}

BentSection moved(const std::optional<BentShape>& shape, const BentShape& movement, double x, Side side) {
  const BentState initial = shape ? shape->at(x, side) : BentState{};
  const BentState added = movement.at(x, side);
  return {initial.deflection + added.deflection, initial.slope + added.slope, added.moment, added.shear};
}

}  // namespace

SecondOrder::SecondOrder(const Column& column, const LateralEffects& effects) {
  if (largest_magnitude(effects.moment) > 0) {
    diagram_.assign(effects.moment.begin(), effects.moment.end());
  }
  if (column.supports.K) {
    bend_equivalent_bar(column, effects);
    return;
  }
  const std::vector<double> alpha_cr = critical_factors(column, 1).alpha_cr;
  if (!alpha_cr.empty()) {
    require_below_critical(alpha_cr.front());
  }
  if (effects.bow != 0) {
    bend_bow(column, effects.bow, alpha_cr);
  }
  if (effects.eccentricity != 0 || !diagram_.empty()) {
    bend_by_load(column, effects.eccentricity);
  }
}

void SecondOrder::bend_equivalent_bar(const Column& column, const LateralEffects& effects) {
  if (!is_prismatic(column.segments) || !is_uniform(column.load)) {
    throw NotApplicable(
        "a given K does not say how a member with a varying section or force bends: state its supports");
  }
  using std::numbers::pi;
  const double length = *column.supports.K * column.length;
  const double EI = largest_rigidity(column.segments, column.axis);
  const double N = column.load.N;
  // Tension would straighten the bar; that gain is not taken.
  const double p = std::max(N, 0.0) * length * length / (pi * pi * EI);
  if (p > 0) {
    require_below_critical(1 / p);
  }
  const double bow = effects.bow / (1 - p);
  equivalent_bow_ = {bow, bow * pi / length, std::abs(N) * bow, std::abs(N) * bow * pi / length};

  // The secant formula, in a form that holds down to p = 0.
  const double M = std::abs(N * effects.eccentricity) + largest_magnitude(diagram_);
  const double u = std::max(pi / 2 * std::sqrt(p), 1e-100);
  const double slope = M * length / (2 * EI) * std::tan(u) / u;
  double shear = 0;
  for (const Point& point : diagram_) {
    shear = std::max(shear, std::abs(diagram_at(diagram_, point.at, Side::above).shear));
  }
  equivalent_load_ = {slope * length / 2 * std::tan(u / 2) / u, slope, M / std::cos(u), shear + std::abs(N) * slope};
}

void SecondOrder::bend_bow(const Column& column, double bow, std::span<const double> alpha_cr) {
  std::vector<BentShape> modes;
  if (alpha_cr.empty()) {
    // A load that cannot buckle the member has no mode; the bow is then that of a force at the top.
    Column strut = column;
    strut.load = {.N = 1};
    modes = mode_shapes(strut, critical_factors(strut, 1).alpha_cr);
  } else {
    modes = mode_shapes(column, alpha_cr);
  }
  if (modes.empty()) {
    throw NotApplicable("the member buckles in pure shear, which gives the bow no shape");
  }
  bow_ = std::move(modes.front());
  bow_->scale(bow);
  if (alpha_cr.empty()) {
    bow_movement_ = bend(column, 1, crooked_as(*bow_, column.length));
  } else {
    bow_movement_ = bow_;
    bow_movement_->scale(1 / (alpha_cr.front() - 1));
  }
}

void SecondOrder::bend_by_load(const Column& column, double eccentricity) {
  Disturbance disturbance;
  if (!diagram_.empty()) {
    first_order_ = first_order_shape(column, diagram_);
    disturbance = crooked_as(*first_order_, column.length);
  }
  disturbance.at_ends = eccentric_moments(column, column.load, eccentricity);
  load_movement_ = bend(column, 1, disturbance);
}

BentSection SecondOrder::of_bow(double x, Side side) const {
  return bow_movement_ ? moved(bow_, *bow_movement_, x, side) : equivalent_bow_;
}

BentSection SecondOrder::of_load(double x, Side side) const {
  if (!load_movement_) {
    return equivalent_load_;
  }
  BentSection section = moved(first_order_, *load_movement_, x, side);
  if (!diagram_.empty()) {
    // An end has only one side, and the diagram's last place may differ from the length by rounding.
    const double length = load_movement_->cuts().back();
    const double rounding = 1e-12 * length;
    const DiagramValue stated = diagram_at(diagram_, std::clamp(x, rounding, length - rounding), side);
    section.moment += stated.moment;
    section.shear += stated.shear;
  }
  return section;
}

BentSection SecondOrder::worst_at(double x, Side side) const {
  const BentSection bow = of_bow(x, side);
  const BentSection load = of_load(x, side);
  return {std::abs(bow.deflection) + std::abs(load.deflection), std::abs(bow.slope) + std::abs(load.slope),
          std::abs(bow.moment) + std::abs(load.moment), std::abs(bow.shear) + std::abs(load.shear)};
}

}  // namespace pcrit
