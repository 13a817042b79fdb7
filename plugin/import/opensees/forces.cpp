#include <algorithm>
#include <cmath>
#include <set>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

/// The resultant of the loads up to a place, and its moment about that place.
struct Passed {
  Vector3 force{}, moment{};
};

/// `is_after` counts a point load at the place itself.
Passed passed_loads(const std::vector<SpanLoad>& loads, double length, double share, bool is_after) {
  Passed sum;
  for (const SpanLoad& load : loads) {
    const double arm = (share - load.start) * length;
    if (load.start == load.end && (arm > 0 || (arm == 0 && is_after))) {
      sum = {sum.force + load.at_start, sum.moment + arm * load.at_start};
    } else if (arm > 0) {
      const double reach = (std::min(share, load.end) - load.start) * length;
      const Vector3 rise = (reach / ((load.end - load.start) * length)) * (load.at_end - load.at_start);
      sum.force = sum.force + reach * load.at_start + (reach / 2) * rise;
      sum.moment = sum.moment + (reach * (arm - reach / 2)) * load.at_start + (reach * (arm / 2 - reach / 3)) * rise;
    }
  }
  return sum;
}

struct LoadedBeam {
  const std::vector<SpanLoad>& loads;
  double length = 0;
  std::array<Vector6, 2> ends{};  ///< The forces on the element.
};

/// The moment is that of a simple span between the host's end moments, which may hold second-order effects.
Station station_at(const LoadedBeam& beam, double share, bool is_after) {
  const Passed passed = passed_loads(beam.loads, beam.length, share, is_after);
  const Passed all = passed_loads(beam.loads, beam.length, 1, true);
  Station station{.x = share * beam.length, .N = beam.ends[0][0] + passed.force[0], .T = beam.ends[1][3]};
  for (const Axis axis : both_axes) {
    const std::size_t across = axis == Axis::y ? 2 : 1;
    const std::size_t turn = axis == Axis::y ? 4 : 5;
    const double sign = axis == Axis::y ? -1 : 1;  // A right-handed moment about y stretches the side of positive z.
    const double first = -sign * beam.ends[0].at(turn);
    const double rise = sign * beam.ends[1].at(turn) - first - all.moment.at(across);
    station.M[axis] = first + rise * share + passed.moment.at(across);
    station.V[axis] = rise / beam.length + passed.force.at(across);
  }
  return station;
}

std::set<double> places_of_stations(const LoadedBeam& beam) {
  constexpr int intervals = 16;
  std::set<double> places{0, 1};
  for (const SpanLoad& load : beam.loads) {
    for (int i = 0; i < intervals; ++i) {
      places.insert(load.start + (load.end - load.start) * i / intervals);
    }
    places.insert(load.end);
  }
  // The moment peaks where the shear passes through zero.
  const std::vector<double> sampled(places.begin(), places.end());
  for (std::size_t i = 1; i < sampled.size(); ++i) {
    const Station before = station_at(beam, sampled[i - 1], true);
    const Station after = station_at(beam, sampled[i], false);
    for (const Axis axis : both_axes) {
      const double share = before.V[axis] / (before.V[axis] - after.V[axis]);
      if (share > 1e-3 && share < 1 - 1e-3) {
        places.insert(sampled[i - 1] + share * (sampled[i] - sampled[i - 1]));
      }
    }
  }
  return places;
}

[[noreturn]] void refuse_unbalanced_loads(const Item& element) {
  refuse_unsolved("the end forces of element " + element["name"].word() + " do not balance its loads",
                  "They have changed since the analysis, or a " + element["type"].word() + " ignores their kind");
}

void read_local_forces(const Domain& domain, const Item& element, LoadedBeam& beam) {
  const std::vector<double> f = domain.host.numbers({"eleResponse", element["name"].word(), "localForce"});
  if (domain.dimensions == 2 && f.size() == 6) {
    beam.ends = {Vector6{f[0], f[1], 0, 0, 0, f[2]}, Vector6{f[3], f[4], 0, 0, 0, f[5]}};
  } else if (domain.dimensions == 3 && f.size() == 12) {
    beam.ends = {Vector6{f[0], f[1], f[2], f[3], f[4], f[5]}, Vector6{f[6], f[7], f[8], f[9], f[10], f[11]}};
  } else {
    refuse_element(element, "it does not give its end forces");
  }
  const Vector3 load = passed_loads(beam.loads, beam.length, 1, true).force;
  const Vector3 first = frames::translation_of(beam.ends[0]);
  const Vector3 second = frames::translation_of(beam.ends[1]);
  if (norm(first + second + load) > 1e-6 * (norm(first) + norm(second) + norm(load))) {
    refuse_unbalanced_loads(element);
  }
}

/// They are the tension at end J, the moments about z, those about y and the torque. No station needs the shears.
void read_basic_forces(const Domain& domain, const Item& element, LoadedBeam& beam) {
  const std::vector<double> q = domain.host.numbers({"eleResponse", element["name"].word(), "basicForce"});
  const std::vector<double> f = domain.host.numbers({"eleForce", element["name"].word()});
  if (q.size() != 6 || f.size() != 12) {
    refuse_element(element, "it does not give its end forces");
  }
  const Vector3 load = passed_loads(beam.loads, beam.length, 1, true).force;
  beam.ends = {Vector6{-q[0] - load[0], 0, 0, -q[5], q[3], q[1]}, Vector6{q[0], 0, 0, q[5], q[4], q[2]}};
  // These are in global axes, from which the element's may have turned.
  const Vector3 first{f[0], f[1], f[2]};
  const Vector3 second{f[6], f[7], f[8]};
  if (std::abs(norm(first + second) - norm(load)) > 1e-6 * (norm(first) + norm(second) + norm(load))) {
    refuse_unbalanced_loads(element);
  }
}

}  // namespace

std::vector<Station> beam_stations(const Domain& domain, const Item& element, const std::vector<SpanLoad>& loads,
                                   double length) {
  LoadedBeam beam{loads, length};
  if (domain.dimensions == 3 && domain.type_of(element).has_bad_local_force) {
    read_basic_forces(domain, element, beam);
  } else {
    read_local_forces(domain, element, beam);
  }
  std::vector<Station> stations;
  for (const double share : places_of_stations(beam)) {
    const Station before = station_at(beam, share, false);
    const Station after = station_at(beam, share, true);
    if (share > 0) {
      stations.push_back(before);
    }
    if (share == 0 || (share < 1 && (after.N != before.N || after.V != before.V))) {
      stations.push_back(after);
    }
  }
  return stations;
}

}  // namespace pcrit::imports::opensees
