#include "reader/fields.h"

#include <algorithm>
#include <bit>
#include <functional>

#include "model/text.h"
#include "reader/characters.h"
#include "reader/spelling.h"

namespace pcrit {
namespace {

/// Visits a map's own values, then those that it merges, in the order of their precedence.
template <class Visit>
void for_each_value(const Value& map, bool reports, Visit&& visit) {
  const Tree& tree = map.tree();
  Value merge;
  const NodeId end = tree.next(map.node());
  for (NodeId key = map.node() + 1; key < end; key = tree.next(tree.next(key))) {
    const Value value(map.reading(), tree.next(key), key);
    if (tree.text(key) != "<<") {
      visit(value, map.node());
    } else if (!merge) {
      merge = value;
    } else if (reports) {
      value.key().error("`<<` is given twice; merge several maps as <<: [*first, *second]");
    }
  }
  if (!merge) {
    return;
  }
  const NodeId first = merge.is_list() ? merge.node() + 1 : merge.node();
  for (NodeId item = first; item < tree.next(merge.node()); item = tree.next(item)) {
    if (const Value merged(map.reading(), item); merged.is_map()) {
      for_each_value(merged, reports, visit);
    } else if (reports) {
      merge.expected("an alias of a map, such as *column, or a list of them");
    }
  }
}

/// Reports a key that is no name, or that YAML made of something else.
bool is_broken_key(const Value& value) {
  const Value key = value.key();
  if (!key.is_scalar()) {
    key.error("a key must be a name; check for a stray comma, colon or bracket");
    return true;
  }
  if (!value.is_empty()) {
    return false;
  }
  const std::string_view source = key.tree().source().text();
  const std::size_t offset = key.tree().offset(key.site());
  if (offset >= 2 && is_digit(source[offset - 2]) && source[offset - 1] == ',' && is_digit(key.raw().front())) {
    key.error(
        "this comma splits a number in two, since commas part the entries in { }; write a decimal point, or put "
        "quotes round the value");
    return true;
  }
  if (key.raw().find(':') != std::string_view::npos) {
    key.error(concat(in_quotes(key.raw()), " is read as one key; put a space after the colon"));
    return true;
  }
  return false;
}

/// In a section these are radii of gyration, and in a load Q is a shear: not other spellings of I and q.
bool is_other_symbol(std::string_view key) { return key == "i" || key == "iy" || key == "iz" || key == "Q"; }

void report_repeated_key(const Value& value, NodeId first) {
  value.key().error(concat(value.subject(), " is given twice; the first is on line ",
                           Value(value.reading(), first).line(), ". Keep one"));
}

}  // namespace

Fields::Fields(const Value& map, Keys keys, std::string_view what) : map_(map), keys_(keys), what_(what) {
  if (map.is_map()) {
    for_each_value(map, true, [this](const Value& value, NodeId owner) { add(value, owner); });
  } else if (map) {
    const bool lacks_space = map.raw().find(':') != std::string_view::npos;
    map.expected(concat(what.starts_with('`') ? "" : concat(what, ": "), "a map of keys",
                        lacks_space ? ", with a space after each colon" : concat(" from ", alternatives(keys))));
  }
}

void Fields::add(const Value& value, NodeId owner) {
  const Value key = value.key();
  const std::string_view name = key.raw();
  auto known = std::find(keys_.begin(), keys_.end(), name);
  if (known == keys_.end() && !is_other_symbol(name)) {
    known = std::find_if(keys_.begin(), keys_.end(), [&](std::string_view word) { return same_word(word, name); });
  }
  if (known == keys_.end()) {
    report_unknown(value);
    return;
  }
  const auto index = static_cast<std::uint32_t>(known - keys_.begin());
  for (Field& field : std::span(fields_.data(), count_)) {
    if (field.index == index) {
      if (field.owner == owner && field.key != key.site()) {
        report_repeated_key(value, field.key);
      }
      return;
    }
  }
  fields_.at(count_++) = {index, key.site(), owner};
}

void Fields::report_unknown(const Value& value) {
  if (is_broken_key(value)) {
    has_misspelling_ = true;
    return;
  }
  const std::string_view name = value.key().raw();
  std::string advice = suggestion(name, keys_);
  has_misspelling_ = has_misspelling_ || !advice.empty();
  if (advice.empty()) {
    const bool is_top_level = map_.site() == Tree::root;
    advice = concat("; the keys are ", alternatives(keys_),
                    is_top_level ? ". Anchors for later use go under `templates`" : "");
  }
  value.key().error(concat("unknown key ", in_quotes(name), " in ", what_, advice));
}

Value Fields::operator[](std::string_view key) const {
  for (const Field& field : std::span(fields_.data(), count_)) {
    if (keys_[field.index] == key) {
      return {map_.reading(), map_.tree().next(field.key), field.key};
    }
  }
  return {};
}

Value Fields::required(std::string_view key, std::string_view example) const {
  const Value value = (*this)[key];
  if (!value) {
    report_missing(concat('`', key, "`, such as `", key, ": ", example, '`'));
  }
  return value;
}

void Fields::report_missing(std::string_view wanted) const {
  if (map_.is_map() && !has_misspelling_) {
    map_.error(concat(what_, " needs ", wanted));
  } else if (map_) {
    ++map_.reading().faults;
  }
}

void Fields::refuse(std::initializer_list<std::string_view> keys, std::string_view reason) const {
  for (const std::string_view key : keys) {
    if (const Value value = (*this)[key]) {
      value.key().error(concat(value.subject(), ' ', reason));
    }
  }
}

std::vector<Value> named_values(const Value& map, std::string_view wanted, std::size_t most) {
  std::vector<Value> values;
  if (!map.is_map()) {
    if (map) {
      map.expected(wanted);
    }
    return values;
  }
  if (const std::size_t count = map.tree().child_count(map.node()) / 2; count > most) {
    map.error(concat(map.subject(), " has ", count, " entries; the limit is ", most));
    return values;
  }
  std::unordered_map<std::string_view, std::pair<NodeId, NodeId>> seen;
  for_each_value(map, true, [&](const Value& value, NodeId owner) {
    if (is_broken_key(value) || value.key().id().empty()) {
      return;
    }
    const NodeId key = value.key().site();
    const auto [first, is_new] = seen.try_emplace(value.key().raw(), key, owner);
    const bool is_repeated = !is_new && first->second.second == owner && first->second.first != key;
    if (is_repeated) {
      report_repeated_key(value, first->second.first);
    }
    if (is_new || is_repeated) {
      values.push_back(value);
    }
  });
  return values;
}

Value find_key(const Value& map, std::string_view key) {
  Value found;
  if (map.is_map()) {
    for_each_value(map, false, [&](const Value& value, NodeId /*owner*/) {
      if (!found && value.key().is_word(key)) {
        found = value;
      }
    });
  }
  return found;
}

std::optional<std::size_t> NameIndex::add(std::string_view name, std::size_t place) {
  const auto [entry, is_new] = exact_.try_emplace(name, place);
  if (!is_new) {
    return entry->second;
  }
  names_.push_back(name);
  const auto [like, is_unlike] = folded_.try_emplace(folded(name), place);
  like->second = is_unlike ? place : several;
  return std::nullopt;
}

std::optional<std::size_t> NameIndex::find(std::string_view name) const {
  if (names_.empty()) {
    return std::nullopt;
  }
  if (const auto entry = exact_.find(name); entry != exact_.end()) {
    return entry->second;
  }
  const auto like = folded_.find(folded(name));
  return like == folded_.end() || like->second == several ? std::nullopt : std::optional(like->second);
}

bool NameIndex::is_ambiguous(std::string_view name) const {
  return !names_.empty() && !find(name) && folded_.contains(folded(name));
}

std::string NameIndex::advice(std::string_view name) const {
  if (is_ambiguous(name)) {
    return "; several names differ from it only in letter case or spaces, so write one exactly";
  }
  constexpr std::size_t most_compared = 500;
  return names_.size() > most_compared ? "" : suggestion(name, names_);
}

std::vector<NodeId> first_uses(const Tree& tree, std::span<const NodeId> ids) {
  std::vector<NodeId> firsts(ids.size());
  // Open addressing: 100,000 ids should not cost 100,000 allocations.
  std::vector<NodeId> table(std::bit_ceil(2 * ids.size() + 1));
  for (std::size_t index = 0; index < ids.size(); ++index) {
    const std::string_view text = tree.text(tree.resolved(ids[index]));
    if (text.empty()) {
      continue;
    }
    std::size_t slot = std::hash<std::string_view>{}(text) & (table.size() - 1);
    while (table[slot] != 0 && tree.text(tree.resolved(table[slot])) != text) {
      slot = (slot + 1) & (table.size() - 1);
    }
    firsts[index] = table[slot];
    table[slot] = table[slot] == 0 ? ids[index] : table[slot];
  }
  return firsts;
}

void report_repeated_id(const Value& item, NodeId first) {
  if (first == 0) {
    return;
  }
  const Value id = find_key(item, "id");
  // An id that came through an alias stands in the first item, which is not the one at fault.
  (id.site() == first ? item : id)
      .error(concat("the id ", in_quotes(id.raw()), " is repeated; the first is on line ",
                    Value(id.reading(), first).line(), ". Give each its own"));
}

void report_repeated_ids(std::span<const Value> items) {
  if (items.size() < 2) {
    return;
  }
  std::vector<NodeId> ids(items.size());
  std::transform(items.begin(), items.end(), ids.begin(),
                 [](const Value& item) { return find_key(item, "id").site(); });
  const std::vector<NodeId> firsts = first_uses(items.front().tree(), ids);
  for (std::size_t index = 0; index < ids.size(); ++index) {
    report_repeated_id(items[index], firsts[index]);
  }
}

}  // namespace pcrit
