#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pcrit::reports {

struct XY {
  double x = 0, y = 0;
};

constexpr XY operator+(XY one, XY two) { return {one.x + two.x, one.y + two.y}; }
constexpr XY operator-(XY one, XY two) { return {one.x - two.x, one.y - two.y}; }
constexpr XY operator*(double factor, XY point) { return {factor * point.x, factor * point.y}; }

inline constexpr double figure_width = 340;
inline constexpr double figure_height = 240;

/// A drawing with y downwards. A style is a list of classes in report.css. Points that are not finite are left out.
class Svg {
 public:
  void path(const std::vector<XY>& points, std::string_view style);
  void polygon(const std::vector<XY>& points, std::string_view style);
  /// Many separate lines as one element.
  void paths(std::span<const std::vector<XY>> lines, std::string_view style);
  void circle(XY centre, double radius, std::string_view style);
  void arrow(XY tail, XY head, std::string_view style);
  /// The text is made safe here.
  void text(XY place, std::string_view content, std::string_view style = "");
  void upright_text(XY place, std::string_view content);
  /// What follows is likely to differ between members; see PackedSheets.
  void new_line() { body_ += '\n'; }

  /// An HTML figure.
  [[nodiscard]] std::string figure(std::string_view caption) const;

 private:
  std::string body_;
};

/// The rectangle around some points.
class Extent {
 public:
  void include(XY point);
  [[nodiscard]] bool is_empty() const { return low_.x > high_.x; }
  [[nodiscard]] XY low() const { return low_; }
  [[nodiscard]] XY high() const { return high_; }

  /// Pixels for each unit, such that the rectangle fills a figure but for the margin.
  [[nodiscard]] double scale(double margin) const;
  /// Where a point with y upwards then stands in the figure.
  [[nodiscard]] XY placed(XY point, double margin) const;

 private:
  XY low_{1e300, 1e300}, high_{-1e300, -1e300};
};

}  // namespace pcrit::reports
