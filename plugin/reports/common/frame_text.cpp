#include "reports/common/frame_text.h"

#include <algorithm>
#include <cmath>

#include "frames/geometry.h"
#include "model/text.h"
#include "reports/common/numbers.h"
#include "reports/common/verdict.h"

namespace pcrit::reports {

const FrameLoadInput& given_load(const FrameInput& input, const FrameResult& frame, const FrameLoadResult& load) {
  return input.loads.at(static_cast<std::size_t>(&load - frame.loads.data()));
}

const char* analysis_of(const FrameLoadInput& given, const FrameLoadResult& load) {
  return load.is_second_order ? "second-order" : given.is_from_host() ? "host" : "first-order";
}

std::string analyses_text(const FrameInput& input, const FrameResult& frame) {
  std::string text;
  for (const std::string_view kind : {"second-order", "first-order", "host"}) {
    const auto has_it = [&](const FrameLoadResult& load) {
      return analysis_of(given_load(input, frame, load), load) == kind;
    };
    if (std::ranges::any_of(frame.loads, has_it)) {
      text += concat(text.empty() ? "" : " and ", kind == "host" ? "the host's" : kind, " analysis");
    }
  }
  return text;
}

const char* kind_of(const Instability& found) {
  return found.ending == Ending::too_far          ? "too-far"
         : found.ending == Ending::no_convergence ? "no-convergence"
                                                  : "unstable";
}

std::string instability_text(const Instability& found, bool is_moving) {
  const char* when = found.factor > 0 ? " in the motion" : " under the held loads";
  return concat(found.ending == Ending::too_far          ? "turns too far"
                : found.ending == Ending::no_convergence ? "no convergence"
                                                         : "unstable",
                is_moving ? when : " at " + factor_text(found.factor));
}

std::string own_buckling_text(const OwnBuckling& own) {
  return concat(own.member, " about ", name_of(own.axis), " at ", factor_text(own.factor));
}

std::optional<double> lowest_factor(const FrameLoadResult& load) {
  const bool is_unstable = load.instability && load.instability->ending == Ending::unstable;
  const double lowest =
      std::min({load.alpha_cr.empty() ? rigid : load.alpha_cr.front(),
                load.own_buckling ? load.own_buckling->factor : rigid, is_unstable ? load.instability->factor : rigid});
  return lowest < rigid ? std::optional(lowest) : std::nullopt;
}

bool has_reactions(const FrameNode& node, FramePlane plane) {
  return (node.fixed & frames::directions_in(plane)).any() || node.springs != Vector6{};
}

bool has_known_moments(const FrameMemberResult& member, bool is_from_host) {
  return !is_from_host || member.largest_moment != PerAxis<double>{};
}

PerAxis<std::optional<double>> other_K_of_check(const FrameMemberResult& member) {
  PerAxis<std::optional<double>> others;
  for (const Axis axis : both_axes) {
    const std::optional<Critical> shown = critical_of(member, axis);
    if (const double K = member.K_check[axis]; K > 0 && (!shown || std::abs(K - shown->K) > 1e-6 * K)) {
      others[axis] = K;
    }
  }
  return others;
}

}  // namespace pcrit::reports
