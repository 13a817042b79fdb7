#include <algorithm>
#include <set>

#include "import/motion.h"
#include "import/written_keys.h"
#include "model/text.h"
#include "reader/load_reader.h"

namespace pcrit::imports {
namespace {

/// Each member and frame starts a line, so that a line's number names it.
constexpr std::string_view new_line = "\n  ";

std::string names_of(Directions directions) {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < directions.size(); ++i) {
    if (directions[i]) {
      names.push_back(json_of(direction_names.at(i)));
    }
  }
  return json_list(names);
}

Mapping restraint_keys(Directions fixed, const Vector6& springs, const Model& model) {
  const Directions kept = frames::directions_in(model.plane);
  Mapping keys;
  for (std::size_t i = 0; i < kept.size(); ++i) {
    if (kept[i] && (fixed[i] || springs.at(i) != 0)) {
      keys.set(direction_names.at(i), fixed[i] ? json_of("fixed") : json_of(springs.at(i)));
    }
  }
  return keys;
}

Mapping node_and_link_keys(const Model& model) {
  Mapping nodes;
  Mapping supports;
  for (const std::size_t index : used_nodes(model)) {
    const FrameNode& node = model.nodes[index];
    nodes.add(node.id, json_of(node.position));
    supports.add(node.id, restraint_keys(node.fixed, node.springs, model).json());
  }
  std::vector<std::string> springs;
  std::vector<std::string> rigid_links;
  for (const Link& link : model.links) {
    Mapping keys{{"from", json_of(model.nodes[link.from].id)}, {"to", json_of(model.nodes[link.to].id)}};
    if (link.is_rigid) {
      keys.set("directions", names_of(link.tied & frames::directions_in(model.plane)));
      rigid_links.push_back(keys.json());
    } else if (const Mapping held = restraint_keys(link.tied, link.springs, model); !held.entries.empty()) {
      keys.merge(held);
      springs.push_back(keys.json());
    }
  }
  return {{"nodes", nodes.json()},
          {"supports", supports.json()},
          {"springs", json_list(springs)},
          {"rigid_links", json_list(rigid_links)}};
}

Mapping bar_keys(const Bar& bar, const Mapping& geometry, const Model& model) {
  Mapping keys{
      {"id", json_of(bar.id)}, {"from", json_of(model.nodes[bar.from].id)}, {"to", json_of(model.nodes[bar.to].id)}};
  keys.merge(geometry);
  const Directions kept = frames::directions_in(model.is_plane() ? FramePlane::xz : FramePlane::none);
  keys.merge(
      {{"axial_only", bar.axial_only ? "true" : ""},
       {"tension_only", bar.tension_only ? "true" : ""},
       {"z_axis", bar.z_axis == Vector3{} ? "" : json_of(bar.z_axis)},
       {"releases",
        Mapping{{"from", names_of(bar.released_from & kept)}, {"to", names_of(bar.released_to & kept)}}.json()}});
  return keys;
}

/// With the factors of a uniform moment, since a piece's diagram says nothing of the rest. The user's keys win.
std::string design_for_twist(const Description& description, double length) {
  Mapping design{{"torsion_length", json_of(length)}, {"ltb_length", json_of(length)}};
  design.merge(description.traits.analysis == Code::en1993
                   ? Mapping{{"C1", description.design.has("M_cr") ? "" : "1"}, {"Cm_LT", "1"}}
                   : Mapping{{"Cb", "1"}});
  design.merge(description.design);
  return design.json();
}

Mapping piece_keys(const Job& job, const Model& model, std::size_t m, const Piece& piece) {
  const Description& description = job.descriptions[m];
  const double length = model.length_of(model.members[m]);
  const bool is_cut = model.members[m].pieces.size() > 1;
  const bool is_zone = description.is_stiff_zone(piece);
  Mapping keys =
      bar_keys(model.bars[piece.bar],
               is_zone ? zone_keys(job, description, piece) : geometry_keys(job, description, piece.stretches), model);
  if (is_cut) {
    keys.merge({{"section", taper_at(description, piece.start / length)},
                {"section_end", taper_at(description, (piece.start + piece.length) / length)}});
  }
  keys.merge({{"legs_either_way", description.legs_either_way && !model.bars[piece.bar].axial_only ? "true" : ""}});
  Mapping others = description.others;
  if (is_cut) {
    // These span the member's whole length.
    others.erase("restraints");
    others.set("restraints", json_list(piece.restraints));
    others.set("design", model.members[m].twists_as_a_whole ? design_for_twist(description, length) : "");
    if (model.members[m].supports_are_restraints) {
      others.erase("supports");
    } else if (description.unbraced_length > 0) {
      others.set("supports", concat(R"({"z": {"K": )", json_of(description.unbraced_length / piece.length), "}}"));
    }
  }
  keys.merge(others);
  keys.set("design", is_zone ? R"({"code": "none"})" : "");
  return keys;
}

Stretch stretch_of(const Job& job, const Strut& strut, const Model& model) {
  const double length = norm(model.chord_of(strut));
  Stretch stretch{.EA = strut.stiffness * length};
  if (strut.twists) {
    const double GJ = stretch.EA;
    stretch = {.EA = GJ / (length * length), .GJ = GJ, .EI = {GJ, GJ}};
  }
  if (job.motion()) {
    // A bar needs some mass to move, and one that could buckle would keep every factor on the load from passing.
    stretch.density = 1e-6;
    stretch.EI = {stretch.EA * length * length, stretch.EA * length * length};
  }
  return stretch;
}

/// `loading` takes the place of the host's forces, unless it is empty.
std::string frame_of(const Job& job, const Model& model, const Mapping& loading) {
  std::vector<std::string> bars;
  Mapping axial;
  Mapping forces;
  for (std::size_t m = 0; m < model.members.size(); ++m) {
    const Description& description = job.descriptions[m];
    for (const Piece& piece : model.members[m].pieces) {
      const Bar& bar = model.bars[piece.bar];
      bars.push_back(piece_keys(job, model, m, piece).json());
      // The least compression says that a tie is slack. Without any force it would count as half taut.
      axial.add(bar.id, model.members[m].is_slack ? "1e-12" : json_of(piece.N));
      if (!bar.axial_only) {
        forces.add(bar.id, force_keys(piece.stations, description).json());
      }
    }
  }
  for (const Strut& strut : model.struts) {
    const std::pair<std::size_t, Stretch> stretch{0, stretch_of(job, strut, model)};
    const Mapping geometry = geometry_keys(job, {.sections = {Item()}, .materials = {Item()}}, {&stretch, 1});
    Mapping keys = bar_keys(model.bars[bars.size()], geometry, model);
    keys.set("design", R"({"code": "none"})");
    bars.push_back(keys.json());
    axial.add(strut.id, json_of(strut.N));
  }
  Mapping frame{{"id", json_of("load " + model.load)},
                {"plane", model.is_plane() ? json_of(model.plane_name()) : ""},
                {"modes", job.request["modes"].json()},
                {"imperfections", job.request["imperfections"].json()}};
  frame.merge(node_and_link_keys(model));
  frame.merge(job.motion() ? inertia_keys(job, model) : Mapping());
  Mapping load{{"id", json_of(model.load)}};
  if (job.motion()) {
    load.merge(short_load_keys(job, model));
  } else if (!loading.entries.empty()) {
    load.merge(loading);
  } else {
    load.merge({{"axial", axial.json()}, {"forces", forces.json()}});
  }
  frame.merge({{"members", json_list(bars, new_line)}, {"loads", json_list({load.json()}, new_line)}});
  return frame.json();
}

/// The host's forces, with the axial one taken at its largest unless it varies linearly.
Mapping load_alone(const Model& model, const PhysicalMember& member, const Description& description) {
  const std::vector<Station> stations = whole_of(member, model).stations;
  Mapping load{{"id", json_of(model.load)}};
  if (const Item alone = description.statement["alone"]; !alone["N"] && !alone["hook"]) {
    load.set("N", json_of(std::ranges::max(stations, {}, &Station::N).N));
    const std::array<double, 2>& N = member.pieces[0].N;
    if (member.pieces.size() == 1 && std::abs(N[0] - N[1]) > 1e-9 * std::abs(N[0])) {
      load.merge({{"N", json_of(N[1])}, {"q", json_of((N[0] - N[1]) / member.pieces[0].length)}});
    }
  }
  for (const auto& [key, json] : force_keys(stations, description).entries) {
    load.set(key, json == "0" || json == "[0, 0]" ? "" : json);
  }
  return load;
}

std::string member_alone(const Job& job, std::size_t m) {
  const Description& description = job.descriptions[m];
  const Piece whole = whole_of(job.models[0].members[m], job.models[0]);
  Mapping keys{{"id", json_of(job.models[0].members[m].id)}};
  keys.merge(geometry_keys(job, description, whole.stretches));
  keys.set("length", keys.has("section") ? json_of(whole.length) : "");
  keys.merge(description.others);
  Mapping stated_load;
  for (const Item& value : description.statement["alone"].parts()) {
    const bool is_of_load = std::ranges::count(action_keys(), value.name()) > 0;
    (is_of_load ? stated_load : keys).set(value.name(), value.json());
  }
  std::vector<std::string> loads;
  for (const Model& model : job.models) {
    if (model.members[m].is_active) {
      Mapping load = load_alone(model, model.members[m], description);
      load.merge(stated_load);
      loads.push_back(load.json());
    }
  }
  keys.set("loads", json_list(loads));
  return keys.json();
}

}  // namespace

