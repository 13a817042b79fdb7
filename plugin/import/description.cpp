#include "import/description.h"

#include <algorithm>
#include <cmath>

#include "import/entries.h"
#include "import/hosts_steel.h"
#include "model/text.h"
#include "reader/definitions.h"
#include "reader/settings.h"
#include "sections/designation.h"

namespace pcrit::imports {
namespace {

bool has_profile_keys(const Item& statement) {
  return statement["section_end"] || statement["segments"] || statement["stations"];
}

/// The reader's complaint about the first name that the catalogue lacks; empty if it has them all.
std::string unknown_among(const std::vector<Item>& sections) {
  for (const Item& section : sections) {
    const Item name = section.is_map() ? section["name"] : section;
    if (name.is_scalar() && name && !section_called(name.word())) {
      const ParsedText parsed(json_list({name.json()}));
      read_section(parsed.root.parts().at(0), {});
      return parsed.diagnostics.at(0).text;
    }
  }
  return "";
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
    } else if (!is_among({"section", "material", "alone", "major_axis", "z_axis", "link",
                          may_list_elements ? "elements" : ""})) {
      description.others.set(value.name(), value.json());
    }
  }
  if (description.has_profile() && (statement["section"] || !(statement["segments"] || statement["stations"]))) {
    description.profile.set("section", description.sections[0].json());
  }
  if (!description.has_section() && (!statement["material"] || description.is_link)) {
    description.materials.assign(member.elements.size(), Item());
  }
}

bool lacks_stiffness_for(const Item& supports, const PhysicalMember& member, const Model& model) {
  const bool is_about_y = supports["y"] && supports.parts().size() == 1;
  return supports && (member.elements[0].axial_only ||
                      (model.is_plane() && member.elements[0].stretches[0].EI.y == 0 && !is_about_y));
}

/// A member that is not checked for want of a section must not stop the others by keys that need one.
void drop_what_needs_a_section(Job& job, const PhysicalMember& member, Description& description) {
  const Item& statement = description.statement;
  Mapping keys(statement);
  const bool is_flat = job.models[0].is_plane() && member.elements[0].stretches[0].EI.y == 0;
  if (is_flat || statement["restraints"].json().find("flange") != std::string::npos) {
    keys.erase("restraints");
  }
  if (lacks_stiffness_for(statement["supports"], member, job.models[0])) {
    keys.erase("supports");
  }
  if (lacks_stiffness_for(statement["alone"]["supports"], member, job.models[0])) {
    keys.erase("alone");
  }
  for (const char* key : {"section", "section_end", "power", "straight"}) {
    keys.erase(key);
  }
  if (!(member.elements[0].stretches[0].E > 0)) {
    keys.erase("material");
  }
  description.statement = job.keep(keys.json());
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
  if (!description.has_section() &&
      lacks_stiffness_for((alone ? alone : description.statement)["supports"], member, model)) {
    refuse(member.id + ": the host has no bending stiffness for the axes of its `supports`; give its section");
  }
}

void read_design(const Job& job, Description& description) {
  const Item common = job.request["design"];
  const Item own = description.statement["design"];
  const Item code = own["code"] ? own["code"] : common["code"];
  description.design = common ? Mapping(common) : Mapping();
  description.design.merge(own ? Mapping(own) : Mapping());
  description.code = code ? read_code(code) : "";
  if (const Methods& methods = job.analysis.methods; !description.code.empty()) {
    description.traits = methods.traits_of(methods.find(MethodKind::member_check, description.code));
  }
}

/// Empty where it has a section and a strength.
std::string gap_in(const PhysicalMember& member, const Description& description) {
  if (!description.has_section()) {
    return concat("it has no section: add it to `sections` (", description.lack_of_section, ')');
  }
  const auto has_strength = [&](std::size_t e) {
    return description.materials[e] || description.stiff_zones.contains(e) ||
           usable_fy(member.elements[e].stretches[0]) > 0;
  };
  for (std::size_t e = 0; e < member.elements.size() && !description.profile.has("segments"); ++e) {
    if (const double fy = member.elements[e].stretches[0].fy; !has_strength(e)) {
      return concat("it has no grade: add it to `grades`",
                    fy == 0 ? "" : concat(" (beside its E, the host's fy of ", fy, " is no strength)"));
    }
  }
  return "";
}

/// A stiff zone gets the steel of the element before it, or at the base of the one after it.
void continue_through_zones(const PhysicalMember& member, Description& description) {
  std::vector<std::string> names;
  for (const auto& [e, modulus] : description.stiff_zones) {
    const std::size_t source = e > description.first_of_steel() ? e - 1 : description.first_of_steel();
    description.sections[e] = description.sections[source];
    description.materials[e] = description.materials[source];
    names.push_back(member.elements[e].id);
  }
  if (!names.empty()) {
    Calculation(description.notes, false)
        .warn("these elements are far stiffer than steel, so they are taken as links and are not checked: " +
              listed(names));
  }
}

void leave_unchecked(Description& description) {
  description.others.set("design", R"({"code": "none"})");
  description.code.clear();
  description.traits = {};
}

bool is_in_inches(const Job& job) { return std::abs(std::remainder(job.length_unit() / inch, 1)) < 1e-9; }

class Describer {
 public:
  explicit Describer(Job& job)
      : job_(job),
        members_(job.request["members"]),
        sections_(job.request["sections"]),
        grades_(job.request["grades"]),
        recogniser_(job.request["design"]["code"].word().starts_with("AISC"), is_in_inches(job)) {
    if (job.request["members"] && !job.request["members"].is_map()) {
      refuse("`members` must be a mapping of members to their keys, such as {C1: {section: HEB 200}}");
    }
    for (Entries* entries : {&members_, &sections_, &grades_}) {
      entries->reserve_names(job.models[0]);
    }
  }

