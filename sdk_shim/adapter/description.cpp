#include "description.h"

#include <algorithm>
#include <map>
#include <set>

namespace pcrit::adapter {
namespace {

/// One of the request's maps, which remembers the keys that were asked for.
class Entries {
 public:
  Entries(const Value& request, const char* name) : all_(request[name]), name_(name) {
    for (std::size_t i = 0; i < all_.keys.size(); ++i) {
      by_key_[all_.keys[i]] = &all_.items[i];
    }
  }

  /// The entry of the first of these keys that has one. A word in place of the map holds for all.
  Value first_of(const std::vector<std::string>& keys) {
    Value found = all_.is_map() ? Value() : all_;
    for (const std::string& key : keys) {
      if (by_key_.contains(key)) {
        used_.insert(key);
        found = found.given() ? found : *by_key_[key];
      }
    }
    return found;
  }

  [[nodiscard]] bool has(const std::string& key) const { return by_key_.contains(key); }

  void require_all_used() const {
    for (const std::string& key : all_.keys) {
      if (!used_.contains(key)) {
        throw Refusal("`" + name_ + "` names '" + key + "', which is not in the model");
      }
    }
  }

 private:
  const Value& all_;
  std::string name_;
  std::map<std::string, const Value*> by_key_;
  std::set<std::string> used_;
};

Value statement_on(const Member& member, Entries& members) {
  std::set<std::string> keys;
  for (const Element& element : member.elements) {
    keys.insert(members.has(element.id) ? element.id : "");
  }
  keys.insert(members.has(member.id) ? member.id : "");
  keys.erase("");
  if (keys.size() > 1) {
    throw Refusal("`members` names " + listed({keys.begin(), keys.end()}) +
                  ", which are one member; keep one entry, or list the `elements` of each");
  }
  Value statement = members.first_of({keys.begin(), keys.end()});
  if (statement.given() && !statement.is_map()) {
    throw Refusal(member.id + ": its entry in `members` must be a mapping, such as {section: HEB 200}");
  }
  return statement;
}

/// An element's entry holds along the member until another element has one.
std::vector<Value> by_element(const Member& member, const Value& stated, const std::string& hosts_name,
                              Entries& entries) {
  Value current = entries.first_of({member.id, hosts_name});
  std::vector<Value> values;
  for (const Element& element : member.elements) {
    current = entries.has(element.id) ? entries.first_of({element.id}) : current;
    values.push_back(stated.given() ? stated : current);
  }
  for (std::size_t i = values.size() - 1; i > 0; --i) {
    values[i - 1] = values[i - 1].given() ? values[i - 1] : values[i];
  }
  return values;
}

void sort_keys(const Member& member, const Value& statement, Description& description) {
  const std::set<std::string> of_profile{"section_end", "power", "segments", "stations"};
  const std::set<std::string> of_host{"id", "from", "to", "length", "z_axis", "releases", "axial_only"};
  const std::set<std::string> ours{"section", "material", "alone", "major_axis"};
  for (std::size_t i = 0; i < statement.keys.size(); ++i) {
    const std::string& key = statement.keys[i];
    if (of_host.contains(key)) {
      throw Refusal(member.id + ": `" + key + "` comes from the host's model; change it there");
    }
    if (of_profile.contains(key)) {
      description.profile.add(key, statement.items[i]);
    } else if (!ours.contains(key) && (key != "elements" || !member.section_name.empty())) {
      description.others.add(key, statement.items[i]);
    }
  }
  if (statement.has("section") || !(statement.has("segments") || statement.has("stations"))) {
    description.profile.set("section", description.profile.given() ? description.sections[0] : Value());
  }
  description.alone = statement["alone"];
  if (description.alone.given() && !description.alone.has("supports")) {
    throw Refusal(member.id + ": `alone` needs the `supports` that hold the member outside the frame");
  }
}

/// The stiffer axis of the stiffest part.
std::size_t hosts_major_axis(const Member& member) {
  std::array<double, 2> largest{};
  for (const Element& element : member.elements) {
    for (const Stretch& stretch : element.stretches) {
      largest = {std::max(largest[0], stretch.EI[0]), std::max(largest[1], stretch.EI[1])};
    }
  }
  return largest[0] > largest[1] ? 0 : 1;
}

void require_enough(const Member& member, const Model& model, const Description& description) {
  const Stretch& first = member.elements[0].stretches[0];
  const bool has_material = description.materials[0].given();
  if (member.is_active && has_material != description.has_section() && !(first.E > 0)) {
    throw Refusal(member.id + ": the host gives no modulus for it, so give both its section and its material");
  }
  const bool is_flat = !model.plane.empty() && first.EI[0] == 0;
  const Value& supports = description.alone.given() ? description.alone["supports"] : description.others["supports"];
  const bool is_about_y = supports.keys == std::vector<std::string>{"y"};
  if (supports.given() && !description.has_section() && (member.elements[0].axial_only || (is_flat && !is_about_y))) {
    throw Refusal(member.id + ": the host has no bending stiffness for the axes of its `supports`; give its section");
  }
}

void note_gaps(const Member& member, const Value& request, Description& description) {
  const Value& own_code = description.others["design"]["code"];
  const std::string code = own_code.given() ? own_code.text : request["design"]["code"].text;
  if (code.empty() || code == "none") {
    return;
  }
  const bool has_strength =
      description.materials[0].given() || member.elements[0].stretches[0].fy > 0 || description.profile.has("segments");
  if (!description.has_section() || !has_strength) {
    description.not_checked.emplace_back(description.has_section() ? "it has no grade: add it to `grades`"
                                                                   : "it has no section: add it to `sections`");
    description.others.set("design", map_of({{"code", "none"}}));
  }
}

}  // namespace

std::size_t normal_axis(const Member& member, const Model& model) {
  const Element& element = member.elements[0];
  const Vector3 normal{model.plane == "yz" ? 1.0 : 0.0, model.plane == "xz" ? 1.0 : 0.0,
                       model.plane == "xy" ? 1.0 : 0.0};
  const double along_z = std::abs(dot(element.z_axis, normal));
  if (!element.axial_only && along_z > 1e-6 && along_z < 1 - 1e-12) {
    throw Refusal(member.id + ": neither of its local axes is normal to the plane " + model.plane);
  }
  return along_z > 0.5 || element.axial_only ? 1 : 0;
}

Value material_of(const Description& description, std::size_t element, const Stretch& stretch) {
  if (description.materials[element].given() || !(stretch.E > 0)) {
    return description.materials[element];
  }
  return map_of({{"E", stretch.E},
                 {"G", stretch.G > 0 ? Value(stretch.G) : Value()},
                 {"fy", stretch.fy > 0 ? Value(stretch.fy) : Value()}});
}

std::vector<Description> describe(const Model& model, const Value& request) {
  Entries members(request, "members");
  Entries sections(request, "sections");
  Entries grades(request, "grades");
  std::vector<Description> descriptions;
  for (const Member& member : model.members) {
    const Value statement = statement_on(member, members);
    Description description{.sections = by_element(member, statement["section"], member.section_name, sections),
                            .materials = by_element(member, statement["material"], member.material_name, grades)};
    sort_keys(member, statement, description);
    if (!description.has_section() && !statement.has("material")) {
      description.materials.assign(member.elements.size(), Value());
    }
    description.major = model.plane.empty() ? hosts_major_axis(member) : normal_axis(member, model);
    description.stated_major = statement["major_axis"].word();
    require_enough(member, model, description);
    note_gaps(member, request, description);
    descriptions.push_back(std::move(description));
  }
  for (const Entries* entries : {&members, &sections, &grades}) {
    entries->require_all_used();
  }
  return descriptions;
}

}  // namespace pcrit::adapter
