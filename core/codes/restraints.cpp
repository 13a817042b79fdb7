#include "codes/restraints.h"

#include <algorithm>
#include <cmath>

namespace pcrit {
namespace {

bool holds_twist(const Restraint& end) { return end.lateral == rigid || end.rotation == rigid; }

TwistSpan span_by_ends(bool both_held, double length) {
  return both_held ? TwistSpan{length, true, "the member's length: twist is held at both ends only"}
                   : TwistSpan{2 * length, false, "twice the length: twist and warping are held at one end only"};
}

TwistSpan default_twist_span(const LoadedMember& loaded, Axis axis) {
  if (loaded.design.twist_held_at_both_ends) {
    return span_by_ends(*loaded.design.twist_held_at_both_ends, loaded.length);
  }
  const auto& own = loaded.member.supports[axis];
  const auto& supports = own ? own : loaded.member.supports[other(axis)];
  if (!supports) {
    return span_by_ends(false, loaded.length);
  }
  if (supports->K) {
    const double K = *supports->K;
    return K <= 1 || K >= 2 ? span_by_ends(K <= 1, loaded.length) : TwistSpan{K * loaded.length, false, "K L"};
  }
  const bool both_held = holds_twist(supports->base) && holds_twist(supports->top);
  if (both_held || supports->base.rotation == rigid || supports->top.rotation == rigid) {
    return span_by_ends(both_held, loaded.length);
  }
  return {};
}

}  // namespace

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

TwistSpan twist_span(const LoadedMember& loaded, Axis axis, double stated_length) {
  const TwistSpan span = default_twist_span(loaded, axis);
  if (stated_length == 0) {
    return span;
  }
  return {stated_length, span.between_forks && std::abs(stated_length - loaded.length) <= 1e-3 * loaded.length,
          "stated"};
}

}  // namespace pcrit
