#include "twist/modes.h"

#include <cmath>

#include "frames/matrix.h"

namespace pcrit::twist {

ModeKind kind_of(const ModeWork& work) {
  constexpr double negligible = 0.02;
  const double flexural = work.flexural.y + work.flexural.z;
  if (std::abs(flexural - 1) < negligible) {
    return work.flexural.y > work.flexural.z ? ModeKind::flexural_y : ModeKind::flexural_z;
  }
  if (work.axial < 1 - 10 * negligible) {
    return ModeKind::lateral_torsional;
  }
  return std::abs(flexural) < negligible ? ModeKind::torsional : ModeKind::flexural_torsional;
}

void normalise(std::vector<SpatialPoint>& shape, std::span<const std::pair<SpatialPoint, double>> places) {
  double peak = 0;
  for (const auto& [point, radius] : places) {
    for (const double value : {point.shift[0], point.shift[1], point.shift[2], point.twist * radius}) {
      peak = std::abs(value) > std::abs(peak) * (1 + 1e-6) ? value : peak;
    }
  }
  for (SpatialPoint& point : shape) {
    frames::multiply(point.shift, peak != 0 ? 1 / peak : 0);
    point.twist *= peak != 0 ? 1 / peak : 0;
  }
}

}  // namespace pcrit::twist
