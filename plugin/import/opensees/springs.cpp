// zeroLength, zeroLengthSection and twoNodeLink elements as springs in their own axes.

#include <algorithm>
#include <cmath>
#include <utility>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

/// In radians: how far an axis that was typed with two digits may be off.
constexpr double typed_angle = 0.01;

/// The same between the ends of two rigid arms, which carry no force along them.
Spring on_arms(Model& model, Spring spring, const std::string& part, const Vector3& place) {
  for (std::size_t* node : {&spring.from, &spring.to}) {
    if (norm(place - model.nodes[*node].position) > 0) {
      const std::size_t end = model.nodes.size();
      model.nodes.push_back({concat(part, " of ", spring.id, " from ", model.nodes[*node].id), place});
      model.links.push_back({.from = *node, .to = end, .tied = Directions().set(), .is_rigid = true});
      add_arm_force(model, *node, end, {});
      *node = end;
    }
  }
  spring.id = concat(spring.id, ' ', part);
  return spring;
}

/// Takes one direction out of a spring, as a spring of its own.
Spring split_off(Spring& spring, std::size_t direction) {
  Spring part = spring;
  part.stiffness = {};
  std::swap(part.stiffness.at(direction), spring.stiffness.at(direction));
  return part;
}

void add_stiffness(Spring& spring, const Item& element, std::size_t direction, double stiffness) {
  if (!(stiffness >= 0)) {
    refuse_element(element, concat("its stiffness against ", resultant_names.at(direction), " is negative"));
  }
  spring.stiffness.at(direction) += stiffness;
}

void read_zero_length(const Domain& domain, const Item& element, Spring& spring) {
  const std::vector<Item> rows = element["dof"].parts();
  const std::vector<double> k = domain.host.numbers({"eleResponse", spring.id, "basicStiffness"});
  if (k.size() != rows.size() * rows.size()) {
    refuse_element(element, "it does not give its stiffness");
  }
  for (std::size_t i = 0; i < rows.size(); ++i) {
    add_stiffness(spring, element, direction_of(element, rows[i].word()), k[i * rows.size() + i]);
  }
}

/// Its axial spring acts at the centre of its stiffness, and its bending about its principal axes.
void read_zero_length_section(Domain& domain, const Item& element, Spring& spring) {
  SectionStiffness section = section_stiffness(domain, element, element["section"].word(),
                                               domain.host.numbers({"eleResponse", spring.id, "basicStiffness"}), true);
  if (section.couples_shears) {
    refuse_element(element, "its section couples its shears and its torque");
  }
  spring.stiffness = section.own;
  const auto [x, y, z] = spring.axes;
  if (const Vector3 offset = section.centre[1] * y + section.centre[2] * z; norm(offset) > 0) {
    if (norm(domain.model.chord_of(spring)) > 1e-5 * norm(offset)) {
      refuse_element(element, "its section couples P with M, and its nodes are apart");
    }
    const Vector3 place = domain.model.nodes[spring.from].position + offset;
    domain.springs.push_back(on_arms(domain.model, split_off(spring, 0), "centre", place));
  }
  if (const double angle = section.principal_angle(); angle != 0) {
    section.turn(angle);
    spring.stiffness[4] = spring.stiffness[5] = 0;
    const double c = std::cos(angle);
    const double s = std::sin(angle);
    domain.springs.push_back({spring.id + " bending",
                              spring.from,
                              spring.to,
                              {x, c * y + s * z, c * z - s * y},
                              {0, 0, 0, 0, std::max(section.own[4], 0.0), std::max(section.own[5], 0.0)}});
  }
}

