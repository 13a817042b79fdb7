#pragma once

#include <array>
#include <span>
#include <vector>

#include "buckling/band_matrix.h"
#include "buckling/column.h"
#include "buckling/transfer.h"

namespace pcrit {

/// The column's equations at one factor, with the state at each piece's start as the unknowns.
class ShootingSystem {
 public:
  ShootingSystem(const Column& column, const Transfers& transfers, double factor);

  /// `imposed_ends` is empty, or has each piece's end state from what is imposed on it alone.
  /// `at_ends` is as in Disturbance.
  [[nodiscard]] std::vector<State> solve(std::span<const State> imposed_ends,
                                         const std::array<double, 4>& at_ends) const;

  /// The answer to small, irregular kinks and forces. Near a root it is that root's mode.
  [[nodiscard]] std::vector<State> excite(unsigned seed) const;

 private:
  /// One condition at a joint: below . (the state below it) + above . (the state above it).
  struct Condition {
    std::size_t joint;
    State below, above;
    std::size_t direction;
    bool is_support;
  };

  void add_conditions(std::size_t joint, Restraint restraint);
  [[nodiscard]] std::vector<State> solved(std::vector<double> values) const;

  std::vector<State> scales_;
  std::vector<Condition> conditions_;
  BandMatrix matrix_;
};

}  // namespace pcrit