bool is_analysed_alone(const Job& job, std::size_t member) {
  return job.descriptions[member].statement["alone"] &&
         std::ranges::any_of(job.models, [member](const Model& model) { return model.members[member].is_active; });
}

std::vector<std::size_t> used_nodes(const Model& model) {
  std::set<std::size_t> used;
  const auto use = [&used](const auto& part) { used.insert({part.from, part.to}); };
  std::ranges::for_each(model.bars, use);
  std::ranges::for_each(model.links, use);
  return {used.begin(), used.end()};
}

std::string document_of(const Job& job, const Mapping& loading) {
  std::vector<std::string> members;
  for (std::size_t m = 0; m < job.descriptions.size(); ++m) {
    if (is_analysed_alone(job, m)) {
      members.push_back(member_alone(job, m));
    }
  }
  std::vector<std::string> frames;
  for (const Model& model : job.models) {
    frames.push_back(frame_of(job, model, loading));
  }
  const Mapping document{{"pcrit", "1"},
                         {"units", job.units_without_time()},
                         {"design", job.request["design"].json()},
                         {"providers", job.request["providers"].json()},
                         {"members", json_list(members, new_line)},
                         {"frames", json_list(frames, new_line)}};
  return document.json() + "\n";
}

}  // namespace pcrit::imports
