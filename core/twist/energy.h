#pragma once

#include <cstddef>

#include "frames/matrix.h"
#include "twist/beam.h"

// Vlasov's energy about a straight axis. In each plane, with the shear centre at e, Wagner's term j, the moment M
// about the other axis, and loads q at a above the shear centre:
//
//   2U = int EI kappa^2 + S gamma^2 + EIw (phi" + 2 phi' h' / h)^2 + GIt phi'^2
//   2W = int N (centroid's slope^2 + (Iy + Iz) / A phi'^2) + T (v' w" - w' v")
//          + 2 M psi kappa - 2 (M psi)' gamma - 2 M j phi'^2 - M e" phi^2 - q a phi^2
//
// where kappa = v" - gamma' - e psi" - 2 e' psi'. Kinks and steps of e leave terms at their places.

namespace pcrit::twist {

/// Twice the strain energy, and twice the work of the scaled and of any held forces. They are quadratic forms:
/// only their symmetric parts count.
struct Matrices {
  frames::Matrix strain{}, scaled{}, held{};
};

/// On the element's Columns. Rigid holds are not in them.
Matrices matrices_of(const Beam& beam, const BeamMesh& mesh, std::size_t element);

}  // namespace pcrit::twist
