#include <algorithm>

#include "import/description.h"
#include "model/text.h"

namespace pcrit::imports {
namespace {

constexpr auto model_keys =
    std::to_array<std::string_view>({"plane", "second_order", "up", "nodes", "members", "springs", "warnings"});
constexpr auto node_keys = std::to_array<std::string_view>({"id", "at", "fixed", "springs", "mass", "loads"});
constexpr auto physical_keys =
    std::to_array<std::string_view>({"id", "section", "material", "active", "tension_only", "elements"});
constexpr auto element_keys =
    std::to_array<std::string_view>({"id", "from", "to", "z_axis", "releases", "E", "G", "fy", "A", "Iy", "Iz", "J",
                                     "stations", "mass", "weight", "loads"});
constexpr auto node_load_keys = std::to_array<std::string_view>({"held", "force"});
constexpr auto element_load_keys = std::to_array<std::string_view>({"held", "force", "force_end", "from", "to"});
constexpr auto strut_keys = std::to_array<std::string_view>({"id", "from", "to", "stiffness", "N"});

std::vector<Value> list_in(const Value& list, std::size_t least = 0) {
  return list.items(least == 0 ? "a list" : concat("a list of ", least, " or more"), least, limit::values);
}

double number_in(const Item& value) {
  if (!std::isfinite(value.number())) {
    value.expected("a number");
  }
  return value.number();
}

template <std::size_t count>
std::array<double, count> numbers_in(const Value& list) {
  std::array<double, count> numbers{};
  std::ranges::transform(list.items(concat("a list of ", count, " numbers"), count, count), numbers.begin(), number_in);
  return numbers;
}

Directions directions_in(std::span<const double> flags) {
  Directions directions;
  for (std::size_t i = 0; i < directions.size(); ++i) {
    directions[i] = flags[i] != 0;
  }
  return directions;
}

std::string id_in(const Fields& fields) { return Item(fields.required("id", "C1")).word(); }

std::size_t node_in(const Fields& fields, std::string_view key, const Model& model) {
  return static_cast<std::size_t>(fields.required(key, "0").whole_number(0, static_cast<int>(model.own_nodes) - 1, 0));
}

ElementLoad read_element_load(const Fields& fields, double length) {
  const double start = number_in(fields.required("from", "0"));
  const Vector6 force = numbers_in<6>(fields.required("force", "[0, -5, 0, 0, 0, 0]"));
  const double end = fields["to"] ? number_in(fields["to"]) : start;
  if (start < -1e-6 * length || end < start || end > (1 + 1e-6) * length || (fields["to"] && end == start)) {
    fields.map().error("a load must lie on its element, with `to` beyond `from`");
  }
  if (!fields["to"]) {
    fields.refuse({"force_end"}, "needs `to`");
  }
  return {fields["held"].flag(), std::max(start, 0.0), std::max(end, 0.0), force,
          fields["force_end"] ? numbers_in<6>(fields["force_end"]) : force};
}

Element read_element(const Fields& fields, const Model& model) {
  const Watch watch(fields.map().reading());
  const auto releases = numbers_in<12>(fields["releases"]);
  Element element{id_in(fields),
                  node_in(fields, "from", model),
                  node_in(fields, "to", model),
                  numbers_in<3>(fields.required("z_axis", "[0, 0, 1]")),
                  {directions_in(releases), directions_in(std::span(releases).subspan(6))}};
  const double length = norm(model.chord_of(element));
  const double E = number_in(fields.required("E", "210e6"));
  const double G = number_in(fields["G"]);
  element.stretches.push_back({length,
                               E,
                               G,
                               number_in(fields["fy"]),
                               E * number_in(fields.required("A", "0.01")),
                               G * number_in(fields["J"]),
                               {E * number_in(fields["Iy"]), E * number_in(fields["Iz"])}});
  element.mass = number_in(fields["mass"]);
  element.weight = number_in(fields["weight"]);
  if (fields["mass"]) {
    fields.refuse({"weight"}, "and `mass` both give the element's inertia; keep one");
  }
  for (const Value& load : list_in(fields["loads"])) {
    element.loads.push_back(read_element_load(Fields(load, element_load_keys, "an element's load"), length));
  }
  std::vector<Station>& stations = element.stations;
  for (const Value& row : list_in(fields.required("stations", "[[x, N, T, My, Mz, Vz, Vy], ...]"), 2)) {
    const auto f = numbers_in<7>(row);
    stations.push_back({.x = f[0], .N = f[1], .T = f[2], .M = {f[3], f[4]}, .V = {f[5], f[6]}});
  }
  const double slack = 1e-6 * length;
  const auto falls = [&](const Station& first, const Station& next) { return next.x < first.x - slack; };
  if (watch.is_sound() && (length == 0 || stations.front().x > slack || stations.back().x < length - slack ||
                           std::ranges::adjacent_find(stations, falls) != stations.end())) {
    fields.map().error(concat("element ", element.id, " needs a length, and stations that rise from 0 to it"));
  }
  const bool is_across = std::abs(inner(element.z_axis, model.chord_of(element))) < 1e-3 * length;
  if (watch.is_sound() && !(is_across && std::abs(norm(element.z_axis) - 1) < 1e-3)) {
    fields["z_axis"].expected("a unit vector across the element");
  }
  return element;
}

PhysicalMember read_physical_member(const Fields& fields, const Model& model) {
  PhysicalMember member{.id = id_in(fields),
                        .is_active = !fields["active"] || fields["active"].flag(),
                        .tension_only = fields["tension_only"].flag(),
                        .section_name = Item(fields["section"]).word(),
                        .material_name = Item(fields["material"]).word()};
  for (const Value& value : list_in(fields.required("elements", "[{id: 1, from: 0, to: 1, ...}]"), 1)) {
    Element element = read_element(Fields(value, element_keys, "an element"), model);
    const Element* last = member.elements.empty() ? nullptr : &member.elements.back();
    if (last != nullptr && (last->to != element.from || std::abs(inner(last->z_axis, element.z_axis)) < 0.99)) {
      value.error(concat(member.id, ": each element must start where the one before it ends, with like local axes"));
    }
    if (last != nullptr && inner(last->z_axis, element.z_axis) < 0) {
      element.roll();
    }
    member.elements.push_back(std::move(element));
  }
  return member;
}

Model read_model(const Fields& fields) {
  Model model;
  model.load = Item(fields.map()).name();
  const auto plane = Item(fields["plane"]) ? fields["plane"].choice(plane_names) : std::nullopt;
  model.plane = plane ? static_cast<FramePlane>(*plane + 1) : FramePlane::none;
  model.usual_up = read_up(fields["up"]);
  model.is_second_order = fields["second_order"].flag();
  for (const Value& value : list_in(fields.required("nodes", "[{id: A, at: [0, 0, 0]}, ...]"), 2)) {
    const Fields node(value, node_keys, "a node");
    model.nodes.push_back({id_in(node), numbers_in<3>(node.required("at", "[0, 0, 0]")),
                           directions_in(numbers_in<6>(node["fixed"])), numbers_in<6>(node["springs"])});
    model.node_masses.push_back(numbers_in<6>(node["mass"]));
    for (const Value& item : list_in(node["loads"])) {
      const Fields load(item, node_load_keys, "a node's load");
      model.node_loads.push_back(
          {load["held"].flag(), model.nodes.size() - 1, numbers_in<6>(load.required("force", "[0, -5, 0, 0, 0, 0]"))});
    }
  }
  model.own_nodes = model.nodes.size();
  if (model.nodes.empty()) {
    return model;
  }
  for (const Value& value : list_in(fields.required("members", "[{id: C1, elements: [...]}]"), 1)) {
    model.members.push_back(read_physical_member(Fields(value, physical_keys, "a member"), model));
  }
  for (const Value& value : list_in(fields["springs"])) {
    const Fields spring(value, strut_keys, "a spring");
    model.struts.push_back({"spring " + id_in(spring), node_in(spring, "from", model), node_in(spring, "to", model),
                            number_in(spring.required("stiffness", "1e4")), number_in(spring.required("N", "0"))});
  }
  for (const Item warning : list_in(fields["warnings"])) {
    model.warnings.push_back(warning.word());
  }
  return model;
}

}  // namespace

std::vector<Model> read_models(const Item& map) {
  const auto is_alike = [](const PhysicalMember& one, const PhysicalMember& two) {
    return one.id == two.id && one.elements.size() == two.elements.size();
  };
  std::vector<Model> models;
  for (const Value& value : named_values(map, "a map of loads' names to models", limit::loads)) {
    const Model& model = models.emplace_back(read_model(Fields(value, model_keys, "a model")));
    if (model.plane != models[0].plane || !std::ranges::equal(model.members, models[0].members, is_alike)) {
      value.error("each model must have the first one's plane, members and elements");
    }
  }
  return models;
}

}  // namespace pcrit::imports
