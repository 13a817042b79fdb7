#include "dynamics/strut.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "buckling/exact.h"
#include "deflection/first_order.h"
#include "model/errors.h"
#include "sections/along.h"
#include "sections/arithmetic.h"
#include "sections/needle.h"

namespace pcrit {
namespace {

/// Twice the strain energy.
double modal_stiffness(const Column& column, const BentShape& mode) {
  double stiffness = 0;
  for (const auto& [x, weight, state] : mode.samples()) {
    const Flexibility flexibility = flexibility_at(column, x);
    stiffness += weight * (square(state.moment) * flexibility.bending + square(state.shear) * flexibility.shear +
                           column.supports.foundation * square(state.deflection));
  }
  for (const auto& [at, restraint] : restraints_of(column)) {
    const BentState state = mode.at(at);
    stiffness += restraint.lateral == rigid ? 0 : restraint.lateral * square(state.deflection);
    stiffness += restraint.rotation == rigid ? 0 : restraint.rotation * square(state.rotation);
  }
  return stiffness;
}

/// Stations are spaced for the weakest section of their stretch, which gives a sharp taper thousands. Each is read at
/// every step, so only those stay that the waves and the change of section call for where they are.
std::vector<YieldStation> graded(std::vector<YieldStation> stations, const Column& column) {
  constexpr std::size_t few = 300;
  if (stations.size() <= few) {
    return stations;
  }
  std::vector<YieldStation> kept{stations.front()};
  double flexibility = flexibility_at(column, stations.front().inside).bending;
  double gap = 0;  // Since the last that was kept, as a share of the widest gap.
  for (std::size_t i = 1; i < stations.size(); ++i) {
    const YieldStation& before = stations[i - 1];
    const YieldStation& here = stations[i];
    const double last = std::exchange(flexibility, flexibility_at(column, here.inside).bending);
    const double wave_number =
        std::sqrt(std::max(std::max(here.N, 0.0) * flexibility, std::sqrt(column.supports.foundation * flexibility)));
    const double half_waves = (here.x - before.x) * std::max(1 / column.length, wave_number / std::numbers::pi);
    const double change = std::max(std::abs(std::log(flexibility / last)), std::abs(std::log(here.A / before.A)));
    const double step = std::max(64 * half_waves, change / 0.08);
    if ((gap + step > 1 || before.x != before.inside) && kept.back().inside != before.inside) {
      kept.push_back(before);
      gap = 0;
    }
    gap += step;
  }
  kept.push_back(stations.back());
  return kept;
}

void require_mass_and_bow(const Column& column, double bow) {
  for (const Segment& segment : column.segments) {
    if (segment.material.density <= 0) {
      throw BadInput("material/density", "a short load needs the member's mass: give its material a `density`");
    }
    if (segment.section.properties.A <= 0 || segment.material.E <= 0) {
      throw BadInput("section", "a short load needs the member's mass and axial stiffness: give its A and E");
    }
  }
  if (bow <= 0) {
    throw BadInput("bow", "a short load needs the member's crookedness, which it amplifies: add `bow`, such as L/500");
  }
}

}  // namespace

double mass_at(const Column& column, double x) {
  const auto [segment, share] = locate(column.segments, x);
  return segment->material.density *
         (segment->section_end ? section_at(*segment, share).properties.A : segment->section.properties.A);
}

bool moves_in_one_mode(const Column& column) {
  return is_plain(column.supports, pinned_end, pinned_end) && is_uniform(column.load) && is_prismatic(column.segments);
}

Strut make_strut(const Column& column, double bow) {
  require_mass_and_bow(column, bow);
  if (column.supports.K) {
    throw NotApplicable("a given K does not say how the member moves: state its supports");
  }
  if (has_needle(column.segments, column.axis)) {
    throw NotApplicable("the motion of a member whose EI falls to zero at an end is not solved");
  }
  const std::vector<double> factors = critical_factors(column, 2).alpha_cr;
  std::vector<BentShape> modes;
  if (!factors.empty()) {
    modes = mode_shapes(column, std::span(factors).first(1));
  }
  if (modes.empty()) {
    throw NotApplicable("the member has no smooth buckling mode to give the bow its shape");
  }
  Strut strut{.column = column, .mode = std::move(modes.front()), .bow = bow};
  strut.column.load = scaled(column.load, factors.front());
  strut.stations = graded(stations_along(strut.column), strut.column);
  strut.N_cr = force_range(strut.column.load, column.length).compression;
  strut.second_critical = factors.back() / factors.front();
  strut.crest = strut.mode.largest_deflection().at;

  double mass = 0;
  for (const auto& [x, weight, state] : strut.mode.samples()) {
    mass += weight * mass_at(column, x) * square(state.deflection);
    strut.bow_slope = std::max(strut.bow_slope, bow * std::abs(state.slope));
  }
  strut.omega = std::sqrt(modal_stiffness(column, strut.mode) / mass);
  return strut;
}

}  // namespace pcrit
