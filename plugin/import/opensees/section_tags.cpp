#include <algorithm>
#include <set>

#include "import/opensees/domain.h"

namespace pcrit::imports::opensees {
namespace {

/// An elastic beam copies its section's properties, and forgets the tag.
bool is_copy_of(const Item& element, const Item& section) {
  const auto agrees = [&](const char* key) { return element[key].number() == section[key].number(); };
  return element["Iz"] && section["type"].word().starts_with("Elastic") && agrees("E") && agrees("A") && agrees("Iz") &&
         agrees("Iy");
}

}  // namespace

std::vector<std::string> section_tags_of(const Dump& dump, const Item& element) {
  std::set<std::string> tags;
  for (const Item& tag : element["section"] ? std::vector{element["section"]} : element["sections"].parts()) {
    for (auto found = dump.sections.find(tag.word());
         found != dump.sections.end() && tags.insert(found->first).second;) {
      found = dump.sections.find(found->second["section"].word());
    }
  }
  const bool names_none = tags.empty();
  for (const auto& [tag, section] : dump.sections) {
    if (names_none && is_copy_of(element, section)) {
      tags.insert(tag);
    }
  }
  return {tags.begin(), tags.end()};
}

}  // namespace pcrit::imports::opensees
