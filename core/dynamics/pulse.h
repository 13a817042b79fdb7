#pragma once

#include <span>
#include <string>
#include <vector>

#include "model/load.h"
#include "model/member.h"

namespace pcrit {

/// A stretch of time over which the force varies linearly.
struct Ramp {
  double start = 0, end = 0, from = 0, to = 0;

  [[nodiscard]] double duration() const { return end - start; }
  [[nodiscard]] double rate() const { return (to - from) / duration(); }
  [[nodiscard]] double after(double elapsed) const { return from + (to - from) * (elapsed / duration()); }
};

/// A load's history, as shares of its peak compression. There is no force before or after it.
struct Pulse {
  std::vector<Ramp> ramps{};
  double peak_share = 0;    ///< Of the load as stated; negative where the compression comes from its reversal.
  double time_of_peak = 0;  ///< When it is first reached.
  double rise_time = 0;     ///< To the peak, from the last instant without compression.
  double lowest = 0;        ///< Negative where the load reverses.

  [[nodiscard]] double end() const { return ramps.back().end; }
};

/// The same short load, restated so that its forces are those of its peak: the largest compression, or the
/// largest tension where there is none. BadInput for times that do not rise.
Load at_its_peak(Load load, double length);

/// BadInput for times that do not rise; NotApplicable where the load never compresses the member.
Pulse make_pulse(std::span<const Point> history, const ForceRange& forces);

/// The time that the axial wave takes through the bare bars. It needs their density.
double wave_time(std::span<const Segment> segments);

/// Why the force cannot be taken as acting on the whole member at once; empty where it can. Masses beside the
/// bare bars' make the axial wave `slowing` times slower.
std::string why_too_sudden(const Pulse& pulse, std::span<const Segment> segments, double slowing = 1);

}  // namespace pcrit
