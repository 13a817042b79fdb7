#include <cmath>

#include "model/errors.h"
#include "model/text.h"
#include "tables/force_table.h"

namespace pcrit {
namespace {

/// However a load W lies on a span, it adds at most W L x (1 - x) to the straight diagram at x L.
void add_span_moment(std::vector<Point>& moments, double transverse, double length) {
  const double base = moments.empty() ? 0 : moments.front().value;
  const double top = moments.empty() ? 0 : moments.back().value;
  const double bulge = std::copysign(transverse * length, base + top);
  constexpr int parts = 16;
  moments.clear();
  for (int part = 0; part <= parts; ++part) {
    const double x = static_cast<double>(part) / parts;
    moments.push_back({x, std::lerp(base, top, x) + bulge * x * (1 - x)});
  }
}

}  // namespace

Load load_on(const ForceCase& force_case, double length, std::vector<std::string>& warnings) {
  // Rigid end zones shorten the range of stations, but not by this much.
  constexpr double least_cover = 0.7;
  const double span = force_case.station_span;
  if (span > 0 && span < least_cover * length) {
    throw BadInput("load", concat("the table's stations cover only ", span, " m of this member's ", length,
                                  " m; give all of the case's rows together, and check the stations' unit"));
  }
  if (span > 1.01 * length) {
    warnings.push_back(concat("the table's stations cover ", span, " m, but the member is only ", length,
                              " m long; check that they are the same member"));
  }
  Load load = force_case.load;
  for (const Axis axis : both_axes) {
    if (force_case.transverse[axis] > 0) {
      add_span_moment(load.moment[axis], force_case.transverse[axis], length);
      warnings.push_back(concat("the shear changes between the ends, and the table has no moment there: M",
                                name_of(axis),
                                " includes the most that such a load can add; export stations for the true diagram"));
    }
    for (Point& point : load.moment[axis]) {
      point.at *= length;
    }
  }
  return load;
}

}  // namespace pcrit
