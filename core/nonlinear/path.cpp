#include "nonlinear/path.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pcrit::nonlinear {
namespace {

/// Beyond it the chords are still exact in a plane, but the bending from them and the loads along them are not.
constexpr double largest_turn_in_range = 0.5;

constexpr double least_slack_share = 1e-4;

/// Newton's method from one equilibrium to the next. It keeps a tangent for as long as that converges fast.
class Newton {
 public:
  Newton(const LoadedFrame& frame, Standing& standing)
      : frame_(frame), state_(standing.state), tangent_(standing.tangent) {}

  /// After a change of the load's factor, the first correction only predicts the axial forces. The frame must be stable
  /// under those in the shape that it had, or else a long step could land it beyond a snap.
  Ending settle(bool is_load_step) {
    const Vector start = state_.x;
    Vector predicted;
    double previous = rigid;
    for (int pass = 0; pass < 120; ++pass) {
      std::optional<Correction> next = correction(previous);
      if (!next) {
        return Ending::unstable;
      }
      auto& [change, work, is_fresh] = *next;
      const auto stride =
          has_slack() ? frame_.stride(balance_, change, work - balance_.mismatch, slack_share_) : std::nullopt;
      frames::multiply(change, stride.value_or(1));
      frame_.predict_forces(balance_, change, state_);
      if (pass == 0) {
        predicted = frame_.chord_turns(change);
      }
      if (pass == 0 && is_load_step) {
        tangent_.reset();
        continue;
      }
      frames::add_multiple(state_.x, 1, change);
      const double error = work / std::max(balance_.energy, 1e-300);
      // Rounding may stop it short, and a frame may float between its slack bars under next to no force.
      if (error < 1e-17 || (error < 1e-10 && work > previous / 4)) {
        return confirm(start, predicted);
      }
      const bool grows = is_fresh && pass > 2 && work > previous && !may_drift_ && !stride;
      if (grows || !std::isfinite(work)) {
        return Ending::unstable;
      }
      if (work > 0.03 * previous) {
        tangent_.reset();
      }
      previous = work;
    }
    return Ending::no_convergence;
  }

  /// Also makes a tangent, if there is none or bars have gone slack or taut. False where the state is not stable.
  bool weigh() {
    frame_.weigh(state_, !tangent_, balance_);
    if (balance_.buckled) {
      return false;
    }
    std::vector<bool> slack;
    for (const TurningBar::Reply& bar : balance_.bars) {
      slack.push_back(bar.is_slack);
    }
    may_drift_ = !slack_.empty() && slack != slack_;
    slack_ = std::move(slack);
    if (tangent_ && may_drift_) {
      frame_.weigh(state_, true, balance_);
      tangent_.reset();
    }
    return tangent_ || factorise();
  }

  [[nodiscard]] std::optional<std::size_t> buckled() const { return balance_.buckled; }

 private:
  struct Correction {
    Vector change;
    double work;  ///< Of what is out of balance, the bars' axial forces included.
    bool is_fresh;
  };

  /// None where the state is not stable.
  std::optional<Correction> correction(double previous_work) {
    const bool is_fresh = !tangent_;
    if (!weigh()) {
      return std::nullopt;
    }
    auto [change, work] = frame_.correction(*tangent_, balance_);
    // An old tangent takes the turn of a slender bar for a stretch, and would throw its force far off.
    if (!is_fresh && work + balance_.mismatch > std::max(previous_work, 1e-10 * balance_.energy)) {
      tangent_.reset();
      return correction(previous_work);
    }
    return Correction{std::move(change), work + balance_.mismatch, is_fresh};
  }

  [[nodiscard]] bool has_slack() const { return std::ranges::count(slack_, true) > 0; }

  /// A frame that is unstable between its slack bars only moves until one is taut. They lend it the stiffness to get
  /// there, but no more than one of a crossed pair has.
  bool factorise() {
    for (slack_share_ = std::max(slack_share_ / 9, least_slack_share); slack_share_ < 1;) {
      tangent_ = std::make_shared<const frames::SparseFactor>(frame_.tangent(balance_, slack_share_));
      if (tangent_->weak_pivots().empty()) {
        return true;
      }
      slack_share_ = !has_slack() || slack_share_ >= 0.5 ? 1 : std::min(3 * slack_share_, 0.5);
    }
    return false;
  }

  /// A chord that has turned much further than was predicted may have snapped through.
  Ending confirm(const Vector& start, const Vector& predicted) {
    Vector moved = state_.x;
    frames::add_multiple(moved, -1, start);
    const bool follows = std::ranges::equal(frame_.chord_turns(moved), predicted,
                                            [](double turn, double expected) { return turn <= 2 * expected + 2e-3; });
    tangent_.reset();
    if (!follows || !weigh()) {
      return Ending::unstable;
    }
    return frame_.largest_turn(state_) > largest_turn_in_range ? Ending::too_far : Ending::stands;
  }

  const LoadedFrame& frame_;
  FrameState& state_;
  std::shared_ptr<const frames::SparseFactor>& tangent_;
  Balance balance_;
  std::vector<bool> slack_;
  double slack_share_ = 0;
  bool may_drift_ = false;
};

}  // namespace

PathEnd follow_path(const LoadedFrame& frame, const Imperfection* imperfection) {
  PathEnd end{{frame.at_rest(imperfection)}};
  if (!Newton(frame, end.last).weigh()) {
    return {{end.last.state}, Ending::no_convergence};
  }
  double step = 1;
  bool was_easy = false;
  for (int trial = 0; trial < 300; ++trial) {
    const double reached = end.last.state.factor;
    Standing next = end.last;
    next.state.factor = std::min(reached + step, 1.0);
    Newton newton(frame, next);
    const Ending ending = newton.settle(true);
    if (ending == Ending::stands && next.state.factor == 1) {
      return {std::move(next)};
    }
    if (ending == Ending::stands) {
      end.last = std::move(next);
      step *= std::exchange(was_easy, true) ? 2 : 1;
      continue;
    }
    was_easy = false;
    step = (next.state.factor - reached) / 2;
    if (step < 2e-4 * std::max(reached, 1e-3)) {
      return {std::move(end.last), ending, newton.buckled()};
    }
  }
  return {std::move(end.last), Ending::no_convergence};
}

std::optional<Standing> standing_near(const LoadedFrame& frame, Standing known, const Imperfection* imperfection) {
  known.state.imperfection = imperfection;
  return Newton(frame, known).settle(false) == Ending::stands ? std::optional(std::move(known)) : std::nullopt;
}

FrameState linear_state(const LoadedFrame& frame) {
  FrameState state = frame.at_rest(nullptr);
  state.factor = 1;
  Balance balance;
  frame.weigh(state, true, balance);
  const frames::SparseFactor stiffness = frame.tangent(balance, 1);
  // The later passes win back what rounding lost.
  for (int pass = 0; pass < 3; ++pass) {
    const Vector change = frame.correction(stiffness, balance).first;
    frame.predict_forces(balance, change, state);
    frames::add_multiple(state.x, 1, change);
    frame.weigh(state, false, balance);
  }
  return state;
}

}  // namespace pcrit::nonlinear
