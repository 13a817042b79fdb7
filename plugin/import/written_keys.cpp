#include "import/written_keys.h"

#include <algorithm>
#include <map>

#include "import/hosts_steel.h"
#include "model/text.h"
#include "reader/number.h"
#include "sections/along.h"
#include "sections/fields.h"

namespace pcrit::imports {
namespace {

/// The user's section and material, or else the host's, with the numbers that tell one of the host's from another.
struct Part {
  std::string material, section;
  double length = 0;
  std::string stated{};
  std::vector<double> hosts{};

  [[nodiscard]] bool is_like(const Part& other) const {
    const auto is_near = [](double a, double b) { return std::abs(a - b) <= 1e-9 * std::abs(a); };
    return stated == other.stated && std::ranges::equal(hosts, other.hosts, is_near);
  }
};

Part part_of(const Job& job, const Description& description, std::size_t element, const Stretch& stretch) {
  Part part{description.materials[element].json(), description.sections[element].json(), stretch.length};
  part.stated = concat(part.material, '/', part.section);
  const auto hosts = [&part](double number) { return part.hosts.emplace_back(number) > 0 ? json_of(number) : ""; };
  // Buckling needs only the rigidities, so steel's moduli stand in where the host gives none, or a dummy's.
  const bool is_dummy = description.is_link || description.stiff_zones.contains(element);
  const bool has_moduli = stretch.E > 0 && !is_dummy;
  const double E = has_moduli ? stretch.E : 2e11 / job.stress_unit();
  const double G = stretch.G > 0 && !is_dummy ? stretch.G : E / 2.6;
  Mapping hosts_material;
  if (part.material.empty()) {
    hosts_material = {{"E", hosts(E)}, {"G", hosts(G)}, {"fy", hosts(has_moduli ? usable_fy(stretch) : 0)}};
    part.material = hosts_material.json();
  }
  if (part.hosts.emplace_back(stretch.density) > 0) {
    const Item stated = description.materials[element];
    Mapping material = stated.is_map() ? Mapping(stated) : Mapping{{"grade", stated.json()}};
    material.merge(stated ? Mapping() : hosts_material);
    material.set("density", json_of(json_of(stretch.density) + " kg/m3"));
    part.material = material.json();
  }
  if (const Axis major = description.major; part.section.empty()) {
    Mapping section{{"A", hosts(stretch.EA / E)},
                    {stretch.EI[other(major)] == 0 ? "I" : "Iy", hosts(stretch.EI[major] / E)},
                    {"Iz", hosts(stretch.EI[other(major)] / E)},
                    {"It", hosts(stretch.GJ / G)},
                    {"shear_area_y", hosts(stretch.GA[major] / G)},
                    {"shear_area_z", hosts(stretch.GA[other(major)] / G)}};
    if (description.is_link && stretch.EI[other(major)] == 0) {
      section.set("It", hosts(stretch.EI[major] / E));  // It is as stiff out of a plane model, for the members in line.
    }
    part.section = section.json();
  }
  return part;
}

using Sizes = std::map<std::string, double>;

Sizes sizes_of(const Section& section) {
  Sizes sizes{{"I", section.properties.I.y},
              {"spacing", section.spacing.y},
              {"y", section.spacing.y},
              {"z", section.spacing.z},
              {"top_flange/b", section.dimensions.b},
              {"top_flange/t", section.dimensions.tf},
              {"bottom_flange/b", section.dimensions.b_bottom},
              {"bottom_flange/t", section.dimensions.tf_bottom}};
  const auto take = [&sizes](const char* key, double size) { sizes[key] = size; };
  for_each_dimension(take, section.dimensions);
  for_each_computed_property(take, section.properties);
  return sizes;
}

/// What the user wrote at the start, with each size that tapers brought to the place, in the user's unit.
std::string written_at(const Item& start, const Item& end, const Sizes& at_start, const Sizes& here,
                       const std::string& within = "") {
  if (start.json() == end.json()) {
    return start.json();
  }
  if (start.is_map()) {
    Mapping keys;
    for (const Item& value : start.parts()) {
      const std::string name = value.name();
      const std::string inner = name.ends_with("_flange") ? name + '/' : within;
      keys.set(name, end[name] ? written_at(value, end[name], at_start, here, inner) : "");
    }
    return keys.entries.size() == start.parts().size() && keys.entries.size() == end.parts().size() ? keys.json() : "";
  }
  std::string_view unit_name = start.raw();
  const double number = take_number(unit_name).value;
  const auto size = at_start.find(start ? within + start.name() : "");
  if (size == at_start.end() || !(number > 0) || unit_name.find('/') != std::string_view::npos) {
    return "";
  }
  const std::string scaled = rounded(number * here.at(size->first) / size->second, 15);
  return unit_name.empty() ? scaled : json_of(concat(scaled, unit_name));
}

/// Leaves out the points on a straight stretch, so that the checks know a linear diagram for one.
std::string moment_diagram(const std::vector<Station>& stations, Axis axis, double sign) {
  double largest = 0;
  for (const Station& station : stations) {
    largest = std::max(largest, std::abs(station.M[axis]));
  }
  std::vector<Station> kept{stations.front()};
  for (std::size_t i = 1; i + 1 < stations.size(); ++i) {
    const Station& last = kept.back();
    const Station& next = stations[i + 1];
    const double share = next.x > last.x ? (stations[i].x - last.x) / (next.x - last.x) : 0;
    if (std::abs(std::lerp(last.M[axis], next.M[axis], share) - stations[i].M[axis]) > 1e-7 * largest) {
      kept.push_back(stations[i]);
    }
  }
  kept.push_back(stations.back());
  kept.front().x = 0;
  std::vector<std::string> points;
  for (const Station& station : kept) {
    const std::string M = json_of(station.M[axis] == 0 ? 0 : sign * station.M[axis]);
    points.push_back(kept.size() == 2 ? M : Mapping{{"at", json_of(station.x)}, {"M", M}}.json());
  }
  return json_list(points);
}

}  // namespace

Mapping geometry_keys(const Job& job, const Description& description,
                      std::span<const std::pair<std::size_t, Stretch>> stretches) {
  if (description.has_profile()) {
    Mapping keys = description.profile;
    keys.set("material", part_of(job, description, 0, stretches[0].second).material);
    return keys;
  }
  std::vector<Part> parts;
  for (const auto& [element, stretch] : stretches) {
    if (Part part = part_of(job, description, element, stretch); parts.empty() || !part.is_like(parts.back())) {
      parts.push_back(std::move(part));
    } else {
      parts.back().length += stretch.length;
    }
  }
  if (parts.size() == 1) {
    return {{"material", parts[0].material}, {"section", parts[0].section}};
  }
  std::vector<std::string> segments;
  segments.reserve(parts.size());
  for (const Part& part : parts) {
    segments.push_back(
        Mapping{{"material", part.material}, {"section", part.section}, {"length", json_of(part.length)}}.json());
  }
  return {{"segments", json_list(segments)}};
}

Mapping zone_keys(const Job& job, const Description& description, const Piece& piece) {
  const auto& [element, stretch] = piece.stretches[0];
  const double E = description.stiff_zones.at(element) / job.stress_unit();
  const std::string density = stretch.density > 0 ? json_of(json_of(stretch.density) + " kg/m3") : "";
  return {{"material", Mapping{{"E", json_of(E)}, {"G", json_of(E / 2.6)}, {"density", density}}.json()},
          {"section", description.sections[element].json()}};
}

std::string taper_at(const Description& description, double share) {
  const std::optional<Segment>& taper = description.taper;
  return !taper ? ""
                : written_at(description.sections[0], description.statement["section_end"], sizes_of(taper->section),
                             sizes_of(section_at(*taper, std::min(share, 1.0))));
}

Mapping force_keys(const std::vector<Station>& stations, const Description& description) {
  const Axis major = description.major;
  // With the host's z as the major axis, the section's z is the host's -y and its y is the host's z.
  const double sign = description.is_rolled ? -1 : 1;
  Station largest;
  for (const Station& station : stations) {
    largest.T = std::max(largest.T, std::abs(station.T));
    largest.V = {std::max(largest.V.y, std::abs(station.V.y)), std::max(largest.V.z, std::abs(station.V.z))};
  }
  return {{"My", moment_diagram(stations, major, major == Axis::y ? sign : -sign)},
          {"Mz", moment_diagram(stations, other(major), sign)},
          {"Vz", json_of(largest.V[major])},
          {"Vy", json_of(largest.V[other(major)])},
          {"T", json_of(largest.T)},
          // A host does not know which way up the section is.
          {"either_sense", description.knows_top() ? "" : R"("unknown")"}};
}

}  // namespace pcrit::imports
