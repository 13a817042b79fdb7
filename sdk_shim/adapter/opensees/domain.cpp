#include "opensees/domain.h"

#include <algorithm>
#include <cstdint>

#include "opensees/constraints.h"
#include "opensees/forces.h"
#include "opensees/runs.h"
#include "opensees/stiffness.h"

namespace pcrit::adapter::opensees {
namespace {

enum class ElementKind : std::uint8_t { unknown, beam, truss, spring };

ElementKind kind_of(std::string type) {
  if (type.ends_with("2d") || type.ends_with("3d")) {
    type.resize(type.size() - 2);
  }
  for (const char* beam : {"ElasticBeam", "ElasticTimoshenkoBeam", "ForceBeamColumn", "DispBeamColumn", "PrismFrame"}) {
    if (type == beam) {
      return ElementKind::beam;
    }
  }
  if (type == "Truss" || type == "TrussSection" || type == "CorotTruss") {
    return ElementKind::truss;
  }
  return type == "ZeroLength" ? ElementKind::spring : ElementKind::unknown;
}

std::vector<ElementKind> element_kinds(const Ask& ask, const std::vector<std::string>& elements) {
  std::vector<ElementKind> kinds;
  std::map<std::string, std::vector<std::string>> unknown;
  for (const std::string& tag : elements) {
    std::string type = ask({"eleType", tag}).value_or("unknown");
    type.erase(type.find_last_not_of(" \n") + 1);
    kinds.push_back(kind_of(type));
    if (kinds.back() == ElementKind::unknown) {
      unknown[type].push_back(tag);
    }
  }
  std::string named;
  for (const auto& group : unknown) {
    named += (named.empty() ? "" : "; ") + group.first + " " + listed(group.second);
  }
  if (!named.empty()) {
    throw Refusal("pcrit cannot represent these elements: " + named +
                  ". It reads beam-columns, trusses and zeroLength springs");
  }
  return kinds;
}

void read_nodes(Domain& domain) {
  const std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> layouts{
      {{2, 2}, {0, 1}}, {{2, 3}, {0, 1, 5}}, {{3, 3}, {0, 1, 2}}, {{3, 6}, {0, 1, 2, 3, 4, 5}}};
  for (const std::string& tag : tags(domain.ask, {"getNodeTags"})) {
    const std::vector<double> at = numbers(domain.ask, {"nodeCoord", tag});
    const std::size_t freedoms = numbers(domain.ask, {"nodeDisp", tag}).size();
    const auto layout = layouts.find({at.size(), freedoms});
    if (layout == layouts.end() || (domain.dimensions != 0 && domain.dimensions != at.size())) {
      throw Refusal("pcrit cannot represent node " + tag + ", with " + std::to_string(at.size()) + " coordinates and " +
                    std::to_string(freedoms) + " degrees of freedom");
    }
    domain.dimensions = at.size();
    domain.node_index[tag] = domain.model.nodes.size();
    domain.directions.push_back(layout->second);
    domain.model.nodes.push_back({.id = tag, .at = array_from<Vector3>(list_of(at))});
  }
  domain.model.plane = domain.dimensions == 2 ? "xy" : "";
}

const Value& transformation_of(const Domain& domain, const Value& element) {
  const Value& name = element.has("transform") ? element["transform"] : element["crdTransformation"];
  const auto found = domain.dump.transformations.find(name.word());
  if (found == domain.dump.transformations.end()) {
    refuse(element, "its transformation is of a type that pcrit cannot read");
  }
  return found->second;
}

/// A rigid offset ends in a node of our own, which a loaded arm joins to the host's.
void add_offsets(Domain& domain, const Value& transformation, Element& element) {
  Model& model = domain.model;
  for (std::size_t end = 0; end < 2; ++end) {
    const std::vector<Value>& both = transformation["offsets"].items;
    const auto offset =
        array_from<Vector3>(both.size() == 2 ? both[end] : transformation[end == 0 ? "iOffset" : "jOffset"]);
    if (norm(offset) == 0) {
      continue;
    }
    std::size_t& node = end == 0 ? element.from : element.to;
    const std::vector<double> forces = numbers(domain.ask, {"eleForce", element.id});
    const Vector6 force = by_direction(domain, node, forces.data() + end * forces.size() / 2, forces.size() / 2);
    const std::size_t face = model.nodes.size();
    model.nodes.push_back({.id = "end " + std::string(end == 0 ? "I" : "J") + " of " + element.id,
                           .at = model.nodes[node].at + offset,
                           .is_hosts = false});
    model.links.push_back({.from = node, .to = face, .tied = Directions().set(), .is_rigid = true});
    add_arm_force(model, node, face, {-force[0], -force[1], -force[2]});
    node = face;
  }
}

Vector3 z_axis_of(const Domain& domain, const Value& transformation, const Element& element) {
  if (domain.dimensions == 2) {
    return {0, 0, 1};
  }
  const Vector3 x = unit(chord_of(element, domain.model));
  const auto vecxz = array_from<Vector3>(transformation[transformation.has("vecxz") ? "vecxz" : "vecInLocXZPlane"]);
  const Vector3 printed = unit(cross(x, cross(vecxz, x)));
  // The response has more digits, but some elements lack it and some turn it as they deform.
  const auto answered = array_from<Vector3>(list_of(numbers(domain.ask, {"eleResponse", element.id, "zaxis"})));
  return norm(answered - printed) < 1e-5 ? answered : printed;
}

void read_beam(Domain& domain, const Value& printed, const std::vector<SpanLoad>& loads, Element& element) {
  const Value& transformation = transformation_of(domain, printed);
  domain.model.is_second_order |= !transformation["type"].text.starts_with("Linear");
  add_offsets(domain, transformation, element);
  const double length = norm(chord_of(element, domain.model));
  element.z_axis = z_axis_of(domain, transformation, element);
  element.stretches = beam_stretches(domain, printed, length);
  element.stations = beam_stations(domain, printed, loads, length);
  for (const char* key : {"release", "releasez", "releasey"}) {
    const auto ends = static_cast<unsigned>(printed[key].number);  // 1 is end I, 2 end J, 3 both
    const std::size_t direction = std::string_view(key) == "releasey" ? 4 : 5;
    for (std::size_t end = 0; end < 2; ++end) {
      element.released.at(end)[direction] = element.released.at(end)[direction] || ((ends >> end) & 1U) != 0;
    }
  }
}

void read_truss(const Domain& domain, const Value& printed, Element& element) {
  const double length = norm(chord_of(element, domain.model));
  const std::vector<double> tension = numbers(domain.ask, {"eleResponse", element.id, "axialForce"});
  if (tension.size() != 1) {
    refuse(printed, "it does not give its force");
  }
  element.axial_only = true;
  element.stretches = {truss_stretch(domain, printed, length)};
  element.stations = {{.x = 0, .N = -tension[0]}, {.x = length, .N = -tension[0]}};
  if (element.stretches[0].EA == 0 && tension[0] != 0) {
    refuse(printed, "it has yielded: it carries a force and has no stiffness");
  }
}

void read_element(Domain& domain, const std::string& tag, ElementKind kind, const std::vector<SpanLoad>& loads) {
  const auto found = domain.dump.elements.find(tag);
  if (found == domain.dump.elements.end() || found->second["nodes"].items.size() != 2) {
    throw Refusal("element " + tag + " does not describe itself in a form that pcrit can read");
  }
  const Value& printed = found->second;
  Element element{.id = tag,
                  .from = domain.node_index.at(printed["nodes"].items[0].word()),
                  .to = domain.node_index.at(printed["nodes"].items[1].word())};
  if (kind != ElementKind::beam && !loads.empty()) {
    refuse(printed, "it has an eleLoad, which OpenSees ignores on such an element; load its nodes");
  }
  if (kind == ElementKind::spring) {
    domain.model.links.push_back(
        {.from = element.from, .to = element.to, .springs = spring_stiffness(domain, printed)});
    return;
  }
  if (kind == ElementKind::beam) {
    read_beam(domain, printed, loads, element);
  } else {
    read_truss(domain, printed, element);
  }
  domain.elements.push_back(std::move(element));
}

}  // namespace

Vector6 by_direction(const Domain& domain, std::size_t node, const double* values, std::size_t count) {
  Vector6 spread{};
  const std::vector<std::size_t>& directions = domain.directions[node];
  for (std::size_t dof = 0; dof < std::min(count, directions.size()); ++dof) {
    spread.at(directions[dof]) = values[dof];
  }
  return spread;
}

Model read_model(const Ask& ask, const Value& named) {
  const std::vector<std::string> elements = tags(ask, {"getEleTags"});
  const std::vector<ElementKind> kinds = element_kinds(ask, elements);
  if (std::all_of(kinds.begin(), kinds.end(), [](ElementKind kind) { return kind == ElementKind::spring; })) {
    throw Refusal("the OpenSees domain has no beam-columns or trusses");
  }
  Domain domain{.ask = ask, .dump = read_dump(ask), .model = {.load = "current"}};
  read_nodes(domain);
  Loading loading = read_loading(domain);
  for (std::size_t i = 0; i < elements.size(); ++i) {
    read_element(domain, elements[i], kinds[i], loading.on_elements[elements[i]]);
  }
  read_constraints(domain, elements, loading.on_nodes);
  domain.model.members = members_of(domain, named);
  return std::move(domain.model);
}

}  // namespace pcrit::adapter::opensees
