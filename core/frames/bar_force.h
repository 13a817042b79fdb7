#pragma once

#include <algorithm>

#include "sections/arithmetic.h"

namespace pcrit::frames {

/// A bar's compression, straight between its ends.
struct Compression {
  double from = 0, to = 0;

  [[nodiscard]] double at(double share) const { return between(from, to, share); }
  [[nodiscard]] double largest() const { return std::max(from, to); }
  [[nodiscard]] bool is_zero() const { return from == 0 && to == 0; }
};

struct BarForce {
  Compression scaled{}, held{};

  [[nodiscard]] Compression times(double factor) const {
    return {held.from + factor * scaled.from, held.to + factor * scaled.to};
  }
  [[nodiscard]] bool is_zero() const { return scaled.is_zero() && held.is_zero(); }
};

}  // namespace pcrit::frames
