#include "reports/figures/chart.h"

#include <algorithm>
#include <cmath>

#include "model/text.h"
#include "reports/common/safe_text.h"

namespace pcrit::reports {
namespace {

constexpr double plot_left = 54;
constexpr double plot_right = figure_width - 14;
constexpr double plot_top = 24;
constexpr double plot_bottom = figure_height - 36;
constexpr double letter_width = 6.2;

/// An axis that ends on multiples of 1, 2 or 5 times a power of ten.
class Scale {
 public:
  Scale(double low, double high, double low_pixel, double high_pixel) : low_pixel_(low_pixel), high_pixel_(high_pixel) {
    const double size = std::max(std::abs(low), std::abs(high));
    if (!(high - low > 1e-9 * size) || size < 1e-200) {
      high = low + std::max(size, 1.0);
    }
    const double rough = high / 6 - low / 6;
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    for (const double multiple : {10, 5, 2, 1}) {
      step_ = multiple * power >= rough * 0.999 ? multiple * power : step_;
    }
    first_ = std::floor(low / step_ + 0.02);
    count_ = std::clamp(static_cast<int>(std::ceil(high / step_ - 0.02) - first_), 1, 12);
  }

  [[nodiscard]] double pixel(double value) const {
    return std::lerp(low_pixel_, high_pixel_, (value / step_ - first_) / count_);
  }

  [[nodiscard]] std::vector<double> ticks() const {
    std::vector<double> values;
    for (int tick = 0; tick <= count_; ++tick) {
      values.push_back((first_ + tick) * step_);
    }
    return values;
  }

 private:
  double low_pixel_, high_pixel_;
  double step_ = 1, first_ = 0;
  int count_ = 1;
};

Extent extent_of(const Chart& chart) {
  Extent extent;
  for (const Series& series : chart.series) {
    for (const XY point : series.points) {
      extent.include(point);
    }
  }
  for (const Mark& mark : chart.marks) {
    extent.include(mark.point);
  }
  if (!extent.is_empty()) {
    extent.include({extent.low().x, 0});
    for (const Level& level : chart.levels) {
      extent.include({extent.low().x, level.y});
    }
  }
  return extent;
}

void draw_axes(Svg& svg, const Chart& chart, const Scale& x, const Scale& y) {
  std::vector<std::vector<XY>> grid;
  for (const double tick : x.ticks()) {
    grid.push_back({{x.pixel(tick), plot_top}, {x.pixel(tick), plot_bottom}});
    svg.text({x.pixel(tick), plot_bottom + 13}, readable(tick), "middle");
  }
  for (const double tick : y.ticks()) {
    grid.push_back({{plot_left, y.pixel(tick)}, {plot_right, y.pixel(tick)}});
    svg.text({plot_left - 5, y.pixel(tick) + 3.3}, readable(tick), "end");
  }
  svg.paths(grid, "grid");
  svg.path({{plot_left, plot_top}, {plot_left, plot_bottom}}, "axis");
  svg.path({{plot_left, y.pixel(0)}, {plot_right, y.pixel(0)}}, "axis");
  svg.text({(plot_left + plot_right) / 2, figure_height - 6}, chart.x_label, "middle label");
  svg.upright_text({11, (plot_top + plot_bottom) / 2}, chart.y_label);
}

void draw_legend(Svg& svg, const std::vector<Series>& all_series) {
  double x = 14;
  for (const Series& series : all_series) {
    if (!series.label.empty()) {
      svg.path({{x, 9}, {x + 14, 9}}, series.style);
      svg.text({x + 18, 12.3}, series.label);
      x += 27 + letter_width * static_cast<double>(display_width(series.label));
    }
  }
}

void draw_mark(Svg& svg, XY place, const std::string& label) {
  const bool fits_right = place.x + letter_width * static_cast<double>(display_width(label)) < plot_right;
  svg.circle(place, 3.5, "mark");
  svg.text(place + XY{fits_right ? 7.0 : -7.0, place.y < plot_top + 14 ? 13.0 : -6.0}, label,
           fits_right ? "halo" : "halo end");
}

}  // namespace

std::string axis_label(std::string_view what, const DisplayUnit& unit) { return concat(what, " [", unit.name, ']'); }

std::string drawn(const Chart& chart) {
  const Extent extent = extent_of(chart);
  if (extent.is_empty()) {
    return "";
  }
  const Scale x(extent.low().x, extent.high().x, plot_left, plot_right);
  const Scale y(extent.low().y, extent.high().y, plot_bottom, plot_top);
  const auto place = [&](XY point) { return XY{x.pixel(point.x), y.pixel(point.y)}; };
  Svg svg;
  draw_axes(svg, chart, x, y);
  for (const Series& series : chart.series) {
    std::vector<XY> points(series.points.size());
    std::transform(series.points.begin(), series.points.end(), points.begin(), place);
    svg.new_line();
    svg.path(points, series.style);
  }
  svg.new_line();
  draw_legend(svg, chart.series);
  for (const Level& level : chart.levels) {
    svg.path({{plot_left, y.pixel(level.y)}, {plot_right, y.pixel(level.y)}}, "level");
    svg.text({plot_left + 4, y.pixel(level.y) + 11}, level.label, "halo");
  }
  for (const Mark& mark : chart.marks) {
    draw_mark(svg, place(mark.point), mark.label);
  }
  return svg.figure(chart.caption);
}

}  // namespace pcrit::reports
