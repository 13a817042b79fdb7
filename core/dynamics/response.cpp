#include "dynamics/response.h"

#include <algorithm>
#include <cmath>

#include "model/math_policy.h"
// The policy comes first.
#include <boost/math/tools/toms748_solve.hpp>

namespace pcrit {
namespace {

Ramp at_peak(const Ramp& ramp, double peak) { return {ramp.start, ramp.end, peak * ramp.from, peak * ramp.to}; }

/// Rising, with the peak and the end of the pulse among them.
std::vector<double> history_times(const Pulse& pulse, double tail, std::size_t count) {
  std::vector<double> times{0, pulse.time_of_peak, pulse.end(), pulse.end() + tail};
  times.erase(std::unique(times.begin(), times.end()), times.end());
  const std::size_t spare = count - std::min(count, times.size());
  const auto after = static_cast<std::size_t>(
      tail > 0 ? static_cast<double>(spare) * std::clamp(tail / (pulse.end() + tail), 0.15, 0.75) : 0);
  const auto spread = [&](double start, double duration, std::size_t inner) {
    for (std::size_t i = 1; i <= inner; ++i) {
      times.push_back(start + duration * static_cast<double>(i) / static_cast<double>(inner + 1));
    }
  };
  spread(0, pulse.end(), spare - after);
  spread(pulse.end(), tail, after);
  std::sort(times.begin(), times.end());
  times.erase(std::unique(times.begin(), times.end()), times.end());
  times.resize(std::min(times.size(), count));
  return times;
}

}  // namespace

Response response_of(Motion& motion, double at_peak_load) {
  Response response = motion.response();
  response.at_peak_load = at_peak_load;
  return response;
}

Response respond(Motion& motion, const Pulse& pulse, double peak) {
  double at_peak_load = pulse.time_of_peak == pulse.ramps.front().start ? motion.amplification() : amplification_limit;
  for (const Ramp& ramp : pulse.ramps) {
    motion.follow(at_peak(ramp, peak));
    if (motion.extremes().is_past_limit()) {
      return response_of(motion, at_peak_load);
    }
    if (ramp.end == pulse.time_of_peak) {
      at_peak_load = motion.amplification();
    }
  }
  motion.release(pulse.end());
  return response_of(motion, at_peak_load);
}

std::vector<MotionPoint> time_history(Motion& motion, const Pulse& pulse, double peak, double tail, std::size_t count) {
  const std::vector<double> times = history_times(pulse, tail, count);
  std::vector<Ramp> ramps = pulse.ramps;
  if (ramps.front().start > 0) {
    ramps.insert(ramps.begin(), {0, ramps.front().start, 0, 0});
  }
  if (tail > 0) {
    ramps.push_back({pulse.end(), pulse.end() + tail, 0, 0});
  }

  std::vector<MotionPoint> history;
  for (const Ramp& ramp : ramps) {
    for (Ramp part{ramp.start, ramp.start, ramp.from, ramp.from};
         part.end < ramp.end && history.size() < times.size();) {
      const double wanted = times[history.size()];
      const double end = std::min(wanted, ramp.end);
      part = {part.end, end, part.to, ramp.after(end - ramp.start)};
      if (part.duration() > 0) {
        motion.follow(at_peak(part, peak));
      }
      if (motion.extremes().is_past_limit()) {
        return history;
      }
      if (end == wanted) {
        history.push_back({end, part.to * pulse.peak_share, motion.amplification()});
      }
    }
  }
  return history;
}

double lasting_peak(const Responder& at_rest, double critical, double utilisation) {
  // Unlike the utilisation itself, this stays finite up to the critical load.
  const auto excess = [&](double p) { return p < critical ? 1 - utilisation / at_rest(p).utilisation() : 1; };
  const double at_zero = 1 - utilisation / std::max(at_rest(0).utilisation(), 1e-3 * utilisation);
  if (!(at_zero < 0)) {
    return 0;
  }
  double high = std::min(critical, 1.0);
  while (excess(high) < 0 && high < 1e30) {
    high = std::min(4 * high, critical);
  }
  if (!(excess(high) > 0)) {
    return high;
  }
  std::uintmax_t iterations = 100;
  return boost::math::tools::toms748_solve(excess, 0.0, high, at_zero, excess(high),
                                           boost::math::tools::eps_tolerance<double>(45), iterations)
      .first;
}

double yield_peak(const Responder& moved, double guess, double ceiling) {
  const auto excess = [&](double peak) {
    const Response response = moved(peak);
    return std::log(std::max(response.utilisation(), response.steepest / small_slope));
  };
  const double first = std::clamp(guess, 1e-30 * ceiling, ceiling);  // No factor would raise a guess of zero.
  Point low{first, excess(first)};
  Point high = low;
  while (high.value <= 0) {
    if (high.at == ceiling) {
      return ceiling;
    }
    low = high;
    high.at = std::min(1.25 * low.at, ceiling);
    high.value = excess(high.at);
  }
  for (double divisor = 1.25; !(low.value <= 0); divisor *= divisor) {
    if (divisor > 1e12) {
      return 0;
    }
    high = low;
    low = {high.at / divisor, excess(high.at / divisor)};
  }
  std::uintmax_t iterations = 30;
  return boost::math::tools::toms748_solve(excess, low.at, high.at, low.value, std::min(high.value, 1e3),
                                           boost::math::tools::eps_tolerance<double>(20), iterations)
      .first;
}

}  // namespace pcrit
