#include "assessment/capacity.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <utility>
#include <vector>

#include "model/errors.h"

namespace pcrit {
namespace {

/// A load may be a unit load, so the factors span many decades.
constexpr double widest_factor = 1e12;
constexpr double longest_stride = 1e3;
constexpr double negligible_factor = 1e-6;
constexpr double unknown_use = std::numeric_limits<double>::infinity();

bool passes(const Attempt& attempt) { return attempt.status == Status::pass; }
double use_of(const Attempt& attempt) { return attempt.utilisation >= 0.0 ? *attempt.utilisation : unknown_use; }
/// How far the utilisation is from 1.
double miss_of(const Attempt& attempt) { return std::abs(std::log(use_of(attempt))); }

class CapacitySearch {
 public:
  CapacitySearch(const std::function<Attempt(double)>& attempt, Thoroughness thoroughness)
      : attempt_(attempt), step_(1 + 0.9 * thoroughness.tolerance), thoroughness_(thoroughness) {}

  Capacity run(const Attempt& known) {
    const Attempt* start = &(made_[known.factor] = known);
    start = passes(*start) ? start : descend();
    start = start != nullptr ? start : follow_relief();
    if (start == nullptr) {
      return {.limit = made_.begin()->second};
    }
    for (;;) {
      const auto above = std::find_if(made_.find(start->factor), made_.end(), does_not_pass);
      const Attempt& low = std::prev(above)->second;
      if (above == made_.end() && low.factor < widest_factor) {
        ascend(low.factor);
      } else if (above != made_.end() && above->first > low.factor * (1 + thoroughness_.tolerance)) {
        narrow(low.factor, above->first);
      } else if (const std::optional<double> untried = untried_below(low.factor)) {
        assess(*untried);
      } else {
        const auto gap = std::find_if(std::reverse_iterator(made_.find(low.factor)), made_.rend(), does_not_pass);
        return {low, above != made_.end() ? std::optional(above->second) : std::nullopt,
                gap != made_.rend() ? std::optional(gap->second) : std::nullopt};
      }
    }
  }

 private:
  static bool does_not_pass(const std::pair<const double, Attempt>& entry) { return !passes(entry.second); }

  const Attempt& assess(double factor) {
    Attempt& made = made_[factor];
    try {
      made = attempt_(factor);
    } catch (const BadInput& error) {
      made = {.status = Status::error, .reason = error.what()};
    }
    made.factor = factor;
    return made;
  }

  /// Where the two utilisations nearest to 1 reach it: along a power of the factor, or a line where some is held.
  [[nodiscard]] std::optional<double> estimate() const {
    std::vector<const Attempt*> guides;
    for (const auto& [factor, made] : made_) {
      if (std::isfinite(miss_of(made))) {
        guides.push_back(&made);
      }
    }
    std::ranges::stable_sort(guides, {}, [](const Attempt* made) { return miss_of(*made); });
    if (guides.size() < 2) {
      return guides.empty() ? std::nullopt : std::optional(guides[0]->factor / use_of(*guides[0]));
    }
    const Attempt& one = *guides[0];
    const Attempt& two = *guides[1];
    const double power = std::log(use_of(two) / use_of(one)) / std::log(two.factor / one.factor);
    if (!(power > 0)) {
      return std::nullopt;
    }
    return power >= 1 ? one.factor * std::pow(use_of(one), -1 / power)
                      : std::lerp(one.factor, two.factor, (1 - use_of(one)) / (use_of(two) - use_of(one)));
  }

  /// A little short of the estimate, so that rounding does not decide.
  [[nodiscard]] double short_of(double factor) const { return factor * (1 - 0.1 * thoroughness_.tolerance); }

  /// The least stride grows, so that a poor estimate cannot hold the search up.
  double least_stride() {
    const double stride = stride_ == 0 ? step_ : stride_;
    stride_ = std::min(stride_ == 0 ? 1 + 10 * thoroughness_.tolerance : std::pow(stride_, 6), longest_stride);
    return stride;
  }

  /// Null where no smaller factor passes.
  const Attempt* descend() {
    double blind_stride = 2;
    for (const Attempt* last = &made_.begin()->second; last->status != Status::analysed;) {
      const double aim = estimate().value_or(0);
      const bool is_guided = aim > 0 && aim <= last->factor;
      const double stride = is_guided ? std::max(last->factor / short_of(aim), least_stride())
                                      : std::exchange(blind_stride, blind_stride * blind_stride);
      const Attempt& next = assess(last->factor / std::min(stride, longest_stride));
      if (passes(next)) {
        stride_ = 0;
        return &next;
      }
      const bool still_counts = use_of(next) > 1 && std::abs(miss_of(next) - miss_of(*last)) > 0.01;
      if (next.factor < (still_counts ? 1 / widest_factor : negligible_factor)) {
        break;
      }
      last = &next;
    }
    return nullptr;
  }

  /// A held load that fails alone may pass with some of the load, near the least utilisation.
  const Attempt* follow_relief() {
    constexpr int most_rounds = 24;
    for (int round = 0; round < most_rounds; ++round) {
      const auto least = std::ranges::min_element(made_, {}, [](const auto& entry) { return use_of(entry.second); });
      const double alone = use_of(made_.begin()->second);
      if (least->second.status != Status::fail || !(alone > 1 && use_of(least->second) < (1 - 1e-9) * alone)) {
        break;
      }
      const double middle = least->first;
      double factor = 4 * middle;
      if (std::next(least) != made_.end()) {
        const double below = std::prev(least)->first;
        const double above = std::next(least)->first;
        if (above - below < thoroughness_.tolerance * middle) {
          break;
        }
        factor = std::lerp(middle, above - middle > middle - below ? above : below, 0.382);
      }
      if (const Attempt& next = assess(factor); passes(next)) {
        stride_ = 0;
        return &next;
      }
    }
    return nullptr;
  }

  void ascend(double low) {
    const double aim = estimate().value_or(0);
    const double stride = aim >= low ? std::max(short_of(aim) / low, least_stride()) : longest_stride;
    assess(std::min(low * std::min(stride, longest_stride), widest_factor));
  }

  /// Bisects where the estimate is outside the bracket, or its last one gained little.
  void narrow(double low, double high) {
    const double aim = estimate().value_or(0);
    if (std::exchange(has_stalled_, false) || !(aim >= low && aim <= high)) {
      assess(std::sqrt(low * high));
      return;
    }
    const double nearest = std::min(miss_of(made_.at(low)), miss_of(made_.at(high)));
    const Attempt& next = assess(std::min(std::max(short_of(aim), low * step_), std::max(high / step_, low * step_)));
    has_stalled_ = !(miss_of(next) < 0.5 * nearest);
  }

  [[nodiscard]] std::optional<double> untried_below(double top) const {
    double last = 0;
    for (auto made = made_.begin(); made != made_.upper_bound(top); ++made) {
      const double parts = std::ceil((made->first - last) / top * thoroughness_.parts - 0.01);
      if (parts > 1) {
        return std::lerp(last, made->first, 1 / parts);
      }
      last = made->first;
    }
    return std::nullopt;
  }

  const std::function<Attempt(double)>& attempt_;
  double step_;  ///< The least ratio between two factors.
  Thoroughness thoroughness_;
  std::map<double, Attempt> made_;
  double stride_ = 0;
  bool has_stalled_ = false;
};

}  // namespace

Capacity find_capacity(const std::function<Attempt(double)>& attempt, const Attempt& known, Thoroughness thoroughness) {
  return CapacitySearch(attempt, thoroughness).run(known);
}

}  // namespace pcrit
