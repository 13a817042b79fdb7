#pragma once

#include <cstddef>
#include <vector>

#include "model/frame.h"

namespace pcrit {

/// How a bar lies between the places where the frame restrains it. A node that only splits a member, or that
/// only carries a stub, restrains nothing.
struct BarSpan {
  double twist_length = 0;    ///< Between restraints against twisting and moving sideways.
  bool is_part = false;       ///< That length is more than the bar's own.
  bool has_free_end = false;  ///< That length ends in the air.
  PerAxis<bool> continues{};  ///< Bending about this axis goes on past a node that does not hold it.
};

/// For each bar of a sound frame.
std::vector<BarSpan> spans_of(const Frame& frame);

}  // namespace pcrit
