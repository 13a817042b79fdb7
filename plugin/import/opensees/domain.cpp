#include "import/opensees/domain.h"

#include <algorithm>
#include <cmath>

namespace pcrit::imports::opensees {
namespace {

void read_nodes(Domain& domain) {
  const std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> layouts{
      {{2, 2}, {0, 1}}, {{2, 3}, {0, 1, 5}}, {{3, 3}, {0, 1, 2}}, {{3, 6}, {0, 1, 2, 3, 4, 5}}};
  for (const std::string& tag : domain.host.tags({"getNodeTags"})) {
    const std::vector<double> at = domain.host.numbers({"nodeCoord", tag});
    const std::size_t freedoms = domain.host.numbers({"nodeDisp", tag}).size();
    const auto layout = layouts.find({at.size(), freedoms});
    if (layout == layouts.end() || (domain.dimensions != 0 && domain.dimensions != at.size())) {
      refuse("pcrit cannot represent node " + tag + ", with " + std::to_string(at.size()) + " coordinates and " +
             std::to_string(freedoms) + " degrees of freedom");
    }
    domain.dimensions = at.size();
    domain.node_index[tag] = domain.model.nodes.size();
    domain.directions.push_back(layout->second);
    domain.model.nodes.push_back({tag, {at[0], at[1], at.size() == 3 ? at[2] : 0}});
  }
  domain.model.own_nodes = domain.model.nodes.size();
  domain.model.plane = domain.dimensions == 2 ? FramePlane::xy : FramePlane::none;
}

Item transformation_of(const Domain& domain, const Item& element) {
  const Item name = element["transform"] ? element["transform"] : element["crdTransformation"];
  const auto found = domain.dump.transformations.find(name.word());
  if (found == domain.dump.transformations.end()) {
    refuse_element(element, "its transformation is of a type that pcrit cannot read");
  }
  return found->second;
}

/// A rigid offset ends in a node of our own, which a loaded arm joins to the host's.
void add_offsets(Domain& domain, const Item& transformation, Element& element) {
  Model& model = domain.model;
  for (std::size_t end = 0; end < 2; ++end) {
    const std::vector<Item> both = transformation["offsets"].parts();
    const Vector3 offset =
        (both.size() == 2 ? both[end] : transformation[end == 0 ? "iOffset" : "jOffset"]).numbers<3>();
    if (norm(offset) == 0) {
      continue;
    }
    std::size_t& node = end == 0 ? element.from : element.to;
    const std::vector<double> forces = domain.host.numbers({"eleForce", element.id});
    const Vector6 force = by_direction(domain, node, forces.data() + end * forces.size() / 2, forces.size() / 2);
    const std::size_t face = model.nodes.size();
    model.nodes.push_back(
        {concat(end == 0 ? "end I of " : "end J of ", element.id), model.nodes[node].position + offset});
    model.links.push_back({.from = node, .to = face, .tied = Directions().set(), .is_rigid = true});
    add_arm_force(model, node, face, {-force[0], -force[1], -force[2]});
    node = face;
  }
}

Vector3 z_axis_of(const Domain& domain, const Item& transformation, const Element& element) {
  if (domain.dimensions == 2) {
    return {0, 0, 1};
  }
  const Vector3 x = unit(domain.model.chord_of(element));
  const Vector3 vecxz = transformation[transformation["vecxz"] ? "vecxz" : "vecInLocXZPlane"].numbers<3>();
  const Vector3 printed = unit(cross(x, cross(vecxz, x)));
  // The response has more digits, but some elements lack it and some turn it as they deform.
  std::vector<double> z = domain.host.numbers({"eleResponse", element.id, "zaxis"});
  z.resize(3);
  const Vector3 answered{z[0], z[1], z[2]};
  return norm(answered - printed) < 1e-5 ? answered : printed;
}

ElementLoad in_global_axes(const SpanLoad& load, const Vector3& chord, const Vector3& z) {
  const auto turned = [&, x = unit(chord)](const Vector3& local) {
    const Vector3 force = local[0] * x + local[1] * cross(z, x) + local[2] * z;
    return Vector6{force[0], force[1], force[2], 0, 0, 0};
  };
  return {load.is_held, load.start * norm(chord), load.end * norm(chord), turned(load.at_start),
          turned(load.start == load.end ? load.at_start : load.at_end)};
}

/// Restates its forces about its sections' centroid and principal axes.
void refer_to_sections(const BeamStiffness& beam, Element& element, Model& model) {
  const double c = std::cos(beam.angle);
  const double s = std::sin(beam.angle);
  const auto turned = [&](double y, double z) { return PerAxis<double>{c * y - s * z, s * y + c * z}; };
  for (Station& at : element.stations) {
    at.M = turned(at.M.y - beam.centre[2] * at.N, at.M.z - beam.centre[1] * at.N);
    at.V = turned(at.V.y, at.V.z);
  }
  if (beam.angle != 0) {
    element.z_axis = c * element.z_axis - s * cross(element.z_axis, unit(model.chord_of(element)));
    model.warnings.emplace_back(
        "where a section's principal axes are not its element's, the nearer of them count as its local y and z");
  }
}

void read_beam(Domain& domain, const Item& printed, const std::vector<SpanLoad>& loads, Element& element) {
  const Item transformation = transformation_of(domain, printed);
  const bool sways = !transformation["type"].word().starts_with("Linear");
  if (sways) {
    domain.swaying.push_back(domain.elements.size());
  }
  domain.model.is_second_order |= sways || domain.type_of(printed).is_second_order;
  add_offsets(domain, transformation, element);
  const double length = norm(domain.model.chord_of(element));
  const BeamStiffness beam = beam_stiffness(domain, printed, length);
  element.z_axis = z_axis_of(domain, transformation, element);
  element.stretches = beam.stretches;
  element.stations = beam_stations(domain, printed, loads, length);
  for (const SpanLoad& load : loads) {
    element.loads.push_back(in_global_axes(load, domain.model.chord_of(element), element.z_axis));
  }
  require_heated(domain, printed, element);
  refer_to_sections(beam, element, domain.model);
  for (const char* key : {"release", "releasez", "releasey"}) {
    const auto ends = static_cast<unsigned>(std::lround(printed[key].number()));  // 1 is end I, 2 end J, 3 both
    const std::size_t direction = std::string_view(key) == "releasey" ? 4 : 5;
    for (std::size_t end = 0; end < 2; ++end) {
      element.released.at(end)[direction] = element.released.at(end)[direction] || ((ends >> end) & 1U) != 0;
    }
  }
}

void read_truss(const Domain& domain, const Item& printed, Element& element) {
  const double length = norm(domain.model.chord_of(element));
  const std::vector<double> tension = domain.host.numbers({"eleResponse", element.id, "axialForce"});
  if (tension.size() != 1) {
    refuse_element(printed, "it does not give its force");
  }
  element.axial_only = true;
  element.stretches = {truss_stretch(domain, printed, length)};
  element.stations = {{.x = 0, .N = -tension[0]}, {.x = length, .N = -tension[0]}};
  if (element.stretches[0].EA == 0 && tension[0] != 0) {
    refuse_element(printed, "it has yielded: it carries a force and has no stiffness");
  }
}

void read_element(Domain& domain, const std::string& tag, const std::vector<SpanLoad>& loads) {
  const auto found = domain.dump.elements.find(tag);
  if (found == domain.dump.elements.end() || found->second["nodes"].parts().size() != 2) {
    refuse("element " + tag + " does not describe itself in a form that pcrit can read");
  }
  const Item& printed = found->second;
  Element element{.id = tag,
                  .from = domain.node_index.at(printed["nodes"].parts()[0].word()),
                  .to = domain.node_index.at(printed["nodes"].parts()[1].word())};
  const ElementType& type = domain.type_of(printed);
  if ((type.kind != ElementKind::beam || !type.takes_span_loads) && !loads.empty()) {
    refuse_element(printed,
                   "it has an eleLoad, which OpenSees does not apply in full to such an element; load its nodes");
  }
  if (domain.temperatures.contains(tag) && !type.takes_heat) {
    refuse_element(printed, "it has a beamTemp load, which OpenSees ignores on such an element");
  }
  if (type.kind == ElementKind::spring) {
    read_spring(domain, printed, element.from, element.to);
    return;
  }
  if (type.kind == ElementKind::beam) {
    read_beam(domain, printed, loads, element);
  } else {
    read_truss(domain, printed, element);
  }
  // Some of xara's elements print their whole mass.
  element.mass = printed["massperlength"].number() + printed["mass"].number() / norm(domain.model.chord_of(element));
  element.section_tags = section_tags_of(domain.dump, printed);
  domain.elements.push_back(std::move(element));
}

Domain solved_domain(const Interpreter& host, const std::vector<std::string>& held, bool is_for_motion) {
  const std::vector<std::string> elements = host.tags({"getEleTags"});
  Domain domain{host, types_of(host, elements)};
  if (std::ranges::all_of(domain.types, [](const auto& own) { return own.second.kind == ElementKind::spring; })) {
    refuse("the OpenSees domain has no beam-columns or trusses");
  }
  domain.model.load = "current";
  read_dump(host, domain.dump);
  read_nodes(domain);
  mark_held(domain, held);
  read_loading(domain);
  for (const std::string& tag : elements) {
    read_element(domain, tag, domain.span_loads[tag]);
  }
  if (is_for_motion) {
    require_followable(domain);
  }
  const std::vector<Link> constraints = read_constraints(domain);
  require_solved(domain, elements, constraints);
  read_end_springs(domain);
  link_springs(domain, is_for_motion);
  domain.model.links.insert(domain.model.links.end(), constraints.begin(), constraints.end());
  return domain;
}

void note_unknown_centres(Domain& domain, const Item& request) {
  const auto is_checked = [](const Item& owner) { return static_cast<bool>(owner["design"]["code"]); };
  if (!is_checked(request) && std::ranges::none_of(request["members"].parts(), is_checked)) {
    return;
  }
  for (PhysicalMember& member : domain.model.members) {
    const auto lacks_centre = [&domain](const Element& own) { return domain.without_centre.contains(own.id); };
    if (const auto found = std::ranges::find_if(member.elements, lacks_centre); found != member.elements.end()) {
      Calculation(member.notes, false)
          .not_checked("its moments about its centroid: the sections of element " + found->id +
                       " have all yielded or cracked, or have different centroids");
    }
  }
}

}  // namespace

double longest_element(const Domain& domain) {
  double longest = 0;
  for (const Element& element : domain.elements) {
    longest = std::max(longest, norm(domain.model.chord_of(element)));
  }
  return longest;
}

Vector6 by_direction(const Domain& domain, std::size_t node, const double* values, std::size_t count) {
  Vector6 spread{};
  const std::vector<std::size_t>& directions = domain.directions[node];
  for (std::size_t dof = 0; dof < std::min(count, directions.size()); ++dof) {
    spread.at(directions[dof]) = values[dof];
  }
  return spread;
}

Model read_domain(const Interpreter& host, const Item& request) {
  const bool moves = static_cast<bool>(request["motion"]);
  const Item stated = (moves ? request["motion"] : request)["held"];
  const bool is_sought = stated ? stated.is_word("loadConst") : moves;
  // The search applies the patterns again, so the model must first have proved solved.
  const std::vector<std::string> held =
      is_sought ? constant_patterns(solved_domain(host, {}, moves), static_cast<bool>(stated))
                : stated_patterns(stated);
  Domain domain = solved_domain(host, held, moves);
  if (!moves) {
    hold_while_the_rest_scales(domain);
  } else {
    read_for_motion(domain);
    if (is_sought && !held.empty()) {
      domain.model.warnings.push_back("pattern " + listed(held) + " is constant in the host, and stays in the motion");
    }
  }
  domain.model.members = members_of(domain, request["members"]);
  note_unknown_centres(domain, request);
  return std::move(domain.model);
}

}  // namespace pcrit::imports::opensees
