#pragma once

#include <string>
#include <vector>

#include "codes/design_keys.h"
#include "model/load.h"
#include "model/member.h"

namespace pcrit {

struct DesignInput {
  std::string code{};  ///< A member_check provider's id; empty for analysis only.
  std::vector<DesignOption> options{};
};

/// Providers' ids; empty for the default.
struct ProviderChoice {
  std::string effective_length{}, dynamic_amplification{}, deflection{}, frame_buckling{}, spatial_buckling{};
};

/// A member, and how it is to be assessed.
struct MemberTask {
  Member member{};
  std::vector<double> luffing_angles{};  ///< Of a rigged jib, above the horizontal, rising.
  DesignInput design{};
  ProviderChoice providers{};
  int modes = 1;
};

/// Enough for most members to take part in one.
inline constexpr int usual_frame_modes = 6;

/// Internal forces other than N in one bar, from the host's own analysis.
struct HostForces {
  std::size_t bar = 0;
  Load load{};
};

/// What a report needs beyond the verdict; the rest is not computed.
struct Detail {
  bool steps = false;
  int shape_points = 0;  ///< For modes and deflected shapes, evenly spaced from base to top.
  bool history = false;
  bool load_path = false;  ///< The load-deflection curve.
  bool spatial = false;    ///< All the factors with twist, and M_cr.
};

class Methods;

/// What is the same for every member of a run.
struct Analysis {
  const Methods& methods;
  Detail detail{};
  bool compare = false;
};

}  // namespace pcrit
