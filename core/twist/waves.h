#pragma once

#include <optional>

#include "model/spatial_buckling.h"

// Ritz's method in ten polynomials that stand for sine waves. Each plane's stiffness is diagonal in them, so v and w
// are eliminated exactly, and the twist alone is iterated.

namespace pcrit::twist {

/// Each plane's Euler load and the force that works on it, and what couples it with the twist at mid-length and from
/// end to end.
struct ForkPlane {
  double euler = 0, N = 0, coupling = 0, rise = 0;
  double axial_coupling = 0;  ///< N's part of it.
  [[nodiscard]] bool couples() const { return coupling != 0 || rise != 0; }
};

struct ForkCase {
  PerAxis<ForkPlane> planes{};
  double GIt = 0, warping = 0;   ///< The latter is EIw (pi / L)^2.
  double wagner = 0, axial = 0;  ///< What the load takes from GIt: in all, and by N.

  [[nodiscard]] bool has_gradient() const { return planes.y.rise != 0 || planes.z.rise != 0; }
};

/// The lowest mode without its shape, or with `counts` false just its factor. None where the waves do not resolve it.
std::optional<SpatialBuckling> lowest_by_waves(const ForkCase& fork, bool counts);

}  // namespace pcrit::twist
