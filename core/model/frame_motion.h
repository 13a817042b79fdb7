#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "model/frame_response.h"
#include "model/load.h"

namespace pcrit {

/// How the part of a frame's load that is not held comes and goes.
struct Timing {
  std::vector<Point> history{};  ///< Its shares at rising times, with none before or after. Empty for a static load.
  double duration = 0;           ///< For which the motion is followed; zero for until its largest is known.
};

/// What is wanted of a frame's motion from rest under its held load.
struct MotionRequest {
  Timing timing{};
  double damping = 0;                             ///< A share of critical.
  std::span<const Imperfection> imperfections{};  ///< One motion for each; without any, one of the perfect frame.
  double stiffness = 1;                           ///< As in ResponseRequest, like the next.
  std::span<const double> bending_stiffness{};
  /// A number for each bar, below their count. Those with the same one share their instants. Empty for each alone.
  std::span<const std::size_t> groups{};
  std::size_t points = 2;  ///< Along each bar, evenly spaced from end to end.
  std::size_t periods = 0;
  std::size_t trace_points = 0;
  bool wants_still = false;
};

/// What is highest at an instant. The numbers are the ABI's.
enum class Extreme : std::uint8_t {
  stress,
  stability,  ///< The stress over fy, with the compression over the bar's Euler load.
  compression,
  tension,
  positive_My,
  negative_My,
  Mz,
  shear,
  torque,
};
inline constexpr std::size_t extreme_count = 9;

struct BarInstant {
  double time = 0, share = 0;
  double value = 0;  ///< Of its group, over one that yields it; zero or less if it never has any. It ranks motions.
  std::vector<BarPoint> points{};
};

struct Bounds {
  Vector6 least{}, greatest{};
};

struct FrameMotion {
  /// `unstable` where it does not stand under the held load, and then nothing else is known, or where it snaps through.
  Ending ending = Ending::stands;
  double until = 0;                                           ///< It was followed.
  std::vector<std::array<BarInstant, extreme_count>> bars{};  ///< By Extreme.
  std::vector<Bounds> displacements{}, reactions{};           ///< By node.
  std::vector<std::vector<BarPoint>> still{};  ///< At rest under the peak, if that is wanted and it stands there.
  std::vector<Point> trace{};                  ///< The highest stress over fy of any bar, against time.
};

struct FrameMotions {
  std::vector<double> periods{};  ///< The longest natural ones under the held load, with the first imperfection.
  double load_period = 0;         ///< Rayleigh's, of the deflection under the short load.
  std::vector<FrameMotion> each{};
  std::string caution{};  ///< Where the largest may still have been to come.
};

/// BadInput at "load/history".
void require_rising_times(std::span<const Point> history);
/// The first of the largest size.
Point peak_of_history(std::span<const Point> history);
/// BadInput's subject starts with "load".
void validate_short_load(const FrameLoad& load, const Timing& timing);
/// The held actions and this share of the others.
FrameLoad at_share(FrameLoad load, double share);

}  // namespace pcrit
