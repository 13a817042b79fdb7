#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "frames/matrix.h"

namespace pcrit::frames {

/// Multiplies a vector, in place, by a symmetric matrix.
using SymmetricMap = std::function<void(Vector&)>;

struct LanczosRun {
  std::size_t size = 0, wanted = 1;
  unsigned seed = 0;
  double tolerance = 1e-8;  ///< On the residual; an eigenvalue is good to about its square.
};

struct Eigenvectors {
  std::vector<Vector> converged{};  ///< Orthonormal, with positive eigenvalues and verified residuals.
  Vector estimates{};               ///< Of all the wanted eigenvalues, from below, largest first.
};

/// The largest eigenvalues, as far as a few restarts find them. Copies of a repeated one may be missed.
Eigenvectors largest_eigenvectors(const SymmetricMap& map, const LanczosRun& run);

/// The same for one eigenvalue of a small map. It stops at any step and never restarts, so it needs fewer products.
Eigenvectors largest_eigenvector(const SymmetricMap& map, const LanczosRun& run);

}  // namespace pcrit::frames
