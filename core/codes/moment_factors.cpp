#include "codes/moment_factors.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "sections/arithmetic.h"

namespace pcrit {
namespace {

struct EndMoments {
  double larger, psi;
};

EndMoments end_moments(const Bending& bending, double length) {
  const double base = moment_at(bending, 0);
  const double top = moment_at(bending, length, Side::below);
  const bool base_larger = std::abs(base) > std::abs(top);
  const double larger = base_larger ? base : top;
  return {larger, larger == 0 ? 1 : (base_larger ? top : base) / larger};
}

/// Of the end moments' straight line, at the diagram's point that lies furthest from it.
Point furthest_from_chord(const Bending& bending, double length) {
  Point furthest;
  if (bending.diagram.size() > 2) {
    const double base = bending.diagram.front().value;
    const double top = bending.diagram.back().value;
    for (const Point& point : bending.diagram) {
      const double offset = point.value - between(base, top, point.at / length);
      furthest = std::abs(offset) > std::abs(furthest.value) ? Point{point.at, offset} : furthest;
    }
  }
  return furthest;
}

}  // namespace

bool diagram_is_whole(const Bending& bending) { return bending.shear <= 1.21 * bending.slope || bending.shear == 0; }

std::optional<double> end_moment_ratio(const Bending& bending, double length) {
  if (std::abs(furthest_from_chord(bending, length).value) > 1e-3 * bending.peak) {
    return std::nullopt;
  }
  return end_moments(bending, length).psi;
}

double moment_factor_Cb(const Bending& bending, double length) {
  const auto size_at = [&](double share) {
    return std::max(std::abs(moment_at(bending, share * length, Side::below)),
                    std::abs(moment_at(bending, share * length, Side::above)));
  };
  return 12.5 * bending.peak / (2.5 * bending.peak + 3 * size_at(0.25) + 4 * size_at(0.5) + 3 * size_at(0.75));
}

double moment_factor_Cm(const Bending& bending, double length) {
  const auto [M_h, psi] = end_moments(bending, length);
  if (end_moment_ratio(bending, length)) {
    return std::max(0.6 + 0.4 * psi, 0.4);
  }
  const auto by_span_moment = [M_h = M_h, psi = psi](double M_s) {
    if (std::abs(M_s) >= std::abs(M_h)) {
      const double alpha_h = M_s == 0 ? 0 : M_h / M_s;
      return 0.95 + 0.05 * alpha_h * (alpha_h < 0 && psi < 0 ? 1 + 2 * psi : 1);
    }
    const double alpha_s = M_s / M_h;
    return std::max(alpha_s >= 0 ? 0.2 + 0.8 * alpha_s : 0.1 * (1 - std::min(psi, 0.0)) - 0.8 * alpha_s, 0.4);
  };
  // The table's span moment is the one at mid-length; a peak elsewhere in the span must count too.
  double Cm = by_span_moment(moment_at(bending, length / 2));
  const std::span<const Point> points = bending.diagram;
  for (std::size_t i = 1; i + 1 < points.size(); ++i) {
    if ((points[i].value - points[i - 1].value) * (points[i + 1].value - points[i].value) <= 0) {
      Cm = std::max(Cm, by_span_moment(points[i].value + bending.eccentric));
    }
  }
  return Cm;
}

}  // namespace pcrit
