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

  bool operator==(const DesignInput&) const = default;
};

/// Providers' ids; empty for the default.
struct ProviderChoice {
  std::string effective_length{}, dynamic_amplification{}, deflection{}, frame_buckling{}, spatial_buckling{},
      second_order{}, frame_motion{};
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

/// The numbers are the ABI's. By default it is second where pcrit finds the forces and a code is given.
enum class Order : std::uint8_t { unstated, first, second };

/// The imperfections of a frame's second-order analysis. The numbers are the ABI's.
struct ImperfectionChoice {
  enum class Kind : std::uint8_t {
    automatic,
    none,
    sway_in_load,  ///< The load holds the sway's equivalent forces. The rest are automatic.
  };
  Kind kind = Kind::automatic;
  double sway = 0;  ///< In place of the code's angle; zero for that.
  double bow = 0;   ///< Over the length, in place of the code's bows; zero for those.
};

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
  bool load_path = false;     ///< The load-deflection curve.
  bool spatial = false;       ///< All the factors with twist, and M_cr.
  bool statics = false;       ///< A frame's displacements, reactions and force diagrams.
  bool second_order = false;  ///< Beside checks on first-order forces, those on second-order ones.
};

class Methods;

/// What is the same for every member of a run.
struct Analysis {
  const Methods& methods;
  Detail detail{};
  bool compare = false;
  bool capacity = false;  ///< Every load is asked for the largest factor that passes.
  bool wants_only_verdict = false;
};

}  // namespace pcrit
