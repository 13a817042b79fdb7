#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/frame.h"

namespace pcrit {

/// What is wanted of a frame's buckling analysis.
struct FrameRequest {
  std::size_t modes = 1;
  bool bars = true;  ///< Their forces and effective lengths.
  bool shapes = false;
  std::size_t shape_points = 0;  ///< Along each bar.
};

enum class LengthBasis : std::uint8_t { mode = 1, bound, pinned };

/// A compressed frame member's effective length about one axis.
struct FrameLength {
  LengthBasis basis = LengthBasis::mode;
  double K = 0, K_system = 0, N_cr = 0, L_cr = 0;
  int mode = 0;  ///< Counted from 1; with the share, only for LengthBasis::mode.
  double share = 0;
  bool sways = false;
};

/// Internal forces at one section. N is compression, My' = Vz and Mz' = Vy.
struct SectionForces {
  double N = 0;
  PerAxis<double> shear{};  ///< By the axis of the bending that it belongs to.
  double torque = 0;
  PerAxis<double> moment{};

  bool operator==(const SectionForces&) const = default;
};

struct EndForces {
  SectionForces from{}, to{};
};

/// The forces at one place along a bar.
struct DiagramPoint {
  double at = 0;
  SectionForces forces{};
};

/// The part of a bar between two of its lateral restraints.
struct BarPiece {
  double length = 0;
  EndForces forces{};
};

struct BarResult {
  EndForces forces{};
  PerAxis<std::optional<FrameLength>> lengths{};
  std::vector<BarPiece> pieces{};  ///< From its start; empty for a bar in one piece.
  PerAxis<double> tilt{};          ///< The slope of its chord, on which loads along the bar bend it.
  /// What its compression adds to its moments as it bends, evenly from end to end; empty for nothing.
  PerAxis<std::vector<double>> growth{};
};

struct FrameMode {
  std::vector<Vector6> nodes{};
  std::vector<std::vector<Vector3>> bars{};  ///< Global translations at evenly spaced points of each bar.
};

struct FrameBuckling {
  std::vector<double> alpha_cr{};  ///< A single zero where the held loads alone buckle the frame.
  std::size_t counted = 0;         ///< This many factors lie below counted_below, and all were found.
  double counted_below = 0;
  std::optional<double> alpha_sway{};
  std::vector<BarResult> bars{};
  std::vector<FrameMode> shapes{};
  std::string outside_range{}, caution{};
};

/// EN 1993-1-1 5.2.1(3): from this factor on, first-order forces are enough.
inline constexpr double first_order_limit = 10;

}  // namespace pcrit
