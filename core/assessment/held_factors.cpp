#include "assessment/held_factors.h"

#include <algorithm>

#include "model/math_policy.h"
// The policy comes first.
#include <boost/math/tools/toms748_solve.hpp>

namespace pcrit {
namespace {

/// Where `excess` rises through zero, from its value at a factor of 1. None if it does not.
template <class Excess>
std::optional<double> factor_without_excess(Excess excess, double at_one) {
  Point low{0, excess(0)};
  Point high{1, at_one};
  while (high.value < 0) {
    // The excess is nearly straight, so a little beyond its chord's root is mostly enough.
    const double reach = high.value > low.value ? 1.01 * low.value / (low.value - high.value) : 8;
    const double next = low.at + std::clamp(reach, 1.5, 1e6) * (high.at - low.at);
    if (next > 1e30) {
      return std::nullopt;
    }
    low = high;
    high = {next, excess(next)};
  }
  if (low.value >= 0) {
    return 0;
  }
  std::uintmax_t iterations = 40;
  const auto [lower, upper] = boost::math::tools::toms748_solve(
      excess, low.at, high.at, low.value, high.value, boost::math::tools::eps_tolerance<double>(38), iterations);
  return (lower + upper) / 2;
}

}  // namespace

bool scale_only_the_rest(const AxialLoad& held, const AxialLoad& rest, double length, const PlanesUnder& planes_under,
                         LoadResult& result) {
  if (force_range(rest, length).compression == 0) {
    return false;
  }
  for (const Axis axis : both_axes) {
    if (!result.planes[axis]) {
      continue;
    }
    std::vector<double>& factors = result.planes[axis]->alpha_cr;
    for (std::size_t mode = 0; mode < factors.size(); ++mode) {
      const auto excess = [&](double factor) {
        const AxialLoad load = sum_of(scaled(rest, factor), held);
        if (force_range(load, length).compression == 0) {
          return -1.0;
        }
        const std::vector<double> whole = planes_under(load)[axis].value().alpha_cr;
        return mode < whole.size() ? 1 / whole[mode] - 1 : -1;
      };
      factors[mode] = factor_without_excess(excess, 1 / factors[mode] - 1).value_or(factors[mode]);
    }
  }
  return true;
}

void fail_by_held_part(const LoadResult& of_held, bool keeps_steps, LoadResult& result) {
  for (const Axis axis : both_axes) {
    if (const auto& plane = of_held.planes[axis]; plane && !plane->alpha_cr.empty() && plane->alpha_cr.front() <= 1) {
      if (!result.planes[axis] || result.planes[axis]->alpha_cr.empty()) {
        result.planes[axis] = plane;
      }
      result.planes[axis]->alpha_cr = {0};
      result.planes[axis]->shapes.resize(std::min<std::size_t>(result.planes[axis]->shapes.size(), 1));
    }
  }
  result.buckles = true;
  Calculation calculation(result.findings, keeps_steps);
  calculation.warn("the held loads alone buckle the member");
  if (const Check* highest = governing_check(result); highest == nullptr || highest->utilisation <= 1) {
    std::erase_if(result.findings.checks,
                  [](const Check& check) { return check.type.kind == CheckKind::overall_buckling; });
    const double N = calculation.given("N_held", of_held.N, "N");
    const double N_cr = calculation.given("N_cr", of_held.planes[governing_axis(of_held).value()]->N_cr, "N");
    calculation.conclude({CheckKind::overall_buckling}, "elastic critical load, not a code clause", N, N_cr, "N");
  }
}

}  // namespace pcrit
