#include "document.h"

#include <algorithm>
#include <set>

#include "member_keys.h"
#include "taper.h"

namespace pcrit::adapter {
namespace {

Value names_of(Directions directions) {
  Value names;
  for (std::size_t i = 0; i < directions.size(); ++i) {
    if (directions[i]) {
      names.push(direction_names.at(i));
    }
  }
  return names;
}

/// Null where nothing is held.
Value restraint_keys(Directions fixed, const Vector6& springs, const Model& model) {
  const Directions kept = directions_in(model.plane);
  Value keys;
  for (std::size_t i = 0; i < kept.size(); ++i) {
    if (kept[i] && (fixed[i] || springs.at(i) != 0)) {
      keys.add(direction_names.at(i), fixed[i] ? Value("fixed") : Value(springs.at(i)));
    }
  }
  return keys;
}

void add_nodes(const Meshed& meshed, Value& frame) {
  const Model& model = meshed.model;
  std::set<std::size_t> used;
  const auto use = [&](const auto& parts) {
    for (const auto& part : parts) {
      used.insert({part.from, part.to});
    }
  };
  std::for_each(meshed.pieces.begin(), meshed.pieces.end(), use);
  use(model.links);
  use(model.struts);
  Value nodes;
  Value supports;
  for (const std::size_t index : used) {
    const Node& node = model.nodes[index];
    nodes.add(node.id, list_of(node.at));
    if (Value support = restraint_keys(node.fixed, node.springs, model); support.given()) {
      supports.add(node.id, std::move(support));
    }
  }
  frame.merge(map_of({{"nodes", nodes}, {"supports", supports}}));
}

void add_links(const Model& model, Value& frame) {
  Value springs;
  Value rigid_links;
  for (const Link& link : model.links) {
    Value keys = map_of({{"from", model.nodes[link.from].id}, {"to", model.nodes[link.to].id}});
    if (link.is_rigid) {
      keys.set("directions", names_of(link.tied & directions_in(model.plane)));
      rigid_links.push(keys);
    } else if (const Value held = restraint_keys(link.tied, link.springs, model); held.given()) {
      keys.merge(held);
      springs.push(keys);
    }
  }
  frame.merge(map_of({{"springs", springs}, {"rigid_links", rigid_links}}));
}

Value release_keys(const Piece& piece, std::size_t major, Directions kept) {
  Value keys;
  for (std::size_t end = 0; end < 2; ++end) {
    const Directions hosts = piece.released.at(end);
    Directions ours = hosts;
    if (major == 1) {
      ours.set(1, hosts[2]).set(2, hosts[1]).set(4, hosts[5]).set(5, hosts[4]);
    }
    keys.set(end == 0 ? "from" : "to", names_of(ours & kept));
  }
  return keys;
}

void add_axes(const Member& member, const Piece& piece, std::size_t major, const Model& model, Value& bar) {
  const Element& element = member.elements[piece.first_element];
  if (element.axial_only) {
    bar.set("axial_only", flag(true));
    return;
  }
  if (model.plane.empty()) {
    bar.set("z_axis", list_of(major == 0 ? element.z_axis : unit(cross(chord_of(element, model), element.z_axis))));
  }
  const Directions kept = directions_in(model.plane.empty() ? "" : "xz");
  bar.set("releases", release_keys(piece, major, kept));
}

Value design_of(const Job& job, const Description& description) {
  Value design = job.request["design"];
  design.merge(description.others["design"]);
  return design;
}

Value bar_keys(const Job& job, const Meshed& meshed, std::size_t m, std::size_t p) {
  const Model& model = meshed.model;
  const Member& member = model.members[m];
  const Description& description = job.descriptions[m];
  const std::size_t count = meshed.pieces[m].size();
  const Piece& piece = meshed.pieces[m][p];
  const double length = length_of(member, model);
  Value bar = map_of(
      {{"id", bar_id(member, p, count)}, {"from", model.nodes[piece.from].id}, {"to", model.nodes[piece.to].id}});
  bar.merge(piece_geometry(description, piece, length, job.units));
  add_axes(member, piece, description.major, model, bar);
  bar.merge(description.others);
  double twist_length = piece.twist_length;
  if (count > 1 && description.unbraced_length > 0) {
    bar.set("supports", map_of({{"z", map_of({{"K", description.unbraced_length / piece.length}})}}));
    twist_length = std::max(twist_length, description.unbraced_length > 1.001 * length ? 2 * length : length);
  }
  if (twist_length > 0) {
    bar.set("design", design_for_twist(design_of(job, description), twist_length));
  }
  return bar;
}

Value strut_keys(const Strut& strut, const Job& job, const Model& model) {
  const double length = norm(model.nodes[strut.to].at - model.nodes[strut.from].at);
  const Description plain{.sections = {Value()}, .materials = {Value()}};
  Value bar = map_of({{"id", strut.id}, {"from", model.nodes[strut.from].id}, {"to", model.nodes[strut.to].id}});
  bar.merge(piece_geometry(plain, {.stretches = {{0, Stretch{.EA = strut.stiffness * length}}}}, length, job.units));
  bar.merge(map_of({{"axial_only", flag(true)}, {"design", map_of({{"code", "none"}})}}));
  return bar;
}

Value frame_keys(const Job& job, const Meshed& meshed) {
  const Model& model = meshed.model;
  Value bars;
  Value axial;
  Value forces;
  for (std::size_t m = 0; m < model.members.size(); ++m) {
    for (std::size_t p = 0; p < meshed.pieces[m].size(); ++p) {
      const Piece& piece = meshed.pieces[m][p];
      bars.push(bar_keys(job, meshed, m, p));
      const std::string id = bars.items.back()["id"].text;
      axial.add(id, list_of(piece.N));
      if (design_of(job, job.descriptions[m]).has("code") && !model.members[m].elements[0].axial_only) {
        forces.add(id, force_keys(piece.stations, job.descriptions[m].major));
      }
    }
  }
  for (const Strut& strut : model.struts) {
    bars.push(strut_keys(strut, job, model));
    axial.add(strut.id, strut.N);
  }
  Value frame = map_of({{"id", "load " + model.load},
                        {"plane", model.plane.empty() ? Value() : Value(model.plane)},
                        {"modes", job.request["modes"]}});
  add_nodes(meshed, frame);
  add_links(model, frame);
  frame.add("members", std::move(bars));
  frame.add("loads", list_of({map_of({{"id", model.load}, {"axial", axial}, {"forces", forces}})}));
  return frame;
}

bool is_load_key(const std::string& key) {
  const std::set<std::string> keys{"N",  "hook", "q",  "along", "ramp", "history", "eccentricity",
                                   "My", "Mz",   "Vy", "Vz",    "T"};
  return keys.contains(key);
}

/// The host's forces, with the axial one taken at its largest unless it varies linearly.
Value load_alone(const Meshed& meshed, std::size_t m, const Description& description) {
  const std::vector<Station> stations = stations_of(meshed.model.members[m], meshed.model);
  const std::vector<Piece>& pieces = meshed.pieces[m];
  Value load = map_of({{"id", meshed.model.load}});
  const Value& alone = description.alone;
  if (!alone.has("N") && !alone.has("hook")) {
    const auto by_force = [](const Station& a, const Station& b) { return a.N < b.N; };
    load.set("N", std::max_element(stations.begin(), stations.end(), by_force)->N);
    const std::array<double, 2>& N = pieces[0].N;
    if (pieces.size() == 1 && std::abs(N[0] - N[1]) > 1e-9 * std::abs(N[0])) {
      load.merge(map_of({{"N", N[1]}, {"q", (N[0] - N[1]) / pieces[0].length}}));
    }
  }
  const Value forces = force_keys(stations, description.major);
  for (std::size_t i = 0; i < forces.keys.size(); ++i) {
    const std::string json = to_json(forces.items[i]);
    load.set(forces.keys[i], json == "0" || json == "[0, 0]" ? Value() : forces.items[i]);
  }
  for (std::size_t i = 0; i < alone.keys.size(); ++i) {
    load.set(alone.keys[i], is_load_key(alone.keys[i]) ? alone.items[i] : Value());
  }
  return load;
}

/// Null for a member that no load makes active.
Value member_alone(const Job& job, std::size_t m) {
  const Description& description = job.descriptions[m];
  Value loads;
  for (const Meshed& meshed : job.loads) {
    if (!meshed.pieces[m].empty()) {
      loads.push(load_alone(meshed, m, description));
    }
  }
  Value keys = member_geometry(job.loads[0].model.members[m], job.loads[0].model, description, job.units);
  keys.merge(description.others);
  for (std::size_t i = 0; i < description.alone.keys.size(); ++i) {
    keys.set(description.alone.keys[i], is_load_key(description.alone.keys[i]) ? Value() : description.alone.items[i]);
  }
  keys.set("loads", loads);
  return loads.given() ? keys : Value();
}

}  // namespace

Meshed mesh(Model model, const std::vector<Description>& descriptions) {
  clear_noise(model);
  std::vector<Joint> joints = joints_of(model);
  Meshed meshed{std::move(model)};
  for (std::size_t m = 0; m < descriptions.size(); ++m) {
    const Member& member = meshed.model.members[m];
    const Description& description = descriptions[m];
    const bool can_be_cut = !description.profile.given() || taper_at(description.profile, 0.5).given();
    std::vector<Piece> pieces = member.is_active ? cut(member, joints, can_be_cut, meshed.model) : std::vector<Piece>();
    if (!can_be_cut && pieces.size() > 1) {
      throw Refusal(member.id + ": it is held, joined or kinked at node " + meshed.model.nodes[pieces[0].to].id +
                    ", where its description cannot be cut; describe each side as a member of its own, or give one "
                    "taper with its sizes written out in like units");
    }
    joints.resize(meshed.model.nodes.size());
    set_twist_lengths(m, joints, meshed.model, pieces);
    meshed.pieces.push_back(std::move(pieces));
  }
  return meshed;
}

std::string bar_id(const Member& member, std::size_t piece, std::size_t pieces) {
  return pieces == 1 ? member.id : member.id + " (piece " + std::to_string(piece + 1) + ")";
}

Value document_of(const Job& job) {
  Value document = map_of({{"pcrit", 1.0}});
  for (const char* key : {"units", "design", "providers"}) {
    document.set(key, job.request[key]);
  }
  Value members;
  for (std::size_t m = 0; m < job.descriptions.size(); ++m) {
    if (Value member = job.descriptions[m].alone.given() ? member_alone(job, m) : Value(); member.given()) {
      members.push(std::move(member));
    }
  }
  document.set("members", members);
  Value frames;
  for (const Meshed& meshed : job.loads) {
    frames.push(frame_keys(job, meshed));
  }
  document.add("frames", std::move(frames));
  return document;
}

}  // namespace pcrit::adapter
