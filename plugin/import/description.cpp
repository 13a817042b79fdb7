#include "import/description.h"

#include <algorithm>
#include <map>
#include <set>

#include "model/text.h"
#include "reader/settings.h"

namespace pcrit::imports {
namespace {

/// One of the request's maps, which remembers the keys that were asked for.
class Entries {
 public:
  explicit Entries(const Item& all) : all_(all) {
    for (const Item& entry : all.is_map() ? all.parts() : std::vector<Item>()) {
      by_key_[entry.name()] = entry;
      unused_.insert(entry.name());
    }
  }

  /// The entry of the first of these keys that has one. A word in place of the map holds for all.
  Item first_of(const std::vector<std::string>& keys) {
    Item found = all_.is_map() ? Item() : all_;
    for (const std::string& key : keys) {
      unused_.erase(key);
      found = found || !has(key) ? found : by_key_[key];
    }
    return found;
  }

  [[nodiscard]] bool has(const std::string& key) const { return by_key_.contains(key); }

  void require_all_used() const {
    if (!unused_.empty()) {
      refuse(concat(all_.subject(), " names '", *unused_.begin(), "', which is not in the model"));
    }
  }

 private:
  Item all_;
  std::map<std::string, Item> by_key_;
  std::set<std::string> unused_;
};

Item statement_on(const PhysicalMember& member, Entries& members) {
  std::set<std::string> keys{member.id};
  for (const Element& element : member.elements) {
    keys.insert(element.id);
  }
  std::erase_if(keys, [&](const std::string& key) { return !members.has(key); });
  if (keys.size() > 1) {
    refuse("`members` names " + listed({keys.begin(), keys.end()}) +
           ", which are one member; keep one entry, or list the `elements` of each");
  }
  const Item statement = members.first_of({keys.begin(), keys.end()});
  if (statement && !statement.is_map()) {
    refuse(member.id + ": its entry in `members` must be a mapping, such as {section: HEB 200}");
  }
  return statement;
}

/// An element's entry holds along the member until another element has one.
std::vector<Item> by_element(const PhysicalMember& member, const Item& stated, const std::string& hosts_name,
                             Entries& entries) {
  Item current = entries.first_of({member.id, hosts_name});
  std::vector<Item> values;
  for (const Element& element : member.elements) {
    current = entries.has(element.id) ? entries.first_of({element.id}) : current;
    values.push_back(stated ? stated : current);
  }
  for (std::size_t i = values.size() - 1; i > 0; --i) {
    values[i - 1] = values[i - 1] ? values[i - 1] : values[i];
  }
  return values;
}

void sort_keys(const PhysicalMember& member, bool may_list_elements, Description& description) {
  const Item& statement = description.statement;
  for (const Item& value : statement.parts()) {
    const auto is_among = [&](std::initializer_list<std::string_view> keys) {
      return std::ranges::any_of(keys, [&](std::string_view key) { return value.key().is_word(key); });
    };
    if (is_among({"id", "from", "to", "length", "releases", "axial_only"})) {
      refuse(concat(member.id, ": ", value.subject(), " comes from the host's model; change it there"));
    }
    if (is_among({"section_end", "power", "segments", "stations", "smooth"})) {
      description.profile.set(value.name(), value.json());
    } else if (!is_among(
                   {"section", "material", "alone", "major_axis", "z_axis", may_list_elements ? "elements" : ""})) {
      description.others.set(value.name(), value.json());
    }
  }
  if (description.has_profile() && (statement["section"] || !(statement["segments"] || statement["stations"]))) {
    description.profile.set("section", description.sections[0].json());
  }
  if (!description.has_section() && !statement["material"]) {
    description.materials.assign(member.elements.size(), Item());
  }
}

void require_enough(const PhysicalMember& member, const Model& model, const Description& description) {
  const Item alone = description.statement["alone"];
  if (alone && !alone["supports"]) {
    refuse(member.id + ": `alone` needs the `supports` that hold the member outside the frame");
  }
  const Stretch& first = member.elements[0].stretches[0];
  if (member.is_active && static_cast<bool>(description.materials[0]) != description.has_section() && !(first.E > 0)) {
    refuse(member.id + ": the host gives no modulus for it, so give both its section and its material");
  }
  const Item supports = (alone ? alone : description.statement)["supports"];
  const bool is_about_y = supports["y"] && supports.parts().size() == 1;
  if (supports && !description.has_section() &&
      (member.elements[0].axial_only || (model.is_plane() && first.EI.y == 0 && !is_about_y))) {
    refuse(member.id + ": the host has no bending stiffness for the axes of its `supports`; give its section");
  }
}

void settle_design(const PhysicalMember& member, const Job& job, Description& description) {
  const Item common = job.request["design"];
  const Item own = description.statement["design"];
  const Item code = own["code"] ? own["code"] : common["code"];
  description.design = common ? Mapping(common) : Mapping();
  description.design.merge(own ? Mapping(own) : Mapping());
  description.code = code ? read_code(code) : "";
  const bool has_strength =
      description.materials[0] || member.elements[0].stretches[0].fy > 0 || description.profile.has("segments");
  if (!description.code.empty() && !(description.has_section() && has_strength)) {
    description.notes.not_checked.emplace_back(description.has_section() ? "it has no grade: add it to `grades`"
                                                                         : "it has no section: add it to `sections`");
    description.others.set("design", R"({"code": "none"})");
    description.code.clear();
  } else if (const Methods& methods = job.analysis.methods; !description.code.empty()) {
    description.traits = methods.traits_of(methods.find(MethodKind::member_check, description.code));
  }
}

}  // namespace

void describe_members(Job& job) {
  Entries members(job.request["members"]);
  Entries sections(job.request["sections"]);
  Entries grades(job.request["grades"]);
  for (const PhysicalMember& member : job.models[0].members) {
    const Item statement = statement_on(member, members);
    Description& description = job.descriptions.emplace_back(
        Description{.statement = statement,
                    .sections = by_element(member, statement["section"], member.section_name, sections),
                    .materials = by_element(member, statement["material"], member.material_name, grades)});
    sort_keys(member, !job.request["models"], description);
    require_enough(member, job.models[0], description);
    settle_design(member, job, description);
  }
  for (const Entries* entries : {&members, &sections, &grades}) {
    entries->require_all_used();
  }
}

}  // namespace pcrit::imports
