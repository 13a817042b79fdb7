#include "taper.h"

#include <charconv>
#include <cmath>
#include <set>

namespace pcrit::adapter {
namespace {

struct Quantity {
  double number = 0;
  std::string unit{};
};

Quantity quantity_of(const Value& value) {
  Quantity quantity{value.number};
  const char* const end = value.text.data() + value.text.size();
  quantity.unit.assign(std::from_chars(value.text.data(), end, quantity.number).ptr, end);
  return quantity;
}

/// The input format's laws: second moments follow the power, and dimensions and the area are linear.
Value between(const Value& start, const Value& end, const std::string& key, double power, double share) {
  if (to_json(start) == to_json(end)) {
    return start;
  }
  if (start.is_map() && start.keys.size() == end.keys.size()) {
    Value map = map_of();
    for (const std::string& name : start.keys) {
      map.set(name, between(start[name], end[name], name, power, share));
    }
    return map.keys == start.keys ? map : Value();
  }
  const std::set<std::string> linear{"A", "h", "b", "d", "t", "tw", "tf", "r", "spacing", "y", "z"};
  const std::set<std::string> by_power{"I", "Iy", "Iz", "It", "Iw"};
  const Quantity from = quantity_of(start);
  const Quantity to = quantity_of(end);
  const double n = by_power.contains(key) ? power : 1;
  const bool is_plain = from.unit == to.unit && from.unit.find(',') == std::string::npos;
  if (!is_plain || !(from.number > 0 && to.number > 0 && n > 0) || !(linear.contains(key) || by_power.contains(key))) {
    return {};
  }
  const double number = std::pow(std::lerp(std::pow(from.number, 1 / n), std::pow(to.number, 1 / n), share), n);
  return from.unit.empty() ? Value(number) : Value(exact_text(number) + from.unit);
}

}  // namespace

Value taper_at(const Value& profile, double share) {
  return between(profile["section"], profile["section_end"], "", profile["power"].number, share);
}

}  // namespace pcrit::adapter
