#include "codes/shafts.h"

#include <algorithm>
#include <cmath>

namespace pcrit {
namespace {

bool is_step(const Station& below, const Station& above) {
  const auto differ = [](double a, double b) { return std::abs(a - b) > 0.01 * std::max(a, b); };
  const Properties& lower = below.steel.section->properties;
  const Properties& upper = above.steel.section->properties;
  return below.segment != above.segment &&
         (differ(lower.A, upper.A) || differ(lower.I.y, upper.I.y) || differ(lower.I.z, upper.I.z));
}

}  // namespace

std::vector<Shaft> shafts_of(std::span<const Station> stations) {
  std::vector<Shaft> shafts;
  for (std::size_t i = 0; i < stations.size(); ++i) {
    if (i == 0 || is_step(stations[i - 1], stations[i])) {
      shafts.push_back({.first = i});
    }
    shafts.back().end = i + 1;
  }
  return shafts;
}

std::vector<double> highest_in_shafts(std::span<const Station> stations, std::span<const double> values) {
  std::vector<double> highest;
  highest.reserve(values.size());
  for (const auto [first, end] : shafts_of(stations)) {
    highest.resize(end, std::ranges::max(values.subspan(first, end - first)));
  }
  return highest;
}

}  // namespace pcrit
