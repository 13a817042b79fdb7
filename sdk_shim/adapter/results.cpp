#include "results.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>
#include <span>
#include <tuple>

namespace pcrit::adapter {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

std::ptrdiff_t concern_of(const Value& status) {
  const std::array<std::string_view, 5> rising{"analysed", "pass", "incomplete", "fail", "error"};
  return status.given() ? std::find(rising.begin(), rising.end(), status.text) - rising.begin() : -1;
}

/// Takes the worse status and the higher utilisation.
void take_worse(Value& whole, const Value& part) {
  if (concern_of(part["status"]) > concern_of(whole["status"])) {
    whole.set("status", part["status"]);
  }
  if (part.has("utilisation") && part["utilisation"].number >= whole["utilisation"].number) {
    whole.set("utilisation", part["utilisation"]);
  }
}

void add_texts(Value& owner, const char* key, const Value& texts) {
  Value all = list_of(owner[key].items);
  for (const Value& text : texts.items) {
    if (std::none_of(all.items.begin(), all.items.end(), [&](const Value& other) { return other.text == text.text; })) {
      all.push(text);
    }
  }
  owner.set(key, all);
}

void take_notes(Value& whole, const Value& part) {
  add_texts(whole, "warnings", part["warnings"]);
  add_texts(whole, "not_checked", part["not_checked"]);
}

/// The size of the host's unit for a result key, or for the SI unit of a check. 1 for anything else.
double unit_size(const std::string& name, const Units& units) {
  const std::set<std::string_view> forces{"N", "N_cr", "yield_force", "static_yield_force", "hook_at_buckling"};
  const std::set<std::string_view> lengths{"m", "x", "L_cr", "deflection", "shortening"};
  if (name == "Nm" || name == "moment" || name == "largest_moment") {
    return units.force * units.length;
  }
  if (name == "Pa") {
    return units.force / (units.length * units.length);
  }
  if (forces.contains(name)) {
    return units.force;
  }
  return lengths.contains(name) ? units.length : 1;
}

/// A check's working is left out: it mixes every kind of unit, and stays in the library's own result.
Value in_host_units(const Value& si, const Units& units) {
  Value value = si;
  value.keys.clear();
  value.items.clear();
  for (std::size_t i = 0; i < si.items.size(); ++i) {
    std::string key = si.is_map() ? si.keys[i] : "";
    if (key == "values" || key == "steps" || key == "unit" || key == "shapes") {
      continue;
    }
    Value item = in_host_units(si.items[i], units);
    const std::string& quantity = key == "value" ? si["quantity"].text : key;
    item.number /= unit_size(key == "demand" || key == "resistance" ? si["unit"].text : quantity, units);
    si.is_map() ? value.add(std::move(key), std::move(item)) : value.push(std::move(item));
  }
  return value;
}

/// One axis of a whole member: the lowest factor among its pieces, with its largest force and stiffness.
Value axis_result(std::span<const Value> bars, const char* axis, double length) {
  Value governing;
  double lowest = unbounded;
  double lowest_of_frame = unbounded;
  double largest_force = 0;
  double largest_stiffness = 0;  // pi^2 EI
  for (const Value& bar : bars) {
    const Value& plane = bar[axis];
    if (!plane.has("N_cr")) {
      continue;
    }
    const double factor = plane["N_cr"].number / bar["N"].number;
    if (factor < lowest) {
      lowest = factor;
      governing = plane;
    }
    lowest_of_frame = std::min(lowest_of_frame, factor * std::pow(plane["K"].number / plane["K_system"].number, 2));
    largest_force = std::max(largest_force, bar["N"].number);
    largest_stiffness = std::max(largest_stiffness, plane["N_cr"].number * std::pow(plane["L_cr"].number, 2));
  }
  if (governing.given() && bars.size() > 1) {
    const auto L_cr = [&](double factor) { return std::sqrt(largest_stiffness / (factor * largest_force)); };
    governing.merge(map_of({{"N_cr", lowest * largest_force},
                            {"L_cr", L_cr(lowest)},
                            {"K", L_cr(lowest) / length},
                            {"K_system", L_cr(lowest_of_frame) / length}}));
  }
  return governing;
}

void take_axes(std::span<const Value> bars, std::size_t major, Value& result) {
  double lowest = unbounded;
  for (std::size_t axis = 0; axis < 2; ++axis) {
    Value plane = axis_result(bars, axis_names.at(axis), result["length"].number);
    if (!plane.given()) {
      continue;
    }
    plane.set("local_axis", axis_names.at(axis == 0 ? major : 1 - major));
    result.set(axis_names.at(axis), plane);
    if (plane["N_cr"].number < lowest) {
      lowest = plane["N_cr"].number;
      result.merge(map_of({{"K", plane["K"]}, {"N_cr", lowest}}));
    }
  }
}

/// The worst of each check over the pieces.
Value worst_checks(std::span<const Value> bars) {
  Value by_id;
  for (const Value& bar : bars) {
    for (const Value& check : bar["checks"].items) {
      const Value& known = by_id[check["id"].text];
      if (!known.given() || !check.has("utilisation") || check["utilisation"].number > known["utilisation"].number) {
        by_id.set(check["id"].text, check);
      }
    }
  }
  return list_of(by_id.items);
}

void name_governing_check(Value& result) {
  Value name;
  for (const Value* owner : {&result["alone"], &static_cast<const Value&>(result)}) {
    for (const Value& check : (*owner)["checks"].items) {
      name = check["utilisation"].number == result["utilisation"].number ? check["id"] : name;
    }
  }
  result.set("check", name);
}

Value notes_on_pieces(const std::vector<Piece>& pieces, bool is_checked) {
  Value warnings = list_of();
  for (const Piece& piece : pieces) {
    if (piece.twist_length > 0 && is_checked) {
      warnings.push(
          "a support, link or truss along it is not taken to stop its twist; if it does, give "
          "torsion_length and ltb_length in its `design`");
    }
    const double largest = std::max(piece.N[0], piece.N[1]);
    if (largest > 0 && piece.overstated > 0.01 * largest) {
      warnings.push("its axial force is taken as a straight line that is nowhere below the host's");
    }
  }
  return map_of({{"warnings", warnings}});
}

/// The library's remarks on a piece's K would contradict the member's own, and only their text crosses the ABI.
void explain_whole_lengths(Value& result) {
  constexpr double long_K = 2.5;
  Value warnings = list_of(result["warnings"].items);
  for (const char* axis : axis_names) {
    const std::string opening = std::string("about ") + axis + ", K = ";
    std::erase_if(warnings.items, [&](const Value& text) { return text.text.starts_with(opening); });
    const Value& plane = result[axis];
    const bool is_bound = plane["basis"].text == "bound";
    if (plane["K"].number > long_K && (is_bound || plane["basis"].text == "mode")) {
      warnings.push(opening + rounded_text(plane["K"].number, 3) +
                    (is_bound ? " is only a safe bound; more `modes` shorten it"
                              : " is long since the frame buckles when this member is lightly loaded"));
    }
  }
  result.set("warnings", warnings);
}

Value member_result(const Job& job, const Meshed& meshed, std::size_t m, std::span<const Value> bars,
                    const Value& alone) {
  const Member& member = meshed.model.members[m];
  const Description& description = job.descriptions[m];
  Value result = map_of({{"id", member.id},
                         {"load", meshed.model.load},
                         {"status", "analysed"},
                         {"active", flag(member.is_active)},
                         {"length", length_of(member, meshed.model)},
                         {"N", bars.empty() ? Value(0.0) : bars[0]["N"]},
                         {"checks", worst_checks(bars)},
                         {"alone", alone}});
  Value elements;
  for (const Element& element : member.elements) {
    elements.push(element.id);
  }
  add_texts(result, "elements", elements);
  take_axes(bars, description.major, result);
  take_notes(result, notes_on_pieces(meshed.pieces[m], !result["checks"].items.empty()));
  const auto take = [&](const Value& part) {
    take_worse(result, part);
    take_notes(result, part);
  };
  if (member.is_active) {
    take(map_of({{"status", description.not_checked.empty() ? "analysed" : "incomplete"},
                 {"warnings", list_of(description.warnings)},
                 {"not_checked", list_of(description.not_checked)}}));
  }
  for (const Value& bar : bars) {
    take(bar);
    const double most = std::max(bar["N"].number, result["N"].number);
    result.set("N", most > 0 ? most : std::min(bar["N"].number, result["N"].number));
  }
  if (bars.size() > 1) {
    explain_whole_lengths(result);
  }
  take(alone);
  name_governing_check(result);
  return result;
}

/// The result of a member that was analysed alone, under one load.
Value result_alone(const Value& members, const std::string& id, const std::string& load_id) {
  for (const Value& member : members.items) {
    for (const Value& load : member["loads"].items) {
      if (member["id"].text == id && load["id"].text == load_id) {
        Value result = load;
        add_texts(result, "not_checked", member["not_checked"]);
        take_worse(result, map_of({{"status", member["not_checked"].items.empty() ? "analysed" : "incomplete"}}));
        return result;
      }
    }
  }
  return {};
}

Value load_result(const Job& job, const Meshed& meshed, const Value& si, const Value& members_alone) {
  const Value load = in_host_units(si, job.units);
  const std::vector<Value>& factors = load["alpha_cr"].items;
  Value result = map_of({{"id", meshed.model.load},
                         {"status", "analysed"},
                         {"alpha_cr", factors.empty() ? Value() : factors[0]},
                         {"modes", modes_of(meshed, si, job.units)}});
  take_notes(result, map_of({{"warnings", list_of(meshed.model.warnings)}}));
  take_notes(result, load);
  // The frame's own status also answers for the struts, which stand for no steel.
  if (load["status"].text == "fail" || !load["not_checked"].items.empty()) {
    take_worse(result, load);
  }
  std::span<const Value> bars = load["members"].items;
  Value members = map_of();
  for (std::size_t m = 0; m < meshed.pieces.size(); ++m) {
    const std::string& id = meshed.model.members[m].id;
    const std::size_t count = meshed.pieces[m].size();
    members.add(id,
                member_result(job, meshed, m, bars.first(count), result_alone(members_alone, id, meshed.model.load)));
    take_worse(result, members.items.back());
    bars = bars.subspan(count);
  }
  result.add("members", std::move(members));
  return result;
}

/// By status, by utilisation, and then by the lowest factor on its force.
auto concern_of_member(const Value& member) {
  const double closeness = member.has("N_cr") ? member["N"].number / member["N_cr"].number : 0;
  return std::tuple(concern_of(member["status"]), member["utilisation"].number, closeness);
}

}  // namespace

