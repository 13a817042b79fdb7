#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "frames/matrix.h"

namespace pcrit::frames {

using Indices = std::vector<std::size_t>;

/// Each is one more than the one before, so that their values need not be gathered. There is at least one.
bool are_consecutive(const Indices& indices);

enum class Order : std::uint8_t {
  least_fill,
  by_blocks,  ///< Each unknown after the last block that has it. For a chain this is the best, and needs no search.
};

/// The order of elimination for a symmetric matrix that is a sum of dense blocks.
class Pattern {
 public:
  /// Unknowns that are eliminated together, with the rows that they touch.
  struct Front {
    Indices rows{};  ///< In the order of elimination; the first `pivots` are eliminated here.
    std::size_t pivots = 0;
    Indices blocks{}, children{};
    bool has_consecutive_rows = false;
  };

  /// Each block lists its unknowns. Those from `shared` on belong to one block only.
  Pattern(std::size_t size, std::size_t shared, std::vector<Indices> blocks, Order order = Order::least_fill);

  [[nodiscard]] std::size_t size() const { return size_; }
  /// The rows of its largest front. No block has more.
  [[nodiscard]] std::size_t widest() const { return widest_; }
  [[nodiscard]] const Indices& block(std::size_t index) const { return blocks_[index]; }
  [[nodiscard]] const std::vector<Front>& fronts() const { return fronts_; }

 private:
  std::size_t size_, widest_ = 0;
  std::vector<Indices> blocks_;
  std::vector<Front> fronts_;
};

/// For a matrix that may be singular: a pivot under `below` is replaced.
struct PivotFloor {
  double below, replacement;
};

/// L D L' by the multifrontal method, without pivoting. It works on dense fronts, where the sparse
/// L D L' of Eigen works entry by entry, and it can replace a pivot, which finds mechanisms.
class SparseFactor {
 public:
  using BlockValues = std::function<Matrix(std::size_t block)>;

  /// The pattern must outlive the factor.
  SparseFactor(const Pattern& pattern, const BlockValues& values, std::optional<PivotFloor> floor = {});

  /// The unknowns whose pivot was not positive, or under the floor. Without a floor there are as
  /// many as the matrix has negative eigenvalues (Sylvester's law of inertia).
  [[nodiscard]] const Indices& weak_pivots() const { return weak_pivots_; }

  void solve(Vector& x) const;
  // For a positive definite matrix C C': the two halves of a solution, with C and then with C'.
  void solve_lower(Vector& x) const;
  void solve_upper(Vector& x) const;

  /// In the order of elimination, with the unknowns of the rows from the diagonal down: D's entry, and then L's.
  void visit_columns(const std::function<void(std::span<const std::size_t>, std::span<const double>)>& visit) const;

 private:
  void forward(Vector& x) const;
  void backward(Vector& x) const;

  const Pattern* pattern_;
  std::vector<Matrix> columns_;  ///< Of L, for each front.
  Vector pivots_, scales_;       ///< D, and one over its root.
  Indices weak_pivots_;
};

}  // namespace pcrit::frames
