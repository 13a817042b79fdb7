#include <algorithm>
#include <cmath>
#include <numeric>

#include "import/motion.h"
#include "model/text.h"
#include "sections/along.h"
#include "sections/weight.h"

namespace pcrit::imports {
namespace {

constexpr double steel_density = 7850;
/// Of the host's whole mass: what its users put on a freedom only to keep a matrix regular.
constexpr double token_mass = 1e-6;
/// A bar needs some mass to move. Those said to have none share this much of the rest.
constexpr double share_of_massless = 1e-3;
/// A hundredth of steel's, so that inertia cannot hold such a strut.
constexpr double most_lent_density = 78.5;

/// In SI. A bare number is in the host's consistent units, whose size is `bare_size`.
double stated_amount(const Item& value, Dimension dimension, double bare_size, const std::string& name) {
  const Parsed<double> parsed = value && std::isfinite(value.number()) ? Parsed<double>{value.number() * bare_size}
                                                                       : parse_quantity(value.raw(), dimension);
  if (!parsed.fault.empty() || !value.is_scalar()) {
    refuse(concat(name, " must be ", described(dimension)));
  }
  if (parsed.value < 0) {
    refuse(name + " must not be negative");
  }
  return parsed.value;
}

/// With a lattice's lacing.
double mean_area(const std::vector<Segment>& segments) {
  constexpr int cells = 32;
  double volume = 0;
  for (Segment segment : segments) {
    segment.material.density = 1;
    for (int k = 0; k < cells; ++k) {
      volume += mass_per_length(segment, (k + 0.5) / cells) * segment.length / cells;
    }
  }
  return volume / length_of(segments);
}

class Weigher {
 public:
  Weigher(const Job& job, Model& model) : job_(job), model_(model) {
    model.node_masses.resize(model.nodes.size());
    for (const Vector6& masses : model.node_masses) {
      hosts_total_ += std::max({masses[0], masses[1], masses[2]}) * job.mass_unit();
    }
    for (const PhysicalMember& member : model.members) {
      hosts_total_ += mass_of(member);
      shortest_ = std::min(shortest_, model.length_of(member));
    }
  }

  void weigh_nodes() {
    std::vector<bool> is_stated(model_.nodes.size());
    std::vector<std::string> replaced;
    for (const Item& value : job_.motion()["masses"].parts()) {
      const auto found = std::ranges::find(model_.nodes, value.name(), &FrameNode::id);
      const auto node = static_cast<std::size_t>(found - model_.nodes.begin());
      if (node >= model_.own_nodes) {
        refuse(concat("`masses` names '", value.name(), "', which is no node of the model"));
      }
      found->mass = stated_amount(value, dimension::mass, job_.mass_unit(), "the mass of node " + found->id);
      is_stated[node] = true;
      if (model_.node_masses[node] != Vector6{}) {
        replaced.push_back(found->id);
      }
    }
    if (!replaced.empty()) {
      model_.warnings.push_back("`masses` replaces all of the host's mass at these nodes: " + listed(replaced));
    }
    for (std::size_t node = 0; node < model_.own_nodes; ++node) {
      model_.nodes[node].mass = is_stated[node] ? model_.nodes[node].mass : hosts_mass_at(node);
      total_ += model_.nodes[node].mass;
    }
  }

  void weigh_members() {
    const Item stated = job_.motion()["density"];
    const double density = stated ? stated_amount(stated, dimension::density,
                                                  job_.mass_unit() / std::pow(job_.length_unit(), 3), "`density`")
                                  : 0;
    for (std::size_t m = 0; m < model_.members.size(); ++m) {
      weigh(model_.members[m], job_.descriptions[m], density);
    }
    if (!stated && !without_mass_.empty()) {
      refuse("the host gives these members no mass: " + listed(without_mass_) +
             ". Give their `density`, such as 7850 kg/m3, or 0 if the nodes' masses include theirs");
    }
    if (stated && without_mass_.empty()) {
      model_.warnings.emplace_back("`density` does nothing, since every member has its mass already");
    } else if (stated && density == 0) {
      lend_mass();
    }
  }

 private:
  /// In kg per unit of the host's length.
  [[nodiscard]] double mass_along(const Element& element) const {
    if (element.mass < 0 || element.weight < 0) {
      refuse(concat("element ", element.id, " has a negative mass"));
    }
    return element.mass * job_.mass_unit() + element.weight * job_.force_unit() / standard_gravity;
  }

  [[nodiscard]] double mass_of(const PhysicalMember& member) const {
    return std::accumulate(member.elements.begin(), member.elements.end(), 0.0, [&](double sum, const Element& own) {
      return sum + mass_along(own) * norm(model_.chord_of(own));
    });
  }