Value results_of(const Job& job, const Outcome& outcome) {
  Value results = map_of({{"status", "analysed"}, {"units", job.request["units"]}});
  if (job.request["design"].has("code")) {
    results.set("moments", job.request["design"].has("moments") ? job.request["design"]["moments"] : "first-order");
  }
  take_notes(results, map_of({{"warnings", list_of(outcome.warnings)}}));
  const Value members_alone = in_host_units(outcome.result["members"], job.units);
  Value loads;
  Value members;
  for (std::size_t i = 0; i < job.loads.size(); ++i) {
    Value load =
        load_result(job, job.loads[i], outcome.result["frames"].items.at(i)["loads"].items.at(0), members_alone);
    take_worse(results, load);
    take_notes(results, load);
    if (load.has("alpha_cr") && (!results.has("alpha_cr") || load["alpha_cr"].number < results["alpha_cr"].number)) {
      results.set("alpha_cr", load["alpha_cr"]);
    }
    members = i == 0 ? load["members"] : members;
    for (std::size_t m = 0; m < members.items.size(); ++m) {
      if (concern_of_member(load["members"].items[m]) > concern_of_member(members.items[m])) {
        members.items[m] = load["members"].items[m];
      }
    }
    loads.add(job.loads[i].model.load, std::move(load));
  }
  results.add("members", std::move(members));
  results.add("loads", std::move(loads));
  return results;
}

}  // namespace pcrit::adapter
