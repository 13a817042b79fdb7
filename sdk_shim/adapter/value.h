#pragma once

#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pcrit::adapter {

/// The host's model or the user's request cannot be analysed. The text says what to change.
class Refusal : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A JSON value. A map keeps its order: `keys[i]` names `items[i]`.
struct Value {
  enum class Kind : std::uint8_t { null, flag, number, text, list, map };

  Kind kind = Kind::null;
  double number = 0;
  std::string text{};
  std::vector<std::string> keys{};
  std::vector<Value> items{};

  Value() = default;
  Value(double value) : kind(Kind::number), number(value) {}
  Value(std::string value) : kind(Kind::text), text(std::move(value)) {}
  Value(const char* value) : kind(Kind::text), text(value) {}

  [[nodiscard]] bool given() const { return kind != Kind::null; }
  [[nodiscard]] bool is_map() const { return kind == Kind::map; }
  [[nodiscard]] bool has(std::string_view key) const { return (*this)[key].given(); }
  /// Null where there is no such key.
  const Value& operator[](std::string_view key) const;
  /// The text, or the number written out.
  [[nodiscard]] std::string word() const;

  void push(Value item);
  /// For a key that is known to be new.
  void add(std::string key, Value item);
  /// Replaces or adds. A null item changes nothing.
  void set(std::string_view key, const Value& item);
  /// Sets every key of another map.
  void merge(const Value& other);
};

Value flag(bool value);
Value map_of(std::initializer_list<std::pair<const char*, Value>> entries = {});

template <class Range = std::initializer_list<Value>>
Value list_of(const Range& items = {}) {
  Value list;
  list.kind = Value::Kind::list;
  list.items.assign(items.begin(), items.end());
  return list;
}

/// Null for anything but JSON.
Value from_json(std::string_view json);
/// Each member and frame starts a line, so that a line's number names it.
std::string to_json(const Value& value);

/// The shortest text that reads back as the same number.
std::string exact_text(double number);
std::string rounded_text(double number, int digits);
/// Joins up to a screenful of items with commas, and counts the rest.
std::string listed(const std::vector<std::string>& items);

}  // namespace pcrit::adapter
