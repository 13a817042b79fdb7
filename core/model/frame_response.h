#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "model/frame_buckling.h"

namespace pcrit {

/// How one bar differs from its drawing, free of stress. The vectors are global.
struct BarImperfection {
  Vector3 lean{};  ///< Where its `to` end stands off its place, when its `from` end is in place.
  Vector3 bow{};   ///< The middle of a parabola between its ends. An axial-only bar only takes its moment.
  /// A bow that only softens the bar along its axis, as it does a pinned strut: the bar is longer than its chord by
  /// `surplus`, and the bow grows without bound at the critical force. Zero for none.
  double surplus = 0, critical_force = 0;
};

/// Either list may be empty, for none.
struct Imperfection {
  std::vector<BarImperfection> bars{};
  std::vector<Vector3> links{};  ///< The lean of each.
};

/// What is wanted of a frame's static analysis.
struct ResponseRequest {
  bool second_order = true;
  std::span<const Imperfection> imperfections{};  ///< One response for each; without any, one of the perfect frame.
  double stiffness = 1;                           ///< A factor on every bar and spring.
  std::span<const double> bending_stiffness{};    ///< Further ones on each bar's EIy and EIz in turn; empty for none.
  std::size_t points = 2;                         ///< Along each bar, evenly spaced from end to end.
};

/// The numbers are the ABI's.
enum class Ending : std::uint8_t {
  stands = 1,
  unstable,
  too_far,  ///< It deflects beyond the method's range.
  no_convergence,
};

struct BarPoint {
  SectionForces forces{};  ///< About the bar's deformed chord. At a point load, those on the side of its `from` end.
  Vector3 shift{};         ///< Global, from the imperfect shape.
};

/// The frame under the whole load, or else under the most of it that it was found to carry.
struct FrameResponse {
  Ending ending = Ending::stands;
  double factor = 1;  ///< On the load that scales; zero where the held load alone is too much.
  std::vector<Vector6> displacements{}, reactions{};  ///< By node. Reactions hold those of its springs.
  std::vector<std::vector<BarPoint>> bars{};          ///< The first and last hold the loads on the bar's very ends.
  FrameMode shape{};                                  ///< In which it loses its stability; else empty.
};

}  // namespace pcrit
