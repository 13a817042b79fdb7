#include <algorithm>
#include <array>
#include <cmath>

#include "codes/column_curves.h"
#include "model/text.h"
#include "reports/common/section_facts.h"
#include "reports/common/verdict.h"
#include "reports/figures/chart.h"
#include "reports/figures/figures.h"
#include "reports/sheet/worked_steps.h"

namespace pcrit::reports {
namespace {

constexpr std::size_t line_styles = 4;

Series mode_series(const std::vector<double>& shape, double length, std::string label, std::size_t colour) {
  Series series{std::move(label), concat('s', colour)};
  for (std::size_t point = 0; point < shape.size(); ++point) {
    series.points.push_back(
        {length * static_cast<double>(point) / static_cast<double>(shape.size() - 1), shape[point]});
  }
  return series;
}

/// One chart for the first modes about both axes; with higher modes, one for each axis.
std::string mode_charts(const SheetLoad& load) {
  const DisplayUnit span = display_unit("span", load.units);
  const double length = length_of(load.input.member) / span.size;
  Chart first_modes{"First buckling mode", axis_label("Distance from the base", span), "Deflection, scaled to 1 [–]"};
  std::string figures;
  for (const Axis axis : both_axes) {
    const std::optional<PlaneResult>& plane = load.result.planes[axis];
    const std::size_t count = plane ? std::min({plane->shapes.size(), plane->alpha_cr.size(), line_styles}) : 0;
    if (count == 1) {
      const std::string label = concat("about ", name_of(axis), ", α = ", factor_text(plane->alpha_cr.front()));
      first_modes.series.push_back(mode_series(plane->shapes.front(), length, label, axis == Axis::y ? 0 : 1));
    } else if (count > 1) {
      Chart chart{concat("Buckling modes about ", name_of(axis), ", by α"), first_modes.x_label, first_modes.y_label};
      for (std::size_t mode = 0; mode < count; ++mode) {
        chart.series.push_back(mode_series(plane->shapes[mode], length, factor_text(plane->alpha_cr[mode]), mode));
      }
      figures += drawn(chart);
    }
  }
  return drawn(first_modes) + figures;
}

/// The lowest mode that twists. Shifts and twist have different units, so each is scaled by itself.
std::string twisting_chart(const SheetLoad& load, const SpatialBuckling& found) {
  const auto mode = std::ranges::find_if(found.modes, [](const SpatialMode& each) {
    const bool is_flexural = each.kind == ModeKind::flexural_y || each.kind == ModeKind::flexural_z;
    return !is_flexural && each.shape.size() > 1;
  });
  if (mode == found.modes.end()) {
    return "";
  }
  std::array<std::vector<double>, 3> parts;
  std::array<double, 3> peaks{};
  for (const SpatialPoint& point : mode->shape) {
    const std::array values{point.twist, point.shift[1], point.shift[2]};
    for (std::size_t part = 0; part < parts.size(); ++part) {
      parts.at(part).push_back(values.at(part));
      peaks.at(part) = std::max(peaks.at(part), std::abs(values.at(part)));
    }
  }
  const DisplayUnit span = display_unit("span", load.units);
  Chart chart{concat("Buckling with twist: ", name_of(mode->kind), ", α = ", factor_text(mode->alpha_cr)),
              axis_label("Distance from the base", span), "Twist and shift, each scaled to 1 [–]"};
  static constexpr std::array labels{"twist", "along y", "along z"};
  constexpr double rounding = 1e-6;
  for (std::size_t part = 0; part < parts.size(); ++part) {
    if (peaks.at(part) > rounding) {
      const double scale = part == 0 ? peaks[0] : std::max(peaks[1], peaks[2]);
      std::ranges::for_each(parts.at(part), [scale](double& value) { value /= scale; });
      chart.series.push_back(
          mode_series(parts.at(part), length_of(load.input.member) / span.size, labels.at(part), part));
    }
  }
  return drawn(chart);
}

/// A check's place on its code's column curve. AISC has one curve, which is not named.
struct CurvePoint {
  std::string label{};
  Curve curve = Curve::unstated;
  XY point{};
};

double reduction_on(Curve curve, double lambda) {
  return curve == Curve::unstated ? nominal_stress_ratio(lambda * lambda) : reduction_factor(curve, lambda);
}

std::optional<CurvePoint> curve_point(const Check& check) {
  std::string label = check.type.kind == CheckKind::torsional_buckling ? "T" : check.id;
  if (check.type.kind == CheckKind::flexural_buckling && check.type.axis) {
    label = name_of(*check.type.axis);
  }
  const auto steps = [&](const char* first, const char* second, const char* third) {
    const std::array found{find_step(check, first), find_step(check, second), find_step(check, third)};
    return std::count(found.begin(), found.end(), nullptr) == 0 ? std::optional(found) : std::nullopt;
  };
  if (const auto found = steps("curve", "lambda", "chi")) {
    const auto [name, lambda, chi] = *found;
    for (const Curve curve : {Curve::a0, Curve::a, Curve::b, Curve::c, Curve::d}) {
      if (curve_text(curve) == name->word) {
        return CurvePoint{label, curve, {lambda->value, chi->value}};
      }
    }
  }
  if (const auto found = steps("Fe", "Fn", "Fy")) {
    const auto [Fe, Fn, Fy] = *found;
    return CurvePoint{label, Curve::unstated, {std::sqrt(Fy->value / Fe->value), Fn->value / Fy->value}};
  }
  return std::nullopt;
}

template <class Function>
Series sampled(std::string label, std::string style, double first, double last, Function function) {
  constexpr int intervals = 48;
  Series series{std::move(label), std::move(style)};
  for (int index = 0; index <= intervals; ++index) {
    const double x = std::lerp(first, last, std::pow(static_cast<double>(index) / intervals, 1.5));
    series.points.push_back({x, function(x)});
  }
  return series;
}

std::string column_curve_chart(const std::vector<Check>& checks) {
  Chart chart;
  std::vector<Curve> curves;
  double widest = 2;
  for (const Check& check : checks) {
    const std::optional<CurvePoint> found = curve_point(check);
    // Someone else's check may use the same names for another curve.
    if (!found || !(std::abs(reduction_on(found->curve, found->point.x) - found->point.y) < 1e-6)) {
      continue;
    }
    widest = std::clamp(std::ceil(found->point.x), widest, 1e6);
    if (std::find(curves.begin(), curves.end(), found->curve) == curves.end()) {
      curves.push_back(found->curve);
    }
    const auto is_near = [&](const Mark& mark) {
      return std::hypot(mark.point.x - found->point.x, 2 * (mark.point.y - found->point.y)) < 0.06;
    };
    const auto near = std::find_if(chart.marks.begin(), chart.marks.end(), is_near);
    const bool stands_alone = near == chart.marks.end();
    if (!stands_alone) {
      near->label += ", " + found->label;
    }
    chart.marks.push_back({stands_alone ? found->label : "", found->point});
  }
  if (curves.empty()) {
    return "";
  }
  const bool is_aisc = curves.front() == Curve::unstated;
  chart.caption = "Place on the buckling curve";
  chart.x_label = is_aisc ? "Slenderness √(Fy / Fe) [–]" : "Non-dimensional slenderness λ [–]";
  chart.y_label = is_aisc ? "Fn / Fy [–]" : "Reduction factor χ [–]";
  for (const Curve curve : curves) {
    const auto reduction = [&](double lambda) { return reduction_on(curve, lambda); };
    chart.series.push_back(sampled(is_aisc ? "AISC 360 E3" : concat("curve ", curve_text(curve)),
                                   concat('s', chart.series.size() % line_styles), 0, widest, reduction));
  }
  chart.series.push_back(sampled("Euler", "faint", 1, widest, [](double lambda) { return 1 / (lambda * lambda); }));
  return drawn(chart);
}

std::string load_path_chart(const SheetLoad& load, Axis axis, const PlaneResult& plane) {
  const DisplayUnit force = display_unit("N", load.units);
  const DisplayUnit size = display_unit("m", load.units);
  Series path{std::string(plane.deflection->provider), "s0"};
  for (const Point& point : plane.deflection->load_path) {
    path.points.push_back({std::abs(point.value) / size.size, point.at / force.size});
  }
  if (path.points.size() < 2) {
    return "";
  }
  Chart chart{concat("Load against deflection about ", name_of(axis)),
              axis_label("Deflection", size),
              axis_label("Compression", force),
              {std::move(path)}};
  if (!plane.alpha_cr.empty() && plane.N_cr < 10 * load.result.N) {
    chart.levels.push_back({"critical load", plane.N_cr / force.size});
  }
  const double deflection = std::abs(plane.deflection->deflection);
  chart.marks.push_back({quantity(deflection, "m", load.units), {deflection / size.size, load.result.N / force.size}});
  return drawn(chart);
}

std::string motion_chart(Axis axis, const DynamicResult& motion) {
  Series response{"deflection / bow", "s0"};
  Series force{"force, not to scale", "s1"};
  for (const MotionPoint& instant : motion.history) {
    response.points.push_back({instant.time, instant.amplification});
    force.points.push_back({instant.time, instant.share_of_load * motion.largest});
  }
  if (motion.history.size() < 2) {
    return "";
  }
  return drawn({.caption = concat("Motion about ", name_of(axis), " under the short load"),
                .x_label = "Time [s]",
                .y_label = "Total deflection / bow [–]",
                .series = {std::move(response), std::move(force)},
                .marks = {{"largest " + readable(motion.largest), {motion.time_of_largest, motion.largest}}}});
}

}  // namespace

std::string member_charts(const SheetLoad& load) {
  std::string figures = mode_charts(load);
  if (load.result.spatial) {
    figures += twisting_chart(load, load.result.spatial->found);
  }
  figures += column_curve_chart(load.result.findings.checks);
  for (const Axis axis : both_axes) {
    const std::optional<PlaneResult>& plane = load.result.planes[axis];
    if (plane && plane->deflection) {
      figures += load_path_chart(load, axis, *plane);
    }
    if (plane && plane->dynamic) {
      figures += motion_chart(axis, *plane->dynamic);
    }
  }
  return figures + jib_charts(load);
}

}  // namespace pcrit::reports
