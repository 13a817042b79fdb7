#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "frames/geometry.h"

namespace pcrit::frames {

/// The cosine of about one degree, which allows for rounded coordinates.
inline constexpr double cosine_in_line = 0.9998;

/// Bars that follow each other.
struct Run {
  std::vector<std::size_t> bars{}, nodes{};  ///< In order, from end to end.
  double length = 0;
};

/// The bar that goes on from this one at one of its nodes. It must hold both ways.
using Onward = std::function<std::optional<std::size_t>(std::size_t bar, std::size_t node)>;

/// Every bar is in exactly one. Each has the direction of its bar with the lowest index.
std::vector<Run> trace_runs(const Layout& layout, const Onward& onward);

/// Goes on to a bar in line, with the same axes, that is joined rigidly at a node which nothing else touches.
/// It refers to the layout.
Onward past_splices(const Layout& layout, double least_cosine = cosine_in_line);

}  // namespace pcrit::frames
