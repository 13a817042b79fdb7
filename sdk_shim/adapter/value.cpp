#include "value.h"

#include <rapidjson/document.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace pcrit::adapter {
namespace {

Value converted(const rapidjson::Value& json) {
  if (json.IsBool()) {
    return flag(json.GetBool());
  }
  if (json.IsNumber()) {
    return json.GetDouble();
  }
  if (json.IsString()) {
    return std::string(json.GetString(), json.GetStringLength());
  }
  Value value;
  if (json.IsArray()) {
    value = list_of();
    for (const rapidjson::Value& item : json.GetArray()) {
      value.push(converted(item));
    }
  } else if (json.IsObject()) {
    value = map_of();
    for (const auto& entry : json.GetObject()) {
      value.add(converted(entry.name).text, converted(entry.value));
    }
  }
  return value;
}

void write_string(std::string_view text, std::string& json) {
  constexpr std::string_view hex = "0123456789abcdef";
  json += '"';
  for (const char letter : text) {
    const auto code = static_cast<unsigned char>(letter);
    if (code < ' ') {
      json.append("\\u00").append({hex[code / 16U], hex[code % 16U]});
    } else {
      json.append(letter == '"' || letter == '\\' ? "\\" : "").push_back(letter);
    }
  }
  json += '"';
}

void write_value(const Value& value, std::string& json);

/// A stand-alone member's loads stay on its line.
bool starts_line(const Value& item) { return item.has("id") && !item.has("N") && !item.has("hook"); }

void write_items(const Value& value, std::string& json) {
  json += value.is_map() ? '{' : '[';
  for (std::size_t i = 0; i < value.items.size(); ++i) {
    json += i > 0 ? ", " : "";
    if (value.is_map()) {
      write_string(value.keys[i], json);
      json += ": ";
    } else if (starts_line(value.items[i])) {
      json += "\n  ";
    }
    write_value(value.items[i], json);
  }
  json += value.is_map() ? '}' : ']';
}

void write_value(const Value& value, std::string& json) {
  switch (value.kind) {
    case Value::Kind::null:
      json += "null";
      break;
    case Value::Kind::flag:
      json += value.number != 0 ? "true" : "false";
      break;
    case Value::Kind::number:
      if (!std::isfinite(value.number)) {
        throw Refusal("the model holds a number that is not finite; its analysis has failed");
      }
      json += exact_text(value.number);
      break;
    case Value::Kind::text:
      write_string(value.text, json);
      break;
    default:
      write_items(value, json);
  }
}

}  // namespace

const Value& Value::operator[](std::string_view key) const {
  static const Value null;
  const auto found = std::find(keys.begin(), keys.end(), key);
  return found == keys.end() ? null : items[static_cast<std::size_t>(found - keys.begin())];
}

std::string Value::word() const { return kind == Kind::number ? exact_text(number) : text; }

void Value::push(Value item) {
  kind = Kind::list;
  items.push_back(std::move(item));
}

void Value::add(std::string key, Value item) {
  kind = Kind::map;
  keys.push_back(std::move(key));
  items.push_back(std::move(item));
}

void Value::set(std::string_view key, const Value& item) {
  if (!item.given()) {
    return;
  }
  const auto found = std::find(keys.begin(), keys.end(), key);
  if (found == keys.end()) {
    add(std::string(key), item);
  } else {
    items[static_cast<std::size_t>(found - keys.begin())] = item;
  }
}

void Value::merge(const Value& other) {
  for (std::size_t i = 0; i < other.keys.size(); ++i) {
    set(other.keys[i], other.items[i]);
  }
}

Value flag(bool value) {
  Value result(value ? 1.0 : 0.0);
  result.kind = Value::Kind::flag;
  return result;
}

Value map_of(std::initializer_list<std::pair<const char*, Value>> entries) {
  Value map;
  map.kind = Value::Kind::map;
  for (const auto& entry : entries) {
    map.set(entry.first, entry.second);
  }
  return map;
}

Value from_json(std::string_view json) {
  rapidjson::Document document;
  document.Parse<rapidjson::kParseFullPrecisionFlag>(json.data(), json.size());
  return document.HasParseError() ? Value() : converted(document);
}

std::string to_json(const Value& value) {
  std::string json;
  write_value(value, json);
  return json;
}

std::string exact_text(double number) {
  // Whole numbers are often tags, which must not turn into 1e+05.
  if (std::abs(number) < 1e15 && number == std::trunc(number)) {
    return std::to_string(static_cast<long long>(number));
  }
  std::array<char, 32> buffer{};
  return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), number).ptr};
}

std::string rounded_text(double number, int digits) {
  std::array<char, 32> buffer{};
  char* const end = buffer.data() + buffer.size();
  return {buffer.data(), std::to_chars(buffer.data(), end, number, std::chars_format::general, digits).ptr};
}

std::string listed(const std::vector<std::string>& items) {
  const std::size_t shown = std::min<std::size_t>(items.size(), 12);
  std::string text;
  for (std::size_t i = 0; i < shown; ++i) {
    text.append(i > 0 ? ", " : "").append(items[i]);
  }
  return shown < items.size() ? text + " and " + std::to_string(items.size() - shown) + " more" : text;
}

}  // namespace pcrit::adapter
