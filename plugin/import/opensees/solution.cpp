// That the domain's forces and displacements are a static solution of the model as it stands.

#include <algorithm>
#include <cmath>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

std::vector<Vector6> node_values(const Domain& domain, const char* command) {
  std::vector<Vector6> values;
  for (std::size_t node = 0; node < domain.directions.size(); ++node) {
    const std::vector<double> answer = domain.host.numbers({command, domain.model.nodes[node].id});
    values.push_back(by_direction(domain, node, answer.data(), answer.size()));
  }
  return values;
}

/// The largest size among translations or forces, with rotations or moments brought to their unit by `lever`.
double largest_of(const std::vector<Vector6>& values, double lever) {
  double largest = 0;
  for (const Vector6& value : values) {
    for (std::size_t i = 0; i < value.size(); ++i) {
      largest = std::max(largest, std::abs(value[i]) * (i < 3 ? 1 : lever));
    }
  }
  return largest;
}

void require_compatible(const Domain& domain, const std::vector<Vector6>& moved, const std::vector<Link>& links) {
  const Model& model = domain.model;
  const double lever = longest_element(domain);
  const double allowed = 1e-2 * largest_of(moved, lever);
  const auto is_off = [&](double gap, std::size_t i) { return std::abs(gap) * (i < 3 ? 1 : lever) > allowed; };
  for (const Fixity& fixity : domain.dump.fixities) {
    const std::size_t node = domain.node_index.at(fixity.node);
    const std::size_t i = domain.directions[node].at(fixity.dof);
    if (is_off(moved[node][i] - fixity.value, i)) {
      refuse_unsolved("node " + fixity.node + " has moved in " + direction_names.at(i) + ", where it is fixed",
                      "That was done after the analysis, or the `Penalty` is too low");
    }
  }
  for (const Link& link : links) {
    for (std::size_t i = 0; i < link.tied.size(); ++i) {
      double gap = link.tied[i] ? moved[link.to][i] : 0;
      for (std::size_t j = 0; j < link.tied.size(); ++j) {
        gap -= carried(model, link, i, j) * moved[link.from][j];
      }
      if (is_off(gap, i)) {
        refuse_unsolved("node " + model.nodes[link.to].id + " has not followed node " + model.nodes[link.from].id +
                            " in " + direction_names.at(i),
                        "Its constraint was added after the analysis, or the handler misses it: `constraints Plain` "
                        "ignores most, `Transformation` those in a chain, and a `Penalty` may be too low");
      }
    }
  }
}

void require_applied(const Domain& domain, const std::vector<Vector6>& applied) {
  const std::vector<Vector6> present = node_values(domain, "nodeUnbalance");
  const double lever = longest_element(domain);
  const double allowed = 1e-4 * std::max(largest_of(applied, 1 / lever), largest_of(present, 1 / lever));
  for (std::size_t node = 0; node < present.size(); ++node) {
    for (std::size_t i = 0; i < present[node].size(); ++i) {
      if (std::abs(applied[node][i] - present[node][i]) > allowed * (i < 3 ? 1 : lever)) {
        refuse_unsolved("the load on node " + domain.model.nodes[node].id + " is not the one last analysed",
                        domain.dump.shakes_ground
                            ? "A pattern for ground motion loads its mass, and pcrit reads only `Plain` ones"
                            : "Its loads have changed since, or one is marked `-const`");
      }
    }
  }
}

std::size_t hosts_node(const Domain& domain, const std::string& element, std::size_t end) {
  return domain.node_index.at(domain.dump.elements.at(element)["nodes"].parts().at(end).word());
}

