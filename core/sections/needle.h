#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "model/member.h"

namespace pcrit {

// A needle is a taper whose EI falls to zero at an end of the member, as a power of the distance from it.

enum class TaperEnd : std::uint8_t { base, top };
inline constexpr std::array taper_ends{TaperEnd::base, TaperEnd::top};
inline const char* name_of(TaperEnd end) { return end == TaperEnd::base ? "base" : "top"; }

/// EI is zero at this end of the segment, and not all along it.
bool vanishes_at(const Segment& segment, Axis axis, TaperEnd end);
inline bool is_needle(const Segment& segment, Axis axis) {
  return vanishes_at(segment, axis, TaperEnd::base) || vanishes_at(segment, axis, TaperEnd::top);
}
bool has_needle(std::span<const Segment> segments, Axis axis);

/// Where EI vanishes. A callback's is measured.
double needle_power(const Segment& segment, Axis axis, TaperEnd end);
/// BadInput for the key unless a needle of this power has a lowest mode.
void check_needle_power(double power, const char* key);

inline constexpr const char* zero_inside_member =
    "I can be zero only at an end of the member; inside it, that would be a hinge";

}  // namespace pcrit
