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

void require_mass(const Member& member) {
  for (const Segment& segment : member.segments) {
    if (segment.material.density <= 0) {
      throw BadInput("material/density", "a short load needs the member's mass: give its material a `density`");
    }
    if (segment.section.properties.A <= 0 || segment.material.E <= 0) {
      throw BadInput("section", "a short load needs the member's mass and axial stiffness: give its A and E");
    }
  }
}

/// The state that compresses the member most, whose modes the bows follow; none if it is never compressed.
std::optional<AxialLoad> shaping_load(const StrutLoad& load, double length) {
  const auto compresses = [length](const AxialLoad& axial) { return force_range(axial, length).compression > 0; };
  AxialLoad whole = sum_of(load.rising.axial, load.held.axial);
  if (compresses(load.rising.axial) && compresses(whole)) {
    return whole;
  }
  return compresses(load.held.axial) ? std::optional(load.held.axial) : std::nullopt;
}

constexpr int most_bows = 8;

/// Gives the strut its bows, and returns their factors with that of the next mode.
std::vector<double> add_bows(Strut& strut, bool tries_higher) {
  std::vector<double> factors = critical_factors(strut.column, 2).alpha_cr;
  std::size_t count = std::min<std::size_t>(factors.size(), 1);
  if (tries_higher && factors.size() == 2 && factors.back() < 1) {
    // Every mode that the peak makes unstable, and the next.
    factors = critical_factors(strut.column, most_bows + 1).alpha_cr;
    const auto unstable = static_cast<std::size_t>(std::ranges::lower_bound(factors, 1.0) - factors.begin());
    count = std::min(unstable + 1, factors.size() - 1);
  }
  for (BentShape& mode : mode_shapes(strut.column, std::span(factors).first(count))) {
    Bow bow{std::move(mode), std::sqrt(factors.front() / factors[strut.bows.size()])};
    bow.crest = bow.mode.largest_deflection().at;
    for (const BentShape::Sample& sample : bow.mode.samples()) {
      bow.slope = std::max(bow.slope, std::abs(sample.state.slope));
    }
    strut.bows.push_back(std::move(bow));
  }
  if (strut.bows.empty()) {
    throw NotApplicable("the member has no smooth buckling mode to give the bow its shape");
  }
  factors.resize(std::min(factors.size(), strut.bows.size() + 1));
  return factors;
}

double frequency_of_mode(const Strut& strut) {
  double mass = 0;
  for (const auto& [x, weight, state] : strut.mode().samples()) {
    mass += weight * mass_at(strut.column, x) * square(state.deflection);
  }
  for (const Point& attached : strut.masses) {
    mass += attached.value * square(strut.mode().at(attached.at).deflection);
  }
  return std::sqrt(modal_stiffness(strut.column, strut.mode()) / mass);
}

/// All but its short load and its stations. `next_critical` is left as the whole compression at which that mode
/// buckles.
Strut standing_strut(const Member& member, Axis axis, const StrutLoad& load, bool tries_higher) {
  const std::optional<AxialLoad> shaping = shaping_load(load, length_of(member));
  Strut strut{.column = make_column(member, axis, shaping.value_or(AxialLoad{.N = 1})), .masses = member.masses};
  Column& column = strut.column;
  if (column.supports.K) {
    throw NotApplicable("a given K does not say how the member moves: state its supports");
  }
  if (has_needle(column.segments, axis)) {
    throw NotApplicable("the motion of a member whose EI falls to zero at an end is not solved");
  }
  const std::vector<double> factors = add_bows(strut, tries_higher && shaping);
  column.load = scaled(column.load, factors.front());
  strut.N_cr = force_range(column.load, column.length).compression;
  strut.next_critical = strut.N_cr * factors.back() / factors.front();
  strut.omega = frequency_of_mode(strut);
  strut.held = load.held.axial;
  strut.held_bending = FirstBending(column, load.held);
  return strut;
}