/// Takes the elements' end forces off the loads, and returns the largest of them.
double subtract_end_forces(const Domain& domain, const std::vector<std::string>& elements, std::vector<Vector6>& rest) {
  std::vector<Vector6> all;
  for (const std::string& tag : elements) {
    const std::vector<double> forces = domain.host.numbers({"eleForce", tag});
    const std::size_t count = forces.size() / 2;
    for (std::size_t end = 0; end < 2; ++end) {
      const std::size_t node = hosts_node(domain, tag, end);
      all.push_back(by_direction(domain, node, forces.data() + end * count, count));
      for (std::size_t i = 0; i < all.back().size(); ++i) {
        rest[node][i] -= all.back()[i];
      }
    }
  }
  return largest_of(all, 1 / longest_element(domain));
}

/// Hands what is left at a constrained node on to the retained one.
void pass_through(const Link& link, std::vector<Vector6>& rest, Model& model) {
  const Vector6 force = rest[link.to];
  for (std::size_t i = 0; i < force.size(); ++i) {
    for (std::size_t j = 0; j < force.size(); ++j) {
      rest[link.from][j] += carried(model, link, i, j) * force[i];
    }
    rest[link.to][i] = link.tied[i] ? 0 : force[i];
  }
  const Vector3 arm = model.chord_of(link);
  // A diaphragm ties one rotation in space, and its forces balance in its plane.
  if (link.is_rigid && (model.is_plane() || link.tied.all())) {
    for (std::size_t i = 0; i < arm.size(); ++i) {
      if (model.nodes[link.to].fixed[i] && arm[i] != 0) {
        refuse("node " + model.nodes[link.to].id + " is both fixed and the constrained end of a rigidLink, so " +
               "the link's force is unknown; make it the retained end");
      }
    }
    add_arm_force(model, link.from, link.to, frames::translation_of(force));
  }
}

/// Outer links first, so that a chain of them carries its whole force.
std::vector<Link> outermost_first(std::vector<Link> links, std::size_t node_count) {
  std::vector<std::size_t> depth(node_count);
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (const Link& link : links) {
      if (depth[link.to] <= depth[link.from] && depth[link.from] < links.size()) {
        depth[link.to] = depth[link.from] + 1;
        has_changed = true;
      }
    }
  }
  std::stable_sort(links.begin(), links.end(), [&](const Link& a, const Link& b) { return depth[a.to] > depth[b.to]; });
  return links;
}

/// The size of the P-delta shears on each node. An analysis that does not iterate leaves up to that unbalanced.
std::vector<Vector6> p_delta_shears(const Domain& domain, const std::vector<Vector6>& moved,
                                    const std::vector<Link>& links) {
  const Model& model = domain.model;
  std::vector<Vector6> shears(moved.size());
  for (const std::size_t index : domain.swaying) {
    const Element& element = domain.elements[index];
    const std::array ends{hosts_node(domain, element.id, 0), hosts_node(domain, element.id, 1)};
    const Vector3 chord = model.chord_of(element);
    const Vector3 shift = frames::translation_of(moved[ends[1]]) - frames::translation_of(moved[ends[0]]);
    const double N = std::max(std::abs(element.stations.front().N), std::abs(element.stations.back().N));
    const Vector3 shear = (N / norm(chord)) * (shift - inner(shift, unit(chord)) * unit(chord));
    for (std::size_t i = 0; i < 6; ++i) {
      shears[ends.at(i / 3)][i % 3] += std::abs(shear.at(i % 3));
    }
  }
  for (const Link& link : links) {
    for (std::size_t i = 0; i < 36; ++i) {
      shears[link.from][i % 6] += std::abs(carried(model, link, i / 6, i % 6)) * shears[link.to][i / 6];
    }
  }
  return shears;
}

[[noreturn]] void refuse_unloaded(const Domain& domain) {
  if (std::ranges::all_of(domain.dump.patterns, [](const Pattern& own) { return own.factor == 0; })) {
    refuse_unsolved("no pattern has been applied, and no element carries a force", "Run a static analysis first");
  }
  refuse("no element carries a force: the loads that were analysed are zero, or act on the supports");
}

