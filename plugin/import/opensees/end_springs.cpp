// Beams whose ends give or are stiffened: ModElasticBeam and componentElement.
//
// The flexibility of a ModElasticBeam's factors is that of a plain beam with a spring at each end. Those of Zareian
// and Medina (Computers & Structures 88, 2010) make the springs negative, to cancel the hinges that are put beside it.

#include <algorithm>
#include <cmath>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

/// In L / EI. The factors are printed with six digits, and often typed with fewer.
constexpr double no_flexibility = 1e-4;
/// In L / EI: that of a spring which stands for a rigid joint.
constexpr double rigid_flexibility = 1e-7;

using AtEnds = std::array<double, 2>;

std::size_t turn_about(Axis axis) { return axis == Axis::y ? 4 : 5; }

std::array<Vector3, 3> local_axes(const Element& element, const Model& model) {
  const Vector3 x = unit(model.chord_of(element));
  return {x, cross(element.z_axis, x), element.z_axis};
}

/// Makes the element the plain beam, and returns the flexibility of its springs.
AtEnds take_plain_beam(const Item& printed, const std::string& suffix, Axis axis, Element& element) {
  const AtEnds own{printed["K11" + suffix].number(), printed["K33" + suffix].number()};
  const double carry_over = printed["K44" + suffix].number();
  Stretch& stretch = element.stretches[0];
  if (carry_over == 0 && std::min(own[0], own[1]) == 0) {
    stretch.EI[axis] *= own[0] + own[1] > 0 ? (own[0] + own[1]) / 3 : 1;
    for (std::size_t end = 0; end < 2; ++end) {
      element.released.at(end)[turn_about(axis)] = own.at(end) == 0;
    }
    return {};
  }
  const double determinant = own[0] * own[1] - carry_over * carry_over;
  if (!(carry_over > 0 && own[0] > 0 && determinant > 0)) {
    refuse_element(printed, "its factors are not those of a beam, which has K44 > 0 and K11 K33 > K44^2");
  }
  const double scale = stretch.length / stretch.EI[axis] / determinant;
  stretch.EI[axis] *= determinant / (6 * carry_over);
  return {scale * (own[1] - 2 * carry_over), scale * (own[0] - 2 * carry_over)};
}

/// What meets at each node, as far as it can hold a rotation.
class Joints {
 public:
  explicit Joints(Domain& domain)
      : springs_(domain.model.nodes.size()), others_(springs_.size()), held_(springs_.size()) {
    const auto count = [this](const auto& part) { ++others_[part.from], ++others_[part.to]; };
    std::ranges::for_each(domain.model.links, count);
    for (const Element& element : domain.elements) {
      if (!element.axial_only) {
        count(element);
      }
    }
    for (Spring& spring : domain.springs) {
      springs_[spring.from].push_back(&spring);
      springs_[spring.to].push_back(&spring);
    }
    const auto hold = [&](const std::string& tag, std::size_t dof) {
      const std::size_t node = domain.node_index.at(tag);
      held_[node].set(domain.directions[node].at(dof));
    };
    for (const Fixity& fixity : domain.dump.fixities) {
      hold(fixity.node, fixity.dof);
    }
    for (const Constraint& constraint : domain.dump.constraints) {
      for (const double dof : constraint.constrained_dofs) {
        hold(constraint.constrained, static_cast<std::size_t>(dof) - 1);
      }
      for (const double dof : constraint.retained_dofs) {
        hold(constraint.retained, static_cast<std::size_t>(dof) - 1);
      }
    }
  }

  /// Takes a negative flexibility off the one spring or hinge that a beam's end turns against. Returns the rest.
  [[nodiscard]] double cancel(double flexibility, std::size_t node, const Vector3& axis, double least) const {
    const Vector3 held{held_[node][3] ? axis[0] : 0, held_[node][4] ? axis[1] : 0, held_[node][5] ? axis[2] : 0};
    if (others_[node] > 1 || norm(held) > 1e-5) {
      return flexibility;
    }
    double* in_series = nullptr;
    for (Spring* spring : springs_[node]) {
      for (std::size_t k = 0; k < 3; ++k) {
        double& stiffness = spring->stiffness.at(3 + k);
        if (stiffness == 0 || std::abs(inner(spring->axes.at(k), axis)) < 1e-5) {
          continue;
        }
        if (in_series != nullptr || norm(cross(spring->axes.at(k), axis)) > 1e-5) {
          return flexibility;
        }
        in_series = &stiffness;
      }
    }
    if (in_series == nullptr) {
      return 0;
    }
    const double both = 1 / *in_series + flexibility;
    *in_series = 1 / std::max(both, least);
    return std::min(both, 0.0);
  }

 private:
  std::vector<std::vector<Spring*>> springs_;
  std::vector<int> others_;
  std::vector<Directions> held_;
};

