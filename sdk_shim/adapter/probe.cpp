#include "probe.h"

#include <algorithm>
#include <map>
#include <numbers>

#include "member_keys.h"

namespace pcrit::adapter {
namespace {

using Rigidities = std::array<double, 2>;

/// Past this ratio a section's stiffness is reported; the moduli of steel in the codes differ by 5 %.
constexpr double worth_a_warning = 1.06;
/// Past this one the host's forces are those of another structure. It admits 0.8 E for a direct analysis.
constexpr double too_different = 1.4;
/// A host can only approximate a taper or a lattice, but this much points to a wrong unit.
constexpr double too_different_for_profile = 100;

/// The load results of members under a force of 1, pinned unless they have supports.
std::vector<Value> buckle_pinned(const Library& library, const Value& request, std::vector<Value> members) {
  for (Value& member : members) {
    member.set("supports", member.has("supports") ? Value() : "pinned-pinned");
    member.set("loads", list_of({map_of({{"id", "probe"}, {"N", 1.0}})}));
  }
  const Value document = map_of({{"pcrit", 1.0}, {"units", request["units"]}, {"members", list_of(members)}});
  const Outcome outcome = run_document(library, to_json(document), map_of());
  std::vector<Value> loads;
  for (const Value& member : outcome.result["members"].items) {
    loads.push_back(member["loads"].items.at(0));
  }
  return loads;
}

Value described_part(const Member& member, const Description& description, std::size_t element) {
  Value part = description.profile.given() ? description.profile : map_of({{"section", description.sections[element]}});
  part.set("material", material_of(description, element, member.elements[element].stretches[0]));
  return part;
}

/// The largest EI of each described part about y and z, in the host's units, by the part's JSON.
std::map<std::string, Rigidities> rigidities_of(const Library& library, const Value& request, const Units& units,
                                                const Model& model, const std::vector<Description>& descriptions) {
  std::map<std::string, Rigidities> rigidities;
  std::vector<Rigidities*> wanted;
  std::vector<Value> probes;
  for (std::size_t m = 0; m < descriptions.size(); ++m) {
    const Member& member = model.members[m];
    for (std::size_t e = 0; descriptions[m].has_section() && e < member.elements.size(); ++e) {
      const Value part = described_part(member, descriptions[m], e);
      if (const auto entry = rigidities.emplace(to_json(part), Rigidities{}); entry.second) {
        wanted.push_back(&entry.first->second);
        probes.push_back(map_of({{"id", e == 0 ? member.id : member.elements[e].id}}));
        probes.back().merge(part);
        probes.back().set("length", part.has("segments") || part.has("stations") ? Value() : length_of(member, model));
      }
    }
  }
  const std::vector<Value> loads = probes.empty() ? probes : buckle_pinned(library, request, probes);
  for (std::size_t i = 0; i < loads.size(); ++i) {
    for (std::size_t axis = 0; axis < 2; ++axis) {
      const Value& plane = loads[i][axis_names.at(axis)];
      const double half_wave = plane["L_cr"].number / std::numbers::pi / units.length;
      wanted[i]->at(axis) = plane["N_cr"].number / units.force * half_wave * half_wave;
    }
  }
  return rigidities;
}

double discrepancy(double ratio) { return std::max(ratio, 1 / ratio); }

/// The described EI over the host's, about one of the host's local axes, where they differ most.
double worst_ratio(const Member& member, const Description& description, const std::vector<Rigidities>& described,
                   std::size_t axis, std::size_t major) {
  std::vector<double> ratios;
  for (std::size_t e = 0; e < member.elements.size(); ++e) {
    for (const Stretch& stretch : member.elements[e].stretches) {
      if (stretch.EI.at(axis) > 0) {
        ratios.push_back(described[e].at(axis == major ? 0 : 1) / stretch.EI.at(axis));
      }
    }
  }
  if (ratios.empty()) {
    return 1;
  }
  const auto range = std::minmax_element(ratios.begin(), ratios.end());
  // Of a profile only the largest EI is known, so it meets the host's largest.
  const bool is_low = description.profile.given() || discrepancy(*range.first) > discrepancy(*range.second);
  return is_low ? *range.first : *range.second;
}

void note_ratio(const std::string& stiffness, double ratio, Description& description) {
  const bool is_rough = description.sections[0].has("chord") || description.profile.given();
  const std::string text = "its " + stiffness + " as described is " + rounded_text(ratio, 3) + " times the host's";
  if (discrepancy(ratio) > (is_rough ? too_different_for_profile : too_different)) {
    description.not_checked.push_back(text + ", so the host's forces are not its own: check the section and the units");
  } else if (discrepancy(ratio) > worth_a_warning) {
    description.warnings.push_back(text + "; buckling uses the description, with the host's forces");
  }
}

void turn_and_compare(const Member& member, const Model& model, const std::vector<Rigidities>& described,
                      Description& description) {
  const std::vector<std::size_t> axes =
      model.plane.empty() ? std::vector<std::size_t>{0, 1} : std::vector{normal_axis(member, model)};
  const auto misfit = [&](std::size_t major) {
    double worst = 1;
    for (const std::size_t axis : axes) {
      worst = std::max(worst, discrepancy(worst_ratio(member, description, described, axis, major)));
    }
    return worst;
  };
  const std::size_t other = 1 - description.major;
  if (description.stated_major.empty() &&
      misfit(other) * worth_a_warning < std::min(misfit(description.major), too_different)) {
    description.major = other;
  }
  for (const std::size_t axis : axes) {
    note_ratio(std::string(description.profile.given() ? "largest " : "") + "EI about local " + axis_names.at(axis),
               worst_ratio(member, description, described, axis, description.major), description);
  }
}

/// Each described truss shares a pull of 1 with a spring as stiff as the host's, and its share gives their ratio.
void compare_trusses(const Library& library, const Value& request, const Units& units, const Model& model,
                     std::vector<Description>& descriptions) {
  std::vector<Description*> wanted;
  Value nodes;
  Value supports;
  Value bars;
  Value pulls;
  for (std::size_t m = 0; m < descriptions.size(); ++m) {
    const Member& member = model.members[m];
    if (!member.elements[0].axial_only || !member.is_active || !descriptions[m].has_section()) {
      continue;
    }
    const Stretch& hosts = member.elements[0].stretches[0];
    const std::string held = member.id + " held";
    const std::string pulled = member.id + " pulled";
    nodes.add(held, list_of(Vector3{}));
    nodes.add(pulled, list_of(Vector3{hosts.length, 0, 0}));
    supports.add(held, "pinned");
    supports.add(pulled, map_of({{"ux", hosts.EA / hosts.length}, {"uz", "fixed"}}));
    pulls.add(pulled, map_of({{"fx", 1.0}}));
    bars.push(map_of({{"id", member.id}, {"from", held}, {"to", pulled}, {"axial_only", flag(true)}}));
    bars.items.back().merge(described_part(member, descriptions[m], 0));
    wanted.push_back(&descriptions[m]);
  }
  if (wanted.empty()) {
    return;
  }
  const Value load = map_of({{"id", "probe"}, {"nodal", pulls}});
  const Value frame = map_of({{"id", "trusses"},
                              {"plane", "xz"},
                              {"nodes", nodes},
                              {"supports", supports},
                              {"members", bars},
                              {"loads", list_of({load})}});
  const Value document = map_of({{"pcrit", 1.0}, {"units", request["units"]}, {"frames", list_of({frame})}});
  const Outcome outcome = run_document(library, to_json(document), map_of());
  const Value& results = outcome.result["frames"].items.at(0)["loads"].items.at(0)["members"];
  for (std::size_t i = 0; i < wanted.size(); ++i) {
    const double share = std::min(-results.items.at(i)["N"].number / units.force, 1.0);
    note_ratio("EA", share / (1 - share), *wanted[i]);
  }
}

}  // namespace

Units units_of(const Library& library, const Value& request) {
  if (!request["units"].has("length") || !request["units"].has("force")) {
    throw Refusal("give the model's units: a length and a force, such as m and kN");
  }
  const double length = 100;
  const Value bar = map_of({{"id", "units"}, {"material", "S235"}, {"section", "IPE 200"}, {"length", length}});
  const Value load = buckle_pinned(library, request, {bar}).at(0);
  return {load["y"]["L_cr"].number / load["y"]["K"].number / length, load["N"].number};
}

void compare_with_host(const Library& library, const Value& request, const Units& units, const Model& model,
                       std::vector<Description>& descriptions) {
  const std::map<std::string, Rigidities> rigidities = rigidities_of(library, request, units, model, descriptions);
  compare_trusses(library, request, units, model, descriptions);
  for (std::size_t m = 0; m < descriptions.size(); ++m) {
    const Member& member = model.members[m];
    Description& description = descriptions[m];
    if (!description.stated_major.empty()) {
      if (description.stated_major != "y" && description.stated_major != "z") {
        throw Refusal(member.id + ": `major_axis` must be y or z, one of its local axes in the host");
      }
      description.major = description.stated_major == "y" ? 0 : 1;
    }
    std::vector<Rigidities> described;
    for (std::size_t e = 0; description.has_section() && e < member.elements.size(); ++e) {
      described.push_back(rigidities.at(to_json(described_part(member, description, e))));
    }
    if (!described.empty()) {
      turn_and_compare(member, model, described, description);
    }
    if (!model.plane.empty() && !member.elements[0].axial_only && description.major != normal_axis(member, model)) {
      throw Refusal(member.id +
                    ": its section bends about its minor axis in the plane, and a plane frame's members "
                    "must bend about y; model the frame in space, or leave this section out");
    }
  }
}

void find_unbraced_lengths(const Library& library, const Value& request, const Units& units, const Model& model,
                           std::vector<Description>& descriptions) {
  std::vector<Description*> wanted;
  std::vector<Value> probes;
  for (std::size_t m = 0; m < descriptions.size() && !model.plane.empty(); ++m) {
    const Value& supports = descriptions[m].others["supports"];
    if (supports.keys == std::vector<std::string>{"z"}) {
      wanted.push_back(&descriptions[m]);
      probes.push_back(member_geometry(model.members[m], model, descriptions[m], units));
      probes.back().set("supports", supports);
    }
  }
  const std::vector<Value> loads = probes.empty() ? probes : buckle_pinned(library, request, probes);
  for (std::size_t i = 0; i < loads.size(); ++i) {
    wanted[i]->unbraced_length = loads[i]["z"]["L_cr"].number / units.length;
  }
}

}  // namespace pcrit::adapter
