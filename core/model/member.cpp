#include "model/member.h"

namespace pcrit {

double length_of(std::span<const Segment> segments) {
  double length = 0;
  for (const Segment& segment : segments) {
    length += segment.length;
  }
  return length;
}

bool is_cantilever(const Supports& supports) {
  return !supports.K && supports.top == free_end && supports.braces.empty() && supports.foundation == 0;
}

bool is_plain(const Supports& supports, Restraint base, Restraint top) {
  return !supports.K && supports.base == base && supports.top == top && supports.braces.empty() &&
         supports.foundation == 0 && supports.guy_k.value_or(0) == 0 && !supports.rigging;
}

}  // namespace pcrit
