#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "model/frame.h"
#include "model/load.h"
#include "model/member.h"

namespace pcrit {

/// The numbers are the ABI's.
enum class ModeKind : std::uint8_t { flexural_y = 1, flexural_z, torsional, flexural_torsional, lateral_torsional };

inline const char* name_of(ModeKind kind) {
  static constexpr std::array names{"flexural-y", "flexural-z", "torsional", "flexural-torsional", "lateral-torsional"};
  return names.at(static_cast<std::size_t>(kind) - 1);
}

/// A member whose buckling with twist is sought.
struct SpatialCase {
  const Member& member;
  const Load& load;
  bool twisting_only = false;  ///< Leaves out each plane whose bending does not couple with the twist.
  /// The lowest flexural factors, where more is known than the supports say. N's work is scaled to give them.
  PerAxis<double> flexural{};
};

struct SpatialRequest {
  std::size_t modes = 1;
  std::size_t shape_points = 0;  ///< Along the member, or each bar.
  bool shares = false;
  double limit = rigid;  ///< No factor above it is sought.
};

struct SpatialPoint {
  Vector3 shift{};  ///< Of the shear centre: in a member's local axes, or in a frame's global ones.
  double twist = 0;
};

struct SpatialMode {
  double alpha_cr = 0;
  ModeKind kind = ModeKind::lateral_torsional;
  /// Evenly spaced, bar after bar. The largest of the shifts, and of the twists times the polar radius of gyration,
  /// is 1. It is all zero for a factor that has no smooth mode.
  std::vector<SpatialPoint> shape{};
  std::vector<double> shares{};  ///< Of the load's work, for each of a frame's bars.
};

struct SpatialBuckling {
  std::vector<SpatialMode> modes{};  ///< Rising; none where no multiple of the load is critical.
  std::size_t counted = 0;           ///< This many factors lie below counted_below, and all were found.
  double counted_below = 0;
  PerAxis<double> largest_moment{};  ///< Of a member, with its span loads.
  std::string outside_range{}, caution{};

  /// Infinite without a mode.
  [[nodiscard]] double lowest() const {
    return modes.empty() ? std::numeric_limits<double>::infinity() : modes.front().alpha_cr;
  }
};

/// How the rules of a code get their critical loads with twist.
class TwistSolver {
 public:
  virtual ~TwistSolver() = default;
  /// The lowest factor, which may be infinite. NotApplicable says why it cannot be found.
  [[nodiscard]] virtual double lowest_factor(const SpatialCase& input) const = 0;
};

}  // namespace pcrit
