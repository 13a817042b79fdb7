#pragma once

#include <functional>
#include <span>

#include "model/frame.h"
#include "model/frame_buckling.h"

namespace pcrit {

using FrameSolver = std::function<FrameBuckling(const Frame&, const FrameLoad&, const FrameRequest&)>;

/// Solves a frame by a method that knows no `restraints`. In space, each lateral one cuts its bar, and ties that node
/// to the ground. The results are for the frame as it is given.
FrameBuckling solve_with_ties(const Frame& frame, const FrameLoad& load, const FrameRequest& request,
                              const FrameSolver& solve);

/// For a whole whose largest compression is given, at the factor of one of its pieces, with that piece's compression.
FrameLength length_over(std::span<const Segment> segments, Axis axis, double compression, FrameLength weakest,
                        double of_weakest);

}  // namespace pcrit
