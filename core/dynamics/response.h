#pragma once

#include <functional>
#include <vector>

#include "dynamics/motion.h"

namespace pcrit {

Response response_of(Motion& motion, double at_peak_load);

/// From rest, during and after the pulse, whose peak is `peak` times the critical load.
Response respond(Motion& motion, const Pulse& pulse, double peak);

struct MotionPoint {
  double time = 0, share_of_load = 0, amplification = 0;
};

/// At most `count` instants, from rest at time zero until `tail` after the pulse.
std::vector<MotionPoint> time_history(Motion& motion, const Pulse& pulse, double peak, double tail, std::size_t count);

/// The response to a multiple of the critical load. It must know first yield.
using Responder = std::function<Response(double peak)>;

/// The force that stays and gives this utilisation, below the critical one.
double lasting_peak(const Responder& at_rest, double critical, double utilisation);

/// The largest peak without yield or a large deflection. The search starts from `guess` and ends at `ceiling`.
double yield_peak(const Responder& moved, double guess, double ceiling);

}  // namespace pcrit
