#pragma once

#include <optional>
#include <span>
#include <vector>

#include "frames/roots.h"
#include "frames/structure.h"

namespace pcrit::frames {

struct Mode {
  double factor = 0;
  Vector nodes{};                  ///< By freedom.
  std::vector<Vector> elements{};  ///< The coordinates of each.
};

struct Modes {
  Mesh mesh{};
  std::vector<Mode> found{};  ///< As in Roots, like the three that follow.
  std::size_t whole = 0, counted = 0;
  double counted_below = 0;
  /// Where fewer than the wanted modes come before a bar's compression reaches its shear stiffness.
  std::optional<double> shear_limit{};
};

/// Refines the bars until they are accurate at the highest wanted factor. `places` are for their shapes.
/// Nothing if the held forces alone buckle the frame.
std::optional<Modes> lowest_modes(const Structure& structure, const AxialForces& forces, std::size_t wanted,
                                  std::span<const double> places);

}  // namespace pcrit::frames
