#include "member_keys.h"

#include <algorithm>
#include <cmath>

#include "taper.h"

namespace pcrit::adapter {
namespace {

Value if_positive(double number) { return number > 0 ? Value(number) : Value(); }

/// Buckling needs only the rigidities, so steel's moduli stand in where the host gives none.
Stretch with_moduli(Stretch stretch, const Units& units) {
  stretch.E = stretch.E > 0 ? stretch.E : 2e11 * units.length * units.length / units.force;
  stretch.G = stretch.G > 0 ? stretch.G : stretch.E / 2.6;
  return stretch;
}

Value hosts_section(const Stretch& stretch, std::size_t major) {
  const bool is_flat = stretch.EI.at(1 - major) == 0;
  return map_of({{"A", stretch.EA / stretch.E},
                 {is_flat ? "I" : "Iy", if_positive(stretch.EI.at(major) / stretch.E)},
                 {"Iz", if_positive(stretch.EI.at(1 - major) / stretch.E)},
                 {"It", if_positive(stretch.GJ / stretch.G)},
                 {"shear_area_y", if_positive(stretch.GA.at(major) / stretch.G)},
                 {"shear_area_z", if_positive(stretch.GA.at(1 - major) / stretch.G)}});
}

Value segment_keys(const Description& description, std::size_t element, const Stretch& hosts, const Units& units) {
  const Stretch stretch = with_moduli(hosts, units);
  const Value& section = description.sections[element];
  return map_of({{"material", material_of(description, element, stretch)},
                 {"section", section.given() ? section : hosts_section(stretch, description.major)}});
}

bool is_alike(const Value& a, const Value& b) {
  return a.keys == b.keys && a.text == b.text && std::abs(a.number - b.number) <= 1e-9 * std::abs(a.number) &&
         std::equal(a.items.begin(), a.items.end(), b.items.begin(), b.items.end(), is_alike);
}

/// Leaves out the points on a straight stretch, so that the checks know a linear diagram for one.
Value moment_diagram(const std::vector<Station>& stations, std::size_t axis) {
  double largest = 0;
  for (const Station& station : stations) {
    largest = std::max(largest, std::abs(station.M.at(axis)));
  }
  std::vector<Station> kept{stations.front()};
  for (std::size_t i = 1; i + 1 < stations.size(); ++i) {
    const Station& last = kept.back();
    const Station& next = stations[i + 1];
    const double share = next.x > last.x ? (stations[i].x - last.x) / (next.x - last.x) : 0;
    if (std::abs(std::lerp(last.M.at(axis), next.M.at(axis), share) - stations[i].M.at(axis)) > 1e-7 * largest) {
      kept.push_back(stations[i]);
    }
  }
  kept.push_back(stations.back());
  kept.front().x = 0;
  Value diagram = list_of();
  for (const Station& station : kept) {
    diagram.push(kept.size() == 2 ? station.M.at(axis) : map_of({{"at", station.x}, {"M", station.M.at(axis)}}));
  }
  return diagram;
}

Value geometry_keys(const Description& description, const std::vector<std::pair<std::size_t, Stretch>>& stretches,
                    const Units& units) {
  if (description.profile.given()) {
    Value keys = description.profile;
    keys.set("material", material_of(description, 0, with_moduli(stretches[0].second, units)));
    return keys;
  }
  std::vector<Value> segments;
  std::vector<double> lengths;
  for (const auto& stretch : stretches) {
    Value segment = segment_keys(description, stretch.first, stretch.second, units);
    if (segments.empty() || !is_alike(segment, segments.back())) {
      segments.push_back(std::move(segment));
      lengths.push_back(0);
    }
    lengths.back() += stretch.second.length;
  }
  if (segments.size() == 1) {
    return segments[0];
  }
  for (std::size_t i = 0; i < segments.size(); ++i) {
    segments[i].set("length", lengths[i]);
  }
  return map_of({{"segments", list_of(segments)}});
}

}  // namespace

Value piece_geometry(const Description& description, const Piece& piece, double member_length, const Units& units) {
  Value keys = geometry_keys(description, piece.stretches, units);
  if (description.profile.given() && piece.length < (1 - 1e-9) * member_length) {
    keys.set("section", taper_at(description.profile, piece.start / member_length));
    keys.set("section_end", taper_at(description.profile, (piece.start + piece.length) / member_length));
  }
  return keys;
}

Value member_geometry(const Member& member, const Model& model, const Description& description, const Units& units) {
  std::vector<std::pair<std::size_t, Stretch>> stretches;
  for (std::size_t e = 0; e < member.elements.size(); ++e) {
    for (const Stretch& stretch : member.elements[e].stretches) {
      stretches.emplace_back(e, stretch);
    }
  }
  Value keys = map_of({{"id", member.id}});
  keys.merge(geometry_keys(description, stretches, units));
  keys.set("length", keys.has("section") ? Value(length_of(member, model)) : Value());
  return keys;
}

Value force_keys(const std::vector<Station>& stations, std::size_t major) {
  Station largest;
  for (const Station& station : stations) {
    largest.T = std::max(largest.T, std::abs(station.T));
    largest.V = {std::max(largest.V[0], std::abs(station.V[0])), std::max(largest.V[1], std::abs(station.V[1]))};
  }
  return map_of({{"My", moment_diagram(stations, major)},
                 {"Mz", moment_diagram(stations, 1 - major)},
                 {"Vz", largest.V.at(major)},
                 {"Vy", largest.V.at(1 - major)},
                 {"T", largest.T}});
}

Value design_for_twist(const Value& stated, double twist_length) {
  std::string code = stated["code"].text;
  std::transform(code.begin(), code.end(), code.begin(),
                 [](char c) { return c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c; });
  Value design = map_of({{"torsion_length", twist_length}, {"ltb_length", twist_length}});
  if (code == "EN1993-1-1") {
    design.merge(map_of({{"C1", stated.has("M_cr") ? Value() : 1.0}, {"Cm_LT", 1.0}}));
  } else if (code.starts_with("AISC360")) {
    design.set("Cb", 1.0);
  } else {
    return {};
  }
  design.merge(stated);
  return design;
}

}  // namespace pcrit::adapter
