// The loads that the patterns hold now.

#include <algorithm>
#include <cmath>
#include <iterator>
#include <span>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

/// OpenSees's class tag of beamTemp, whose data are the top's and the bottom's temperatures at each end.
constexpr double beam_temperature = 8;

/// Takes one load's numbers off the front of `data`.
std::span<const double> take_load(double class_tag, std::span<const double>& data, const std::string& element) {
  const std::map<double, std::size_t> counts{{3, 2}, {4, 3}, {5, 3}, {6, 4}, {beam_temperature, 4}, {12, 6}, {121, 8}};
  if (class_tag == 141414) {
    refuse("xara does not tell the values of an `eleLoad Frame`; give it as a beamUniform or beamPoint load");
  }
  if (!counts.contains(class_tag) || counts.at(class_tag) > data.size()) {
    refuse("element " + element + " has a load of class " + json_of(class_tag) +
           "; pcrit reads beamUniform, beamPoint and beamTemp loads, and does not check for fire");
  }
  const std::span<const double> taken = data.first(counts.at(class_tag));
  data = data.subspan(taken.size());
  return taken;
}

/// The cases are OpenSees's class tags.
SpanLoad span_load_of(double class_tag, std::span<const double> d) {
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

void add_nodal_loads(Domain& domain, const Pattern& pattern) {
  for (const auto& load : pattern.nodal_loads) {
    const std::size_t node = domain.node_index.at(load.first);
    const Vector6 values = by_direction(domain, node, load.second.data(), load.second.size());
    NodeLoad& applied = domain.model.node_loads.emplace_back(NodeLoad{pattern.is_held, node});
    for (std::size_t i = 0; i < values.size(); ++i) {
      applied.values[i] = pattern.factor * values[i];
      domain.node_loads[node][i] += applied.values[i];
    }
  }
}

void add_element_loads(Domain& domain, const std::vector<std::string>& loaded, Pattern& pattern) {
  const std::vector<double> classes = domain.host.numbers({"getEleLoadClassTags", pattern.tag});
  const std::vector<double> all_data = domain.host.numbers({"getEleLoadData", pattern.tag});
  std::span<const double> data = all_data;
  for (std::size_t i = 0; i < loaded.size(); ++i) {
    const std::span<const double> own = take_load(classes.at(i), data, loaded[i]);
    if (classes[i] == beam_temperature) {
      // It adds no force along the element, and the end forces hold its effect.
      Temperature& temperature = domain.temperatures[loaded[i]];
      temperature.mean += pattern.factor * (own[0] + own[1] + own[2] + own[3]) / 4;
      temperature.top_less_bottom += pattern.factor * (own[0] - own[1] + own[2] - own[3]) / 2;
      pattern.strain = "a temperature on element " + loaded[i];
      continue;
    }
    const SpanLoad load = span_load_of(classes[i], own);
    domain.span_loads[loaded[i]].push_back(
        {load.start, load.end, pattern.factor * load.at_start, pattern.factor * load.at_end, pattern.is_held});
  }
  if (!data.empty()) {
    refuse("pattern " + pattern.tag + " has element loads in a layout that pcrit does not know");
  }
}

/// A ModElasticBeam does not give its `basic` deformations.
bool stretches_by_force_alone(const Domain& domain, const Item& printed, const Element& element,
                              const std::vector<double>& basic) {
  const Vector3 chord = domain.model.chord_of(element);
  const auto shift_along = [&](const Item& node) {
    const std::vector<double> moved = domain.host.numbers({"nodeDisp", node.word()});
    return inner(unit(chord), {moved.at(0), moved.at(1), 0});
  };
  const std::vector<Item> nodes = printed["nodes"].parts();
  const double elongation = basic.empty() ? shift_along(nodes[1]) - shift_along(nodes[0]) : basic[0];
  const double N = (element.stations.front().N + element.stations.back().N) / 2;
  return std::abs(N + element.stretches[0].EA * elongation / norm(chord)) <= 1e-5 * std::abs(N);
}

/// Whether the area of its moments accounts for the turn between its ends. They are cubic between stations.
bool bends_by_moment_alone(const Element& element, double turn) {
  double area = 0;
  double size = 0;
  for (std::size_t i = 1; i < element.stations.size(); ++i) {
    const Station& before = element.stations[i - 1];
    const Station& after = element.stations[i];
    const double step = after.x - before.x;
    area += step * (before.M.z + after.M.z) / 2 + step * step * (before.V.z - after.V.z) / 12;
    size += step * (std::abs(before.M.z) + std::abs(after.M.z)) / 2;
  }
  return std::abs(area - element.stretches[0].EI.z * turn) <= 1e-6 * size;
}

}  // namespace

double factor_of(const Interpreter& host, const Pattern& pattern) {
  const std::vector<double> answer = host.numbers({"getLoadFactor", pattern.tag}, false);
  return answer.empty() ? 0 : answer[0];
}

void read_loading(Domain& domain) {
  domain.node_loads.resize(domain.model.nodes.size());
  std::vector<Fixity>& fixities = domain.dump.fixities;
  for (Pattern& pattern : domain.dump.patterns) {
    const std::vector<std::string> loaded = domain.host.tags({"getEleLoadTags", pattern.tag});
    const auto is_its_own = [&pattern](const Fixity& fixity) { return fixity.pattern == pattern.tag; };
    pattern.factor = factor_of(domain.host, pattern);
    for (const Fixity& fixity : fixities) {
      if (is_its_own(fixity) && fixity.is_imposed) {
        pattern.strain = "an imposed displacement of node " + fixity.node;
      }
    }
    pattern.is_empty = loaded.empty() && pattern.nodal_loads.empty() && pattern.strain.empty();
    if (pattern.factor != 0) {
      add_nodal_loads(domain, pattern);
      add_element_loads(domain, loaded, pattern);
      continue;
    }
    std::ranges::copy_if(fixities, std::back_inserter(domain.idle_fixities), is_its_own);
    if (std::erase_if(fixities, is_its_own) > 0 || !pattern.is_empty) {
      domain.model.warnings.push_back("pattern " + pattern.tag +
                                      " is left out: its factor is 0, as that of one which has not been applied");
    }
  }
}

void require_heated(const Domain& domain, const Item& printed, const Element& element) {
  const auto heated = domain.temperatures.find(element.id);
  if (heated == domain.temperatures.end()) {
    return;
  }
  const auto [mean, difference] = heated->second;
  const std::vector<double> basic = domain.host.numbers({"eleResponse", element.id, "basicDeformation"});
  // Beside the other, either may be only rounding. At a release, the deformation is the node's and not the beam's.
  if ((std::abs(mean) > 1e-3 * std::abs(difference) && stretches_by_force_alone(domain, printed, element, basic)) ||
      (std::abs(difference) > 1e-3 * std::abs(mean) && basic.size() == 3 && printed["release"].number() == 0 &&
       bends_by_moment_alone(element, basic[2] - basic[1]))) {
    refuse_element(printed, "its beamTemp load has had no effect: it lacks `-alpha`, or was loaded after the analysis");
  }
}

}  // namespace pcrit::imports::opensees
