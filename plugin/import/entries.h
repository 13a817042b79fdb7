#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "import/description.h"

namespace pcrit::imports {

/// One of the request's `members`, `sections` and `grades`, which remembers the keys that were asked for.
class Entries {
 public:
  explicit Entries(const Item& all);

  [[nodiscard]] bool has(const std::string& key) const { return by_key_.contains(key); }
  /// The entry of the first of these keys that has one.
  Item first_of(const std::vector<std::string>& keys);
  /// Those under "section NAME", for the host's sections of this element.
  std::vector<Item> of_sections(const PhysicalMember& member, const Element& element);
  /// Those whose pattern fits the member or one of its elements, the narrowest last. A word in place of the map fits
  /// all.
  std::vector<Item> of_patterns(const PhysicalMember& member);
  /// A member's own name is never a pattern.
  void reserve_names(const Model& model);
  void require_all_used() const;

 private:
  Item all_;
  std::map<std::string, Item> by_key_;
  std::vector<std::string> patterns_;
  std::set<std::string> unused_;
};

/// An entry of `members` by the name of the member or of an element; absent without one.
Item own_entry(const PhysicalMember& member, Entries& members);
/// Its `own` entry over those that it shares with others.
Item statement_on(Job& job, const PhysicalMember& member, Entries& members, const Item& own);

struct Chosen {
  std::vector<Item> by_element;
  bool is_by_name = false;  ///< Not only by a pattern.
};

/// A section or a material: the `own` one in `members`, then one by name in `entries`, then a shared one.
Chosen choose(const PhysicalMember& member, const Item& own, const Item& shared, const std::string& hosts_name,
              Entries& entries);

}  // namespace pcrit::imports
