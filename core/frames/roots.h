#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "frames/eigenproblem.h"

namespace pcrit::frames {

/// Factors that differ by less than this share are one repeated root.
inline constexpr double same_root = 1e-6;

struct Root {
  double factor = 0;
  Vector mode{};  ///< Scaled so that x'G x = 1.
};

struct Roots {
  /// Rising and without a gap: the wanted number if there are so many, and more to complete a repeated root.
  std::vector<Root> found{};
  /// Only these are known to have every copy of their root among them.
  std::size_t whole = 0;
  std::size_t counted = 0;  ///< The inertia of the pencil at counted_below.
  double counted_below = 0;
};

struct RootRequest {
  std::size_t wanted = 1;
  std::optional<double> limit{};  ///< Seek none above it. Without it there must be a root.
  double guess = 1;               ///< The order of size of the highest wanted root.
  bool expects_all = false;       ///< They most likely lie below the limit, so it seeks them before it counts there.
  double tolerance = 1e-8;        ///< On a mode. Its factor is good to about the square.
};

/// The lowest positive factors at which the pencil is singular. None at all if it is unstable at zero.
std::optional<Roots> lowest_roots(const Eigenproblem& pencil, const RootRequest& request);

}  // namespace pcrit::frames