  [[nodiscard]] double hosts_mass_at(std::size_t index) const {
    const FrameNode& node = model_.nodes[index];
    const Directions moves = frames::directions_in(model_.plane) & ~node.fixed;
    const double token = token_mass * hosts_total_;
    const char* const cure = "; pcrit has one mass for all translations, so give the node that in `masses`";
    double least = rigid;
    double most = 0;
    for (std::size_t k = 0; k < moves.size(); ++k) {
      const double mass = model_.node_masses[index].at(k) * job_.mass_unit();
      if (mass < 0) {
        refuse(concat("node ", node.id, " has a negative mass in ", direction_names.at(k)));
      }
      if (moves[k] && k < 3) {
        least = std::min(least, mass);
        most = std::max(most, mass);
      } else if (moves[k] && mass > token * shortest_ * shortest_) {
        refuse(concat("node ", node.id, " has a rotary mass in ", direction_names.at(k), cure));
      }
    }
    if (most - least > token) {
      refuse(concat("the mass of node ", node.id, " differs between the directions in which it moves", cure));
    }
    return most > token ? most : 0;
  }

  void weigh(PhysicalMember& member, const Description& description, double stated_density) {
    if (std::ranges::any_of(description.statement["segments"].parts(),
                            [](const Item& own) { return static_cast<bool>(own["material"]); })) {
      refuse(member.id + ": its mass cannot be shared among `segments` with materials of their own; give it one");
    }
    const double length = model_.length_of(member);
    for (std::size_t e = 0; e < member.elements.size(); ++e) {
      Element& element = member.elements[e];
      // A profile has one density, which gives it the host's mass in all.
      const double hosts =
          (description.has_profile() ? mass_of(member) / length : mass_along(element)) / job_.length_unit();
      for (Stretch& stretch : element.stretches) {
        const std::vector<Segment> segments = segments_of(job_, description, {e, stretch}, length, member.id);
        const double area = mean_area(segments);
        if (!(area > 0)) {
          refuse(member.id + ": its section needs an area `A` to carry its mass");
        }
        if (description.materials[e]["density"]) {
          stretch.density = segments.front().material.density;
          warn_if(hosts > 0, member, "its material's `density` replaces the host's mass");
        } else if (hosts > 0) {
          stretch.density = hosts / area;
          warn_if(stretch.density < steel_density / 1.4 || stretch.density > 5 * steel_density, member,
                  concat("the host's mass gives it a density of ", rounded(stretch.density, 3),
                         " kg/m3; check the units, and whether that is a weight or a mass"));
        } else {
          stretch.density = stated_density;
          if (without_mass_.empty() || without_mass_.back() != member.id) {
            without_mass_.push_back(member.id);
          }
        }
        const double volume = area * stretch.length * job_.length_unit();
        total_ += stretch.density * volume;
        massless_volume_ += stretch.density > 0 ? 0 : volume;
      }
    }
  }

  static void warn_if(bool applies, PhysicalMember& member, const std::string& text) {
    if (applies) {
      Calculation(member.notes, false).warn(text);
    }
  }

  void lend_mass() {
    if (!(total_ > 0)) {
      refuse("the model has no mass that can move: give `masses`, or a `density` above 0");
    }
    for (PhysicalMember& member : model_.members) {
      for (Element& element : member.elements) {
        for (Stretch& stretch : element.stretches) {
          stretch.density = stretch.density > 0
                                ? stretch.density
                                : std::min(share_of_massless * total_ / massless_volume_, most_lent_density);
        }
      }
    }
    model_.warnings.push_back("these members have no mass, so they do not vibrate between their nodes: " +
                              listed(without_mass_));
  }

  const Job& job_;
  Model& model_;
  double hosts_total_ = 0, total_ = 0, massless_volume_ = 0;  ///< In SI.
  double shortest_ = rigid;
  std::vector<std::string> without_mass_;
};

}  // namespace

void settle_masses(const Job& job, Model& model) {
  Weigher weigher(job, model);
  weigher.weigh_nodes();
  weigher.weigh_members();
}

Mapping inertia_keys(const Job& job, const Model& model) {
  const std::vector<std::size_t> joints = used_nodes(model);
  Mapping masses;
  for (std::size_t index = 0; index < model.nodes.size(); ++index) {
    if (const FrameNode& node = model.nodes[index]; node.mass > 0) {
      if (!std::ranges::binary_search(joints, index)) {
        refuse("node " + node.id + " has a mass, but nothing joins it to the frame");
      }
      masses.add(node.id, json_of(json_of(node.mass) + " kg"));
    }
  }
  return {{"masses", masses.json()}, {"damping", job.motion()["damping"].json()}};
}

}  // namespace pcrit::imports