[[noreturn]] void refuse_unbalanced(const Domain& domain, std::size_t node, std::size_t direction, double rest) {
  const bool moves =
      largest_of(node_values(domain, "nodeVel"), 1) + largest_of(node_values(domain, "nodeAccel"), 1) > 0;
  refuse_unsolved(
      concat("node ", domain.model.nodes[node].id, " is out of equilibrium by ", rest, " in ",
             direction_names.at(direction)),
      moves ? "Its nodes are in motion from a transient analysis, and pcrit reads a static one"
            : "It has changed since its analysis, or that stopped short: `algorithm Linear` does not iterate, which "
              "`Corotational` elements and yielding materials need, and a `test` may be too loose");
}

/// An `sp` of a pattern at rest is a support only where its reaction proves that it was there in the analysis.
void admit_idle_fixities(Domain& domain, const std::vector<Vector6>& moved, const std::vector<Vector6>& rest,
                         double least_force, std::vector<Directions>& held) {
  const double lever = longest_element(domain);
  const double least_shift = 1e-6 * largest_of(moved, lever);
  for (const Fixity& fixity : domain.idle_fixities) {
    const std::size_t node = domain.node_index.at(fixity.node);
    const std::size_t i = domain.directions[node].at(fixity.dof);
    const double arm = i < 3 ? 1 : lever;
    if (!held[node][i] && std::abs(rest[node][i]) > least_force * arm &&
        std::abs(moved[node][i]) * arm <= least_shift) {
      held[node].set(i);
      domain.model.nodes[node].fixed.set(i);
      domain.dump.fixities.push_back(fixity);
    }
  }
}

void require_equilibrium(Domain& domain, const std::vector<std::string>& elements, const std::vector<Vector6>& moved,
                         const std::vector<Link>& given) {
  Model& model = domain.model;
  std::vector<Vector6> rest = domain.node_loads;
  double largest = subtract_end_forces(domain, elements, rest);
  for (const Element& element : domain.elements) {
    // Where it expands freely, its forces are only rounding.
    largest = std::max(largest, domain.temperatures.contains(element.id) ? 1e-12 * element.stretches[0].EA : 0);
  }
  if (!(largest > 0)) {
    refuse_unloaded(domain);
  }
  std::vector<Directions> held;
  for (const FrameNode& node : model.nodes) {
    held.push_back(node.fixed);
  }
  const std::vector<Link> links = outermost_first(given, rest.size());
  for (const Link& link : links) {
    pass_through(link, rest, model);
    held[link.from] |= held[link.to] & link.tied;
  }
  admit_idle_fixities(domain, moved, rest, 1e-4 * largest, held);
  const double lever = longest_element(domain);
  const std::vector<Vector6> shears = p_delta_shears(domain, moved, links);
  const double largest_shear = largest_of(shears, 1 / lever);
  double worst = 0;
  for (std::size_t node = 0; node < rest.size(); ++node) {
    for (std::size_t i = 0; i < rest[node].size(); ++i) {
      const double arm = i < 3 ? 1 : lever;
      const double off = held[node][i] ? 0 : std::abs(rest[node][i]);
      if (!(off <= 1e-2 * largest * arm + shears[node][i])) {
        refuse_unbalanced(domain, node, i, rest[node][i]);
      }
      worst = std::max(worst, std::min(off, shears[node][i]) / arm);
    }
  }
  if (worst > std::max(0.2 * largest_shear, 1e-6 * largest)) {
    model.is_second_order = false;
    model.warnings.emplace_back(
        "the host's analysis has left its P-delta shears unbalanced, as `algorithm Linear` does, so its forces count "
        "as first-order ones");
  }
}

}  // namespace

void refuse_unsolved(const std::string& evidence, const std::string& cause) {
  refuse("the model is not solved as it stands: " + evidence + ". " + cause);
}

void require_solved(Domain& domain, const std::vector<std::string>& elements, const std::vector<Link>& links) {
  const std::vector<Vector6> moved = node_values(domain, "nodeDisp");
  require_applied(domain, domain.node_loads);
  require_compatible(domain, moved, links);
  require_equilibrium(domain, elements, moved, links);
}

}  // namespace pcrit::imports::opensees
