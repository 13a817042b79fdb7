#include "codes/aisc/unsymmetric.h"

#include <algorithm>
#include <cmath>

#include "codes/aisc/angle_points.h"
#include "codes/aisc/available.h"
#include "sections/shapes.h"

namespace pcrit::aisc {
namespace {

/// The terms of (H2-1) at one point, with compression positive.
struct StressTerms {
  const char* point = "any";
  double p = 0;
  PerAxis<double> m{};

  [[nodiscard]] double sum() const { return p + m.y + m.z; }
};

/// The most that bending adds, anywhere along the member, to the compression on one side.
double most_on_side(const BendingShare& share, bool top, bool counts_relief) {
  const double own = (top ? share.top : share.bottom).highest;
  return own > 0 || !counts_relief ? own : -(top ? share.bottom : share.top).lowest;
}

/// AISC's examples give each point the whole Mr / Mc with its sign. That relieves a point near an axis by too much, so
/// the terms are also tried in proportion to the point's stress.
StressTerms worst_point(const Section& angle, double axial, double axial_relief, const PerAxis<BendingShare>& shares,
                        bool counts_relief) {
  const std::array<AnglePoint, 3> points = points_of(angle);
  StressTerms worst;
  for (const AnglePoint& point : points) {
    for (const double sign : {1.0, -1.0}) {
      for (const bool in_proportion : {false, true}) {
        StressTerms terms{point.name, sign * axial > 0 ? axial : axial_relief};
        for (const Axis axis : both_axes) {
          const double place = point.at[other(axis)] / reach_of(points, axis);
          const double weight = in_proportion || std::abs(place) < 1e-6 ? std::abs(place) : 1;
          terms.m[axis] = sign * weight * most_on_side(shares[axis], sign * place > 0, counts_relief);
        }
        worst = sign * terms.sum() > std::abs(worst.sum()) ? terms : worst;
      }
    }
  }
  return worst;
}

}  // namespace

bool goes_by_h2(const Station& station) {
  const Section& section = *station.steel.section;
  const bool is_skew = principal_angle(section) != 0 && !is_doubly_symmetric(section);
  return is_skew || (!is_symmetric(section, Axis::y) && !is_symmetric(section, Axis::z));
}

double check_h2(CheckType type, const LoadedMember& loaded, const Stations& stations, double axial,
                const PerAxis<BendingShare>& shares, Calculation& calc) {
  const Section& section = *stations.all().front().steel.section;
  const bool counts_relief = is_uniform(loaded.load.axial);
  // A weak net section adds nothing to the tension along the member.
  const double yield =
      available(stations.all().front().steel.fy * section.properties.A, "N", loaded.design, Scratch().calc());
  const double relief = axial > 0 ? axial : -loaded.tension / yield;
  const StressTerms terms = section.shape == Shape::angle && stations.prismatic()
                                ? worst_point(section, axial, counts_relief ? relief : 0, shares, counts_relief)
                                : StressTerms{"any", std::abs(axial), {shares.y.highest, shares.z.highest}};
  calc.word("point", terms.point);
  calc.given("p", terms.p, "", "fra / Fca");
  calc.given("m_y", terms.m.y, "", "frbw / Fcbw, from bending_y");
  calc.given("m_z", terms.m.z, "", "frbz / Fcbz, from bending_z");
  const double u = calc.step("u", "abs({p} + {m_y} + {m_z})", std::abs(terms.sum()), "", "(H2-1)");
  return conclude(type, {"AISC 360-22 H2", u}, calc);
}

}  // namespace pcrit::aisc
