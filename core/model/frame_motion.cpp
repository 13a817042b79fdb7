#include "model/frame_motion.h"

#include <algorithm>
#include <cmath>

#include "model/errors.h"
#include "model/text.h"

namespace pcrit {

void require_rising_times(std::span<const Point> history) {
  if (history.size() < 2) {
    throw BadInput("load/history", "a short load needs a `ramp`, or a `history` of at least two points");
  }
  if (history.front().at < 0) {
    throw BadInput("load/history", "a history starts at time zero or later");
  }
  for (std::size_t i = 1; i < history.size(); ++i) {
    if (history[i].at <= history[i - 1].at) {
      throw BadInput("load/history", concat("the times of a history must rise, but ", history[i].at, " s follows ",
                                            history[i - 1].at, " s"));
    }
  }
}

Point peak_of_history(std::span<const Point> history) {
  return std::ranges::max(history, {}, [](const Point& point) { return std::abs(point.value); });
}

void validate_short_load(const FrameLoad& load, const Timing& timing) {
  expect(!has_host_forces(load), "load/axial", "a host's `axial` forces do not say how a frame moves: give its loads");
  expect(!std::ranges::all_of(load, &Action::held), "load", "a short load needs something that is not `held`");
  require_rising_times(timing.history);
  expect(peak_of_history(timing.history).value != 0, "load/history",
         "every share of this history is zero, so the load never acts");
  expect(timing.duration == 0 || (std::isfinite(timing.duration) && timing.duration >= timing.history.back().at),
         "load/duration", "`duration` counts from time zero, and must cover the whole history");
}

FrameLoad at_share(FrameLoad load, double share) {
  if (share == 0) {
    std::erase_if(load, [](const Action& action) { return !action.held; });
  }
  for (Action& action : load) {
    for (double& value : action.values) {
      value *= action.held ? 1 : share;
    }
  }
  return load;
}

}  // namespace pcrit
