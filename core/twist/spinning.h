#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "frames/bracing.h"

namespace pcrit::twist {

struct BarEnd {
  std::size_t bar, node;

  [[nodiscard]] std::pair<std::size_t, std::size_t> key() const { return {bar, node}; }
};

/// Where bars in line can spin about their axis, since nothing is modelled that holds it: the ends that rest on a
/// support, and those at which the line ends on something else.
std::vector<BarEnd> ends_of_spinning_bars(const frames::Layout& layout, const frames::Bracing& bracing);

}  // namespace pcrit::twist
