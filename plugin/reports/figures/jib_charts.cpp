#include <algorithm>

#include "model/text.h"
#include "reports/figures/chart.h"
#include "reports/figures/figures.h"

namespace pcrit::reports {
namespace {

std::string luffing_charts(const SheetLoad& load) {
  const std::vector<LuffingPoint>& points = load.result.luffing;
  if (points.size() < 2) {
    return "";
  }
  const DisplayUnit force = display_unit("N", load.units);
  const double degree = display_unit("rad", load.units).size;
  Series critical{"critical load", "s0"};
  Series acting{"jib force", "s1"};
  Series hook{"hook at buckling", "s2"};
  Series utilisation{"", "s0"};
  for (const LuffingPoint& point : points) {
    const double angle = point.angle / degree;
    if (point.N > 0) {
      critical.points.push_back({angle, point.N_cr / force.size});
      acting.points.push_back({angle, point.N / force.size});
    }
    if (point.hook_at_buckling) {
      hook.points.push_back({angle, *point.hook_at_buckling / force.size});
    }
    if (point.utilisation) {
      utilisation.points.push_back({angle, *point.utilisation});
    }
  }
  const LuffingPoint& worst = points.at(load.result.worst_angle);
  const std::string label = "worst, " + quantity(worst.angle, "rad", load.units);
  const std::string x_label = "Jib angle above the horizontal [°]";
  Chart forces{"Forces over the luffing range", x_label, axis_label("Force", force), {critical, acting}};
  if (!hook.points.empty()) {
    forces.series.push_back(hook);
  }
  forces.marks.push_back({label, {worst.angle / degree, worst.hook_at_buckling.value_or(worst.N_cr) / force.size}});
  if (!worst.utilisation) {
    return drawn(forces);
  }
  return drawn(forces) + drawn({.caption = "Utilisation over the luffing range",
                                .x_label = x_label,
                                .y_label = "Utilisation [–]",
                                .series = {utilisation},
                                .levels = {{"limit", 1}},
                                .marks = {{label, {worst.angle / degree, *worst.utilisation}}}});
}

/// An angle at which nothing passes is drawn at zero.
std::string load_chart_figure(const SheetLoad& load) {
  const std::vector<ChartPoint>& points = load.result.load_chart;
  if (points.size() < 2) {
    return "";
  }
  const DisplayUnit force = display_unit("N", load.units);
  const DisplayUnit span = display_unit("span", load.units);
  Chart chart{"Load chart: it holds at the marked angles",
              axis_label("Radius from the foot", span),
              axis_label("Hook load", force),
              {{"largest that passes", "s0"}}};
  constexpr std::size_t most_marks = 30;
  for (const ChartPoint& point : points) {
    const XY place{point.ropes.radius / span.size,
                   point.capacity.passing ? point.capacity.passing->factor / force.size : 0};
    chart.series.front().points.push_back(place);
    const bool is_end = &point == &points.front() || &point == &points.back();
    if (is_end || points.size() <= most_marks) {
      chart.marks.push_back({is_end ? quantity(point.ropes.angle, "rad", load.units) : "", place});
    }
  }
  if (load.load != nullptr) {
    chart.levels.push_back({"as stated", load.load->hook / force.size});
  }
  return drawn(chart);
}

}  // namespace

std::string jib_charts(const SheetLoad& load) { return load_chart_figure(load) + luffing_charts(load); }

}  // namespace pcrit::reports
