#include <algorithm>

#include "reports/figures/chart.h"
#include "reports/figures/figures.h"

namespace pcrit::reports {

std::string frame_motion_chart(const FrameLoadResult& load, std::span<const Point> history) {
  if (!load.dynamic || load.dynamic->trace.size() < 2) {
    return "";
  }
  const std::vector<Point>& trace = load.dynamic->trace;
  const Point highest = std::ranges::max(trace, {}, &Point::value);
  Series stress{"stress / fy", "s0"};
  for (const Point& point : trace) {
    stress.points.push_back({point.at, point.value});
  }
  Series force{"short load, not to scale", "s1", {{history.front().at, 0}}};
  const double scale = highest.value / peak_of_history(history).value;
  for (const Point& point : history) {
    force.points.push_back({point.at, scale * point.value});
  }
  force.points.push_back({history.back().at, 0});
  return drawn({.caption = "The highest stress in any member, with the worst imperfection",
                .x_label = "Time [s]",
                .y_label = "Stress / fy [–]",
                .series = {std::move(stress), std::move(force)},
                .marks = {{"highest " + readable(highest.value), {highest.at, highest.value}}}});
}

}  // namespace pcrit::reports
