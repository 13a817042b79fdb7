#pragma once

#include <optional>
#include <string>

#include "reports/report.h"

// What every format says of a frame's analysis.
namespace pcrit::reports {

/// `load` is one of the frame's.
const FrameLoadInput& given_load(const FrameInput& input, const FrameResult& frame, const FrameLoadResult& load);

/// Whose forces the members show: "first-order", "second-order" or "host".
const char* analysis_of(const FrameLoadInput& given, const FrameLoadResult& load);
/// "second-order analysis", with each kind that its loads had; empty without loads.
std::string analyses_text(const FrameInput& input, const FrameResult& frame);

/// "unstable", "too-far" or "no-convergence".
const char* kind_of(const Instability& found);
/// "unstable at 0.62".
std::string instability_text(const Instability& found, bool is_moving = false);
/// "D1 about z at 0.85".
std::string own_buckling_text(const OwnBuckling& own);
/// Of the frame's modes, a member's own buckling, and an instability.
std::optional<double> lowest_factor(const FrameLoadResult& load);

bool has_reactions(const FrameNode& node, FramePlane plane);
/// A host's `axial` forces alone say nothing of moments.
bool has_known_moments(const FrameMemberResult& member, bool is_from_host);
/// Where it is not the K that the member shows.
PerAxis<std::optional<double>> other_K_of_check(const FrameMemberResult& member);

}  // namespace pcrit::reports
