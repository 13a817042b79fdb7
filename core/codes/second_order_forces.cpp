#include "codes/second_order_forces.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>
#include <utility>

#include "buckling/exact.h"
#include "codes/modes.h"
#include "codes/shafts.h"
#include "deflection/first_order.h"
#include "deflection/second_order.h"
#include "sections/arithmetic.h"
#include "sections/rigidity.h"

namespace pcrit {
namespace {

/// A diagram that the supports cannot have, such as a peak stated all along, does not say how far the member sways.
bool shows_its_sway(const Column& column, std::span<const Point> diagram) {
  if (largest_magnitude(diagram) == 0) {
    return true;
  }
  const BentShape shape = first_order_shape(column, diagram);
  double turning = 0;
  for (const BentShape::Sample& sample : shape.samples()) {
    turning += sample.weight * std::abs(diagram_at(diagram, sample.x, Side::above).moment) *
               flexibility_at(column, sample.x).bending;
  }
  const std::vector<Brace> restraints = restraints_of(column);
  // Beside a clamp, a spring's misfit is only a couple that acts there.
  const bool is_clamped =
      std::ranges::any_of(restraints, [](const Brace& at) { return at.restraint.rotation == rigid; });
  return std::ranges::all_of(restraints, [&](const Brace& brace) {
    const auto& [at, restraint] = brace;
    const BentState state = shape.at(at);
    const double couple = diagram_at(diagram, at, Side::above).moment - diagram_at(diagram, at, Side::below).moment;
    const bool decides_turn = is_clamped ? restraint.rotation == rigid : restraint.rotation > 0;
    const double turn = decides_turn ? state.rotation - couple / restraint.rotation : 0;
    const double gap = restraint.lateral == rigid ? state.deflection / column.length : 0;
    return std::max(std::abs(turn), std::abs(gap)) <= 0.05 * turning;
  });
}

/// The column under the axial load that has the given critical factor, where there is one below it.
std::optional<Column> column_below_critical(const LoadedMember& loaded, Axis axis, double alpha_cr) {
  if (!has_known_supports(loaded, axis) || alpha_cr <= 1.001) {
    return std::nullopt;
  }
  Column column = make_column(loaded.member, axis, loaded.load.axial);
  const bool ends_sway = column.supports.base.lateral != rigid || column.supports.top.lateral != rigid;
  if (ends_sway ? !shows_its_sway(column, loaded.bending[axis].diagram) : loaded.design.sways[axis].value_or(false)) {
    return std::nullopt;
  }
  const std::vector<double> exact = critical_factors(column, 1).alpha_cr;
  if (exact.empty() || given_over_exact(loaded.alpha_cr[axis], exact.front()) == 0) {
    return std::nullopt;
  }
  column.load = scaled(column.load, exact.front() / alpha_cr);
  return column;
}

void add_analysed_growth(const LoadedMember& loaded, const Column& column, std::span<const Station> stations,
                         std::vector<BendingForces>& forces) {
  const Bending& bending = loaded.bending[column.axis];
  const bool grown = loaded.design.second_order_moments;
  const ForceRange range = force_range(column.load, column.length);
  const SecondOrder theory(column, {.eccentricity = bending.eccentric / std::max(range.compression, range.tension),
                                    .moment = grown ? std::span<const Point>() : bending.diagram});
  for (std::size_t i = 0; i < stations.size(); ++i) {
    const BentSection bent = theory.of_load(stations[i].x, stations[i].side);
    BendingForces& own = forces[i];
    const double M = bent.moment + (grown ? own.M - bending.eccentric : 0);
    const double V = -bent.shear + (grown ? own.V : 0);
    // A smaller load must be safe too, so no relief is taken.
    own = {std::abs(M) > std::abs(own.M) ? M : own.M, std::abs(V) > std::abs(own.V) ? V : own.V};
  }
}

void add_bounded_growth(const LoadedMember& loaded, std::span<const Station> stations, Axis axis,
                        std::span<const double> resistances, std::vector<BendingForces>& forces) {
  std::vector<double> shares(forces.size());
  for (std::size_t i = 0; i < forces.size(); ++i) {
    const double M = loaded.design.second_order_moments ? loaded.bending[axis].eccentric : forces[i].M;
    shares[i] = std::abs(M) / resistances[i];
  }
  const double growth = amplification(loaded.alpha_cr[axis] / stability_factor(loaded.design)) - 1;
  std::vector<double> added = growing_shares(loaded, stations, axis, shares);
  for (std::size_t i = 0; i < forces.size(); ++i) {
    added[i] *= growth * resistances[i];
  }
  const double V = std::numbers::pi * std::ranges::max(added) / buckling_length(loaded, axis);
  for (std::size_t i = 0; i < forces.size(); ++i) {
    forces[i] = {std::abs(forces[i].M) + added[i], std::abs(forces[i].V) + V, true};
  }
}

std::vector<BendingForces> stated_forces(const Bending& bending, std::span<const Station> stations, Axis axis) {
  std::vector<BendingForces> forces;
  forces.reserve(stations.size());
  for (const Station& station : stations) {
    forces.push_back({station.forces.M[axis], slope_at(bending, station.x, station.side)});
  }
  return forces;
}

bool can_grow(const LoadedMember& loaded, Axis axis) {
  return loaded.alpha_cr[axis] > 0 && loaded.bending[axis].peak > 0;
}

}  // namespace

double buckling_length(const LoadedMember& loaded, Axis axis) {
  return std::numbers::pi *
         std::sqrt(largest_rigidity(loaded.member.segments, axis) / (loaded.alpha_cr[axis] * loaded.compression));
}

std::vector<double> growing_shares(const LoadedMember& loaded, std::span<const Station> stations, Axis axis,
                                   std::span<const double> shares) {
  double energy = 0;
  for (std::size_t i = 1; i < stations.size(); ++i) {
    energy += (stations[i].x - stations[i - 1].x) * (square(shares[i - 1]) + square(shares[i])) / 2;
  }
  const double of_uniform = uniform_moment_growth * std::ranges::max(shares);
  const double wave = buckling_length(loaded, axis);
  std::vector<double> growing = highest_in_shafts(stations, shares);
  for (const auto [first, end] : shafts_of(stations)) {
    // By Schwarz's inequality, no more than the crest of a half sine wave that holds all of that energy.
    const double crest = std::sqrt(2 * energy / std::min(stations[end - 1].x - stations[first].x, wave));
    for (std::size_t i = first; i < end; ++i) {
      growing[i] = std::max(growing[i], std::min(of_uniform, crest));
    }
  }
  return growing;
}

std::optional<std::vector<BendingForces>> analysed_forces(const LoadedMember& loaded, std::span<const Station> stations,
                                                          Axis axis) {
  const std::optional<Column> column =
      can_grow(loaded, axis)
          ? column_below_critical(loaded, axis, loaded.alpha_cr[axis] / stability_factor(loaded.design))
          : std::nullopt;
  if (!column) {
    return std::nullopt;
  }
  std::vector<BendingForces> forces = stated_forces(loaded.bending[axis], stations, axis);
  add_analysed_growth(loaded, *column, stations, forces);
  return forces;
}

std::vector<BendingForces> second_order_forces(const LoadedMember& loaded, std::span<const Station> stations, Axis axis,
                                               std::span<const double> resistances) {
  if (std::optional<std::vector<BendingForces>> analysed = analysed_forces(loaded, stations, axis)) {
    return std::move(*analysed);
  }
  std::vector<BendingForces> forces = stated_forces(loaded.bending[axis], stations, axis);
  if (can_grow(loaded, axis)) {
    add_bounded_growth(loaded, stations, axis, resistances, forces);
  }
  return forces;
}

}  // namespace pcrit
