#include "deflection/first_yield.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "deflection/first_order.h"
#include "sections/along.h"
#include "sections/grades.h"

namespace pcrit {
namespace {

constexpr double station_hair = 1e-11;

std::vector<double> smooth_stretches(const Column& column, std::span<const Point> kinks) {
  std::vector<double> ends{0};
  for (const Segment& segment : column.segments) {
    ends.push_back(ends.back() + segment.length);
  }
  for (const Brace& brace : column.supports.braces) {
    ends.push_back(brace.at);
  }
  for (const auto points : {kinks, std::span<const Point>(column.load.along)}) {
    for (const Point& point : points) {
      ends.push_back(std::clamp(point.at, 0.0, column.length));
    }
  }
  std::sort(ends.begin(), ends.end());
  const auto same = [&](double lower, double upper) { return upper - lower < 4 * station_hair * column.length; };
  ends.erase(std::unique(ends.begin(), ends.end(), same), ends.end());
  return ends;
}

/// An even number, so that the middle is a station.
int station_intervals(const Column& column, const YieldStation& first, const YieldStation& last) {
  const double flexibility =
      std::max(flexibility_at(column, first.inside).bending, flexibility_at(column, last.inside).bending);
  const double wave_number = std::sqrt(
      std::max(std::max({first.N, last.N, 0.0}) * flexibility, std::sqrt(column.supports.foundation * flexibility)));
  const double half_waves = (last.x - first.x) * std::max(1 / column.length, wave_number / std::numbers::pi);
  return 2 * static_cast<int>(std::clamp(std::ceil(32 * half_waves - 1e-6), 1.0, 4096.0));
}

}  // namespace

YieldStation yield_station_at(const Column& column, double x) {
  const SegmentPlace place = locate(column.segments, x);
  const Section section = section_at(*place.segment, place.share);
  return {.x = x,
          .inside = x,
          .N = compression_at(column.load, column.length, x),
          .A = section.properties.A,
          .W = section.properties.W[column.axis],
          .fy = yield_strength(place.segment->material, section).value_or(0)};
}

std::vector<YieldStation> stations_along(const Column& column, std::span<const Point> kinks) {
  const std::vector<double> ends = smooth_stretches(column, kinks);
  std::vector<YieldStation> stations;
  for (std::size_t i = 0; i + 1 < ends.size(); ++i) {
    YieldStation first = yield_station_at(column, ends[i] + station_hair * column.length);
    YieldStation last = yield_station_at(column, ends[i + 1] - station_hair * column.length);
    first.x = ends[i];
    last.x = ends[i + 1];
    const bool tapers = locate(column.segments, first.inside).segment->section_end.has_value();
    const int intervals = station_intervals(column, first, last);
    stations.push_back(first);
    for (int j = 1; j < intervals; ++j) {
      const double share = static_cast<double>(j) / intervals;
      const double x = first.x + share * (last.x - first.x);
      stations.push_back(tapers ? yield_station_at(column, x)
                                : YieldStation{x, x, first.N + share * (last.N - first.N), first.A, first.W, first.fy});
    }
    stations.push_back(last);
  }
  return stations;
}

bool knows_yield(std::span<const YieldStation> stations) {
  return std::all_of(stations.begin(), stations.end(),
                     [](const YieldStation& station) { return station.A > 0 && station.W > 0 && station.fy > 0; });
}

FirstYield first_yield_at(const YieldStation& station, double moment, double factor, double time) {
  return {station.x, time, std::abs(factor * station.N), std::abs(moment), station.A, station.W, station.fy};
}

}  // namespace pcrit
