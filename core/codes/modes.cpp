#include "codes/modes.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "buckling/exact.h"

namespace pcrit {

bool has_known_supports(const LoadedMember& loaded, Axis axis) {
  const auto& supports = loaded.member.supports[axis];
  return supports && !supports->K;
}

double given_over_exact(double given, double exact) {
  const double ratio = given / exact;
  return std::abs(ratio - 1) <= 0.15 ? ratio : 0;
}

Modes lowest_modes(const LoadedMember& loaded, Axis axis, int count) {
  const double given = loaded.alpha_cr[axis];
  Modes modes{.next_alpha_cr = given};
  if (!has_known_supports(loaded, axis)) {
    return modes;
  }
  const Column column = make_column(loaded.member, axis, loaded.load.axial);
  const std::vector<double> factors = critical_factors(column, count + 1).alpha_cr;
  const double scale = factors.empty() ? 0 : given_over_exact(given, factors.front());
  std::size_t distinct = 0;
  while (scale > 0 && distinct + 1 < factors.size() && factors[distinct + 1] > 1.02 * factors[distinct]) {
    ++distinct;
  }
  if (distinct == 0) {
    return modes;
  }
  for (BentShape& shape : mode_shapes(column, std::span(factors).first(distinct))) {
    const std::size_t k = modes.usable.size();
    double moment = 0;
    for (const BentShape::Sample& sample : shape.samples()) {
      moment = std::max(moment, std::abs(sample.state.moment));
    }
    // A bar that tips over on a spring does not bend, so its mode gives an imperfection no size.
    if (moment < 1e-6 * factors[k] * loaded.compression) {
      break;
    }
    modes.usable.push_back({k == 0 ? given : scale * factors[k], std::move(shape)});
    modes.next_alpha_cr = scale * factors[k + 1];
  }
  return modes;
}

}  // namespace pcrit
