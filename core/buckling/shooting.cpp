#include "buckling/shooting.h"

#include <algorithm>
#include <numeric>
#include <random>
#include <utility>

#include "buckling/sweep.h"

namespace pcrit {

ShootingSystem::ShootingSystem(const Column& column, const Transfers& transfers, double factor)
    : matrix_(4 * transfers.pieces().size()) {
  const std::span<const Piece> pieces = transfers.pieces();
  double longest = 0;
  for (const Piece& piece : pieces) {
    longest = std::max(longest, piece.length);
  }
  scales_.reserve(pieces.size());
  const bool has_tip = pieces.front().tip_step > 0 || pieces.back().tip_step > 0;
  for (const Piece& piece : pieces) {
    State& scales =
        scales_.emplace_back(state_scales(longest, has_tip ? transfers.typical_compliance() : piece.compliance[0]));
    // Towards a tip the shear stays as it is, and the moment shrinks with the distance.
    scales[state::M] *= piece.tip_distance > 0 ? longest / piece.tip_distance : 1;
  }
  conditions_.reserve(4 * pieces.size());
  add_conditions(0, column.supports.base);
  for (std::size_t joint = 1; joint < pieces.size(); ++joint) {
    add_conditions(joint, pieces[joint].brace_at_start);
  }
  add_conditions(pieces.size(), top_restraint(column, factor));

  Transfer transfer{};
  for (std::size_t row = 0; row < conditions_.size(); ++row) {
    const Condition& condition = conditions_[row];
    const std::size_t joint = condition.joint;
    if (joint > 0 && conditions_[row - 1].joint != joint) {
      transfer = transfers.at(joint - 1, factor);
    }
    for (std::size_t j = 0; j < 4; ++j) {
      if (joint > 0) {
        matrix_.at(row, 4 * (joint - 1) + j) =
            std::inner_product(condition.below.begin(), condition.below.end(), transfer[j].begin(), 0.0) /
            scales_[joint - 1][j];
      }
      if (joint < pieces.size()) {
        matrix_.at(row, 4 * joint + j) = condition.above[j] / scales_[joint][j];
      }
    }
  }
  matrix_.factorise();
}

void ShootingSystem::add_conditions(std::size_t joint, Restraint restraint) {
  const bool is_top = joint == scales_.size();
  for (const std::size_t direction : {state::w, state::theta}) {
    if (joint > 0 && !is_top) {
      Condition continuity{joint, {}, {}, direction, false};
      continuity.below[direction] = 1;
      continuity.above[direction] = -1;
      conditions_.push_back(continuity);
    }
    const double stiffness = direction == state::w ? restraint.lateral : restraint.rotation;
    Condition support{joint, {}, {}, direction, true};
    (is_top ? support.below : support.above)[direction] = stiffness == rigid ? 1 : stiffness;
    if (stiffness != rigid) {
      support.below[state::force_on(direction)] = 1;
      support.above[state::force_on(direction)] = -1;
    }
    conditions_.push_back(support);
  }
}

std::vector<State> ShootingSystem::solve(std::span<const State> imposed_ends,
                                         const std::array<double, 4>& at_ends) const {
  std::vector<double> values(conditions_.size());
  for (std::size_t row = 0; row < values.size(); ++row) {
    const Condition& condition = conditions_[row];
    if (condition.is_support && (condition.joint == 0 || condition.joint == scales_.size())) {
      values[row] = at_ends.at((condition.joint == 0 ? 0 : 2) + condition.direction);
    }
    if (condition.joint > 0 && !imposed_ends.empty()) {
      values[row] -= std::inner_product(condition.below.begin(), condition.below.end(),
                                        imposed_ends[condition.joint - 1].begin(), 0.0);
    }
  }
  return solved(std::move(values));
}

std::vector<State> ShootingSystem::excite(unsigned seed) const {
  std::minstd_rand engine(seed + 1);
  engine.discard(2);
  std::vector<double> values(conditions_.size());
  for (std::size_t row = 0; row < values.size(); ++row) {
    values[row] = (static_cast<double>(engine()) / std::minstd_rand::max() - 0.5) * matrix_.row_size(row);
  }
  return solved(std::move(values));
}

std::vector<State> ShootingSystem::solved(std::vector<double> values) const {
  matrix_.solve(values);
  std::vector<State> states(scales_.size());
  for (std::size_t index = 0; index < values.size(); ++index) {
    states[index / 4][index % 4] = values[index] / scales_[index / 4][index % 4];
  }
  return states;
}

}  // namespace pcrit
