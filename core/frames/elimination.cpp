#include "frames/elimination.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pcrit::frames {

void add_terms(Combination& sum, double factor, const Combination& terms) {
  for (const Term& term : terms) {
    const double added = factor * term.coefficient;
    const auto same = std::find_if(sum.begin(), sum.end(), [&](const Term& own) { return own.index == term.index; });
    if (same == sum.end()) {
      if (added != 0) {
        sum.push_back({term.index, added});
      }
    } else if (std::abs(same->coefficient += added) <= 1e-9 * std::abs(added)) {
      sum.erase(same);
    }
  }
}

Elimination::Elimination(std::vector<Combination>& combinations, std::function<bool(std::size_t)> follows_first)
    : combinations_(combinations), follows_first_(std::move(follows_first)), users_(combinations.size()) {
  for (std::size_t freedom = 0; freedom < combinations.size(); ++freedom) {
    users_[freedom] = {freedom};
  }
}

std::optional<std::size_t> Elimination::impose(const Combination& constraint) {
  Combination sum;
  for (const Term& term : constraint) {
    add_terms(sum, term.coefficient, combinations_[term.index]);
  }
  if (sum.empty()) {
    return std::nullopt;
  }
  // Among equals, the one with the fewest followers of its own.
  const auto merit = [this](const Term& term) {
    const double size = std::abs(term.coefficient);
    return std::pair(follows_first_(term.index) && size > 1e-3, size / static_cast<double>(users_[term.index].size()));
  };
  const Term pivot =
      *std::max_element(sum.begin(), sum.end(), [&](const Term& a, const Term& b) { return merit(a) < merit(b); });
  for (const std::size_t user : std::exchange(users_[pivot.index], {})) {
    substitute(user, pivot, sum);
  }
  return pivot.index;
}

void Elimination::substitute(std::size_t user, const Term& pivot, const Combination& sum) {
  Combination& own = combinations_[user];
  const auto use = std::find_if(own.begin(), own.end(), [&](const Term& term) { return term.index == pivot.index; });
  if (use == own.end()) {
    return;
  }
  add_terms(own, -use->coefficient / pivot.coefficient, sum);
  for (const Term& term : sum) {
    if (term.index != pivot.index) {
      users_[term.index].push_back(user);
    }
  }
}

}  // namespace pcrit::frames