/// Three equal steps have the flexibility of a beam whose springs are negative: they match its three integrals.
void stiffen_ends(const Item& printed, const PerAxis<AtEnds>& springs, Element& element) {
  const Stretch plain = element.stretches[0];
  element.stretches.assign(3, plain);
  for (const Axis axis : both_axes) {
    const double at_start = std::min(springs[axis][0], 0.0) * plain.EI[axis] / plain.length;
    const double at_end = std::min(springs[axis][1], 0.0) * plain.EI[axis] / plain.length;
    const std::array steps{1 + 5.5 * at_start + at_end, 1 - 3.5 * (at_start + at_end), 1 + at_start + 5.5 * at_end};
    for (std::size_t i = 0; i < steps.size(); ++i) {
      if (!(steps[i] > 0.1)) {
        refuse_element(printed, "its factors stiffen its ends so much that pcrit finds no bar for them");
      }
      element.stretches[i].EI[axis] /= steps[i];
      element.stretches[i].length = plain.length / 3;
    }
  }
}

/// Each spring ends in a node of our own. An infinite flexibility is a hinge.
void add_end_springs(const PerAxis<AtEnds>& flexibility, Element& element, Model& model, std::vector<Spring>& springs) {
  const std::array<Vector3, 3> axes = local_axes(element, model);
  const Stretch& stretch = element.stretches[0];
  const double least = rigid_flexibility * norm(model.chord_of(element)) / std::max(stretch.EI.y, stretch.EI.z);
  for (std::size_t end = 0; end < 2; ++end) {
    if (flexibility.y.at(end) <= 0 && flexibility.z.at(end) <= 0) {
      continue;
    }
    std::size_t& node = end == 0 ? element.from : element.to;
    const std::size_t inner_node = model.nodes.size();
    const std::string name = concat(end == 0 ? "hinge I of " : "hinge J of ", element.id);
    model.nodes.push_back({name, model.nodes[node].position});
    model.links.push_back({.from = node, .to = inner_node, .tied = 0b000'111});
    const auto stiffness = [&](Axis axis) { return 1 / std::max(flexibility[axis].at(end), least); };
    springs.push_back({name, node, inner_node, axes, {0, 0, 0, 1 / least, stiffness(Axis::y), stiffness(Axis::z)}});
    node = inner_node;
  }
}

PerAxis<AtEnds> springs_of_factors(Domain& domain, const Joints& joints, const Item& printed, Element& element) {
  const bool is_plane = domain.dimensions == 2;
  const std::array<Vector3, 3> axes = local_axes(element, domain.model);
  PerAxis<AtEnds> springs{};
  bool is_stiffened = false;
  for (const Axis axis : both_axes) {
    if (is_plane && axis == Axis::y) {
      continue;
    }
    springs[axis] = take_plain_beam(printed, is_plane ? "" : std::string(name_of(axis)), axis, element);
    const double own = element.stretches[0].length / element.stretches[0].EI[axis];
    for (std::size_t end = 0; end < 2; ++end) {
      double& flexibility = springs[axis].at(end);
      if (flexibility < -no_flexibility * own) {
        flexibility = joints.cancel(flexibility, end == 0 ? element.from : element.to, axes.at(turn_about(axis) - 3),
                                    rigid_flexibility * own);
      }
      flexibility = std::abs(flexibility) > no_flexibility * own ? flexibility : 0;
      is_stiffened = is_stiffened || flexibility < 0;
    }
  }
  if (is_stiffened) {
    stiffen_ends(printed, springs, element);
    domain.model.warnings.emplace_back(
        "a ModElasticBeam whose factors make up for more than the springs at its ends counts as a bar of three steps");
  }
  return springs;
}

PerAxis<AtEnds> springs_of_hinges(const Domain& domain, const Item& printed) {
  const std::vector<double> k = domain.host.numbers({"eleResponse", printed["name"].word(), "hingeTangent"});
  if (k.size() != 2 || !(k[0] >= 0 && k[1] >= 0)) {
    refuse_element(printed, "the stiffness of its hinges is negative, or it does not give it");
  }
  return {{}, {k[0] > 0 ? 1 / k[0] : rigid, k[1] > 0 ? 1 / k[1] : rigid}};
}

}  // namespace

void read_end_springs(Domain& domain) {
  const Joints joints(domain);
  std::vector<Spring> added;
  for (Element& element : domain.elements) {
    const Item& printed = domain.dump.elements.at(element.id);
    if (const std::string_view type = domain.type_of(printed).name; type == "ModElasticBeam") {
      add_end_springs(springs_of_factors(domain, joints, printed, element), element, domain.model, added);
    } else if (type == "ComponentElement") {
      add_end_springs(springs_of_hinges(domain, printed), element, domain.model, added);
    }
  }
  domain.springs.insert(domain.springs.end(), added.begin(), added.end());
}

}  // namespace pcrit::imports::opensees
