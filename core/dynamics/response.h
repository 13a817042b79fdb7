#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "dynamics/motion.h"
#include "dynamics/strut.h"

namespace pcrit {

/// Starts a strut's motion from rest, by one method.
using StartMotion = std::function<std::unique_ptr<Motion>()>;

struct Response {
  double at_peak_load = 1, largest = 1, time_of_largest = 0, largest_moment = 0;
  std::optional<FirstYield> first_yield{};

  [[nodiscard]] double utilisation() const { return first_yield ? first_yield->utilisation() : 0; }
};

Response response_of(const Motion& motion, double at_peak_load);

/// During and after the pulse, whose peak is `peak` times the critical load.
Response respond(const StartMotion& start, const Pulse& pulse, double peak);

struct MotionPoint {
  double time = 0, share_of_load = 0, amplification = 0;
};

/// At most `count` instants, from time zero until a cycle and a half after the pulse.
std::vector<MotionPoint> time_history(const StartMotion& start, const Strut& strut, const Pulse& pulse, double peak,
                                      std::size_t count);

/// Over the critical load: the force that stays and just brings first yield. W and fy must be known.
double static_yield_peak(const Strut& strut);

/// Over the critical load: the largest peak, over the same times, without yield or a large deflection.
/// The search starts from `guess` and ends at `ceiling`.
double yield_peak(const StartMotion& start, const Strut& strut, const Pulse& pulse, double guess, double ceiling);

}  // namespace pcrit
