#pragma once

#include <pcrit/abi.h>

#include <algorithm>
#include <vector>

#include "model/frame_buckling.h"

namespace pcrit {

inline constexpr std::uint32_t most_frame_modes = 1000;

// The provider's side of a frame call. Whatever is null, not finite or unknown is BadInput.

Frame frame_from(const pcrit_frame* frame);
FrameLoad frame_load_from(const pcrit_frame_load* load);

/// Also checks that there is room for what it asks.
FrameRequest request_from(const pcrit_frame_buckling* result, const Frame& frame);
void write_frame_buckling(const FrameBuckling& buckling, const Frame& frame, pcrit_frame_buckling* result);

void write_section_forces(const SectionForces& forces, double (&target)[6]);

/// Returns the end of what it wrote. A null target gets nothing.
template <class Row>
double* write_rows(const std::vector<Row>& rows, double* target) {
  for (std::size_t index = 0; target != nullptr && index < rows.size(); ++index) {
    target = std::ranges::copy(rows[index], target).out;
  }
  return target;
}

}  // namespace pcrit
