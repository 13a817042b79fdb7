#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

namespace pcrit::frames {

struct Term {
  std::size_t index;
  double coefficient;
};

/// A sum of multiples of freedoms or of unknowns.
using Combination = std::vector<Term>;

/// Terms that cancel to rounding leave the sum.
void add_terms(Combination& sum, double factor, const Combination& terms);

/// Gaussian elimination of one constraint at a time, with every freedom kept in terms of independent ones.
class Elimination {
 public:
  /// Each combination starts as its own freedom, or empty. `follows_first` says which freedoms to eliminate if it can.
  Elimination(std::vector<Combination>& combinations, std::function<bool(std::size_t)> follows_first);

  /// Returns the freedom that now follows the others; none if the constraint held already.
  std::optional<std::size_t> impose(const Combination& constraint);

 private:
  void substitute(std::size_t user, const Term& pivot, const Combination& sum);

  std::vector<Combination>& combinations_;
  std::function<bool(std::size_t)> follows_first_;
  std::vector<std::vector<std::size_t>> users_;
};

}  // namespace pcrit::frames
