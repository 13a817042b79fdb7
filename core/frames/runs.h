#pragma once

#include <cstddef>
#include <vector>

#include "frames/geometry.h"

namespace pcrit::frames {

/// One physical member: bars in line, with the same axes, joined rigidly at nodes that nothing else touches.
struct Run {
  std::vector<std::size_t> bars{};
  std::size_t from = 0, to = 0;  ///< Its end nodes, in the direction of its first bar.
  double length = 0;
};

/// Every bar is in exactly one.
std::vector<Run> runs_of(const Layout& layout);

}  // namespace pcrit::frames
