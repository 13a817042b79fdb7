#include "assessment/joint_factors.h"

#include <algorithm>

namespace pcrit {
namespace {

/// No real joint is a rigid fork, and the codes' rules allow for that much.
constexpr double share_of_a_fork = 0.97;

/// A span takes part if it does this share of the work of the one that does most.
constexpr double least_part = 0.05;

/// Lowers the highest factors to one level, until the load's work in this mode is no more than its strain energy.
void give_way(const SpatialMode& mode, std::span<const std::size_t> span_of_bar, std::span<const double> tried,
              std::span<double> factors) {
  std::vector<double> work(tried.size());
  for (std::size_t bar = 0; bar < mode.shares.size(); ++bar) {
    work[span_of_bar[bar]] += mode.shares[bar];
  }
  const double least = least_part * *std::ranges::max_element(work);
  const auto work_up_to = [&](double level) {
    double sum = 1;
    for (std::size_t span = 0; span < work.size(); ++span) {
      sum -= work[span] >= least ? work[span] * std::max(1 - level / tried[span], 0.0) : 0;
    }
    return sum;
  };
  double low = 1e-3;
  double high = harmless_factor;
  while (high > 1.001 * low) {
    const double middle = (low + high) / 2;
    (work_up_to(middle) < mode.alpha_cr ? low : high) = middle;
  }
  for (std::size_t span = 0; span < work.size(); ++span) {
    factors[span] = work[span] >= least ? std::min(factors[span], 0.995 * low) : factors[span];
  }
}

}  // namespace

std::vector<double> shares_of_frame(std::span<const double> own_factors, std::span<const std::size_t> span_of_bar,
                                    const ScaledModes& modes_under) {
  constexpr int most_rounds = 10;
  std::vector<double> first;
  for (const double own : own_factors) {
    first.push_back(std::min(share_of_a_fork * own, harmless_factor));
  }
  std::vector<double> factors = first;
  for (int round = 0;; ++round) {
    const SpatialBuckling found = modes_under(factors);
    if (found.lowest() >= 1) {
      break;
    }
    if (round == most_rounds) {
      std::ranges::transform(factors, factors.begin(), [&found](double factor) { return factor * found.lowest(); });
      break;
    }
    const std::vector<double> tried = factors;
    for (const SpatialMode& mode : found.modes) {
      give_way(mode, span_of_bar, tried, factors);
    }
  }
  std::vector<double> shares;
  for (std::size_t span = 0; span < factors.size(); ++span) {
    shares.push_back(factors[span] < first[span] && own_factors[span] < rigid ? factors[span] / own_factors[span] : 1);
  }
  return shares;
}

}  // namespace pcrit
