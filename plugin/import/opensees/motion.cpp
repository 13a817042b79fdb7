// What only a motion needs of a domain: the nodes' masses, and that its springs are linear and its loads are forces.

#include <algorithm>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

void require_linear(Domain& domain, const Item& element) {
  const ElementType& own = domain.type_of(element);
  const bool is_spring = own.kind != ElementKind::truss;
  if (own.kind == ElementKind::beam && own.name != "ComponentElement") {
    return;
  }
  if (!is_spring && (!element["material"] || own.name == "CorotTrussSection")) {
    domain.model.warnings.emplace_back(
        "a truss that does not name its material keeps its present stiffness in the motion");
    return;
  }
  if (own.name == "ZeroLengthSection" &&
      !section_called(domain, element["section"].word())["type"].word().starts_with("Elastic")) {
    refuse_element(element,
                   "its section may change its stiffness in a motion, which pcrit cannot follow; it takes an "
                   "Elastic one");
  }
  for (const Item& name : is_spring ? element["materials"].parts() : std::vector{element["material"]}) {
    const auto found = domain.dump.materials.find(name.word());
    const Item material = found == domain.dump.materials.end() ? Item() : found->second;
    const std::string type = material["type"].word();
    const bool is_elastic = (type == "ElasticMaterial" || type == "Elastic") && material["eta"].number() == 0 &&
                            material["Epos"].number() == material["Eneg"].number();
    // A bar's steel is linear until it yields, which fails it. A spring has no such check.
    if (!is_elastic && (is_spring || !(type.starts_with("Steel") || type.starts_with("Hardening")))) {
      refuse_element(element, "its material " + name.word() +
                                  " may change its stiffness or damp in a motion, which pcrit cannot follow; it takes "
                                  "an Elastic one with one modulus and no eta");
    }
  }
}

}  // namespace

void require_followable(Domain& domain) {
  if (domain.dump.shakes_ground) {
    refuse("pcrit cannot follow a motion of the ground; remove that pattern");
  }
  for (const Pattern& pattern : domain.dump.patterns) {
    if (pattern.factor == 0 && !pattern.is_empty) {
      refuse("pattern " + pattern.tag +
             " has a factor of 0 now, so its peak is unknown; solve the model statically under the peak, or remove it");
    }
    if (!pattern.strain.empty()) {
      refuse("pattern " + pattern.tag + " has " + pattern.strain + ", and a motion takes only forces");
    }
  }
  for (const Fixity& fixity : domain.dump.fixities) {
    if (fixity.value != 0) {
      refuse("node " + fixity.node + " has an imposed displacement, and a motion takes only forces");
    }
  }
  for (const auto& [tag, element] : domain.dump.elements) {
    require_linear(domain, element);
    if (domain.eccentric.contains(tag)) {
      refuse_element(element, "its section couples P with M, and a motion's members lie on the lines of their nodes");
    }
  }
}

void read_for_motion(Domain& domain) {
  Model& model = domain.model;
  for (std::size_t node = 0; node < model.own_nodes; ++node) {
    Vector6& masses = model.node_masses.emplace_back();
    for (std::size_t dof = 0; dof < domain.directions[node].size(); ++dof) {
      const std::vector<double> mass = domain.host.numbers({"nodeMass", model.nodes[node].id, std::to_string(dof + 1)});
      if (mass.size() != 1) {
        refuse("OpenSees does not give the mass of node " + model.nodes[node].id);
      }
      masses.at(domain.directions[node][dof]) = mass[0];
    }
  }
  for (const auto& [tag, element] : domain.dump.elements) {
    for (const Item& end :
         domain.type_of(element).name == "TwoNodeLink" ? element["nodes"].parts() : std::vector<Item>()) {
      for (double& mass : std::span(model.node_masses[domain.node_index.at(end.word())]).first(domain.dimensions)) {
        mass += element["mass"].number() / 2;
      }
    }
  }
  std::erase_if(model.struts, [](const Strut& strut) { return strut.is_arm; });
}

}  // namespace pcrit::imports::opensees
