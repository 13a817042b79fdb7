#include <algorithm>
#include <cmath>
#include <set>
#include <span>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

/// Takes one load's numbers off the front of `data`. The cases are OpenSees's class tags.
SpanLoad take_span_load(double class_tag, std::span<const double>& data, const std::string& element) {
  const auto take = [&](std::size_t count) {
    if (count == 0 || count > data.size()) {
      refuse("element " + element + " has a load of class " + json_of(class_tag) +
             "; pcrit reads only beamUniform and beamPoint loads");
    }
    const std::span<const double> taken = data.first(count);
    data = data.subspan(count);
    return taken;
  };
  const std::map<double, std::size_t> counts{{3, 2}, {4, 3}, {5, 3}, {6, 4}, {12, 6}, {121, 8}};
  const std::span<const double> d = take(counts.contains(class_tag) ? counts.at(class_tag) : 0);
  switch (static_cast<int>(class_tag)) {
    case 3:
      return {0, 1, {d[1], d[0], 0}, {d[1], d[0], 0}};
    case 4:
      return {d[2], d[2], {d[1], d[0], 0}};
    case 5:
      return {0, 1, {d[2], d[0], d[1]}, {d[2], d[0], d[1]}};
    case 6:
      return {d[3], d[3], {d[2], d[0], d[1]}};
    case 12:
      return {d[4], d[5], {d[2], d[0], 0}, {d[3], d[1], 0}};
    default:
      return {d[3], d[4], {d[2], d[0], d[1]}, {d[7], d[5], d[6]}};
  }
}

void add_pattern(Domain& domain, const Pattern& pattern) {
  const std::vector<std::string> loaded = domain.host.tags({"getEleLoadTags", pattern.tag});
  const std::vector<double> answer = domain.host.numbers({"getLoadFactor", pattern.tag});
  const double factor = answer.empty() ? 0 : answer[0];
  if (factor == 0 && pattern.never_rests && !(loaded.empty() && pattern.nodal_loads.empty())) {
    refuse_unsolved("pattern " + pattern.tag + " has not been applied");
  }
  for (const auto& load : pattern.nodal_loads) {
    const std::size_t node = domain.node_index.at(load.first);
    const Vector6 values = by_direction(domain, node, load.second.data(), load.second.size());
    NodeLoad& applied = domain.model.node_loads.emplace_back(NodeLoad{pattern.is_held, node});
    for (std::size_t i = 0; i < values.size(); ++i) {
      applied.values[i] = factor * values[i];
      domain.node_loads[node][i] += applied.values[i];
    }
  }
  const std::vector<double> classes = domain.host.numbers({"getEleLoadClassTags", pattern.tag});
  const std::vector<double> all_data = domain.host.numbers({"getEleLoadData", pattern.tag});
  std::span<const double> data = all_data;
  for (std::size_t i = 0; i < loaded.size(); ++i) {
    const SpanLoad load = take_span_load(classes.at(i), data, loaded[i]);
    domain.span_loads[loaded[i]].push_back(
        {load.start, load.end, factor * load.at_start, factor * load.at_end, pattern.is_held});
  }
  if (!data.empty()) {
    refuse("pattern " + pattern.tag + " has element loads in a layout that pcrit does not know");
  }
}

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

void require_balance(const LoadedBeam& beam, const Item& element) {
  const Vector3 load = passed_loads(beam.loads, beam.length, 1, true).force;
  const Vector3 first = frames::translation_of(beam.ends[0]);
  const Vector3 second = frames::translation_of(beam.ends[1]);
  if (norm(first + second + load) > 1e-6 * (norm(first) + norm(second) + norm(load))) {
    refuse_unsolved("the end forces of element " + element["name"].word() + " do not balance its loads");
  }
}

}  // namespace

void refuse_unsolved(const std::string& evidence) {
  refuse("the model is not solved as it stands: " + evidence + ". Run a static analysis first");
}

void read_loading(Domain& domain) {
  domain.node_loads.resize(domain.model.nodes.size());
  for (const Pattern& pattern : domain.dump.patterns) {
    add_pattern(domain, pattern);
  }
}

std::vector<Station> beam_stations(const Domain& domain, const Item& element, const std::vector<SpanLoad>& loads,
                                   double length) {
  const std::vector<double> f = domain.host.numbers({"eleResponse", element["name"].word(), "localForce"});
  LoadedBeam beam{loads, length};
  if (domain.dimensions == 2 && f.size() == 6) {
    beam.ends = {Vector6{f[0], f[1], 0, 0, 0, f[2]}, Vector6{f[3], f[4], 0, 0, 0, f[5]}};
  } else if (domain.dimensions == 3 && f.size() == 12) {
    beam.ends = {Vector6{f[0], f[1], f[2], f[3], f[4], f[5]}, Vector6{f[6], f[7], f[8], f[9], f[10], f[11]}};
  } else {
    refuse_element(element, "it does not give its end forces");
  }
  require_balance(beam, element);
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
