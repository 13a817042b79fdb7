#pragma once

#include <string>
#include <vector>

#include "reports/common/numbers.h"
#include "reports/figures/svg.h"

namespace pcrit::reports {

struct Series {
  std::string label{};  ///< For the legend; may be empty.
  std::string style{};
  std::vector<XY> points{};
};

/// A horizontal line across the chart.
struct Level {
  std::string label{};
  double y = 0;
};

struct Mark {
  std::string label{};
  XY point{};
};

/// Its axes take in all its data, and y = 0.
struct Chart {
  std::string caption{}, x_label{}, y_label{};
  std::vector<Series> series{};
  std::vector<Level> levels{};
  std::vector<Mark> marks{};
};

/// "Force [kN]".
std::string axis_label(std::string_view what, const DisplayUnit& unit);

/// An HTML figure; empty without data.
std::string drawn(const Chart& chart);

}  // namespace pcrit::reports
