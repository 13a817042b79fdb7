// What only a motion needs of a domain: which patterns stay, the nodes' masses, and that its springs are linear.

#include <algorithm>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

void require_linear(Domain& domain, const Item& element) {
  const bool is_spring = element["type"].word().starts_with("ZeroLength");
  if (!is_spring && element["type"].word().find("Truss") == std::string::npos) {
    return;
  }
  if (!is_spring && !element["material"]) {
    domain.model.warnings.emplace_back(
        "a truss that does not name its material keeps its present stiffness in the motion");
    return;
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

void choose_held(Domain& domain, const Item& held) {
  std::vector<std::string> loaded;
  for (const Pattern& pattern : domain.dump.patterns) {
    if (pattern.nodal_loads.empty() && domain.host.tags({"getEleLoadTags", pattern.tag}).empty()) {
      continue;
    }
    loaded.push_back(pattern.tag);
    if (const std::vector<double> factor = domain.host.numbers({"getLoadFactor", pattern.tag});
        factor.empty() || factor[0] == 0) {
      refuse("pattern " + pattern.tag +
             " has a factor of 0 now, so its peak is unknown; solve the model statically under the peak, or remove it");
    }
  }
  // No query tells a pattern under loadConst from one that has reached the same factor.
  if (!held && loaded.size() > 1) {
    refuse("say which of the patterns " + listed(loaded) +
           " stay through the motion, in `held`; an empty list says none");
  }
  if (held.is_map()) {
    refuse("`held` must be a list of the patterns' tags");
  }
  for (const Item& tag : held.is_scalar() ? std::vector{held} : held.parts()) {
    const auto found = std::ranges::find(domain.dump.patterns, tag.word(), &Pattern::tag);
    if (found == domain.dump.patterns.end()) {
      refuse("`held` names '" + tag.word() + "', which is no pattern of the model");
    }
    found->is_held = true;
  }
}

void read_for_motion(Domain& domain) {
  if (domain.dump.shakes_ground) {
    refuse("pcrit cannot follow a motion of the ground; remove that pattern");
  }
  for (const Fixity& fixity : domain.dump.fixities) {
    if (fixity.value != 0) {
      refuse("node " + fixity.node + " has an imposed displacement, and a motion takes only forces");
    }
  }
  for (const auto& [tag, element] : domain.dump.elements) {
    require_linear(domain, element);
  }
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
  // They stand for the static forces in rigid arms, and a motion finds its own.
  model.struts.clear();
}

}  // namespace pcrit::imports::opensees
