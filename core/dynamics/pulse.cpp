#include "dynamics/pulse.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <utility>

#include "model/errors.h"
#include "model/frame_motion.h"
#include "model/text.h"
#include "sections/along.h"

namespace pcrit {
namespace {

double compression_by(const Point& point, const ForceRange& forces) {
  return std::max(point.value * forces.compression, -point.value * forces.tension);
}

double pulse_at(const Pulse& pulse, double time) {
  const auto ramp = std::partition_point(pulse.ramps.begin(), pulse.ramps.end(),
                                         [&](const Ramp& earlier) { return earlier.end < time; });
  return ramp == pulse.ramps.end() || time < ramp->start ? 0 : ramp->after(time - ramp->start);
}

/// The most that the compression rises within any window of this length, a sudden start included.
double steepest_rise(const Pulse& pulse, double window) {
  // The largest rise starts and ends at corners of the history, or at a corner and a window's length from it.
  std::vector<Point> corners{{pulse.ramps.front().start, 0}, {pulse.ramps.front().start, pulse.ramps.front().from}};
  for (const Ramp& ramp : pulse.ramps) {
    corners.push_back({ramp.end, ramp.to});
  }
  double steepest = 0;
  std::deque<Point> lows;
  for (const Point& corner : corners) {
    const double value = std::max(corner.value, 0.0);
    while (!lows.empty() && lows.back().value >= value) {
      lows.pop_back();
    }
    lows.push_back({corner.at, value});
    while (lows.front().at < corner.at - window) {
      lows.pop_front();
    }
    steepest = std::max({steepest, value - lows.front().value, pulse_at(pulse, corner.at + window) - value,
                         value - std::max(pulse_at(pulse, corner.at - window), 0.0)});
  }
  return steepest;
}

Point peak_of(std::span<const Point> history, const ForceRange& forces) {
  require_rising_times(history);
  const auto rank = [&](const Point& point) { return std::pair(compression_by(point, forces), std::abs(point.value)); };
  return *std::max_element(history.begin(), history.end(),
                           [&](const Point& first, const Point& second) { return rank(first) < rank(second); });
}

}  // namespace

Load at_its_peak(Load load, double length) {
  const double share = peak_of(load.history, force_range(load.axial, length)).value;
  if (share == 0) {
    throw BadInput("load/history", "every share of this history is zero, so the load never acts");
  }
  load = scaled(std::move(load), share);
  for (Point& point : load.history) {
    point.value /= share;
  }
  return load;
}

Pulse make_pulse(std::span<const Point> history, const ForceRange& forces) {
  const Point peak = peak_of(history, forces);
  if (compression_by(peak, forces) <= 0) {
    throw NotApplicable("the load never compresses the member");
  }
  Pulse pulse{.peak_share = peak.value, .time_of_peak = peak.at};
  double rise_start = history.front().at;
  for (std::size_t i = 1; i < history.size(); ++i) {
    const Ramp ramp{history[i - 1].at, history[i].at, history[i - 1].value / peak.value, history[i].value / peak.value};
    if (ramp.end <= peak.at && ramp.from <= 0 && ramp.to > 0) {
      rise_start = ramp.start - ramp.from / ramp.rate();
    }
    pulse.lowest = std::min({pulse.lowest, ramp.from, ramp.to});
    pulse.ramps.push_back(ramp);
  }
  pulse.rise_time = peak.at - rise_start;
  return pulse;
}

double wave_time(std::span<const Segment> segments) {
  double time = 0;
  for (const Segment& segment : segments) {
    time += segment.length * std::sqrt(segment.material.density / std::min(segment.material.E, modulus_at(segment, 1)));
  }
  return time;
}

std::string why_too_sudden(const Pulse& pulse, std::span<const Segment> segments, double slowing) {
  for (const Segment& segment : segments) {
    const Material& material = segment.material;
    if (material.density <= 0 || material.E <= 0) {
      return "without a density, the rise time cannot be weighed against the axial wave's travel";
    }
  }
  const double travel = slowing * wave_time(segments);
  if (steepest_rise(pulse, travel) <= 0.1 * (1 + 1e-9)) {
    return {};
  }
  return concat("the force rises too fast for the axial wave, which takes ", travel,
                " s to travel the member: the rise time must be at least ten times that");
}

}  // namespace pcrit