  Description describe(std::size_t m) {
    const PhysicalMember& member = job_.models[0].members[m];
    const Item own = own_entry(member, members_);
    Description description{.statement = statement_on(job_, member, members_, own)};
    const Item all = description.statement;
    const Chosen chosen = choose(member, own["section"], all["section"], member.section_name, sections_);
    description.sections = chosen.by_element;
    description.materials = choose(member, own["material"], all["material"], member.material_name, grades_).by_element;
    read_design(job_, description);
    const bool is_checked = !description.code.empty();
    const bool may_be_dummy = is_checked && !all["link"] && !has_profile_keys(own);
    const std::vector<bool> dummies = may_be_dummy ? dummies_of(m) : std::vector<bool>(member.elements.size());
    const bool is_all_dummy = std::ranges::count(dummies, false) == 0;
    description.is_link = all["link"].flag() || (is_all_dummy && !chosen.is_by_name);
    if (description.is_link) {
      take_as_link(member, description);
    } else if (is_checked && !all["segments"] && !all["stations"]) {
      for (std::size_t e = 0; e < dummies.size(); ++e) {
        if (dummies[e] && !is_all_dummy && !all["section_end"]) {
          description.stiff_zones[e] = 0;
        }
      }
      find_steel(member, description);
    } else if (!std::ranges::all_of(description.sections, &Item::operator bool)) {
      description.sections.assign(member.elements.size(), Item());
      if (!all["segments"] && !all["stations"] && !own["supports"] &&
          lacks_stiffness_for(all["supports"], member, job_.models[0])) {
        Calculation(description.notes, false).warn("the shared `supports` do nothing for it, since it has no section");
        Mapping keys(all);
        keys.erase("supports");
        description.statement = job_.keep(keys.json());
      }
    }
    sort_keys(member, !job_.request["models"], description);
    if (!description.is_link) {
      require_enough(member, job_.models[0], description);
    }
    if (const std::string gap = is_checked && !description.is_link ? gap_in(member, description) : ""; !gap.empty()) {
      description.notes.not_checked.emplace_back(gap);
      leave_unchecked(description);
    }
    return description;
  }

  void require_all_used() const {
    for (const Entries* entries : {&members_, &sections_, &grades_}) {
      entries->require_all_used();
    }
  }

 private:
  const std::vector<bool>& dummies_of(std::size_t m) {
    if (dummies_.empty()) {
      dummies_ = find_dummies(job_, recogniser_);
    }
    return dummies_[m];
  }

  /// It keeps its `supports`, which may hold the end of a line of members.
  void take_as_link(const PhysicalMember& member, Description& description) {
    Calculation(description.notes, false)
        .warn(description.statement["link"]
                  ? "it is a link, and is not checked"
                  : "it is far stiffer than a steel member, so it is taken as a link and is not checked; "
                    "if it is real, name its section");
    const bool is_held = job_.models[0].is_plane() && !member.elements[0].axial_only;
    description.statement =
        job_.keep(Mapping{{"supports", is_held ? description.statement["supports"].json() : ""}}.json());
    description.sections.assign(description.sections.size(), Item());
    leave_unchecked(description);
  }

  void find_steel(const PhysicalMember& member, Description& description) {
    description.lack_of_section = unknown_among(description.sections);
    const auto lacks_torsion = [](const Element& own) { return !own.axial_only && own.stretches.at(0).GJ == 0; };
    if (!description.lack_of_section.empty() && !job_.models[0].is_plane() &&
        std::ranges::any_of(member.elements, lacks_torsion)) {
      refuse(concat(member.id, ": ", description.lack_of_section));  // The host's own cannot stand in for it.
    }
    if (description.lack_of_section.empty() && !description.statement["section_end"]) {
      adopt_sections(job_, member, recogniser_, description);
    }
    if (!description.lack_of_section.empty()) {
      description.sections.assign(member.elements.size(), Item());
      description.stiff_zones.clear();
      drop_what_needs_a_section(job_, member, description);
      return;
    }
    if (std::ranges::none_of(description.materials, &Item::operator bool)) {
      adopt_grade(job_, member, description);
    }
    continue_through_zones(member, description);
  }

  Job& job_;
  Entries members_, sections_, grades_;
  Recogniser recogniser_;
  std::vector<std::vector<bool>> dummies_;
};

std::string common_name(const std::vector<Item>& values) {
  const auto is_first = [&values](const Item& own) { return own.is_scalar() && own.word() == values[0].word(); };
  return std::ranges::all_of(values, is_first) ? values[0].word() : "";
}

}  // namespace

std::size_t Description::first_of_steel() const {
  std::size_t element = 0;
  while (stiff_zones.contains(element)) {
    ++element;
  }
  return element;
}

std::string Description::section_name() const { return has_profile() ? "" : common_name(sections); }

std::string Description::grade_name() const { return profile.has("segments") ? "" : common_name(materials); }

Item Job::keep(const std::string& json) {
  return json.empty() ? Item() : written.try_emplace(json, json_list({json})).first->second.root.parts().at(0);
}

void describe_members(Job& job) {
  Describer describer(job);
  for (std::size_t m = 0; m < job.models[0].members.size(); ++m) {
    job.descriptions.push_back(describer.describe(m));
  }
  describer.require_all_used();
  for (const auto& [json, parsed] : job.written) {
    parsed.require_sound();
  }
}

}  // namespace pcrit::imports
