// The count is Wittrick and Williams's: the negative pivots of the stiffness matrix on the pieces' ends.
// That matrix is never formed, since a very short piece or a very soft spring would be lost in its rounding.
// With U the displacements of the two solutions, a joint's pivot is congruent to U0' B^-1 U1, where U0 and
// U1 stand at the two ends of the next piece and B is that piece's flexibility, whose determinant is positive.
#include "buckling/sweep.h"

#include <algorithm>
#include <cmath>

namespace pcrit {
namespace {

/// Two states that span all that the column below a section allows.
using Solutions = std::array<State, 2>;

double scaled_product(const State& one, const State& two, const State& scales) {
  double sum = 0;
  for (std::size_t i = 0; i < 4; ++i) {
    sum += (one[i] * scales[i]) * (two[i] * scales[i]);
  }
  return sum;
}

double minor_of(const Solutions& pair, std::size_t row, std::size_t other_row) {
  return pair[0][row] * pair[1][other_row] - pair[1][row] * pair[0][other_row];
}

void subtract(State& target, double multiple, const State& source) {
  for (std::size_t i = 0; i < 4; ++i) {
    target[i] -= multiple * source[i];
  }
}

void multiply(State& target, double multiple) {
  for (double& value : target) {
    value *= multiple;
  }
}

/// Only one solution is left to move the spring, so that a stiff one cannot make the two alike.
template <std::size_t direction>
void add_spring(Solutions& pair, double stiffness, const State& scales) {
  const auto share_of_movement = [&](std::size_t which) {
    return pair[which][direction] * pair[which][direction] * scaled_product(pair[1 - which], pair[1 - which], scales);
  };
  const bool first_moves_more =
      pair[1][direction] == 0 || (pair[0][direction] != 0 && share_of_movement(0) >= share_of_movement(1));
  State& moving = pair[first_moves_more ? 0 : 1];
  State& still = pair[first_moves_more ? 1 : 0];
  constexpr std::size_t force = state::force_on(direction);
  double movement = moving[direction];
  if (still[direction] != 0) {
    subtract(still, still[direction] / movement, moving);
    still[direction] = 0;
  } else if (movement == 0) {
    movement = 1e-18 * std::sqrt(scaled_product(moving, moving, scales)) / scales[direction];
  }
  if (stiffness == rigid) {
    // The limit of the same solution divided by the stiffness: the support's reaction alone.
    moving = {};
    moving[force] = movement * (scales[direction] / scales[force]);
  } else {
    moving[force] += stiffness * moving[direction];
  }
}

void restrain(Solutions& pair, Restraint restraint, const State& scales) {
  if (restraint.lateral != 0) {
    add_spring<state::w>(pair, restraint.lateral, scales);
  }
  if (restraint.rotation != 0) {
    add_spring<state::theta>(pair, restraint.rotation, scales);
  }
}

/// Each brace multiplies a solution by a number that may be far from 1.
bool rescale_if_extreme(Solutions& pair, const State& scales) {
  bool is_rescaled = false;
  for (State& solution : pair) {
    const double squared = scaled_product(solution, solution, scales);
    if (squared > 1e40 || squared < 1e-60) {
      multiply(solution, 1 / std::sqrt(squared));
      is_rescaled = true;
    }
  }
  return is_rescaled;
}

/// Under tension or on a foundation both solutions would turn into the fastest-growing one.
void orthonormalise(Solutions& pair, const State& scales) {
  multiply(pair[0], 1 / std::sqrt(scaled_product(pair[0], pair[0], scales)));
  subtract(pair[1], scaled_product(pair[0], pair[1], scales), pair[0]);
  multiply(pair[1], 1 / std::sqrt(scaled_product(pair[1], pair[1], scales)));
}

/// The negative eigenvalues of a joint's 2 x 2 pivot. `diagonal(i)` is its entry for solution i.
template <class Diagonal>
int negative_pivots(bool determinant_is_negative, Restraint restraint, const Solutions& pair, const State& scales,
                    const Diagonal& diagonal) {
  if (determinant_is_negative) {
    return 1;
  }
  if (restraint.lateral == rigid || restraint.rotation == rigid) {
    return 0;
  }
  const double trace =
      diagonal(0) * scaled_product(pair[1], pair[1], scales) + diagonal(1) * scaled_product(pair[0], pair[0], scales);
  return trace < 0 ? 2 : 0;
}

}  // namespace

Restraint top_restraint(const Column& column, double factor) {
  Restraint top = column.supports.top;
  top.lateral += column.supports.guy_k.value_or(0) * factor * column.load.N / column.length;
  return top;
}

Trial sweep(const Column& column, const Transfers& transfers, double factor) {
  using state::M, state::theta, state::V, state::w;
  const std::span<const Piece> pieces = transfers.pieces();
  const State scales = state_scales(column.length, transfers.typical_compliance());
  Solutions pair{{{column.length, 0, 0, 0}, {0, 1, 0, 0}}};
  // The sign of det U. Each is found once and serves two pivots, so rounding cannot miscount.
  bool was_negative = false;
  int roots = 0;
  double growth = 0;
  bool is_rescaled = false;
  Transfer transfer{};
  for (std::size_t index = 0; index < pieces.size(); ++index) {
    const Piece& piece = pieces[index];
    const Restraint restraint = index == 0 ? column.supports.base : piece.brace_at_start;
    restrain(pair, restraint, scales);
    if (index > 0 && restraint != free_end && rescale_if_extreme(pair, scales)) {
      is_rescaled = true;
    }
    if (!piece.repeats_previous) {
      transfer = transfers.at(index, factor);
    }
    const Solutions next{carried(transfer, pair[0]), carried(transfer, pair[1])};
    const bool is_negative = minor_of(next, w, theta) < 0;
    roots += negative_pivots(is_negative != was_negative, restraint, pair, scales, [&](std::size_t i) {
      return pair[i][w] * (transfer[M][theta] * next[i][w] - transfer[M][w] * next[i][theta]) +
             pair[i][theta] * (transfer[V][w] * next[i][theta] - transfer[V][theta] * next[i][w]);
    });
    was_negative = is_negative;
    pair = next;
    growth += piece.growth;
    if (growth > 1.5) {
      orthonormalise(pair, state_scales(std::min(piece.length / piece.growth, column.length), piece.compliance[0]));
      growth = 0;
      is_rescaled = true;
    }
  }
  const Restraint top = top_restraint(column, factor);
  restrain(pair, top, scales);
  const double determinant = minor_of(pair, V, M) * scales[V] * scales[M];
  roots += negative_pivots((determinant < 0) != was_negative, top, pair, scales,
                           [&](std::size_t i) { return pair[i][w] * pair[i][V] + pair[i][theta] * pair[i][M]; });
  return {factor, roots, determinant, is_rescaled};
}

}  // namespace pcrit
