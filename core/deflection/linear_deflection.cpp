#include <algorithm>
#include <cmath>

#include "deflection/deflection.h"
#include "model/math_policy.h"
#include "model/text.h"
// The policy comes first.
#include <boost/math/tools/minima.hpp>

namespace pcrit {
namespace {

/// Where the measure is highest: the best of the stations, or a better place beside it.
template <class Measure>
YieldStation highest_station(const Column& column, std::span<const YieldStation> stations, Measure measure) {
  std::size_t best = 0;
  double highest = -1;
  for (std::size_t i = 0; i < stations.size(); ++i) {
    if (const double value = measure(stations[i]); value > highest) {
      highest = value;
      best = i;
    }
  }
  const double from = stations[best > 0 ? best - 1 : best].inside;
  const double span = stations[std::min(best + 1, stations.size() - 1)].inside - from;
  const auto [share, lowest] = boost::math::tools::brent_find_minima(
      [&](double part) { return -measure(yield_station_at(column, from + part * span)); }, 0.0, 1.0, 12);
  return -lowest > highest * (1 + 1e-9) ? yield_station_at(column, from + share * span) : stations[best];
}

double reported_place(const Column& column) {
  Supports upside_down = column.supports;
  std::swap(upside_down.base, upside_down.top);
  if (is_cantilever(column.supports)) {
    return column.length;
  }
  return is_cantilever(upside_down) && column.supports.guy_k.value_or(0) == 0 ? 0 : column.length / 2;
}

/// With the bow and the load on the same side, which is the positive one.
std::vector<ShapePoint> linear_shape(const Column& column, const SecondOrder& theory, std::size_t count) {
  const double place = reported_place(column);
  const double bow_side = theory.of_bow(place).deflection < 0 ? -1 : 1;
  const double load_side = theory.of_load(place).deflection < 0 ? -1 : 1;
  std::vector<ShapePoint> shape;
  for (std::size_t i = 0; i < count; ++i) {
    const double x = column.length * static_cast<double>(i) / static_cast<double>(count - 1);
    const Side side = i + 1 < count ? Side::above : Side::below;
    const BentSection bow = theory.of_bow(x, side);
    const BentSection load = theory.of_load(x, side);
    shape.push_back(
        {x, bow_side * bow.deflection + load_side * load.deflection, bow_side * bow.moment + load_side * load.moment});
  }
  return shape;
}

std::string linear_caution(const Column& column, const LateralEffects& effects) {
  if (column.supports.K) {
    return "with a given K the member is taken as a pinned bar of length K L, with the largest moment all along it";
  }
  if (effects.eccentricity == 0) {
    return {};
  }
  if (!is_uniform(column.load)) {
    return "the eccentricity is that of the forces at the ends; forces along the member act on its axis";
  }
  if (column.supports.top.rotation == rigid ||
      (column.supports.base.rotation == rigid && !is_cantilever(column.supports))) {
    return "at an end that cannot turn, the eccentricity's moment goes into the support and not into the member";
  }
  return {};
}

}  // namespace

Deflection second_order(const Column& column, const LateralEffects& effects, std::size_t shape_points) {
  const SecondOrder theory(column, effects);
  const std::vector<YieldStation> stations = stations_along(column, effects.moment);
  const auto moment = [&](const YieldStation& station) { return theory.worst_at(station.inside).moment; };

  Deflection result{.deflection = theory.worst_at(reported_place(column)).deflection,
                    .largest_moment = moment(highest_station(column, stations, moment)),
                    .caution = linear_caution(column, effects)};
  if (knows_yield(stations)) {
    const YieldStation worst = highest_station(column, stations, [&](const YieldStation& station) {
      return first_yield_at(station, moment(station)).utilisation();
    });
    result.first_yield = first_yield_at(worst, moment(worst));
  }
  if (!column.supports.K) {
    result.shape = linear_shape(column, theory, shape_points);
  }
  double slope = 0;
  for (const YieldStation& station : stations) {
    slope = std::max(slope, theory.worst_at(station.inside).slope);
  }
  if (slope > small_slope) {
    result.outside_range = concat("the deflection is not small: its slope reaches ", slope,
                                  ", and linear theory holds up to ", small_slope);
  }
  return result;
}

}  // namespace pcrit