void set_rising(Strut& strut, const StrutLoad& load, double peak) {
  strut.peak = peak;
  strut.rising = scaled(load.rising.axial, 1 / peak);
  if (is_bent_about(load.rising, strut.column.axis)) {
    strut.rising_bending = FirstBending(strut.column, scaled(load.rising, 1 / peak));
  }
}

/// The places at which any force or moment may have a step or a kink, in either plane.
std::vector<Point> kinks_of(const Member& member, Axis axis, const StrutLoad& load) {
  std::vector<Point> kinks = member.masses;
  for (const Load* part : {&load.held, &load.rising}) {
    for (const std::vector<Point>* points : {&part->axial.along, &part->moment.y, &part->moment.z}) {
      kinks.insert(kinks.end(), points->begin(), points->end());
    }
  }
  if (const std::optional<Supports>& across = member.supports[other(axis)]; across && load.bends(other(axis))) {
    for (const Brace& brace : across->braces) {
      kinks.push_back({brace.at});
    }
  }
  return kinks;
}

}  // namespace

FirstBending::FirstBending(const Column& column, const Load& load) {
  if (largest_magnitude(load.moment[column.axis]) > 0) {
    diagram_ = load.moment[column.axis];
    of_diagram_ = first_order_shape(column, diagram_);
  }
  if (const double eccentricity = load.eccentricity[column.axis]; eccentricity != 0) {
    of_ends_ = bend(column, 0, {.at_ends = eccentric_moments(column, load.axial, eccentricity)});
  }
}

BentState FirstBending::at(double x) const {
  BentState state = of_ends_ ? of_ends_->at(x) : BentState{};
  if (of_diagram_) {
    const BentState shape = of_diagram_->at(x);
    state.deflection += shape.deflection;
    state.slope += shape.slope;
    state.moment += value_at(diagram_, std::clamp(x, diagram_.front().at, diagram_.back().at));
  }
  return state;
}

double mass_at(const Column& column, double x) {
  const auto [segment, share] = locate(column.segments, x);
  return segment->section_end || segment->section.lattice ? mass_per_length(*segment, share)
                                                          : segment->material.density * segment->section.properties.A;
}

bool moves_in_one_mode(const Strut& strut) {
  const Column& column = strut.column;
  return is_plain(column.supports, pinned_end, pinned_end) && is_uniform(column.load) &&
         is_prismatic(column.segments) && strut.masses.empty();
}

Strut make_strut(const Member& member, Axis axis, const StrutLoad& load) {
  const double length = length_of(member);
  require_mass(member);
  if (member.bow <= 0 && shaping_load(load, length)) {
    throw BadInput("bow", "a short load needs the member's crookedness, which it amplifies: add `bow`, such as L/500");
  }
  Strut strut = standing_strut(member, axis, load, true);
  strut.bow = member.bow;
  const ForceRange forces = force_range(load.rising.axial, length);
  const double force = forces.compression > 0 ? forces.compression : forces.tension;
  set_rising(strut, load, force > 0 ? force / strut.N_cr : 1);
  const bool is_shaped_by_peak = forces.compression > 0 && shaping_load(load, length);
  const double whole = force_range(sum_of(load.rising.axial, load.held.axial), length).compression;
  strut.next_critical = is_shaped_by_peak ? strut.peak + (strut.next_critical - whole) / strut.N_cr : rigid;

  strut.stations = stations_along(strut.column, kinks_of(member, axis, load));
  if (!load.bends(Axis::y) && !load.bends(Axis::z)) {
    strut.stations = graded(std::move(strut.stations), strut.column);
  }
  for (YieldStation& station : strut.stations) {
    station.N = compression_at(strut.rising, length, station.inside);
  }
  return strut;
}

Strut strut_across(const Member& member, const Strut& first, const StrutLoad& load) {
  Strut strut = standing_strut(member, other(first.column.axis), load, false);
  set_rising(strut, load, first.peak);
  strut.stations = first.stations;
  for (YieldStation& station : strut.stations) {
    station.W = yield_station_at(strut.column, station.inside).W;
  }
  return strut;
}

}  // namespace pcrit
