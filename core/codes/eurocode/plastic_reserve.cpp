#include "codes/eurocode/plastic_reserve.h"

#include <algorithm>
#include <cmath>

namespace pcrit::eurocode {
namespace {

/// Welds leave about a quarter of fy as compression in most of each plate, so that it yields all at once. Rolling
/// leaves its peak at the tips alone, which the curve's imperfection covers.
double stress_at_first_yield(const Section& section) {
  const bool is_i = section.shape == Shape::i || section.shape == Shape::unequal_i;
  return section.made == Made::welded || (is_i && section.made != Made::rolled) ? 0.75 : 1;
}

}  // namespace

// Yielding adds curvature, which the axial force turns into more moment as it does any other. Let t be the part of the
// reserve M_pl - M_el that is used. As in a rectangle, the curvature beyond the elastic one is that of the moment
// (2 / sqrt(1 - t) - 2 - t) (M_pl - M_el). The load is then greatest at sqrt(1 - t) = cbrt(growth).
double modulus_at_limit_point(const Section& section, Axis axis, double growth) {
  const Properties& own = section.properties;
  const double s = std::cbrt(std::clamp(growth, 0.0, 1.0));
  return std::lerp(stress_at_first_yield(section) * own.W[axis], std::max(own.Wpl[axis], own.W[axis]),
                   (1 - s) * (1 + 2 * s) / (1 + s + s * s));
}

}  // namespace pcrit::eurocode
