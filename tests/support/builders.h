#pragma once

#include <random>
#include <utility>
#include <vector>

#include "model/member.h"

namespace pcrit::test {

inline constexpr Material steel{.E = 210e9, .G = 81e9, .density = 7850};

inline Section by_properties(double A, double I) { return {.properties = {.A = A, .I = {I, I}}}; }

inline Segment prism(double length, double I, double A = 0.005) {
  return {.length = length, .material = steel, .section = by_properties(A, I)};
}

inline Segment taper(double length, double I_start, double I_end, double power, double A = 0.005) {
  Segment segment = prism(length, I_start, A);
  segment.section_end = by_properties(A, I_end);
  segment.power = power;
  return segment;
}

/// Held the same way in both planes.
inline Member member_of(std::vector<Segment> segments, const Supports& supports) {
  return {.segments = std::move(segments), .supports = {supports, supports}};
}

/// Seeded draws that are the same with every standard library.
class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}

  double between(double low, double high) { return low + (high - low) * static_cast<double>(engine_()) / 4294967296.0; }
  double log_between(double low, double high) { return low * std::pow(high / low, between(0, 1)); }
  int below(int count) { return static_cast<int>(between(0, count)); }
  bool chance(double probability) { return between(0, 1) < probability; }

 private:
  std::mt19937 engine_;
};

}  // namespace pcrit::test
