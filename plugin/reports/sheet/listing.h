#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "model/text.h"

namespace pcrit::reports {

inline constexpr std::size_t most_items_described = 12;

/// Joins the parts that are not empty.
inline std::string listed(const std::vector<std::string>& parts, std::string_view separator = ", ") {
  std::string text;
  for (const std::string& part : parts) {
    text += concat(text.empty() || part.empty() ? "" : separator, part);
  }
  return text;
}

template <class Item, class Describe>
std::string each_listed(const std::vector<Item>& items, Describe describe) {
  std::vector<std::string> parts;
  for (std::size_t index = 0; index < std::min(items.size(), most_items_described); ++index) {
    parts.push_back(describe(items[index]));
  }
  if (items.size() > parts.size()) {
    parts.push_back(concat("and ", items.size() - parts.size(), " more"));
  }
  return listed(parts);
}

}  // namespace pcrit::reports
