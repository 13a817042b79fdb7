#include "codes/restraints.h"

#include <algorithm>
#include <cmath>

namespace pcrit {

bool sways(const LoadedMember& loaded, Axis axis) {
  if (loaded.design.sways[axis]) {
    return *loaded.design.sways[axis];
  }
  const auto& supports = loaded.member.supports[axis];
  if (!supports) {
    return true;
  }
  return supports->K ? *supports->K > 1 : supports->base.lateral != rigid || supports->top.lateral != rigid;
}

bool is_braced_within(const LoadedMember& loaded, Axis axis) {
  const auto& supports = loaded.member.supports[axis];
  if (!supports) {
    return false;
  }
  return supports->K ? *supports->K <= 0.5 : !supports->braces.empty() || supports->foundation > 0;
}

bool holds_both_ends(const LoadedMember& loaded, Axis axis) {
  const auto& supports =
      loaded.member.supports[axis] ? loaded.member.supports[axis] : loaded.member.supports[other(axis)];
  const auto holds = [](const Restraint& end) { return end.lateral == rigid || end.rotation == rigid; };
  return supports && (supports->K ? *supports->K <= 1 : holds(supports->base) && holds(supports->top));
}

}  // namespace pcrit
