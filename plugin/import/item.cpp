#include "import/item.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "model/errors.h"
#include "model/text.h"
#include "reports/json/json_writer.h"

namespace pcrit::imports {
namespace {

std::string_view source_from(const Value& value) {
  return value.tree().source().text().substr(value.tree().offset(value.node()));
}

bool is_quoted(const Value& value) { return source_from(value).starts_with('"'); }

bool is_bare_number(const Item& item) {
  return item && std::isfinite(item.number()) && !item.is_word("true") && !item.is_word("false");
}

template <class Scalar>
std::string scalar_json(Scalar scalar) {
  constexpr reports::HostUnits any_host;
  std::string text;
  reports::Json(text, &any_host).value(scalar);
  return text;
}

}  // namespace

void refuse(const std::string& text) { throw BadInput("", text); }

void refuse_any(const std::vector<std::string>& faults) {
  std::string text;
  for (const std::string& fault : faults) {
    text += concat(text.empty() ? "" : "\n", fault);
  }
  if (!faults.empty()) {
    refuse(text);
  }
}

Item::operator bool() const { return Value::operator bool() && (!is_empty() || is_quoted(*this)); }

std::string Item::word() const {
  if (!*this || !is_quoted(*this)) {
    return is_bare_number(*this) ? json_of(number()) : std::string(raw());
  }
  // The tree trims its texts, but a host's name must come back as it was.
  const std::string_view rest = source_from(*this).substr(1);
  const std::size_t end = rest.find_first_of("\"\\");
  return std::string(rest.at(end) == '"' ? rest.substr(0, end) : raw());
}

double Item::number() const {
  double found = is_word("true") ? 1 : 0;
  const char* const last = raw().data() + raw().size();
  const auto [end, error] = std::from_chars(raw().data(), last, found);
  return !*this || is_word("true") || is_word("false") || (error == std::errc() && end == last) ? found : std::nan("");
}

std::vector<Item> Item::parts() const {
  if (!is_list()) {
    const std::vector<Value> values = is_map() ? named_values(*this, "", limit::values) : std::vector<Value>();
    return {values.begin(), values.end()};
  }
  std::vector<Item> items;
  for (NodeId child = node() + 1; child < tree().next(node()); child = tree().next(child)) {
    items.emplace_back(Value(reading(), child));
  }
  return items;
}

std::string Item::json() const {
  if (!is_map() && !is_list()) {
    const bool is_text = *this && (is_quoted(*this) || !std::isfinite(number()));
    return is_text ? json_of(word()) : word();
  }
  std::string text;
  for (const Item& part : parts()) {
    text += concat(text.empty() ? "" : ", ", is_map() ? json_of(part.name()) + ": " : "", part ? part.json() : "null");
  }
  return is_map() ? concat('{', text, '}') : concat('[', text, ']');
}

ParsedText::ParsedText(std::string content, std::string name, const BareUnits& units)
    : text(std::move(content)), source(std::move(name), text, "utf-8", diagnostics), reading{tree, units, diagnostics} {
  if (text.size() > limit::file_bytes) {
    refuse(concat("the model is larger than ", limit::file_bytes >> 20U, " MiB, which is the limit"));
  }
  if (std::optional<TextFault> fault = tree.parse({})) {
    diagnostics.push_back(source.diagnose(fault->offset, Severity::error, std::move(fault->text)));
  } else if (tree.has_root()) {
    root = Value(reading, Tree::root);
  }
}

void ParsedText::require_sound(const std::string& prefix) const {
  std::vector<std::string> faults;
  for (const Diagnostic& diagnostic : diagnostics) {
    if (diagnostic.severity == Severity::error) {
      faults.push_back(prefix + diagnostic.text);
    }
  }
  refuse_any(faults);
}

Mapping::Mapping(std::initializer_list<std::pair<std::string, std::string>> first) : entries(first) {
  std::erase_if(entries, [](const auto& entry) { return entry.second.empty(); });
}

Mapping::Mapping(const Item& map) {
  for (const Item value : named_values(map, "a mapping", limit::values)) {
    add(value.name(), value.json());
  }
}

void Mapping::add(std::string key, std::string json) {
  if (!json.empty()) {
    entries.emplace_back(std::move(key), std::move(json));
  }
}

bool Mapping::has(std::string_view key) const {
  return std::ranges::any_of(entries, [&](const auto& entry) { return same_word(entry.first, key); });
}

void Mapping::set(const std::string& key, const std::string& json) {
  const auto known = std::ranges::find_if(entries, [&](const auto& entry) { return same_word(entry.first, key); });
  if (!json.empty()) {
    (known == entries.end() ? entries.emplace_back() : *known) = {key, json};
  }
}

void Mapping::erase(std::string_view key) {
  std::erase_if(entries, [key](const auto& entry) { return same_word(entry.first, key); });
}

void Mapping::merge(const Mapping& other) {
  for (const auto& [key, json] : other.entries) {
    set(key, json);
  }
}

std::string Mapping::json() const {
  std::string text;
  for (const auto& [key, json] : entries) {
    text += concat(text.empty() ? "{" : ", ", json_of(key), ": ", json);
  }
  return text.empty() ? text : text + '}';
}

std::string json_of(double number) {
  if (!std::isfinite(number)) {
    refuse("the model holds a number that is not finite; its analysis has failed");
  }
  return scalar_json(number);
}

std::string json_of(std::string_view text) { return scalar_json(text); }

std::string json_list(const std::vector<std::string>& items, std::string_view opening) {
  std::string text;
  for (const std::string& item : items) {
    text += concat(text.empty() ? "[" : ", ", opening, item);
  }
  return text.empty() ? text : text + ']';
}

std::string listed(const std::vector<std::string>& items) {
  const std::size_t shown = std::min<std::size_t>(items.size(), 12);
  std::string text;
  for (std::size_t i = 0; i < shown; ++i) {
    text += concat(i > 0 ? ", " : "", items[i]);
  }
  return shown < items.size() ? concat(text, " and ", items.size() - shown, " more") : text;
}

}  // namespace pcrit::imports
