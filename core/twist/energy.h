#pragma once

#include <algorithm>
#include <boost/math/quadrature/gauss.hpp>
#include <cstddef>

#include "frames/matrix.h"
#include "twist/fields.h"

// Vlasov's energy about a straight axis. In each plane, with the shear centre at e, Wagner's term j, the moment M
// about the other axis, and loads q at a above the shear centre:
//
//   2U = int EI kappa^2 + S gamma^2 + EIw (phi" + 2 phi' h' / h)^2 + GIt phi'^2
//   2W = int N (centroid's slope^2 + (Iy + Iz) / A phi'^2) + T (v' w" - w' v")
//          + 2 M psi kappa - 2 (M psi)' gamma - 2 M j phi'^2 - M e" phi^2 - q a phi^2
//
// where kappa = v" - gamma' - e psi" - 2 e' psi'. Kinks and steps of e leave terms at their places.

namespace pcrit::twist {

/// Twice the strain energy, and twice the work of the scaled and of any held forces.
struct Matrices {
  frames::Matrix strain{}, scaled{}, held{};
};

/// On the element's Columns. Rigid holds are not in them.
Matrices matrices_of(const Beam& beam, const BeamMesh& mesh, std::size_t element);

/// Calls visit(x, weight) for Gauss points between each two breaks within the element.
template <class Visit>
void integrate(const BeamMesh& mesh, const Element& element, Visit visit) {
  const auto over = [&]<unsigned count>(double from, double to) {
    using Gauss = boost::math::quadrature::gauss<double, count>;
    const double half = (to - from) / 2;
    for (std::size_t i = 0; i < Gauss::abscissa().size(); ++i) {
      const double offset = half * Gauss::abscissa()[i];
      visit(from + half + offset, half * Gauss::weights()[i]);
      if (offset > 0) {
        visit(from + half - offset, half * Gauss::weights()[i]);
      }
    }
  };
  const double rounding = 1e-9 * mesh.breaks.back();
  auto next = std::upper_bound(mesh.breaks.begin(), mesh.breaks.end(), element.start + rounding);
  for (double from = element.start; from < element.end;) {
    const double to = next != mesh.breaks.end() && *next < element.end - rounding ? *next++ : element.end;
    if (element.bubbles <= 3) {
      over.template operator()<7>(from, to);
    } else if (element.bubbles <= 6) {
      over.template operator()<10>(from, to);
    } else {
      over.template operator()<15>(from, to);
    }
    from = to;
  }
}

}  // namespace pcrit::twist
