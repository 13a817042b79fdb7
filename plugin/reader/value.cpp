#include "reader/value.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "model/text.h"
#include "reader/characters.h"
#include "reader/limits.h"
#include "reader/number.h"
#include "reader/spelling.h"

namespace pcrit {
namespace {

/// In [0, 1,5] the last comma is a decimal one: it has digits on both sides where the list's others have a space,
/// or it parts a bare number from one with a unit.
void refuse_decimal_commas(const std::vector<Value>& items) {
  const Value* suspect = nullptr;
  bool is_uneven = false;
  for (std::size_t index = 1; index < items.size(); ++index) {
    const Value& item = items[index];
    const std::string_view source = item.tree().source().text();
    const std::size_t offset = item.tree().offset(item.site());
    const std::string_view before = items[index - 1].raw();
    is_uneven = is_uneven || (offset >= 2 && source.substr(offset - 2, 2) == ", ");
    if (offset >= 2 && is_digit(source[offset - 2]) && source[offset - 1] == ',' && is_digit(byte_at(source, offset)) &&
        before.find_first_not_of("+-0123456789. '") == std::string_view::npos) {
      suspect = suspect == nullptr ? &item : suspect;
      is_uneven = is_uneven || (items.size() > 2 && parse_number(item.raw()).fault != NumberFault::none);
    }
  }
  if (suspect != nullptr && is_uneven) {
    suspect->error(
        "this comma splits a number in two, since commas part the items in [ ]; write a decimal point, or a space "
        "after the comma if two items are meant");
  }
}

/// YAML makes two maps of [N: 5, My: 2], and two loads that are checked apart might pass where one would fail.
void refuse_loose_keys(const Value& list, const std::vector<Value>& items) {
  const auto first_byte = [](const Value& value) {
    return byte_at(value.tree().source().text(), value.tree().offset(value.node()));
  };
  if (items.size() < 2 || first_byte(list) != '[') {
    return;
  }
  const auto loose = std::find_if(items.begin(), items.end(), [&](const Value& item) {
    return item.is_map() && std::string_view("{&!").find(first_byte(item)) == std::string_view::npos;
  });
  if (loose != items.end()) {
    loose->error("each key in these [ ] would be an item of its own; put { } round the keys that belong together");
  }
}

/// Forces that are read a thousand or a billion times too small would pass.
void doubt_small_force(const Value& value) {
  const std::string_view text = value.raw();
  if (text.find("mN") != std::string_view::npos) {
    value.warn("mN is read as millinewtons; for meganewtons write MN");
  }
  const NodeId comma = value.tree().first_decimal_comma();
  if (comma == 0 || !starts_with_thousands_point(text)) {
    return;
  }
  std::string doubt =
      concat("the point in ", in_quotes(text), " may mark thousands, as line ", Value(value.reading(), comma).line(),
             " has a decimal comma; write thousands without a point, or use decimal points throughout");
  // A bare 1.200 is a number to YAML itself.
  if (parse_number(text).fault == NumberFault::none) {
    value.warn(std::move(doubt));
  } else {
    value.error(std::move(doubt));
  }
}

}  // namespace

bool Value::is_word(std::string_view word) const { return is_scalar() && same_word(raw(), word); }

int Value::line() const { return tree().source().line_of(tree().offset(site_)); }

std::string Value::subject() const { return key_ == 0 ? "this value" : concat('`', key().raw(), '`'); }

Diagnostic Value::diagnose(Severity severity, std::string text) const {
  const std::string_view source = tree().source().text();
  std::size_t offset = tree().offset(site_);
  // yaml-cpp marks an empty value at the next token, and a block's start says less than its key.
  const bool is_block =
      (is_map() || is_list()) && site_ == node_ && byte_at(source, offset) != '{' && byte_at(source, offset) != '[';
  if (key_ != 0 && (is_empty() || is_block)) {
    offset = tree().offset(key_);
  } else if (is_empty() && offset > 0) {
    const std::size_t before = source.find_last_not_of(" \t\r\n", offset - 1);
    offset =
        byte_at(source, before) == '-' && source.substr(before, offset - before).find('\n') != std::string_view::npos
            ? before
            : offset;
  }
  return tree().source().diagnose(offset, severity, std::move(text));
}

void Value::error(std::string text) const {
  ++reading_->faults;
  std::vector<Diagnostic>& diagnostics = reading_->diagnostics;
  const bool has_room = ++reading_->errors <= reading_->most_errors;
  if (has_room || reading_->errors == reading_->most_errors + 1) {
    diagnostics.push_back(
        diagnose(Severity::error, has_room ? std::move(text) : "more errors follow from here; mend those above first"));
  }
}

void Value::warn(std::string text) const {
  if (reading_->diagnostics.size() < reading_->most_errors) {
    reading_->diagnostics.push_back(diagnose(Severity::warning, std::move(text)));
  }
}

void Value::expected(std::string_view wanted) const {
  error(concat(subject(), is_empty() ? " is empty; it must be " : " must be ", wanted));
}

std::string_view Value::text(std::string_view wanted) const {
  if (*this && !is_scalar()) {
    expected(wanted);
  }
  return raw();
}

std::string Value::id() const {
  const std::string_view name = text("a name, such as C1");
  if (std::any_of(name.begin(), name.end(), is_control)) {
    error("an id must be one line of text, without tabs or other control characters");
    return {};
  }
  return std::string(name);
}

double Value::quantity(Dimension dimension, Range range) const {
  if (!is_scalar()) {
    if (*this) {
      expected(described(dimension));
    }
    return 0;
  }
  constexpr BareUnits stand_in{Unit{}, Unit{}, true};
  Parsed<double> parsed = parse_quantity(raw(), dimension, reading_->units ? *reading_->units : stand_in);
  if (!parsed.fault.empty()) {
    error(std::move(parsed.fault));
    return 0;
  }
  if ((range == Range::positive && parsed.value <= 0) || (range == Range::not_negative && parsed.value < 0)) {
    error(concat(subject(), range == Range::positive ? " must be above zero" : " must not be negative", ", but is ",
                 in_quotes(raw())));
    return 0;
  }
  if (const double size = std::abs(parsed.value);
      size > limit::largest_size || (range == Range::positive && size < 1 / limit::largest_size)) {
    error(concat(in_quotes(raw()), " is outside the range of ", 1 / limit::largest_size, " to ", limit::largest_size,
                 " in SI units; check the number"));
    return 0;
  }
  if (dimension == dimension::force || dimension == dimension::moment || dimension == dimension::force_per_length) {
    doubt_small_force(*this);
  }
  if (!reading_->units && parsed.value != 0 && dimension != dimension::none &&
      parse_number(raw()).fault == NumberFault::none) {
    ++reading_->faults;
  }
  return parsed.value;
}

double Value::span() const {
  const double length = quantity(dimension::length, Range::positive);
  const std::string_view text = raw();
  if (length > 0 && length < 0.1 && starts_with_thousands_point(text) &&
      same_word(text.substr(text.size() - 2), "mm")) {
    error(concat(in_quotes(text),
                 " is ambiguous: the point may mark thousands or decimals; write it in m, or without the point"));
  }
  return length;
}

int Value::whole_number(int least, int most, int otherwise) const {
  if (!*this) {
    return otherwise;
  }
  const ParsedNumber number = parse_number(raw());
  if (number.fault != NumberFault::none || number.value != std::floor(number.value) || number.value < least ||
      number.value > most) {
    expected(concat("a whole number from ", least, " to ", most));
    return otherwise;
  }
  return static_cast<int>(number.value);
}

bool Value::flag() const {
  if (*this && !is_word("true") && !is_word("false") && !is_word("yes") && !is_word("no")) {
    expected("true or false");
  }
  return is_word("true") || is_word("yes");
}

std::optional<std::size_t> Value::choice(std::span<const std::string_view> words) const {
  for (std::size_t index = 0; index < words.size(); ++index) {
    if (same_name(raw(), words[index])) {
      return index;
    }
  }
  if (*this) {
    expected(concat(alternatives(words), is_scalar() ? concat(", not ", in_quotes(raw())) : ""));
  }
  return std::nullopt;
}

std::vector<Value> Value::items(std::string_view wanted, std::size_t least, std::size_t most) const {
  std::vector<Value> list;
  if (!is_list()) {
    if (*this) {
      expected(wanted);
    }
    return list;
  }
  const std::size_t count = tree().child_count(node_);
  if (count > most && count > 100) {
    error(concat(subject(), " has ", count, " items; the limit is ", most));
    return list;
  }
  list.reserve(count);
  for (NodeId child = node_ + 1; list.size() < count; child = tree().next(child)) {
    list.emplace_back(*reading_, child);
  }
  const Watch watch(*reading_);
  refuse_decimal_commas(list);
  refuse_loose_keys(*this, list);
  if (watch.is_sound() && (count < least || count > most)) {
    error(concat(subject(), " has ", count, count == 1 ? " item" : " items", ", but must be ", wanted));
  }
  if (!watch.is_sound()) {
    list.clear();
  }
  return list;
}

}  // namespace pcrit
