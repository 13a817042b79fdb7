#include "reports/figures/svg.h"

#include <algorithm>
#include <cmath>

#include "model/text.h"
#include "reports/common/numbers.h"
#include "reports/common/safe_text.h"

namespace pcrit::reports {
namespace {

bool is_drawable(XY point) { return std::abs(point.x) < 1e5 && std::abs(point.y) < 1e5; }

std::string pixels(double value) {
  std::string text = fixed(value, 1);
  return text.ends_with(".0") ? text.erase(text.size() - 2) : text;
}

std::string path_data(const std::vector<XY>& points) {
  std::string data;
  for (const XY point : points) {
    if (is_drawable(point)) {
      data += concat(data.empty() ? 'M' : ' ', pixels(point.x), ' ', pixels(point.y));
    }
  }
  return data;
}

std::string path_element(std::string_view data, std::string_view style) {
  return data.starts_with('M') ? concat("<path class=\"", style, "\" d=\"", data, "\"/>") : "";
}

}  // namespace

void Svg::path(const std::vector<XY>& points, std::string_view style) {
  body_ += path_element(path_data(points), style);
}

void Svg::polygon(const std::vector<XY>& points, std::string_view style) {
  body_ += path_element(path_data(points) + 'Z', style);
}

void Svg::paths(std::span<const std::vector<XY>> lines, std::string_view style) {
  std::string data;
  for (const std::vector<XY>& line : lines) {
    data += path_data(line);
  }
  body_ += path_element(data, style);
}

void Svg::circle(XY centre, double radius, std::string_view style) {
  if (is_drawable(centre)) {
    body_ += concat("<circle class=\"", style, "\" cx=\"", pixels(centre.x), "\" cy=\"", pixels(centre.y), "\" r=\"",
                    pixels(radius), "\"/>");
  }
}

void Svg::arrow(XY tail, XY head, std::string_view style) {
  const XY shaft = head - tail;
  const XY along = (1 / std::hypot(shaft.x, shaft.y)) * shaft;
  const XY across{-along.y, along.x};
  const XY neck = head - 6 * along;
  path({tail, neck}, style);
  polygon({head, neck + 2.4 * across, neck - 2.4 * across}, concat(style, " solid"));
}

void Svg::text(XY place, std::string_view content, std::string_view style) {
  if (is_drawable(place) && !content.empty()) {
    body_ += concat("<text", style.empty() ? "" : concat(" class=\"", style, '"'), " x=\"", pixels(place.x), "\" y=\"",
                    pixels(place.y), "\">", markup(content), "</text>");
  }
}

void Svg::upright_text(XY place, std::string_view content) {
  body_ += concat(R"(<text class="middle label" transform="translate()", pixels(place.x), ' ', pixels(place.y),
                  ") rotate(-90)\">", markup(content), "</text>");
}

std::string Svg::figure(std::string_view caption) const {
  return concat(R"(<figure><svg role="img" viewBox="0 0 )", figure_width, ' ', figure_height, "\" aria-label=\"",
                markup(caption), "\">\n", body_, "\n</svg><figcaption>", markup(caption), "</figcaption></figure>\n");
}

void Extent::include(XY point) {
  if (std::isfinite(point.x) && std::isfinite(point.y)) {
    low_ = {std::min(low_.x, point.x), std::min(low_.y, point.y)};
    high_ = {std::max(high_.x, point.x), std::max(high_.y, point.y)};
  }
}

double Extent::scale(double margin) const {
  const XY size = high_ - low_;
  return 1 / std::max({size.x / (figure_width - 2 * margin), size.y / (figure_height - 2 * margin), 1e-30});
}

XY Extent::placed(XY point, double margin) const {
  const XY offset = scale(margin) * (point - 0.5 * (low_ + high_));
  return {figure_width / 2 + offset.x, figure_height / 2 - offset.y};
}

}  // namespace pcrit::reports
