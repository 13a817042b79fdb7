#pragma once

#include <pcrit/abi.h>

#include <boost/core/noncopyable.hpp>
#include <vector>

#include "model/frame_response.h"

// The provider's side of a second-order call.

namespace pcrit {

std::vector<Imperfection> imperfections_from(const pcrit_imperfection* first, std::uint32_t count, std::uint32_t stride,
                                             const Frame& frame);
void require_finite_points(std::span<const BarPoint> points);
/// Returns the end of what it wrote. A null target gets nothing.
pcrit_bar_point* write_points(std::span<const BarPoint> points, pcrit_bar_point* target);

/// It points into itself, so it stays where it is built.
struct OwnSecondOrderCase : boost::noncopyable {
  /// Also checks that the result has room for the answer.
  OwnSecondOrderCase(const pcrit_second_order_case* input, const pcrit_second_order* result);

  Frame frame;
  FrameLoad load;
  std::vector<Imperfection> imperfections;
  ResponseRequest request;
};

void write_responses(std::span<const FrameResponse> responses, const pcrit_second_order* result);

}  // namespace pcrit
