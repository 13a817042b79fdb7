#include "dynamics/short_load.h"

#include <algorithm>

#include "deflection/span_statics.h"
#include "model/errors.h"
#include "model/text.h"

namespace pcrit {

StrutLoad strut_load_of(const Member& member, const Load& load) {
  StrutLoad result{.rising = at_its_peak(with_span_forces(member, load), length_of(member)), .duration = load.duration};
  result.pulse = make_pulse(result.rising.history, {.compression = 1});
  result.pulse.peak_share = value_at(load.history, result.pulse.time_of_peak);
  result.rising.history.clear();
  result.rising.held = nullptr;
  if (load.held) {
    result.held = with_span_forces(member, *load.held);
  }
  if (load.duration > 0 && load.duration < result.pulse.time_of_peak) {
    throw BadInput("load/duration", concat("the duration ends before the load reaches its peak, at ",
                                           result.pulse.time_of_peak, " s; make it longer, or leave it out"));
  }
  return result;
}

bool moves_sideways(const StrutLoad& load, double length) {
  return load.bends(Axis::y) || load.bends(Axis::z) || force_range(load.rising.axial, length).compression > 0 ||
         force_range(load.held.axial, length).compression > 0;
}

bool needs_standing_state(const Member& member, const Load& load) {
  return load.held || load.duration > 0 || !member.masses.empty() || !load.spans.empty() ||
         is_bent_about(load, Axis::y) || is_bent_about(load, Axis::z);
}

Pulse cut_at(Pulse pulse, double time) {
  while (pulse.ramps.size() > 1 && pulse.ramps.back().start >= time) {
    pulse.ramps.pop_back();
  }
  if (Ramp& last = pulse.ramps.back(); last.start < time && time < last.end) {
    last = {last.start, time, last.from, last.after(time - last.start)};
  }
  return pulse;
}

}  // namespace pcrit
