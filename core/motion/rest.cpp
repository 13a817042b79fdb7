#include "motion/rest.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "frames/roots.h"
#include "sections/arithmetic.h"
#include "sections/rigidity.h"

namespace pcrit::motion {
namespace {

/// A frame may float between its slack ties. They then lend it the stiffness of one of a crossed pair.
constexpr std::array slack_shares{1e-4, 0.5};

/// None where the pose is not stable.
std::optional<frames::SparseFactor> stable_tangent(const MovingFrame& frame, const Flaws& flaws, const Pose& pose) {
  for (const double share : std::span(slack_shares).first(has_ties(frame) ? 2 : 1)) {
    if (frames::SparseFactor factor = frame.factorise({flaws, pose, share}); factor.weak_pivots().empty()) {
      return factor;
    }
  }
  return std::nullopt;
}

Vector out_of_balance(const MovingFrame& frame, const Flaws& flaws, Pose& pose) {
  frame.deform(flaws, pose);
  if (pose.N.size() > frame.bars().size()) {
    frame.load_levers(pose, pose.y, pose.acceleration);
    frame.deform(flaws, pose);
  }
  Field forces = pose.nonlinear;
  for (std::size_t i = 0; i < forces.size(); ++i) {
    forces[i] += frame.stiffness().times(i, pose.y);
  }
  Field unbalanced;
  frame.unbalanced(pose.share, forces, unbalanced);
  return lane_of(unbalanced, 0);
}

/// Goes along a correction, but not far past the least energy on its line: a tie that comes taut would throw it back.
Vector advance(const MovingFrame& frame, const Flaws& flaws, const Vector& change, double work, Pose& pose) {
  const Field start = pose.x;
  for (double stride = 1;; stride /= 2) {
    for (std::size_t i = 0; i < start.size(); ++i) {
      pose.x[i] = start[i] + stride * change[i];
    }
    Vector forces = out_of_balance(frame, flaws, pose);
    if (frames::dot(forces, change) > -3 * work || stride < 1e-6) {
      return forces;
    }
  }
}

/// Each bar's coordinates show its first three modes between two pins.
double shortest_sound_period(const MovingFrame& frame) {
  double longest = 0;
  for (const MovingBar& own : frame.bars()) {
    for (const Axis axis : both_axes) {
      if (const std::optional<MovingPlane>& plane = own.planes[axis]; plane && plane->size() > plane->rows.size()) {
        const double rigidity = own.bending_stiffness[axis] * largest_rigidity(own.bar.segments, axis);
        longest =
            std::max(longest, 2 / std::numbers::pi * std::sqrt(plane->mass(0, 0) * cube(own.axes.length) / rigidity));
      }
    }
  }
  return longest / 12;
}

std::vector<double> periods_with(const MovingFrame& frame, const MovingFrame::Tangent& tangent, std::size_t count) {
  const std::vector<frames::Element> elements = frame.vibrating(tangent);
  const frames::Pencil pencil(elements, frame.structure().unknowns);
  // No structure has a first period of less than a microsecond.
  constexpr double highest = 4e13;
  const std::optional<frames::Roots> roots =
      pencil.size() > 0 ? lowest_roots(pencil, {std::min(count, pencil.size()), highest, 1e4, true, 1e-6})
                        : std::nullopt;
  std::vector<double> periods;
  for (std::size_t k = 0; roots && k < std::min(count, roots->found.size()); ++k) {
    const double period = 2 * std::numbers::pi / std::sqrt(roots->found[k].factor);
    if (k == 0 || period > shortest_sound_period(frame)) {
      periods.push_back(period);
    }
  }
  return periods;
}

}  // namespace

bool has_ties(const MovingFrame& frame) {
  return std::ranges::any_of(frame.bars(), [](const MovingBar& own) { return own.bar.tension_only; });
}

// Newton's method. Where the tangent is not positive, one without compression still leads downhill.
Ending settle(const MovingFrame& frame, const Flaws& flaws, Pose& pose) {
  Vector forces = out_of_balance(frame, flaws, pose);
  std::optional<frames::SparseFactor> tangent;
  bool is_stable = false;
  double previous = rigid;
  double energy = 0;
  for (int pass = 0; pass < 200; ++pass) {
    const bool is_fresh = !tangent;
    if (is_fresh) {
      tangent = stable_tangent(frame, flaws, pose);
      is_stable = tangent.has_value();
    }
    if (!tangent) {
      tangent = frame.factorise({flaws, pose, slack_shares.back(), false});
    }
    Vector change = forces;
    tangent->solve(change);
    const double work = frames::dot(forces, change);
    energy = std::max(energy, energy_of(frame.stiffness(), pose.y, 0, pose.y.size())[0]);
    if (!std::isfinite(work)) {
      break;
    }
    const bool is_balanced = work <= 1e-14 * energy || (work <= 1e-8 * energy && work > previous / 4);
    if (is_balanced && is_fresh) {
      return is_stable ? Ending::stands : Ending::unstable;
    }
    const bool is_slow = work > 0.01 * previous;
    if (is_balanced || is_slow) {
      tangent.reset();
    }
    // An old tangent could throw it onto another branch.
    if (!is_balanced && (is_fresh || !is_slow)) {
      forces = advance(frame, flaws, change, work, pose);
      previous = work;
    }
  }
  return Ending::no_convergence;
}

std::vector<double> natural_periods(const MovingFrame& frame, const Flaws& flaws, const Pose& pose, std::size_t count) {
  std::vector<double> lent = periods_with(frame, {flaws, pose, slack_shares.back()}, count);
  if (!has_ties(frame) || lent.empty()) {
    return lent;
  }
  std::vector<double> slack = periods_with(frame, {flaws, pose, slack_shares.front()}, count);
  return !slack.empty() && slack.front() < 1.5 * lent.front() ? slack : lent;
}

LinearDeflection linear_deflection(const MovingFrame& frame) {
  Vector x = frame.loads()[1];
  frame.factorise(0, 0, 1).solve(x);
  Pose pose = frame.pose_of(x, 1);
  frame.deform(frame.flaws_of({}), pose);
  const double energy = frames::dot(x, frame.loads()[1]);
  const double inertia = energy_of(frame.mass(), pose.y, 0, pose.y.size())[0];
  return {energy, energy > 0 ? 2 * std::numbers::pi * std::sqrt(inertia / energy) : 0, std::move(pose.y)};
}

}  // namespace pcrit::motion
