// The types of element that pcrit reads, and what sets each apart.

#include <algorithm>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

constexpr auto element_types = std::to_array<ElementType>({
    {.name = "ElasticBeam", .takes_heat = true},
    {.name = "ModElasticBeam", .takes_heat = true},
    {.name = "ElasticTimoshenkoBeam"},
    {.name = "ComponentElement"},
    {.name = "ForceBeamColumn", .shears = true},
    {.name = "ForceBeamColumnThermal", .shears = true},
    {.name = "ForceBeamColumnCBDI", .shears = true, .has_bad_local_force = true},
    {.name = "ElasticForceBeamColumn", .shears = true},
    {.name = "TimoshenkoBeamColumn", .shears = true},
    {.name = "DispBeamColumn"},
    {.name = "DispBeamColumnThermal"},
    {.name = "DispBeamColumnNL", .has_bad_local_force = true},
    {.name = "MixedBeamColumn"},
    {.name = "PrismFrame"},
    {.name = "ForceFrame", .shears = true, .has_bad_local_force = true},
    {.name = "CubicFrame", .has_bad_local_force = true},
    {.name = "EulerFrame", .has_bad_points = true, .takes_span_loads = false},
    {.name = "ExactFrame", .shears = true, .is_second_order = true, .has_bad_points = true, .takes_span_loads = false},
    {.name = "Truss", .kind = ElementKind::truss},
    {.name = "TrussSection", .kind = ElementKind::truss},
    {.name = "CorotTruss", .kind = ElementKind::truss},
    {.name = "CorotTrussSection", .kind = ElementKind::truss},
    {.name = "ZeroLength", .kind = ElementKind::spring},
    {.name = "ZeroLengthSection", .kind = ElementKind::spring},
    {.name = "TwoNodeLink", .kind = ElementKind::spring},
});

std::string without_dimensions(std::string name) {
  for (const char* dimensions : {"2d", "3d"}) {
    if (const std::size_t at = name.find(dimensions); at != std::string::npos) {
      name.erase(at, 2);
    }
  }
  return name;
}

}  // namespace

std::map<std::string, ElementType> types_of(const Interpreter& host, const std::vector<std::string>& elements) {
  std::map<std::string, ElementType> types;
  std::map<std::string, std::vector<std::string>> unknown;
  for (const std::string& tag : elements) {
    std::string name = host.answer({"eleType", tag});
    name.erase(name.find_last_not_of(" \n") + 1);
    const auto* const found = std::ranges::find(element_types, without_dimensions(name), &ElementType::name);
    if (found == element_types.end() || name == "ComponentElement3d") {
      unknown[name.empty() ? "unknown" : name].push_back(tag);
    } else {
      types[tag] = *found;
    }
  }
  std::string named;
  for (const auto& group : unknown) {
    named += (named.empty() ? "" : "; ") + group.first + " " + listed(group.second);
  }
  if (!named.empty()) {
    refuse("pcrit cannot represent these elements: " + named +
           ". It reads the beam-columns, trusses and springs that its manual's page on OpenSees lists");
  }
  return types;
}

void refuse_element(const Item& element, const std::string& reason) {
  refuse("element " + element["name"].word() + " (" + element["type"].word() + "): " + reason);
}

}  // namespace pcrit::imports::opensees
