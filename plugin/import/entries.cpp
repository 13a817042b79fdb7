#include "import/entries.h"

#include <algorithm>

#include "model/text.h"
#include "reader/characters.h"

namespace pcrit::imports {
namespace {

/// A star stands for any text, and a question mark for one character.
bool fits_pattern(std::string_view name, std::string_view pattern) {
  std::size_t at = 0;
  std::size_t next = 0;
  std::optional<std::pair<std::size_t, std::size_t>> after_star;
  const auto width = [name](std::size_t place) {
    return std::max<std::size_t>(first_character(name.substr(place)).length, 1);
  };
  while (at < name.size()) {
    const char wanted = byte_at(pattern, next);
    if (wanted == '*') {
      after_star = {at, ++next};
    } else if (wanted == '?' || wanted == name[at]) {
      at += wanted == '?' ? width(at) : 1;
      ++next;
    } else if (after_star) {
      after_star->first += width(after_star->first);
      std::tie(at, next) = *after_star;
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*', next) == std::string_view::npos;
}

/// Each fixed character narrows it more than any number of question marks.
std::pair<std::ptrdiff_t, std::ptrdiff_t> narrowness_of(const std::string& pattern) {
  const std::ptrdiff_t single = std::ranges::count(pattern, '?');
  return {std::ssize(pattern) - std::ranges::count(pattern, '*') - single, single};
}

Item required_mapping(const Item& entry, const PhysicalMember& member) {
  if (entry && !entry.is_map()) {
    refuse(member.id + ": its entry in `members` must be a mapping, such as {section: HEB 200}");
  }
  return entry;
}

Item entry_of_sections(const PhysicalMember& member, const Element& element, Entries& entries) {
  const std::vector<Item> found = entries.of_sections(member, element);
  for (const Item& other : found) {
    if (other.json() != found[0].json()) {
      refuse(concat("element ", element.id, " has both '", found[0].name(), "' and '", other.name(),
                    "', whose entries differ; give the element one of its own"));
    }
  }
  return found.empty() ? Item() : found[0];
}

/// By pattern and then by section. The later ones win.
std::vector<Item> shared_entries(const PhysicalMember& member, Entries& members) {
  std::vector<Item> entries = members.of_patterns(member);
  const Item of_section = entry_of_sections(member, member.elements[0], members);
  for (const Element& element : member.elements) {
    if (const Item other = entry_of_sections(member, element, members); other.json() != of_section.json()) {
      refuse(concat(member.id, ": '", (other ? other : of_section).name(),
                    "' in `members` holds for only a part of it; ",
                    "give all its sections the same entry, or list the `elements` of each part"));
    }
  }
  entries.push_back(of_section);
  std::erase_if(entries, [&member](const Item& entry) { return !required_mapping(entry, member); });
  return entries;
}

/// Key by key, and so within `design`. A null takes a key out.
void merge_entry(const Item& entry, Mapping& keys, Mapping& design) {
  const auto put = [](const Item& value, Mapping& into) {
    into.erase(value.name());
    into.add(value.name(), value.json());
  };
  for (const Item& value : entry.parts()) {
    if (!value.key().is_word("design")) {
      put(value, keys);
    } else if (value.is_map()) {
      std::ranges::for_each(value.parts(), [&](const Item& own) { put(own, design); });
    } else {
      design = Mapping(value ? value : Item());
    }
  }
}

std::vector<Item> named_by_element(const PhysicalMember& member, const std::string& hosts_name, Entries& entries) {
  const Item of_host = entries.first_of({hosts_name});
  // An element's entry holds along the member until another element has one, or a section that has one.
  Item current = entries.first_of({member.id});
  std::vector<Item> values;
  std::string before;
  for (const Element& element : member.elements) {
    const bool is_named = entries.has(element.id);
    const std::vector<Item> by_tag = entries.of_sections(member, element);
    const std::string tag = by_tag.empty() ? "" : by_tag[0].name();
    if (is_named || (!values.empty() && !tag.empty() && tag != before)) {
      current = entries.first_of({element.id});
    }
    before = tag;
    values.push_back(current ? current : of_host ? of_host : entry_of_sections(member, element, entries));
  }
  // The first one also holds back to the member's base.
  const auto first = std::ranges::find_if(values, [](const Item& value) { return static_cast<bool>(value); });
  if (first != values.end() && first->name() == member.elements[static_cast<std::size_t>(first - values.begin())].id) {
    std::fill(values.begin(), first, *first);
  }
  return values;
}

/// A shared entry is for many members, and cannot suit them all.
void drop_what_cannot_apply(const PhysicalMember& member, const Model& model, const Item& entry, Mapping& keys) {
  if (entry["elements"]) {
    refuse(concat("`elements` makes one member, so '", entry.name(), "' must be its name, without * or ?"));
  }
  const Element& element = member.elements[0];
  const Vector3 up = entry["z_axis"].numbers<3>();
  if (element.axial_only || (entry["z_axis"] && std::abs(inner(unit(up), unit(model.chord_of(element)))) > 0.98)) {
    keys.erase("z_axis");
  }
  if (element.axial_only) {
    keys.erase("restraints");
  }
}

}  // namespace

Entries::Entries(const Item& all) : all_(all) {
  for (const Item& entry : all.is_map() ? all.parts() : std::vector<Item>()) {
    by_key_[entry.name()] = entry;
    unused_.insert(entry.name());
    if (entry.name().find_first_of("*?") != std::string::npos) {
      patterns_.push_back(entry.name());
    }
  }
  std::ranges::stable_sort(patterns_, {}, narrowness_of);
}

void Entries::reserve_names(const Model& model) {
  for (const PhysicalMember& member : model.members) {
    std::erase_if(patterns_, [&](const std::string& key) {
      return key == member.id || key == member.section_name || key == member.material_name;
    });
  }
}

Item Entries::first_of(const std::vector<std::string>& keys) {
  Item found;
  for (const std::string& key : keys) {
    unused_.erase(key);
    found = found || !has(key) ? found : by_key_[key];
  }
  return found;
}

std::vector<Item> Entries::of_sections(const PhysicalMember& member, const Element& element) {
  std::vector<Item> found;
  for (const std::string& name :
       member.section_name.empty() ? element.section_tags : std::vector{member.section_name}) {
    if (const Item entry = first_of({"section " + name})) {
      found.push_back(entry);
    }
  }
  return found;
}

std::vector<Item> Entries::of_patterns(const PhysicalMember& member) {
  if (all_ && !all_.is_map()) {
    return {all_};
  }
  std::vector<Item> found;
  for (const std::string& pattern : patterns_) {
    const auto fits = [&pattern](const auto& part) { return fits_pattern(part.id, pattern); };
    if (fits(member) || std::ranges::any_of(member.elements, fits)) {
      found.push_back(first_of({pattern}));
    }
  }
  return found;
}

void Entries::require_all_used() const {
  if (unused_.empty()) {
    return;
  }
  const std::string& key = *unused_.begin();
  refuse(concat(all_.subject(), " names '", key, "', which ",
                std::ranges::count(patterns_, key) > 0 ? "fits no member" : "is not in the model"));
}

Item own_entry(const PhysicalMember& member, Entries& members) {
  std::set<std::string> keys{member.id};
  for (const Element& element : member.elements) {
    keys.insert(element.id);
  }
  std::erase_if(keys, [&](const std::string& key) { return !members.has(key); });
  if (keys.size() > 1) {
    refuse("`members` names " + listed({keys.begin(), keys.end()}) +
           ", which are one member; keep one entry, or list the `elements` of each");
  }
  return required_mapping(members.first_of({keys.begin(), keys.end()}), member);
}

Item statement_on(Job& job, const PhysicalMember& member, Entries& members, const Item& own) {
  const std::vector<Item> shared = shared_entries(member, members);
  if (shared.empty()) {
    return own;
  }
  Mapping keys;
  Mapping design;
  for (const Item& entry : shared) {
    merge_entry(entry, keys, design);
    drop_what_cannot_apply(member, job.models[0], entry, keys);
  }
  merge_entry(own, keys, design);
  keys.add("design", design.json());
  return job.keep(keys.json());
}

Chosen choose(const PhysicalMember& member, const Item& own, const Item& shared, const std::string& hosts_name,
              Entries& entries) {
  Chosen chosen{named_by_element(member, hosts_name, entries), static_cast<bool>(own)};
  const std::vector<Item> patterns = entries.of_patterns(member);
  const Item otherwise = shared || patterns.empty() ? shared : patterns.back();
  for (Item& value : chosen.by_element) {
    chosen.is_by_name = chosen.is_by_name || value;
    value = own ? own : value ? value : otherwise;
  }
  return chosen;
}

}  // namespace pcrit::imports
