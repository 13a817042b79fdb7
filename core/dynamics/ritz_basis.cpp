#include "dynamics/ritz_basis.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "deflection/first_order.h"
#include "model/legendre.h"
#include "model/math_policy.h"
#include "sections/arithmetic.h"
// The policy comes first.
#include <boost/math/quadrature/gauss.hpp>

namespace pcrit {
namespace {

constexpr std::size_t panel_points = 10;
using PanelRule = boost::math::quadrature::gauss<double, panel_points>;
/// Legendre coefficients over one panel, with room for integrating twice.
using PanelSeries = std::array<double, panel_points + 2>;

Point panel_point(std::size_t i) {
  return {(i % 2 == 0 ? 1 : -1) * PanelRule::abscissa()[i / 2], PanelRule::weights()[i / 2]};
}

/// For each Gauss point, what a unit value there adds to the series.
const std::array<PanelSeries, panel_points>& series_of_points() {
  static const auto all = [] {
    std::array<PanelSeries, panel_points> series{};
    for (std::size_t i = 0; i < panel_points; ++i) {
      const Point point = panel_point(i);
      const PanelSeries P = legendre<panel_points + 1>(point.at);
      for (std::size_t k = 0; k < panel_points; ++k) {
        series[i][k] = (static_cast<double>(k) + 0.5) * point.value * P[k];
      }
    }
    return series;
  }();
  return all;
}

/// `at_top` plus the integral from a place up to the panel's top.
PanelSeries integral_to_top(const PanelSeries& series, double length, double at_top) {
  PanelSeries integral{at_top + series[0] * length / 2, -series[0] * length / 2};
  for (std::size_t k = 1; k + 1 < series.size(); ++k) {
    const double part = series[k] * length / static_cast<double>(4 * k + 2);
    integral[k + 1] -= part;
    integral[k - 1] += part;
  }
  return integral;
}

/// The moment and shear that a lateral load would cause if the base alone held it.
class HeldAtBase {
 public:
  /// The load per length is given at the Gauss points of the panels between the cuts, and the forces at cuts, rising.
  HeldAtBase(std::span<const double> cuts, std::span<const double> load, std::span<const Point> forces)
      : cuts_(cuts), panels_(cuts.size() - 1) {
    DiagramValue above;
    for (std::size_t panel = panels_.size(); panel-- > 0;) {
      for (; !forces.empty() && 2 * forces.back().at > cuts[panel] + cuts[panel + 1];
           forces = forces.first(forces.size() - 1)) {
        above.shear += forces.back().value;
      }
      PanelSeries series{};
      for (std::size_t i = 0; i < panel_points; ++i) {
        for (std::size_t k = 0; k < panel_points; ++k) {
          series[k] += series_of_points()[i][k] * load[panel * panel_points + i];
        }
      }
      const double length = cuts[panel + 1] - cuts[panel];
      panels_[panel].shear = integral_to_top(series, length, above.shear);
      panels_[panel].moment = integral_to_top(panels_[panel].shear, length, above.moment);
      above = in_panel(panel, -1);
    }
    on_base_ = above;
    for (const Point& force : forces) {
      on_base_.shear += force.value;
    }
  }

  [[nodiscard]] DiagramValue on_base() const { return on_base_; }

  [[nodiscard]] DiagramValue at(double x) const {
    const auto end = std::upper_bound(cuts_.begin() + 1, cuts_.end() - 1, x);
    return in_panel(static_cast<std::size_t>(end - cuts_.begin() - 1), 1 - 2 * (*end - x) / (*end - *(end - 1)));
  }

 private:
  struct Panel {
    PanelSeries moment, shear;
  };

  [[nodiscard]] DiagramValue in_panel(std::size_t panel, double t) const {
    const PanelSeries P = legendre<panel_points + 1>(t);
    DiagramValue value;
    for (std::size_t k = 0; k < P.size(); ++k) {
      value.moment += panels_[panel].moment[k] * P[k];
      value.shear += panels_[panel].shear[k] * P[k];
    }
    return value;
  }

  std::span<const double> cuts_;
  std::vector<Panel> panels_;
  DiagramValue on_base_;
};

/// The two sets of forces of a load that is first carried to the base.
struct CarriedShape {
  BentShape bent;
  const HeldAtBase& carried;

