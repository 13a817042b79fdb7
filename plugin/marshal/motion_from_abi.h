#pragma once

#include <pcrit/abi.h>

#include <boost/core/noncopyable.hpp>
#include <vector>

#include "model/frame_motion.h"

// The provider's side of a call for a frame's motion.

namespace pcrit {

/// Gives the frame its masses. The request has only the timing and the damping.
MotionRequest short_load_from(const pcrit_short_load* source, Frame& frame);

/// It points into itself, so it stays where it is built.
struct OwnMotionCase : boost::noncopyable {
  /// Also checks that the result has room for the answer.
  OwnMotionCase(const pcrit_motion_case* input, const pcrit_frame_motion* result);

  Frame frame;
  FrameLoad load;
  std::vector<Imperfection> imperfections;
  std::vector<std::size_t> groups;
  MotionRequest request;
};

void write_motions(const FrameMotions& motions, pcrit_frame_motion* result);

}  // namespace pcrit