/// A link with a length topples under the force along it as a truss does, and shears at a place between its nodes.
/// `tensions` are along its own axes.
void give_length(Domain& domain, const Item& element, const Vector3& tensions, Spring& spring) {
  Model& model = domain.model;
  const Vector3 chord = model.chord_of(spring);
  const bool turns = domain.directions[spring.from].size() > domain.dimensions;
  if (turns && spring.stiffness[1] + spring.stiffness[2] > 0 && norm(spring.axes[0] - unit(chord)) > typed_angle) {
    refuse_element(element, "it has springs for shear, and its local x does not run from its node I to its node J");
  }
  if (tensions[0] != 0 && element["Mratios"].numbers<4>() != std::array<double, 4>{}) {
    refuse_element(element, "its `-pDelta` puts a part of the P-Delta moment on its nodes, which pcrit cannot do");
  }
  const auto is_along = [&chord](const Vector3& axis) { return norm(cross(axis, unit(chord))) <= typed_angle; };
  const auto along = static_cast<std::size_t>(std::ranges::find_if(spring.axes, is_along) - spring.axes.begin());
  if (along == spring.axes.size()) {
    if (norm(tensions) > 0) {
      refuse_element(element,
                     "it carries a force, and none of its axes lies on the line of its nodes, so pcrit cannot tell how "
                     "it topples; mend its `-orient`, or make it a zeroLength");
    }
    return;
  }
  const double compression = inner(spring.axes.at(along), chord) > 0 ? -tensions.at(along) : tensions.at(along);
  if (const double axial = std::exchange(spring.stiffness.at(along), 0); axial > 0) {
    model.struts.push_back({"link " + spring.id, spring.from, spring.to, axial, compression});
  } else if (compression != 0) {
    refuse_element(element, "it has yielded: it carries an axial force and has no axial stiffness");
  }
  const std::array<double, 2> shares = element["sDratios"].numbers<2>();
  for (std::size_t direction = 1; direction < 3 && turns; ++direction) {
    if (spring.stiffness.at(direction) > 0) {
      const Vector3 place = model.nodes[spring.from].position + shares.at(direction - 1) * chord;
      domain.springs.push_back(
          on_arms(model, split_off(spring, direction), std::string(resultant_names.at(direction)), place));
    }
  }
}

void read_two_node_link(Domain& domain, const Item& element, Spring& spring) {
  const std::vector<Item> rows = element["dof"].parts();
  const std::vector<double> forces = domain.host.numbers({"eleResponse", spring.id, "basicForce"});
  Vector3 tensions{};
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::vector<double> k =
        domain.host.numbers({"eleResponse", spring.id, "material", std::to_string(i + 1), "tangent"});
    // It names its freedoms as if they were those of a node in space.
    const std::size_t dof = direction_of(element, rows[i].word());
    if (k.size() != 1 || forces.size() != rows.size() || dof >= domain.directions[spring.from].size()) {
      refuse_element(element, "it does not give its stiffness");
    }
    add_stiffness(spring, element, domain.directions[spring.from][dof], k[0]);
    if (dof < domain.dimensions) {
      tensions.at(dof) += forces[i];
    }
  }
  const double rounding = 1e-12 * norm(domain.model.nodes[spring.from].position);
  if (norm(domain.model.chord_of(spring)) > rounding) {
    give_length(domain, element, tensions, spring);
  }
}

}  // namespace

void read_spring(Domain& domain, const Item& element, std::size_t from, std::size_t to) {
  const std::vector<Item> axes = element["transMatrix"].parts();
  if (axes.size() != 3) {
    refuse_element(element, "it does not give its axes");
  }
  Spring spring{element["name"].word(), from, to};
  std::ranges::transform(axes, spring.axes.begin(), [](const Item& axis) { return unit(axis.numbers<3>()); });
  const std::string_view type = domain.type_of(element).name;
  if (type == "ZeroLength") {
    read_zero_length(domain, element, spring);
  } else if (type == "ZeroLengthSection") {
    read_zero_length_section(domain, element, spring);
  } else {
    read_two_node_link(domain, element, spring);
  }
  domain.springs.push_back(std::move(spring));
}

}  // namespace pcrit::imports::opensees