  [[nodiscard]] BentState at(double x) const {
    BentState state = bent.at(x);
    const DiagramValue forces = carried.at(x);
    state.moment += forces.moment;
    state.shear += forces.shear;
    return state;
  }
};

void add_states(std::vector<BentState>& target, double factor, const std::vector<BentState>& source) {
  for (std::size_t i = 0; i < target.size(); ++i) {
    target[i].deflection += factor * source[i].deflection;
    target[i].slope += factor * source[i].slope;
    target[i].rotation += factor * source[i].rotation;
    target[i].moment += factor * source[i].moment;
    target[i].shear += factor * source[i].shear;
  }
}

}  // namespace

template <class Shape>
RitzBasis::States RitzBasis::sampled(const Shape& shape) const {
  States states;
  states.reserve(places_.size() + strut_->stations.size() + strut_->bows.size());
  for (const Place& place : places_) {
    states.push_back(shape.at(place.x));
  }
  for (const YieldStation& station : strut_->stations) {
    states.push_back(shape.at(station.inside));
  }
  for (const Bow& bow : strut_->bows) {
    states.push_back(shape.at(bow.crest));
  }
  return states;
}

RitzBasis::RitzBasis(const Strut& strut) : strut_(&strut) {
  lay_cuts();
  lay_places();
  for (const Bow& bow : strut.bows) {
    bows_.push_back(sampled(bow.mode));
  }
  shapes_.push_back(bows_.front());
  mode_energy_ = energy(shape(0), shape(0));
  mode_mass_ = mass(shape(0), shape(0));
  for (const States& higher : std::span(bows_).subspan(1)) {
    add(higher);
  }
  if (strut.held_bending.is_there()) {
    held_bending_ = sampled(strut.held_bending);
    add(deflection_by_inertia(held_bending_, 0));
  }
  if (strut.rising_bending.is_there()) {
    rising_bending_ = sampled(strut.rising_bending);
    add(deflection_by_inertia(rising_bending_, 0));
  }
  seeds_ = shapes_.size();
}

void RitzBasis::lay_cuts() {
  const double whole = strut_->column.length;
  std::vector<double> cuts(strut_->mode().cuts().begin(), strut_->mode().cuts().end());
  for (const std::span<const Point> points : {strut_->masses, {strut_->held.along}, {strut_->rising.along}}) {
    for (const Point& point : points) {
      const auto next = std::ranges::lower_bound(cuts, point.at - 1e-9 * whole);
      if (next != cuts.end() && *next > point.at + 1e-9 * whole) {
        cuts.insert(next, point.at);
      }
    }
  }
  for (std::size_t i = 0; i + 1 < cuts.size(); ++i) {
    const double length = cuts[i + 1] - cuts[i];
    const int panels = static_cast<int>(std::ceil(3.99 * length / whole));
    for (int panel = 0; panel < panels; ++panel) {
      cuts_.push_back(cuts[i] + length * panel / panels);
    }
  }
  cuts_.push_back(cuts.back());
}

void RitzBasis::lay_places() {
  const Column& column = strut_->column;
  for (std::size_t panel = 0; panel + 1 < cuts_.size(); ++panel) {
    const double half = (cuts_[panel + 1] - cuts_[panel]) / 2;
    for (std::size_t i = 0; i < panel_points; ++i) {
      const double x = cuts_[panel] + half * (1 + panel_point(i).at);
      const double weight = half * panel_point(i).value;
      const Flexibility flexibility = flexibility_at(column, x);
      places_.push_back({.x = x,
                         .moment = weight * flexibility.bending,
                         .shear = weight * flexibility.shear,
                         .deflection = weight * column.supports.foundation,
                         .mass = weight * mass_at(column, x),
                         .held = {weight * compression_at(strut_->held, column.length, x)},
                         .rising = {weight * compression_at(strut_->rising, column.length, x)}});
    }
  }
  for (const Point& attached : strut_->masses) {
    places_.push_back({.x = attached.at, .mass = attached.value});
  }
  for (const auto& [at, restraint] : restraints_of(column)) {
    places_.push_back({.x = at,
                       .deflection = restraint.lateral == rigid ? 0 : restraint.lateral,
                       .rotation = restraint.rotation == rigid ? 0 : restraint.rotation});
  }
  const double guy = -column.supports.guy_k.value_or(0) / column.length;
  places_.push_back({.x = column.length, .held = {0, guy * strut_->held.N}, .rising = {0, guy * strut_->rising.N}});
}

// The load is first carried to the base as on a cantilever. The strains of that are imposed on the real
// column, with the base's reactions turned round, and the two sets of forces add up.
RitzBasis::States RitzBasis::deflection_by_inertia(const States& shape, double p) const {
  const Column& column = strut_->column;
  std::vector<double> load((cuts_.size() - 1) * panel_points);
  for (std::size_t i = 0; i < load.size(); ++i) {
    const std::size_t panel = i / panel_points;
    const double weight = (cuts_[panel + 1] - cuts_[panel]) / 2 * panel_point(i % panel_points).value;
    load[i] = places_[i].mass / weight * shape[i].deflection;
  }
  std::vector<Point> forces(strut_->masses.begin(), strut_->masses.end());
  for (std::size_t i = 0; i < forces.size(); ++i) {
    forces[i].value *= shape[load.size() + i].deflection;
  }
  const HeldAtBase carried(cuts_, load, forces);
  const DiagramValue base = carried.on_base();
  Disturbance disturbance{
      .curvature = [&](double x) { return carried.at(x).moment * flexibility_at(column, x).bending; },
      .kinks = cuts_,
      .at_ends = {column.supports.base.lateral == rigid ? 0 : base.shear,
                  column.supports.base.rotation == rigid ? 0 : base.moment}};
  if (std::any_of(places_.begin(), places_.end(), [](const Place& place) { return place.shear > 0; })) {
    disturbance.shear_strain = [&](double x) { return carried.at(x).shear * flexibility_at(column, x).shear; };
  }
  return sampled(CarriedShape{bend(column, p, disturbance), carried});
}

void RitzBasis::add(States shape) {
  const double whole = energy(shape, shape);
  for (int pass = 0; pass < 2; ++pass) {
    for (const States& earlier : shapes_) {
      add_states(shape, -energy(shape, earlier) / mode_energy_, earlier);
    }
  }
  if (const double left = energy(shape, shape); left > 1e-12 * whole) {
    add_states(shapes_.emplace_back(shape.size()), std::sqrt(mode_energy_ / left), shape);
  }
}

void RitzBasis::grow_to(std::size_t size, Effort& effort) {
  for (; next_ < shapes_.size() && shapes_.size() < size; ++next_) {
    // A shape is bent and sampled at each place, and then meets each other shape there.
    effort.spend(static_cast<double>(shapes_.front().size() * (800 + 40 * size + 3 * strut_->column.segments.size())));
    // In turn without the force and near the critical one, since the motion passes through both.
    add(deflection_by_inertia(shapes_[next_], next_ % 2 == 0 ? 0 : 0.9));
  }
}

double RitzBasis::energy(const States& first, const States& second) const {
  double sum = 0;
  for (std::size_t i = 0; i < places_.size(); ++i) {
    const Place& place = places_[i];
    sum += place.moment * first[i].moment * second[i].moment + place.shear * first[i].shear * second[i].shear +
           place.deflection * first[i].deflection * second[i].deflection +
           place.rotation * first[i].rotation * second[i].rotation;
  }
  return sum;
}

double RitzBasis::mass(const States& first, const States& second) const {
  double sum = 0;
  for (std::size_t i = 0; i < places_.size(); ++i) {
    sum += places_[i].mass * first[i].deflection * second[i].deflection;
  }
  return sum / mode_mass_;
}

double RitzBasis::work(Work Place::*force, const States& first, const States& second) const {
  double sum = 0;
  for (std::size_t i = 0; i < places_.size(); ++i) {
    const Work& work = places_[i].*force;
    sum += work.slope * first[i].slope * second[i].slope + work.deflection * first[i].deflection * second[i].deflection;
  }
  return sum / mode_energy_;
}

double RitzBasis::held_work(const States& first, const States& second) const {
  return work(&Place::held, first, second);
}

double RitzBasis::rising_work(const States& first, const States& second) const {
  return work(&Place::rising, first, second);
}

}  // namespace pcrit
