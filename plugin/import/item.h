#pragma once

#include <array>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reader/fields.h"

// The reader's values as an import takes them in, and the JSON that it passes on. Empty JSON means "not given".
namespace pcrit::imports {

/// Throws BadInput: the model or the request cannot be analysed, and the text says what to change.
[[noreturn]] void refuse(const std::string& text);
/// The same with a line for each fault, if there are any.
void refuse_any(const std::vector<std::string>& faults);

/// A value that is passed on or picked from, so that reading it reports nothing. A null counts as absent.
struct Item : Value {
  Item(const Value& value = {}) : Value(value) {}

  explicit operator bool() const;
  Item operator[](std::string_view key) const { return find_key(*this, key); }
  /// As it is written, blanks and all.
  [[nodiscard]] std::string word() const;
  /// Zero if it is absent, 0 or 1 for a flag, and NaN for a word.
  [[nodiscard]] double number() const;
  /// A list's items, or a map's values, which know their keys.
  [[nodiscard]] std::vector<Item> parts() const;
  [[nodiscard]] std::string name() const { return Item(key()).word(); }
  [[nodiscard]] std::string json() const;

  /// The leading numbers of a list, and zeros after them.
  template <std::size_t count>
  [[nodiscard]] std::array<double, count> numbers() const {
    std::array<double, count> found{};
    const std::vector<Item> all = parts();
    for (std::size_t i = 0; i < std::min(count, all.size()); ++i) {
      found.at(i) = all[i].number();
    }
    return found;
  }
};

/// A text in the reader's tree. After a fault in its syntax the root is absent.
struct ParsedText {
  explicit ParsedText(std::string content, std::string name = "", const BareUnits& units = {});
  ParsedText(const ParsedText&) = delete;
  ParsedText& operator=(const ParsedText&) = delete;

  /// Refuses with the errors that its values have reported.
  void require_sound(const std::string& prefix = "") const;

  std::string text;
  std::vector<Diagnostic> diagnostics{};
  SourceText source;
  Tree tree{source};
  Reading reading;
  Item root{};
};

/// A JSON object in the making, whose values are JSON already. An empty value is left out.
struct Mapping {
  Mapping(std::initializer_list<std::pair<std::string, std::string>> first = {});
  explicit Mapping(const Item& map);

  [[nodiscard]] bool has(std::string_view key) const;
  void add(std::string key, std::string json);
  /// Replaces or adds, in any letter case.
  void set(const std::string& key, const std::string& json);
  void erase(std::string_view key);
  void merge(const Mapping& other);
  [[nodiscard]] std::string json() const;

  std::vector<std::pair<std::string, std::string>> entries;
};

/// Whole numbers are written out, since they are often tags.
std::string json_of(double number);
std::string json_of(std::string_view text);
/// `opening` goes before each item.
std::string json_list(const std::vector<std::string>& items, std::string_view opening = "");

template <std::size_t count>
std::string json_of(const std::array<double, count>& numbers) {
  std::vector<std::string> items;
  items.reserve(count);
  for (const double number : numbers) {
    items.push_back(json_of(number));
  }
  return json_list(items);
}

/// Joins up to a screenful of items with commas, and counts the rest.
std::string listed(const std::vector<std::string>& items);

}  // namespace pcrit::imports
