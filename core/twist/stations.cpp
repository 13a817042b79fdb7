#include "twist/stations.h"

#include <algorithm>
#include <boost/math/quadrature/gauss.hpp>

namespace pcrit::twist {
namespace {

template <unsigned count>
void add_gauss_points(const SectionLine& sections, double from, double to, std::vector<Station>& stations) {
  using Gauss = boost::math::quadrature::gauss<double, count>;
  const double half = (to - from) / 2;
  for (std::size_t i = 0; i < Gauss::abscissa().size(); ++i) {
    const auto add = [&](double x) {
      stations.push_back({x, half * Gauss::weights()[i], sections.at(x, Side::above)});
    };
    const double offset = half * Gauss::abscissa()[i];
    add(from + half + offset);
    if (offset > 0) {
      add(from + half - offset);
    }
  }
}

}  // namespace

std::vector<Station> gauss_stations(const Beam& beam, const BeamMesh& mesh, const Element& element) {
  const auto add = element.bubbles <= 3   ? add_gauss_points<7>
                   : element.bubbles <= 6 ? add_gauss_points<10>
                                          : add_gauss_points<15>;
  std::vector<Station> stations;
  stations.reserve(15);
  const double rounding = 1e-9 * mesh.breaks.back();
  auto next = std::upper_bound(mesh.breaks.begin(), mesh.breaks.end(), element.start + rounding);
  for (double from = element.start; from < element.end;) {
    const double to = next != mesh.breaks.end() && *next < element.end - rounding ? *next++ : element.end;
    add(beam.sections, from, to, stations);
    from = to;
  }
  return stations;
}

}  // namespace pcrit::twist
