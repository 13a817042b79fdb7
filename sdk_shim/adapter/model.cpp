#include "model.h"

namespace pcrit::adapter {
namespace {

std::size_t index_from(const Value& number) { return static_cast<std::size_t>(number.number); }

Directions directions_from(const Value& flags, std::size_t first = 0) {
  Directions directions;
  for (std::size_t i = 0; i < directions.size(); ++i) {
    directions[i] = flags.items.at(first + i).number != 0;
  }
  return directions;
}

Element element_from(const Value& written, const Model& model) {
  Element element{.id = written["id"].text,
                  .from = index_from(written["from"]),
                  .to = index_from(written["to"]),
                  .z_axis = array_from<Vector3>(written["z_axis"]),
                  .released = {directions_from(written["releases"]), directions_from(written["releases"], 6)}};
  const double E = written["E"].number;
  const double G = written["G"].number;
  element.stretches.push_back({.length = norm(chord_of(element, model)),
                               .E = E,
                               .G = G,
                               .fy = written["fy"].number,
                               .EA = E * written["A"].number,
                               .GJ = G * written["J"].number,
                               .EI = {E * written["Iy"].number, E * written["Iz"].number}});
  for (const Value& row : written["stations"].items) {
    const auto f = array_from<std::array<double, 7>>(row);
    element.stations.push_back({.x = f[0], .N = f[1], .T = f[2], .M = {f[3], f[4]}, .V = {f[5], f[6]}});
  }
  return element;
}

}  // namespace

Model model_from(const Value& written) {
  Model model{.load = written["load"].text,
              .plane = written["plane"].text,
              .is_second_order = written["second_order"].number != 0};
  for (const Value& node : written["nodes"].items) {
    model.nodes.push_back({.id = node["id"].text,
                           .at = array_from<Vector3>(node["at"]),
                           .fixed = directions_from(node["fixed"]),
                           .springs = array_from<Vector6>(node["springs"])});
  }
  for (const Value& entry : written["members"].items) {
    Member member{.id = entry["id"].text,
                  .is_active = entry["active"].number != 0,
                  .section_name = entry["section"].text,
                  .material_name = entry["material"].text};
    for (const Value& element : entry["elements"].items) {
      member.elements.push_back(element_from(element, model));
    }
    model.members.push_back(std::move(member));
  }
  for (const Value& spring : written["springs"].items) {
    model.struts.push_back({.id = "spring " + spring["id"].text,
                            .from = index_from(spring["from"]),
                            .to = index_from(spring["to"]),
                            .stiffness = spring["stiffness"].number,
                            .N = spring["N"].number});
  }
  for (const Value& warning : written["warnings"].items) {
    model.warnings.push_back(warning.text);
  }
  return model;
}

}  // namespace pcrit::adapter
