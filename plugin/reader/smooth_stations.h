#pragma once

#include <span>
#include <vector>

#include "model/member.h"

namespace pcrit {

/// Cuts the segments between stations so finely that I follows a smooth curve through them, from step to step.
/// BadInput where that curve would meet zero without a slope.
std::vector<Segment> smoothed(std::span<const Segment> segments);

}  // namespace pcrit
